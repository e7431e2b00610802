package org.fibra.kernel;

/** Copies a valuation or a global state of the base fibrewise (section 3.1 of the paper). */
public final /*@ nullable_by_default @*/ class Lifting {
  private Lifting() {}

  /** Returns the lifted valuation, or null unless {@code nodeMap} points into {@code values}. */
  //@ public normal_behavior
  //@   ensures \result != null <==> nodeMap != null && values != null
  //@       && \old(Spec.isTable(nodeMap, nodeMap.length, 0, values.length));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == nodeMap.length;
  //@   ensures \result != null ==> Spec.isLift(\result, values, nodeMap);
  //@   assignable \nothing;
  public static int[] valuation(int[] nodeMap, int[] values) {
    if (nodeMap == null || values == null || !Ranges.isTable(nodeMap, nodeMap.length, 0, values.length)) {
      return null;
    }
    int[] lifted = new int[nodeMap.length];
    //@ loop_invariant 0 <= v && v <= nodeMap.length;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; lifted[u] == values[nodeMap[u]]);
    //+KEY@ assignable lifted[*];
    //-KEY@ loop_writes v, lifted[*];
    //@ decreases nodeMap.length - v;
    for (int v = 0; v < nodeMap.length; v++) {
      lifted[v] = values[nodeMap[v]];
    }
    return lifted;
  }

  /** Returns the lifted global state, or null unless {@code nodeMap} points into {@code states}. */
  //@ public normal_behavior
  //@   ensures \result != null <==> nodeMap != null && states != null
  //@       && \old(Spec.isTable(nodeMap, nodeMap.length, 0, states.length));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == nodeMap.length;
  //@   ensures \result != null ==> (\forall int u; 0 <= u && u < nodeMap.length; \result[u] == states[nodeMap[u]]);
  //@   assignable \nothing;
  public static Object[] states(int[] nodeMap, Object[] states) {
    if (nodeMap == null || states == null || !Ranges.isTable(nodeMap, nodeMap.length, 0, states.length)) {
      return null;
    }
    Object[] lifted = new Object[nodeMap.length];
    //@ loop_invariant 0 <= v && v <= nodeMap.length;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; lifted[u] == states[nodeMap[u]]);
    //+KEY@ assignable lifted[*];
    //-KEY@ loop_writes v, lifted[*];
    //@ decreases nodeMap.length - v;
    for (int v = 0; v < nodeMap.length; v++) {
      lifted[v] = states[nodeMap[v]];
    }
    return lifted;
  }
}
