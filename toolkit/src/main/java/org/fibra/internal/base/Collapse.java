package org.fibra.internal.base;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import org.fibra.internal.arrays.Cores;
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
  private final BitSet clashes = new BitSet();
  private final boolean coloured;
  private final Graph base;

  /** A bit for each first node. */
  private final long[] leading;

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
    leading = new long[order.length / Long.SIZE + 1];
    base = mapLeadingArcs(mapNodes());
    if (base.target.length < arcMap.length) {
      mapOtherArcs();
    }
  }

  /** Returns the value of each class. */
  private int[] mapNodes() {
    int[] value = new int[cuts.length - 1];
    for (int i = 0; i < value.length; i++) {
      int v = order[cuts[i]];
      leading[v >>> 6] |= 1L << v;
      value[i] = graph.value[v];
      for (int p = cuts[i]; p < cuts[i + 1]; p++) {
        nodeMap[order[p]] = i;
      }
    }
    return value;
  }

  /** Returns 1 for the first node of a class, and else 0. */
  private int leads(int v) {
    return (int) (leading[v >>> 6] >>> v) & 1;
  }

  /** Makes the base. The graph's arcs are read in the order in which they lie in memory. */
  private Graph mapLeadingArcs(int[] value) {
    // By node: how many of its arcs enter first nodes, and then the base arc of the first of those.
    int[] start = Bridge.outdegrees(graph);
    if (value.length < order.length) {
      Cores.halves(order.length, (from, to) -> countLeadingArcs(start, from, to));
    }
    int[] first = number(start);
    int size = first[value.length];
    Supplier<int[]> source = Cores.start(size, () -> Bridge.sources(first));
    int[] target = new int[size];
    // Colours that are all 0 are the same in any order.
    int[] colour = coloured || size < arcMap.length ? new int[size] : graph.colour;
    Cores.halves(order.length, (from, to) -> copyLeadingArcs(start, target, colour, from, to));
    return new Graph(value, first, source.get(), target, colour);
  }

  private void countLeadingArcs(int[] count, int from, int to) {
    Arrays.fill(count, from, to, 0);
    for (int a = graph.first[from], end = graph.first[to]; a < end; a++) {
      count[graph.source[a]] += leads(graph.target[a]);
    }
  }

  /** Turns each node's count into the number of its first base arc, and returns each class's. */
  private int[] number(int[] start) {
    int[] first = new int[cuts.length];
    int size = 0;
    for (int i = 1; i < cuts.length; i++) {
      for (int p = cuts[i - 1]; p < cuts[i]; p++) {
        int count = start[order[p]];
        start[order[p]] = size;
        size += count;
      }
      first[i] = size;
    }
    return first;
  }

  /** Maps the arcs from some nodes that enter first nodes, and marks the others with -1. */
  private void copyLeadingArcs(int[] start, int[] target, int[] colour, int from, int to) {
    for (int a = graph.first[from], end = graph.first[to]; a < end; a++) {
      int v = graph.target[a];
      int e = leads(v) == 0 ? -1 : start[graph.source[a]]++;
      arcMap[a] = e;
      if (e >= 0) {
        target[e] = nodeMap[v];
        if (coloured) {
          colour[e] = graph.colour[a];
        }
      }
    }
  }

  /** Returns the classes with an arc that enters no first node. */
  private BitSet remaining() {
    BitSet remaining = new BitSet();
    for (int a = 0; a < arcMap.length; a++) {
      if (arcMap[a] < 0) {
        remaining.set(nodeMap[graph.source[a]]);
      }
    }
    return remaining;
  }

  private void mapOtherArcs() {
    BitSet remaining = remaining();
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
      kept += 1 - leads(graph.target[(int) listed[j]]);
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
