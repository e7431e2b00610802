package org.fibra.internal.observers;

import java.util.Locale;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Gossip;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;

/** Stops gossip: once all states are equal, none changes again. */
record GossipObserver(Setup setup) implements Observer<Gossip.State> {
  @Override
  public boolean isFinal(Execution<Gossip.State> execution) {
    Gossip.State first = execution.state(0);
    return (setup.agents() == 1 || first.company())
        && IntStream.range(0, setup.agents()).mapToObj(execution::state).allMatch(first::equals);
  }

  @Override
  public String outlook(Execution<Gossip.State> execution) {
    double heard =
        setup
            .sample(100)
            .map(v -> execution.state(v).inputs().cardinality())
            .average()
            .orElseThrow();
    return String.format(
        Locale.ROOT,
        "; agents have heard of about %,.0f of the %,d inputs",
        heard,
        setup.census().counts().size());
  }
}
