package org.fibra.internal.witness;

/**
 * A network with its maps to a base, as a certificate lists them.
 *
 * @param network the network
 * @param nodeMap the base node of each node
 * @param arcMap the base's listed arc under each listed arc; an unlisted loop lies over another
 */
public record Fibred(Rounds network, int[] nodeMap, int[] arcMap) {
  /** Returns a network over itself. */
  public static Fibred identity(Rounds network) {
    return new Fibred(network, Lift.upTo(network.nodes()), Lift.upTo(network.source().length));
  }
}
