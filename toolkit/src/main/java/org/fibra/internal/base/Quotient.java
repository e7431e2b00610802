package org.fibra.internal.base;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;

/**
 * A candidate for the minimum base of a graph, with what the kernel needs to check it.
 *
 * @param base the base
 * @param nodeMap the base node of each node
 * @param arcMap the base arc of each arc
 * @param splits the refinement that tells the base's nodes apart
 */
public record Quotient(Graph base, int[] nodeMap, int[] arcMap, Splits splits) {
  /**
   * Finds the minimum base, in expected time O(m log n). The same graph gives the same result.
   *
   * @param keepOutdegrees whether the nodes of a fibre must have the same outdegree
   */
  public static Quotient minimum(Graph graph, boolean keepOutdegrees) {
    SplittableRandom random = new SplittableRandom(1);
    return minimum(graph, keepOutdegrees, () -> random.nextInt(1, Integer.MAX_VALUE));
  }

  /**
   * The refinement sees sums of the colours' weights, and two sums may agree by chance. Only the
   * colours at fault get new weights: among very many colours, a whole new draw would clash again.
   */
  static Quotient minimum(Graph graph, boolean keepOutdegrees, IntSupplier weights) {
    int[] weight = new int[Math.max(1, Bridge.bound(graph.colour))];
    BitSet clashes = new BitSet();
    clashes.set(0, weight.length);
    while (true) {
      clashes.stream().forEach(c -> weight[c] = weight.length == 1 ? 1 : weights.getAsInt());
      Refinement refinement = new Refinement(graph, keepOutdegrees, weight);
      int[] cuts = refinement.cuts();
      Collapse collapse = new Collapse(graph, refinement.order(), cuts, weight.length > 1);
      clashes = collapse.clashes();
      if (clashes.isEmpty()) {
        return collapse.quotient(refinement.splits(cuts));
      }
    }
  }

  /** Returns, by base node, the outdegree that the nodes of its fibre have in the graph. */
  public int[] outdegrees(Graph graph) {
    int[] outdegrees = new int[base.value.length];
    for (int v = 0; v < nodeMap.length; v++) {
      outdegrees[nodeMap[v]] = graph.first[v + 1] - graph.first[v];
    }
    return outdegrees;
  }
}
