package org.fibra.kernel;

/** The unique lifting property, checked node by node: each arc into a node stamps its image in the base. */
final /*@ nullable_by_default @*/ class Lifts {
  private Lifts() {}

  //@ normal_behavior
  //@   requires nodeMap != null && Spec.isTable(nodeMap, nodeMap.length, 0, fibres);
  //@   requires Spec.isGrouping(into, target, nodeMap.length) && Spec.isGrouping(baseInto, baseTarget, fibres);
  //@   requires Spec.isTable(arcMap, target.length, 0, baseTarget.length);
  //@   ensures \result <==> \old((\forall int v; 0 <= v && v < nodeMap.length;
  //@       Spec.hasNoTwoLifts(target, arcMap, v) && Spec.hasAllLifts(target, baseTarget, arcMap, v, nodeMap[v])));
  //@   assignable \nothing;
  static boolean areUnique(
      int[] target, int[] baseTarget, int[] nodeMap, int[] arcMap, Groups into, Groups baseInto, int fibres) {
    long[] stamp = new long[baseTarget.length];
    //@ loop_invariant 0 <= v && v <= nodeMap.length;
    //@ loop_invariant (\forall int e; 0 <= e && e < stamp.length; stamp[e] <= v);
    //@ loop_invariant \old((\forall int u; 0 <= u && u < v;
    //@     Spec.hasNoTwoLifts(target, arcMap, u) && Spec.hasAllLifts(target, baseTarget, arcMap, u, nodeMap[u])));
    //+KEY@ assignable stamp[*];
    //-KEY@ loop_writes v, stamp[*];
    //@ decreases nodeMap.length - v;
    for (int v = 0; v < nodeMap.length; v++) {
      if (!stampImages(target, arcMap, into, nodeMap.length, v, stamp)
          || !areStamped(baseTarget, baseInto, fibres, nodeMap[v], v + 1, stamp)) {
        return false;
      }
    }
    return true;
  }

  /** Stamps v + 1 on the images of the arcs into v, and tells whether they all differ. */
  //@ private normal_behavior
  //@   requires Spec.isGrouping(into, target, nodes) && 0 <= v && v < nodes;
  //@   requires stamp != null && Spec.isTable(arcMap, target.length, 0, stamp.length);
  //@   requires (\forall int e; 0 <= e && e < stamp.length; stamp[e] <= v);
  //@   ensures \result <==> \old(Spec.hasNoTwoLifts(target, arcMap, v));
  //@   ensures (\forall int e; 0 <= e && e < stamp.length; stamp[e] <= v + 1);
  //@   ensures \result ==> (\forall int e; 0 <= e && e < stamp.length;
  //@       stamp[e] == v + 1 <==> \old(Spec.hasLiftAfter(target, arcMap, v, e, -1)));
  //@   assignable stamp[*];
  private static boolean stampImages(int[] target, int[] arcMap, Groups into, int nodes, int v, long[] stamp) {
    //@ loop_invariant -1 <= a && a < target.length && (a >= 0 ==> target[a] == v);
    //@ loop_invariant (\forall int e; 0 <= e && e < stamp.length; stamp[e] <= v + 1);
    //@ loop_invariant (\forall int e; 0 <= e && e < stamp.length;
    //@     stamp[e] == v + 1 <==> \old(Spec.hasLiftAfter(target, arcMap, v, e, a)));
    //@ loop_invariant (\forall int c; a < c && c < target.length && target[c] == v;
    //@     !\old(Spec.hasLiftAfter(target, arcMap, v, arcMap[c], c)));
    //+KEY@ assignable stamp[*];
    //-KEY@ loop_writes a, stamp[*];
    //@ decreases a + 1;
    for (int a = into.last[v]; a >= 0; a = into.previous[a]) {
      //-KEY@ assert (\forall int e; \old(Spec.hasLiftAfter(target, arcMap, v, e, into.previous[a])
      //-KEY@     <==> Spec.hasLiftAfter(target, arcMap, v, e, a) || arcMap[a] == e));
      if (stamp[arcMap[a]] == v + 1) {
        return false;
      }
      stamp[arcMap[a]] = v + 1L;
    }
    return true;
  }

  /** Tells whether every arc into base node i bears the mark. */
  //@ private normal_behavior
  //@   requires Spec.isGrouping(into, target, nodes) && 0 <= i && i < nodes;
  //@   requires stamp != null && stamp.length == target.length;
  //@   ensures \result <==> (\forall int e; 0 <= e && e < target.length && target[e] == i; stamp[e] == mark);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean areStamped(int[] target, Groups into, int nodes, int i, int mark, long[] stamp) {
    //@ loop_invariant -1 <= a && a < target.length && (a >= 0 ==> target[a] == i);
    //@ loop_invariant (\forall int e; a < e && e < target.length && target[e] == i; stamp[e] == mark);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases a + 1;
    for (int a = into.last[i]; a >= 0; a = into.previous[a]) {
      if (stamp[a] != mark) {
        return false;
      }
    }
    return true;
  }
}
