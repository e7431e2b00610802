package org.fibra.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.kernel.Graph;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Samples;

/** The graphs that are measured. Each is seeded, and has no loops and no parallel arcs. */
public enum Shape {
  /** A random digraph with five arcs a node. */
  RANDOM_5,
  /** A random digraph with ten arcs a node. */
  RANDOM_10,
  /** A random undirected graph with five arcs a node. */
  UNDIRECTED_5,
  /** A random undirected graph with ten arcs a node. */
  UNDIRECTED_10,
  /** An undirected path. */
  PATH,
  /** An undirected square grid. */
  GRID,
  /** A random undirected tree. */
  TREE,
  /** A shuffled lift of a random digraph with five arcs a node, to fibres of 50 to 150 nodes. */
  LIFT,
  /** A lift of a random undirected graph with five arcs a node, to fibres of 100 nodes. */
  UNDIRECTED_LIFT;

  Graph of(int nodes) {
    Random random = new Random(1);
    int side = (int) Math.round(Math.sqrt(nodes));
    return switch (this) {
      case RANDOM_5 -> simple(nodes, 5 * nodes, true, random);
      case RANDOM_10 -> simple(nodes, 10 * nodes, true, random);
      case UNDIRECTED_5 -> Samples.bothWays(simple(nodes, 5 * nodes / 2, false, random));
      case UNDIRECTED_10 -> Samples.bothWays(simple(nodes, 5 * nodes, false, random));
      case PATH -> Samples.path(nodes);
      case GRID -> Samples.grid(side, side);
      case TREE -> Samples.tree(nodes, random);
      case UNDIRECTED_LIFT ->
          Samples.bothWays(cover(simple(nodes / 100, nodes / 40, false, random), 100, random));
      case LIFT ->
          Lift.over(
                  simple(nodes / 100, nodes / 20, true, random),
                  random.ints(nodes / 100, 50, 151).toArray(),
                  random)
              .graph();
    };
  }

  private static Graph cover(Graph base, int sheets, Random random) {
    IntStream.Builder pairs = IntStream.builder();
    for (int a = 0; a < base.source.length; a++) {
      int[] matched = Samples.permutation(sheets, random);
      for (int i = 0; i < sheets; i++) {
        pairs.add(base.source[a] * sheets + i).add(base.target[a] * sheets + matched[i]);
      }
    }
    return Samples.of(base.value.length * sheets, pairs.build().toArray());
  }

  private static Graph simple(int nodes, int arcs, boolean directed, Random random) {
    int[] pairs =
        random
            .longs(0, (long) nodes * nodes)
            .filter(pair -> directed ? pair / nodes != pair % nodes : pair / nodes < pair % nodes)
            .distinct()
            .limit(arcs)
            .boxed()
            .flatMapToInt(pair -> IntStream.of((int) (pair / nodes), (int) (pair % nodes)))
            .toArray();
    return Samples.of(nodes, pairs);
  }
}
