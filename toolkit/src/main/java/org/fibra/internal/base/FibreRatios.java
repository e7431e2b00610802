package org.fibra.internal.base;

import java.util.Arrays;
import org.fibra.kernel.Ascent;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Ratios;
import org.fibra.kernel.Solver;

/**
 * The positive vector z with coprime entries and M z = 0 (section 4.2 of the paper), found from a
 * base and its outdegrees alone. Every answer has passed {@link Ratios#check}.
 */
public final class FibreRatios {
  /** Up to this many fibres, the kernel's dense solver is tried first. */
  private static final int SMALL = 256;

  private FibreRatios() {}

  /**
   * Returns z, or null if the base is not strongly connected, has no positive solution with entries
   * below 2^30, or is beyond the work that the sparse solver allows itself.
   */
  public static int[] solve(Graph base, int[] outdegree) {
    return isStronglyConnected(base) ? solveConnected(base, outdegree) : null;
  }

  /** Tells whether each node of a base has a path to each other. O(n + m). */
  public static boolean isStronglyConnected(Graph base) {
    return Distances.distancesToRoot(base) != null;
  }

  /** As {@link #solve}, for a base that is known to be strongly connected. */
  static int[] solveConnected(Graph base, int[] outdegree) {
    int[] z = null;
    if (outdegree.length <= SMALL) {
      z = confirmed(base, outdegree, Solver.solve(base, outdegree));
    }
    if (z == null) {
      int[] ones = new int[outdegree.length];
      Arrays.fill(ones, 1);
      z = confirmed(base, outdegree, ones);
    }
    if (z == null) {
      z = confirmed(base, outdegree, alongTree(base));
    }
    return z != null ? z : confirmed(base, outdegree, SparseSolver.solve(base, outdegree));
  }

  /**
   * Returns z for the base of a symmetric network, by equation (4) along a spanning tree, or null
   * if that gives no solution. In such a network, a node's outdegree is its indegree.
   */
  public static int[] balance(Graph base) {
    int[] indegree = new int[base.value.length];
    for (int v : base.target) {
      indegree[v]++;
    }
    return confirmed(base, indegree, alongTree(base));
  }

  /**
   * Returns z by the kernel's solver that always answers, for the strongly connected base of a
   * network with so many nodes. The fibres' sizes solve M z = 0, so no entry of z is above that
   * number.
   */
  static int[] ascend(Graph base, int[] outdegree, int nodes) {
    int[] z = confirmed(base, outdegree, Ascent.solve(base, outdegree, nodes + 1));
    if (z == null) {
      throw new IllegalStateException("the kernel found no ratios for the base of a network");
    }
    return z;
  }

  private static int[] confirmed(Graph base, int[] outdegree, int[] z) {
    return z != null && Ratios.check(base, outdegree, z) ? z : null;
  }

  /** Spreads d(i,j) z(j) = d(j,i) z(i) from node 0; null at an arc that has no opposite. */
  private static int[] alongTree(Graph base) {
    int k = base.value.length;
    long[] z = new long[k];
    int[] queue = new int[k];
    int[] parent = new int[k];
    int[] down = new int[k];
    down[0] = 1;
    z[0] = 1;
    int size = 1;
    for (int head = 0; head < size; head++) {
      int j = queue[head];
      int up = 0;
      for (int a = base.first[j]; a < base.first[j + 1]; a++) {
        int next = base.target[a];
        if (down[next] == 0) {
          parent[next] = j;
          queue[size++] = next;
        }
        down[next] += parent[next] == j ? 1 : 0;
        up += next == parent[j] ? 1 : 0;
      }
      if (head > 0) {
        if (up == 0) {
          return null;
        }
        z[j] = Residues.multiply(Residues.multiply(z[parent[j]], up), Residues.inverse(down[j]));
      }
    }
    return size == k ? Residues.integers(z) : null;
  }
}
