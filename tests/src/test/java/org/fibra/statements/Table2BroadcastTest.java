package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.statements.Table1BroadcastTest.assertFloods;
import static org.fibra.statements.Table1BroadcastTest.assertHidesADouble;
import static org.fibra.statements.Table1BroadcastTest.states;
import static org.fibra.statements.Table1BroadcastTest.statesOfSize;

import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;

/**
 * Table 2, under broadcast: whatever the help, agents compute just the set-based functions. Static
 * networks are dynamic ones, so only the small sizes differ from Table 1.
 */
class Table2BroadcastTest {
  @Property(seed = "1", tries = 200)
  void floodingHasTheSetFromTheDynamicDiameterOn(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    assertFloods(instance);
  }

  @Property(seed = "2", tries = 100)
  void noAgentOfAPairNoticesADoubleThatTakesTurns(
      @ForAll @IntRange(max = 2) int first,
      @ForAll @IntRange(max = 2) int second,
      @ForAll @IntRange(max = 1) int i,
      @ForAll long seed) {
    int other = 1 - i;
    assertHidesADouble(
        List.of(Value.of(first), Value.of(second)),
        i,
        List.of(new Arc(0, 1), new Arc(1, 0)),
        List.of(
            List.of(new Arc(i, other), new Arc(other, i), new Arc(other, 2)),
            List.of(new Arc(2, other), new Arc(other, i), new Arc(other, 2))),
        seed);
  }

  @Property(seed = "3", tries = 100)
  void anAgentCanStillTellThatItIsAlone(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    Instance blank =
        new Instance(
            Model.BROADCAST, Collections.nCopies(instance.size(), Value.of(0)), instance.rounds());
    boolean hasCompany = blank.size() > 1 && blank.diameter() <= Table1BroadcastTest.ROUNDS;
    if (hasCompany) {
      assertThat(states(blank.experiment(), 1)).doesNotContainAnyElementsOf(statesOfSize(1, false));
    }
    Instances.require("company", hasCompany);
  }
}
