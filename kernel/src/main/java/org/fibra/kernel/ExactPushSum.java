package org.fibra.kernel;

import java.math.BigInteger;

/**
 * The exact Push-Sum update (section 5.1 of the paper). An agent holds y and z as numerators over a scale of its own.
 * In each round it picks a new scale that all its senders' shares fit, and adds them up.
 */
public final /*@ nullable_by_default @*/ class ExactPushSum {
  private ExactPushSum() {}

  /**
   * Adds one sender's share, {@code mass / (scale * outdegree)}, to {@code held / newScale}, and returns the new
   * numerator. Returns null unless both scales and the outdegree are positive and {@code scale * outdegree} divides
   * {@code newScale}.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> held != null && Spec.canAbsorb(mass, scale, outdegree, newScale);
  //@   ensures \result != null ==>
  //@       Spec.num(\result) == Spec.num(held) + Spec.num(mass) * Spec.factor(scale, outdegree, newScale);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static BigInteger absorb(
      BigInteger held, BigInteger mass, BigInteger scale, int outdegree, BigInteger newScale) {
    if (held == null || mass == null || scale == null || newScale == null) {
      return null;
    }
    if (scale.signum() <= 0 || outdegree <= 0 || newScale.signum() <= 0) {
      return null;
    }
    BigInteger parts = scale.multiply(BigInteger.valueOf(outdegree));
    BigInteger factor = newScale.divide(parts);
    //-KEY@ assert Spec.num(parts) == Spec.num(scale) * outdegree;
    //-KEY@ assert Spec.num(factor) == Spec.factor(scale, outdegree, newScale);
    //-KEY@ assert Spec.num(factor) * Spec.num(parts) == Spec.num(factor) * (Spec.num(scale) * outdegree);
    if (factor.multiply(parts).compareTo(newScale) != 0) {
      return null;
    }
    return held.add(mass.multiply(factor));
  }

  /**
   * Returns the numerators over {@code newScale} after one round on {@code g}, in which {@link #absorb} runs along
   * every arc. Returns null if it refuses one, or if an array does not have one entry a node.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(Spec.canAbsorbAll(g, mass, scale, newScale));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == mass.length;
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < mass.length; \result[x] != null
  //@       && Spec.num(\result[x]) == \old(Spec.absorbed(g, mass, scale, newScale, x, g.source.length)));
  //@   assignable \nothing;
  public static BigInteger[] round(Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale) {
    if (!Graph.check(g) || mass == null || scale == null || newScale == null) {
      return null;
    }
    int nodes = g.value.length;
    if (mass.length != nodes || scale.length != nodes || newScale.length != nodes) {
      return null;
    }
    return absorbAll(g, mass, scale, newScale);
  }

  // openjml: opaque factor
  //@ private normal_behavior
  //@   requires Spec.isGraph(g) && mass != null && scale != null && newScale != null;
  //@   requires mass.length == g.value.length && scale.length == mass.length && newScale.length == mass.length;
  //@   ensures \result != null <==>
  //@       \old((\forall int c; 0 <= c && c < g.source.length; Spec.canAbsorbAlong(g, mass, scale, newScale, c)));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == mass.length;
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < mass.length; \result[x] != null
  //@       && Spec.num(\result[x]) == \old(Spec.absorbed(g, mass, scale, newScale, x, g.source.length)));
  //@   assignable \nothing;
  private static BigInteger[] absorbAll(Graph g, BigInteger[] mass, BigInteger[] scale, BigInteger[] newScale) {
    int[] first = g.first;
    int[] source = g.source;
    int[] target = g.target;
    BigInteger[] next = zeros(mass.length);
    //@ loop_invariant 0 <= a && a <= source.length;
    //@ loop_invariant \old((\forall int c; 0 <= c && c < a; Spec.canAbsorbAlong(g, mass, scale, newScale, c)));
    //@ loop_invariant (\forall int x; 0 <= x && x < next.length; next[x] != null
    //@     && Spec.num(next[x]) == \old(Spec.absorbed(g, mass, scale, newScale, x, a)));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes a, next[*];
    //@ decreases source.length - a;
    for (int a = 0; a < source.length; a++) {
      //-KEY@ assert \old(Spec.isListed(g, a));
      int from = source[a];
      int to = target[a];
      //-KEY@ assert \old(Spec.ownsArcs(g, from));
      //-KEY@ assert first[from + 1] - first[from] == \old(Spec.outdegree(g, from));
      BigInteger held = absorb(next[to], mass[from], scale[from], first[from + 1] - first[from], newScale[to]);
      //-KEY@ assert held != null <==> \old(Spec.canAbsorbAlong(g, mass, scale, newScale, a));
      if (held == null) {
        return null;
      }
      next[to] = held;
    }
    return next;
  }

  //@ private normal_behavior
  //@   requires 0 <= nodes;
  //@   ensures \fresh(\result) && \result.length == nodes && \typeof(\result) == \type(BigInteger[]);
  //-KEY@ ensures \elemtype(\typeof(\result)) == \type(BigInteger);
  //@   ensures (\forall int x; 0 <= x && x < nodes; \result[x] != null && Spec.num(\result[x]) == 0);
  //@   assignable \nothing;
  private static BigInteger[] zeros(int nodes) {
    BigInteger[] zeros = new BigInteger[nodes];
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant (\forall int x; 0 <= x && x < v; zeros[x] != null && Spec.num(zeros[x]) == 0);
    //+KEY@ assignable zeros[*];
    //-KEY@ loop_writes v, zeros[*];
    //@ decreases nodes - v;
    for (int v = 0; v < nodes; v++) {
      zeros[v] = BigInteger.valueOf(0);
    }
    return zeros;
  }
}
