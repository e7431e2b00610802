package org.fibra.oracle;

import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** Graphs for tests and benchmarks. */
public final class Samples {
  private Samples() {}

  /** Returns a random multigraph, with loops. */
  public static Graph random(int nodes, int arcs, int values, int colours, Random random) {
    return Bridge.graph(
        random.ints(nodes, 0, values).toArray(),
        random.ints(arcs, 0, nodes).toArray(),
        random.ints(arcs, 0, nodes).toArray(),
        random.ints(arcs, 0, colours).toArray());
  }

  /** Returns a multigraph of at most so many nodes, with one or two values and up to 3 colours. */
  public static Graph small(int most, Random random) {
    int nodes = 1 + random.nextInt(most);
    int arcs = random.nextInt(3 * nodes);
    return random(nodes, arcs, 1 + random.nextInt(2), 1 + random.nextInt(3), random);
  }

  /** Returns a graph without values or colours, from pairs of source and target. */
  public static Graph of(int nodes, int... pairs) {
    return Bridge.graph(
        new int[nodes],
        IntStream.range(0, pairs.length / 2).map(a -> pairs[2 * a]).toArray(),
        IntStream.range(0, pairs.length / 2).map(a -> pairs[2 * a + 1]).toArray(),
        null);
  }

  /** Returns the graph with each arc also reversed. */
  public static Graph bothWays(Graph graph) {
    return Bridge.graph(
        graph.value,
        joined(graph.source, graph.target),
        joined(graph.target, graph.source),
        joined(graph.colour, graph.colour));
  }

  private static int[] joined(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }

  /** Returns the undirected path. */
  public static Graph path(int nodes) {
    return bothWays(of(nodes, IntStream.range(1, 2 * nodes - 1).map(i -> i / 2).toArray()));
  }

  /** Returns the undirected grid. */
  public static Graph grid(int width, int height) {
    IntStream.Builder pairs = IntStream.builder();
    for (int v = 0; v < width * height; v++) {
      if (v % width > 0) {
        pairs.add(v - 1).add(v);
      }
      if (v >= width) {
        pairs.add(v - width).add(v);
      }
    }
    return bothWays(of(width * height, pairs.build().toArray()));
  }

  /** Returns an undirected tree in which each node is joined to a random earlier one. */
  public static Graph tree(int nodes, Random random) {
    int[] pairs =
        IntStream.range(1, nodes).flatMap(v -> IntStream.of(random.nextInt(v), v)).toArray();
    return bothWays(of(nodes, pairs));
  }

  /** Returns every labelled strongly connected digraph on so many nodes, without loops. */
  public static Stream<Graph> stronglyConnected(int nodes) {
    int[] cells = IntStream.range(0, nodes * nodes).filter(c -> c / nodes != c % nodes).toArray();
    return IntStream.range(0, 1 << cells.length)
        .mapToObj(
            mask ->
                of(
                    nodes,
                    IntStream.range(0, cells.length)
                        .filter(bit -> (mask >> bit & 1) == 1)
                        .flatMap(bit -> IntStream.of(cells[bit] / nodes, cells[bit] % nodes))
                        .toArray()))
        .filter(Naive::isStronglyConnected);
  }

  /** Returns the numbers from 0, shuffled. */
  public static int[] permutation(int size, Random random) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }

  /** Returns a graph as a network, with its values and colours unless they are all 0. */
  public static Network network(Graph graph) {
    Network network = Network.numbered(graph.value.length, graph.source, graph.target);
    if (Arrays.stream(graph.value).anyMatch(value -> value != 0)) {
      network = network.withValues(Arrays.stream(graph.value).mapToObj(Value::of).toList());
    }
    int last = Arrays.stream(graph.colour).max().orElse(0);
    return last == 0
        ? network
        : network.withColours(
            graph.colour, IntStream.rangeClosed(0, last).mapToObj(Objects::toString).toList());
  }
}
