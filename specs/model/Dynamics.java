package org.fibra.kernel;

/**
 * Dynamic networks (section 2.1 of the paper). The list of arcs holds every link that some round may use, and
 * ArcLists.isUp says which are there in round t + 1.
 */
final /*@ nullable_by_default @*/ class Dynamics {
  private Dynamics() {}

  // Every round has all the loops.
  /*@ static model boolean keepsLoops(\seq source, \seq target, \bigint dynamic) {
        return (\forall \bigint a, t; 0 <= a && a < source.length && 0 <= t && (\bigint) source[a]
            == (\bigint) target[a]; ArcLists.isUp(dynamic, t, a));
      } @*/

  // Opposite arcs come and go together.
  /*@ static model boolean keepsSymmetry(\seq source, \seq target, \bigint dynamic) {
        return (\forall \bigint a, c, t; 0 <= a && a < source.length && 0 <= c && c < source.length && 0 <= t
            && (\bigint) source[a] == (\bigint) target[c] && (\bigint) target[a] == (\bigint) source[c];
            ArcLists.isUp(dynamic, t, a) ==> ArcLists.isUp(dynamic, t, c));
      } @*/

  // What k holds after round t can reach i in the next d rounds, by one arc of each.
  /*@ static model boolean reaches(
          \seq source, \seq target, \bigint dynamic, \bigint t, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : (\exists \bigint a; 0 <= a && a < source.length; (\bigint) target[a] == i
            && ArcLists.isUp(dynamic, t + d - 1, a) && reaches(source, target, dynamic, t, d - 1, k,
            (\bigint) source[a]));
      } @*/

  /*@ static model boolean allReach(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint t, \bigint d) {
        return 0 <= d && (\forall \bigint k, i; 0 <= k && k < n && 0 <= i && i < n; reaches(source, target, dynamic, t,
            d, k, i));
      } @*/

  // The dynamic diameter is at most d.
  /*@ static model boolean hasDiameter(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint d) {
        return (\forall \bigint t; 0 <= t; allReach(source, target, dynamic, n, t, d));
      } @*/

  // From any round on, every agent reaches every other at some time, however late.
  /*@ static model boolean neverSplits(\seq source, \seq target, \bigint dynamic, \bigint n) {
        return (\forall \bigint t; 0 <= t; (\exists \bigint d; allReach(source, target, dynamic, n, t, d)));
      } @*/

  // The graph of round t + 1 has a path of at most d arcs from k to i.
  /*@ static model boolean hasPathIn(
          \seq source, \seq target, \bigint dynamic, \bigint t, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : hasPathIn(source, target, dynamic, t, d - 1, k, i) || (\exists \bigint a; 0 <= a
            && a < source.length; (\bigint) target[a] == i && ArcLists.isUp(dynamic, t, a)
            && hasPathIn(source, target, dynamic, t, d - 1, k, (\bigint) source[a]));
      } @*/

  /*@ static model boolean isConnectedIn(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint t) {
        return (\forall \bigint k, i; 0 <= k && k < n && 0 <= i && i < n; hasPathIn(source, target, dynamic, t, n, k,
            i));
      } @*/
}
