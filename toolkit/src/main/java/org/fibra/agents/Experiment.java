package org.fibra.agents;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.observers.Job;
import org.fibra.internal.observers.OwnRun;
import org.fibra.internal.observers.Rig;
import org.fibra.internal.observers.RunOutcome;
import org.fibra.internal.planning.Legality;
import org.fibra.internal.planning.Notes;
import org.fibra.internal.planning.Plan;
import org.fibra.internal.planning.Planner;
import org.fibra.internal.planning.ProvedAgents;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.witness.LiftingCheck;
import org.fibra.internal.witness.WitnessSearch;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/**
 * Agents on a network, in one of the paper's settings. Each agent gets one self-loop, and parallel
 * arcs are merged. The options are those of {@code fibra run}; each returns this experiment.
 *
 * <p>A network that breaks the setting is refused with an {@link InputException}.
 */
public final class Experiment {
  private static final int LEAST_ROUND_LIMIT = 1_000_000;
  private static final long CYCLES = 1_000;
  private static final int LATEST_START = 100;
  private static final Value ONE = Value.of(1);

  private final Schedule schedule;
  private final Network nodes;
  private final Set<Integer> leaders = new TreeSet<>();
  private Model model = Model.OUTDEGREE;
  private int bound = Knowledge.UNBOUNDED;
  private boolean sizeKnown;
  private AlgorithmName method;
  private int rounds;
  private boolean roundsChosen;
  private Long lateStarts;
  private final Map<Integer, Integer> chosenStarts = new TreeMap<>();
  private Long corruption;
  private Tolerance tolerance;
  private boolean halts;
  private IntConsumer onRound = round -> {};
  private Consumer<String> onProgress = words -> {};

  private Experiment(Schedule schedule, Network nodes) {
    this.schedule = schedule;
    this.nodes = nodes;
    this.rounds = (int) Math.min(1 << 30, Math.max(LEAST_ROUND_LIMIT, CYCLES * schedule.period()));
  }

  /** Returns an experiment on a static network. Ports follow the order of its arcs. */
  public static Experiment on(Network network) {
    return new Experiment(Schedule.of(network), network);
  }

  /** Returns an experiment on a cycle of rounds. */
  public static Experiment on(DynamicNetwork network) {
    return new Experiment(Schedule.of(network), network.union());
  }

  /** Returns the number of agents. */
  public int agents() {
    return nodes.nodes();
  }

  /** Sets the communication model; the default is outdegree awareness. */
  public Experiment model(Model given) {
    model = Objects.requireNonNull(given);
    return this;
  }

  /** Tells the agents a bound on their number. */
  public Experiment bound(int given) {
    if (given < 1 || given == Knowledge.UNBOUNDED) {
      throw new InputException("--bound must be from 1 to " + (Knowledge.UNBOUNDED - 1));
    }
    bound = given;
    return this;
  }

  /** Tells the agents their number. */
  public Experiment knownSize() {
    sizeKnown = true;
    return this;
  }

  /** Makes the node with this name a leader. All agents know how many leaders there are. */
  public Experiment leader(String name) {
    leaders.add(node("--leader", name));
    return this;
  }

  private int node(String option, String name) {
    int node = nodes.indexOf(name);
    if (node < 0) {
      throw new InputException(option + ": no node is named '" + name + "'");
    }
    if (nodes.names().lastIndexOf(name) != node) {
      throw new InputException(option + ": several nodes are named '" + name + "'");
    }
    return node;
  }

  /** Picks a built-in algorithm by name; the default is the best exact one for the setting. */
  public Experiment algorithm(String name) {
    method = AlgorithmName.named(name);
    return this;
  }

  /** Sets the round limit; the default is a million rounds, or 1,000 cycles if that is more. */
  public Experiment rounds(int limit) {
    if (limit < 1) {
      throw new InputException("--rounds must be at least 1");
    }
    rounds = limit;
    roundsChosen = true;
    return this;
  }

  /** Starts each agent in a random round, up to twice the number of agents and at most 100. */
  public Experiment lateStarts(long seed) {
    lateStarts = seed;
    return this;
  }

  /**
   * Starts the agent with this name in a round from 1 to a million. Until then it neither sends nor
   * hears.
   */
  public Experiment start(String name, int round) {
    if (round < 1 || round > LEAST_ROUND_LIMIT) {
      throw new InputException("--start: the round must be from 1 to " + LEAST_ROUND_LIMIT);
    }
    chosenStarts.put(node("--start", name), round);
    return this;
  }

  /** Fills the memory of the built-in agents, all but their inputs, with random content. */
  public Experiment corrupt(long seed) {
    corruption = seed;
    return this;
  }

  /** Asks Push-Sum or Metropolis for unrounded outputs within this distance of the value. */
  public Experiment tolerance(Value distance) {
    if (!distance.isNumber() || distance.compareTo(Value.of(0)) <= 0) {
      throw new InputException("--tolerance must be a positive number, not '" + distance + "'");
    }
    tolerance = new Tolerance(distance.number());
    return this;
  }

