package org.fibra.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Truth;

/** Push-Sum and Metropolis on two numbers, against the same in exact fractions. */
class QuotSumTest {
  private static final List<String> VALUES =
      List.of(
          "0",
          "-1",
          "7/3",
          "-0.001",
          "1073741823",
          "1073741824",
          "-1073741825",
          "1e40",
          "-1e40",
          "1e-40");
  private static final List<String> METROPOLIS =
      List.of("metropolis", "lazy-metropolis", "max-metropolis");
  private static final List<String> WEIGHTS = List.of("1", "1/3", "1e-30", "1e30", "5");

  private static Run<Object> within(
      Experiment experiment, String tolerance, String function, BigFraction truth) {
    return within(experiment, "push-sum", tolerance, function, truth);
  }

  private static Run<Object> within(
      Experiment experiment, String method, String tolerance, String function, BigFraction truth) {
    Value epsilon = Value.parse(tolerance);
    Run<Object> run =
        experiment
            .algorithm(method)
            .tolerance(epsilon)
            .rounds(200_000)
            .run(InputFunction.named(function));
    assertThat(((Value) run.value().orElseThrow()).number().subtract(truth).abs())
        .isLessThanOrEqualTo(epsilon.number());
    return run;
  }

  private static List<Value> drawn(List<String> numbers, int count, Random random) {
    return random.ints(count, 0, numbers.size()).mapToObj(numbers::get).map(Value::parse).toList();
  }

  /** The printed decimals may move an output by a hundredth of the tolerance. */
  @Property(seed = "1", tries = 100)
  void itSettlesWhenExactPushSumDoes(
      @ForAll(supplier = Instances.Dynamic.class) Instance drawn, @ForAll long seed) {
    Random random = new Random(seed);
    List<Value> values = random.ints(drawn.size()).mapToObj(Value::of).toList();
    Instance instance = new Instance(Model.OUTDEGREE, values, drawn.rounds());
    int[] weights = ExactRun.weights(instance, random);
    BigFraction truth = Truth.sum(values).divide(IntStream.of(weights).sum());
    Experiment experiment = instance.experiment(IntStream.of(weights).mapToObj(Value::of).toList());
    int settledAt = within(experiment, "1000", "quot-sum", truth).settledAt().orElseThrow();
    ExactRun exact = new ExactRun(instance, weights);
    if (settledAt > 0) {
      assertThat(error(exact.run(settledAt - 1), truth))
          .isGreaterThan(new BigFraction(99_999, 100));
      exact.run(1);
    }
    assertThat(error(exact, truth)).isLessThan(new BigFraction(100_001, 100));
  }

  private static BigFraction error(ExactRun exact, BigFraction truth) {
    return error(exact.x(), truth);
  }

  private static BigFraction error(List<BigFraction> outputs, BigFraction truth) {
    return Collections.max(outputs.stream().map(x -> x.subtract(truth).abs()).toList());
  }

  @Property(seed = "1", tries = 60)
  void itSettlesWhenExactMetropolisDoes(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance drawn, @ForAll long seed) {
    Random random = new Random(seed);
    String method = METROPOLIS.get(random.nextInt(METROPOLIS.size()));
    List<Value> values = random.ints(drawn.size()).mapToObj(Value::of).toList();
    Instance instance = new Instance(Model.OUTDEGREE, values, drawn.rounds());
    BigFraction truth = Truth.sum(values).divide(values.size());
    int settledAt =
        within(instance.experiment(), method, "1e7", "average", truth).settledAt().orElseThrow();
    List<BigFraction> x = values.stream().map(Value::number).toList();
    int[] degree = new int[x.size()];
    Arrays.fill(degree, 2);
    for (int t = 1; t <= settledAt; t++) {
      if (t == settledAt) {
        assertThat(error(x, truth)).isGreaterThan(new BigFraction(9_899_999));
      }
      x = metropolis(method, x, instance.arcs(t), degree);
    }
    assertThat(error(x, truth)).isLessThan(new BigFraction(10_100_001));
  }

