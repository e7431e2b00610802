package org.fibra.testing;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Output;
import org.fibra.agents.Witness;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.generation.RandomScenarios;
import org.fibra.internal.generation.ScenarioSpace;
import org.fibra.internal.generation.Stages;
import org.fibra.internal.planning.Statements;
import org.fibra.internal.simulation.JavaProgram;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.RoundWatchdog;
import org.fibra.internal.witness.NetworkClass;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.scenarios.Help;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;

/**
 * Searches for a scenario on which an algorithm breaks a property: among all small networks, then
 * random and adversarial ones. The options are those of {@code fibra test}; each changes this
 * tester and returns it. The same options try the same scenarios.
 *
 * <p>An agent's output is what the algorithm gives as an {@link Output}, and otherwise its state.
 * An option out of range, or an algorithm that the model cannot run, is an {@link InputException}.
 *
 * @param <S> an agent's state
 */
public final class Tester<S> {
  private static final int MOST_AGENTS = 1_000;
  private static final int MOST_TRIES = 100_000;

  private final OwnProgram<S> program;
  private Setting setting = Setting.of(Model.OUTDEGREE);
  private Scenario only;
  private List<Value> values = ScenarioSpace.VALUES;
  private boolean weighted;
  private int agents = 40;
  private int tries = 200;
  private double tolerance;
  private ToIntFunction<Scenario> rounds;
  private long seed = 1;
  private Duration timeout = RoundWatchdog.USUAL;
  private Consumer<String> onProgress = words -> {};
  private Consumer<Report> onFailure = report -> {};

  private Tester(OwnProgram<S> program) {
    this.program = program;
  }

  /** Returns a tester of what the command line has loaded. This is not API. */
  public static <S> Tester<S> ofProgram(OwnProgram<S> program) {
    return new Tester<>(program);
  }

  /** Returns a tester of an algorithm that needs no help. Each run gets a new instance. */
  public static <S> Tester<S> of(Supplier<? extends Algorithm<S, ?>> algorithm) {
    return withHelp(help -> algorithm.get());
  }

  /** Returns a tester of an algorithm that is made from what its agents are told. */
  public static <S> Tester<S> withHelp(Function<Help, ? extends Algorithm<S, ?>> algorithm) {
    return new Tester<>(new JavaProgram<>("the algorithm", false, algorithm.compose(Stages::help)));
  }

  /** Sets the class of networks; the default is static, with outdegree awareness and no help. */
  public Tester<S> in(Setting given) {
    setting = Objects.requireNonNull(given);
    only = null;
    return this;
  }

  /** Tries only this scenario, in its own setting, and does not shrink it. */
  public Tester<S> only(Scenario scenario) {
    in(scenario.setting());
    only = scenario;
    return this;
  }

  /**
   * Sets the inputs to draw from, the simplest first; the default is 1, 2, 3, 0, -1, 5, -7, 100.
   */
  public Tester<S> inputs(List<Value> given) {
    values = List.copyOf(given);
    return this;
  }

  /** Gives the agents weights from 1 to 5, as a function that reads them does anyway. */
  public Tester<S> weighted() {
    weighted = true;
    return this;
  }

  /** Sets the most agents in a network; the default is 40. */
  public Tester<S> agents(int most) {
    require(most >= 1 && most <= MOST_AGENTS, "the most agents must be from 1 to " + MOST_AGENTS);
    agents = most;
    return this;
  }

  /** Sets the number of random scenarios; the default is 200. */
  public Tester<S> tries(int count) {
    require(count >= 0 && count <= MOST_TRIES, "the tries must be from 0 to " + MOST_TRIES);
    tries = count;
    return this;
  }

  /** Lets each number be this far from what is due; by default it must be exact. */
  public Tester<S> tolerance(double distance) {
    require(distance > 0 && Double.isFinite(distance), "the tolerance must be a positive number");
    tolerance = distance;
    return this;
  }

  /**
   * Sets the round from which {@link #computes} wants all outputs right. The default grows with the
   * network, and for as long as the error shrinks. If the round is late, only some scenarios of
   * each family run up to it, and the report counts the others.
   */
  public Tester<S> rounds(int limit) {
    require(limit >= 1, "the round limit must be at least 1");
    rounds = scenario -> limit;
    return this;
  }

  /** Sets the seed of all random choices; the default is 1. */
  public Tester<S> seed(long given) {
    seed = given;
    return this;
  }

  /** Sets how long one round may take before the algorithm counts as hung; the default is 10 s. */
  public Tester<S> timeout(Duration given) {
    require(given.toMillis() > 0, "the timeout must be positive");
    timeout = given;
    return this;
  }

  /** Has each test say in words, from another thread, what it is trying. */
  public Tester<S> onProgress(Consumer<String> listener) {
    onProgress = Objects.requireNonNull(listener);
    return this;
  }

