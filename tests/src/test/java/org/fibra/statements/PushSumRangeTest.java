package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** An exact round of Push-Sum never widens the interval that holds the ratios y/z. */
class PushSumRangeTest {
  @Property(seed = "1", tries = 200)
  void onDynamicNetworks(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    assertNeverWidens(instance, new Random(seed));
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 200)
  void onAnyMultigraphWithNegativeValuesToo(
      @ForAll @IntRange(min = 1, max = 7) int nodes, @ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = Samples.random(nodes, random.nextInt(4 * nodes), 1, 1, random);
    assertNeverWidens(
        Instance.of(Model.OUTDEGREE, graph, random.ints(nodes, -99, 99).toArray()), random);
    Instances.require(
        "parallel arcs", Samples.network(graph).simple().arcs() < graph.source.length);
    Instances.require("not strongly connected", !Naive.isStronglyConnected(graph));
  }

  private static void assertNeverWidens(Instance instance, Random random) {
    ExactRun run = new ExactRun(instance, ExactRun.weights(instance, random));
    for (int t = 1; t <= 10; t++) {
      List<BigFraction> before = run.x();
      BigFraction low = Collections.min(before);
      BigFraction high = Collections.max(before);
      assertThat(run.run(1).x()).allSatisfy(x -> assertThat(x).isBetween(low, high));
    }
  }
}