  /** Runs one round. The degrees are the largest so far, and are kept up to date. */
  private static List<BigFraction> metropolis(
      String method, List<BigFraction> x, List<Instance.Arc> arcs, int[] largest) {
    int[] present = new int[x.size()];
    arcs.stream().distinct().forEach(arc -> present[arc.from()]++);
    int[] q = method.startsWith("max") ? largest : present;
    List<BigFraction> next = new ArrayList<>(x);
    for (Instance.Arc arc : Set.copyOf(arcs)) {
      int parts = Math.max(q[arc.from()], q[arc.to()]) * (method.startsWith("lazy") ? 2 : 1);
      BigFraction flow = x.get(arc.from()).subtract(x.get(arc.to())).divide(parts);
      next.set(arc.to(), next.get(arc.to()).add(flow));
    }
    Arrays.setAll(largest, v -> Math.max(largest[v], present[v]));
    return next;
  }

  @Property(seed = "1", tries = 20)
  void metropolisTakesNumbersOfAnySizeAndSign(
      @ForAll(supplier = Instances.DynamicSymmetric.class) Instance drawn, @ForAll long seed) {
    Random random = new Random(seed);
    String method = METROPOLIS.get(random.nextInt(METROPOLIS.size()));
    int n = drawn.size();
    Instance instance = new Instance(Model.OUTDEGREE, drawn(VALUES, n, random), drawn.rounds());
    List<Value> weights = drawn(WEIGHTS, n, random);
    BigFraction sum = Truth.sum(instance.values());
    BigFraction ratio = sum.divide(Truth.sum(weights));
    within(instance.experiment(weights), method, "1e-20", "quot-sum", ratio);
    within(instance.experiment().leader("0"), method, "1e-3", "sum", sum);
    within(instance.experiment().lateStarts(seed), method, "1e-3", "average", sum.divide(n));
  }

  /** So many agents are stepped in several parts, and by several cores if there are. */
  @Example
  void aLargeNetworkOfCopiesSettlesWhenOneCopyWould() {
    Instance small = ring(7);
    Instance large = ring(7 * 3_000);
    for (String method : List.of("push-sum", "max-metropolis")) {
      Run<Object> one = within(small.experiment(), method, "1e-9", "average", new BigFraction(3));
      Run<Object> many = within(large.experiment(), method, "1e-9", "average", new BigFraction(3));
      assertThat(many.settledAt()).isEqualTo(one.settledAt());
      assertThat(many.value()).isEqualTo(one.value());
    }
  }

  private static Instance ring(int n) {
    List<Instance.Arc> arcs = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      arcs.add(new Instance.Arc(v, (v + 1) % n));
      arcs.add(new Instance.Arc((v + 1) % n, v));
    }
    return new Instance(
        Model.OUTDEGREE,
        IntStream.range(0, n).mapToObj(v -> Value.of(v % 7)).toList(),
        List.of(arcs));
  }

  @Property(seed = "1", tries = 25)
  void numbersOfAnySizeAndSignMeetAnyTolerance(
      @ForAll(supplier = Instances.Static.class) Instance drawn,
      @ForAll boolean fine,
      @ForAll long seed) {
    Random random = new Random(seed);
    int n = drawn.size();
    Instance instance = new Instance(drawn.model(), drawn(VALUES, n, random), drawn.rounds());
    List<Value> weights = drawn(WEIGHTS, n, random);
    String tolerance = fine ? "1e-60" : "1e-3";
    BigFraction sum = Truth.sum(instance.values());
    within(instance.experiment(weights), tolerance, "quot-sum", sum.divide(Truth.sum(weights)));
    within(instance.experiment().knownSize(), tolerance, "sum", sum);
    within(instance.experiment().leader("0"), tolerance, "sum", sum);
    within(
        instance.experiment().leader("0").leader(Integer.toString(n - 1)),
        tolerance,
        "count",
        new BigFraction(n));
    within(
        instance.in(Model.OUTDEGREE).experiment().lateStarts(seed),
        tolerance,
        "average",
        sum.divide(n));
  }

  @Example
  void aWeightBelowAnyDoubleStillGivesTheAverage() {
    Instance instance = Instance.of(Model.OUTDEGREE, Generators.starving(1200, 1));
    within(
        instance.experiment(),
        "1e-6",
        "average",
        Truth.sum(instance.values()).divide(instance.size()));
  }

  @Example
  void progressGivesTheErrorAndItsTarget() {
    Instance instance = Instance.of(Model.OUTDEGREE, Generators.random(Model.OUTDEGREE, 20, 1));
    List<String> said = new ArrayList<>();
    within(
        instance.experiment().onProgress(said::add),
        "1e-6",
        "average",
        Truth.sum(instance.values()).divide(20));
    assertThat(said.get(0)).startsWith("round 1; the error is ").endsWith("must fall to 1.0e-06");
  }
}
