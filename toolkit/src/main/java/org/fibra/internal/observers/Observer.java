package org.fibra.internal.observers;

import java.util.function.Predicate;
import org.fibra.internal.simulation.Execution;

/** Watches a run from outside, knowing the network, to tell when it can stop. */
interface Observer<S> {
  /** Tells whether the outputs, which are all right now, will stay so. */
  boolean isFinal(Execution<S> execution);

  /** Says how near the end the run is, in words that follow "round 12". */
  String outlook(Execution<S> execution);

  /** Tells cheaply that an agent's output is right; false only means that it must be read. */
  default boolean vouchesFor(int agent, S state, int round) {
    return false;
  }

  /** Returns the agent that is likely to be right last. */
  default int suspect() {
    return 0;
  }

  /** Returns a late round after which an output was read and was wrong, or -1. */
  default int wrongRound(Predicate<S> isRight) {
    return -1;
  }

  /** Returns roughly how many steps it takes to read an output that it has vouched for. */
  default long readingCost() {
    return 1;
  }

  /** Returns how many of those outputs are read at the end, whatever that costs. */
  default int leastRead() {
    return Trace.SHOWN;
  }

  /** Returns the most rounds of which a sample of the outputs is kept. */
  default int tracedRounds() {
    return Trace.ROUNDS;
  }
}
