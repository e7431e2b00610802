package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.agents.Algorithm;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;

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
