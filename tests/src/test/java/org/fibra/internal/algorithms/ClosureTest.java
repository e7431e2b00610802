package org.fibra.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.kernel.HistoryTable;
import org.fibra.kernel.HistoryView;
import org.fibra.oracle.HistoryRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** The quick test withholds no output that the full one would give. */
class ClosureTest {
  private static final int ROUNDS = 8;

  @Property(seed = "1", tries = 200)
  void aStateThatLosesSomebodyEarlyHasNoClosedView(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance) {
    HistoryTable table = HistoryRun.of(instance, HistoryRun.codes(instance), true, ROUNDS);
    boolean lost = false;
    for (int t = 0; t <= ROUNDS; t++) {
      for (int v = 0; v < instance.size(); v++) {
        int state = KernelRounds.state(table, t, v);
        if (Closure.losesSomebodyEarly(table, state)) {
          HistoryView view = HistoryView.of(table, state);
          assertThat(view.end < 0 || !Closure.losesNobody(table, view)).isTrue();
          lost = true;
        }
      }
    }
    Instances.require("some state loses somebody early", lost);
  }
}
