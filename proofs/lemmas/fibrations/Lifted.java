package org.fibra.kernel;

/** Sums over the arcs of a graph, taken through a fibration. */
final /*@ nullable_by_default @*/ class Lifted {
  private Lifted() {}

  // The terms of w at the places that hold y, and 0 elsewhere.
  /*@ static model \seq only(int[] map, \seq w, \bigint y) {
        return (\seq_def \bigint k; 0; map.length; map[k] == y ? (\bigint) w[k] : (\bigint) 0);
      } @*/

  /** The lengths of the arrays of a fibration. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap);
  //@   ensures Spec.isGraph(g) && Spec.isGraph(base) && Spec.hasShape(g) && Spec.hasShape(base);
  //@   ensures Spec.isTable(nodeMap, g.value.length, 0, base.value.length)
  //@       && Spec.isTable(arcMap, g.source.length, 0, base.source.length);
  //@   assignable \strictly_nothing;
  static void shapes(Graph g, Graph base, int[] nodeMap, int[] arcMap) {}

  /** A base arc has as many lifts as its target's fibre has nodes. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= e && e < base.target.length;
  //@   ensures Sums.count(arcMap, e, arcMap.length) == Sums.count(nodeMap, base.target[e], nodeMap.length);
  //@   assignable \strictly_nothing;
  static void countLifts(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint e) {
    \bigint nodes = nodeMap.length;
    \bigint arcs = arcMap.length;
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcs; arcMap[a] == e ? (\bigint) 1 : (\bigint) 0);
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant Sums.grouped(g.target, w, arcs, v) == Sums.count(nodeMap, base.target[e], v);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      \bigint lift = FibrationLemmas.liftOf(g, base, nodeMap, arcMap, v, e);
      //@ ghost boolean step1 = Sums.single(g.target, w, v, arcs, lift);
    }
    //@ ghost boolean step2 = Sums.regroup(g.target, w, arcs, nodes);
    //@ assert Sums.sumOf(w, 0, arcs) == Sums.count(arcMap, e, arcs);
  }

  /** The lifts of a base arc, if they all weigh 0 or all weigh 1. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= e && e < base.target.length && 0 <= c && c <= 1;
  //@   requires (\forall int a; 0 <= a && a < arcMap.length; arcMap[a] == e ==> (\bigint) w[a] == c);
  //@   ensures Sums.sumAt(arcMap, w, e, arcMap.length) == (c == 1 ? Sums.count(nodeMap, base.target[e], nodeMap.length)
  //@       : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean sumLifts(Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq w, \bigint e, \bigint c) {
    \bigint arcs = arcMap.length;
    Sums.flat(arcMap, w, e, arcs, c);
    countLifts(g, base, nodeMap, arcMap, e);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap);
  //@   ensures Sums.sumAt(g.target, w, v, arcMap.length)
  //@       == Sums.grouped(arcMap, only(g.target, w, v), arcMap.length, base.target.length);
  //@   assignable \strictly_nothing;
  static void byImage(Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq w, \bigint v) {
    \bigint arcs = arcMap.length;
    \bigint baseArcs = base.target.length;
    //@ ghost \seq into; set into = only(g.target, w, v);
    //@ ghost boolean step1 = Sums.regroup(arcMap, into, arcs, baseArcs);
    //@ assert Sums.sumOf(into, 0, arcs) == Sums.sumAt(g.target, w, v, arcs);
  }

  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= v && v < nodeMap.length && 0 <= e
  //@       && e < base.target.length;
  //@   ensures \result < arcMap.length && (\result >= 0 <==> base.target[e] == nodeMap[v])
  //@       && (\result >= 0 ==> arcMap[\result] == e);
  //@   ensures Sums.sumAt(arcMap, only(g.target, w, v), e, arcMap.length)
  //@       == (\result >= 0 ? (\bigint) w[\result] : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static \bigint weighLift(Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq w, \bigint v, \bigint e) {
    \bigint arcs = arcMap.length;
    //@ ghost \seq into; set into = only(g.target, w, v);
    \bigint lift = FibrationLemmas.liftOf(g, base, nodeMap, arcMap, v, e);
    //@ ghost boolean step1 = Sums.single(arcMap, into, e, arcs, lift);
    return lift;
  }

  /** The arcs into a node weigh what the arcs into its image do. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= v && v < nodeMap.length;
  //@   requires (\forall int a; 0 <= a && a < arcMap.length; (\bigint) w[a] == (\bigint) baseW[arcMap[a]]);
  //@   ensures Sums.sumAt(g.target, w, v, g.target.length)
  //@       == Sums.sumAt(base.target, baseW, nodeMap[v], base.target.length);
  //@   assignable \strictly_nothing;
  static boolean sumEntering(Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq w, \seq baseW, \bigint v) {
    \bigint baseArcs = base.target.length;
    //@ loop_invariant 0 <= e && e <= baseArcs;
    //@ loop_invariant Sums.grouped(arcMap, only(g.target, w, v), arcMap.length, e)
    //@     == Sums.sumAt(base.target, baseW, nodeMap[v], e);
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - e;
    for (\bigint e = 0; e < baseArcs; e = e + 1) {
      weighLift(g, base, nodeMap, arcMap, w, v, e);
    }
    byImage(g, base, nodeMap, arcMap, w, v);
    return true;
  }

  /** If an arc's weight depends on its image alone, the arcs into two nodes of one fibre weigh the same. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && 0 <= u && u < nodeMap.length && 0 <= v
  //@       && v < nodeMap.length && nodeMap[u] == nodeMap[v];
  //@   requires (\forall int a, c; 0 <= a && a < arcMap.length && 0 <= c && c < arcMap.length; arcMap[a] == arcMap[c]
  //@       ==> (\bigint) w[a] == (\bigint) w[c]);
  //@   ensures Sums.sumAt(g.target, w, u, g.target.length) == Sums.sumAt(g.target, w, v, g.target.length);
  //@   assignable \strictly_nothing;
  static boolean sumsAgree(Graph g, Graph base, int[] nodeMap, int[] arcMap, \seq w, \bigint u, \bigint v) {
    \bigint baseArcs = base.target.length;
    //@ loop_invariant 0 <= e && e <= baseArcs;
    //@ loop_invariant Sums.grouped(arcMap, only(g.target, w, u), arcMap.length, e)
    //@     == Sums.grouped(arcMap, only(g.target, w, v), arcMap.length, e);
    //@ assignable \strictly_nothing;
    //@ decreases baseArcs - e;
    for (\bigint e = 0; e < baseArcs; e = e + 1) {
      weighLift(g, base, nodeMap, arcMap, w, u, e);
      weighLift(g, base, nodeMap, arcMap, w, v, e);
    }
    byImage(g, base, nodeMap, arcMap, w, u);
    byImage(g, base, nodeMap, arcMap, w, v);
    return true;
  }
}
