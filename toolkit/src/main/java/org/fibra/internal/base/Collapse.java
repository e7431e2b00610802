package org.fibra.internal.base;

import java.util.Arrays;
import java.util.BitSet;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;

/**
 * Collapses each class of a stable partition onto its first node. Arcs are taken by the class of
 * their source, then by colour; the j-th to enter a node lies over the j-th to enter its class's
 * first node, and the arcs into first nodes are those of the base.
 */
final class Collapse {
  private final Graph graph;
  private final int[] order;
  private final int[] cuts;
  private final int[] nodeMap;
  private final int[] arcMap;
  private final BitSet leading = new BitSet();
  private final BitSet clashes = new BitSet();
  private final Graph base;

  /** Takes the nodes class by class, and the places at which the classes start. */
  Collapse(Graph graph, int[] order, int[] cuts, boolean coloured) {
    this.graph = graph;
    this.order = order;
    this.cuts = cuts;
    nodeMap = new int[order.length];
    arcMap = new int[graph.target.length];
    int[] value = new int[cuts.length - 1];
    for (int i = 0; i < value.length; i++) {
      leading.set(order[cuts[i]]);
      value[i] = graph.value[order[cuts[i]]];
      for (int p = cuts[i]; p < cuts[i + 1]; p++) {
        nodeMap[order[p]] = i;
      }
    }
    int[] arcs = new int[arcMap.length];
    int[] arcCuts = listArcs(arcs);
    if (coloured) {
      sortByColour(arcs, arcCuts);
    }
    base = mapLeadingArcs(value, arcs, arcCuts);
    if (base.target.length < arcs.length) {
      mapOtherArcs(arcs, arcCuts);
    }
  }

  /** Lists the arcs by the class of their source, and returns where each class starts. */
  private int[] listArcs(int[] arcs) {
    int[] arcCuts = new int[cuts.length];
    int count = 0;
    for (int i = 1; i < cuts.length; i++) {
      for (int p = cuts[i - 1]; p < cuts[i]; p++) {
        for (int a = graph.first[order[p]], last = graph.first[order[p] + 1]; a < last; a++) {
          arcs[count++] = a;
        }
      }
      arcCuts[i] = count;
    }
    return arcCuts;
  }

  private void sortByColour(int[] arcs, int[] arcCuts) {
    long[] keys = new long[0];
    for (int i = 1; i < arcCuts.length; i++) {
      int low = arcCuts[i - 1];
      int size = arcCuts[i] - low;
      keys = size > keys.length ? new long[size] : keys;
      for (int j = 0; j < size; j++) {
        keys[j] = (long) graph.colour[arcs[low + j]] << Integer.SIZE | arcs[low + j];
      }
      Arrays.sort(keys, 0, size);
      for (int j = 0; j < size; j++) {
        arcs[low + j] = (int) keys[j];
      }
    }
  }

  private Graph mapLeadingArcs(int[] value, int[] arcs, int[] arcCuts) {
    int size = 0;
    for (int v : graph.target) {
      size += leading.get(v) ? 1 : 0;
    }
    int[] first = new int[cuts.length];
    int[] target = new int[size];
    int[] colour = new int[size];
    int count = 0;
    for (int i = 1; i < cuts.length; i++) {
      for (int j = arcCuts[i - 1]; j < arcCuts[i]; j++) {
        int a = arcs[j];
        if (leading.get(graph.target[a])) {
          target[count] = nodeMap[graph.target[a]];
          colour[count] = graph.colour[a];
          arcMap[a] = count++;
        }
      }
      first[i] = count;
    }
    return new Graph(value, first, Bridge.sources(first), target, colour);
  }

  private void mapOtherArcs(int[] arcs, int[] arcCuts) {
    // The base arcs into a class are chained in rising order; each node walks its class's chain.
    int[] head = new int[base.value.length];
    Arrays.fill(head, -1);
    int[] following = new int[base.target.length];
    for (int e = following.length - 1; e >= 0; e--) {
      following[e] = head[base.target[e]];
      head[base.target[e]] = e;
    }
    int[] next = new int[nodeMap.length];
    Arrays.setAll(next, v -> head[nodeMap[v]]);
    for (int i = 0; i < head.length; i++) {
      for (int j = arcCuts[i]; j < arcCuts[i + 1]; j++) {
        int a = arcs[j];
        int v = graph.target[a];
        // Weights are positive and their totals agree, so a chain ends early only at a clash.
        if (!leading.get(v) && next[v] >= 0) {
          int e = next[v];
          arcMap[a] = e;
          next[v] = following[e];
          if (base.colour[e] != graph.colour[a]) {
            clashes.set(base.colour[e]);
            clashes.set(graph.colour[a]);
            next[v] = -1;
          }
        }
      }
    }
  }

  /** Returns colours that two nodes of a class receive in unequal numbers; empty if none do. */
  BitSet clashes() {
    return clashes;
  }

  Quotient quotient(Splits splits) {
    return new Quotient(base, nodeMap, arcMap, splits);
  }
}
