package org.fibra.agents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.Model;
import org.fibra.network.Value;

/**
 * Runs agents until they have settled. The runner knows the function's true value, and uses it only
 * to judge the outputs; the value that it returns is an agent's.
 */
final class Runner<S, R> {
  private static final int TRACED_AGENTS = 24;
  private static final int TRACED_ROUNDS = 256;

  private record Snapshot<S>(int round, List<S> states) {}

  private final Scene scene;
  private final InputFunction<R> function;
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

  private Runner(Scene scene, InputFunction<R> function, Tolerance tolerance, Agent<S> agent) {
    this.scene = scene;
    this.function = function;
    this.tolerance = tolerance;
    this.agent = agent;
    this.truth = function.apply(Census.of(scene.inputs()));
    int n = scene.agents();
    int count = Math.min(n, TRACED_AGENTS);
    this.traced = IntStream.range(0, count).map(i -> (int) ((long) i * n / count)).toArray();
    this.judged = new ArrayList<>(Collections.nCopies(n, null));
    this.verdicts = new boolean[n];
  }

  static <R> Run.Outcome<R> run(
      Scene scene, InputFunction<R> function, Plan plan, int limit, IntConsumer progress) {
    Method method = plan.method();
    if (method == Method.GOSSIP) {
      return new Runner<>(scene, function, null, new Gossip(scene.help()))
          .watch(null, Gossip.observer(scene.agents()), limit, progress);
    }
    if (method == Method.HISTORY_TREE) {
      HistoryTree tree = new HistoryTree(scene.help());
      return new Runner<>(scene, function, null, tree)
          .watch(null, tree.observer(scene, limit), limit, progress);
    }
    if (method.growsViews()) {
      boolean finite = method == Method.FINITE_VIEWS;
      Views views = new Views(scene.model(), scene.help(), finite);
      return new Runner<>(scene, function, null, views)
          .watch(memory(views, scene), new ViewObserver(views, finite, scene), limit, progress);
    }
    Averaging averaging = averaging(scene, method, plan.tolerance());
    // A continuous function is a ratio of linear forms, so its range never widens either.
    Observer<Averaging.State> observer =
        plan.tolerance() == null
            ? new AveragingObserver(averaging, scene)
            : simulation -> AveragingObserver.contracts(scene, simulation.round());
    return new Runner<>(scene, function, plan.tolerance(), averaging)
        .watch(null, observer, limit, progress);
  }

  static Averaging averaging(Scene scene, Method method, Tolerance tolerance) {
    boolean told = scene.model() != Model.SYMMETRIC && method != Method.MAX_METROPOLIS;
    return method == Method.PUSH_SUM
        ? new PushSumAgent(scene.help(), tolerance, told)
        : new Metropolis(scene.help(), tolerance, told, method == Method.LAZY_METROPOLIS);
  }

  /** Returns what the agents' memory holds at the start. */
  static List<Views.State> memory(Views views, Scene scene) {
    List<Views.State> clean = scene.initial(views.algorithm());
    if (scene.corruption() == null) {
      return clean;
    }
    Random random = new Random(scene.corruption());
    List<Input> strangers =
        random.ints(2).mapToObj(i -> new Input(Value.of(i), Input.ONE, i % 2 == 0)).toList();
    return views.corrupt(clean, strangers, random);
  }

  private Run.Outcome<R> watch(
      List<S> memory, Observer<S> observer, int limit, IntConsumer progress) {
    Algorithm<S, ?> algorithm = agent.algorithm();
    Simulation<S> simulation =
        scene.simulate(algorithm, memory == null ? scene.initial(algorithm) : memory);
    int settledAt = 0;
    while (true) {
      int round = simulation.round();
      boolean right = allRight(simulation, observer);
      settledAt = right ? settledAt : round + 1;
      boolean settled = right && round >= scene.lastStart() && observer.isFinal(simulation);
      record(simulation, settled || round == limit);
      if (settled || round == limit) {
        return new Run.Outcome<>(settled ? read(simulation) : null, settledAt, round, this::trace);
      }
      progress.accept(round + 1);
      simulation.run(1);
    }
  }

  /** Starts from the agent that was wrong last time, so most rounds read one output. */
  private boolean allRight(Simulation<S> simulation, Observer<S> observer) {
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
  private R read(Simulation<S> simulation) {
    for (int v = 0; v < scene.agents(); v++) {
      if (!isRight(output(simulation.state(v)))) {
        throw new IllegalStateException("agent " + scene.names().get(v) + " has a wrong output");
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

  private void record(Simulation<S> simulation, boolean last) {
    if (snapshots.size() == TRACED_ROUNDS) {
      stride *= 2;
      snapshots.removeIf(snapshot -> snapshot.round() % stride != 0);
    }
    if (last || simulation.round() % stride == 0) {
      List<S> states = IntStream.of(traced).mapToObj(simulation::state).toList();
      snapshots.add(new Snapshot<>(simulation.round(), states));
    }
  }

  private List<Run.Sample> trace() {
    List<Run.Sample> samples = new ArrayList<>();
    for (Snapshot<S> snapshot : snapshots) {
      for (int i = 0; i < traced.length; i++) {
        samples.add(
            sample(snapshot.round(), scene.names().get(traced[i]), snapshot.states().get(i)));
      }
    }
    return samples;
  }

  private Run.Sample sample(int round, String name, S state) {
    R output = output(state);
    boolean right = isRight(output);
    Tolerance shown = tolerance;
    if (output == null && function.is(InputFunction.Trait.CONTINUOUS)) {
      Census estimate = agent.estimate(state);
      output = estimate == null ? null : function.apply(estimate);
      shown = new Tolerance(new BigFraction(1, 10_000));
    }
    if (output == null) {
      return new Run.Sample(round, name, null, Double.NaN, false);
    }
    double number =
        output instanceof Value value && value.isNumber()
            ? value.number().doubleValue()
            : Double.NaN;
    String text = shown == null ? output.toString() : shown.text(output);
    return new Run.Sample(round, name, text, number, right);
  }
}
