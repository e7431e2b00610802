package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Mutations;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** The checker says true exactly of fibrations, and fibrations compose. */
class FibrationTest {
  @Property(seed = "1", tries = 300)
  void acceptsLiftsAndTheirCompositions(@ForAll Random random) {
    Lift lower = Lift.over(Samples.small(5, random), random);
    Lift upper = Lift.over(lower.graph(), random);
    assertThat(Fibrations.check(lower.graph(), lower.base(), lower.nodeMap(), lower.arcMap()))
        .isTrue();
    assertThat(
            Fibrations.check(
                upper.graph(),
                lower.base(),
                Lift.compose(upper.nodeMap(), lower.nodeMap()),
                Lift.compose(upper.arcMap(), lower.arcMap())))
        .isTrue();
  }

  @Property(seed = "2", tries = 3000)
  void agreesWithTheDefinitionNearAFibration(@ForAll Random random) {
    Lift lift = Lift.over(Samples.small(4, random), random);
    int part = random.nextInt(4);
    Graph g = part == 0 ? Mutations.within(lift.graph(), random) : lift.graph();
    Graph base = part == 1 ? Mutations.within(lift.base(), random) : lift.base();
    int[] nodeMap = part == 2 ? Mutations.any(lift.nodeMap(), random) : lift.nodeMap();
    int[] arcMap = part == 3 ? Mutations.any(lift.arcMap(), random) : lift.arcMap();
    boolean expected = Naive.isFibration(g, base, nodeMap, arcMap);
    assertThat(Fibrations.check(g, base, nodeMap, arcMap)).isEqualTo(expected);
    Statistics.collect(expected);
    Statistics.coverage(
        seen -> {
          seen.check(true).percentage(share -> share > 10);
          seen.check(false).percentage(share -> share > 30);
        });
  }

  @Example
  void rejectsMorphismsThatLiftAnArcTwiceOrNever() {
    Graph loop = Samples.of(1, 0, 0);
    int[] nodeMap = {0, 0};
    assertThat(Fibrations.check(Samples.of(2, 0, 1, 1, 0), loop, nodeMap, new int[2])).isTrue();
    assertThat(Fibrations.check(Samples.of(2, 0, 1), loop, nodeMap, new int[1])).isFalse();
    assertThat(Fibrations.check(Samples.of(2, 0, 1, 1, 0, 1, 1), loop, nodeMap, new int[3]))
        .isFalse();
  }

  @Example
  void rejectsABaseNodeWithAnEmptyFibre() {
    assertThat(Fibrations.check(Samples.of(1), Samples.of(2), new int[1], new int[0])).isFalse();
  }
}
