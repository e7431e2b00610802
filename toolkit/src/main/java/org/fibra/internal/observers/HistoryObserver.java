package org.fibra.internal.observers;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.algorithms.HistoryTree.State;
import org.fibra.internal.simulation.Arrivals;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;

/**
 * Stops a run of history trees. It runs ahead to the round by which the whole tree gives the
 * answer; an agent that has heard every agent's history of that round gives it too, from then on.
 */
final class HistoryObserver implements Observer<State> {
  private static final long STEPS_A_HISTORY = 10;

  private final HistoryTree tree;
  private final Simulator<State> ahead;
  private final int roundLimit;

  /** By agent, the round from which it is sure to be right. */
  private final int[] informed;

  private final int slowest;

  HistoryObserver(HistoryTree tree, Setup setup, int roundLimit) {
    this.tree = tree;
    this.roundLimit = roundLimit;
    ahead = Simulator.of(tree.algorithm(), setup.inputs(), setup.schedule()::round);
    Optional<HistoryTree.Reading> reading = Optional.empty();
    while (reading.isEmpty() && ahead.round() <= roundLimit) {
      reading = tree.sweep(ahead.run(Math.max(setup.schedule().period(), ahead.round())).states());
    }
    if (reading.isPresent()) {
      informed = Arrivals.fromAll(setup.schedule(), reading.get().round());
    } else {
      informed = new int[setup.agents()];
      Arrays.fill(informed, Arrivals.NEVER);
    }
    slowest = Arrivals.latest(informed);
  }

  @Override
  public boolean isFinal(Execution<State> execution) {
    return execution.round() >= informed[slowest];
  }

  @Override
  public boolean vouchesFor(int agent, State state, int round) {
    return round >= informed[agent];
  }

  @Override
  public int suspect() {
    return slowest;
  }

  /** Goes back from the end in growing steps: a history holds all that came before it. */
  @Override
  public int wrongRound(Predicate<State> isRight) {
    int end = Math.min(informed[slowest], roundLimit);
    State last = ahead.run(end - ahead.round()).state(slowest);
    for (long back = 1; back <= end; back *= 2) {
      if (!isRight.test(tree.earlier(last, end - (int) back))) {
        return end - (int) back;
      }
    }
    return -1;
  }

  @Override
  public long readingCost() {
    return STEPS_A_HISTORY * tree.size();
  }

  @Override
  public String outlook(Execution<State> execution) {
    return String.format(Locale.ROOT, " of %,d", Math.min(informed[slowest], roundLimit));
  }
}
