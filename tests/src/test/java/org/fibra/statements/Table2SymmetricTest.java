package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.oracle.Histories;
import org.fibra.oracle.Histories.Kind;
import org.fibra.oracle.Schedule;
import org.fibra.statements.Cell.Help;

/** Table 2, with symmetric links: the frequencies, or with the size or a leader the multiset. */
class Table2SymmetricTest {
  @Property(seed = "1", tries = 200)
  void agentsThatAreToldNothingBecomeExact(@ForAll Help help, @ForAll Random random) {
    Cell cell = new Cell(Kind.SYMMETRIC, help);
    int period = 2 + random.nextInt(3);
    Schedule network = cell.network(period, false, random);
    cell.assertExactFrom((network.size() + 1) * network.diameter(period), network, random);
  }

  @Property(seed = "1", tries = 100)
  void aBoundGivesOnlyTheFrequencies(@ForAll Random random) {
    Cell.assertRingsLookAlike(Kind.SYMMETRIC, random);
  }

  @Example
  void aMessageDoesNotShowHowManyHearIt() {
    assertThat(tellsPairFromPath(Kind.SYMMETRIC)).isFalse();
    assertThat(tellsPairFromPath(Kind.OUTDEGREE)).isTrue();
  }

  private static boolean tellsPairFromPath(Kind kind) {
    long pair = Schedule.arc(0, 1) | Schedule.arc(1, 0);
    long path = pair | Schedule.arc(1, 2) | Schedule.arc(2, 1);
    Histories table = new Histories(kind);
    return table.run(Schedule.of(3, pair), new int[3], -1, 1).state(1, 0)
        != table.run(Schedule.of(3, path), new int[3], -1, 1).state(1, 0);
  }
}
