package org.fibra.kernel;

/** Equation (1) of the paper: the sizes of the fibres solve M z = 0. */
final /*@ nullable_by_default @*/ class Balance {
  private Balance() {}

  /*@ static model \bigint outflow(int[] target, \seq w, \bigint from, \bigint to) {
        return (\sum int a; from <= a && a < to; (\bigint) w[target[a]]);
      } @*/

  // Row i of M w = 0: Spec.isBalancedAt, for integers of any magnitude.
  /*@ static model boolean solvesRow(Graph base, int[] degree, \seq w, \bigint i) {
        return degree[i] * (\bigint) w[i] == outflow(base.target, w, base.first[i], base.first[i + 1]);
      } @*/

  /*@ static model boolean solves(Graph base, int[] degree, \seq w) {
        return (\forall int i; 0 <= i && i < base.value.length; solvesRow(base, degree, w, i));
      } @*/

  /*@ static model boolean areSizes(\seq sizes, int[] nodeMap, \bigint fibres) {
        return (\forall int i; 0 <= i && i < fibres; (\bigint) sizes[i] == Sums.count(nodeMap, i, nodeMap.length));
      } @*/

  /*@ static model boolean holds(\seq w, int[] z) {
        return (\forall int i; 0 <= i && i < z.length; (\bigint) w[i] == z[i]);
      } @*/

  /** Equation (1), as the kernel checks it. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && Spec.keepsOutdegrees(g, nodeMap, degree);
  //@   requires z != null && z.length == base.value.length && (\forall int i; 0 <= i && i < z.length;
  //@       z[i] == Sums.count(nodeMap, i, nodeMap.length));
  //@   ensures (\forall int i; 0 <= i && i < z.length; Spec.isBalancedAt(base, degree, z, i));
  //@   assignable \strictly_nothing;
  static void fibreSizesBalance(Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] z) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    //@ ghost \seq sizes; set sizes = (\seq_def \bigint i; 0; z.length; (\bigint) z[i]);
    //@ ghost boolean step1 = sizesSolve(g, base, nodeMap, arcMap, degree, sizes);
    //@ ghost boolean step2 = rowsAgree(base, degree, z, sizes);
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && Spec.keepsOutdegrees(g, nodeMap, degree)
  //@       && areSizes(sizes, nodeMap, base.value.length);
  //@   ensures solves(base, degree, sizes);
  //@   assignable \strictly_nothing;
  static boolean sizesSolve(Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, \seq sizes) {
    \bigint fibres = base.value.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; solvesRow(base, degree, sizes, j));
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      /*@ ghost \seq w;
              set w = (\seq_def \bigint a; 0; g.source.length; nodeMap[g.source[a]] == i ? (\bigint) 1 : (\bigint) 0);
              @*/
      //@ ghost boolean step1 = countBySource(g, nodeMap, degree, w, i);
      //@ ghost boolean step2 = countByImage(g, base, nodeMap, arcMap, sizes, w, i);
    }
    return true;
  }

  /** Counts the arcs that leave fibre i, node by node. */
  //@ normal_behavior
  //@   requires Spec.keepsOutdegrees(g, nodeMap, degree);
  //@   requires (\forall int a; 0 <= a && a < g.source.length; (\bigint) w[a] == (nodeMap[g.source[a]] == i ? 1 : 0));
  //@   ensures Sums.sumOf(w, 0, g.source.length) == degree[i] * Sums.count(nodeMap, i, nodeMap.length);
  //@   assignable \strictly_nothing;
  static boolean countBySource(Graph g, int[] nodeMap, int[] degree, \seq w, \bigint i) {
    \bigint nodes = nodeMap.length;
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant Sums.grouped(g.source, w, arcs, v) == degree[i] * Sums.count(nodeMap, i, v);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      Arcs.countLeaving(g, v);
      if (Sums.cell(nodeMap, v) == i) {
        Sums.flat(g.source, w, v, arcs, 1);
        //@ assert Sums.count(nodeMap, i, v + 1) == Sums.count(nodeMap, i, v) + 1;
      } else {
        Sums.flat(g.source, w, v, arcs, 0);
        //@ assert Sums.count(nodeMap, i, v + 1) == Sums.count(nodeMap, i, v);
      }
    }
    Sums.regroup(g.source, w, arcs, nodes);
    return true;
  }

  /** Counts the same arcs, base arc by base arc. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && areSizes(sizes, nodeMap, base.value.length) && 0 <= i
  //@       && i < base.value.length;
  //@   requires (\forall int a; 0 <= a && a < g.source.length; (\bigint) w[a] == (nodeMap[g.source[a]] == i ? 1 : 0));
  //@   ensures Sums.sumOf(w, 0, g.source.length) == outflow(base.target, sizes, base.first[i], base.first[i + 1]);
  //@   assignable \strictly_nothing;
  static boolean countByImage(Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq sizes, \seq w, \bigint i) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    Arcs.leaving(base, i);
    \bigint arcs = arcMap.length;
    \bigint baseArcs = base.source.length;
    //@ loop_invariant 0 <= e && e <= baseArcs;
    //@ loop_invariant e <= base.first[i + 1] ==> Sums.grouped(arcMap, w, arcs, e)
    //@     == outflow(base.target, sizes, base.first[i], e);
    //@ loop_invariant e >= base.first[i + 1] ==> Sums.grouped(arcMap, w, arcs, e)
    //@     == outflow(base.target, sizes, base.first[i], base.first[i + 1]);
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - e;
    for (\bigint e = 0; e < baseArcs; e = e + 1) {
      //@ ghost \bigint c; set c = base.source[e] == i ? 1 : 0;
      //@ ghost boolean step1 = Lifted.sumLifts(g, base, nodeMap, arcMap, w, e, c);
      //@ assert (\bigint) sizes[base.target[e]] == Sums.count(nodeMap, base.target[e], nodeMap.length);
    }
    Sums.regroup(arcMap, w, arcs, baseArcs);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(base) && z != null && z.length == base.value.length && holds(w, z);
  //@   ensures (\forall int i; 0 <= i && i < z.length; Spec.isBalancedAt(base, degree, z, i)
  //@       <==> solvesRow(base, degree, w, i));
  //@   assignable \strictly_nothing;
  static boolean rowsAgree(Graph base, int[] degree, int[] z, \seq w) {
    \bigint fibres = z.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; Spec.isBalancedAt(base, degree, z, j)
    //@     <==> solvesRow(base, degree, w, j));
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      Arcs.leaving(base, i);
      /*@ assert Spec.sumOver(base.target, z, base.first[i], base.first[i + 1])
              == outflow(base.target, w, base.first[i], base.first[i + 1]); @*/
    }
    return true;
  }
}
