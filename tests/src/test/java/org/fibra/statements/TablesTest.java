package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fibra.oracle.Census;
import org.fibra.oracle.Histories;
import org.fibra.oracle.Histories.Kind;
import org.fibra.oracle.Schedule;
import org.fibra.statements.Cell.Help;

/** Table 1 outside broadcast, and the column of Table 2 with outdegrees. */
class TablesTest {
  @Provide
  Arbitrary<Kind> counting() {
    return Arbitraries.of(Kind.SYMMETRIC, Kind.OUTDEGREE, Kind.PORTS);
  }

  @Property(seed = "1", tries = 300)
  void staticNetworksGiveTheFrequenciesOrWithHelpTheMultiset(
      @ForAll("counting") Kind kind, @ForAll Help help, @ForAll Random random) {
    Cell cell = new Cell(kind, help);
    Schedule network = cell.network(1, true, random);
    cell.assertExactFrom(network.size() + network.diameter(1), network, random);
  }

  @Property(seed = "1", tries = 150)
  void soDoDynamicNetworksWithOutdegrees(@ForAll Help help, @ForAll Random random) {
    Cell cell = new Cell(Kind.OUTDEGREE, help);
    Schedule network = cell.network(3, false, random);
    cell.assertExactFrom((network.size() + 1) * network.diameter(3), network, random);
  }

  /** Agents 0 and 1 hear all and are alike for ever, but agent 2 hears only agent 0. */
  @Example
  void oneClassMayHaveTwoOutdegrees() {
    long graph = Schedule.arc(0, 1) | Schedule.arc(1, 0) | Schedule.arc(0, 2);
    Schedule network = Schedule.of(3, graph | Schedule.arc(2, 0) | Schedule.arc(2, 1));
    Histories table = new Histories(Kind.OUTDEGREE);
    int[] inputs = {0, 0, 1};
    Histories.Run run = table.run(network, inputs, -1, 5);
    assertThat(network.outdegree(5, 0)).isNotEqualTo(network.outdegree(5, 1));
    assertThat(run.state(5, 0)).isEqualTo(run.state(5, 1));
    assertThat(new Census(table, run.state(5, 0)).shares()).isEqualTo(Census.frequencies(inputs));
  }

  @Property(seed = "1", tries = 150)
  void theLargerSizeAsABoundGivesOnlyTheFrequencies(
      @ForAll("counting") Kind kind, @ForAll Random random) {
    Cell.assertRingsLookAlike(kind, random);
  }
}
