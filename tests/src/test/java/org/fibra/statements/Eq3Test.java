package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.internal.base.BaseResult;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** Equation (3): with output ports, the fibres of a strongly connected network have one size. */
class Eq3Test {
  private static int[] sizes(BaseResult result) {
    return IntStream.range(0, result.fibreCount()).map(result::size).toArray();
  }

  private static int commonSize(Graph g) {
    BaseResult result = BaseResult.of(Samples.network(g), Model.PORTS);
    assertThat(sizes(result)).containsOnly(result.size(0));
    assertThat(result.ratios()).containsOnly(1);
    return result.size(0);
  }

  @Property(seed = "1", tries = 300)
  void holdsOnCoverings(
      @ForAll @IntRange(min = 1, max = 8) int fibres,
      @ForAll @IntRange(min = 2, max = 4) int copies,
      @ForAll Random random) {
    Graph base = Planted.wellConnected(fibres, 1, random).base();
    int[] ones = new int[fibres];
    Arrays.fill(ones, 1);
    Graph g = new Planted(base, null, ones).lift(copies, random).graph();
    Assume.that(Naive.isStronglyConnected(g));
    assertThat(commonSize(g)).isEqualTo(copies);
  }

  @Example
  void holdsOnAllStronglyConnectedDigraphsOfFourNodes() {
    assertThat(Samples.stronglyConnected(4).map(Eq3Test::commonSize).distinct())
        .containsExactlyInAnyOrder(1, 2, 4);
  }

  @Example
  void failsWithoutStrongConnectivity() {
    Graph inStar = Samples.of(3, 0, 2, 1, 2);
    assertThat(sizes(BaseResult.of(Samples.network(inStar), Model.PORTS))).containsExactly(2, 1);
  }
}
