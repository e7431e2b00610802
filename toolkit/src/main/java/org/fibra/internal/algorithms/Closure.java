package org.fibra.internal.algorithms;

import java.util.BitSet;
import org.fibra.kernel.HistoryReading;
import org.fibra.kernel.HistoryTable;
import org.fibra.kernel.HistoryView;

/**
 * Tells from one agent's view that it has yet to hear of someone. The kernel would give such an
 * agent a guess; it withholds that. Every ripe view passes these tests.
 */
final class Closure {
  private Closure() {}

  /**
   * Tells whether a state loses sight of a class before any round in which none splits. Its view
   * would then fail {@link #losesNobody}, after a long search for a stretch.
   */
  static boolean losesSomebodyEarly(HistoryTable table, int state) {
    int last = table.round[state];
    boolean[] seen = new boolean[table.firstRow[last] + table.width];
    seen[state] = true;
    for (int a = table.arcEnd[last] - 1; a >= 0; a--) {
      if (seen[table.owner[a]]) {
        seen[table.heard[a]] = true;
      }
    }
    int before = 0;
    for (int t = 0; t <= last; t++) {
      BitSet parents = new BitSet(table.width);
      int classes = 0;
      for (int row = table.firstRow[t]; row < table.firstRow[t] + table.width; row++) {
        if (seen[row]) {
          classes++;
          parents.set(t == 0 ? 0 : table.parent[row] - table.firstRow[t - 1]);
        }
      }
      if (parents.cardinality() < before) {
        return true;
      } else if (classes == before || classes == 1) {
        return false;
      }
      before = classes;
    }
    return false;
  }

  /** Tells whether the view follows each class that it has seen to the end of its stretch. */
  static boolean losesNobody(HistoryTable table, HistoryView view) {
    int last = table.firstRow[view.end];
    BitSet followed = new BitSet(last);
    for (int row = last + table.width - 1; row >= 0; row--) {
      if (view.seen[row]) {
        if (row < last && !followed.get(row)) {
          return false;
        }
        if (row >= table.width) {
          followed.set(table.parent[row]);
        }
      }
    }
    return true;
  }

  /** Tells whether classes of the sizes that were read hear as many messages as they send. */
  static boolean losesNoMessage(HistoryTable table, HistoryReading reading) {
    HistoryView view = reading.view;
    long unheard = 0;
    int end = table.firstRow[view.end] + table.width;
    for (int row = table.firstRow[view.start] + table.width; row < end; row++) {
      unheard += view.seen[row] ? (long) table.sent[row] * reading.sizes[view.line[row]] : 0;
    }
    for (int a = table.arcEnd[view.start]; a < table.arcEnd[view.end]; a++) {
      unheard -= view.seen[table.owner[a]] ? reading.sizes[view.line[table.owner[a]]] : 0;
    }
    return unheard == 0;
  }
}
