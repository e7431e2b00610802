package org.fibra.internal.observers;

import java.util.function.IntPredicate;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.kernel.HistoryTable;

/**
 * When the outputs of a recorded run became right, as found by reading back from its end.
 *
 * @param settledAt a round from which all were right; past the table if one is wrong in its last
 * @param first whether that is known to be the first such round
 */
record Hindsight(int settledAt, boolean first) {
  /**
   * Takes a round from which all are sure to be right, or the one past the table; such a round for
   * each agent; and the latest agent, whose output is as a rule the only one to be read. It stops
   * after so many readings.
   */
  static Hindsight of(
      HistoryTable table,
      int sure,
      int[] rightFrom,
      int slowest,
      IntPredicate isRight,
      long readings) {
    long left = readings;
    for (int t = Math.min(rightFrom[slowest], sure) - 1; t >= 0; t--) {
      boolean[] read = new boolean[table.width];
      for (int i = 0; i < table.width; i++) {
        int agent = (slowest + i) % table.width;
        int state = KernelRounds.state(table, t, agent);
        if (t < rightFrom[agent] && !read[state - table.firstRow[t]]) {
          read[state - table.firstRow[t]] = true;
          if (left-- == 0) {
            return new Hindsight(t + 1, false);
          }
          if (!isRight.test(state)) {
            return new Hindsight(t + 1, true);
          }
        }
      }
    }
    return new Hindsight(0, true);
  }
}
