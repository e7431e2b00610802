package org.fibra.internal.base;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
    Supplier<int[]> values = Cores.start(cuts.length, this::markFirstNodes);
    mapNodes();
    base = mapLeadingArcs(values.get());
    if (base.target.length < arcMap.length) {
      mapOtherArcs();
    }
  }

  /** Returns the value of each class. */
  private int[] markFirstNodes() {
    int[] value = new int[cuts.length - 1];
    for (int i = 0; i < value.length; i++) {
      int v = order[cuts[i]];
      leading[v >>> 6] |= 1L << v;
      value[i] = graph.value[v];
    }
    return value;
  }

  private void mapNodes() {
    for (int i = 0; i + 1 < cuts.length; i++) {
      for (int p = cuts[i]; p < cuts[i + 1]; p++) {
        nodeMap[order[p]] = i;
      }
    }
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

  private void mapOtherArcs() {
    // The base arcs into a class are chained by source and colour; each node walks its class's
    // chain.
    int[] head = new int[base.value.length];
    Arrays.fill(head, -1);
    int[] following = new int[base.target.length];
    Supplier<int[]> others = Cores.start(arcMap.length, this::otherArcs);
    int[] ranked =
        coloured
            ? byColour(IntStream.range(0, following.length).toArray(), base.first, base)
            : null;
    for (int j = following.length - 1; j >= 0; j--) {
      int e = coloured ? ranked[j] : j;
      following[e] = head[base.target[e]];
      head[base.target[e]] = e;
    }
    int[] next = new int[nodeMap.length];
    for (int v = 0; v < next.length; v++) {
      next[v] = head[nodeMap[v]];
    }
    for (int a : others.get()) {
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

  /** Lists the arcs that enter no first node, by the class of their source and then by colour. */
  private int[] otherArcs() {
    int[] start = new int[cuts.length];
    for (int a = 0; a < arcMap.length; a++) {
      if (arcMap[a] < 0) {
        start[nodeMap[graph.source[a]]]++;
      }
    }
    for (int i = 1; i < start.length; i++) {
      start[i] += start[i - 1];
    }
    int[] arcs = new int[start[start.length - 1]];
    for (int a = arcMap.length - 1; a >= 0; a--) {
      if (arcMap[a] < 0) {
        arcs[--start[nodeMap[graph.source[a]]]] = a;
      }
    }
    return coloured ? byColour(arcs, start, graph) : arcs;
  }

  /** Sorts each run of a list of arcs by colour, in place. */
  private static int[] byColour(int[] arcs, int[] start, Graph of) {
    long[] keys = new long[0];
    for (int i = 0; i + 1 < start.length; i++) {
      int count = start[i + 1] - start[i];
      keys = keys.length < count ? new long[count] : keys;
      for (int j = 0; j < count; j++) {
        keys[j] = (long) of.colour[arcs[start[i] + j]] << Integer.SIZE | arcs[start[i] + j];
      }
      Arrays.sort(keys, 0, count);
      for (int j = 0; j < count; j++) {
        arcs[start[i] + j] = (int) keys[j];
      }
    }
    return arcs;
  }

  /** Returns colours that two nodes of a class receive in unequal numbers; empty if none do. */
  BitSet clashes() {
    return clashes;
  }

  Quotient quotient(Splits splits) {
    return new Quotient(base, nodeMap, arcMap, splits);
  }
}
