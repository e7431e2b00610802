package org.fibra.internal.base;

import java.util.Arrays;

/**
 * The terms of one equation, in an open hash table, so that a change to a long row is as cheap as
 * one to a short row. Terms of eliminated fibres stay until the table is next rebuilt.
 */
final class SparseRow {
  private static final int EMPTY = -1;
  private static final int SCATTER = 0x9E3779B9;

  int[] column;
  long[] exact;
  double[] rough;
  private int used;

  SparseRow(int terms) {
    allocate(terms);
  }

  private void allocate(int terms) {
    int slots = Integer.highestOneBit(terms + terms / 2 + 1) * 2;
    column = new int[slots];
    Arrays.fill(column, EMPTY);
    exact = new long[slots];
    rough = new double[slots];
    used = 0;
  }

  /** Returns the slot that holds a fibre's term, or the empty slot that would. */
  int slot(int fibre) {
    int mask = column.length - 1;
    int slot = (fibre * SCATTER) >>> Integer.numberOfLeadingZeros(mask);
    while (column[slot] != fibre && column[slot] != EMPTY) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  /** Tells whether a slot holds the term of a fibre that is not eliminated. */
  boolean isLive(int slot, boolean[] eliminated) {
    return column[slot] != EMPTY && !eliminated[column[slot]];
  }

  /** Adds to a term, and tells whether it is new. There must be room for it. */
  boolean add(int fibre, long residue, double estimate) {
    int slot = slot(fibre);
    exact[slot] = Residues.add(exact[slot], residue);
    rough[slot] += estimate;
    if (column[slot] == fibre) {
      return false;
    }
    column[slot] = fibre;
    used++;
    return true;
  }

  /** Makes room for more terms, in a row that has so many live ones. */
  void reserve(int more, int live, boolean[] eliminated) {
    if (used + more <= column.length - column.length / 4 - 1) {
      return;
    }
    int[] columns = column;
    long[] residues = exact;
    double[] estimates = rough;
    allocate(live + more);
    for (int slot = 0; slot < columns.length; slot++) {
      if (columns[slot] != EMPTY && !eliminated[columns[slot]]) {
        add(columns[slot], residues[slot], estimates[slot]);
      }
    }
  }
}
