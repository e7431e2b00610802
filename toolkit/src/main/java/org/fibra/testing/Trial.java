package org.fibra.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Output;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.scenarios.Fibration;
import org.fibra.scenarios.Fibration.BaseArc;
import org.fibra.scenarios.Help;
import org.fibra.scenarios.Scenario;

/** An algorithm on one scenario. Each execution gets a new instance of the algorithm. */
final class Trial<S> {
  /** Says that the algorithm needs more than the model tells, which is no counterexample. */
  static final class MisfitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MisfitException(String message) {
      super(message);
    }
  }

  /** Agents that are running. */
  final class Execution {
    private final Algorithm<S, ?> algorithm;
    private final Simulator<S> simulator;

    private Execution(Algorithm<S, ?> algorithm, Simulator<S> simulator) {
      this.algorithm = algorithm;
      this.simulator = simulator;
    }

    Execution step() {
      onRound.accept(simulator.round() + 1);
      simulator.step();
      roundsRun = Math.max(roundsRun, simulator.round());
      return this;
    }

    /** Runs so many rounds, and returns the outputs after each. */
    List<List<Object>> history(int rounds) {
      List<List<Object>> history = new ArrayList<>();
      while (history.size() < rounds) {
        history.add(step().outputs());
      }
      return history;
    }

    /** Returns a plain form of what each agent's state gives. */
    List<Object> read(Function<? super S, ?> reader) {
      List<Object> read = new ArrayList<>();
      simulator.states().forEach(state -> read.add(Outputs.plain(reader.apply(state))));
      return read;
    }

    /** Returns the outputs, which are the states if the algorithm names none. */
    @SuppressWarnings("unchecked") // An output of another type of state fails as a cast in a round.
    List<Object> outputs() {
      return read(algorithm instanceof Output<?> named ? ((Output<S>) named)::output : s -> s);
    }
  }

  private final Scenario scenario;
  private final Function<Help, ? extends Algorithm<S, ?>> maker;
  private final IntConsumer onRound;
  private final int diameter;
  private int roundsRun;
  private boolean unfinished;

  Trial(Scenario scenario, Function<Help, ? extends Algorithm<S, ?>> maker, IntConsumer onRound) {
    this.scenario = scenario;
    this.maker = maker;
    this.onRound = onRound;
    this.diameter = scenario.diameter();
  }

  Scenario scenario() {
    return scenario;
  }

  int diameter() {
    return diameter;
  }

  /** Returns the rounds of its longest execution. */
  int roundsRun() {
    return roundsRun;
  }

  /** Notes that the trial stopped before it could tell whether the property holds. */
  void leaveUnfinished() {
    unfinished = true;
  }

  boolean isUnfinished() {
    return unfinished;
  }

  /** Returns a round by which all have started, and have heard of each other a few times over. */
  int warmUp() {
    return Collections.max(scenario.starts()) + 2 * (scenario.agents() + diameter) + 8;
  }

  /** Starts the agents on the scenario, or on a variant of it. */
  Execution start(Scenario on) {
    Algorithm<S, ?> algorithm = algorithm();
    DynamicNetwork network = on.network();
    int[] starts = on.starts().stream().mapToInt(Integer::intValue).toArray();
    Model model = on.setting().model();
    // Only the observers of built-in agents read a setup's help.
    Setup setup =
        new Setup(Schedule.of(network), network.names(), on.inputs(), model, null, starts, null);
    return new Execution(algorithm, setup.simulate(algorithm, setup.initial(algorithm)));
  }

  /** Starts one agent on each node of a base. It is told the outdegree of its fibre. */
  Execution start(Fibration fibration) {
    List<Round> rounds = new ArrayList<>();
    for (int r = 0; r < scenario.rounds().size(); r++) {
      int round = r;
      List<BaseArc> arcs = fibration.baseArcs().stream().filter(a -> a.round() == round).toList();
      int[] told = new int[fibration.baseInputs().size()];
      arcs.forEach(arc -> told[arc.source()] = arc.outdegree());
      rounds.add(
          Round.of(
              Bridge.graph(
                  new int[told.length],
                  arcs.stream().mapToInt(BaseArc::source).toArray(),
                  arcs.stream().mapToInt(BaseArc::target).toArray(),
                  arcs.stream().mapToInt(arc -> Math.max(0, arc.port() - 1)).toArray()),
              told));
    }
    Algorithm<S, ?> algorithm = algorithm();
    return new Execution(
        algorithm,
        Simulator.of(algorithm, fibration.baseInputs(), t -> rounds.get((t - 1) % rounds.size())));
  }

  private Algorithm<S, ?> algorithm() {
    onRound.accept(0);
    Algorithm<S, ?> algorithm = maker.apply(scenario.help());
    Model model = scenario.setting().model();
    if (algorithm instanceof Algorithm.PortAware && model != Model.PORTS) {
      throw new MisfitException("a PortAware algorithm needs the ports model, not " + model);
    }
    if (algorithm instanceof Algorithm.OutdegreeAware
        && (model == Model.BROADCAST || model == Model.SYMMETRIC)) {
      throw new MisfitException(
          "the "
              + model
              + " model does not tell outdegrees, which an OutdegreeAware algorithm needs; use the"
              + " outdegree model"
              + (model == Model.SYMMETRIC ? ", with undirected links" : ""));
    }
    return algorithm;
  }

  Optional<Counterexample> wrong(
      int round, OptionalInt agent, Object output, Object due, String note) {
    return Optional.of(
        new Counterexample(
            scenario,
            Counterexample.Kind.WRONG,
            round,
            agent,
            Outputs.show(output),
            Outputs.show(due),
            note));
  }
}
