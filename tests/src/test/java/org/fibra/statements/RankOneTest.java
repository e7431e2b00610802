package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.base.FibreRatios;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Ratios;
import org.fibra.kernel.Solver;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** On a strongly connected base, ker M is the line through z. Commons Math is the judge. */
class RankOneTest {
  private static void assertLineThroughZ(Graph base, int[] outdegree) {
    BigFraction[] only = Naive.solveByLu(base, outdegree);
    assertThat(Naive.matrix(base, outdegree).operate(only)).containsOnly(BigFraction.ZERO);
    assertThat(Naive.overLast(Solver.solve(base, outdegree))).isEqualTo(only);
  }

  @Property(seed = "1", tries = 200)
  void holdsOnBasesWithUnevenFibres(
      @ForAll @IntRange(min = 1, max = 14) int fibres, @ForAll Random random) {
    Planted planted =
        random.nextBoolean()
            ? Planted.wellConnected(fibres, 1000, random)
            : Planted.pathLike(fibres, random);
    assertLineThroughZ(planted.base(), planted.outdegree());
  }

  @Example
  void holdsOnAllStronglyConnectedDigraphsOfUpToFourNodes() {
    for (int n = 1; n <= 4; n++) {
      Samples.stronglyConnected(n)
          .forEach(
              g -> {
                Quotient found = Quotient.minimum(g, true);
                assertLineThroughZ(found.base(), found.outdegrees(g));
              });
    }
  }

  @Example
  void failsWithoutStrongConnectivity() {
    Graph twoLoops = Samples.of(2, 0, 0, 1, 1);
    int[] outdegree = {1, 1};
    assertThat(Ratios.check(twoLoops, outdegree, new int[] {1, 2})).isTrue();
    assertThat(Ratios.check(twoLoops, outdegree, new int[] {3, 1})).isTrue();
    assertThat(Ratios.checkRoot(twoLoops, new int[] {0, 1})).isFalse();
    assertThat(FibreRatios.solve(twoLoops, outdegree)).isNull();
  }
}
