package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.oracle.Census;
import org.fibra.oracle.Histories;
import org.fibra.oracle.Histories.Kind;
import org.fibra.oracle.Schedule;
import org.fibra.statements.Cell.Help;

/** Outputs become exact on a network that never splits for good, though it has no diameter. */
class NoDiameterTest {
  @Property(seed = "1", tries = 60)
  void agentsAreExactOnceAllHaveReachedAllOnceMoreThanThereAreAgents(
      @ForAll boolean symmetric, @ForAll Help help, @ForAll Random random) {
    Cell cell = new Cell(symmetric ? Kind.SYMMETRIC : Kind.OUTDEGREE, help);
    Schedule network = cell.network(2, false, random).withGrowingSilences();
    int round = 0;
    for (int crossing = 0; crossing <= network.size(); crossing++) {
      round += network.delay(round);
    }
    assertThat(network.delay(round)).isGreaterThan(network.delay(0));
    cell.assertExactFrom(round, network, random);
  }

  @Example
  void aSplitForGoodLeavesAnAgentWrong() {
    Schedule ring = Schedule.ring(3, false);
    Schedule split = new Schedule(3, t -> t == 1 ? ring.graphs().applyAsLong(t) : 0);
    int[] inputs = {0, 0, 1};
    Histories table = new Histories(Kind.OUTDEGREE);
    int alone = table.run(split, inputs, -1, 50).state(50, 1);
    int joined = table.run(ring.withGrowingSilences(), inputs, -1, 50).state(50, 1);
    assertThat(new Census(table, alone).shares()).isEqualTo(Census.frequencies(0));
    assertThat(new Census(table, joined).shares()).isEqualTo(Census.frequencies(inputs));
  }
}
