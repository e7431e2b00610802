package org.fibra.kernel;

/**
 * Any deterministic algorithm, and any notion of convergence (sections 2.2 and 2.3 of the paper). States, inputs and
 * outputs are numbered by integers, and messages from 0. The sending and transition functions are those of
 * LiftingLemma. None of these functions has a definition, so the lemmas hold for all of them.
 */
final /*@ nullable_by_default @*/ class Algorithms {
  private Algorithms() {}

  // The first state. The second argument is 1 for a leader. Any other help is built into the algorithm.
  //@ static no_state model \bigint initial(\bigint input, \bigint leader);

  //@ static no_state model \bigint output(\bigint state);

  // Output x is within precision e of y: in a metric space, less than 2^-e from it.
  //@ static no_state model boolean isNear(\bigint x, \bigint y, \bigint e);

  // A precision that tells x from y.
  //@ static no_state model \bigint apart(\bigint x, \bigint y);

  // Limits are unique, as in any metric space.
  /*@ static model boolean hasUniqueLimits() {
        return (\forall \bigint x, y, o; x != y; !isNear(o, x, apart(x, y)) || !isNear(o, y, apart(x, y)));
      } @*/

  // How many copies of message m reach v along the first arcs.
  /*@ static model \bigint copies(\seq target, \seq message, \bigint v, \bigint m, \bigint end) {
        return (\sum int a; 0 <= a && a < end; (\bigint) target[a] == v && (\bigint) message[a] == m ? (\bigint) 1
            : (\bigint) 0);
      } @*/

  /*@ static model \bigint larger(\bigint x, \bigint y) {
        return x < y ? y : x;
      } @*/

  // One more than the greatest of those messages.
  /*@ static model \bigint alphabet(\seq target, \seq message, \bigint v, \bigint end) {
        return end <= 0 ? (\bigint) 0 : larger(alphabet(target, message, v, end - 1), (\bigint) target[end - 1] == v
            ? (\bigint) message[end - 1] + 1 : (\bigint) 0);
      } @*/

  /*@ static model \seq tally(\seq target, \seq message, \bigint v, \bigint arcs, \bigint size) {
        return (\seq_def \bigint m; 0; size; copies(target, message, v, m, arcs));
      } @*/

  // The multiset of messages that v gets. Entry m counts the copies of m, and the last entry is not 0.
  /*@ static model \seq inbox(\seq target, \seq message, \bigint v, \bigint arcs) {
        return tally(target, message, v, arcs, alphabet(target, message, v, arcs));
      } @*/

  // The states after a round in which arc a carries message[a] to target[a].
  /*@ static model \seq next(\seq target, \seq message, \bigint arcs, \seq state, \bigint n) {
        return (\seq_def \bigint v; 0; n; LiftingLemma.transition((\bigint) state[v], inbox(target, message, v, arcs)));
      } @*/

  //@ normal_behavior
  //@   requires 0 <= arcs;
  //@   ensures 0 <= alphabet(target, message, v, arcs);
  //@   ensures (\forall \bigint m; alphabet(target, message, v, arcs) <= m; copies(target, message, v, m, arcs) == 0);
  //@   ensures 0 < alphabet(target, message, v, arcs)
  //@       ==> 0 < copies(target, message, v, alphabet(target, message, v, arcs) - 1, arcs);
  //@   assignable \strictly_nothing;
  static boolean alphabetIsTight(\seq target, \seq message, \bigint v, \bigint arcs) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant 0 <= alphabet(target, message, v, a)
    //@     && (\forall \bigint m; 0 <= copies(target, message, v, m, a));
    //@ loop_invariant (\forall \bigint m; alphabet(target, message, v, a) <= m; copies(target, message, v, m, a) == 0);
    //@ loop_invariant 0 < alphabet(target, message, v, a)
    //@     ==> 0 < copies(target, message, v, alphabet(target, message, v, a) - 1, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      /*@ assert alphabet(target, message, v, a + 1) == larger(alphabet(target, message, v, a), (\bigint) target[a] == v
              ? (\bigint) message[a] + 1 : (\bigint) 0); @*/
    }
    return true;
  }

  /** Equal multisets are equal inboxes. */
  //@ normal_behavior
  //@   requires 0 <= arcs && 0 <= otherArcs && alphabet(target, message, v, arcs) <= size
  //@       && alphabet(otherTarget, otherMessage, u, otherArcs) <= size;
  //@   requires (\forall \bigint m; 0 <= m && m < size; copies(target, message, v, m, arcs)
  //@       == copies(otherTarget, otherMessage, u, m, otherArcs));
  //@   ensures inbox(target, message, v, arcs) == inbox(otherTarget, otherMessage, u, otherArcs);
  //@   assignable \strictly_nothing;
  static boolean inboxesAgree(
      \seq target, \seq message, \bigint v, \bigint arcs, \seq otherTarget, \seq otherMessage, \bigint u,
      \bigint otherArcs, \bigint size) {
    //@ ghost boolean step1 = alphabetIsTight(target, message, v, arcs);
    //@ ghost boolean step2 = alphabetIsTight(otherTarget, otherMessage, u, otherArcs);
    //@ ghost \bigint most; set most = alphabet(target, message, v, arcs);
    //@ assert most == alphabet(otherTarget, otherMessage, u, otherArcs);
    //@ assert tally(target, message, v, arcs, most) == tally(otherTarget, otherMessage, u, otherArcs, most);
    return true;
  }

  //@ normal_behavior
  //@   requires hasUniqueLimits() && isNear(o, x, apart(x, y)) && isNear(o, y, apart(x, y));
  //@   ensures x == y;
  //@   assignable \strictly_nothing;
  static boolean limitsAgree(\bigint o, \bigint x, \bigint y) {
    return true;
  }
}
