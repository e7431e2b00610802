package org.fibra.internal.algorithms;

import java.util.Arrays;
import org.fibra.kernel.HistoryTable;
import org.fibra.kernel.HistoryView;

/**
 * Solves the stretch of one agent's view for the sizes of its classes. It reads only rows that the
 * agent has seen. The kernel checks the answer, so it need not be trusted.
 */
public final class SizeAdvice {
  private SizeAdvice() {}

  /**
   * Returns a size for each line of a view that has a stretch, or null if none were found. Over
   * symmetric links, two classes must hear each other equally often.
   */
  public static int[] on(HistoryTable table, HistoryView view, boolean symmetric) {
    int first = table.firstRow[view.start];
    int[] place = new int[table.width];
    int classes = 0;
    for (int line = 0; line < table.width; line++) {
      place[line] = view.seen[first + line] ? classes++ : -1;
    }
    Flow flow = new Flow(classes);
    for (int row = first + table.width; row < table.firstRow[view.end] + table.width; row++) {
      if (view.seen[row]) {
        flow.send(place[view.line[row]], table.sent[row]);
      }
    }
    for (int a = table.arcEnd[view.start]; a < table.arcEnd[view.end]; a++) {
      if (view.seen[table.owner[a]]) {
        int source = place[view.line[table.heard[a]]];
        int target = place[view.line[table.owner[a]]];
        // A message within a class is on both sides of its equation, and most are self-loops.
        if (source == target) {
          flow.send(source, -1);
        } else {
          flow.hear(source, target);
        }
      }
    }
    int[] sizes = flow.sizes(symmetric);
    return sizes == null ? null : Arrays.stream(place).map(i -> i < 0 ? 1 : sizes[i]).toArray();
  }
}
