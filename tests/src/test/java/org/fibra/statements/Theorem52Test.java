package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.network.Value;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** Theorem 5.2: Push-Sum computes the quot-sum, at the rate that its proof gives. */
class Theorem52Test {
  /** The proof has the factor 1 - n^(-2D). Summing its bound over a row gives 1 - n^(-D). */
  @Property(seed = "1", tries = 150)
  void everyDRoundsShrinkTheSpreadAroundTheQuotSum(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    int diameter = instance.diameter();
    ExactRun run = new ExactRun(instance, ExactRun.weights(instance, new Random(seed)));
    BigFraction quotSum = ExactRun.total(run.y()).divide(ExactRun.total(run.z()));
    BigFraction least = new BigFraction(1, instance.size()).pow(diameter);
    BigFraction first = run.spread();
    for (int block = 1; block <= 3; block++) {
      BigFraction before = run.spread();
      BigFraction after = run.run(diameter).spread();
      assertThat(after)
          .isLessThanOrEqualTo(first.multiply(BigFraction.ONE.subtract(least.pow(2)).pow(block)))
          .isLessThanOrEqualTo(before.multiply(BigFraction.ONE.subtract(least)));
      assertThat(quotSum).isBetween(Collections.min(run.x()), Collections.max(run.x()));
    }
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 100)
  void theAgentsComeWithinEpsilonInTime(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll @IntRange(min = 1, max = 12) int digits,
      @ForAll long seed) {
    int[] weights = ExactRun.weights(instance, new Random(seed));
    ExactRun exact = new ExactRun(instance, weights);
    BigFraction quotSum = ExactRun.total(exact.y()).divide(ExactRun.total(exact.z()));
    BigFraction epsilon = new BigFraction(1, 10).pow(digits);
    Experiment experiment =
        instance
            .experiment(IntStream.of(weights).mapToObj(Value::of).toList())
            .tolerance(Value.of(epsilon));
    Run<Object> run = experiment.run(InputFunction.named("quot-sum"));
    assertThat(run.algorithm()).isEqualTo("push-sum");
    assertThat(error(run, quotSum)).isLessThanOrEqualTo(epsilon);

    int diameter = instance.diameter();
    double logarithm = Math.log(Math.max(Math.E, exact.spread().divide(epsilon).doubleValue()));
    assertThat((double) run.settledAt().orElseThrow())
        .isLessThanOrEqualTo(
            diameter * Math.ceil(Math.pow(instance.size(), 2.0 * diameter) * logarithm));

    // The printed output is the exact update's, to two more decimals than were asked for.
    assertThat(error(run, exact.run(run.rounds()).x().get(0)))
        .isLessThanOrEqualTo(epsilon.divide(100));
    assertThat(error(experiment.lateStarts(seed).run(InputFunction.named("quot-sum")), quotSum))
        .isLessThanOrEqualTo(epsilon);
  }

  private static BigFraction error(Run<Object> run, BigFraction truth) {
    return ((Value) run.value().orElseThrow()).number().subtract(truth).abs();
  }
}
