package org.fibra.internal.simulation;

import java.util.List;
import java.util.function.IntFunction;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.network.Model;

/**
 * All that it takes to run a {@link OwnProgram}. An agent is shown only its own input and the help.
 *
 * @param inputs each agent's input
 * @param model what a sender may be told
 * @param help what every agent knows
 * @param rounds the arcs of each round, from 1, among the agents that have started
 * @param starts the round in which each agent starts
 * @param showsStates whether {@link Population#states} will be asked for
 */
public record Stage(
    List<Input> inputs,
    Model model,
    Knowledge help,
    IntFunction<Round> rounds,
    int[] starts,
    boolean showsStates) {
  /** Refuses a sender that needs more than the model tells. The last argument names it. */
  void require(boolean outdegree, boolean ports, String sender) {
    if (ports && model != Model.PORTS) {
      throw new OwnProgram.MisfitException(sender + " needs the ports model, not " + model);
    }
    if (outdegree && (model == Model.BROADCAST || model == Model.SYMMETRIC)) {
      throw new OwnProgram.MisfitException(
          "the "
              + model
              + " model does not tell outdegrees, which "
              + sender
              + " needs; use the outdegree model"
              + (model == Model.SYMMETRIC ? ", with undirected links" : ""));
    }
  }
}
