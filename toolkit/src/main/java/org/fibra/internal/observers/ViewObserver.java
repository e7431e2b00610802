package org.fibra.internal.observers;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.BaseFinder;
import org.fibra.internal.algorithms.ViewTable;
import org.fibra.internal.algorithms.Views;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Eccentricities;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.kernel.Graph;

/**
 * Stops a run of views once all views are true and deep enough to show the minimum base; the
 * finite-state variant runs on until no state changes.
 *
 * <p>Let views of depth h tell all fibres apart. A true view shows the base from depth h + 1 + e
 * on, where e is the distance to its fibre from the farthest one: see {@link BaseFinder}.
 */
final class ViewObserver implements Observer<Views.State> {
  private final ViewTable table;
  private final boolean finite;
  private final int[] depthNeeded;
  private final int slowest;
  private final int trueFrom;
  private final long readingCost;
  private List<Views.State> previous;
  private int previousRound;

  ViewObserver(Views views, boolean finite, Setup setup) {
    this.table = views.table();
    this.finite = finite;
    this.trueFrom = setup.disturbed() ? setup.lastStart() + setup.diameter() : 0;
    Views plain = finite ? new Views(setup.model(), setup.help(), false) : views;
    int[] clean = stableViews(plain, setup);
    int[] nodes = Arrays.stream(clean).distinct().sorted().toArray();
    Graph base = new BaseFinder(plain.table()).graph(nodes);
    Eccentricities waits = new Eccentricities(Round.of(base, Bridge.outdegrees(base)));
    int depth = plain.table().depth(clean[0]);
    depthNeeded =
        Arrays.stream(clean)
            .map(view -> depth + waits.atMost(Arrays.binarySearch(nodes, view)))
            .toArray();
    slowest =
        IntStream.range(0, clean.length)
            .filter(v -> clean[v] == nodes[waits.slowest()])
            .findFirst()
            .orElseThrow();
    readingCost = base.source.length + (long) nodes.length * waits.diameter();
  }

  /** Grows clean views until they stop telling more agents apart, which is at depth h + 1. */
  private static int[] stableViews(Views views, Setup setup) {
    Simulator<Views.State> clean =
        Simulator.of(views.algorithm(), setup.inputs(), setup.schedule()::round);
    while (true) {
      int[] grown = clean.run(1).states().stream().mapToInt(Views.State::view).toArray();
      long before = Arrays.stream(grown).map(views.table()::shorter).distinct().count();
      if (before == Arrays.stream(grown).distinct().count()) {
        return grown;
      }
    }
  }

  @Override
  public boolean vouchesFor(int agent, Views.State state, int round) {
    return round >= trueFrom && table.depth(state.view()) >= depthNeeded[agent];
  }

  @Override
  public int suspect() {
    return slowest;
  }

  @Override
  public long readingCost() {
    return readingCost;
  }

  @Override
  public boolean isFinal(Execution<Views.State> execution) {
    List<Views.State> states =
        IntStream.range(0, depthNeeded.length).mapToObj(execution::state).toList();
    if (finite) {
      boolean still = previousRound == execution.round() - 1 && states.equals(previous);
      previous = states;
      previousRound = execution.round();
      return still;
    }
    return execution.round() >= trueFrom
        && states.stream().allMatch(state -> table.depth(state.view()) >= depthNeeded[slowest]);
  }

  @Override
  public String outlook(Execution<Views.State> execution) {
    return String.format(
        Locale.ROOT,
        "; views are %,d deep, and show the base at %,d",
        table.depth(execution.state(slowest).view()),
        depthNeeded[slowest]);
  }
}
