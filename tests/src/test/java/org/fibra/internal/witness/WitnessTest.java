package org.fibra.internal.witness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fibra.oracle.Twin.assertRefutes;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.Input;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Witness;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.kernel.Graph;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;
import org.fibra.oracle.Truth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** When a witness has the user's own network, and witnesses for the user's own functions. */
class WitnessTest {
  private static final int LARGEST = 4;

  /**
   * Two networks have a common base exactly when a random algorithm goes through the same set of
   * states on both. So all small partners can be listed, without building any lift.
   */
  @ParameterizedTest
  @CsvSource({
    "BROADCAST, average, true",
    "BROADCAST, average, false",
    "OUTDEGREE, sum, false",
    "SYMMETRIC, sum, false"
  })
  void theOwnNetworkIsUsedWheneverItHasASmallPartner(
      Model model, String function, boolean sizeKnown) {
    Map<Set<Long>, Map<Object, Instance>> byBase = new HashMap<>();
    for (Instance instance : Instances.small(model)) {
      if (Set.of(Value.of(1), Value.of(2)).containsAll(instance.values())
          && (!sizeKnown || instance.size() == LARGEST)) {
        List<Value> swapped =
            instance.values().stream().map(v -> Value.of(v.number().negate().add(3))).toList();
        for (Instance valued : List.of(instance, new Instance(model, swapped, instance.rounds()))) {
          List<Long> states =
              valued.experiment().simulate(RandomAlgorithm.of(model, 1)).run(2 * LARGEST).states();
          byBase
              .computeIfAbsent(Set.copyOf(states), unused -> new HashMap<>())
              .put(Truth.of(function, valued.values()), valued);
        }
      }
    }
    assertThat(byBase.values())
        .anyMatch(partners -> partners.size() > 1)
        .allSatisfy(
            partners -> {
              for (Instance instance : partners.values()) {
                Experiment experiment =
                    sizeKnown
                        ? instance.experiment().knownSize()
                        : instance.experiment().bound(LARGEST);
                Witness witness = experiment.witness(InputFunction.named(function)).orElseThrow();
                assertThat(witness.includesOwnNetwork())
                    .as("%s", instance)
                    .isEqualTo(partners.size() > 1);
              }
            });
  }

  @Test
  void underBroadcastADynamicNetworkDefeatsEvenThreeAgentsWhoKnowTheirNumber() {
    Instance instance = Instance.of(Model.BROADCAST, Generators.dynamic(Model.BROADCAST, 3, 2, 1));
    assertThat(assertRefutes(Model.BROADCAST, instance.experiment().knownSize(), "average"))
        .allMatch(twin -> twin.size() == 3 && twin.instance().rounds().size() == 2);
  }

  @Test
  void aFunctionOfTheUsersGetsAWitnessOrElseNoVerdict() {
    Instance instance = Instance.of(Model.BROADCAST, Samples.path(5), 1, 2, 3, 4, 5);
    InputFunction<Value> mode =
        InputFunction.frequencyBased(
            "mode",
            shares -> Collections.max(shares.entrySet(), Map.Entry.comparingByValue()).getKey());
    assertThat(instance.experiment().knownSize().witness(mode).orElseThrow().sides())
        .extracting(Witness.Side::value)
        .doesNotHaveDuplicates();
    assertThat(instance.in(Model.OUTDEGREE).experiment().witness(mode)).isEmpty();

    InputFunction<Integer> disguised = InputFunction.frequencyBased("distinct", Map::size);
    assertThat(instance.experiment().witness(disguised)).isEmpty();
    assertThatThrownBy(() -> instance.experiment().run(disguised))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no witness was found");
    assertThat(instance.experiment().run(InputFunction.setBased("distinct", Set::size)).value())
        .contains(5);
  }

  private static InputFunction<Boolean> ofSize(IntPredicate rule) {
    return InputFunction.multisetBased(
        "size", counts -> rule.test(counts.values().stream().mapToInt(BigInteger::intValue).sum()));
  }

