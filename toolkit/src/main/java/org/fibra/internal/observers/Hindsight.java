package org.fibra.internal.observers;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.kernel.HistoryTable;

/**
 * Finds the round from which all outputs of a recorded run were right, reading back from its end.
 */
final class Hindsight {
  private Hindsight() {}

  /**
   * Takes a round from which each agent is sure to be right, and the latest agent, whose output is
   * as a rule the only one to be read. The answer is past the table if an output is wrong in its
   * last round, and empty if it takes more than so many readings.
   */
  static OptionalInt settledAt(
      HistoryTable table, int[] rightFrom, int slowest, IntPredicate isRight, long readings) {
    long left = readings;
    for (int t = Math.min(rightFrom[slowest], table.firstRow.length) - 1; t >= 0; t--) {
      boolean[] read = new boolean[table.width];
      for (int i = 0; i < table.width; i++) {
        int agent = (slowest + i) % table.width;
        int state = KernelRounds.state(table, t, agent);
        if (t < rightFrom[agent] && !read[state - table.firstRow[t]]) {
          read[state - table.firstRow[t]] = true;
          if (left-- == 0) {
            return OptionalInt.empty();
          }
          if (!isRight.test(state)) {
            return OptionalInt.of(t + 1);
          }
        }
      }
    }
    return OptionalInt.of(0);
  }
}
