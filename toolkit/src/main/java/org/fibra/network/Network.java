package org.fibra.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.arrays.Draft;

/**
 * A directed multigraph with named nodes, and optionally a value on each node and a colour on each
 * arc. Nodes and arcs are numbered from 0; arcs keep the order in which they were given. Immutable.
 */
public final class Network {
  private static final int SHOWN = 20;

  private final List<String> names;
  private final int[] sources;
  private final int[] targets;
  private final List<Value> values;
  private final List<Value> weights;
  private final int[] colours;
  private final List<String> colourNames;

  private Network(
      List<String> names,
      int[] sources,
      int[] targets,
      List<Value> values,
      List<Value> weights,
      int[] colours,
      List<String> colourNames) {
    this.names = names;
    this.sources = sources;
    this.targets = targets;
    this.values = values;
    this.weights = weights;
    this.colours = colours;
    this.colourNames = colourNames;
  }

  /**
   * Returns the network whose arc {@code a} goes from {@code sources[a]} to {@code targets[a]}.
   *
   * @throws IllegalArgumentException if there is no node, or an end of an arc is not a node
   */
  public static Network of(List<String> names, int[] sources, int[] targets) {
    if (names.isEmpty()) {
      throw new IllegalArgumentException("a network needs a node");
    }
    return of(
        new Draft(
            List.copyOf(names),
            copy(sources, targets.length, names.size(), "source"),
            copy(targets, sources.length, names.size(), "target")));
  }

  /** Takes over what a reader has made, with no copy and no check. This is not API. */
  public static Network of(Draft draft) {
    return new Network(
        draft.names(), draft.sources(), draft.targets(), List.of(), List.of(), null, List.of());
  }

  /** As {@link #of(List, int[], int[])}, with the nodes named {@code 0}, {@code 1} and so on. */
  public static Network numbered(int nodes, int[] sources, int[] targets) {
    return of(IntStream.range(0, nodes).mapToObj(Integer::toString).toList(), sources, targets);
  }

  private static int[] copy(int[] entries, int length, int bound, String what) {
    if (entries.length != length) {
      throw new IllegalArgumentException("each arc needs one " + what);
    }
    int[] copy = entries.clone();
    for (int entry : copy) {
      if (entry < 0 || entry >= bound) {
        throw new IllegalArgumentException(what + " " + entry + " is not in 0.." + (bound - 1));
      }
    }
    return copy;
  }

  private List<Value> onePerNode(List<Value> given) {
    if (given.size() != nodes()) {
      throw new IllegalArgumentException(given.size() + " values for " + nodes() + " nodes");
    }
    return List.copyOf(given);
  }

  /** Returns this network with the given value on each node. */
  public Network withValues(List<Value> given) {
    return new Network(names, sources, targets, onePerNode(given), weights, colours, colourNames);
  }

  /** Returns this network with the given weight on each node: the second input of a quot-sum. */
  public Network withWeights(List<Value> given) {
    return new Network(names, sources, targets, values, onePerNode(given), colours, colourNames);
  }

  /** Returns this network with the colour {@code palette.get(given[a])} on each arc {@code a}. */
  public Network withColours(int[] given, List<String> palette) {
    int[] checked = copy(given, arcs(), palette.size(), "colour");
    return new Network(names, sources, targets, values, weights, checked, List.copyOf(palette));
  }

  /** Returns this network with only the first of the parallel arcs of each colour. O(m log m). */
  public Network simple() {
    int[] start = new int[nodes() + 1];
    for (int source : sources) {
      start[source]++;
    }
    Arrays.parallelPrefix(start, Integer::sum);
    long[] keys = new long[arcs()];
    for (int a = 0; a < arcs(); a++) {
      keys[--start[sources[a]]] = key(a);
    }
    for (int v = 0; v < nodes(); v++) {
      Arrays.sort(keys, start[v], start[v + 1]);
    }
    boolean[] seen = new boolean[arcs()];
    int[] kept = new int[arcs()];
    int count = 0;
    for (int a = 0; a < arcs(); a++) {
      // Equal keys are always found at the same place.
      int place = Arrays.binarySearch(keys, start[sources[a]], start[sources[a] + 1], key(a));
      if (!seen[place]) {
        seen[place] = true;
        kept[count++] = a;
      }
    }
    kept = Arrays.copyOf(kept, count);
    return new Network(
        names,
        select(sources, kept),
        select(targets, kept),
        values,
        weights,
        hasColours() ? select(colours, kept) : null,
        colourNames);
  }

