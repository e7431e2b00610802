package org.fibra.internal.observers;

import java.util.Arrays;
import java.util.List;
import org.fibra.internal.algorithms.BaseFinder;
import org.fibra.internal.algorithms.ViewTable;
import org.fibra.internal.algorithms.Views;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.kernel.Graph;

/**
 * Stops a run of views once all views are true and deep enough to show the minimum base; the
 * finite-state variant runs on until no state changes.
 */
final class ViewObserver implements Observer<Views.State> {
  private final ViewTable table;
  private final boolean finite;
  private final int depthNeeded;
  private final int trueFrom;
  private List<Views.State> previous;
  private int previousRound;

  ViewObserver(Views views, boolean finite, Setup setup) {
    this.table = views.table();
    this.finite = finite;
    this.depthNeeded =
        depthNeeded(finite ? new Views(setup.model(), setup.help(), false) : views, setup);
    this.trueFrom = setup.disturbed() ? setup.lastStart() + setup.diameter() : 0;
  }

  /** Finds h + 1 + D by growing clean views until they stop telling more agents apart. */
  private static int depthNeeded(Views views, Setup setup) {
    ViewTable table = views.table();
    Simulator<Views.State> clean =
        Simulator.of(views.algorithm(), setup.inputs(), setup.schedule()::round);
    while (true) {
      int[] nodes = clean.run(1).states().stream().mapToInt(Views.State::view).distinct().toArray();
      if (Arrays.stream(nodes).map(table::shorter).distinct().count() == nodes.length) {
        Graph base = new BaseFinder(table).graph(nodes);
        return clean.round() + Reach.diameter(Round.of(base, Bridge.outdegrees(base)));
      }
    }
  }

  @Override
  public boolean vouchesFor(Simulator<Views.State> simulation, int agent) {
    return simulation.round() >= trueFrom
        && table.depth(simulation.state(agent).view()) >= depthNeeded;
  }

  @Override
  public boolean isFinal(Simulator<Views.State> simulation) {
    List<Views.State> states = simulation.states();
    if (finite) {
      boolean still = previousRound == simulation.round() - 1 && states.equals(previous);
      previous = states;
      previousRound = simulation.round();
      return still;
    }
    return simulation.round() >= trueFrom
        && states.stream().allMatch(state -> table.depth(state.view()) >= depthNeeded);
  }
}
