package org.fibra.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Generators;
import org.fibra.network.Model;
import org.fibra.oracle.Instances;

/** The pruned searches against one search from each agent. */
class EccentricitiesTest {
  private static int[] waits(Round round) {
    return IntStream.range(0, round.agents().length)
        .map(v -> Arrays.stream(Reach.distancesTo(round, v)).max().orElseThrow())
        .toArray();
  }

  @Property(seed = "1", tries = 200)
  void theDiameterIsExactAndEachBoundHolds(
      @ForAll Model model, @ForAll @IntRange(min = 2, max = 300) int n, @ForAll long seed) {
    Round round = Schedule.of(Generators.random(model, n, seed)).round(1);
    int[] waits = waits(round);
    int diameter = Arrays.stream(waits).max().orElseThrow();
    Eccentricities found = new Eccentricities(round);
    assertThat(found.diameter()).isEqualTo(diameter).isEqualTo(waits[found.slowest()]);
    assertThat(IntStream.range(0, n))
        .allMatch(v -> waits[v] <= found.atMost(v) && found.atMost(v) <= diameter);
  }

  @Property(seed = "1", tries = 40)
  void withNoBudgetTheBoundsAreLooserButHoldAndAreEnough(
      @ForAll Model model, @ForAll @IntRange(max = 3) int spare, @ForAll long seed) {
    Round round = Schedule.of(Generators.random(model, 1_000, seed)).round(1);
    int[] waits = waits(round);
    int diameter = Arrays.stream(waits).max().orElseThrow();
    Eccentricities found = new Eccentricities(round, diameter + spare, 0);
    int most = found.isExact() ? diameter : diameter + spare;
    assertThat(IntStream.range(0, waits.length))
        .allMatch(v -> waits[v] <= found.atMost(v) && found.atMost(v) <= most);
    Instances.require("the bounds are loose", !found.isExact());
    assertThat(!found.isExact() || found.diameter() == diameter).isTrue();
  }
}
