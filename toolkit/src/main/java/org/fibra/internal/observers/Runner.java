package org.fibra.internal.observers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.algorithms.Agent;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Value;

/**
 * Runs agents until they have settled. The runner knows the function's true value, and uses it only
 * to judge the outputs; the value that it returns is an agent's.
 */
final class Runner<R> {
  /** The steps that are spent on reading outputs that the observer has vouched for. */
  private static final long READING_BUDGET = 20_000_000;

  static final long REPORT_NANOS = 220_000_000;
  private static final Tolerance ESTIMATES = new Tolerance(new BigFraction(1, 10_000));

  private final Setup setup;
  private final CensusFunction<R> function;
  private final Job job;
  private final Tolerance tolerance;
  private final R truth;
  private Census lastCensus;
  private R lastResult;
  private R lastRight;

  Runner(Setup setup, CensusFunction<R> function, Job job) {
    this.setup = setup;
    this.function = function;
    this.job = job;
    this.tolerance = job.tolerance();
    this.truth = function.apply(setup.census());
  }

  R truth() {
    return truth;
  }

  /**
   * Pairs an observer with agents whose outputs are the function of what they take the inputs to
   * be.
   */
  <S> Watched<S, R> watched(Execution<S> execution, Agent<S> agent, Observer<S> observer) {
    return new Watched<>(
        execution,
        state -> output(tolerance == null ? agent.census(state) : agent.estimate(state)),
        agent::estimate,
        agent::text,
        observer);
  }

  /** Runs agents until they have settled, or to the round limit. The watcher may be null. */
  <S> RunOutcome<R> watch(Watched<S, R> agents, Watcher watcher) {
    Execution<S> execution = agents.execution();
    Function<S, R> output = agents.output();
    Observer<S> observer = agents.observer();
    Judge<S> judge = new Judge<>(execution, output, observer);
    Trace.Reader<S> reader =
        (round, name, state) ->
            glimpse(round, name, output.apply(state), () -> agents.estimate().apply(state));
    Trace<S> trace = new Trace<>(setup, reader, observer.tracedRounds());
    int wrongRound = observer.wrongRound(state -> isRight(output.apply(state)));
    int settledAt = 0;
    long reported = System.nanoTime() - REPORT_NANOS;
    while (true) {
      int round = execution.round();
      boolean right = round > wrongRound && judge.allRight();
      settledAt = right ? settledAt : round + 1;
      boolean settled = right && round >= setup.lastStart() && observer.isFinal(execution);
      trace.record(round, execution::state, settled || round == job.limit());
      if (watcher != null && watcher.wants(setup.agents())) {
        for (int v = 0; v < setup.agents(); v++) {
          S state = execution.state(v);
          watcher.see(reader.read(round, setup.names().get(v), state), agents.text().apply(state));
        }
      }
      if (settled) {
        int read = judge.confirm();
        return new RunOutcome<>(
            output.apply(execution.state(0)), settledAt, round, read, trace::glimpses);
      }
      if (round == job.limit()) {
        return new RunOutcome<>(null, settledAt, round, 0, trace::glimpses);
      }
      if (System.nanoTime() - reported >= REPORT_NANOS) {
        job.onProgress()
            .accept(
                String.format(Locale.ROOT, "round %,d", round + 1) + observer.outlook(execution));
        reported = System.nanoTime();
      }
      job.onRound().accept(round + 1);
      execution.step();
    }
  }

  /** Returns the function of a census, or null for null. */
  R output(Census census) {
    if (census == null) {
      return null;
    }
    if (!census.equals(lastCensus)) {
      lastResult = function.apply(census);
      lastResult = tolerance == null ? lastResult : tolerance.shorten(lastResult);
    }
    lastCensus = census;
    return lastResult;
  }

  /** Returns a quot-sum as it is printed, or null for null. */
  @SuppressWarnings("unchecked") // Only named functions are quot-sums, and they return Object.
  R shortened(BigFraction number) {
    return number == null ? null : (R) tolerance.shorten(Value.of(number));
  }

  boolean isRight(R output) {
    boolean right =
        output != null
            && (output == lastRight
                || (tolerance == null ? output.equals(truth) : tolerance.accepts(output, truth)));
    lastRight = right ? output : lastRight;
    return right;
  }

  private RunOutcome.Glimpse glimpse(int round, String name, R output, Supplier<Census> estimate) {
    R shown = output;
    Tolerance digits = tolerance;
    if (output == null && function.is(CensusFunction.Trait.CONTINUOUS)) {
      Census census = estimate.get();
      shown = census == null ? null : function.apply(census);
      digits = ESTIMATES;
    }
    if (shown == null) {
      return new RunOutcome.Glimpse(
          round,
          name,
          null,
          Double.NaN,
          false,
          Double.POSITIVE_INFINITY,
          false,
          Double.POSITIVE_INFINITY);
    }

    double error = Outputs.distance(shown, truth);
    boolean rounds =
        tolerance == null
            && output != null
            && function.is(CensusFunction.Trait.CONTINUOUS)
            && (job.algorithm().averages() || job.algorithm() == AlgorithmName.EXACT_PUSH_SUM);
    Census unrounded = rounds ? estimate.get() : null;
    String text = digits == null ? shown.toString() : digits.text(shown);
    return new RunOutcome.Glimpse(
        round,
        name,
        text,
        Outputs.asDouble(shown),
        isRight(output),
        error,
        output == null,
        unrounded == null ? error : Outputs.distance(function.apply(unrounded), truth));
  }

  /** Tells whether all outputs are right, reading as few as it can. */
  private final class Judge<S> {
    private final Execution<S> execution;
    private final Function<S, R> output;
    private final Observer<S> observer;

    /** The state in which each agent's output was last read, and whether it was right. */
    private final List<S> read = new ArrayList<>(Collections.nCopies(setup.agents(), null));

    private final boolean[] right = new boolean[setup.agents()];
    private int suspect;

    Judge(Execution<S> execution, Function<S, R> output, Observer<S> observer) {
      this.execution = execution;
      this.output = output;
      this.observer = observer;
      this.suspect = observer.suspect();
    }

    /** Starts from the agent that was wrong last time, so most rounds read one output. */
    boolean allRight() {
      for (int i = 0; i < right.length; i++) {
        S state = execution.state(suspect);
        if (!observer.vouchesFor(suspect, state, execution.round()) && !read(suspect, state)) {
          return false;
        }
        suspect = suspect + 1 == right.length ? 0 : suspect + 1;
      }
      return true;
    }

    private boolean read(int agent, S state) {
      if (state != read.get(agent)) {
        read.set(agent, state);
        right[agent] = isRight(output.apply(state));
      }
      return right[agent];
    }

    /**
     * Reads outputs whatever the observer said of them, all if that is affordable; returns how
     * many.
     */
    int confirm() {
      IntStream spread =
          setup.sample(Math.max(observer.leastRead(), READING_BUDGET / observer.readingCost()));
      int[] agents =
          IntStream.concat(spread, IntStream.of(observer.suspect())).distinct().toArray();
      for (int v : agents) {
        if (!read(v, execution.state(v))) {
          throw new IllegalStateException("agent " + setup.names().get(v) + " has a wrong output");
        }
      }
      return agents.length;
    }
  }
}
