package org.fibra.internal.witness;

import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;

/**
 * A class of networks, with what their agents know.
 *
 * @param model the communication model
 * @param dynamic whether the arcs may change from round to round
 * @param help what every agent knows of the network
 */
public record NetworkClass(Model model, boolean dynamic, Knowledge help) {
  public static NetworkClass of(Setup setup) {
    return new NetworkClass(setup.model(), setup.schedule().dynamic(), setup.help());
  }

  @Override
  public String toString() {
    return (dynamic ? "dynamic, " : "static, ") + model + ", " + help;
  }
}
