package org.fibra.internal.observers;

import org.fibra.internal.algorithms.Gossip;
import org.fibra.internal.simulation.Simulator;

/** Stops gossip: once all states are equal, none changes again. */
record GossipObserver(int agents) implements Observer<Gossip.State> {
  @Override
  public boolean isFinal(Simulator<Gossip.State> simulation) {
    Gossip.State first = simulation.state(0);
    return (agents == 1 || first.company()) && simulation.states().stream().allMatch(first::equals);
  }
}
