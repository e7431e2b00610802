package org.fibra.internal.base;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.fibra.kernel.Graph;

/**
 * Sparse Gaussian elimination on M z = 0, cheapest fibre first (Markowitz's rule). It is exact
 * modulo a prime, and carries doubles along so that what remains can be handed to iteration.
 */
final class SparseElimination {
  /** The terms that elimination may add, and the products it may form, before it stops. */
  private static final long MOST_FILL = 12_000_000;

  private static final long MOST_WORK = 4_000_000_000L;

  /** An eliminated fibre, as a combination of fibres that outlived it. */
  private record Pivot(int fibre, int[] columns, long[] coefficients) {}

  private final SparseRow[] rows;
  private final long[] exactDiagonal;
  private final double[] roughDiagonal;
  private final boolean[] eliminated;

  /** By fibre: the rows that ever had a term for it, and how many those are. */
  private final int[][] users;

  private final int[] listed;

  /** By fibre: the live terms in its row, and in its column. */
  private final int[] inRow;

  private final int[] inColumn;
  private final Pivot[] pivots;
  private int done;
  private long fill;
  private long work;

  SparseElimination(Graph base, int[] outdegree) {
    int k = outdegree.length;
    rows = new SparseRow[k];
    exactDiagonal = Arrays.stream(outdegree).asLongStream().toArray();
    roughDiagonal = Arrays.stream(outdegree).asDoubleStream().toArray();
    eliminated = new boolean[k];
    users = new int[k][2];
    listed = new int[k];
    inRow = new int[k];
    inColumn = new int[k];
    pivots = new Pivot[k];
    for (int i = 0; i < k; i++) {
      rows[i] = new SparseRow(Math.min(k, base.first[i + 1] - base.first[i]));
      for (int a = base.first[i]; a < base.first[i + 1]; a++) {
        add(i, base.target[a], 1, 1);
      }
    }
    fill = 0;
  }

  private void add(int i, int j, long residue, double estimate) {
    if (i == j) {
      exactDiagonal[i] = Residues.subtract(exactDiagonal[i], residue);
      roughDiagonal[i] -= estimate;
    } else if (rows[i].add(j, residue, estimate)) {
      if (listed[j] == users[j].length) {
        users[j] = Arrays.copyOf(users[j], 2 * listed[j]);
      }
      users[j][listed[j]++] = i;
      inRow[i]++;
      inColumn[j]++;
      fill++;
    }
  }

  private long cost(int fibre) {
    return (long) inRow[fibre] * inColumn[fibre];
  }

  /** Eliminates fibres, but never the last, while one takes at most so many products. */
  void eliminateUpTo(long limit) {
    PriorityQueue<Long> queue = new PriorityQueue<>();
    long[] queued = new long[rows.length];
    Arrays.fill(queued, limit + 1);
    for (int i = 0; i < rows.length; i++) {
      offer(queue, queued, i);
    }
    while (!queue.isEmpty() && done < rows.length - 1 && fill < MOST_FILL && work < MOST_WORK) {
      long entry = queue.remove();
      int v = (int) entry;
      if (eliminated[v] || queued[v] != entry >>> Integer.SIZE) {
        continue;
      }
      if (cost(v) > queued[v]) {
        queued[v] = limit + 1;
        offer(queue, queued, v);
        continue;
      }
      for (int j : eliminate(v).columns()) {
        offer(queue, queued, j);
      }
      for (int u = 0; u < listed[v]; u++) {
        offer(queue, queued, users[v][u]);
      }
      users[v] = null;
    }
  }

  /** Queues a fibre if it has become cheaper; one that has become dearer is seen when it is due. */
  private void offer(PriorityQueue<Long> queue, long[] queued, int fibre) {
    if (!eliminated[fibre] && cost(fibre) < queued[fibre]) {
      queued[fibre] = cost(fibre);
      queue.add(cost(fibre) << Integer.SIZE | fibre);
    }
  }

  private Pivot eliminate(int v) {
    work += cost(v);
    SparseRow row = rows[v];
    int[] columns = new int[inRow[v]];
    long[] exact = new long[columns.length];
    double[] rough = new double[columns.length];
    long inverse = Residues.inverse(exactDiagonal[v]);
    for (int slot = 0, t = 0; t < columns.length; slot++) {
      if (row.isLive(slot, eliminated)) {
        columns[t] = row.column[slot];
        inColumn[columns[t]]--;
        exact[t] = Residues.multiply(row.exact[slot], inverse);
        rough[t++] = row.rough[slot] / roughDiagonal[v];
      }
    }
    rows[v] = null;
    eliminated[v] = true;
    for (int u = 0; u < listed[v]; u++) {
      int i = users[v][u];
      if (!eliminated[i]) {
        int slot = rows[i].slot(v);
        long residue = rows[i].exact[slot];
        double estimate = rows[i].rough[slot];
        rows[i].reserve(columns.length, --inRow[i], eliminated);
        for (int t = 0; t < columns.length; t++) {
          add(i, columns[t], Residues.multiply(residue, exact[t]), estimate * rough[t]);
        }
      }
    }
    pivots[done] = new Pivot(v, columns, exact);
    return pivots[done++];
  }

  /** Returns the equations on the fibres that are left. */
  Equations core() {
    int root = 0;
    int terms = 0;
    for (int i = 0; i < rows.length; i++) {
      if (!eliminated[i]) {
        root = i;
        terms += inRow[i];
      }
    }
    Equations core = new Equations(rows.length, rows.length - done, terms, root);
    for (int written = 0; written < core.size; written++) {
      int i = core.due();
      SparseRow row = rows[i];
      for (int slot = 0; slot < row.column.length; slot++) {
        if (row.isLive(slot, eliminated)) {
          core.addTerm(row.column[slot], row.exact[slot], row.rough[slot]);
        }
      }
      core.endRow(exactDiagonal[i], roughDiagonal[i]);
    }
    return core;
  }

  /** Extends a solution of the core to the eliminated fibres, as residues and in place. */
  long[] extend(long[] z) {
    for (int p = done - 1; p >= 0; p--) {
      Pivot pivot = pivots[p];
      long sum = 0;
      for (int t = 0; t < pivot.columns().length; t++) {
        sum = Residues.add(sum, Residues.multiply(pivot.coefficients()[t], z[pivot.columns()[t]]));
      }
      z[pivot.fibre()] = sum;
    }
    return z;
  }
}
