package org.fibra.internal.generation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Stage;
import org.fibra.network.DynamicNetwork;
import org.fibra.scenarios.Fibration;
import org.fibra.scenarios.Fibration.BaseArc;
import org.fibra.scenarios.Help;
import org.fibra.scenarios.Scenario;

/** Turns scenarios into what a program runs on, and the help into its public form. */
public final class Stages {
  private Stages() {}

  /** Returns the scenario's network, with its starts. */
  public static Stage of(Scenario scenario, boolean showsStates) {
    DynamicNetwork network = scenario.network();
    int[] starts = scenario.starts().stream().mapToInt(Integer::intValue).toArray();
    return new Setup(
            Schedule.of(network),
            network.names(),
            scenario.inputs(),
            scenario.setting().model(),
            knowledge(scenario),
            starts,
            null)
        .stage(showsStates);
  }

  /** Returns one agent on each node of a base. It is told the outdegree of its fibre. */
  public static Stage of(Fibration fibration) {
    Scenario lift = fibration.lift();
    int nodes = fibration.baseInputs().size();
    Map<Integer, List<BaseArc>> byRound =
        fibration.baseArcs().stream().collect(Collectors.groupingBy(BaseArc::round));
    List<Round> rounds = new ArrayList<>();
    for (int r = 0; r < lift.rounds().size(); r++) {
      List<BaseArc> arcs = byRound.get(r);
      int[] told = new int[nodes];
      arcs.forEach(arc -> told[arc.source()] = arc.outdegree());
      rounds.add(
          Round.of(
              Bridge.graph(
                  new int[nodes],
                  arcs.stream().mapToInt(BaseArc::source).toArray(),
                  arcs.stream().mapToInt(BaseArc::target).toArray(),
                  arcs.stream().mapToInt(arc -> Math.max(0, arc.port() - 1)).toArray()),
              told));
    }
    return new Stage(
        fibration.baseInputs(),
        lift.setting().model(),
        knowledge(lift),
        t -> rounds.get((t - 1) % rounds.size()),
        new int[nodes],
        false);
  }

  private static Knowledge knowledge(Scenario scenario) {
    Help help = scenario.help();
    return new Knowledge(
        help.bound().orElse(Knowledge.UNBOUNDED), help.size().orElse(0), help.leaders());
  }

  /** Returns what agents know, as a user's algorithm is told it. */
  public static Help help(Knowledge known) {
    return new Help(
        known.bounded() ? OptionalInt.of(known.limit()) : OptionalInt.empty(),
        known.size() > 0 ? OptionalInt.of(known.size()) : OptionalInt.empty(),
        known.leaders());
  }
}
