package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.base.BaseResult;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** Equation (2): fibre sizes are k times z, so the frequencies from the base are the true ones. */
class Eq2Test {
  private static void assertTrueFrequencies(Network network, int[] inputs) {
    Network valued = network.withValues(IntStream.of(inputs).mapToObj(Value::of).toList());
    BaseResult result = BaseResult.of(valued, Model.OUTDEGREE);
    int[] sizes = IntStream.range(0, result.fibreCount()).map(result::size).toArray();
    assertThat(result.ratios()).isEqualTo(Naive.reduced(sizes));
    Map<Value, BigFraction> counted = new TreeMap<>();
    valued
        .values()
        .forEach(x -> counted.merge(x, new BigFraction(1, inputs.length), BigFraction::add));
    assertThat(result.frequencies()).isEqualTo(counted);
  }

  @Property(seed = "1", tries = 300)
  void holdsOnLiftsWithUnevenFibres(
      @ForAll @IntRange(min = 1, max = 12) int fibres,
      @ForAll @IntRange(min = 1, max = 3) int copies,
      @ForAll Random random) {
    var lift = Planted.wellConnected(fibres, 20, random).lift(copies, random);
    int[] input = random.ints(fibres, 0, 3).toArray();
    assertTrueFrequencies(
        Samples.network(lift.graph()), IntStream.of(lift.nodeMap()).map(i -> input[i]).toArray());
  }

  @Example
  void holdsOnAllStronglyConnectedDigraphsOfFourNodes() {
    Samples.stronglyConnected(4)
        .forEach(g -> assertTrueFrequencies(Samples.network(g), new int[] {7, 2, 2, 2}));
  }
}
