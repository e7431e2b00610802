package org.fibra.internal.simulation;

/**
 * A user's algorithm, in whichever language.
 *
 * @param <S> an agent's state, as Java sees it
 */
public interface OwnProgram<S> extends AutoCloseable {
  /** Says that the algorithm does not fit the setting, which is bad usage and no fault in a run. */
  final class MisfitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MisfitException(String message) {
      super(message);
    }
  }

  /** Returns what reports call it. */
  String name();

  /** Tells whether it sends a message on each port. */
  boolean usesPorts();

  /** Starts agents. Those that it started before may not be used again. */
  Population<S> start(Stage stage);

  /**
   * Ends any process that runs the agents, even in the middle of a round. It may be started again.
   */
  @Override
  default void close() {}
}
