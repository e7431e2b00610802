package org.fibra.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.InputFunction;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.scenarios.Fibration;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Setting;

/** What the arbitraries draw, and all that they shrink to, is legal by the oracle's definitions. */
class ScenariosTest {
  private static final Setting STATIC = Setting.of(Model.OUTDEGREE);
  private static final Setting DYNAMIC = Setting.dynamic(Model.OUTDEGREE);

  @Provide
  Arbitrary<Setting> settings() {
    return Arbitraries.of(Model.class).flatMap(Scenarios::settings).withoutEdgeCases();
  }

  private static <T> Shrinkable<T> draw(Arbitrary<T> arbitrary, long seed) {
    return arbitrary.generator(100).next(new Random(seed));
  }

  private static <T> T shrunk(Shrinkable<T> start, Predicate<T> fails) {
    Optional<Shrinkable<T>> next = start.shrink().filter(s -> fails.test(s.value())).findFirst();
    next.ifPresent(smaller -> assertThat(smaller.distance()).isLessThan(start.distance()));
    return next.isPresent() ? shrunk(next.get(), fails) : start.value();
  }

  @Property(seed = "1", tries = 100)
  void eachStepOfShrinkingIsLegal(@ForAll("settings") Setting setting, @ForAll long seed) {
    Scenario least =
        shrunk(
            draw(Scenarios.in(setting).withWeights().any(), seed),
            scenario -> {
              Instance instance = Instance.of(setting.model(), scenario.network());
              assertThat(Naive.isStronglyConnected(instance.union())).isTrue();
              assertThat(instance.isSymmetric() || setting.model() != Model.SYMMETRIC).isTrue();
              assertThat(scenario.leaders()).hasSize(setting.leaders());
              assertThat(scenario.diameter()).isEqualTo(instance.diameter());
              assertThat(Scenario.parse(setting, scenario.toString())).isEqualTo(scenario);
              return true;
            });
    assertThat(least.agents()).isEqualTo(Math.max(1, setting.leaders()));
    assertThat(least.experiment().run(InputFunction.named("max")).value().orElseThrow())
        .hasToString("1");
    assertThat(least.starts()).containsOnly(1);
    Instances.require("late starts", setting.lateStarts());
    Instances.require("dynamic", setting.dynamic());
  }

  @Property(seed = "1", tries = 40)
  void aDiameterIsKeptWhileShrinking(
      @ForAll @IntRange(min = 1, max = 9) int diameter, @ForAll long seed) {
    Shrinkable<Scenario> drawn = draw(Scenarios.in(DYNAMIC).ofDiameter(diameter), seed);
    for (Scenario scenario : List.of(drawn.value(), shrunk(drawn, any -> true))) {
      assertThat(Instance.of(Model.OUTDEGREE, scenario.network()).diameter()).isEqualTo(diameter);
    }
  }

  @Property(seed = "1", tries = 60)
  void aLiftHasTheCoarsestFibresAndStaysALift(@ForAll long seed) {
    Shrinkable<Fibration> drawn = draw(Scenarios.in(STATIC).lifts(), seed);
    for (Fibration fibration : List.of(drawn.value(), shrunk(drawn, any -> true))) {
      Graph graph = Instance.of(Model.OUTDEGREE, fibration.lift().network()).graph(1);
      int[] fibres = Naive.coarsest(graph, Bridge.outdegrees(graph));
      assertThat(Naive.numbered(fibres.length, fibration.fibres()::get))
          .isEqualTo(Naive.numbered(fibres.length, v -> fibres[v]));
      assertThat(Arrays.stream(fibres).distinct().count()).isLessThan(fibres.length);
    }
  }

  private static List<Long> networksBySize(Setting setting, int most) {
    List<Scenario> small = Scenarios.in(setting).small();
    return IntStream.rangeClosed(1, most)
        .mapToObj(
            n ->
                small.stream()
                    .filter(s -> s.agents() == n)
                    .map(Scenario::rounds)
                    .distinct()
                    .count())
        .toList();
  }

  /** OEIS A035512 and A001349. On two agents there are five more cycles of two distinct rounds. */
  @Example
  void theSmallNetworksAreAllThereAre() {
    assertThat(networksBySize(STATIC, 4)).containsExactly(1L, 1L, 5L, 83L);
    assertThat(networksBySize(Setting.of(Model.SYMMETRIC), 5)).containsExactly(1L, 1L, 2L, 6L, 21L);
    assertThat(networksBySize(DYNAMIC, 2)).containsExactly(1L, 6L);
  }

  @Example
  void anIllegalScenarioIsRefused() {
    for (String text :
        List.of(
            "",
            "values 1, 2",
            "values 1 2",
            "values 1, 2; arcs 0>1",
            "values 1, 2; arcs 0>1 1>0 0>1",
            "values 1, 2; arcs 0>1 1>2",
            "values 1, 2; arcs 0>1 | 1>0",
            "values 1; leaders 0",
            "values 1; leaders 1",
            "values 1; starts 2",
            "values 1; weights 1, 2",
            "values 1; values 1",
            "values 1/0",
            "values 1; arcs 0-0")) {
      assertThatThrownBy(() -> Scenario.parse(STATIC, text), text)
          .isInstanceOf(InputException.class);
    }
  }
}
