package org.fibra.agents;

/**
 * What an agent answers: the variable x of Charron-Bost and Lambein-Monette, section 2.3. An {@link
 * Algorithm} implements this to be tested against a function.
 *
 * @param <S> an agent's state
 */
@FunctionalInterface
public interface Output<S> {
  /**
   * Returns a {@link Number}, a {@link org.fibra.network.Value}, a set or a map of them, or null
   * for none yet.
   */
  Object output(S state);
}
