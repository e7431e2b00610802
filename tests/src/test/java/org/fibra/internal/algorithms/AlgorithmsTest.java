package org.fibra.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fibra.oracle.Truth.assertComputes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Truth;

/** Gossip, history trees, the Metropolis family, and what the runner says of any algorithm. */
class AlgorithmsTest {
  private static final List<String> METROPOLIS =
      List.of("metropolis", "lazy-metropolis", "max-metropolis");

  @Property(seed = "1", tries = 200)
  void gossipHasTheSetByRoundD(
      @ForAll(supplier = Instances.Dynamic.class) Instance drawn, @ForAll long seed) {
    Instance instance = drawn.in(Model.BROADCAST);
    assertThat(
            assertComputes(instance, instance.experiment().rounds(instance.diameter()), "set")
                .algorithm())
        .isEqualTo("gossip");
    assertComputes(instance, instance.experiment().lateStarts(seed), "min");
  }

  @Property(seed = "1", tries = 100)
  void viewsGiveBroadcastTheSetFromAnyMemory(
      @ForAll(supplier = Instances.AnyModel.class) Instance drawn, @ForAll long seed) {
    Instance instance = drawn.in(Model.BROADCAST);
    assertThat(assertComputes(instance, instance.experiment().corrupt(seed), "set").algorithm())
        .isEqualTo("views");
  }

  @Property(seed = "1", tries = 200)
  void historyTreesAreExactWithNoHelpOrWithLeaders(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance instance) {
    Experiment experiment = instance.experiment().rounds(2 * instance.size() * instance.diameter());
    assertThat(assertComputes(instance, experiment, "frequencies").algorithm())
        .isEqualTo("history-tree");
    assertComputes(instance, experiment.leader("0"), "multiset");
    assertComputes(instance, experiment.leader(Integer.toString(instance.size() / 2)), "multiset");
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 60)
  void eachMetropolisIsExactUnderAnyHelpAndLateStarts(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance instance, @ForAll long seed) {
    for (String algorithm : METROPOLIS) {
      Model model = algorithm.startsWith("max") ? Model.SYMMETRIC : Model.OUTDEGREE;
      Supplier<Experiment> fresh = () -> instance.experiment().model(model).algorithm(algorithm);
      assertComputes(instance, fresh.get(), "average");
      assertComputes(instance, fresh.get().bound(20).lateStarts(seed), "frequencies");
      assertComputes(instance, fresh.get().knownSize(), "sum");
      assertComputes(instance, fresh.get().leader("0").lateStarts(seed), "multiset");
    }
  }

  @Property(seed = "1", tries = 100)
  void metropolisTakesTheTextbookStep(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance instance) {
    for (String algorithm : METROPOLIS) {
      Run<Object> run =
          instance
              .in(Model.OUTDEGREE)
              .experiment()
              .algorithm(algorithm)
              .tolerance(Value.parse("1e-12"))
              .rounds(6)
              .run(InputFunction.named("average"));
      List<double[]> expected = metropolis(instance, algorithm, 6);
      // MaxMetropolis gives no output while it has overdrawn a mass.
      assertThat(run.trace())
          .filteredOn(sample -> sample.text() != null || !algorithm.startsWith("max"))
          .isNotEmpty()
          .allSatisfy(
              sample ->
                  assertThat(sample.number())
                      .isCloseTo(
                          expected.get(sample.round())[Integer.parseInt(sample.agent())],
                          within(1e-9)));
    }
  }

  private static List<double[]> metropolis(Instance instance, String algorithm, int rounds) {
    List<double[]> history = new ArrayList<>();
    history.add(
        instance.values().stream().mapToDouble(value -> value.number().doubleValue()).toArray());
    int[] largest = new int[instance.size()];
    Arrays.fill(largest, 2);
    for (int t = 1; t <= rounds; t++) {
      int[] degree = Bridge.outdegrees(instance.graph(t));
      int[] q = algorithm.startsWith("max") ? largest : degree;
      double[] x = history.get(t - 1);
      double[] next = x.clone();
      for (Arc arc : instance.arcs(t)) {
        next[arc.to()] +=
            (x[arc.from()] - x[arc.to()])
                / Math.max(q[arc.from()], q[arc.to()])
                / (algorithm.startsWith("lazy") ? 2 : 1);
      }
      Arrays.setAll(largest, v -> Math.max(largest[v], degree[v]));
      history.add(next);
    }
    return history;
  }

