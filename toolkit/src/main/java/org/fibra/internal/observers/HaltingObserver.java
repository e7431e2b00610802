package org.fibra.internal.observers;

import java.util.Locale;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;

/** Decides nothing: the run is over when every agent has halted of itself. */
record HaltingObserver(HistoryTree tree, Setup setup) implements Observer<HistoryTree.State> {
  @Override
  public boolean isFinal(Execution<HistoryTree.State> execution) {
    return IntStream.range(0, setup.agents()).mapToObj(execution::state).allMatch(tree::hasHalted);
  }

  @Override
  public String outlook(Execution<HistoryTree.State> execution) {
    return String.format(Locale.ROOT, " of %,d", setup.haltingRound());
  }
}
