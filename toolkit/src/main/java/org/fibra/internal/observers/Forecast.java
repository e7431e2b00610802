package org.fibra.internal.observers;

import java.util.Locale;

/** Says when an error that falls by a steady factor will reach its target. */
final class Forecast {
  private int earlierRound;
  private double earlierError = Double.NaN;

  /** Takes the error after a round, and returns words that follow "round 12". */
  String at(int round, double error, double target) {
    double fall = Math.log(earlierError / error) / (round - earlierRound);
    // The rate is taken over the later part of the run.
    if (!Double.isFinite(earlierError) || round > 2 * earlierRound) {
      earlierRound = round;
      earlierError = error;
    }
    if (!Double.isFinite(error)) {
      return "; some agents have no estimate yet";
    }
    String end =
        fall > 0 && error > target && target > 0
            ? String.format(
                Locale.ROOT, " of about %,.0f", round + Math.ceil(Math.log(error / target) / fall))
            : "";
    return String.format(
        Locale.ROOT, "%s; the error is %.1e and must fall to %.1e", end, error, target);
  }
}
