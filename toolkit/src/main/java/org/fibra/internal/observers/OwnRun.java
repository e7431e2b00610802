package org.fibra.internal.observers;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.Population;
import org.fibra.internal.simulation.RoundWatchdog;
import org.fibra.internal.simulation.Setup;

/**
 * Runs a user's algorithm, and reads every output in every round. Nothing is known of its future,
 * so {@link Patience} says when to stop, unless the user has named the rounds.
 */
public final class OwnRun<R> {
  private final Setup setup;
  private final Job job;
  private final boolean roundsChosen;
  private final Rig rig;
  private final R truth;
  private final Object due;
  private final double tolerance;
  private final Patience patience;
  private final RoundWatchdog watchdog;
  private final Trace<Object> trace;
  private Population<?> agents;
  private volatile int round;

  private OwnRun(Setup setup, CensusFunction<R> function, Job job, boolean roundsChosen, Rig rig) {
    this.setup = setup;
    this.job = job;
    this.roundsChosen = roundsChosen;
    this.rig = rig;
    truth = function.apply(setup.census());
    due = Outputs.plain(truth);
    tolerance = job.tolerance() == null ? 0 : Tolerance.roughly(job.tolerance().epsilon());
    int n = setup.agents();
    patience =
        new Patience(
            n,
            setup.affordableDiameter().orElse(n),
            setup.lastStart(),
            setup.help().bounded() ? setup.help().limit() : 0,
            tolerance);
    if (roundsChosen) {
      patience.fix(job.limit());
    }
    watchdog = new RoundWatchdog(rig.timeout());
    trace = new Trace<>(setup, this::glimpse, Trace.ROUNDS);
  }

  /**
   * Runs the rig's program. A tolerance needs a function whose result is a number or a map to
   * numbers.
   *
   * @throws BrokenRunException if the program throws or hangs
   */
  public static <R> RunOutcome<R> run(
      Setup setup, CensusFunction<R> function, Job job, boolean roundsChosen, Rig rig) {
    OwnRun<R> run = new OwnRun<>(setup, function, job, roundsChosen, rig);
    try {
      return run.watchdog.run(rig.program(), run::watch);
    } catch (RoundWatchdog.OverdueException e) {
      throw new BrokenRunException(run.round, e);
    }
  }

  private RunOutcome<R> watch() {
    agents = guarded(() -> rig.program().start(setup.stage(rig.watcher() != null)));
    for (int settledAt = 0; ; advance()) {
      List<Object> outputs = guarded(agents::outputs);
      int worst = Outputs.farthest(outputs, due);
      double error = Outputs.distance(outputs.get(worst), due);
      boolean right = round == 0 ? error <= tolerance : patience.record(error);
      settledAt = right ? settledAt : round + 1;
      boolean stayed = right && round >= patience.enough();
      boolean last =
          roundsChosen ? round == job.limit() : stayed || (patience.isOver() && !patience.extend());
      trace.record(round, outputs::get, last);
      show(outputs);
      if (last) {
        boolean settled = stayed || (right && Math.max(settledAt, setup.lastStart()) <= round / 2);
        return new RunOutcome<>(
            settled ? value(outputs.get(0)) : null,
            settledAt,
            round,
            outputs.size(),
            trace::glimpses,
            right ? remarks(outputs.get(0)) : remarks(worst, outputs.get(worst)));
      }
      if (Integer.bitCount(round) == 1 || round % 100 == 0) {
        job.onProgress()
            .accept(String.format(Locale.ROOT, "round %,d; the error is %.1e", round, error));
      }
    }
  }

  private void advance() {
    long wanted = (roundsChosen ? job.limit() : patience.enough()) - round;
    int next = round + 1;
    job.onRound().accept(next);
    round = next;
    guarded(
        () -> {
          agents.step(wanted);
          return null;
        });
  }

  /** Whatever the algorithm throws, a failed assertion or a full stack too, breaks the run. */
  private <T> T guarded(Supplier<T> step) {
    watchdog.enter();
    try {
      return step.get();
    } catch (OwnProgram.MisfitException e) {
      throw e;
    } catch (Throwable thrown) {
      throw new BrokenRunException(round, thrown);
    } finally {
      watchdog.leave();
    }
  }

  private void show(List<Object> outputs) {
    if (rig.watcher() != null && rig.watcher().wants(outputs.size())) {
      List<String> states =
          guarded(() -> agents.states().stream().map(state -> Objects.toString(state)).toList());
      for (int v = 0; v < outputs.size(); v++) {
        rig.watcher().see(glimpse(round, setup.names().get(v), outputs.get(v)), states.get(v));
      }
    }
  }

  private RunOutcome.Glimpse glimpse(int after, String name, Object output) {
    double error = Outputs.distance(output, due);
    return new RunOutcome.Glimpse(
        after,
        name,
        output == null ? null : Outputs.text(output),
        Outputs.asDouble(output),
        error <= tolerance,
        error,
        false,
        error);
  }

  /** Returns a right output in the type of the function's result. */
  @SuppressWarnings("unchecked") // With a tolerance, the result is a number or a map to numbers.
  private R value(Object output) {
    if (job.tolerance() == null) {
      return truth;
    }
    Object near = Outputs.decimals(output);
    if (near instanceof Map<?, ?> map) {
      Map<Object, Object> known = new HashMap<>(map);
      known.keySet().retainAll(((Map<?, ?>) due).keySet());
      near = known;
    }
    return (R) job.tolerance().shorten(near);
  }

  private List<String> remarks(Object output) {
    return tolerance == 0 && !due.equals(Outputs.decimals(output))
        ? List.of(
            "The first agent outputs "
                + Outputs.show(output)
                + ". A double counts as exact if it is the nearest one to the value.")
        : List.of();
  }

  private List<String> remarks(int agent, Object output) {
    String wrong =
        "After round %d, agent '%s' outputs %s, but %s is due."
            .formatted(round, setup.names().get(agent), Outputs.show(output), Outputs.show(due));
    return patience.diagnosis().isEmpty() ? List.of(wrong) : List.of(wrong, patience.diagnosis());
  }
}
