package org.fibra.kernel;

/**
 * What it is for a table to hold a run of the kernel's agents, whatever else it holds. Arc a of round t + 1 leads from
 * speakers[t][a] to listeners[t][a], and states[t][v] is the row that agent v has after round t.
 */
final /*@ nullable_by_default @*/ class HistoryRuns {
  private HistoryRuns() {}

  /*@ static model boolean isArc(HistoryTable h, \bigint p) {
        return h.round[h.heard[p]] + 1 == h.round[h.owner[p]] && h.arcEnd[h.round[h.heard[p]]] <= p
            && p < h.arcEnd[h.round[h.owner[p]]];
      } @*/

  /*@ static model boolean areSpaced(HistoryTable h) {
        return (\forall \bigint r, s; 0 <= r && r < h.firstRow.length && 0 <= s && s < h.firstRow.length; r < s
            ==> h.firstRow[r] + h.width <= h.firstRow[s]);
      } @*/

  // The table is well formed: the rounds follow each other, and each row heard rows of the round before.
  /*@ static model boolean isLayered(HistoryTable h) {
        return HistorySpec.hasRanges(h) && HistorySpec.isOrdered(h) && areSpaced(h) && (\forall \bigint p; 0 <= p
            && p < h.owner.length; isArc(h, p));
      } @*/

  // How often row e heard row x, and how often agent v hears state x.
  /*@ static model \bigint stored(HistoryTable h, \bigint e, \bigint x, \bigint from, \bigint to) {
        return (\sum int p; from <= p && p < to; h.owner[p] == e && h.heard[p] == x ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model \bigint mail(\seq speaker, \seq listener, \seq old, \bigint v, \bigint x, \bigint arcs) {
        return (\sum int a; 0 <= a && a < arcs; (\bigint) listener[a] == v && (\bigint) old[(\bigint) speaker[a]] == x
            ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model boolean storesMail(
          HistoryTable h, \seq speaker, \seq listener, \seq old, \bigint t, \bigint v, \bigint e) {
        return (\forall \bigint x; stored(h, e, x, h.arcEnd[t], h.arcEnd[t + 1]) == mail(speaker, listener, old, v, x,
            speaker.length));
      } @*/

  // Row e holds what agent v does in round t + 1: its state before, its outdegree if it is told that, and its mail.
  /*@ static model boolean follows(
          HistoryTable h, boolean told, \seq speaker, \seq listener, \seq old, \bigint t, \bigint v, \bigint e) {
        return h.parent[e] == (\bigint) old[v] && h.sent[e] == (told ? Vectors.count(speaker, v, speaker.length)
            : (\bigint) 0) && storesMail(h, speaker, listener, old, t, v, e);
      } @*/

  /*@ static model boolean isGraph(\seq speaker, \seq listener, \bigint n) {
        return ArcLists.areArcs(speaker, listener, n) && ArcLists.hasLoops(speaker, listener, n);
      } @*/

  /*@ static model boolean isRoundOf(
          HistoryTable h, boolean told, \seq speaker, \seq listener, \seq old, \seq now, \bigint t, \bigint n) {
        return isGraph(speaker, listener, n) && (\forall \bigint v; 0 <= v && v < n; follows(h, told, speaker, listener,
            old, t, v, (\bigint) now[v]));
      } @*/

  /*@ static model boolean isState(HistoryTable h, \bigint e, \bigint t, \bigint x) {
        return 0 <= e && e < h.round.length && h.round[e] == t && h.input[e] == x;
      } @*/

  /*@ static model boolean areStates(HistoryTable h, \seq state, \seq input, \bigint t) {
        return state.length == input.length && (\forall \bigint v; 0 <= v && v < input.length;
            isState(h, (\bigint) state[v], t, (\bigint) input[v]));
      } @*/

  /*@ static model boolean runsRound(
          HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \bigint t, \bigint n) {
        return isRoundOf(h, told, Traces.row(speakers, t), Traces.row(listeners, t), Traces.row(states, t),
            Traces.row(states, t + 1), t, n);
      } @*/

  /*@ static model boolean isRun(
          HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end) {
        return isLayered(h) && 0 < input.length && 0 <= end && end < h.firstRow.length && (\forall \bigint t; 0 <= t
            && t < end + 1; areStates(h, Traces.row(states, t), input, t)) && (\forall \bigint t; 0 <= t && t < end;
            runsRound(h, told, speakers, listeners, states, t, input.length));
      } @*/

  // The agent has found flat and connected rounds, and its history holds the state of every agent after them.
  /*@ static model boolean isRipe(HistoryView view, \seq states, \bigint n, \bigint end) {
        return 0 <= view.end && view.end <= end && (\forall \bigint v; 0 <= v && v < n;
            view.seen[(\bigint) Traces.row(states, view.end)[v]]);
      } @*/

  // Each arc that is up in a network of the model is among those of its round.
  /*@ static model boolean includes(
          \seq speakers, \seq listeners, \seq source, \seq target, \bigint dynamic, \bigint end) {
        return (\forall \bigint t, a; 0 <= t && t < end && 0 <= a && a < source.length; ArcLists.isUp(dynamic, t, a)
            ==> ArcLists.hasArc(Traces.row(speakers, t), Traces.row(listeners, t), (\bigint) source[a],
            (\bigint) target[a]));
      } @*/
}
