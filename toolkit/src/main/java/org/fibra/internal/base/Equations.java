package org.fibra.internal.base;

import java.util.Arrays;
import org.fibra.kernel.Graph;

/**
 * Equations {@code diagonal(i) z(i) = sum of c(i,j) z(j)} on some fibres, with each coefficient
 * both as a residue and as a double. Fibres are renumbered breadth first as the rows are written,
 * so that a sweep over the rows follows the arcs.
 */
final class Equations {
  private final int fibres;
  private final int[] place;
  private final int[] fibre;
  private final int[] first;
  private final int[] column;
  private final long[] exact;
  private final double[] rough;
  private final long[] exactDiagonal;
  private final double[] roughInverse;
  private int seen;
  private int rows;
  private int terms;

  /** The number of rows. */
  final int size;

  /** Starts a system of {@code size} rows and at most {@code capacity} terms, from one fibre. */
  Equations(int fibres, int size, int capacity, int root) {
    this.fibres = fibres;
    this.size = size;
    place = new int[fibres];
    Arrays.fill(place, -1);
    fibre = new int[size];
    first = new int[size + 1];
    column = new int[capacity];
    exact = new long[capacity];
    rough = new double[capacity];
    exactDiagonal = new long[size];
    roughInverse = new double[size];
    number(root);
  }

  /** Returns M z = 0 for a strongly connected base. */
  static Equations of(Graph base, int[] outdegree) {
    Equations equations = new Equations(outdegree.length, outdegree.length, base.target.length, 0);
    for (int row = 0; row < outdegree.length; row++) {
      int i = equations.due();
      int loops = 0;
      for (int a = base.first[i]; a < base.first[i + 1]; a++) {
        if (base.target[a] == i) {
          loops++;
        } else {
          equations.addTerm(base.target[a], 1, 1);
        }
      }
      equations.endRow(Residues.subtract(outdegree[i], loops), outdegree[i] - loops);
    }
    return equations;
  }

  private int number(int node) {
    if (place[node] < 0) {
      fibre[seen] = node;
      place[node] = seen++;
    }
    return place[node];
  }

  /** Returns the fibre whose row is to be written next. */
  int due() {
    return fibre[rows];
  }

  void addTerm(int node, long residue, double estimate) {
    column[terms] = number(node);
    exact[terms] = residue;
    rough[terms++] = estimate;
  }

  void endRow(long diagonal, double estimate) {
    exactDiagonal[rows] = diagonal;
    roughInverse[rows++] = 1 / estimate;
    first[rows] = terms;
  }

  /** Returns the number of terms, the diagonal's included. */
  long terms() {
    return (long) terms + size;
  }

  /** Solves each row for its own entry, forwards and then backwards (Gauss-Seidel). */
  void sweep(double[] x) {
    for (int i = 0; i < size; i++) {
      relax(x, i);
    }
    for (int i = size - 2; i >= 0; i--) {
      relax(x, i);
    }
  }

  private void relax(double[] x, int i) {
    double sum = 0;
    for (int t = first[i]; t < first[i + 1]; t++) {
      sum += rough[t] * x[column[t]];
    }
    x[i] = sum * roughInverse[i];
  }

  /** Tells whether the integers nearest to {@code scale * x} satisfy a row, as residues. */
  boolean holds(int i, double[] x, double scale) {
    long sum = 0;
    for (int t = first[i]; t < first[i + 1]; t++) {
      sum = Residues.add(sum, Residues.multiply(exact[t], Math.round(x[column[t]] * scale)));
    }
    return sum == Residues.multiply(exactDiagonal[i], Math.round(x[i] * scale));
  }

  /** Returns the integers nearest to {@code scale * x}, by fibre; other fibres get 0. */
  long[] byFibre(double[] x, double scale) {
    long[] z = new long[fibres];
    for (int i = 0; i < size; i++) {
      z[fibre[i]] = Math.round(x[i] * scale);
    }
    return z;
  }
}
