package org.fibra.internal.algorithms;

import org.fibra.agents.Input;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.Tolerance;

/**
 * The algorithms of {@link MetropolisAgent} on two numbers. A message is the sender's row.
 * Neighbours divide to the digits of the more precise one, so both round alike.
 */
public final class QuotMetropolis extends QuotSum {
  private final boolean lazy;

  /** Makes agents that are told their outdegree, or else go by the largest degree so far. */
  public QuotMetropolis(
      CensusFunction<?> function, Knowledge help, Tolerance tolerance, boolean told, boolean lazy) {
    super(function, help, tolerance, told);
    this.lazy = lazy;
  }

  /** An agent that has yet to see its largest degree overdraws, so the numbers can grow. */
  @Override
  public Room room(Input input) {
    Room least = super.room(input);
    return new Room(least.whole() + 1, least.fraction());
  }

  @Override
  public int messageLength(Room room) {
    return HEADER + 2 * room.width();
  }

  @Override
  public void send(long[] row, Room room, int outdegree, long[] message) {
    row[DEGREE] = told() ? outdegree : Math.max(2, row[DEGREE]);
    System.arraycopy(row, 0, message, 0, row.length);
  }

  @Override
  public void hear(long[] row, Room room, long[] message, long[] gain) {
    int parts = (int) Math.max(row[DEGREE], message[DEGREE]) * (lazy ? 2 : 1);
    int digits = room.whole() + (int) Math.max(row[PRECISION], message[PRECISION]);
    long[] shares = new long[2 * digits];
    for (int start = 0; start < gain.length; start += room.width()) {
      divide(message, HEADER + start, digits, parts, shares, 0);
      divide(row, HEADER + start, digits, parts, shares, digits);
      for (int i = 0; i < digits; i++) {
        gain[start + i] =
            Math.addExact(gain[start + i], Math.subtractExact(shares[i], shares[digits + i]));
      }
    }
  }

  @Override
  long degree(long before, int messages) {
    return Math.max(before, messages);
  }
}
