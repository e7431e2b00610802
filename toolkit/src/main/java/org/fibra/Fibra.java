package org.fibra;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fibra.internal.base.BaseResult;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;

/**
 * Minimum bases of JGraphT graphs, and conversions between those graphs and {@link Network}.
 *
 * <p>Loops and parallel edges count. An undirected edge is two arcs, and an undirected loop one.
 * Edge weights are ignored. Ports follow the order of {@link Graph#edgeSet}.
 */
public final class Fibra {
  private Fibra() {}

  /**
   * Returns the minimum base of a graph without values or colours.
   *
   * @see #minimumBase(Graph, Model, Function, Function)
   */
  public static <V, E> MinimumBase<V, E> minimumBase(Graph<V, E> graph, Model model) {
    return minimumBase(graph, model, null);
  }

  /**
   * Returns the minimum base of a graph with a value on each vertex.
   *
   * @see #minimumBase(Graph, Model, Function, Function)
   */
  public static <V, E> MinimumBase<V, E> minimumBase(
      Graph<V, E> graph, Model model, Function<? super V, ?> value) {
    return minimumBase(graph, model, value, null);
  }

  /**
   * Returns the smallest graph onto which this one fibres, keeping values and colours (Charron-Bost
   * and Lambein-Monette, section 3.2). Two vertices share a fibre when no algorithm of the model
   * can tell them apart. The base takes expected time O(m log n). The kernel has checked the
   * fibration, its minimality and any ratios before this returns.
   *
   * @param graph the graph, connected or not
   * @param model what a vertex knows of its audience
   * @param value the value of a vertex; values are compared by {@code equals}; null for none
   * @param colour the colour of an edge; colours are compared by {@code equals}; null for none
   * @throws IllegalArgumentException if the graph has no vertex, or mixes directed and undirected
   *     edges
   * @throws org.fibra.network.InputException if the model is symmetric and the graph is not
   */
  public static <V, E> MinimumBase<V, E> minimumBase(
      Graph<V, E> graph, Model model, Function<? super V, ?> value, Function<? super E, ?> colour) {
    Objects.requireNonNull(model, "model");
    Numbering<V, E> numbering = new Numbering<>(graph);
    Network network = numbering.network();
    if (value != null) {
      int[] values = classes(numbering.vertices(), value);
      Value[] table = IntStream.range(0, count(values)).mapToObj(Value::of).toArray(Value[]::new);
      network = network.withValues(IntStream.of(values).mapToObj(x -> table[x]).toList());
    }
    if (colour != null) {
      int[] colours = classes(numbering.edgeOfArc(), colour);
      List<String> palette =
          IntStream.range(0, count(colours)).mapToObj(Integer::toString).toList();
      network = network.withColours(colours, palette);
    }
    return new MinimumBase<>(numbering, BaseResult.of(network, model));
  }

  /** Numbers the items so that two get one number when their labels are equal. */
  private static <T> int[] classes(List<T> items, Function<? super T, ?> label) {
    Map<Object, Integer> numbers = new HashMap<>();
    return items.stream()
        .mapToInt(item -> numbers.computeIfAbsent(label.apply(item), unseen -> numbers.size()))
        .toArray();
  }

  private static int count(int[] classes) {
    return IntStream.of(classes).max().orElse(-1) + 1;
  }

  /**
   * Returns a graph as a network. Node i is the i-th of {@link Graph#vertexSet}, named by its
   * {@code toString}.
   *
   * @throws IllegalArgumentException if the graph has no vertex, or mixes directed and undirected
   *     edges
   */
  public static Network network(Graph<?, ?> graph) {
    return new Numbering<>(graph).network();
  }

  /**
   * Returns a network as a directed graph. Its vertices and edges are the numbers of the network's
   * nodes and arcs, so {@code network::value} and {@code network::colour} apply to them.
   */
  public static Graph<Integer, Integer> graph(Network network) {
    Graph<Integer, Integer> graph = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, network.nodes()).forEach(graph::addVertex);
    for (int arc = 0; arc < network.arcs(); arc++) {
      graph.addEdge(network.source(arc), network.target(arc), arc);
    }
    return graph;
  }
}
