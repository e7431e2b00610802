package org.fibra.internal.observers;

import java.util.Arrays;
import java.util.Optional;
import org.fibra.internal.algorithms.HistorySweep;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.algorithms.HistoryTree.State;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;

/** Stops a run of history trees. */
final class HistoryObserver {
  private HistoryObserver() {}

  /**
   * Returns the observer of a run. It finds the round by which the whole tree gives the answer; an
   * agent that has heard every agent's history of that round gives it too, from then on.
   */
  static Observer<State> of(HistoryTree tree, Setup setup, int roundLimit) {
    Simulator<State> whole = Simulator.of(tree, setup.inputs(), setup.schedule()::round);
    Optional<HistorySweep.Reading> reading = Optional.empty();
    while (reading.isEmpty() && whole.round() <= roundLimit) {
      reading = tree.sweep(whole.run(Math.max(setup.schedule().period(), whole.round())).states());
    }
    if (reading.isEmpty()) {
      return simulation -> false;
    }
    int[] informed = Reach.heardAll(setup.schedule(), reading.get().round() + 1);
    int last = Arrays.stream(informed).max().orElseThrow();
    return new Observer<>() {
      @Override
      public boolean isFinal(Simulator<State> simulation) {
        return simulation.round() >= last;
      }

      @Override
      public boolean vouchesFor(Simulator<State> simulation, int agent) {
        return simulation.round() >= informed[agent];
      }
    };
  }
}
