package org.fibra.internal.observers;

import org.fibra.internal.simulation.Simulator;

/** Watches a run from outside, knowing the network, to tell when it can stop. */
interface Observer<S> {
  /** Tells whether the outputs, which are all right now, will stay so. */
  boolean isFinal(Simulator<S> simulation);

  /** Tells cheaply that an agent's output is right; false only means that it must be read. */
  default boolean vouchesFor(Simulator<S> simulation, int agent) {
    return false;
  }
}
