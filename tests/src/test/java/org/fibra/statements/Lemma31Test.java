package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.testkit.Reports.assertPasses;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.agents.Probe;
import org.fibra.agents.Simulation;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Lifting;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;
import org.fibra.scenarios.Fibration;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Tester;
import org.fibra.testkit.Scenarios;

/** Lemma 3.1: the lift of a computation on a base is a computation. */
class Lemma31Test {
  private static final int ROUNDS = 8;

  @Property(seed = "1", tries = 300)
  void holdsUnderBroadcastOnAnyLiftOfAnyMultigraph(
      @ForAll @IntRange(min = 1, max = 6) int fibres, @ForAll long seed) {
    Random random = new Random(seed);
    Graph base = Samples.random(fibres, random.nextInt(4 * fibres), 2, 1, random);
    assertCommutes(Lift.over(base, random), Bridge.outdegrees(base), Model.BROADCAST, seed);
  }

  @Property(seed = "1", tries = 300)
  void holdsWithOutdegreesOnAnyLiftThatKeepsThem(
      @ForAll @IntRange(min = 1, max = 6) int fibres,
      @ForAll @IntRange(min = 1, max = 3) int copies,
      @ForAll long seed) {
    Random random = new Random(seed);
    Planted planted = Planted.wellConnected(fibres, 4, random);
    assertCommutes(planted.lift(copies, random), planted.outdegree(), Model.OUTDEGREE, seed);
  }

  private static void assertCommutes(Lift lift, int[] outdegree, Model model, long seed) {
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(model, seed);
    Simulation<Long> above = Probe.on(lift.graph(), Bridge.outdegrees(lift.graph()), algorithm);
    Simulation<Long> below = Probe.on(lift.base(), outdegree, algorithm);
    for (int t = 1; t <= ROUNDS; t++) {
      assertThat(above.run(1).states().toArray())
          .isEqualTo(Lifting.states(lift.nodeMap(), below.run(1).states().toArray()));
    }
    int[] sizes = Naive.counts(lift.nodeMap(), outdegree.length);
    int[][] d = Naive.multiplicities(Samples.network(lift.base()));
    Instances.require("uneven fibres", IntStream.of(sizes).distinct().count() > 1);
    Instances.require(
        "parallel arcs", Stream.of(d).flatMapToInt(IntStream::of).anyMatch(k -> k > 1));
  }

  @Property(seed = "1", tries = 400)
  void holdsOverTheMinimumBaseInEveryModel(
      @ForAll(supplier = Instances.AnyModel.class) Instance instance, @ForAll long seed) {
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(instance.model(), seed);
    assertThat(instance.experiment().liftingFailure(algorithm, ROUNDS)).isEmpty();
    List<Long> states = instance.experiment().simulate(algorithm).run(ROUNDS).states();
    Instances.require(
        "ports, with a fibre of several agents",
        instance.model() == Model.PORTS && Set.copyOf(states).size() < states.size());
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 300)
  void holdsOnLiftsOfDynamicNetworks(@ForAll("dynamicLifts") Fibration drawn, @ForAll long seed) {
    Scenario lift = drawn.lift();
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(lift.setting().model(), seed);
    assertPasses(Tester.of(() -> algorithm).only(lift).commutesWithLifting());
    Instances.require("several rounds", lift.rounds().size() > 1);
  }

  @Provide
  Arbitrary<Fibration> dynamicLifts() {
    return Arbitraries.of(Model.BROADCAST, Model.OUTDEGREE, Model.SYMMETRIC)
        .flatMap(model -> Scenarios.in(Setting.dynamic(model)).lifts());
  }

  @Example
  void holdsUnderPortsInAnyOrder() {
    assertPasses(
        Tester.of(() -> RandomAlgorithm.of(Model.PORTS, 1))
            .in(Setting.of(Model.PORTS))
            .commutesWithLifting());
  }

  @Example
  void holdsOnAllSmallNetworks() {
    for (Model model : Model.values()) {
      for (Instance instance : Instances.small(model)) {
        assertThat(instance.experiment().liftingFailure(RandomAlgorithm.of(model, 1), 4))
            .as("%s", instance)
            .isEmpty();
      }
    }
  }

  @Example
  void failsForAnAlgorithmThatIsNotAnonymous() {
    AtomicInteger tickets = new AtomicInteger();
    Algorithm.Broadcast<Integer, Integer> cheat =
        new Algorithm.Broadcast<>() {
          @Override
          public Integer initial(Input input) {
            return 0;
          }

          @Override
          public Integer send(Integer state) {
            return state;
          }

          @Override
          public Integer receive(Integer state, List<Integer> messages) {
            return state < 2 ? state + 1 : tickets.incrementAndGet();
          }
        };
    Instance path = Instance.of(Model.BROADCAST, Samples.path(3), 1, 1, 1);
    assertThat(path.experiment().liftingFailure(cheat, 2)).isEmpty();
    assertThat(path.experiment().liftingFailure(cheat, ROUNDS)).hasValue(3);
  }
}