  private static List<Integer> sizes(Experiment experiment, InputFunction<?> function) {
    return experiment.run(function).witness().orElseThrow().sides().stream()
        .map(side -> side.network().nodes())
        .toList();
  }

  /** A lone agent has no partner, so these are the search's own networks. */
  @ParameterizedTest
  @EnumSource(Model.class)
  void theSearchGrowsToWhereTheValueChanges(Model model) {
    Experiment alone = Instance.of(model, Samples.path(1), 1).experiment();
    assertThat(sizes(alone, ofSize(n -> n >= 40))).containsExactly(39, 40);
    assertThat(sizes(alone, ofSize(n -> n == 777))).containsExactly(776, 777);
    assertThat(sizes(alone, ofSize(n -> n >= 12_345))).containsExactly(12_344, 12_345);
    assertThat(sizes(alone.bound(40), ofSize(n -> n >= 40))).containsExactly(39, 40);
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void theOwnNetworkGrowsToo(Model model) {
    Instance triangle =
        Instance.of(model, Samples.bothWays(Samples.of(3, 0, 1, 1, 2, 2, 0)), 1, 2, 3);
    assertThat(sizes(triangle.experiment(), ofSize(n -> n >= 400))).containsExactly(3, 402);
  }

  @Test
  void aTreeGetsRingsWithItsOwnProportions() {
    Instance path = Instance.of(Model.SYMMETRIC, Samples.path(6), IntStream.range(0, 6).toArray());
    InputFunction<Boolean> manyFives =
        InputFunction.multisetBased(
            "fives", counts -> counts.getOrDefault(Value.of(5), BigInteger.ZERO).intValue() >= 30);
    assertThat(sizes(path.experiment(), manyFives)).containsExactly(29 * 6, 30 * 6);
  }

  @ParameterizedTest
  @EnumSource(Model.class)
  void aSearchInVainReportsTheLargestNetworkThatItTried(Model model) {
    for (int bound : new int[] {39, 5000, 1_000_000}) {
      int[] largest = {0};
      InputFunction<Boolean> constant =
          ofSize(
              n -> {
                largest[0] = Math.max(largest[0], n);
                return true;
              });
      Experiment experiment =
          Instance.of(model, Samples.path(3), 1, 1, 2).experiment().bound(bound);
      assertThatThrownBy(() -> experiment.run(constant))
          .hasMessageContaining("among the networks tried, of up to %d agents", largest[0]);
      assertThat(largest[0]).isEqualTo(Math.min(bound, WitnessSearch.LARGEST));
    }
  }

  @Test
  void aChangeBeyondTheLargestNetworkIsNamed() {
    Instance path = Instance.of(Model.BROADCAST, Samples.path(3), 1, 1, 2);
    assertThatThrownBy(() -> path.run("threshold:1:1e-6"))
        .hasMessageContainingAll(
            "of up to 200000 agents", "changes at 1000001 agents", "with --bound 1000000 or");
  }

  @Test
  void theKernelRejectsAWitnessWhoseMapIsNoFibration() {
    Graph ring = Samples.of(2, 0, 0, 0, 1, 1, 1, 1, 0);
    Graph base = Samples.of(1, 0, 0, 0, 0);
    CommonBase common =
        new CommonBase(
            base,
            List.of(new Input(Value.of(1), Value.of(1), false)),
            new NetworkClass(Model.OUTDEGREE, false, new Knowledge(Knowledge.UNBOUNDED, 0, 0)),
            List.of());
    Lift right = new Lift(ring, new int[2], new int[] {0, 1, 0, 1});
    Lift wrong = new Lift(ring, new int[2], new int[] {0, 0, 0, 1});
    assertThat(new LiftPair(common, right, right, null).lifts()).containsExactly(right, right);
    assertThatThrownBy(() -> new LiftPair(common, right, wrong, null))
        .hasMessageContaining("kernel rejected");
  }
}
