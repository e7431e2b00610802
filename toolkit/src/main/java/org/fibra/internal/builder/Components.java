package org.fibra.internal.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.fibra.internal.text.Source;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Network;

/**
 * Finds the largest strongly connected component, and cuts a network down to it. This is Tarjan's
 * algorithm, in O(n + m), on arrays and without recursion: a network can have millions of nodes.
 */
public final class Components {
  private static final int DONE = Integer.MAX_VALUE;

  /** The arcs that are still to follow, as a linked list for each node, ended by -1. */
  private final int[] firstArc;

  private final int[] nextArc;
  private final Network network;

  /** A node's place on the stack, from 1; 0 before it is met. */
  private final int[] place;

  private final int[] low;
  private final int[] stack;
  private final int[] path;
  private int height;
  private int[] best = {};
  private int earliest;
  private int count;
  private int ties;

  private Components(Network network) {
    this.network = network;
    firstArc = new int[network.nodes()];
    nextArc = new int[network.arcs()];
    place = new int[network.nodes()];
    low = new int[network.nodes()];
    stack = new int[network.nodes()];
    path = new int[network.nodes()];
    Arrays.fill(firstArc, -1);
    for (int arc = 0; arc < nextArc.length; arc++) {
      nextArc[arc] = firstArc[network.source(arc)];
      firstArc[network.source(arc)] = arc;
    }
  }

  /** Returns the nodes of the largest component; of several, that with the earliest node. */
  public static BitSet largest(Network network, Source source) {
    Components search = new Components(network);
    for (int root = 0; root < network.nodes(); root++) {
      if (search.place[root] == 0) {
        search.from(root);
      }
    }
    if (search.count > 1) {
      source.note(
          0,
          String.format(
                  Locale.ROOT,
                  "kept %d of %d nodes: the largest of %d strongly connected components",
                  search.best.length,
                  network.nodes(),
                  search.count)
              + (search.ties > 1 ? ", and the first of " + search.ties + " of that size" : ""));
    }
    BitSet kept = new BitSet();
    IntStream.of(search.best).forEach(kept::set);
    return kept;
  }

  private void from(int root) {
    int depth = 0;
    path[0] = root;
    while (depth >= 0) {
      int node = path[depth];
      if (place[node] == 0) {
        stack[height++] = node;
        place[node] = height;
        low[node] = height;
      }
      int arc = firstArc[node];
      if (arc < 0) {
        if (low[node] == place[node]) {
          close(place[node] - 1);
        }
        depth--;
      } else if (place[network.target(arc)] == 0) {
        path[++depth] = network.target(arc);
      } else {
        low[node] = Math.min(low[node], low[network.target(arc)]);
        firstArc[node] = nextArc[arc];
      }
    }
  }

  /** Takes a component off the stack. */
  private void close(int bottom) {
    int[] members = Arrays.copyOfRange(stack, bottom, height);
    height = bottom;
    count++;
    int first = DONE;
    for (int member : members) {
      low[member] = DONE;
      first = Math.min(first, member);
    }
    ties = members.length > best.length ? 1 : members.length == best.length ? ties + 1 : ties;
    if (members.length > best.length || (members.length == best.length && first < earliest)) {
      best = members;
      earliest = first;
    }
  }

  /** Returns the kept nodes with the arcs between them, in the same order and the same colours. */
  public static Network restrict(Network network, BitSet kept) {
    if (kept.cardinality() == network.nodes()) {
      return network;
    }
    int[] numbers = renumber(kept);
    int[] sources = network.sources();
    int[] targets = network.targets();
    int[] arcs = within(kept, sources, targets);
    Network part =
        Network.of(
            names(network, kept), ends(arcs, sources, numbers), ends(arcs, targets, numbers));
    return network.hasColours()
        ? part.withColours(IntStream.of(arcs).map(network::colour).toArray(), network.colourNames())
        : part;
  }

  /** Restricts each round. A round that is left with no arc stays in the cycle. */
  public static DynamicNetwork restrict(DynamicNetwork network, BitSet kept) {
    if (kept.cardinality() == network.nodes()) {
      return network;
    }
    int[] numbers = renumber(kept);
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    for (int round = 0; round < network.period(); round++) {
      int[] from = network.sources(round);
      int[] to = network.targets(round);
      int[] arcs = within(kept, from, to);
      sources.add(ends(arcs, from, numbers));
      targets.add(ends(arcs, to, numbers));
    }
    return DynamicNetwork.of(names(network.union(), kept), sources, targets);
  }

  private static List<String> names(Network network, BitSet kept) {
    return kept.stream().mapToObj(network::name).toList();
  }

  private static int[] renumber(BitSet kept) {
    int[] nodes = kept.stream().toArray();
    int[] numbers = new int[kept.length()];
    for (int number = 0; number < nodes.length; number++) {
      numbers[nodes[number]] = number;
    }
    return numbers;
  }

  private static int[] within(BitSet kept, int[] sources, int[] targets) {
    return IntStream.range(0, sources.length)
        .filter(arc -> kept.get(sources[arc]) && kept.get(targets[arc]))
        .toArray();
  }

  private static int[] ends(int[] arcs, int[] nodes, int[] numbers) {
    return IntStream.of(arcs).map(arc -> numbers[nodes[arc]]).toArray();
  }
}
