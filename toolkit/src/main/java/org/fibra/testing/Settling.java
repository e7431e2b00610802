package org.fibra.testing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.fibra.agents.InputFunction;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.generation.RandomScenarios;
import org.fibra.internal.observers.Patience;
import org.fibra.scenarios.Scenario;

/**
 * All outputs reach a function's value and stay there, as far as {@link Patience} can tell. On a
 * large network, a run whose error still shrinks may be left unfinished.
 *
 * @param function the function
 * @param tolerance how far an output may be from its value; 0 for not at all
 * @param deadline the limit for a scenario, or null for one that grows while the error shrinks
 */
record Settling<S>(InputFunction<?> function, double tolerance, ToIntFunction<Scenario> deadline)
    implements Property<S> {
  /** Exact outputs that have grown to this many bits make each further round slow. */
  private static final int BULKY_BITS = 600;

  @Override
  public int lastRound(Scenario scenario) {
    return deadline == null ? 0 : deadline.applyAsInt(scenario);
  }

  @Override
  public Optional<Counterexample> check(Trial<S> trial, int leastRounds) {
    Object due = Outputs.plain(function.apply(trial.scenario().inputs()));
    Patience patience = trial.patience(tolerance);
    long least = leastRounds;
    if (deadline != null) {
      patience.fix(lastRound(trial.scenario()));
      least += trial.warmUp();
    }
    boolean large = deadline == null && trial.scenario().agents() > RandomScenarios.LONG_PATH;
    Trial<S>.Execution agents = trial.start(trial.scenario());
    double earlier = 0;
    for (int t = 1; t <= Math.max(least, patience.enough()); t++) {
      List<Object> outputs = agents.step(Math.max(least, patience.enough())).outputs();
      int worst = Outputs.farthest(outputs, due);
      double error = Outputs.distance(outputs.get(worst), due);
      if (patience.record(error)) {
        continue;
      }
      boolean bulky = false;
      if (t % trial.warmUp() == 0) {
        bulky = Patience.shrank(earlier, error) && Outputs.bits(outputs.get(worst)) > BULKY_BITS;
        earlier = error;
      }
      if (large && (bulky || (patience.isOver() && patience.isClosing()))) {
        trial.leaveUnfinished();
        break;
      }
      if (patience.isOver() && !patience.extend()) {
        return trial.wrong(t, OptionalInt.of(worst), outputs.get(worst), due, patience.diagnosis());
      }
    }
    return Optional.empty();
  }
}
