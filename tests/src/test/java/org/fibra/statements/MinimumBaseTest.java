package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Minimality;
import org.fibra.kernel.Splits;
import org.fibra.network.Model;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Mutations;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** The refinement finds the coarsest fibration, and the kernel accepts no other as minimal. */
class MinimumBaseTest {
  private static void assertCoarsest(Graph g, boolean keepOutdegrees) {
    int n = g.value.length;
    Quotient found = Quotient.minimum(g, keepOutdegrees);
    assertThat(Naive.numbered(n, v -> found.nodeMap()[v]))
        .isEqualTo(Naive.coarsest(g, keepOutdegrees ? Bridge.outdegrees(g) : new int[n]));
    assertThat(Fibrations.check(g, found.base(), found.nodeMap(), found.arcMap())).isTrue();
    int[] labels = keepOutdegrees ? found.outdegrees(g) : new int[found.base().value.length];
    assertThat(Minimality.check(found.base(), labels, found.splits())).isTrue();
  }

  @Property(seed = "1", tries = 1000)
  void agreesWithNaiveRefinement(@ForAll Random random, @ForAll boolean keepOutdegrees) {
    Graph g = Samples.small(30, random);
    assertCoarsest(g, keepOutdegrees);
    assertCoarsest(Lift.over(g, random).graph(), keepOutdegrees);
  }

  @Example
  void agreesOnAllStronglyConnectedDigraphsOfUpToFourNodes() {
    for (int n = 1; n <= 4; n++) {
      Samples.stronglyConnected(n).forEach(g -> assertCoarsest(g, false));
      Samples.stronglyConnected(n).forEach(g -> assertCoarsest(g, true));
    }
  }

  @Example
  void agreesWhereRefinementTakesManyRounds() {
    assertCoarsest(Samples.path(301), false);
    assertCoarsest(Samples.grid(20, 31), false);
    assertCoarsest(Samples.tree(1000, new Random(1)), false);
  }

  @Property(seed = "2", tries = 300)
  void portsAreColoursOnTopOfTheGivenOnes(@ForAll Random random) {
    Graph g = Lift.over(Samples.small(4, random), random).graph();
    int[] pairs =
        IntStream.range(0, g.source.length)
            .map(a -> 3 * (a - g.first[g.source[a]]) + g.colour[a])
            .toArray();
    Graph ported = new Graph(g.value, g.first, g.source, g.target, pairs);
    BaseResult result = BaseResult.of(Samples.network(g), Model.PORTS);
    assertThat(IntStream.range(0, result.nodes()).map(result::fibreOf).toArray())
        .isEqualTo(Naive.coarsest(ported, Bridge.outdegrees(g)));
  }

  @Property(seed = "3", tries = 300)
  void theFibresOfAnyFibrationLieWithinOurs(@ForAll Random random) {
    Lift lift = Lift.over(Samples.small(8, random), random);
    int[] ours = Quotient.minimum(lift.graph(), false).nodeMap();
    int[] through = new int[lift.base().value.length];
    IntStream.range(0, ours.length).forEach(v -> through[lift.nodeMap()[v]] = ours[v]);
    assertThat(Lift.compose(lift.nodeMap(), through)).isEqualTo(ours);
  }

  @Property(seed = "4", tries = 5000)
  void theKernelAcceptsOnlyBasesThatCannotCollapse(@ForAll Random random) {
    int n = 2 + random.nextInt(4);
    Graph g = Samples.random(n, random.nextInt(2 * n), 1, 1 + random.nextInt(2), random);
    Quotient found = Quotient.minimum(g, false);
    Graph base = Mutations.within(found.base(), random);
    int[][] parts = {
      found.splits().time, found.splits().from, found.splits().to, found.splits().weight, {}
    };
    int part = random.nextInt(parts.length);
    parts[part] = Mutations.any(parts[part], random);
    int k = base.value.length;
    boolean prime = Naive.coarsest(base, new int[k])[k - 1] == k - 1;
    boolean accepted =
        Minimality.check(base, new int[k], new Splits(parts[0], parts[1], parts[2], parts[3]));
    assertThat(prime || !accepted).isTrue();
    Statistics.collect(prime, accepted);
    Statistics.coverage(
        seen -> {
          seen.check(false, false).count(count -> count > 100);
          seen.check(true, true).count(count -> count > 100);
        });
  }

  @Example
  void noHistoryTellsTheNodesOfARingApart() {
    Graph ring = Samples.of(3, 0, 1, 1, 2, 2, 0);
    for (int code = 0; code < 9 * 256; code++) {
      int[] time = {0, code / 256 % 3, code / 256 / 3, 0};
      int[] from = {code & 3, code >> 2 & 3};
      int[] to = {code >> 4 & 3, code >> 6 & 3};
      assertThat(Minimality.check(ring, new int[3], new Splits(time, from, to, new int[] {1})))
          .isFalse();
    }
  }
}