  @Property(seed = "1", tries = 100)
  void settledAtIsTheRoundFromWhichEveryAgentIsRight(
      @ForAll(supplier = Instances.Static.class) Instance instance, @ForAll long seed) {
    List<String> algorithms = new ArrayList<>(List.of("views", "finite-views", "push-sum"));
    if (instance.model() == Model.SYMMETRIC) {
      algorithms.addAll(METROPOLIS);
      algorithms.add("history-tree");
    }
    for (String algorithm : algorithms) {
      Experiment experiment = instance.experiment().algorithm(algorithm);
      assertSettlesWhenItSays(instance, experiment, algorithm);
      if (algorithm.endsWith("views")) {
        assertSettlesWhenItSays(instance, experiment.corrupt(seed), algorithm);
        assertSettlesWhenItSays(instance, experiment.lateStarts(seed), algorithm);
      }
    }
  }

  @Property(seed = "1", tries = 60)
  void alsoOnDynamicNetworks(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance instance, @ForAll long seed) {
    assertSettlesWhenItSays(instance, instance.experiment(), "history-tree");
    assertSettlesWhenItSays(instance, instance.experiment().lateStarts(seed), "max-metropolis");
    assertSettlesWhenItSays(
        instance, instance.in(Model.OUTDEGREE).experiment().leader("0"), "push-sum");
  }

  private static void assertSettlesWhenItSays(
      Instance instance, Experiment experiment, String algorithm) {
    Run<Object> run = assertComputes(instance, experiment.algorithm(algorithm), "frequencies");
    IntFunction<List<Object>> outputs = Probe.outputs(experiment, algorithm, "frequencies");
    int settledAt = run.settledAt().orElseThrow();
    Set<Object> right = Set.of(run.value().orElseThrow());
    for (int t = Math.max(0, settledAt - 1); t <= run.rounds() + 10; t++) {
      assertThat(Set.copyOf(outputs.apply(t)).equals(right))
          .as("%s in round %d", algorithm, t)
          .isEqualTo(t >= settledAt);
    }
  }

  /** Harder than noise: each agent starts with a deep, true view of some other network. */
  @Property(seed = "1", tries = 200)
  void viewsRecoverFromTheMemoryOfAnotherNetwork(
      @ForAll(supplier = Instances.Static.class) Instance instance,
      @ForAll boolean finite,
      @ForAll long seed) {
    CensusFunction<Object> function = NamedFunctions.parse("frequencies");
    Setup setup = Probe.setup(instance.experiment(), "frequencies");
    Setup other =
        Probe.setup(
            Experiment.on(Generators.lifted(setup.model(), 3, seed)).model(setup.model()),
            "frequencies");
    Views views = new Views(setup.model(), setup.help(), finite);
    List<Views.State> stale =
        other.simulate(views.algorithm(), other.initial(views.algorithm())).run(40).states();
    List<Views.State> memory = new ArrayList<>();
    for (Views.State clean : setup.initial(views.algorithm())) {
      Views.State old = stale.get(memory.size() % stale.size());
      memory.add(new Views.State(clean.input(), old.view(), old.limit()));
    }
    assertThat(memory).allMatch(state -> views.census(state) != null);
    int rounds = (instance.size() + 2 * instance.diameter() + 1) * (finite ? 3 : 1);
    assertThat(setup.simulate(views.algorithm(), memory).run(rounds).states())
        .extracting(state -> function.apply(views.census(state)))
        .containsOnly(Truth.of("frequencies", instance.values()));
  }

  @Property(seed = "1", tries = 200)
  void finiteViewsStopGrowingAndPlainOnesDoNot(
      @ForAll(supplier = Instances.Static.class) Instance instance,
      @ForAll boolean corrupt,
      @ForAll long seed) {
    Experiment experiment = corrupt ? instance.experiment().corrupt(seed) : instance.experiment();
    Setup setup = Probe.setup(experiment, "average");
    for (boolean finite : new boolean[] {true, false}) {
      Views views = new Views(setup.model(), setup.help(), finite);
      Simulator<Views.State> simulation =
          setup.simulate(views.algorithm(), Runs.memory(views, setup));
      List<Views.State> states = simulation.run(24 + 8 * instance.size()).states();
      int stored = views.table().size();
      assertThat(simulation.run(5).states().equals(states)).isEqualTo(finite);
      assertThat(views.table().size() == stored).isEqualTo(finite);
    }
    Instances.requireCoverage(instance);
  }
}
