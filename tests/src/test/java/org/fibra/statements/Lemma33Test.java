package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.testkit.Reports.assertPasses;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fibra.agents.Algorithm;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;
import org.fibra.scenarios.Scenario;
import org.fibra.testing.Tester;
import org.fibra.testkit.Scenarios;

/** Lemma 3.3: a computed function depends only on the multiset of its inputs. */
class Lemma33Test {
  @Property(seed = "1", tries = 300)
  void renamingTheAgentsOnlyRenamesTheirStates(
      @ForAll(supplier = Instances.AnyModel.class) Instance instance, @ForAll long seed) {
    assertRenames(instance, seed);
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 100)
  void alsoInDynamicNetworks(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    assertRenames(instance, seed);
  }

  @Property(seed = "1", tries = 200)
  void alsoWithHelpAndLateStarts(@ForAll("scenarios") Scenario scenario, @ForAll long seed) {
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(scenario.setting().model(), seed);
    assertPasses(Tester.of(() -> algorithm).only(scenario).seed(seed).ignoresNumbering());
    Instances.require("late starts", scenario.starts().stream().anyMatch(start -> start > 1));
  }

  @Provide
  Arbitrary<Scenario> scenarios() {
    return Arbitraries.of(Model.class)
        .flatMap(Scenarios::settings)
        .flatMap(setting -> Scenarios.in(setting).any());
  }

  @Example
  void alsoOnAllSmallNetworks() {
    Instances.small(Model.PORTS)
        .forEach(instance -> assertRenames(instance, instance.rounds().hashCode()));
  }

  private static void assertRenames(Instance instance, long seed) {
    int[] name = Samples.permutation(instance.size(), new Random(seed));
    List<List<Arc>> rounds =
        instance.rounds().stream()
            .map(
                round ->
                    round.stream().map(arc -> new Arc(name[arc.from()], name[arc.to()])).toList())
            .toList();
    Instance renamed = new Instance(instance.model(), moved(instance.values(), name), rounds);
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(instance.model(), seed);
    assertThat(renamed.experiment().simulate(algorithm).run(6).states())
        .isEqualTo(moved(instance.experiment().simulate(algorithm).run(6).states(), name));
  }

  @Property(seed = "1", tries = 200)
  void movingTheInputsLeavesWhatTheBestInformedAgentsCompute(
      @ForAll(supplier = Instances.Static.class) Instance instance, @ForAll long seed) {
    int[] place = Samples.permutation(instance.size(), new Random(seed));
    Instance shuffled =
        new Instance(instance.model(), moved(instance.values(), place), instance.rounds());
    assertComputes(instance, shuffled.experiment().knownSize().leader("0"), "multiset");
  }

  private static <T> List<T> moved(List<T> items, int[] place) {
    List<T> moved = new ArrayList<>(items);
    IntStream.range(0, place.length).forEach(v -> moved.set(place[v], items.get(v)));
    return moved;
  }
}
