package org.fibra.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Generators;
import org.fibra.network.Model;

/** The pruned searches against one search from each agent. */
class EccentricitiesTest {
  @Property(seed = "1", tries = 200)
  void theDiameterIsExactAndEachBoundHolds(
      @ForAll Model model, @ForAll @IntRange(min = 2, max = 300) int n, @ForAll long seed) {
    Round round = Schedule.of(Generators.random(model, n, seed)).round(1);
    int[] waits =
        IntStream.range(0, n)
            .map(v -> Arrays.stream(Reach.distancesTo(round, v)).max().orElseThrow())
            .toArray();
    int diameter = Arrays.stream(waits).max().orElseThrow();
    Eccentricities found = new Eccentricities(round);
    assertThat(found.diameter()).isEqualTo(diameter).isEqualTo(waits[found.slowest()]);
    assertThat(IntStream.range(0, n))
        .allMatch(v -> waits[v] <= found.atMost(v) && found.atMost(v) <= diameter);
  }
}