  /**
   * Has the agents decide for themselves when to stop. They need every round to be strongly
   * connected, and leaders or a bound.
   */
  public Experiment halt() {
    halts = true;
    return this;
  }

  /** Has {@link #run} announce each round. */
  public Experiment onRound(IntConsumer listener) {
    onRound = Objects.requireNonNull(listener);
    return this;
  }

  /** Has {@link #run} say in words, a few times a second, how near the end it is. */
  public Experiment onProgress(Consumer<String> listener) {
    onProgress = Objects.requireNonNull(listener);
    return this;
  }

  /** Has built-in agents compute a function, or finds a witness that no agents can. */
  public <R> Run<R> run(InputFunction<R> wanted) {
    return run(wanted, Rig.NONE);
  }

  /** Runs with the command line's additions. This is not API. */
  public <R> Run<R> run(InputFunction<R> wanted, Rig rig) {
    CensusFunction<R> function = wanted.rule();
    Setup setup = setup(function);
    Planner planner = new Planner(setup, function, startsLate(), tolerance);
    Plan plan =
        rig.program() == null
            ? planner.plan(method, halts, rounds, roundsChosen)
            : planner.own(halts);
    Job job = new Job(plan.method(), plan.tolerance(), halts, rounds, onRound, onProgress);
    RunOutcome<R> outcome;
    String name;
    if (plan.witness() != null) {
      outcome = new RunOutcome<>(null, 0, 0, 0, List::of);
      name = "none";
    } else if (rig.program() == null) {
      outcome =
          ProvedAgents.run(setup, function, job, rig.watcher(), Runtime.getRuntime().maxMemory());
      name = plan.method().toString();
    } else {
      outcome = OwnRun.run(setup, function, job, roundsChosen, rig);
      name = rig.program().name();
    }
    return new Run<>(
        setup,
        function,
        name,
        plan,
        outcome,
        halts,
        Notes.of(nodes, setup, function, plan, outcome, halts));
  }

  private boolean startsLate() {
    return lateStarts != null || chosenStarts.values().stream().anyMatch(round -> round > 1);
  }

  /**
   * Looks for a witness that no algorithm computes the function in this setting. The search is
   * bounded, so for a function of your own an empty result proves nothing.
   */
  public Optional<Witness> witness(InputFunction<?> wanted) {
    CensusFunction<?> function = wanted.rule();
    Setup setup = setup(function);
    return Planner.inTables(setup, function)
        ? Optional.empty()
        : new WitnessSearch(setup, function).find().map(pair -> new Witness(pair, function));
  }

  /**
   * Sets up your own algorithm, before its first round. A node without a value gets 1.
   *
   * @throws IllegalArgumentException if the algorithm needs more than the model tells
   */
  public <S> Simulation<S> simulate(Algorithm<S, ?> algorithm) {
    if (corruption != null) {
      throw new IllegalStateException("only the memory of built-in agents can be corrupted");
    }
    Setup setup = setup(true);
    return new Simulation<>(setup.simulate(algorithm, setup.initial(algorithm)));
  }

  /**
   * Runs your algorithm on this network and on its minimum base, and returns the first round after
   * which an agent's state differs from its base node's. By the Lifting lemma there is none, unless
   * the algorithm is not anonymous and deterministic. States are compared with {@code equals}.
   *
   * @throws IllegalStateException if the network is dynamic, or the starts are disturbed
   */
  public OptionalInt liftingFailure(Algorithm<?, ?> algorithm, int roundCount) {
    if (schedule.dynamic() || startsLate() || corruption != null) {
      throw new IllegalStateException("the lifting check needs a static network and a clean start");
    }
    return LiftingCheck.firstFailure(setup(true), algorithm, roundCount);
  }

  Setup setup(CensusFunction<?> function) {
    if (!nodes.hasValues() && !function.is(Trait.BLIND)) {
      throw new InputException(
          function + " needs a value at each node; give --values FILE or --value-by ATTR");
    }
    Setup setup = setup(function.is(Trait.WEIGHTED));
    Legality.requireDomain(setup, function);
    return setup;
  }

  private Setup setup(boolean weighted) {
    int n = nodes.nodes();
    List<Input> inputs =
        IntStream.range(0, n)
            .mapToObj(
                v ->
                    new Input(
                        nodes.hasValues() ? nodes.value(v) : ONE,
                        weighted && nodes.hasWeights() ? nodes.weights().get(v) : ONE,
                        leaders.contains(v)))
            .toList();
    int[] starts = new int[n];
    Arrays.fill(starts, 1);
    if (lateStarts != null) {
      starts = new Random(lateStarts).ints(n, 1, Math.min(2 * n, LATEST_START) + 1).toArray();
    }
    for (Map.Entry<Integer, Integer> start : chosenStarts.entrySet()) {
      starts[start.getKey()] = start.getValue();
    }
    Knowledge help =
        new Knowledge(sizeKnown ? Math.min(n, bound) : bound, sizeKnown ? n : 0, leaders.size());
    Setup setup = new Setup(schedule, nodes.names(), inputs, model, help, starts, corruption);
    Legality.require(setup);
    return setup;
  }
}
