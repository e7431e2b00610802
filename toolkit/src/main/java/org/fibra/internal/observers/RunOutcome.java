package org.fibra.internal.observers;

import java.util.List;
import java.util.function.Supplier;

/**
 * How the agents fared.
 *
 * @param <R> the function's result
 * @param value an agent's output, or null unless they settled
 * @param settledAt the round from which all outputs were right; past the last if one was wrong in
 *     it
 * @param rounds the number of rounds run
 * @param read how many agents' last outputs were read in full
 * @param trace some outputs of some rounds
 */
public record RunOutcome<R>(
    R value, int settledAt, int rounds, int read, Supplier<List<Glimpse>> trace) {
  /**
   * One agent's output after one round: as text or null, as a number or NaN, and if it is right.
   */
  public record Glimpse(int round, String agent, String text, double number, boolean right) {}
}
