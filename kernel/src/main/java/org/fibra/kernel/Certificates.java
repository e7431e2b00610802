package org.fibra.kernel;

/** Reads the frequencies of a network's inputs off its base, once the whole certificate is checked. */
public final /*@ nullable_by_default @*/ class Certificates {
  private Certificates() {}

  /**
   * Returns, for each value from 0 to {@code values - 1}, the sum of z over the fibres that hold it. Its frequency in
   * {@code g} is that over the sum of all z. Returns null unless the maps are a fibration that keeps outdegrees, z and
   * the distances pass {@link Ratios}, and every value is in that range. O(n + m + values).
   */
  // openjml: opaque isFibration keepsOutdegrees isRooted isCoprime isBalancedAt weightOf
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(Spec.isCertificate(g, base, nodeMap, arcMap, outdegree, z, distance)
  //@       && Spec.isTable(base.value, base.value.length, 0, values));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == values;
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < values;
  //@       \result[x] == \old(Spec.weightOf(base.value, z, x, z.length)));
  //@   assignable \nothing;
  public static long[] frequencies(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] outdegree, int[] z, int[] distance, int values) {
    if (!Ratios.check(base, outdegree, z) || !Ratios.checkRoot(base, distance)
        || !Fibrations.checkOutdegrees(g, nodeMap, outdegree)
        || !Ranges.isTable(base.value, base.value.length, 0, values) || !Fibrations.check(g, base, nodeMap, arcMap)) {
      return null;
    }
    //@ assert base.value[0] < values;
    return tally(base.value, z, values);
  }

  //@ private normal_behavior
  //@   requires 0 <= values && z != null && Spec.isTable(z, z.length, 1, Integer.MAX_VALUE);
  //@   requires Spec.isTable(value, z.length, 0, values);
  //@   ensures \fresh(\result) && \result.length == values;
  //@   ensures (\forall int x; 0 <= x && x < values; \result[x] == \old(Spec.weightOf(value, z, x, z.length)));
  //@   assignable \nothing;
  private static long[] tally(int[] value, int[] z, int values) {
    long[] weight = new long[values];
    //@ loop_invariant 0 <= i && i <= z.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < values; 0 <= weight[x] && weight[x] <= i * 2147483647L
    //@     && weight[x] == \old(Spec.weightOf(value, z, x, i)));
    //+KEY@ assignable weight[*];
    //-KEY@ loop_writes i, weight[*];
    //@ decreases z.length - i;
    for (int i = 0; i < z.length; i++) {
      weight[value[i]] = weight[value[i]] + z[i];
    }
    return weight;
  }
}
