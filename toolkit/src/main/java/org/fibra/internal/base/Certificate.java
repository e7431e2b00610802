package org.fibra.internal.base;

import java.util.function.BiFunction;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;

/**
 * Claims about a network, with the evidence for them. It holds nothing that the kernel does not
 * check: the model, in particular, appears only through the colours and outdegrees that it implies.
 *
 * @param network the network
 * @param quotient claimed to be a fibration, with fibres that no fibration can merge
 * @param outdegree by base node, the claimed outdegree of its fibre's nodes; null for no claim
 * @param outdegreeAware whether minimality is claimed only among fibrations that keep outdegrees
 * @param ratios by base node, the claimed z; null for no claim
 * @param distance by base node, the distance to base node 0, which shows z to be unique
 */
public record Certificate(
    NamedGraph network,
    Quotient quotient,
    int[] outdegree,
    boolean outdegreeAware,
    int[] ratios,
    int[] distance) {
  static final String AMONG_ALL = "all";
  static final String AMONG_AWARE = "outdegree-preserving";

  /**
   * Searches for the minimum base and its ratios. Nothing is believed until {@link Verdict#on}.
   *
   * @param named the network, {@linkplain Bridge#encode encoded} for this model
   * @param whenUnsolved told if the fast solvers gave up, before the kernel's complete one starts
   */
  public static Certificate find(NamedGraph named, Model model, Runnable whenUnsolved) {
    return find(named, model, whenUnsolved, FibreRatios::solveConnected);
  }

  /**
   * As {@link #find(NamedGraph, Model, Runnable)}, given the fast solver, which may return null.
   */
  static Certificate find(
      NamedGraph named, Model model, Runnable whenUnsolved, BiFunction<Graph, int[], int[]> fast) {
    if (model == Model.SYMMETRIC) {
      Symmetry.require(named);
    }
    // In a symmetric network outdegrees are indegrees, which every fibration keeps unasked.
    boolean aware = model == Model.OUTDEGREE || model == Model.PORTS;
    Quotient quotient = Quotient.minimum(named.graph(), aware);
    if (model == Model.BROADCAST) {
      return new Certificate(named, quotient, null, false, null, null);
    }
    Graph base = quotient.base();
    int[] outdegree = quotient.outdegrees(named.graph());
    int[] distance = Distances.distancesToRoot(base);
    int[] ratios = distance == null ? null : fast.apply(base, outdegree);
    if (distance != null && ratios == null) {
      whenUnsolved.run();
      ratios = FibreRatios.ascend(base, outdegree, named.names().size());
    }
    return new Certificate(named, quotient, outdegree, aware, ratios, distance);
  }

  /** Names the fibrations among which the base is claimed to be minimal. */
  public String minimalAmong() {
    return outdegreeAware ? AMONG_AWARE : AMONG_ALL;
  }

  /** Returns the outdegrees by which minimality tells base nodes apart: zeros, if it does not. */
  int[] labelOutdegrees() {
    return outdegreeAware ? outdegree : new int[quotient.base().value.length];
  }
}
