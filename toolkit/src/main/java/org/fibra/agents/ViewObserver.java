package org.fibra.agents;

import java.util.Arrays;
import java.util.List;
import org.fibra.internal.base.Bridge;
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

  ViewObserver(Views views, boolean finite, Scene scene) {
    this.table = views.table();
    this.finite = finite;
    this.depthNeeded =
        depthNeeded(finite ? new Views(scene.model(), scene.help(), false) : views, scene);
    this.trueFrom = scene.disturbed() ? scene.lastStart() + scene.diameter() : 0;
  }

  /** Finds h + 1 + D by growing clean views until they stop telling more agents apart. */
  private static int depthNeeded(Views views, Scene scene) {
    ViewTable table = views.table();
    Simulation<Views.State> clean =
        Simulation.of(views.algorithm(), scene.inputs(), scene.schedule()::round);
    while (true) {
      int[] nodes = clean.run(1).states().stream().mapToInt(Views.State::view).distinct().toArray();
      if (Arrays.stream(nodes).map(table::shorter).distinct().count() == nodes.length) {
        Graph base = new BaseFinder(table).graph(nodes);
        return clean.round() + Reach.diameter(Round.of(base, Bridge.outdegrees(base)));
      }
    }
  }

  @Override
  public boolean vouchesFor(Simulation<Views.State> simulation, int agent) {
    return simulation.round() >= trueFrom
        && table.depth(simulation.state(agent).view()) >= depthNeeded;
  }

  @Override
  public boolean isFinal(Simulation<Views.State> simulation) {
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
