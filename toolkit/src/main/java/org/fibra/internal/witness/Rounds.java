package org.fibra.internal.witness;

import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;

/**
 * A network or a base, as a certificate lists it. A static one lists all its arcs. In a cycle of
 * rounds, each node has a self-loop in every round, which is not listed.
 *
 * @param value the place of each node's input in some list
 * @param period the number of rounds
 * @param round the round of each arc, from 0; null if there is just one graph
 * @param source the node that each arc leaves; arcs are sorted by round and then by this
 * @param target the node that each arc enters
 * @param colour the port of each arc, from 0; null without ports
 */
public record Rounds(
    int[] value, int period, int[] round, int[] source, int[] target, int[] colour) {
  public int nodes() {
    return value.length;
  }

  int roundOf(int arc) {
    return round == null ? 0 : round[arc];
  }

  /** Returns the listed arcs of all rounds as one multigraph. */
  Graph union() {
    return Bridge.graph(value, source, target, colour);
  }

  /** Returns each round as the kernel takes it. A node's unlisted loop is the first of its arcs. */
  Graph[] graphs() {
    if (round == null) {
      return new Graph[] {union()};
    }
    Graph[] graphs = new Graph[period];
    for (int r = 0, start = 0; r < period; r++) {
      int end = start;
      while (end < round.length && round[end] == r) {
        end++;
      }
      graphs[r] = graph(start, end);
      start = end;
    }
    return graphs;
  }

  private Graph graph(int start, int end) {
    int[] first = new int[nodes() + 1];
    int[] from = new int[nodes() + end - start];
    int[] to = new int[from.length];
    for (int v = 0, a = start, place = 0; v < nodes(); v++) {
      from[place] = v;
      to[place++] = v;
      for (; a < end && source[a] == v; a++) {
        from[place] = v;
        to[place++] = target[a];
      }
      first[v + 1] = place;
    }
    return new Graph(value, first, from, to, new int[from.length]);
  }

  /** Returns the place of each listed arc in its own one of the {@link #graphs}. */
  int[] places() {
    int[] places = IntStream.range(0, source.length).toArray();
    for (int a = 0, start = 0; round != null && a < places.length; a++) {
      start = round[a] == round[start] ? start : a;
      places[a] = a - start + source[a] + 1;
    }
    return places;
  }
}
