package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.oracle.Twin.assertRefutes;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.agents.Experiment;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** Corollary 4.3: a known size gives every multiset-based function. */
class Corollary43Test {
  @Property(seed = "1", tries = 300)
  void theMultisetIsComputedByRoundNPlusD(
      @ForAll(supplier = Instances.Static.class) Instance instance) {
    assertHolds(instance);
    Instances.requireCoverage(instance);
  }

  @Example
  void holdsOnAllSmallNetworks() {
    Instances.smallCounting().forEach(Corollary43Test::assertHolds);
  }

  private static void assertHolds(Instance instance) {
    assertComputes(
        instance,
        instance.experiment().knownSize().rounds(instance.size() + instance.diameter()),
        "multiset");
  }

  @Property(seed = "1", tries = 100)
  void alsoFromAnyMemory(
      @ForAll(supplier = Instances.Static.class) Instance instance, @ForAll long seed) {
    assertComputes(instance, instance.experiment().knownSize().corrupt(seed).rounds(200), "sum");
  }

  @Property(seed = "1", tries = 200)
  void butUnderBroadcastOnlyBelowFourAgents(
      @ForAll(supplier = Instances.AnyModel.class) Instance drawn) {
    Instance instance = drawn.in(Model.BROADCAST);
    Experiment experiment = instance.experiment().knownSize();
    if (instance.size() < 4) {
      assertComputes(instance, experiment, "multiset");
    } else {
      assertThat(assertRefutes(Model.BROADCAST, experiment, "average"))
          .allMatch(twin -> twin.size() == instance.size());
    }
    Instances.require("three agents or fewer", instance.size() < 4);
    Instances.require("four agents or more", instance.size() >= 4);
  }
}
