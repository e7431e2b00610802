package org.fibra.internal.observers;

import org.fibra.internal.simulation.Breakdown;
import org.fibra.internal.simulation.RoundWatchdog;

/** Says that a user's algorithm threw, or did not return, in some round of a run. */
public final class BrokenRunException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenRunException(int round, Throwable cause) {
    super(words(round, cause), cause);
  }

  private static String words(int round, Throwable cause) {
    Breakdown breakdown = Breakdown.of(cause);
    return (round == 0 ? "At the start" : "In round " + round)
        + ", the algorithm "
        + (cause instanceof RoundWatchdog.OverdueException ? "" : "threw ")
        + breakdown.what()
        + (breakdown.where().isEmpty() ? "" : "\n" + breakdown.where());
  }
}
