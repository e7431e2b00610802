package org.fibra.agents;

import java.util.List;
import org.fibra.internal.simulation.Simulator;

/**
 * The synchronous simulator: in each round every agent sends, receives, and takes its next state.
 *
 * @param <S> an agent's state
 */
public final class Simulation<S> {
  private final Simulator<S> simulator;

  Simulation(Simulator<S> simulator) {
    this.simulator = simulator;
  }

  /** Returns the number of rounds run so far. */
  public int round() {
    return simulator.round();
  }

  /** Returns the agents' states, by node, as they are now. */
  public List<S> states() {
    return simulator.states();
  }

  /** Runs the given number of further rounds, and returns this simulation. */
  public Simulation<S> run(int count) {
    simulator.run(count);
    return this;
  }

  /** Shows the round and the states. A simulation changes, so it equals only itself. */
  @Override
  public String toString() {
    return "Simulation[round " + round() + ", states " + states() + "]";
  }
}
