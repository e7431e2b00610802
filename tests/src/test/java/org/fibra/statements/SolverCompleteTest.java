package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.kernel.Ascent;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Ratios;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** The ascent finds the primitive solution exactly when its entries are below the limit. */
class SolverCompleteTest {
  @Property(seed = "1", tries = 200)
  void findsThePlantedSolution(
      @ForAll @IntRange(min = 1, max = 14) int fibres, @ForAll Random random) {
    Planted planted = Planted.wellConnected(fibres, 200, random);
    int largest = Arrays.stream(planted.z()).max().orElseThrow();
    assertThat(Ascent.solve(planted.base(), planted.outdegree(), largest + 1))
        .isEqualTo(planted.z());
    assertThat(Ascent.solve(planted.base(), planted.outdegree(), Integer.MAX_VALUE))
        .isEqualTo(planted.z());
    assertThat(Ascent.solve(planted.base(), planted.outdegree(), largest)).isNull();
  }

  @Example
  void withNoSolutionItRefusesOrReturnsWhatTheCheckRejects() {
    Graph pair = Samples.of(2, 0, 0, 0, 1, 1, 0, 1, 1);
    assertThat(Ascent.solve(pair, new int[] {1, 2}, 1000)).isNull();
    int[] tooMany = {3, 3};
    assertThat(Ratios.check(pair, tooMany, Ascent.solve(pair, tooMany, 1000))).isFalse();
  }
}
