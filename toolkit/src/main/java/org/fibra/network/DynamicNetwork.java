package org.fibra.network;

import java.util.Arrays;
import java.util.List;

/** Named nodes with a cycle of rounds, each of which has its own arcs. Immutable. */
public final class DynamicNetwork {
  private final Network union;
  private final int[] starts;

  private DynamicNetwork(Network union, int[] starts) {
    this.union = union;
    this.starts = starts;
  }

  /**
   * Returns the network whose round {@code r} has arcs from {@code sources.get(r)} to {@code
   * targets.get(r)}.
   *
   * @throws IllegalArgumentException if there is no node or no round, or an arc is malformed
   */
  public static DynamicNetwork of(List<String> names, List<int[]> sources, List<int[]> targets) {
    if (sources.isEmpty() || sources.size() != targets.size()) {
      throw new IllegalArgumentException("give sources and targets for each of one or more rounds");
    }
    int[] starts = new int[sources.size() + 1];
    for (int r = 0; r < sources.size(); r++) {
      if (sources.get(r).length != targets.get(r).length) {
        throw new IllegalArgumentException("each arc needs one source and one target");
      }
      starts[r + 1] = Math.addExact(starts[r], sources.get(r).length);
    }
    return new DynamicNetwork(Network.of(names, joined(sources), joined(targets)), starts);
  }

  private static int[] joined(List<int[]> rounds) {
    return rounds.stream().flatMapToInt(Arrays::stream).toArray();
  }

  /** Returns this network with the given value on each node. */
  public DynamicNetwork withValues(List<Value> values) {
    return new DynamicNetwork(union.withValues(values), starts);
  }

  /** Returns this network with the given weight on each node: the second input of a quot-sum. */
  public DynamicNetwork withWeights(List<Value> weights) {
    return new DynamicNetwork(union.withWeights(weights), starts);
  }

  /** Returns the static network that has the arcs of all rounds, in order, and the same values. */
  public Network union() {
    return union;
  }

  /** Returns the number of rounds in the cycle. */
  public int period() {
    return starts.length - 1;
  }

  /** Returns the sources of the arcs of a round, from 0, of the cycle. */
  public int[] sources(int round) {
    int[] sources = new int[starts[round + 1] - starts[round]];
    Arrays.setAll(sources, i -> union.source(starts[round] + i));
    return sources;
  }

  /** Returns the targets of the arcs of a round, from 0, of the cycle. */
  public int[] targets(int round) {
    int[] targets = new int[starts[round + 1] - starts[round]];
    Arrays.setAll(targets, i -> union.target(starts[round] + i));
    return targets;
  }

  /** Returns the number of nodes. */
  public int nodes() {
    return union.nodes();
  }

  /** Returns a node's name. */
  public String name(int node) {
    return union.name(node);
  }

  /** Returns the names, by node. */
  public List<String> names() {
    return union.names();
  }

  /** Returns the first node with this name, or -1. O(n). */
  public int indexOf(String name) {
    return union.indexOf(name);
  }

  /** Tells whether the nodes have values. */
  public boolean hasValues() {
    return union.hasValues();
  }

  /** Returns the values by node, or an empty list. */
  public List<Value> values() {
    return union.values();
  }

  /** Tells whether the nodes have weights. */
  public boolean hasWeights() {
    return union.hasWeights();
  }

  /** Returns the weights by node, or an empty list. */
  public List<Value> weights() {
    return union.weights();
  }

  /** Tells whether the other has an equal {@link #union}, dealt into the same rounds. */
  @Override
  public boolean equals(Object other) {
    return other instanceof DynamicNetwork that
        && union.equals(that.union)
        && Arrays.equals(starts, that.starts);
  }

  @Override
  public int hashCode() {
    return 31 * union.hashCode() + Arrays.hashCode(starts);
  }

  /** Shows the first nodes, and the first arcs of the first rounds. */
  @Override
  public String toString() {
    String rounds = Network.show(0, period(), r -> union.showArcs(starts[r], starts[r + 1]));
    return "DynamicNetwork[nodes " + union.showNodes() + ", rounds " + rounds + "]";
  }
}
