package org.fibra.kernel;

/**
 * A trace is what a run leaves when its arcs are forgotten: the states after each round, and the message that each
 * agent sent in it. The functions with no body read a state or a message back (FullInformation.forgetsNothing).
 */
final /*@ nullable_by_default @*/ class Traces {
  private Traces() {}

  //@ static no_state model \bigint inputOf(\bigint state);

  //@ static no_state model \bigint leaderOf(\bigint state);

  // How many rounds made the state.
  //@ static no_state model \bigint ageOf(\bigint state);

  //@ static no_state model \bigint parentOf(\bigint state);

  // How many copies of the message came in the last round.
  //@ static no_state model \bigint copiesOf(\bigint state, \bigint message);

  //@ static no_state model \bigint senderOf(\bigint message);

  //@ static no_state model \bigint degreeOf(\bigint message);

  /*@ static model \seq row(\seq table, \bigint t) {
        return (\seq) table[t];
      } @*/

  /*@ static model \seq inputs(\seq state) {
        return (\seq_def \bigint v; 0; state.length; inputOf((\bigint) state[v]));
      } @*/

  /*@ static model \seq leaders(\seq state) {
        return (\seq_def \bigint v; 0; state.length; leaderOf((\bigint) state[v]));
      } @*/

  // ---- One round, in which agent v goes from old[v] to now[v] and sends said[v]

  /*@ static model \seq hearing(\seq now, \bigint m) {
        return (\seq_def \bigint v; 0; now.length; copiesOf((\bigint) now[v], m));
      } @*/

  /*@ static model \seq hearingIn(\seq now, \bigint m, \bigint parent) {
        return (\seq_def \bigint v; 0; now.length; parentOf((\bigint) now[v]) == parent ? copiesOf((\bigint) now[v], m)
            : (\bigint) 0);
      } @*/

  // With outdegrees, a message is heard as often as its senders have arcs.
  /*@ static model boolean balancesAt(\seq said, \seq now, \bigint m) {
        return 0 < degreeOf(m) && Sums.sumOf(hearing(now, m), 0, now.length) == degreeOf(m) * Vectors.count(said, m,
            said.length);
      } @*/

  // With symmetric links, two classes hear each other equally often.
  /*@ static model boolean isMutualAt(\seq now, \bigint x, \bigint y) {
        return Sums.sumOf(hearingIn(now, LiftingLemma.send(x, 0, 0), y), 0, now.length) == Sums.sumOf(hearingIn(now,
            LiftingLemma.send(y, 0, 0), x), 0, now.length);
      } @*/

  /*@ static model boolean isBalanced(\seq said, \seq now) {
        return (\forall \bigint u; 0 <= u && u < said.length; balancesAt(said, now, (\bigint) said[u]));
      } @*/

  /*@ static model boolean isMutual(\seq old, \seq said, \seq now) {
        return (\forall \bigint u; 0 <= u && u < old.length; (\bigint) said[u] == LiftingLemma.send((\bigint) old[u], 0,
            0)) && (\forall \bigint u, v; 0 <= u && u < old.length && 0 <= v && v < old.length;
            isMutualAt(now, (\bigint) old[u], (\bigint) old[v]));
      } @*/

  /*@ static model boolean isStep(\seq old, \seq said, \seq now) {
        return 0 < old.length && said.length == old.length && now.length == old.length && (\forall \bigint v; 0 <= v
            && v < old.length; parentOf((\bigint) now[v]) == (\bigint) old[v] && ageOf((\bigint) now[v])
            == ageOf((\bigint) old[v]) + 1 && senderOf((\bigint) said[v]) == (\bigint) old[v]
            && 0 < copiesOf((\bigint) now[v], (\bigint) said[v]));
      } @*/

  /*@ static model boolean hearsWhatWasSaid(\seq said, \seq now) {
        return (\forall \bigint v, m; 0 <= v && v < now.length; 0 <= copiesOf((\bigint) now[v], m)
            && (0 < copiesOf((\bigint) now[v], m) ==> 0 < Vectors.count(said, m, said.length)));
      } @*/

  /*@ static model boolean isRound(\bigint kind, \seq old, \seq said, \seq now) {
        return isStep(old, said, now) && hearsWhatWasSaid(said, now) && (kind == Settings.SYMMETRIC
            ? isMutual(old, said, now) : kind == Settings.BROADCAST || isBalanced(said, now));
      } @*/

  // ---- Several rounds

  /*@ static model boolean isRoundAt(\bigint kind, \seq states, \seq messages, \bigint t) {
        return isRound(kind, row(states, t), row(messages, t), row(states, t + 1));
      } @*/

  /*@ static model boolean isTrace(\bigint kind, \seq states, \seq messages, \bigint end) {
        return 0 <= end && 0 < row(states, 0).length && (\forall \bigint t; 0 <= t && t < end;
            isRoundAt(kind, states, messages, t));
      } @*/

  // In round t + 1, agent v heard the message that u sent.
  /*@ static model boolean hears(\seq states, \seq messages, \bigint t, \bigint u, \bigint v) {
        return 0 < copiesOf((\bigint) row(states, t + 1)[v], (\bigint) row(messages, t)[u]);
      } @*/

  // A chain of at most d such steps leads from k to i, in rounds a + 1 to b taken in any order.
  /*@ static model boolean isLinked(\seq states, \seq messages, \bigint a, \bigint b, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : isLinked(states, messages, a, b, d - 1, k, i) || (\exists \bigint u, t; 0 <= u
            && u < row(states, 0).length && a <= t && t < b; hears(states, messages, t, u, i)
            && isLinked(states, messages, a, b, d - 1, k, u));
      } @*/

  /*@ static model boolean isConnected(\seq states, \seq messages, \bigint a, \bigint b) {
        return (\forall \bigint k, i; 0 <= k && k < row(states, 0).length && 0 <= i && i < row(states, 0).length;
            isLinked(states, messages, a, b, b + row(states, 0).length, k, i));
      } @*/

  // No class of agents with one state splits in rounds a + 1 to b.
  /*@ static model boolean isFlat(\seq states, \bigint a, \bigint b) {
        return Shares.decides(row(states, a), row(states, a), row(states, b), row(states, b));
      } @*/

  // The state has heard of the state x of d rounds before.
  /*@ static model boolean knows(\bigint state, \bigint x, \bigint d) {
        return d <= 0 ? state == x : (\exists \bigint m; 0 < copiesOf(state, m) && knows(senderOf(m), x, d - 1));
      } @*/

  /*@ static model boolean isCensus(\bigint state, \seq earlier, \bigint d) {
        return (\forall \bigint x; knows(state, x, d) <==> 0 < Vectors.count(earlier, x, earlier.length));
      } @*/
}
