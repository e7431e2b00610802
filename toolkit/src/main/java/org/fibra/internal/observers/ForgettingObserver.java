package org.fibra.internal.observers;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fibra.internal.algorithms.ForgettingHistories.State;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.simulation.Arrivals;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.network.Model;

/**
 * Stops histories that forget. D rounds after the last start all clocks agree. Once the histories
 * begin no earlier, each is the history tree of a clean start in some round of the cycle. So the
 * outputs stay right once the histories are high enough for a clean start in any round.
 */
final class ForgettingObserver implements Observer<State> {
  private final Setup setup;
  private final int agreedFrom;

  /** The height that is enough, by the rounds of the cycle that come before the history. */
  private final long[] enough;

  private final long heightNeeded;

  ForgettingObserver(Setup setup) {
    this.setup = setup;
    agreedFrom = setup.disturbed() ? setup.lastStart() - 1 + setup.diameter() : 0;
    enough = IntStream.range(0, setup.schedule().period()).mapToLong(this::heightNeeded).toArray();
    heightNeeded = LongStream.of(enough).max().orElseThrow();
  }

  /**
   * Returns the rounds after which all history trees are right for good, if they start after so
   * many of the cycle.
   */
  private long heightNeeded(int skipped) {
    Schedule schedule = setup.schedule();
    HistoryTree tree = new HistoryTree(setup.help(), setup.model() == Model.SYMMETRIC, false);
    Simulator<HistoryTree.State> clean =
        Simulator.of(tree.algorithm(), setup.inputs(), t -> schedule.round(skipped + t));
    long bound = (setup.agents() + 1L) * setup.diameter();
    while (clean.round() < bound) {
      Optional<HistoryTree.Reading> reading =
          tree.sweep(clean.run(Math.max(setup.diameter(), clean.round())).states());
      if (reading.isPresent()) {
        return IntStream.of(Arrivals.fromAll(schedule, skipped + reading.get().round()))
            .map(heard -> Math.max(0, heard - skipped))
            .max()
            .orElseThrow();
      }
    }
    return bound;
  }

  @Override
  public boolean vouchesFor(int agent, State state, int round) {
    int skipped = round - state.height();
    return skipped >= agreedFrom && state.height() >= enough[skipped % enough.length];
  }

  @Override
  public boolean isFinal(Execution<State> execution) {
    int height = execution.state(0).height();
    return height >= heightNeeded && execution.round() - height >= agreedFrom;
  }

  @Override
  public String outlook(Execution<State> execution) {
    return String.format(
        Locale.ROOT,
        "; histories cover %,d rounds, and need %,d",
        execution.state(0).height(),
        heightNeeded);
  }
}
