package org.fibra.testing;

import java.util.IntSummaryStatistics;
import java.util.Locale;

/** What was really run of one family, for the summary. */
final class Coverage {
  private final Family family;
  private final IntSummaryStatistics rounds = new IntSummaryStatistics();
  private int early;
  private int unfinished;

  Coverage(Family family) {
    this.family = family;
  }

  /** Counts a trial that found no fault, given the round that its property speaks of. */
  void add(Trial<?> trial, int lastRound) {
    rounds.accept(trial.roundsRun());
    early += trial.roundsRun() < lastRound ? 1 : 0;
    unfinished += trial.isUnfinished() ? 1 : 0;
  }

  @Override
  public String toString() {
    int count = family.scenarios().size();
    String span =
        rounds.getMin() == rounds.getMax()
            ? ""
            : String.format(Locale.ROOT, "%,d to ", rounds.getMin());
    return String.format(
            Locale.ROOT,
            "%,d scenario%s: %s; %s%,d rounds",
            count,
            count == 1 ? "" : "s",
            family.kind(),
            span,
            rounds.getMax())
        + part(early, "stayed right for a while, but stopped before the given round")
        + part(unfinished, "stopped while the error was still shrinking");
  }

  private static String part(int count, String what) {
    return count == 0 ? "" : String.format(Locale.ROOT, "; %,d of them %s", count, what);
  }
}
