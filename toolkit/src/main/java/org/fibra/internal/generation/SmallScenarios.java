package org.fibra.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.simulation.Reach;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Scenario.Arc;

/** Every network of a few agents, once up to their numbering, from the smallest. */
public final class SmallScenarios {
  /** The networks of one size. A network is a mask with a bit for each link of each round. */
  private record Family(int agents, int period, boolean undirected) {}

  private static final Map<Family, List<List<List<Arc>>>> KNOWN = new ConcurrentHashMap<>();

  private SmallScenarios() {}

  /** Returns the most agents for which all cycles of one round, or of two, are listed. */
  public static int largest(ScenarioSpace scope, int period) {
    int listed = (scope.setting().undirected() ? 6 : 5) - period;
    return period > 1 && !scope.setting().dynamic() ? 0 : Math.min(scope.most(), listed);
  }

  /**
   * Returns each network with equal values, with one odd value at each agent in turn, and with
   * values that differ. Leaders, weights, starts and ports are drawn.
   */
  public static List<Scenario> all(ScenarioSpace scope, Random random) {
    List<Scenario> all = new ArrayList<>();
    for (int n = scope.fewest(); n <= largest(scope, 1); n++) {
      for (int period = 1; period <= 2 && n <= largest(scope, period); period++) {
        Family family = new Family(n, period, scope.setting().undirected());
        for (List<List<Arc>> rounds : KNOWN.computeIfAbsent(family, SmallScenarios::networks)) {
          for (List<Value> values : valuations(scope, n, random)) {
            all.add(scope.complete(values, scope.rewired(rounds, n, random), random));
          }
        }
      }
    }
    return all;
  }

  private static List<List<Value>> valuations(ScenarioSpace scope, int n, Random random) {
    Stream<List<Value>> equal =
        scope.values().stream()
            .limit(n <= 2 ? Long.MAX_VALUE : 1)
            .map(v -> Collections.nCopies(n, v));
    Stream<List<Value>> odd =
        IntStream.range(0, n)
            .mapToObj(
                one -> IntStream.range(0, n).mapToObj(v -> scope.value(v == one ? 0 : 1)).toList());
    List<Value> mixed = ScenarioSpace.shuffled(scope.values(), random);
    List<Value> different =
        IntStream.range(0, n).mapToObj(v -> mixed.get(v % mixed.size())).toList();
    return Stream.concat(Stream.concat(equal, odd), Stream.of(different)).distinct().toList();
  }

  private static List<List<List<Arc>>> networks(Family family) {
    List<Arc> links = Shapes.pairs(family.agents(), family.undirected());
    List<int[]> renumberings =
        orders(family.agents()).stream().map(order -> moved(links, order)).toList();
    return IntStream.range(0, 1 << (links.size() * family.period()))
        .filter(mask -> renumberings.stream().allMatch(moved -> image(mask, moved) >= mask))
        .boxed()
        .sorted(Comparator.comparingInt(Integer::bitCount))
        .map(mask -> rounds(family, links, mask))
        .filter(rounds -> rounds.stream().distinct().count() == family.period())
        .filter(rounds -> isStrong(rounds, family.agents()))
        .toList();
  }

  private static List<List<Integer>> orders(int n) {
    if (n == 0) {
      return List.of(List.of());
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (List<Integer> shorter : orders(n - 1)) {
      for (int place = 0; place < n; place++) {
        List<Integer> order = new ArrayList<>(shorter);
        order.add(place, n - 1);
        orders.add(order);
      }
    }
    return orders;
  }

  /** Returns the link that each becomes when the agents are renumbered. */
  private static int[] moved(List<Arc> links, List<Integer> order) {
    return links.stream()
        .map(link -> new Arc(order.get(link.source()), order.get(link.target())))
        .mapToInt(link -> links.indexOf(links.contains(link) ? link : link.reversed()))
        .toArray();
  }

  private static int image(int mask, int[] moved) {
    int image = 0;
    for (int bit = 0; mask >> bit != 0; bit++) {
      image |= (mask >> bit & 1) << (bit - bit % moved.length + moved[bit % moved.length]);
    }
    return image;
  }

  private static List<List<Arc>> rounds(Family family, List<Arc> links, int mask) {
    return IntStream.range(0, family.period())
        .mapToObj(
            round ->
                IntStream.range(0, links.size())
                    .filter(link -> (mask >> (round * links.size() + link) & 1) == 1)
                    .mapToObj(links::get)
                    .toList())
        .map(round -> family.undirected() ? Shapes.bothWays(round) : round)
        .toList();
  }

  private static boolean isStrong(List<List<Arc>> rounds, int agents) {
    List<Arc> arcs = new ArrayList<>(rounds.stream().flatMap(List::stream).toList());
    IntStream.range(0, agents).forEach(v -> arcs.add(new Arc(v, v)));
    return Reach.isStrong(
        arcs.stream().mapToInt(Arc::source).toArray(),
        arcs.stream().mapToInt(Arc::target).toArray());
  }
}
