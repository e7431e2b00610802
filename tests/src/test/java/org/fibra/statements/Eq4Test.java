package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.base.FibreRatios;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** Equation (4): with symmetric links, d(i,j) |fibre j| = d(j,i) |fibre i|. */
class Eq4Test {
  @Property(seed = "1", tries = 300)
  void holdsForEachPairAndGivesTheRatiosAlongATree(
      @ForAll @IntRange(min = 1, max = 40) int size, @ForAll Random random) {
    Graph g =
        random.nextBoolean()
            ? Samples.tree(size, random)
            : Samples.bothWays(Planted.pathLike(1 + size / 8, random).lift(1, random).graph());
    BaseResult result = BaseResult.of(Samples.network(g), Model.SYMMETRIC);
    int[][] d = Naive.multiplicities(result.base());
    for (int i = 0; i < d.length; i++) {
      for (int j = 0; j < d.length; j++) {
        assertThat(d[i][j] * result.size(j)).isEqualTo(d[j][i] * result.size(i));
      }
    }
    Quotient found = Quotient.minimum(g, false);
    assertThat(FibreRatios.balance(found.base()))
        .isEqualTo(Naive.reduced(Naive.counts(found.nodeMap(), d.length)));
    Statistics.collect(result.nodes() % result.fibreCount() != 0 ? "uneven" : "other");
    Statistics.coverage(seen -> seen.check("uneven").percentage(share -> share > 25));
  }

  @Example
  void failsOnADirectedNetwork() {
    Graph g = Samples.of(3, 0, 1, 1, 2, 2, 0, 0, 2);
    assertThat(FibreRatios.balance(Quotient.minimum(g, true).base())).isNull();
  }
}
