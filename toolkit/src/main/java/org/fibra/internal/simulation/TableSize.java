package org.fibra.internal.simulation;

/** How large the kernel's table of histories is after some rounds. It has a row for every agent. */
public final class TableSize {
  /** A row is five numbers, and a reading of the table marks it with 14 bytes more. */
  private static final int ROW_BYTES = 5 * Integer.BYTES + 14;

  private static final int MESSAGE_BYTES = 2 * Integer.BYTES;

  /** What a run holds besides the table: names, values, censuses and graphs. */
  private static final int AGENT_BYTES = 400;

  private static final int ARC_BYTES = 60;

  /** The share of the heap that the collector can fill with a few large arrays. */
  private static final double USABLE = 0.85;

  private static final long MOST_CELLS = Integer.MAX_VALUE / 2;

  private final int agents;
  private final long arcs;

  /** The messages of the first rounds of a cycle, self-loops included. */
  private final long[] messages;

  public TableSize(Schedule schedule) {
    agents = schedule.nodes();
    arcs = schedule.size();
    messages = new long[schedule.period() + 1];
    for (int t = 1; t < messages.length; t++) {
      Round round = schedule.round(t);
      messages[t] = messages[t - 1] + round.from().length + agents - round.agents().length;
    }
  }

  long messages(int rounds) {
    int period = messages.length - 1;
    return rounds / period * messages[period] + messages[rounds % period];
  }

  /** Returns the rows and messages. Reading one state takes a few steps for each. */
  public long cells(int rounds) {
    return agents * (rounds + 1L) + messages(rounds);
  }

  /** Returns about how large a heap must be for a run of so many rounds. */
  public double heap(int rounds) {
    double table = ROW_BYTES * (rounds + 1.0) * agents + MESSAGE_BYTES * (double) messages(rounds);
    return (table + (double) AGENT_BYTES * agents + (double) ARC_BYTES * arcs) / USABLE;
  }

  /** Returns the most rounds, up to a limit, that fit in a heap and in arrays. */
  public int affordable(int limit, long heap) {
    int low = 0;
    for (int high = limit; low < high; ) {
      int middle = high - (high - low) / 2;
      if (heap(middle) <= heap && cells(middle) <= MOST_CELLS) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
