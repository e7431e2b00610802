package org.fibra.internal.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fibra.internal.arrays.Cores;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** Puts networks in the kernel's form: numbered values and colours, and arcs sorted by source. */
public final class Bridge {
  private Bridge() {}

  /** Returns the graph with these arcs, given in any order. {@code colour} may be null. */
  public static Graph graph(int[] value, int[] source, int[] target, int[] colour) {
    int[] first = offsets(value.length, source);
    return new Graph(
        value,
        first,
        sources(first),
        grouped(first, source, target),
        colour == null ? new int[source.length] : grouped(first, source, colour));
  }

  /** Returns, for each arc of {@link #graph}, its place among the arcs as they were given. */
  public static int[] order(int nodes, int[] source) {
    return order(offsets(nodes, source), source);
  }

  /** Returns the places of some keys, sorted stably by key, given their {@link #offsets}. */
  static int[] order(int[] offsets, int[] keys) {
    int[] next = offsets.clone();
    int[] places = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      places[next[keys[i]]++] = i;
    }
    return places;
  }

  /** Returns the port of each arc of a network: its rank, from 0, among the arcs of its source. */
  public static int[] ports(Network network) {
    int[] used = new int[network.nodes()];
    int[] ports = new int[network.arcs()];
    for (int a = 0; a < ports.length; a++) {
      ports[a] = used[network.source(a)]++;
    }
    return ports;
  }

  /** Returns the outdegree of each node. */
  public static int[] outdegrees(Graph graph) {
    int[] outdegrees = new int[graph.value.length];
    Arrays.setAll(outdegrees, v -> graph.first[v + 1] - graph.first[v]);
    return outdegrees;
  }

  /** Encodes a network. Values are numbered in rising order; ports become part of the colours. */
  public static NamedGraph encode(Network network, Model model) {
    List<Value> values = new HashSet<>(network.values()).stream().sorted().toList();
    int[] value = network.hasValues() ? indices(network.values(), values) : null;
    List<String> colours = network.colourNames().stream().distinct().toList();
    int[] colour = null;
    if (network.hasColours()) {
      int[] renamed = indices(network.colourNames(), colours);
      colour = IntStream.range(0, network.arcs()).map(a -> renamed[network.colour(a)]).toArray();
    }
    if (model == Model.PORTS) {
      int[] ports = ports(network);
      colours = colour == null ? portNames(ports) : mergeInto(ports, colour, colours);
      colour = ports;
    }
    Graph graph = graph(value == null ? new int[network.nodes()] : value, network, colour);
    return new NamedGraph(graph, network.names(), values, colours);
  }

  /** As {@link #graph(int[], int[], int[], int[])}, with no copy of the network's arcs. */
  private static Graph graph(int[] value, Network network, int[] colour) {
    int[] first = new int[value.length + 1];
    int[] next = network.outdegrees();
    for (int v = 0; v < next.length; v++) {
      first[v + 1] = first[v] + next[v];
      next[v] = first[v];
    }
    int arcs = network.arcs();
    Supplier<int[]> source = Cores.start(arcs, () -> sources(first));
    Supplier<int[]> colours =
        Cores.start(
            arcs, () -> colour == null ? new int[arcs] : grouped(first, network.sources(), colour));
    int[] target = targets(network, next);
    return new Graph(value, first, source.get(), target, colours.get());
  }

  private static int[] targets(Network network, int[] next) {
    int[] target = new int[network.arcs()];
    for (int a = 0; a < target.length; a++) {
      target[next[network.source(a)]++] = network.target(a);
    }
    return target;
  }

  private static <T> int[] indices(List<T> items, List<T> table) {
    Map<T, Integer> index = new HashMap<>();
    table.forEach(item -> index.put(item, index.size()));
    return items.stream().mapToInt(index::get).toArray();
  }

  private static List<String> portNames(int[] ports) {
    return IntStream.range(0, bound(ports)).mapToObj(Bridge::portName).toList();
  }

  private static String portName(int port) {
    return "port " + (port + 1);
  }

  /** Replaces each port by a number for the pair of port and colour, and names the pairs. */
  private static List<String> mergeInto(int[] ports, int[] colour, List<String> colours) {
    Map<Long, Integer> index = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (int a = 0; a < ports.length; a++) {
      Integer known = index.putIfAbsent((long) ports[a] * colours.size() + colour[a], names.size());
      if (known == null) {
        names.add(portName(ports[a]) + ", " + colours.get(colour[a]));
      }
      ports[a] = known == null ? names.size() - 1 : known;
    }
    return List.copyOf(names);
  }

  /** Returns the least number, from 0, that is above every entry. */
  static int bound(int[] entries) {
    int largest = -1;
    for (int entry : entries) {
      largest = Math.max(largest, entry);
    }
    return largest + 1;
  }

  /** Returns where each group starts once items are sorted by key, and then where the last ends. */
  public static int[] offsets(int groups, int[] keys) {
    int[] offsets = new int[groups + 1];
    for (int key : keys) {
      offsets[key + 1]++;
    }
    for (int group = 0; group < groups; group++) {
      offsets[group + 1] += offsets[group];
    }
    return offsets;
  }

  /** Sorts items by key, stably, given the {@link #offsets} of the keys. */
  static int[] grouped(int[] offsets, int[] keys, int[] items) {
    int[] next = offsets.clone();
    int[] grouped = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      grouped[next[keys[i]]++] = items[i];
    }
    return grouped;
  }

  /** Returns the sorted keys that have these {@link #offsets}. */
  static int[] sources(int[] offsets) {
    int[] sources = new int[offsets[offsets.length - 1]];
    for (int v = 0; v + 1 < offsets.length; v++) {
      for (int i = offsets[v]; i < offsets[v + 1]; i++) {
        sources[i] = v;
      }
    }
    return sources;
  }
}
