package org.fibra.internal.witness;

import java.util.Arrays;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.BaseRounds;
import org.fibra.kernel.Graph;
import org.fibra.kernel.LiftRounds;
import org.fibra.kernel.Tree;
import org.fibra.network.Model;

/**
 * A claim in the kernel's form, with the spanning trees, opposite arcs and outdegrees that the
 * kernel asks for. Where there are none, or the maps are wrong, it holds what the kernel rejects.
 */
final class Evidence {
  private static final int NOWHERE = -1;

  private final Claim claim;
  private final Graph[] below;
  private final int[] placesBelow;
  private final LiftRounds one;
  private final LiftRounds other;
  private final BaseRounds base;

  Evidence(Claim claim) {
    this.claim = claim;
    below = claim.base().graphs();
    placesBelow = claim.base().places();
    one = lift(claim.one());
    other = claim.other().equals(claim.one()) ? one : lift(claim.other());
    Model model = claim.setting().model();
    int[][] degree = new int[below.length][];
    if (model == Model.OUTDEGREE || model == Model.PORTS) {
      Arrays.setAll(degree, this::outdegrees);
    }
    int[] leader =
        Arrays.stream(claim.base().value())
            .map(x -> claim.inputs().get(x).leader() ? 1 : 0)
            .toArray();
    base = new BaseRounds(below, degree, leader);
  }

  BaseRounds base() {
    return base;
  }

  LiftRounds one() {
    return one;
  }

  LiftRounds other() {
    return other;
  }

  private LiftRounds lift(Fibred fibred) {
    Rounds network = fibred.network();
    Graph[] graphs = network.equals(claim.base()) ? below : network.graphs();
    int[][] opposite = new int[graphs.length][];
    if (claim.setting().model() == Model.SYMMETRIC) {
      Arrays.setAll(opposite, r -> opposites(graphs[r]));
    }
    return new LiftRounds(
        graphs,
        fibred.nodeMap(),
        network.round() == null ? new int[][] {fibred.arcMap()} : arcMaps(fibred, graphs),
        opposite,
        tree(network, true),
        tree(network, false));
  }

  /** Returns the base node under a node, or NOWHERE if the map does not give one. */
  private int under(int[] nodeMap, int v) {
    return v < nodeMap.length && nodeMap[v] >= 0 && nodeMap[v] < claim.base().nodes()
        ? nodeMap[v]
        : NOWHERE;
  }

  private int[][] arcMaps(Fibred fibred, Graph[] graphs) {
    Rounds network = fibred.network();
    int[][] maps = new int[graphs.length][];
    if (fibred.arcMap().length != network.source().length) {
      return maps;
    }
    for (int r = 0; r < maps.length; r++) {
      maps[r] = new int[graphs[r].source.length];
      for (int v = 0; v < network.nodes(); v++) {
        int fibre = under(fibred.nodeMap(), v);
        maps[r][graphs[r].first[v]] = fibre == NOWHERE ? NOWHERE : below[r].first[fibre];
      }
    }
    int[] places = network.places();
    for (int a = 0; a < places.length; a++) {
      int r = network.roundOf(a);
      int e = fibred.arcMap()[a];
      boolean there = e >= 0 && e < placesBelow.length && claim.base().roundOf(e) == r;
      maps[r][places[a]] = there ? placesBelow[e] : NOWHERE;
    }
    return maps;
  }

  /** Takes each fibre's outdegree from one of its nodes in the first network. */
  private int[] outdegrees(int round) {
    int[] told = Bridge.outdegrees(one.graph[round]);
    int[] degree = new int[claim.base().nodes()];
    for (int v = 0; v < told.length; v++) {
      if (under(one.nodeMap, v) != NOWHERE) {
        degree[one.nodeMap[v]] = told[v];
      }
    }
    return degree;
  }

  private static int[] opposites(Graph graph) {
    int[] opposite = new int[graph.source.length];
    int[] lastArcTo = new int[graph.value.length];
    int v = NOWHERE;
    for (int a : Bridge.order(lastArcTo.length, graph.target)) {
      if (graph.target[a] != v) {
        v = graph.target[a];
        for (int out = graph.first[v]; out < graph.first[v + 1]; out++) {
          lastArcTo[graph.target[out]] = out;
        }
      }
      opposite[a] = lastArcTo[graph.source[a]];
    }
    return opposite;
  }

  /** Searches breadth first from node 0. A node that is not reached keeps the depth 0. */
  static Tree tree(Rounds network, boolean inward) {
    int n = network.nodes();
    int[] parent = inward ? network.target() : network.source();
    int[] child = inward ? network.source() : network.target();
    int[] latest = new int[n];
    Arrays.fill(latest, NOWHERE);
    int[] before = new int[parent.length];
    for (int a = 0; a < parent.length; a++) {
      before[a] = latest[parent[a]];
      latest[parent[a]] = a;
    }
    int[] places = network.places();
    Tree tree = new Tree(new int[n], new int[n], new int[n]);
    int[] queue = new int[n];
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int a = latest[queue[head]]; a != NOWHERE; a = before[a]) {
        int v = child[a];
        if (v != 0 && tree.depth[v] == 0) {
          tree.round[v] = network.roundOf(a);
          tree.arc[v] = places[a];
          tree.depth[v] = tree.depth[queue[head]] + 1;
          queue[tail++] = v;
        }
      }
    }
    return tree;
  }
}
