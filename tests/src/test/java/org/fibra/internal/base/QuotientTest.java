package org.fibra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** The rare paths of the search. */
class QuotientTest {
  @Property(seed = "1", tries = 1000)
  void recoversWhenTheWeightsOfColoursClash(@ForAll Random random) {
    Graph g = Lift.over(Samples.random(6, 6, 1, 3, random), random).graph();
    AtomicInteger draws = new AtomicInteger();
    Quotient found =
        Quotient.minimum(g, false, () -> 1 + random.nextInt(1 + draws.incrementAndGet() / 3));
    int n = g.value.length;
    assertThat(Naive.numbered(n, v -> found.nodeMap()[v])).isEqualTo(Naive.coarsest(g, new int[n]));
    assertThat(Fibrations.check(g, found.base(), found.nodeMap(), found.arcMap())).isTrue();
    Statistics.collect(draws.get() > 3 ? "redrawn" : "drawn once");
    Statistics.coverage(seen -> seen.check("redrawn").percentage(share -> share > 10));
  }

  @Example
  void tellsApartMorePortsThanOneDrawOfWeightsCan() {
    int leaves = 300_000;
    Graph star =
        Bridge.graph(
            new int[leaves + 1], new int[leaves], IntStream.rangeClosed(1, leaves).toArray(), null);
    assertThat(BaseResult.of(Samples.network(star), Model.PORTS).fibreCount())
        .isEqualTo(leaves + 1);
  }

  @Example
  void aLargeBaseIsMadeInTwoHalves() {
    int fibres = 70_000;
    for (int copies = 1; copies <= 3; copies++) {
      int n = fibres * copies;
      int[] value = IntStream.range(0, n).map(v -> v % fibres == 0 ? 1 : 0).toArray();
      int[] next = IntStream.range(0, n).map(v -> (v + 1) % n).toArray();
      Graph ring = Bridge.graph(value, IntStream.range(0, n).toArray(), next, null);
      Quotient found = Quotient.minimum(ring, false);
      assertThat(found.base().value).hasSize(fibres);
      assertThat(Fibrations.check(ring, found.base(), found.nodeMap(), found.arcMap())).isTrue();
    }
  }

  @Property(seed = "2", tries = 50)
  void theCompleteSolverTakesOverWhenTheFastOnesGiveUp(@ForAll Random random) {
    Network network = Samples.network(Planted.wellConnected(8, 9, random).lift(3, random).graph());
    AtomicInteger told = new AtomicInteger();
    NamedGraph named = Bridge.encode(network, Model.OUTDEGREE);
    Certificate fast = Certificate.find(named, Model.OUTDEGREE, told::incrementAndGet);
    assertThat(told).hasValue(0);
    Certificate slow =
        Certificate.find(named, Model.OUTDEGREE, told::incrementAndGet, (base, outdegree) -> null);
    assertThat(told).hasValue(1);
    assertThat(slow.ratios()).isNotNull().isEqualTo(fast.ratios());
    assertThat(Verdict.on(slow).ratios()).isTrue();
  }
}
