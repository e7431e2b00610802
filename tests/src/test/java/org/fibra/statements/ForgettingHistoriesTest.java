package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.Probe;
import org.fibra.internal.algorithms.ForgettingHistories;
import org.fibra.internal.algorithms.ForgettingHistories.State;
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

/**
 * From any memory, all outputs are right from round max(2 (n + 1) D, c + 2 D) + 2 on, where c is
 * the least clock at the start. Rounds are counted from the last agent's first.
 */
class ForgettingHistoriesTest {
  private static final String NAME = "forgetting-histories";
  private static final CensusFunction<Object> FREQUENCIES = NamedFunctions.parse("frequencies");

  /**
   * Reads every output from the bound on, for two cycles and more, and returns the round from which
   * all were right.
   */
  private static int assertRightByTheBound(
      Instance instance, Setup setup, ForgettingHistories agent, List<State> memory) {
    Simulator<State> agents = setup.simulate(agent.algorithm(), memory).run(setup.lastStart() - 1);
    int clock = agents.states().stream().mapToInt(State::clock).min().orElseThrow();
    int d = instance.diameter();
    int bound = setup.lastStart() - 1 + Math.max(2 * (instance.size() + 1) * d, clock + 2 * d) + 2;
    Object truth = Truth.of("frequencies", instance.values());
    int settledAt = agents.round();
    for (; agents.round() <= bound + 4 * instance.rounds().size(); agents.step()) {
      boolean right =
          agents.states().stream()
              .map(agent::census)
              .allMatch(census -> census != null && FREQUENCIES.apply(census).equals(truth));
      settledAt = right ? settledAt : agents.round() + 1;
    }
    assertThat(settledAt).as("on %s", instance).isLessThanOrEqualTo(bound);
    return settledAt;
  }

  private static ForgettingHistories agent(Setup setup) {
    return new ForgettingHistories(setup.help(), setup.model() == Model.SYMMETRIC);
  }

  /** The observer must also report what reading every output finds. */
  private static void assertRecovers(Instance instance, boolean late, long seed) {
    Experiment experiment = instance.experiment().algorithm(NAME).corrupt(seed);
    Setup setup = Probe.setup(late ? experiment.lateStarts(seed) : experiment, "frequencies");
    ForgettingHistories agent = agent(setup);
    int settledAt = assertRightByTheBound(instance, setup, agent, Runs.memory(agent, setup));
    int said = assertComputes(instance, experiment, "frequencies").settledAt().orElseThrow();
    assertThat(Math.max(said, setup.lastStart() - 1)).isEqualTo(settledAt);
  }

  @Property(seed = "1", tries = 100)
  void withOutdegrees(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll boolean late,
      @ForAll long seed) {
    assertRecovers(instance, late, seed);
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 50)
  void withSymmetricLinks(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance instance,
      @ForAll boolean late,
      @ForAll long seed) {
    assertRecovers(instance, late, seed);
  }

  /**
   * The hardest memory to lose is a long and consistent one, of a network that had one more agent.
   */
  @Property(seed = "1", tries = 20)
  void fromTheMemoryOfAnotherNetwork(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance drawn, @ForAll boolean told) {
    Instance instance = told ? drawn.in(Model.OUTDEGREE) : drawn;
    int n = instance.size();
    Instance larger =
        new Instance(
            instance.model(),
            Stream.concat(instance.values().stream(), Stream.of(Value.of(99))).toList(),
            instance.rounds().stream()
                .map(
                    arcs ->
                        Stream.concat(arcs.stream(), Stream.of(new Arc(0, n), new Arc(n, 0)))
                            .toList())
                .toList());
    Setup before = Probe.setup(larger.experiment(), "frequencies");
    ForgettingHistories agent = agent(before);
    int rounds = 3 * (n + 2) * larger.diameter();
    List<State> memory =
        before
            .simulate(agent.algorithm(), before.initial(agent.algorithm()))
            .run(rounds)
            .states()
            .subList(0, n);
    assertThat(FREQUENCIES.apply(agent.census(memory.get(0))))
        .isEqualTo(Truth.of("frequencies", larger.values()));
    assertThat(
            assertRightByTheBound(
                instance, Probe.setup(instance.experiment(), "frequencies"), agent, memory))
        .isPositive();
  }

  @Property(seed = "1", tries = 40)
  void helpGivesTheMultiset(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    assertComputes(
        instance, instance.experiment().algorithm(NAME).knownSize().corrupt(seed), "multiset");
    assertComputes(
        instance,
        instance.experiment().algorithm(NAME).leader("0").corrupt(seed).lateStarts(seed),
        "sum");
  }

  @Example
  void underABoundOfThreeSymmetricAgentsCountThemselves() {
    for (int seed = 0; seed < 60; seed++) {
      Instance instance =
          Instance.of(Model.SYMMETRIC, Generators.dynamic(Model.SYMMETRIC, 1 + seed % 3, 4, seed));
      assertComputes(instance, instance.experiment().bound(3).corrupt(seed), "count");
    }
  }

  @Example
  void itIsTheDefaultForCorruptMemoryOnFiftyChangingAgents() {
    for (Model model : List.of(Model.OUTDEGREE, Model.SYMMETRIC)) {
      List<Instance> rounds =
          IntStream.range(0, 10)
              .mapToObj(seed -> Instance.of(model, Generators.random(model, 50, seed)))
              .toList();
      Instance instance =
          new Instance(
              model,
              rounds.get(0).values(),
              rounds.stream().map(one -> one.rounds().get(0)).toList());
      assertThat(assertComputes(instance, instance.experiment().corrupt(1), "average").algorithm())
          .isEqualTo(NAME);
    }
  }
}
