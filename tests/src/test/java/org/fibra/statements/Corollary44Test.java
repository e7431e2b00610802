package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.oracle.Twin.assertRefutes;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Samples;

/** Corollary 4.4: one leader, or any known number of them, gives every multiset-based function. */
class Corollary44Test {
  @Property(seed = "1", tries = 400)
  void theMultisetIsComputedByRoundNPlusD(
      @ForAll(supplier = Instances.Static.class) Instance instance,
      @ForAll @IntRange(min = 1, max = 12) int wanted,
      @ForAll long seed) {
    Experiment experiment = instance.experiment().rounds(instance.size() + instance.diameter());
    int[] order = Samples.permutation(instance.size(), new Random(seed));
    IntStream.of(order).limit(wanted).forEach(v -> experiment.leader(Integer.toString(v)));
    assertComputes(instance, experiment, "multiset");
    assertComputes(instance, experiment.corrupt(seed).rounds(200), "sum");
    Instances.requireCoverage(instance);
    Instances.require("one leader", wanted == 1);
    Instances.require("several leaders, but not all", wanted > 1 && wanted < instance.size());
  }

  @Example
  void holdsOnAllSmallNetworks() {
    Instances.smallCounting()
        .forEach(
            instance ->
                assertComputes(
                    instance,
                    instance.experiment().leader("0").rounds(instance.size() + instance.diameter()),
                    "multiset"));
  }

  @Property(seed = "1", tries = 150)
  void butNotUnderBroadcast(@ForAll(supplier = Instances.AnyModel.class) Instance drawn) {
    Experiment experiment = drawn.in(Model.BROADCAST).experiment().leader("0");
    for (String function : List.of("average", "count")) {
      assertThat(assertRefutes(Model.BROADCAST, experiment, function))
          .allMatch(twin -> twin.leaders().size() == 1);
    }
  }
}
