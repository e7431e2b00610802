package org.fibra.internal.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Quotient;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.observers.Job;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.Graph;
import org.fibra.network.InputException;
import org.fibra.network.Model;

/**
 * Refuses, before its first round, a run of the toolkit's agents that cannot fit in memory. The
 * figures are lower bounds, so a run that is let through may still run out.
 */
final class Footprint {
  /** A mass has four digits or more, and is held in a state and in a message. */
  private static final int MASS_BYTES = 2 * 4 * Long.BYTES;

  private static final int VIEW_BYTES = 8 * Integer.BYTES;
  private static final int HISTORY_BYTES = 96;

  private Footprint() {}

  static void require(Setup setup, CensusFunction<?> function, Job job, long heap) {
    AlgorithmName algorithm = job.algorithm();
    boolean halts = job.halts();
    if (Runs.onTwoNumbers(algorithm, job.tolerance(), function)) {
      return;
    }
    double inputs = setup.census().counts().size();
    double bytes;
    String reason;
    if (algorithm.growsViews() || algorithm.growsHistories()) {
      boolean views = algorithm.growsViews();
      bytes =
          stored(setup, views ? VIEW_BYTES : HISTORY_BYTES, halts ? setup.haltingRound() : 0, heap);
      reason = "each round adds a " + (views ? "view" : "history") + " for each kind of agent";
    } else {
      bytes =
          setup.agents()
              * inputs
              * (algorithm == AlgorithmName.GOSSIP ? 2.0 / Byte.SIZE : MASS_BYTES);
      reason =
          String.format(
              Locale.ROOT,
              "each of %,d agents keeps track of %,.0f distinct inputs",
              setup.agents(),
              inputs);
    }
    if (bytes > heap) {
      throw refusal(algorithm, bytes, reason, heap, waysOut(setup, function, algorithm, halts));
    }
  }

  /** Refuses agents that do not halt, whose histories were found to need so many bytes. */
  static InputException refusal(
      Setup setup, CensusFunction<?> function, AlgorithmName algorithm, double bytes, long heap) {
    String reason = "each round adds a history for each agent";
    return refusal(algorithm, bytes, reason, heap, waysOut(setup, function, algorithm, false));
  }

  private static InputException refusal(
      AlgorithmName algorithm, double bytes, String reason, long heap, String waysOut) {
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s needs at least %,.1f GB here, as %s, and Java has %,.1f GB;"
                + " %sgive Java more, as in JAVA_OPTS=-Xmx%.0fg",
            algorithm,
            bytes / 1e9,
            reason,
            heap / 1e9,
            waysOut,
            Math.ceil(3 * bytes / 1e9)));
  }

  /**
   * In a static network, news must cross the minimum base while each of its nodes adds an entry a
   * round.
   */
  private static double stored(Setup setup, int entryBytes, long rounds, long heap) {
    Round round = setup.schedule().round(1);
    if (setup.schedule().period() > 1
        || setup.agents() == 1
        || stored(round, entryBytes, rounds) <= heap) {
      return (double) rounds * setup.census().counts().size() * entryBytes;
    }
    Graph graph = setup.graph(List.copyOf(setup.census().counts().keySet()));
    Graph base = Quotient.minimum(graph, setup.model() == Model.OUTDEGREE).base();
    return stored(Round.of(base, Bridge.outdegrees(base)), entryBytes, rounds);
  }

  private static double stored(Round round, int entryBytes, long rounds) {
    int crossing = Arrays.stream(Reach.distancesTo(round, 0)).max().orElseThrow();
    return Math.max(crossing, rounds)
        * ((double) round.agents().length * entryBytes + 4.0 * round.from().length);
  }

  private static String waysOut(
      Setup setup, CensusFunction<?> function, AlgorithmName algorithm, boolean halts) {
    if (halts) {
      return "leave out --halt, or ";
    }
    boolean dynamic = setup.schedule().dynamic();
    boolean told = setup.model() != Model.SYMMETRIC || !(dynamic || setup.disturbed());
    String ways = "";
    if (!algorithm.growsViews() && !algorithm.growsHistories()) {
      boolean trees = setup.model() != Model.BROADCAST && !setup.disturbed();
      ways =
          !dynamic
              ? "use --algorithm views, or "
              : trees ? "use --algorithm history-tree, or " : "";
    }
    if (setup.model() != Model.BROADCAST
        && function.is(Trait.QUOT_SUM)
        && setup.corruption() == null) {
      ways +=
          "use --algorithm %s --tolerance EPS, which holds two numbers an agent, or "
              .formatted(told ? AlgorithmName.PUSH_SUM : AlgorithmName.MAX_METROPOLIS);
    }
    return ways;
  }
}
