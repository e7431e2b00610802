package org.fibra.internal.base;

import java.util.Arrays;
import org.fibra.kernel.Graph;

/** Breadth-first search from and to node 0. */
final class Distances {
  private Distances() {}

  /** Returns each node's distance to node 0, or null if the graph is not strongly connected. */
  static int[] distancesToRoot(Graph graph) {
    if (distances(graph.first, graph.target) == null) {
      return null;
    }
    int[] first = Bridge.offsets(graph.value.length, graph.target);
    return distances(first, Bridge.grouped(first, graph.target, graph.source));
  }

  private static int[] distances(int[] first, int[] neighbour) {
    int[] distance = new int[first.length - 1];
    Arrays.fill(distance, 1, distance.length, -1);
    int[] queue = new int[distance.length];
    int size = 1;
    for (int i = 0; i < size && size < queue.length; i++) {
      int u = queue[i];
      for (int a = first[u]; a < first[u + 1]; a++) {
        if (distance[neighbour[a]] < 0) {
          distance[neighbour[a]] = distance[u] + 1;
          queue[size++] = neighbour[a];
        }
      }
    }
    return size == queue.length ? distance : null;
  }
}
