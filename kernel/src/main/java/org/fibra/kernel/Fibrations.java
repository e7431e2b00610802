package org.fibra.kernel;

/** Decides whether two maps form a fibration (section 3 of the paper). */
public final /*@ nullable_by_default @*/ class Fibrations {
  private Fibrations() {}

  /**
   * Tells whether the maps are a surjective morphism from {@code g} to {@code base} that keeps values and colours and
   * lifts each arc uniquely. O(n + m).
   */
  //@ public normal_behavior
  //@   ensures \result <==> \old(Spec.isFibration(g, base, nodeMap, arcMap));
  //@   assignable \nothing;
  public static boolean check(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    if (!isMorphism(g, base, nodeMap, arcMap) || !Ranges.isOnto(nodeMap, base.value.length)) {
      return false;
    }
    return liftsUniquely(g, base, nodeMap, arcMap);
  }

  /** Tells whether each node v of {@code g} has the outdegree {@code outdegree[nodeMap[v]]}. O(n + m). */
  //@ public normal_behavior
  //@   ensures \result <==> Spec.keepsOutdegrees(g, nodeMap, outdegree);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static boolean checkOutdegrees(Graph g, int[] nodeMap, int[] outdegree) {
    if (!Graph.check(g) || outdegree == null || !Ranges.isTable(nodeMap, g.value.length, 0, outdegree.length)) {
      return false;
    }
    //@ loop_invariant 0 <= v && v <= nodeMap.length;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; outdegree[nodeMap[u]] == Spec.outdegree(g, u));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases nodeMap.length - v;
    for (int v = 0; v < nodeMap.length; v++) {
      //-KEY@ assert Spec.ownsArcs(g, v) && Spec.outdegree(g, v) == g.first[v + 1] - g.first[v];
      if (outdegree[nodeMap[v]] != g.first[v + 1] - g.first[v]) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   ensures \result <==> Spec.isMorphism(g, base, nodeMap, arcMap);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isMorphism(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    if (!Graph.check(g) || !Graph.check(base) || !Ranges.isTable(nodeMap, g.value.length, 0, base.value.length)
        || !Ranges.isTable(arcMap, g.source.length, 0, base.source.length)) {
      return false;
    }
    //-KEY@ assert (\forall int a; 0 <= a && a < g.source.length;
    //-KEY@     Spec.isListed(g, a) ==> 0 <= g.source[a] && g.source[a] < g.value.length);
    return commutes(g.source, base.source, arcMap, nodeMap) && commutes(g.target, base.target, arcMap, nodeMap)
        && keeps(g.value, base.value, nodeMap) && keeps(g.colour, base.colour, arcMap);
  }

  //@ private normal_behavior
  //@   requires end != null && baseEnd != null && nodeMap != null;
  //@   requires Spec.isTable(arcMap, end.length, 0, baseEnd.length);
  //@   requires Spec.isTable(end, end.length, 0, nodeMap.length);
  //@   ensures \result <==> Spec.commutes(end, baseEnd, arcMap, nodeMap);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean commutes(int[] end, int[] baseEnd, int[] arcMap, int[] nodeMap) {
    //@ loop_invariant 0 <= a && a <= end.length;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; baseEnd[arcMap[c]] == nodeMap[end[c]]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases end.length - a;
    for (int a = 0; a < end.length; a++) {
      if (baseEnd[arcMap[a]] != nodeMap[end[a]]) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires label != null && baseLabel != null && Spec.isTable(map, label.length, 0, baseLabel.length);
  //@   ensures \result <==> Spec.isLift(label, baseLabel, map);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean keeps(int[] label, int[] baseLabel, int[] map) {
    //@ loop_invariant 0 <= i && i <= label.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; label[k] == baseLabel[map[k]]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases label.length - i;
    for (int i = 0; i < label.length; i++) {
      if (label[i] != baseLabel[map[i]]) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires Spec.isMorphism(g, base, nodeMap, arcMap);
  //@   ensures \result <==> \old(Spec.liftsUniquely(g, base, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean liftsUniquely(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    return Slots.areFilled(g.target, base.target, nodeMap, arcMap, base.value.length)
        || liftsNodeByNode(g, base, nodeMap, arcMap);
  }

  //@ private normal_behavior
  //@   requires Spec.isMorphism(g, base, nodeMap, arcMap);
  //@   ensures \result <==> \old(Spec.liftsUniquely(g, base, nodeMap, arcMap));
  //@   assignable \nothing;
  private static boolean liftsNodeByNode(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    Groups into = new Groups(g.target, g.value.length);
    Groups baseInto = new Groups(base.target, base.value.length);
    return Lifts.areUnique(g.target, base.target, nodeMap, arcMap, into, baseInto, base.value.length);
  }
}
