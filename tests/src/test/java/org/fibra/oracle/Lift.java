package org.fibra.oracle;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;

/** A fibration that holds by construction. */
public record Lift(Graph graph, Graph base, int[] nodeMap, int[] arcMap) {
  /**
   * Lifts a base to fibres of the given sizes, with nodes in random order. The arcs that leave a
   * fibre are dealt evenly to its nodes, so outdegrees are kept whenever the sizes allow it.
   */
  public static Lift over(Graph base, int[] sizes, Random random) {
    int[] start = new int[sizes.length + 1];
    for (int i = 0; i < sizes.length; i++) {
      start[i + 1] = start[i] + sizes[i];
    }
    int[] node = Samples.permutation(start[sizes.length], random);
    int[] nodeMap = new int[node.length];
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    IntStream.Builder images = IntStream.builder();
    for (int i = 0; i < sizes.length; i++) {
      for (int p = start[i]; p < start[i + 1]; p++) {
        nodeMap[node[p]] = i;
      }
      int dealt = 0;
      for (int e = base.first[i]; e < base.first[i + 1]; e++) {
        for (int copy : Samples.permutation(sizes[base.target[e]], random)) {
          sources.add(node[start[i] + dealt++ % sizes[i]]);
          targets.add(node[start[base.target[e]] + copy]);
          images.add(e);
        }
      }
    }
    int[] source = sources.build().toArray();
    int[] image = images.build().toArray();
    Graph graph =
        Bridge.graph(
            compose(nodeMap, base.value),
            source,
            targets.build().toArray(),
            compose(image, base.colour));
    return new Lift(graph, base, nodeMap, compose(Bridge.order(node.length, source), image));
  }

  /** Lifts a base to fibres of random sizes, up to three. */
  public static Lift over(Graph base, Random random) {
    return over(base, random.ints(base.value.length, 1, 4).toArray(), random);
  }

  /** Returns the map that applies one map and then another. */
  public static int[] compose(int[] first, int[] then) {
    return Arrays.stream(first).map(i -> then[i]).toArray();
  }
}
