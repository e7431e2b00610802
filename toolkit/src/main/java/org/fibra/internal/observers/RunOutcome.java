package org.fibra.internal.observers;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
 * @param remarks what the judge has to add
 * @param provedFrom the round from which the kernel found a run of its histories to be ripe
 */
public record RunOutcome<R>(
    R value,
    int settledAt,
    int rounds,
    int read,
    Supplier<List<Glimpse>> trace,
    List<String> remarks,
    OptionalInt provedFrom) {
  /**
   * One agent's output after one round.
   *
   * @param round the round, or 0 for the start
   * @param agent the agent's name
   * @param text the output, or an estimate while there is none, or null
   * @param number that as a number, or NaN
   * @param right whether the output is right
   * @param error how far the text is from the true value; infinite if that is no matter of numbers
   * @param estimated whether the text is an estimate
   * @param unrounded the error before any rounding to a fraction
   */
  public record Glimpse(
      int round,
      String agent,
      String text,
      double number,
      boolean right,
      double error,
      boolean estimated,
      double unrounded) {}

  /** Takes an outcome that the kernel did not check. */
  public RunOutcome(
      R value,
      int settledAt,
      int rounds,
      int read,
      Supplier<List<Glimpse>> trace,
      List<String> remarks) {
    this(value, settledAt, rounds, read, trace, remarks, OptionalInt.empty());
  }

  /** Takes an outcome with no remarks. */
  public RunOutcome(R value, int settledAt, int rounds, int read, Supplier<List<Glimpse>> trace) {
    this(value, settledAt, rounds, read, trace, List.of());
  }

  /** Returns this outcome with one more remark. */
  public RunOutcome<R> remark(String added) {
    List<String> all = Stream.concat(remarks.stream(), Stream.of(added)).toList();
    return new RunOutcome<>(value, settledAt, rounds, read, trace, all, provedFrom);
  }

  RunOutcome<R> checked(OptionalInt round) {
    return new RunOutcome<>(value, settledAt, rounds, read, trace, remarks, round);
  }
}
