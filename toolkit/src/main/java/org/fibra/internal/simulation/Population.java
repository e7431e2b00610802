package org.fibra.internal.simulation;

import java.util.List;

/**
 * The agents of a {@link OwnProgram}, round by round. Each method throws what the algorithm does.
 *
 * @param <S> an agent's state
 */
public interface Population<S> {
  /**
   * Runs one round. Saying how many rounds are sure to be wanted, this one included, lets another
   * process run ahead.
   */
  void step(long wanted);

  /**
   * Returns the {@linkplain org.fibra.internal.functions.Outputs#plain plain} outputs. Before the
   * first round, an agent whose output throws has none.
   */
  List<Object> outputs();

  /** Returns the states. */
  List<S> states();
}
