package org.fibra.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.generation.Stages;
import org.fibra.internal.observers.Patience;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.Population;
import org.fibra.internal.simulation.Stage;
import org.fibra.scenarios.Scenario;

/** An algorithm on one scenario. Its executions run one after the other. */
final class Trial<S> {
  /** Agents that are running. */
  final class Execution {
    private final Population<S> agents;
    private int round;

    private Execution(Population<S> agents) {
      this.agents = agents;
    }

    /** Runs one round, given the round that the caller is sure to go on to. */
    Population<S> step(long until) {
      onRound.accept(round + 1);
      agents.step(until - round++);
      roundsRun = Math.max(roundsRun, round);
      return agents;
    }

    /** Runs up to a round, and returns the outputs after each. */
    List<List<Object>> history(int until) {
      List<List<Object>> history = new ArrayList<>();
      while (round < until) {
        history.add(step(until).outputs());
      }
      return history;
    }

    List<S> states() {
      return agents.states();
    }
  }

  private final Scenario scenario;
  private final OwnProgram<S> program;
  private final IntConsumer onRound;
  private final int diameter;
  private int roundsRun;
  private boolean unfinished;

  Trial(Scenario scenario, OwnProgram<S> program, IntConsumer onRound) {
    this.scenario = scenario;
    this.program = program;
    this.onRound = onRound;
    this.diameter = scenario.diameter();
  }

  Scenario scenario() {
    return scenario;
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
    return Patience.warmUp(scenario.agents(), diameter, Collections.max(scenario.starts()));
  }

  Patience patience(double tolerance) {
    return new Patience(
        scenario.agents(),
        diameter,
        Collections.max(scenario.starts()),
        scenario.setting().bound().orElse(0),
        tolerance);
  }

  /** Starts the agents on the scenario, or on a variant of it. */
  Execution start(Scenario on) {
    return start(Stages.of(on, false));
  }

  Execution start(Stage stage) {
    onRound.accept(0);
    return new Execution(program.start(stage));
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
