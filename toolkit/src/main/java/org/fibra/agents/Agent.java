package org.fibra.agents;

/**
 * A built-in algorithm with its output rule. It is made from the model and the help alone, and
 * never sees the network.
 */
interface Agent<S> {
  Algorithm<S, ?> algorithm();

  /** Returns what an agent in this state takes the inputs to be, or null if it has no idea yet. */
  Census census(S state);

  /** Returns the agent's best guess, before any rounding. */
  default Census estimate(S state) {
    return census(state);
  }
}
