package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Samples;

/** Lemma 5.1: from round D on, each entry lies between alpha^D times the total and the total. */
class Lemma51Test {
  @Property(seed = "1", tries = 150)
  void holdsForAnySafeColumnStochasticMatrices(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    Random random = new Random(seed);
    int n = instance.size();
    int diameter = instance.diameter();
    List<BigFraction> v = random.ints(n, 0, 3).mapToObj(BigFraction::new).toList();
    BigFraction total = ExactRun.total(v);
    BigFraction alpha = BigFraction.ONE;
    for (int t = 1; t <= diameter + 4; t++) {
      Graph graph = instance.graph(t);
      int[] parts = random.ints(graph.source.length, 1, 4).toArray();
      List<BigFraction> next = new ArrayList<>(Collections.nCopies(n, BigFraction.ZERO));
      for (int a = 0; a < parts.length; a++) {
        int from = graph.source[a];
        BigFraction entry =
            new BigFraction(
                parts[a], Arrays.stream(parts, graph.first[from], graph.first[from + 1]).sum());
        alpha = Collections.min(List.of(alpha, entry));
        next.set(graph.target[a], next.get(graph.target[a]).add(entry.multiply(v.get(from))));
      }
      v = next;
      if (t >= diameter) {
        assertBetween(v, total.multiply(alpha.pow(diameter)), total);
      }
    }
    Instances.requireCoverage(instance);
  }

  @Property(seed = "1", tries = 150)
  void holdsForTheWeightsOfTheKernelsPushSum(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    int diameter = instance.diameter();
    ExactRun run = new ExactRun(instance, ExactRun.weights(instance, new Random(seed)));
    BigFraction total = ExactRun.total(run.z());
    run.run(diameter - 1);
    for (int t = 0; t <= 4; t++) {
      assertBetween(
          run.run(1).z(), total.divide(BigInteger.valueOf(instance.size()).pow(diameter)), total);
    }
    assertThat(instance.run("max").diameter()).hasValue(diameter);
  }

  @Example
  void theBoundIsMetAtRoundDAndFailsBefore() {
    Instance ring = Instance.of(Model.OUTDEGREE, Samples.of(4, 0, 1, 1, 2, 2, 3, 3, 0), 1, 0, 0, 0);
    ExactRun run = new ExactRun(ring, 1, 1, 1, 1);
    assertThat(ring.diameter()).isEqualTo(3);
    assertThat(Collections.min(run.run(2).y())).isEqualTo(BigFraction.ZERO);
    assertThat(Collections.min(run.run(1).y())).isEqualTo(BigFraction.ONE_HALF.pow(3));
  }

  private static void assertBetween(List<BigFraction> entries, BigFraction low, BigFraction high) {
    assertThat(entries).allSatisfy(entry -> assertThat(entry).isBetween(low, high));
  }
}
