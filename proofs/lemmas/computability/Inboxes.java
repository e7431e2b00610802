package org.fibra.kernel;

/** An inbox stands for a multiset of messages. */
final /*@ nullable_by_default @*/ class Inboxes {
  private Inboxes() {}

  //@ normal_behavior
  //@   requires 0 <= arcs;
  //@   ensures 0 <= Algorithms.alphabet(target, message, v, arcs);
  //@   ensures (\forall \bigint m; Algorithms.alphabet(target, message, v, arcs) <= m;
  //@       Algorithms.copies(target, message, v, m, arcs) == 0);
  //@   ensures 0 < Algorithms.alphabet(target, message, v, arcs) ==> 0 < Algorithms.copies(target, message, v,
  //@       Algorithms.alphabet(target, message, v, arcs) - 1, arcs);
  //@   assignable \strictly_nothing;
  static boolean alphabetIsTight(\seq target, \seq message, \bigint v, \bigint arcs) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant 0 <= Algorithms.alphabet(target, message, v, a) && (\forall \bigint m;
    //@     0 <= Algorithms.copies(target, message, v, m, a));
    //@ loop_invariant (\forall \bigint m; Algorithms.alphabet(target, message, v, a) <= m;
    //@     Algorithms.copies(target, message, v, m, a) == 0);
    //@ loop_invariant 0 < Algorithms.alphabet(target, message, v, a) ==> 0 < Algorithms.copies(target, message, v,
    //@     Algorithms.alphabet(target, message, v, a) - 1, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      /*@ assert Algorithms.alphabet(target, message, v, a + 1) == Algorithms.larger(Algorithms.alphabet(target,
              message, v, a), (\bigint) target[a] == v ? (\bigint) message[a] + 1 : (\bigint) 0); @*/
    }
    return true;
  }

  /** Equal multisets are equal inboxes. */
  //@ normal_behavior
  //@   requires 0 <= arcs && 0 <= otherArcs && Algorithms.alphabet(target, message, v, arcs) <= size
  //@       && Algorithms.alphabet(otherTarget, otherMessage, u, otherArcs) <= size;
  //@   requires (\forall \bigint m; 0 <= m && m < size; Algorithms.copies(target, message, v, m, arcs)
  //@       == Algorithms.copies(otherTarget, otherMessage, u, m, otherArcs));
  //@   ensures Algorithms.inbox(target, message, v, arcs) == Algorithms.inbox(otherTarget, otherMessage, u, otherArcs);
  //@   assignable \strictly_nothing;
  static boolean inboxesAgree(
      \seq target, \seq message, \bigint v, \bigint arcs, \seq otherTarget, \seq otherMessage, \bigint u,
      \bigint otherArcs, \bigint size) {
    alphabetIsTight(target, message, v, arcs);
    alphabetIsTight(otherTarget, otherMessage, u, otherArcs);
    //@ ghost \bigint most; set most = Algorithms.alphabet(target, message, v, arcs);
    //@ assert most == Algorithms.alphabet(otherTarget, otherMessage, u, otherArcs);
    /*@ assert Algorithms.tally(target, message, v, arcs, most) == Algorithms.tally(otherTarget, otherMessage, u,
            otherArcs, most); @*/
    return true;
  }
}
