package org.fibra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fibra.network.Network;
import org.jgrapht.Graph;

/** A JGraphT graph as it stood at one moment, with its vertices and arcs numbered. */
final class Numbering<V, E> {
  private final List<V> vertices;
  private final Map<V, Integer> numbers = new HashMap<>();
  private final List<E> edgeOfArc;
  private final Network network;

  Numbering(Graph<V, E> graph) {
    if (graph.getType().isMixed()) {
      throw new IllegalArgumentException("the graph must be directed or undirected, not mixed");
    }
    vertices = List.copyOf(graph.vertexSet());
    vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    List<String> names = vertices.stream().map(Object::toString).toList();
    List<E> edges = new ArrayList<>(graph.edgeSet());
    int[] sources = ends(edges, graph::getEdgeSource);
    int[] targets = ends(edges, graph::getEdgeTarget);
    if (graph.getType().isDirected()) {
      edgeOfArc = edges;
      network = Network.of(names, sources, targets);
      return;
    }
    // Arc 2e goes along edge e, and arc 2e + 1 back.
    int[] arcs =
        IntStream.range(0, 2 * edges.size())
            .filter(arc -> arc % 2 == 0 || sources[arc / 2] != targets[arc / 2])
            .toArray();
    edgeOfArc = IntStream.of(arcs).mapToObj(arc -> edges.get(arc / 2)).toList();
    network =
        Network.of(
            names,
            IntStream.of(arcs).map(arc -> (arc % 2 == 0 ? sources : targets)[arc / 2]).toArray(),
            IntStream.of(arcs).map(arc -> (arc % 2 == 0 ? targets : sources)[arc / 2]).toArray());
  }

  /**
   * Two short passes let the processor overlap their cache misses, which one long pass does not.
   */
  private int[] ends(List<E> edges, Function<E, V> end) {
    List<V> ends = edges.stream().map(end).toList();
    int[] numbered = new int[ends.size()];
    Arrays.setAll(numbered, edge -> numbers.get(ends.get(edge)));
    return numbered;
  }

  List<V> vertices() {
    return vertices;
  }

  int numberOf(V vertex) {
    Integer number = numbers.get(vertex);
    if (number == null) {
      throw new IllegalArgumentException("no such vertex: " + vertex);
    }
    return number;
  }

  List<E> edgeOfArc() {
    return edgeOfArc;
  }

  Network network() {
    return network;
  }
}
