package org.fibra.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.network.Network;
import org.fibra.scenarios.Scenario.Arc;

/** The arcs of some networks, and ways to spread them over rounds. */
final class Shapes {
  private Shapes() {}

  static List<Arc> arcs(Network network) {
    return arcs(network.sources(), network.targets());
  }

  static List<Arc> arcs(int[] sources, int[] targets) {
    return IntStream.range(0, sources.length)
        .mapToObj(a -> new Arc(sources[a], targets[a]))
        .toList();
  }

  /** Returns all pairs of two agents, in both orders or only in the rising one. */
  static List<Arc> pairs(int n, boolean rising) {
    return IntStream.range(0, n * n)
        .mapToObj(pair -> new Arc(pair / n, pair % n))
        .filter(arc -> rising ? arc.source() < arc.target() : arc.source() != arc.target())
        .toList();
  }

  static List<Arc> bothWays(List<Arc> arcs) {
    return arcs.stream().flatMap(arc -> Stream.of(arc, arc.reversed())).distinct().toList();
  }

  static List<Arc> star(int n) {
    return bothWays(IntStream.range(1, n).mapToObj(v -> new Arc(0, v)).toList());
  }

  static List<Arc> path(int n) {
    return bothWays(IntStream.range(1, n).mapToObj(v -> new Arc(v - 1, v)).toList());
  }

  static List<Arc> ring(int n) {
    return IntStream.range(0, n).mapToObj(v -> new Arc(v, (v + 1) % n)).toList();
  }

  /** Returns a clique of half the agents, with a path of the others hanging from it. */
  static List<Arc> lollipop(int n) {
    return Stream.concat(pairs(n / 2, false).stream(), path(n).stream()).distinct().toList();
  }

  /** Deals each arc to the round of its key, modulo the period. */
  static List<List<Arc>> dealt(List<Arc> arcs, int period, ToIntFunction<Arc> key) {
    return IntStream.range(0, period)
        .mapToObj(r -> arcs.stream().filter(arc -> key.applyAsInt(arc) % period == r).toList())
        .toList();
  }

  /** Returns the rounds, followed by some in which nobody hears anybody else. */
  static List<List<Arc>> paused(List<List<Arc>> rounds, int silent) {
    List<List<Arc>> longer = new ArrayList<>(rounds);
    longer.addAll(Collections.nCopies(silent, List.of()));
    return longer;
  }
}
