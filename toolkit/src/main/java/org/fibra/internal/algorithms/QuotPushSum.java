package org.fibra.internal.algorithms;

import java.util.Arrays;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.Tolerance;

/** Push-Sum on two numbers. A message is the digits of a share of y and z. */
public final class QuotPushSum extends QuotSum {
  /** Makes agents that are told their outdegree, or else learn it on a static symmetric network. */
  public QuotPushSum(
      CensusFunction<?> function, Knowledge help, Tolerance tolerance, boolean told) {
    super(function, help, tolerance, told);
  }

  @Override
  public int messageLength(Room room) {
    return 2 * room.width();
  }

  @Override
  public void send(long[] row, Room room, int outdegree, long[] message) {
    Arrays.fill(message, 0);
    row[DEGREE] = told() ? outdegree : row[DEGREE];
    int parts = (int) row[DEGREE];
    int digits = room.whole() + (int) row[PRECISION];
    for (int start = 0; parts > 0 && start < message.length; start += room.width()) {
      int last = HEADER + start + digits - 1;
      row[last] = divide(row, HEADER + start, digits, parts, message, start);
      Arrays.fill(row, HEADER + start, last, 0);
    }
  }

  @Override
  public void hear(long[] row, Room room, long[] message, long[] gain) {
    for (int i = 0; i < gain.length; i++) {
      gain[i] += message[i];
    }
  }

  @Override
  long degree(long before, int messages) {
    return messages;
  }
}
