package org.fibra.testing;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.fibra.agents.InputFunction;
import org.fibra.internal.generation.RandomScenarios;
import org.fibra.scenarios.Scenario;

/**
 * All outputs reach a function's value and stay there. No finite run can decide that, so a run
 * passes once they have stayed right for a while, and fails if one is wrong at or after a limit. On
 * a large network, a run whose error still shrinks may be left unfinished instead.
 *
 * @param function the function
 * @param tolerance how far an output may be from its value; 0 for not at all
 * @param deadline the limit for a scenario, or null for one that grows while the error shrinks
 */
record Settling<S>(InputFunction<?> function, double tolerance, ToIntFunction<Scenario> deadline)
    implements Property<S> {
  private static final int FIRST_LIMIT = 30_000;
  private static final int LAST_LIMIT = 250_000;
  private static final int LONGEST_STAY = 200;
  private static final double PROGRESS = 0.99;

  /** An error this small is that of an approximation, which more rounds will not make exact. */
  private static final double NEAR = 1e-9;

  /** Exact outputs that have grown to this many bits make each further round slow. */
  private static final int BULKY_BITS = 600;

  @Override
  public int lastRound(Scenario scenario) {
    return deadline == null ? 0 : deadline.applyAsInt(scenario);
  }

  @Override
  public Optional<Counterexample> check(Trial<S> trial, int leastRounds) {
    Object due = Outputs.plain(function.apply(trial.scenario().inputs()));
    int limit = deadline == null ? limit(trial) : deadline.applyAsInt(trial.scenario());
    Trial<S>.Execution agents = trial.start(trial.scenario());
    int lastWrong = 0;
    int lastRight = 0;
    // The largest errors in the third and in the last quarter of the rounds up to the limit.
    double[] error = new double[2];
    boolean large = deadline == null && trial.scenario().agents() > RandomScenarios.LONG_PATH;
    double earlier = 0;
    for (int t = 1; ; t++) {
      List<Object> outputs = agents.step().outputs();
      double[] errors = outputs.stream().mapToDouble(out -> Outputs.distance(out, due)).toArray();
      int worst = 0;
      for (int v = 1; v < errors.length; v++) {
        worst = errors[v] > errors[worst] ? v : worst;
      }
      if (errors[worst] <= tolerance) {
        lastRight = t;
        int stay = Math.min(lastWrong, LONGEST_STAY) + trial.warmUp();
        if (t
            >= Math.max(leastRounds + (deadline == null ? 0L : trial.warmUp()), lastWrong + stay)) {
          return Optional.empty();
        }
        continue;
      }
      lastWrong = t;
      if (large && t % trial.warmUp() == 0) {
        if (errors[worst] < PROGRESS * earlier && Outputs.bits(outputs.get(worst)) > BULKY_BITS) {
          trial.leaveUnfinished();
          return Optional.empty();
        }
        earlier = errors[worst];
      }
      if (t > limit / 2) {
        int quarter = t > limit - limit / 4 ? 1 : 0;
        error[quarter] = Math.max(error[quarter], errors[worst]);
      }
      if (t >= limit) {
        boolean near = tolerance == 0 && errors[worst] < NEAR;
        boolean closing = error[1] < PROGRESS * error[0] && !near;
        if (closing && large) {
          trial.leaveUnfinished();
          return Optional.empty();
        }
        if (deadline != null || !closing || limit >= LAST_LIMIT) {
          String note = note(lastRight, near, closing);
          return trial.wrong(t, OptionalInt.of(worst), outputs.get(worst), due, note);
        }
        limit = Math.min(LAST_LIMIT, 2 * limit);
        error = new double[2];
      }
    }
  }

  /** Averaging takes some n² D rounds on a path, and agents may wait for a multiple of a bound. */
  private static int limit(Trial<?> trial) {
    long n = trial.scenario().agents();
    long waiting = 4L * trial.scenario().setting().bound().orElse(0);
    return trial.warmUp()
        + (int) Math.min(FIRST_LIMIT, 200 + 20 * n * n * trial.diameter() + waiting);
  }

  private String note(int lastRight, boolean near, boolean closing) {
    if (near) {
      return "That is near, but not exact. If it is meant to approximate, give a tolerance.";
    }
    if (lastRight > 0) {
      return "All outputs were right after round " + lastRight + ", and did not stay so.";
    }
    if (closing) {
      return "The error was still shrinking.";
    }
    return deadline == null
        ? "The error was not shrinking. If the algorithm is only slow, allow more rounds."
        : "";
  }
}
