package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.util.Collections;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Truth;

/** Corollary 5.5: with no help, dynamic networks approach what is continuous in frequency. */
class Corollary55Test {
  @Property(seed = "1", tries = 100)
  void theAverageAndTheFrequenciesAreApproachedToAnyPrecision(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll @IntRange(min = 1, max = 40) int digits) {
    BigFraction epsilon = new BigFraction(1, 10).pow(digits);
    Experiment experiment = instance.experiment().tolerance(Value.of(epsilon));
    Run<Object> run = experiment.run(InputFunction.named("average"));
    assertThat(run.exact()).isFalse();
    assertThat(run.beyondPaper()).isFalse();
    assertNear(run.value().orElseThrow(), Truth.of("average", instance.values()), epsilon);
    Map<?, ?> found =
        (Map<?, ?>) experiment.run(InputFunction.named("frequencies")).value().orElseThrow();
    Map<?, ?> truth = (Map<?, ?>) Truth.of("frequencies", instance.values());
    assertThat(found).hasSameSizeAs(truth);
    truth.forEach((value, share) -> assertNear(found.get(value), share, epsilon));
    Instances.requireCoverage(instance);
  }

  private static void assertNear(Object found, Object truth, BigFraction epsilon) {
    assertThat(((Value) found).number().subtract(((Value) truth).number()).abs())
        .isLessThanOrEqualTo(epsilon);
  }

  @Property(seed = "1", tries = 100)
  void aThresholdAtAnIrrationalIsComputed(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    Value first = instance.values().get(0);
    InputFunction<Boolean> aboveRootOfAHalf =
        InputFunction.frequencyBased(
            "threshold",
            shares ->
                shares.getOrDefault(first, BigFraction.ZERO).pow(2).compareTo(BigFraction.ONE_HALF)
                    >= 0);
    double share = (double) Collections.frequency(instance.values(), first) / instance.size();
    assertThat(instance.experiment().run(aboveRootOfAHalf).value())
        .contains(share >= Math.sqrt(0.5));
    Instances.require("above", share >= Math.sqrt(0.5));
    Instances.require("below", share < Math.sqrt(0.5));
  }

  /** A threshold at the true frequency is the worst case: the estimates never decide it. */
  @Property(seed = "1", tries = 100)
  void beyondThePaperRoundingMakesEvenADiscontinuousFunctionExact(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    Value first = instance.values().get(0);
    String threshold =
        "threshold:%s:%d/%d"
            .formatted(first, Collections.frequency(instance.values(), first), instance.size());
    Experiment experiment = instance.experiment().algorithm("push-sum").lateStarts(seed);
    assertThat(assertComputes(instance, experiment, threshold).beyondPaper()).isTrue();
    int rounds = assertComputes(instance, experiment, "frequencies").rounds();
    assertThat(Probe.outputs(experiment, "push-sum", "frequencies").apply(5 * rounds))
        .containsOnly(Truth.of("frequencies", instance.values()));
  }
}
