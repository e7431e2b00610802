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
  private final boolean coloured;
  private final Graph base;

  /** The classes with an arc that enters no first node. */
  private final BitSet remaining = new BitSet();

  /** Some arcs of one class, each after its colour. */
  private long[] listed = new long[16];

  /**
   * Takes the nodes class by class, and the places at which the classes start. Without colours, all
   * are 0.
   */
  Collapse(Graph graph, int[] order, int[] cuts, boolean coloured) {
    this.graph = graph;
    this.order = order;
    this.cuts = cuts;
    this.coloured = coloured;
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
    base = mapLeadingArcs(value);
    if (!remaining.isEmpty()) {
      mapOtherArcs();
    }
  }

  /** Makes the base. The graph's arcs are read in the order in which they lie in memory. */
  private Graph mapLeadingArcs(int[] value) {
    // By node: how many of its arcs enter first nodes, and then the base arc of the first of those.
    int[] start = new int[order.length];
    for (int a = 0; a < arcMap.length; a++) {
      start[graph.source[a]] += leading.get(graph.target[a]) ? 1 : 0;
    }
    int[] first = new int[cuts.length];
    int size = 0;
    for (int i = 1; i < cuts.length; i++) {
      for (int p = cuts[i - 1]; p < cuts[i]; p++) {
        size += start[order[p]];
        start[order[p]] = size - start[order[p]];
      }
      first[i] = size;
    }
    int[] target = new int[size];
    int[] colour = new int[size];
    for (int a = 0; a < arcMap.length; a++) {
      if (leading.get(graph.target[a])) {
        arcMap[a] = start[graph.source[a]]++;
        target[arcMap[a]] = graph.target[a];
        if (coloured) {
          colour[arcMap[a]] = graph.colour[a];
        }
      } else {
        remaining.set(nodeMap[graph.source[a]]);
      }
    }
    Arrays.setAll(target, e -> nodeMap[target[e]]);
    return new Graph(value, first, Bridge.sources(first), target, colour);
  }

  private void mapOtherArcs() {
    // The base arcs into a class are chained by source and colour; each node walks its class's
    // chain.
    int[] head = new int[base.value.length];
    Arrays.fill(head, -1);
    int[] following = new int[base.target.length];
    BitSet shared = new BitSet();
    for (int i = 0; i < head.length; i++) {
      shared.set(i, cuts[i + 1] - cuts[i] > 1);
    }
    for (int i = remaining.length() - 1; i >= 0; i = remaining.previousSetBit(i - 1)) {
      int count = 0;
      for (int e = base.first[i]; e < base.first[i + 1]; e++) {
        count = shared.get(base.target[e]) ? list(count, base, e) : count;
      }
      for (int j = sorted(count) - 1; j >= 0; j--) {
        int e = (int) listed[j];
        following[e] = head[base.target[e]];
        head[base.target[e]] = e;
      }
    }
    int[] next = new int[nodeMap.length];
    Arrays.setAll(next, v -> head[nodeMap[v]]);
    for (int i = remaining.nextSetBit(0); i >= 0; i = remaining.nextSetBit(i + 1)) {
      for (int j = 0, count = listOtherArcs(i); j < count; j++) {
        int a = (int) listed[j];
        int v = graph.target[a];
        int e = next[v];
        // Weights are positive and their totals agree, so a chain ends early only at a clash.
        if (e >= 0) {
          arcMap[a] = e;
          next[v] = following[e];
          if (coloured && base.colour[e] != graph.colour[a]) {
            clashes.set(base.colour[e]);
            clashes.set(graph.colour[a]);
            next[v] = -1;
          }
        }
      }
    }
  }

  /** Lists, by colour, the arcs from a class that enter no first node; returns how many. */
  private int listOtherArcs(int i) {
    int count = 0;
    for (int p = cuts[i]; p < cuts[i + 1]; p++) {
      for (int a = graph.first[order[p]], last = graph.first[order[p] + 1]; a < last; a++) {
        count = list(count, graph, a);
      }
    }
    // Only now are the targets read, in a loop so short that their cache misses overlap.
    int kept = 0;
    for (int j = 0; j < count; j++) {
      listed[kept] = listed[j];
      kept += leading.get(graph.target[(int) listed[j]]) ? 0 : 1;
    }
    return sorted(kept);
  }

  private int list(int count, Graph of, int arc) {
    if (count == listed.length) {
      listed = Arrays.copyOf(listed, 2 * count);
    }
    listed[count] = coloured ? (long) of.colour[arc] << Integer.SIZE | arc : arc;
    return count + 1;
  }

  private int sorted(int count) {
    if (coloured) {
      Arrays.sort(listed, 0, count);
    }
    return count;
  }

  /** Returns colours that two nodes of a class receive in unequal numbers; empty if none do. */
  BitSet clashes() {
    return clashes;
  }

  Quotient quotient(Splits splits) {
    return new Quotient(base, nodeMap, arcMap, splits);
  }
}
