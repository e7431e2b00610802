package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.testkit.Reports.assertFails;
import static org.fibra.testkit.Reports.assertPasses;

import java.util.Collections;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.kernel.PushSum;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Samples;
import org.fibra.oracle.Truth;
import org.fibra.scenarios.Setting;
import org.fibra.testing.Report;
import org.fibra.testing.Tester;

/** A round of Push-Sum conserves the totals of y and z, and the exact one keeps z positive. */
class PushSumMassTest {
  private static final int ROUNDS = 12;

  @Property(seed = "1", tries = 200)
  void inTheExactUpdate(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    int[] weights = ExactRun.weights(instance, new Random(seed));
    ExactRun run = new ExactRun(instance, weights);
    for (int t = 1; t <= ROUNDS; t++) {
      run.run(1);
      assertThat(ExactRun.total(run.y())).isEqualTo(Truth.sum(instance.values()));
      assertThat(ExactRun.total(run.z())).isEqualTo(new BigFraction(IntStream.of(weights).sum()));
      assertThat(Collections.min(run.z())).isGreaterThan(BigFraction.ZERO);
    }
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 300)
  void inTheFixedPointUpdateOnAnyMultigraphUpToTheLargestTotal(
      @ForAll @IntRange(min = 1, max = 8) int nodes,
      @ForAll @IntRange(max = 62) int shift,
      @ForAll long seed) {
    Random random = new Random(seed);
    int[] sources =
        IntStream.concat(IntStream.range(0, nodes), random.ints(2L * nodes, 0, nodes)).toArray();
    Graph graph =
        Bridge.graph(
            new int[nodes], sources, random.ints(sources.length, 0, nodes).toArray(), null);
    long total = Long.MAX_VALUE >> shift;
    long[] mass = new long[nodes];
    mass[0] = total;
    for (int t = 1; t <= ROUNDS; t++) {
      mass = PushSum.round(graph, mass);
      assertThat(LongStream.of(mass).reduce(0, Math::addExact)).isEqualTo(total);
      assertThat(LongStream.of(mass)).allMatch(held -> held >= 0);
    }
    Instances.require("the largest total", shift == 0);
    Instances.require("parallel arcs", Samples.network(graph).simple().arcs() < sources.length);
  }

  @Example
  void inAlgorithmOneOnlyOnceItIsCorrected() {
    Setting setting = Setting.dynamic(Model.OUTDEGREE).withBound(2).withLateStarts();
    Function<Boolean, Report> weight =
        corrected ->
            Tester.of(() -> new PrintedPushSum(Value.of(1), false, corrected))
                .in(setting)
                .conserves("z", PrintedPushSum.State::z);
    assertPasses(weight.apply(true));
    assertThat(assertFails(weight.apply(false)).due()).isEqualTo("2");
  }

  @Example
  void aMassTooSmallToShareStaysWithItsSender() {
    Graph graph = Samples.of(3, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2);
    assertThat(PushSum.round(graph, new long[] {1, 0, 0})).containsExactly(1, 0, 0);
  }
}