  /** Has each test announce, from another thread, the first failure and then each smaller one. */
  public Tester<S> onFailure(Consumer<Report> listener) {
    onFailure = Objects.requireNonNull(listener);
    return this;
  }

  private static void require(boolean holds, String need) {
    if (!holds) {
      throw new InputException(need);
    }
  }

  /** Tests that all outputs reach the function's value, or come within the tolerance, and stay. */
  public Report computes(InputFunction<?> function) {
    return converges("computes " + function + within(), function, rounds);
  }

  /** As {@link #computes}, from a round that depends on the scenario, such as n + D, on. */
  public Report settlesWithin(InputFunction<?> function, ToIntFunction<Scenario> limit) {
    return converges(
        "settles in time on " + function + within(), function, Objects.requireNonNull(limit));
  }

  /**
   * Tests that each agent outputs what its node does in a run on the minimum base (Lemma 3.1). All
   * agents start together.
   */
  public Report commutesWithLifting() {
    return test(
        "commutes with lifting", "lemma-3.1", Invariants.lifting(tolerance), scope(), false);
  }

  /** Tests that no output changes when the agents are renumbered (Lemma 3.3). */
  public Report ignoresNumbering() {
    Property<S> property = Invariants.numbering(tolerance, seed);
    return test("ignores the numbering", "lemma-3.3", property, scope(), false);
  }

  /** Tests that after t rounds an output depends only on the inputs within t hops. */
  public Report isLocal() {
    return test(
        "uses only inputs that have reached it",
        "",
        new Locality<>(scope().values(), tolerance),
        scope(),
        false);
  }

  /** Tests that no round changes the total, over the agents, of a number or a map of numbers. */
  public Report conserves(String name, Function<? super S, ?> quantity) {
    Property<S> property = Invariants.conservation(quantity, tolerance);
    return test("conserves " + name + within(), "push-sum-mass", property, scope(), false);
  }

  /**
   * Looks for a witness that no algorithm computes the function in the setting. The search is
   * bounded, so an empty result proves nothing.
   */
  public Optional<Witness> witness(InputFunction<?> function) {
    // A witness in the symmetric model keeps outdegrees, so it serves for undirected links too.
    Model model = setting.undirected() ? Model.SYMMETRIC : setting.model();
    ScenarioSpace scope = scope(function);
    return IntStream.of(scope.fewest() + 3, scope.most())
        .mapToObj(n -> new RandomScenarios(scope, new Random(seed)).ring(n))
        .flatMap(ring -> ring.experiment().model(model).witness(function).stream())
        .findFirst();
  }

  private Report converges(String name, InputFunction<?> function, ToIntFunction<Scenario> limit) {
    Property<S> property = new Settling<>(function, tolerance, limit);
    return test(name, statement(), property, scope(function), true);
  }

  private String within() {
    return tolerance == 0 ? "" : " within " + tolerance;
  }

  /** Returns the statement that says what the setting computes. */
  private String statement() {
    // Only the kinds of help matter here, so any size will do.
    Knowledge help =
        new Knowledge(
            setting.bound().orElse(Knowledge.UNBOUNDED),
            setting.knownSize() ? 1 : 0,
            setting.leaders());
    String cell =
        Statements.ofSetting(new NetworkClass(setting.model(), setting.dynamic(), help)).orElse("");
    return tolerance > 0 && cell.equals("table-2-no-help") ? "corollary-5.5" : cell;
  }

  private ScenarioSpace scope() {
    return new ScenarioSpace(setting, values, weighted, agents);
  }

  private ScenarioSpace scope(InputFunction<?> function) {
    List<Value> all = Stream.concat(function.singledOut().stream(), values.stream()).toList();
    Stream<List<Input>> samples =
        only != null
            ? Stream.of(only.inputs())
            : all.stream().map(value -> List.of(new Input(value, Value.of(1), false)));
    try {
      samples.forEach(inputs -> Objects.requireNonNull(function.apply(inputs)));
    } catch (IllegalStateException | ArithmeticException e) {
      throw new InputException(function + " is not defined on these inputs: " + e.getMessage());
    }
    return new ScenarioSpace(setting, all, weighted || function.readsWeights(), agents);
  }

  private Report test(
      String name, String statement, Property<S> property, ScenarioSpace scope, boolean longRuns) {
    CounterexampleSearch<S> search =
        new CounterexampleSearch<>(
            program,
            timeout,
            property,
            words -> onProgress.accept(name + ": " + words),
            found ->
                onFailure.accept(
                    new Report(name, statement, setting, seed, 0, List.of(), Optional.of(found))));
    Optional<Counterexample> found =
        only == null
            ? search.run(Family.plan(scope, seed, tries, longRuns), scope.values())
            : search.run(List.of(Family.of(only)), null);
    return new Report(name, statement, setting, seed, search.passed(), search.tried(), found);
  }
}
