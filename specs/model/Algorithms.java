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

  // A value is within every precision of itself, as in any metric space.
  /*@ static model boolean isNearItself() {
        return (\forall \bigint x, e; isNear(x, x, e));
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
}
