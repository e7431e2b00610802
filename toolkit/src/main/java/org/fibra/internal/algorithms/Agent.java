package org.fibra.internal.algorithms;

import org.fibra.agents.Algorithm;
import org.fibra.internal.functions.Census;

/**
 * A built-in algorithm with its output rule. It is made from the model and the help alone, and
 * never sees the network.
 */
public interface Agent<S> {
  Algorithm<S, ?> algorithm();

  /** Returns what an agent in this state takes the inputs to be, or null if it has no idea yet. */
  Census census(S state);

  /** Returns the agent's best guess, before any rounding. */
  default Census estimate(S state) {
    return census(state);
  }

  /** Shows a state, for a trace. */
  default String text(S state) {
    return state.toString();
  }
}
