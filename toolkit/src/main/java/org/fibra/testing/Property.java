package org.fibra.testing;

import java.util.Optional;
import org.fibra.scenarios.Scenario;

/** Something that must hold of an algorithm on each scenario. */
@FunctionalInterface
interface Property<S> {
  /** Runs the algorithm, for at least so many rounds, and returns the fault that shows. */
  Optional<Counterexample> check(Trial<S> trial, int leastRounds);

  /** Returns the round that a run must reach to test all that the property says, or 0. */
  default int lastRound(Scenario scenario) {
    return 0;
  }
}
