package org.fibra.kernel;

/** Equation (3) of the paper: with output ports, all fibres have one size. */
final /*@ nullable_by_default @*/ class Ports {
  private Ports() {}

  // The colours are ports: no two arcs that leave a node have the same.
  /*@ static model boolean hasPorts(Graph g) {
        return (\forall int a, c; 0 <= a && a < c && c < g.source.length; g.source[a] != g.source[c]
            || g.colour[a] != g.colour[c]);
      } @*/

  /*@ static model boolean ascends(Graph g, int[] depth, \bigint i) {
        return (\exists int a; 0 <= a && a < g.target.length; g.target[a] == i && depth[g.source[a]] < depth[i]);
      } @*/

  // The distances to node 0, and from it, show this of any strongly connected graph.
  /*@ static model boolean isStronglyConnected(Graph g, int[] distance, int[] depth) {
        return Spec.isRooted(g, distance) && Spec.isTable(depth, g.value.length, 0, Integer.MAX_VALUE)
            && (\forall int i; 1 <= i && i < depth.length; ascends(g, depth, i));
      } @*/

  /** Equation (3). */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && hasPorts(g)
  //@       && isStronglyConnected(base, distance, depth);
  //@   ensures (\forall int i; 0 <= i && i < base.value.length;
  //@       Sums.count(nodeMap, i, nodeMap.length) == Sums.count(nodeMap, 0, nodeMap.length));
  //@   assignable \strictly_nothing;
  static void fibresAreEqual(Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] distance, int[] depth) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    \bigint fibres = base.value.length;
    //@ loop_invariant 0 <= i && i <= fibres;
    //@ loop_invariant (\forall int j; 0 <= j && j < i;
    //@     Sums.count(nodeMap, j, nodeMap.length) == Sums.count(nodeMap, 0, nodeMap.length));
    //@ assignable \strictly_nothing;
    //@ decreases fibres - i;
    for (\bigint i = 0; i < fibres; i = i + 1) {
      \bigint below = i;
      //@ loop_invariant 0 <= below && below < fibres && Sums.count(nodeMap, below, nodeMap.length)
      //@     <= Sums.count(nodeMap, i, nodeMap.length);
      //@ assignable \strictly_nothing;
      //@ decreases distance[below];
      while (below != 0) {
        \bigint out = RankOne.descend(base, distance, below);
        neverGrow(g, base, nodeMap, arcMap, out);
        below = Sums.cell(base.target, out);
      }
      \bigint above = i;
      //@ loop_invariant 0 <= above && above < fibres
      //@     && Sums.count(nodeMap, above, nodeMap.length) >= Sums.count(nodeMap, i, nodeMap.length);
      //@ assignable \strictly_nothing;
      //@ decreases depth[above];
      while (above != 0) {
        \bigint in = ascend(base, distance, depth, above);
        neverGrow(g, base, nodeMap, arcMap, in);
        above = Sums.cell(base.source, in);
      }
    }
  }

  /** Fibres never grow along an arc, as its lifts leave different nodes. */
  //@ normal_behavior
  //@   requires Spec.isFibration(g, base, nodeMap, arcMap) && hasPorts(g) && 0 <= e && e < base.target.length;
  //@   ensures Sums.count(nodeMap, base.target[e], nodeMap.length)
  //@       <= Sums.count(nodeMap, base.source[e], nodeMap.length);
  //@   assignable \strictly_nothing;
  static void neverGrow(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint e) {
    Lifted.shapes(g, base, nodeMap, arcMap);
    \bigint nodes = nodeMap.length;
    \bigint arcs = arcMap.length;
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcs; arcMap[a] == e ? (\bigint) 1 : (\bigint) 0);
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant Sums.grouped(g.source, w, arcs, v) <= Sums.count(nodeMap, base.source[e], v);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      \bigint lift = liftFrom(g, base, nodeMap, arcMap, v, e);
      //@ ghost boolean step1 = Sums.single(g.source, w, v, arcs, lift);
    }
    //@ ghost boolean step2 = Sums.regroup(g.source, w, arcs, nodes);
    //@ assert Sums.sumOf(w, 0, arcs) == Sums.count(arcMap, e, arcs);
    Lifted.countLifts(g, base, nodeMap, arcMap, e);
  }

  /** Returns the lift of base arc e that leaves v, or -1. */
  //@ normal_behavior
  //@   requires Spec.isMorphism(g, base, nodeMap, arcMap) && hasPorts(g);
  //@   ensures \result < arcMap.length && (\result >= 0 ==> nodeMap[v] == base.source[e] && arcMap[\result] == e);
  //@   ensures (\forall int c; 0 <= c && c < arcMap.length; g.source[c] == v && arcMap[c] == e ==> c == \result);
  //@   assignable \strictly_nothing;
  static \bigint liftFrom(Graph g, Graph base, int[] nodeMap, int[] arcMap, \bigint v, \bigint e) {
    \bigint arcs = arcMap.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; g.source[c] != v || arcMap[c] != e);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(g.source, a) == v && Sums.cell(arcMap, a) == e) {
        return a;
      }
    }
    return -1;
  }

  /** Returns an arc into i from a node of less depth. */
  //@ normal_behavior
  //@   requires isStronglyConnected(base, distance, depth) && 0 < i && i < base.value.length;
  //@   ensures 0 <= \result && \result < base.target.length && base.target[\result] == i;
  //@   ensures 0 <= base.source[\result] && base.source[\result] < base.value.length;
  //@   ensures 0 <= depth[base.source[\result]] && depth[base.source[\result]] < depth[i];
  //@   assignable \strictly_nothing;
  static \bigint ascend(Graph base, int[] distance, int[] depth, \bigint i) {
    //@ assert ascends(base, depth, i);
    \bigint arcs = base.target.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; base.target[c] != i || depth[base.source[c]] >= depth[i]);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(base.target, a) == i && Sums.cell(depth, Sums.cell(base.source, a)) < Sums.cell(depth, i)) {
        return a;
      }
    }
    return -1;
  }
}
