package org.fibra.kernel;

/** Equation (4) of the paper: with symmetric links, the fibres balance in pairs. */
final /*@ nullable_by_default @*/ class Symmetry {
  private Symmetry() {}

  /*@ static model boolean isReversed(Graph g, int[] reverse, \bigint a) {
        return reverse[reverse[a]] == a && g.source[reverse[a]] == g.target[a] && g.target[reverse[a]] == g.source[a];
      } @*/

  // The arcs come in opposite pairs. A loop may be its own opposite.
  /*@ static model boolean isSymmetric(Graph g, int[] reverse) {
        return Spec.isTable(reverse, g.source.length, 0, g.source.length)
            && (\forall int a; 0 <= a && a < reverse.length; isReversed(g, reverse, a));
      } @*/

  // How many of the first arcs go from i to j.
  /*@ static model \bigint arcsBetween(Graph g, \bigint i, \bigint j, \bigint end) {
        return (\sum int a; 0 <= a && a < end; g.source[a] == i && g.target[a] == j ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model \seq crossing(Graph g, int[] nodeMap, \bigint i, \bigint j) {
        return (\seq_def \bigint a; 0; g.source.length; nodeMap[g.source[a]] == i && nodeMap[g.target[a]] == j
            ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /** Equation (4). */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && isSymmetric(g, reverse);
  //@   ensures arcsBetween(base, i, j, base.source.length) * Sums.count(nodeMap, j, nodeMap.length)
  //@       == arcsBetween(base, j, i, base.source.length) * Sums.count(nodeMap, i, nodeMap.length);
  //@   assignable \strictly_nothing;
  static void pairsBalance(Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] reverse, \bigint i, \bigint j) {
    countCrossing(g, base, nodeMap, arcMap, i, j);
    countCrossing(g, base, nodeMap, arcMap, j, i);
    \bigint arcs = g.source.length;
    //@ ghost \seq forth; set forth = crossing(g, nodeMap, i, j);
    //@ ghost \seq back; set back = crossing(g, nodeMap, j, i);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Sums.grouped(reverse, forth, arcs, a) == Sums.sumOf(back, 0, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      //@ assert isReversed(g, reverse, a);
      //@ ghost boolean step1 = Sums.single(reverse, forth, a, arcs, Sums.cell(reverse, a));
    }
    //@ ghost boolean step2 = Sums.regroup(reverse, forth, arcs, arcs);
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap);
  //@   ensures Sums.sumOf(crossing(g, nodeMap, i, j), 0, g.source.length)
  //@       == arcsBetween(base, i, j, base.source.length) * Sums.count(nodeMap, j, nodeMap.length);
  //@   assignable \strictly_nothing;
  static void countCrossing(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint i, \bigint j) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    \bigint arcs = arcMap.length;
    \bigint baseArcs = base.source.length;
    //@ ghost \seq w; set w = crossing(g, nodeMap, i, j);
    //@ loop_invariant 0 <= e && e <= baseArcs;
    //@ loop_invariant Sums.grouped(arcMap, w, arcs, e) == arcsBetween(base, i, j, e)
    //@     * Sums.count(nodeMap, j, nodeMap.length);
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - e;
    for (\bigint e = 0; e < baseArcs; e = e + 1) {
      if (Sums.cell(base.source, e) == i && Sums.cell(base.target, e) == j) {
        //@ ghost boolean step1 = Lifted.sumLifts(g, base, nodeMap, arcMap, w, e, 1);
        //@ assert arcsBetween(base, i, j, e + 1) == arcsBetween(base, i, j, e) + 1;
      } else {
        //@ ghost boolean step2 = Lifted.sumLifts(g, base, nodeMap, arcMap, w, e, 0);
        //@ assert arcsBetween(base, i, j, e + 1) == arcsBetween(base, i, j, e);
      }
    }
    //@ ghost boolean step3 = Sums.regroup(arcMap, w, arcs, baseArcs);
  }
}
