package org.fibra.agents;

import java.util.List;

/**
 * The code that every agent runs (Charron-Bost and Lambein-Monette, section 2.2). Implement one of
 * the three nested interfaces: each hands the sender exactly what its model allows. Symmetric
 * communication is {@link Broadcast} on networks whose links go both ways.
 *
 * <p>States and messages must be immutable, and each method a function of its arguments alone.
 *
 * @param <S> an agent's state
 * @param <M> a message; two that compare as equal must be interchangeable
 */
public sealed interface Algorithm<S, M extends Comparable<? super M>> {
  /** Returns the state of an agent before its first round. */
  S initial(Input input);

  /**
   * Returns the next state. The messages, the agent's own among them, come sorted, so that they are
   * a multiset and say nothing of their senders.
   */
  S receive(S state, List<M> messages);

  /** An algorithm that sends one message and knows nothing of its audience. */
  non-sealed interface Broadcast<S, M extends Comparable<? super M>> extends Algorithm<S, M> {
    /** Returns the message for this round. */
    M send(S state);
  }

  /** An algorithm that sends one message and knows how many receive it, the sender included. */
  non-sealed interface OutdegreeAware<S, M extends Comparable<? super M>> extends Algorithm<S, M> {
    /** Returns the message for this round. */
    M send(S state, int outdegree);

    /**
     * Returns the state between sending and receiving; by default, the same state. Overriding this
     * tells the transition the outdegree, which the paper's model does not.
     */
    default S afterSending(S state, int outdegree) {
      return state;
    }
  }

  /** An algorithm that sends one message on each output port. */
  non-sealed interface PortAware<S, M extends Comparable<? super M>> extends Algorithm<S, M> {
    /** Returns the message for a port, which is between 1 and the outdegree. */
    M send(S state, int outdegree, int port);
  }
}
