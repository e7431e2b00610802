package org.fibra.internal.observers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Agent;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Averaging;
import org.fibra.internal.algorithms.Gossip;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.algorithms.Metropolis;
import org.fibra.internal.algorithms.PushSumAgent;
import org.fibra.internal.algorithms.Views;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Runs agents until they have settled. The runner knows the function's true value, and uses it only
 * to judge the outputs; the value that it returns is an agent's.
 */
public final class Runner<S, R> {
  private static final int TRACED_AGENTS = 24;
  private static final int TRACED_ROUNDS = 256;

  private record Snapshot<S>(int round, List<S> states) {}

  private final Setup setup;
  private final CensusFunction<R> function;
  private final Tolerance tolerance;
  private final Agent<S> agent;
  private final R truth;
  private final int[] traced;
  private final List<Snapshot<S>> snapshots = new ArrayList<>();

  /** The state in which each agent was last judged, and the verdict. */
  private final List<S> judged;

  private final boolean[] verdicts;
  private int suspect;
  private int stride = 1;
  private Census lastCensus;
  private R lastResult;

  private Runner(Setup setup, CensusFunction<R> function, Tolerance tolerance, Agent<S> agent) {
    this.setup = setup;
    this.function = function;
    this.tolerance = tolerance;
    this.agent = agent;
    this.truth = function.apply(Census.of(setup.inputs()));
    int n = setup.agents();
    int count = Math.min(n, TRACED_AGENTS);
    this.traced = IntStream.range(0, count).map(i -> (int) ((long) i * n / count)).toArray();
    this.judged = new ArrayList<>(Collections.nCopies(n, null));
    this.verdicts = new boolean[n];
  }

  public static <R> Outcome<R> run(
      Setup setup,
      CensusFunction<R> function,
      AlgorithmName method,
      Tolerance tolerance,
      int limit,
      IntConsumer progress) {
    if (method == AlgorithmName.GOSSIP) {
      return new Runner<>(setup, function, null, new Gossip(setup.help()))
          .watch(null, new GossipObserver(setup.agents()), limit, progress);
    }
    if (method == AlgorithmName.HISTORY_TREE) {
      HistoryTree tree = new HistoryTree(setup.help());
      return new Runner<>(setup, function, null, tree)
          .watch(null, HistoryObserver.of(tree, setup, limit), limit, progress);
    }
    if (method.growsViews()) {
      boolean finite = method == AlgorithmName.FINITE_VIEWS;
      Views views = new Views(setup.model(), setup.help(), finite);
      return new Runner<>(setup, function, null, views)
          .watch(memory(views, setup), new ViewObserver(views, finite, setup), limit, progress);
    }
    Averaging averaging = averaging(setup, method, tolerance);
    // A continuous function is a ratio of linear forms, so its range never widens either.
    Observer<Averaging.State> observer =
        tolerance == null
            ? new AveragingObserver(averaging, setup)
            : simulation -> AveragingObserver.contracts(setup, simulation.round());
    return new Runner<>(setup, function, tolerance, averaging)
        .watch(null, observer, limit, progress);
  }

  public static Averaging averaging(Setup setup, AlgorithmName method, Tolerance tolerance) {
    boolean told = setup.model() != Model.SYMMETRIC && method != AlgorithmName.MAX_METROPOLIS;
    return method == AlgorithmName.PUSH_SUM
        ? new PushSumAgent(setup.help(), tolerance, told)
        : new Metropolis(setup.help(), tolerance, told, method == AlgorithmName.LAZY_METROPOLIS);
  }

  /** Returns what the agents' memory holds at the start. */
  public static List<Views.State> memory(Views views, Setup setup) {
    List<Views.State> clean = setup.initial(views.algorithm());
    if (setup.corruption() == null) {
      return clean;
    }
    Random random = new Random(setup.corruption());
    List<Input> strangers =
        random.ints(2).mapToObj(i -> new Input(Value.of(i), Value.of(1), i % 2 == 0)).toList();
    return views.corrupt(clean, strangers, random);
  }

