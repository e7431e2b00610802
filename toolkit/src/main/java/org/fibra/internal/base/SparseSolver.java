package org.fibra.internal.base;

import org.fibra.kernel.Graph;

/**
 * Finds a candidate for z on a large sparse base. Iteration is fast where the base is well
 * connected, and elimination where it is path-like; a base may have parts of both kinds. So the two
 * take turns: elimination removes the fibres that are cheap to remove, iteration tries what is
 * left, and the meaning of cheap grows.
 */
final class SparseSolver {
  private static final int FIRST_ITERATIONS = 40;
  private static final long FIRST_COST = 16;
  private static final long LAST_COST = 1L << 24;
  private static final int COST_GROWTH = 16;
  private static final long FIRST_WORK = 50_000_000;
  private static final int WORK_GROWTH = 2;

  private SparseSolver() {}

  /** Returns a candidate, for the kernel to check, or null. The base is strongly connected. */
  static int[] solve(Graph base, int[] outdegree) {
    long[] z = Iteration.solve(Equations.of(base, outdegree), FIRST_ITERATIONS);
    if (z != null) {
      return Residues.integers(z);
    }
    SparseElimination elimination = new SparseElimination(base, outdegree);
    long work = FIRST_WORK;
    for (long cost = FIRST_COST; cost <= LAST_COST; cost *= COST_GROWTH) {
      elimination.eliminateUpTo(cost);
      Equations core = elimination.core();
      z = Iteration.solve(core, (int) Math.min(core.size, work / core.terms()) + FIRST_ITERATIONS);
      if (z != null || core.size == 1) {
        return z == null ? null : Residues.integers(elimination.extend(z));
      }
      work *= WORK_GROWTH;
    }
    return null;
  }
}
