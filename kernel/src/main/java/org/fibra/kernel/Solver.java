package org.fibra.kernel;

/**
 * Solves M z = 0 from the base and its outdegrees alone (section 4.2 of the paper). Elimination over the integers
 * overflows although z is small, so it runs modulo two primes, and the ratios are rebuilt from their residues. The
 * contract covers what is returned. That an answer comes, for entries up to 2^30, is tested and not proved.
 */
public final /*@ nullable_by_default @*/ class Solver {
  private Solver() {}

  /**
   * Returns the positive z with coprime entries and M z = 0, or null. It refuses a base of over 4,096 nodes. Cubic in
   * the number of nodes.
   */
  //@ public normal_behavior
  //@   ensures \result != null ==> \fresh(\result) && Spec.areRatios(base, outdegree, \result);
  //@   assignable \nothing;
  public static int[] solve(Graph base, int[] outdegree) {
    if (!Graph.check(base) || base.value.length > Elimination.MAX_FIBRES
        || !Ranges.isTable(outdegree, base.value.length, 0, Integer.MAX_VALUE)) {
      return null;
    }
    int[] z = guess(base, outdegree, 2147483629, 2147483647);
    if (Ratios.check(base, outdegree, z)) {
      return z;
    }
    z = guess(base, outdegree, 2147483579, 2147483587);
    return Ratios.check(base, outdegree, z) ? z : null;
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(base) && base.value.length <= Elimination.MAX_FIBRES && 2 <= p && p <= q;
  //@   requires Spec.isTable(outdegree, base.value.length, 0, Integer.MAX_VALUE);
  //@   ensures \fresh(\result);
  //@   assignable \nothing;
  private static int[] guess(Graph base, int[] outdegree, int p, int q) {
    long[] x = Elimination.solve(base, outdegree, p);
    long[] y = Elimination.solve(base, outdegree, q);
    return scale(x, commonDenominator(x, y, p, q), p);
  }

  //@ private normal_behavior
  //@   requires x != null && Spec.areResidues(x, x.length, p) && Spec.areResidues(y, x.length, q) && 2 <= p && p <= q;
  //@   ensures 0 <= \result && \result < p;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static long commonDenominator(long[] x, long[] y, int p, int q) {
    long inverse = Modular.invert(p % q, q);
    long common = 1;
    //@ loop_invariant 0 <= i && i <= x.length && 0 <= common && common < p;
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i, common;
    //@ decreases x.length - i;
    for (int i = 0; i < x.length; i++) {
      long first = Modular.addProduct(0, x[i], common, p);
      long second = Modular.addProduct(0, y[i], common, q);
      common = Modular.addProduct(0, common, Modular.denominator(first, second, p, q, inverse), p);
    }
    return common;
  }

  //@ private normal_behavior
  //@   requires x != null && Spec.areResidues(x, x.length, p) && 0 <= factor && factor < p;
  //@   ensures \fresh(\result) && \result.length == x.length;
  //@   ensures (\forall int j; 0 <= j && j < x.length; \result[j] == x[j] * factor % p);
  //@   assignable \nothing;
  private static int[] scale(long[] x, long factor, int p) {
    int[] z = new int[x.length];
    //@ loop_invariant 0 <= i && i <= x.length;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; z[j] == x[j] * factor % p);
    //+KEY@ assignable z[*];
    //-KEY@ loop_writes i, z[*];
    //@ decreases x.length - i;
    for (int i = 0; i < x.length; i++) {
      z[i] = (int) Modular.addProduct(0, x[i], factor, p);
    }
    return z;
  }
}
