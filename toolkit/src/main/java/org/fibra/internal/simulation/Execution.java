package org.fibra.internal.simulation;

/**
 * Agents on a network, round by round.
 *
 * @param <S> an agent's state
 */
public interface Execution<S> {
  /** Returns the number of rounds run so far. */
  int round();

  /** Returns an agent's state, which later rounds do not alter. */
  S state(int agent);

  /** Runs one more round. */
  void step();
}