  private long key(int arc) {
    return (long) targets[arc] << Integer.SIZE | colour(arc);
  }

  private static int[] select(int[] entries, int[] places) {
    return Arrays.stream(places).map(place -> entries[place]).toArray();
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return names.size();
  }

  /** Returns the number of arcs. */
  public int arcs() {
    return sources.length;
  }

  /** Returns a node's name. */
  public String name(int node) {
    return names.get(node);
  }

  /** Returns the names, by node. */
  public List<String> names() {
    return names;
  }

  /** Returns the first node with this name, or -1. O(n). */
  public int indexOf(String name) {
    return names.indexOf(name);
  }

  /** Returns the node that an arc leaves. */
  public int source(int arc) {
    return sources[arc];
  }

  /** Returns the node that an arc enters. */
  public int target(int arc) {
    return targets[arc];
  }

  /** Returns a copy of the sources, by arc. */
  public int[] sources() {
    return sources.clone();
  }

  /** Returns a copy of the targets, by arc. */
  public int[] targets() {
    return targets.clone();
  }

  /** Counts the arcs that leave each node. */
  public int[] outdegrees() {
    int[] outdegrees = new int[nodes()];
    for (int source : sources) {
      outdegrees[source]++;
    }
    return outdegrees;
  }

  /** Tells whether the nodes have values. */
  public boolean hasValues() {
    return !values.isEmpty();
  }

  /** Returns a node's value. The network must have values. */
  public Value value(int node) {
    return values.get(node);
  }

  /** Returns the values by node, or an empty list. */
  public List<Value> values() {
    return values;
  }

  /** Tells whether the nodes have weights. */
  public boolean hasWeights() {
    return !weights.isEmpty();
  }

  /** Returns the weights by node, or an empty list. */
  public List<Value> weights() {
    return weights;
  }

  /** Tells whether the arcs have colours. */
  public boolean hasColours() {
    return colours != null;
  }

  /** Returns an arc's colour, as an index in {@link #colourNames}; 0 if there are no colours. */
  public int colour(int arc) {
    return colours == null ? 0 : colours[arc];
  }

  /** Returns the names of the colours, or an empty list. */
  public List<String> colourNames() {
    return colourNames;
  }

  /**
   * Tells whether the other network has the same names, arcs, values, weights and colours, each in
   * the same order. This is no test of isomorphism. O(n + m).
   */
  @Override
  public boolean equals(Object other) {
    return other instanceof Network that
        && names.equals(that.names)
        && Arrays.equals(sources, that.sources)
        && Arrays.equals(targets, that.targets)
        && values.equals(that.values)
        && weights.equals(that.weights)
        && Arrays.equals(colours, that.colours)
        && colourNames.equals(that.colourNames);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        names,
        Arrays.hashCode(sources),
        Arrays.hashCode(targets),
        values,
        weights,
        Arrays.hashCode(colours),
        colourNames);
  }

  /** Shows the first nodes and arcs, as in {@code Network[nodes [a=1, b=2], arcs [a->b]]}. */
  @Override
  public String toString() {
    return "Network[nodes " + showNodes() + ", arcs " + showArcs(0, arcs()) + "]";
  }

  String showNodes() {
    return show(
        0,
        nodes(),
        node ->
            name(node)
                + (hasValues() ? "=" + value(node) : "")
                + (hasWeights() ? " weight " + weights.get(node) : ""));
  }

  String showArcs(int from, int to) {
    return show(
        from,
        to,
        arc ->
            name(sources[arc])
                + "->"
                + name(targets[arc])
                + (hasColours() ? ":" + colourNames.get(colours[arc]) : ""));
  }

  static String show(int from, int to, IntFunction<String> item) {
    String end = to - from > SHOWN ? " and " + (to - from - SHOWN) + " more]" : "]";
    return IntStream.range(from, to)
        .limit(SHOWN)
        .mapToObj(item)
        .collect(Collectors.joining(", ", "[", end));
  }
}
