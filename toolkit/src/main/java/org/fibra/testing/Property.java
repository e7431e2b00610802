package org.fibra.testing;

import java.util.Optional;

/** Something that must hold of an algorithm on each scenario. */
@FunctionalInterface
interface Property<S> {
  /** Runs the algorithm, for at least so many rounds, and returns the fault that shows. */
  Optional<Counterexample> check(Trial<S> trial, int leastRounds);
}
