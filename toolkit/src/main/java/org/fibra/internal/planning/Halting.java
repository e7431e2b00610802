package org.fibra.internal.planning;

import java.util.Locale;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.InputException;
import org.fibra.network.Model;

/**
 * Where agents can stop of themselves. A refusal says whether that is impossible or not
 * implemented.
 */
final class Halting {
  private Halting() {}

  /** Returns the algorithm that halts in this setting; the one asked for may be null. */
  static AlgorithmName algorithm(Setup setup, AlgorithmName asked, boolean lateStarts) {
    String fault = impossibility(setup);
    if (fault != null) {
      throw new InputException("--halt is impossible " + fault);
    }
    fault = omission(setup, asked, lateStarts);
    if (fault != null) {
      throw new InputException("--halt is not implemented " + fault);
    }
    return AlgorithmName.HISTORY_TREE;
  }

  /** Refuses a run whose agents would halt only after the round limit. */
  static void requireInTime(Setup setup, int roundLimit) {
    long needed = setup.haltingRound();
    if (needed > roundLimit) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "--halt needs %,d rounds here, more than the limit of %,d; give %sa smaller --bound, --size or --leader",
              needed,
              roundLimit,
              needed > Integer.MAX_VALUE ? "" : "--rounds " + needed + ", "));
    }
  }

  private static String impossibility(Setup setup) {
    Knowledge help = setup.help();
    if (setup.corruption() != null) {
      return "with --corrupt: an agent could start out halted, with a wrong output; leave out one of them";
    }
    if (help.leaders() == 0 && !help.bounded()) {
      return "with no help, unless the function is constant: the agents may be part of a larger network"
          + " that they have yet to hear from; give --leader, --size or --bound";
    }
    int loose = help.size() > 0 ? 0 : looseRound(setup);
    return loose == 0
        ? null
        : ("in general, as round %d is not strongly connected: one more agent could stay silent for any"
                + " length of time; it needs every round strongly connected, or leave out --halt")
            .formatted(loose);
  }

  private static String omission(Setup setup, AlgorithmName asked, boolean lateStarts) {
    if (setup.model() == Model.BROADCAST) {
      return "under broadcast; give --model outdegree or --model symmetric";
    }
    if (lateStarts) {
      return "with --late-starts; leave out one of them";
    }
    if (asked != null && asked != AlgorithmName.HISTORY_TREE) {
      return "for " + asked + "; give --algorithm history-tree, or none";
    }
    int loose = looseRound(setup);
    return loose == 0
        ? null
        : "unless every round is strongly connected, and round %d is not; leave out --halt"
            .formatted(loose);
  }

  /** Returns the first round that is not strongly connected, or 0. */
  private static int looseRound(Setup setup) {
    for (int t = 1; t <= setup.schedule().period(); t++) {
      if (!Reach.isStrong(setup.schedule().round(t), setup.agents())) {
        return t;
      }
    }
    return 0;
  }
}
