package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.fibra.kernel.Graph;

/**
 * The arcs of one round, grouped by receiver. An agent that is not listed has only its self-loop.
 * Listed agents are known by their place in {@code agents}.
 *
 * @param agents the listed agents, in rising order
 * @param outdegree the outdegree that each is told
 * @param first where each one's incoming arcs start, with one more entry for the end
 * @param from the sender of each arc
 * @param port the sender's port for each arc, from 1
 */
public record Round(int[] agents, int[] outdegree, int[] first, int[] from, int[] port) {
  /** Returns the round with these arcs; each sender's ports follow their order. */
  public static Round of(int[] sources, int[] targets) {
    IntStream ends = IntStream.concat(Arrays.stream(sources), Arrays.stream(targets));
    int[] agents = ends.collect(BitSet::new, BitSet::set, BitSet::or).stream().toArray();
    int[] from = places(agents, sources);
    int[] to = places(agents, targets);
    int[] outdegree = new int[agents.length];
    int[] port = new int[from.length];
    for (int a = 0; a < from.length; a++) {
      port[a] = ++outdegree[from[a]];
    }
    return grouped(agents, outdegree, from, to, port);
  }

  /** Returns the round on a multigraph whose colours are ports from 0, with told outdegrees. */
  public static Round of(Graph graph, int[] outdegree) {
    int[] agents = IntStream.range(0, graph.value.length).toArray();
    int[] port = Arrays.stream(graph.colour).map(colour -> colour + 1).toArray();
    return grouped(agents, outdegree, graph.source, graph.target, port);
  }

  private static int[] places(int[] agents, int[] ends) {
    boolean all = agents.length == 0 || agents[agents.length - 1] == agents.length - 1;
    return all ? ends : Arrays.stream(ends).map(v -> Arrays.binarySearch(agents, v)).toArray();
  }

  /** Returns the round with each arc turned about. It has no ports, and tells no outdegrees. */
  Round reversed() {
    int[] to = new int[from.length];
    for (int v = 0; v < agents.length; v++) {
      Arrays.fill(to, first[v], first[v + 1], v);
    }
    return grouped(agents, null, /* from= */ to, /* to= */ from, null);
  }

  private static Round grouped(int[] agents, int[] outdegree, int[] from, int[] to, int[] port) {
    int[] first = new int[agents.length + 1];
    for (int target : to) {
      first[target]++;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    Round round =
        new Round(
            agents, outdegree, first, new int[to.length], port == null ? null : new int[to.length]);
    for (int a = 0; a < to.length; a++) {
      int place = --first[to[a]];
      round.from[place] = from[a];
      if (port != null) {
        round.port[place] = port[a];
      }
    }
    return round;
  }
}
