package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;
import static org.fibra.oracle.Twin.assertRefutes;

import java.util.List;
import java.util.function.IntFunction;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.agents.Experiment;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.network.Model;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Truth;

/** Theorem 4.1: with no help, static networks compute exactly the frequency-based functions. */
class Theorem41Test {
  @Property(seed = "1", tries = 400)
  void viewsAreRightFromRoundNPlusD(@ForAll(supplier = Instances.Static.class) Instance instance) {
    int bound = instance.size() + instance.diameter();
    IntFunction<List<Object>> outputs =
        Probe.outputs(instance.experiment(), "views", "frequencies");
    for (int t = bound; t <= bound + 4; t++) {
      assertThat(outputs.apply(t)).containsOnly(Truth.of("frequencies", instance.values()));
    }
    Run<Object> run = assertComputes(instance, instance.experiment().rounds(bound), "average");
    assertThat(run.algorithm()).isEqualTo("views");
    assertThat(run.diameter()).hasValue(instance.diameter());
    Instances.requireCoverage(instance);
    Instances.require("later than round n", run.settledAt().orElseThrow() > instance.size());
  }

  @Example
  void viewsAreRightByRoundNPlusDOnAllSmallNetworks() {
    assertThat(Instances.small(Model.OUTDEGREE)).hasSize(1 + 2 + 3 * 18 + 5 * 1606);
    Instances.smallCounting()
        .forEach(
            instance ->
                assertComputes(
                    instance,
                    instance.experiment().rounds(instance.size() + instance.diameter()),
                    "frequencies"));
  }

  @Property(seed = "1", tries = 400)
  void viewsRecoverFromAnyMemory(
      @ForAll(supplier = Instances.Static.class) Instance instance, @ForAll long seed) {
    Object truth = Truth.of("frequencies", instance.values());
    int bound = instance.size() + 2 * instance.diameter() + 1;
    IntFunction<List<Object>> outputs =
        Probe.outputs(instance.experiment().corrupt(seed), "views", "frequencies");
    Instances.require(
        "a wrong output at the start",
        outputs.apply(0).stream()
            .anyMatch(output -> !output.equals(truth) && !output.equals("none")));
    assertThat(outputs.apply(bound)).containsOnly(truth);
    assertThat(outputs.apply(bound + 5)).containsOnly(truth);
  }

  @Property(seed = "1", tries = 200)
  void bothVariantsSurviveAnyMemoryWithLateStarts(
      @ForAll(supplier = Instances.Static.class) Instance instance, @ForAll long seed) {
    for (String algorithm : List.of("views", "finite-views")) {
      Experiment experiment = instance.experiment().algorithm(algorithm).rounds(500);
      assertComputes(instance, experiment, "frequencies");
      assertComputes(instance, experiment.corrupt(seed), "frequencies");
      assertComputes(instance, experiment.lateStarts(seed), "frequencies");
    }
  }

  @Property(seed = "1", tries = 200)
  void whatIsNotFrequencyBasedHasAWitness(
      @ForAll(supplier = Instances.Static.class) Instance instance) {
    for (String function : List.of("sum", "count", "multiset")) {
      assertRefutes(instance.model(), instance.experiment(), function);
    }
    Instances.requireCoverage(instance);
  }

  @Example
  void theCountHasAWitnessOnAllSmallNetworks() {
    Instances.smallCounting()
        .forEach(instance -> assertRefutes(instance.model(), instance.experiment(), "count"));
  }
}
