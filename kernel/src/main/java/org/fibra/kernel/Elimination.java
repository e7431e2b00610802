package org.fibra.kernel;

/**
 * Gaussian elimination of M modulo a prime, on a flat k by k matrix. It needs no pivoting, as no proper principal
 * minor of M is zero on a strongly connected base. The prime may divide one; the result then fails its check.
 */
final /*@ nullable_by_default @*/ class Elimination {
  /** The largest base whose dense matrix we allocate. */
  static final int MAX_FIBRES = 4096;

  private Elimination() {}

  /** Returns a candidate for z divided by its last entry, modulo p. */
  //@ normal_behavior
  //@   requires Spec.isGraph(base) && base.value.length <= MAX_FIBRES && 2 <= p;
  //@   requires Spec.isTable(outdegree, base.value.length, 0, Integer.MAX_VALUE);
  //@   ensures \fresh(\result) && Spec.areResidues(\result, base.value.length, p);
  //@   assignable \nothing;
  static long[] solve(Graph base, int[] outdegree, int p) {
    int k = base.value.length;
    long[] matrix = new long[k * k];
    //-KEY@ assert (\forall int a; 0 <= a && a < base.source.length;
    //-KEY@     \old(Spec.isListed(base, a)) ==> 0 <= base.source[a] && base.source[a] < k);
    fill(matrix, k, base.source, base.target, outdegree, p);
    //@ loop_invariant 0 <= i && i <= k && Spec.areResidues(matrix, k * k, p);
    //+KEY@ assignable matrix[*];
    //-KEY@ loop_writes i, matrix[*];
    //@ decreases k - i;
    for (int i = 0; i < k; i++) {
      clearBelow(matrix, k, i, p);
    }
    return substitute(matrix, k, p);
  }

  //@ private normal_behavior
  //@   requires 0 <= i && i < k && k <= MAX_FIBRES;
  //@   ensures \result == i * k && 0 <= \result && \result + k <= k * k;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int row(int i, int k) {
    return i * k;
  }

  /** Writes M into a matrix of zeros. */
  //@ private normal_behavior
  //@   requires k <= MAX_FIBRES && 2 <= p && Spec.areResidues(matrix, k * k, p);
  //@   requires Spec.isTable(outdegree, k, 0, Integer.MAX_VALUE);
  //@   requires source != null && Spec.isTable(source, source.length, 0, k);
  //@   requires Spec.isTable(target, source.length, 0, k);
  //@   ensures Spec.areResidues(matrix, k * k, p);
  //@   assignable matrix[*];
  private static void fill(long[] matrix, int k, int[] source, int[] target, int[] outdegree, int p) {
    //@ loop_invariant 0 <= i && i <= k && Spec.areResidues(matrix, k * k, p);
    //+KEY@ assignable matrix[*];
    //-KEY@ loop_writes i, matrix[*];
    //@ decreases k - i;
    for (int i = 0; i < k; i++) {
      int cell = row(i, k) + i;
      matrix[cell] = Modular.negate(outdegree[i] % p, p);
    }
    //@ loop_invariant 0 <= a && a <= source.length && Spec.areResidues(matrix, k * k, p);
    //+KEY@ assignable matrix[*];
    //-KEY@ loop_writes a, matrix[*];
    //@ decreases source.length - a;
    for (int a = 0; a < source.length; a++) {
      int cell = row(source[a], k) + target[a];
      matrix[cell] = Modular.addProduct(matrix[cell], 1, 1, p);
    }
  }

  /** Clears column i below the pivot, and leaves minus the pivot's inverse in its place. */
  //@ private normal_behavior
  //@   requires 0 <= i && i < k && k <= MAX_FIBRES && 2 <= p && Spec.areResidues(matrix, k * k, p);
  //@   ensures Spec.areResidues(matrix, k * k, p);
  //@   assignable matrix[*];
  private static void clearBelow(long[] matrix, int k, int i, int p) {
    int pivot = row(i, k) + i;
    long scale = Modular.negate(Modular.invert(matrix[pivot], p), p);
    //@ loop_invariant i < j && j <= k && Spec.areResidues(matrix, k * k, p);
    //+KEY@ assignable matrix[*];
    //-KEY@ loop_writes j, matrix[*];
    //@ decreases k - j;
    for (int j = i + 1; j < k; j++) {
      int cell = row(j, k) + i;
      if (matrix[cell] != 0) {
        addMultiple(matrix, cell, pivot, k - i, Modular.addProduct(0, matrix[cell], scale, p), p);
      }
    }
    matrix[pivot] = scale;
  }

  //@ private normal_behavior
  //@   requires matrix != null && Spec.areResidues(matrix, matrix.length, p) && 0 <= factor && factor < p;
  //@   requires 0 <= count && 0 <= from && from + count <= matrix.length && 0 <= to && to + count <= matrix.length;
  //@   ensures Spec.areResidues(matrix, matrix.length, p);
  //@   assignable matrix[*];
  private static void addMultiple(long[] matrix, int to, int from, int count, long factor, int p) {
    //@ loop_invariant 0 <= j && j <= count && Spec.areResidues(matrix, matrix.length, p);
    //+KEY@ assignable matrix[*];
    //-KEY@ loop_writes j, matrix[*];
    //@ decreases count - j;
    for (int j = 0; j < count; j++) {
      matrix[to + j] = Modular.addProduct(matrix[to + j], factor, matrix[from + j], p);
    }
  }

  //@ private normal_behavior
  //@   requires 0 < k && k <= MAX_FIBRES && 2 <= p && Spec.areResidues(matrix, k * k, p);
  //@   ensures \fresh(\result) && Spec.areResidues(\result, k, p);
  //@   assignable \nothing;
  private static long[] substitute(long[] matrix, int k, int p) {
    long[] x = new long[k];
    x[k - 1] = 1;
    //@ loop_invariant -1 <= i && i < k - 1 && Spec.areResidues(x, k, p);
    //+KEY@ assignable x[*];
    //-KEY@ loop_writes i, x[*];
    //@ decreases i + 1;
    for (int i = k - 2; i >= 0; i--) {
      x[i] = solveRow(matrix, x, i, p);
    }
    return x;
  }

  //@ private normal_behavior
  //@   requires x != null && 0 <= i && i < x.length && x.length <= MAX_FIBRES && 2 <= p;
  //@   requires Spec.areResidues(x, x.length, p) && Spec.areResidues(matrix, x.length * x.length, p);
  //@   ensures 0 <= \result && \result < p;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static long solveRow(long[] matrix, long[] x, int i, int p) {
    int start = row(i, x.length);
    long sum = 0;
    //@ loop_invariant i < j && j <= x.length && 0 <= sum && sum < p;
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes j, sum;
    //@ decreases x.length - j;
    for (int j = i + 1; j < x.length; j++) {
      sum = Modular.addProduct(sum, matrix[start + j], x[j], p);
    }
    return Modular.addProduct(0, sum, matrix[start + i], p);
  }
}