  private Outcome<R> watch(List<S> memory, Observer<S> observer, int limit, IntConsumer progress) {
    Algorithm<S, ?> algorithm = agent.algorithm();
    Simulator<S> simulation =
        setup.simulate(algorithm, memory == null ? setup.initial(algorithm) : memory);
    int settledAt = 0;
    while (true) {
      int round = simulation.round();
      boolean right = allRight(simulation, observer);
      settledAt = right ? settledAt : round + 1;
      boolean settled = right && round >= setup.lastStart() && observer.isFinal(simulation);
      record(simulation, settled || round == limit);
      if (settled || round == limit) {
        return new Outcome<>(settled ? read(simulation) : null, settledAt, round, this::trace);
      }
      progress.accept(round + 1);
      simulation.run(1);
    }
  }

  /** Starts from the agent that was wrong last time, so most rounds read one output. */
  private boolean allRight(Simulator<S> simulation, Observer<S> observer) {
    for (int i = 0; i < verdicts.length; i++) {
      S state = simulation.state(suspect);
      if (state != judged.get(suspect)) {
        judged.set(suspect, state);
        verdicts[suspect] = observer.vouchesFor(simulation, suspect) || isRight(output(state));
      }
      if (!verdicts[suspect]) {
        return false;
      }
      suspect = suspect + 1 == verdicts.length ? 0 : suspect + 1;
    }
    return true;
  }

  /** Reads every agent's output, whatever the observer said of it, and returns the first. */
  private R read(Simulator<S> simulation) {
    for (int v = 0; v < setup.agents(); v++) {
      if (!isRight(output(simulation.state(v)))) {
        throw new IllegalStateException("agent " + setup.names().get(v) + " has a wrong output");
      }
    }
    return output(simulation.state(0));
  }

  private R output(S state) {
    Census census = tolerance == null ? agent.census(state) : agent.estimate(state);
    if (census == null) {
      return null;
    }
    if (!census.equals(lastCensus)) {
      lastCensus = census;
      lastResult = function.apply(census);
      lastResult = tolerance == null ? lastResult : tolerance.shorten(lastResult);
    }
    return lastResult;
  }

  private boolean isRight(R output) {
    if (output == null) {
      return false;
    }
    return tolerance == null ? output.equals(truth) : tolerance.accepts(output, truth);
  }

  private void record(Simulator<S> simulation, boolean last) {
    if (snapshots.size() == TRACED_ROUNDS) {
      stride *= 2;
      snapshots.removeIf(snapshot -> snapshot.round() % stride != 0);
    }
    if (last || simulation.round() % stride == 0) {
      List<S> states = IntStream.of(traced).mapToObj(simulation::state).toList();
      snapshots.add(new Snapshot<>(simulation.round(), states));
    }
  }

  private List<Outcome.Glimpse> trace() {
    List<Outcome.Glimpse> samples = new ArrayList<>();
    for (Snapshot<S> snapshot : snapshots) {
      for (int i = 0; i < traced.length; i++) {
        samples.add(
            sample(snapshot.round(), setup.names().get(traced[i]), snapshot.states().get(i)));
      }
    }
    return samples;
  }

  private Outcome.Glimpse sample(int round, String name, S state) {
    R output = output(state);
    boolean right = isRight(output);
    Tolerance shown = tolerance;
    if (output == null && function.is(CensusFunction.Trait.CONTINUOUS)) {
      Census estimate = agent.estimate(state);
      output = estimate == null ? null : function.apply(estimate);
      shown = new Tolerance(new BigFraction(1, 10_000));
    }
    if (output == null) {
      return new Outcome.Glimpse(round, name, null, Double.NaN, false);
    }
    double number =
        output instanceof Value value && value.isNumber()
            ? value.number().doubleValue()
            : Double.NaN;
    String text = shown == null ? output.toString() : shown.text(output);
    return new Outcome.Glimpse(round, name, text, number, right);
  }
}
