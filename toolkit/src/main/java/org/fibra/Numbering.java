package org.fibra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.network.Network;
import org.jgrapht.Graph;

/** A JGraphT graph as it stood at one moment, with its vertices and arcs numbered. */
final class Numbering<V, E> {
  private final List<V> vertices;
  private final Map<V, Integer> numbers = new HashMap<>();
  private final List<E> edgeOfArc = new ArrayList<>();
  private final Network network;

  Numbering(Graph<V, E> graph) {
    if (graph.getType().isMixed()) {
      throw new IllegalArgumentException("the graph must be directed or undirected, not mixed");
    }
    vertices = List.copyOf(graph.vertexSet());
    vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    boolean undirected = graph.getType().isUndirected();
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    for (E edge : graph.edgeSet()) {
      int source = numbers.get(graph.getEdgeSource(edge));
      int target = numbers.get(graph.getEdgeTarget(edge));
      sources.add(source);
      targets.add(target);
      edgeOfArc.add(edge);
      if (undirected && source != target) {
        sources.add(target);
        targets.add(source);
        edgeOfArc.add(edge);
      }
    }
    List<String> names = vertices.stream().map(Object::toString).toList();
    network = Network.of(names, sources.build().toArray(), targets.build().toArray());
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
