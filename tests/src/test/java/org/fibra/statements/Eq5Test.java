package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.fibra.internal.base.BaseResult;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** Equation (5): with l leaders, a fibre has l z(i) / (the sum of z over leaders' fibres) nodes. */
class Eq5Test {
  private static final Value LEADER = Value.text("leader");

  @Property(seed = "1", tries = 300)
  void theNumberOfLeadersGivesExactSizes(
      @ForAll @IntRange(min = 1, max = 8) int fibres,
      @ForAll @IntRange(min = 1, max = 3) int copies,
      @ForAll Random random) {
    Lift lift = Planted.wellConnected(fibres, 12, random).lift(copies, random);
    boolean[] leads = new boolean[fibres];
    random.ints(2, 0, fibres).forEach(i -> leads[i] = true);
    Network network =
        Samples.network(lift.graph())
            .withValues(
                IntStream.of(lift.nodeMap())
                    .mapToObj(i -> leads[i] ? LEADER : Value.of(0))
                    .toList());
    long leaders = network.values().stream().filter(LEADER::equals).count();

    BaseResult result = BaseResult.of(network, Model.OUTDEGREE);
    Network base = result.base();
    int[] z = result.ratios();
    long share =
        IntStream.range(0, z.length).filter(i -> base.value(i).equals(LEADER)).map(i -> z[i]).sum();
    for (int i = 0; i < z.length; i++) {
      assertThat(result.size(i) * share).isEqualTo(leaders * z[i]);
    }
    Statistics.collect(leaders > share ? "sizes exceed z" : "sizes are z");
    Statistics.coverage(seen -> seen.check("sizes exceed z").percentage(part -> part > 25));
  }
}
