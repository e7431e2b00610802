package org.fibra.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Generators;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Scenario.Arc;

/** Draws scenarios: ordinary ones, lifts of a small base, and those that strain an algorithm. */
public final class RandomScenarios {
  private static final int ORDINARY = 10;
  private static final int FIBRES = 3;
  private static final int PERIOD = 4;
  private static final int PAUSE = 12;
  private static final int FEW = 6;
  private static final int TRIO = 3;
  private static final int LARGEST_CLIQUE = 40;

  /** More rounds than a byte counts, and too few for a double that halves to become 0. */
  public static final int LONG_STRETCH = 300;

  /** Averaging needs some n² rounds on a path, so longer ones are few: see {@link #far}. */
  public static final int LONG_PATH = 12;

  private final ScenarioSpace scope;
  private final Random random;
  private final Model model;

  public RandomScenarios(ScenarioSpace scope, Random random) {
    this.scope = scope;
    this.random = random;
    this.model = scope.setting().undirected() ? Model.SYMMETRIC : scope.setting().model();
  }

  /** Returns an ordinary scenario or, one time in four, a lift. */
  public Scenario next() {
    return random.nextInt(4) == 0 ? lift() : ordinary();
  }

  /** As {@link #next} or, one time in ten, an adversarial scenario. */
  public Scenario any() {
    return random.nextInt(10) > 0 ? next() : ScenarioSpace.shuffled(adversarial(), random).get(0);
  }

  private Scenario ordinary() {
    int most = Math.min(scope.most(), scope.fewest() - 1 + ORDINARY);
    int n = Math.max(random.nextInt(scope.fewest(), most + 1), random.nextInt(most + 1));
    int period = period();
    List<List<Arc>> rounds;
    if (period == 1 || random.nextBoolean()) {
      rounds =
          Stream.generate(() -> Shapes.arcs(Generators.random(model, n, random.nextLong())))
              .limit(period)
              .toList();
    } else {
      DynamicNetwork spread = Generators.dynamic(model, n, period, random.nextLong());
      rounds =
          IntStream.range(0, period)
              .mapToObj(r -> Shapes.arcs(spread.sources(r), spread.targets(r)))
              .toList();
    }
    return scope.complete(scope.drawValues(n, random), scope.rewired(rounds, n, random), random);
  }

  /** Returns a lift of a random base if it fits the scope, and else an ordinary scenario. */
  public Scenario lift() {
    Network lift = Generators.lifted(model, 1 + random.nextInt(FIBRES), random.nextLong());
    if (lift.nodes() < scope.fewest() || lift.nodes() > scope.most()) {
      return ordinary();
    }
    // Values and rounds depend only on the lift's own values, so that the fibres stay.
    int[] kind = lift.values().stream().mapToInt(value -> value.number().intValue()).toArray();
    int shift = random.nextInt(scope.values().size());
    List<Arc> arcs =
        Shapes.arcs(lift).stream()
            .filter(arc -> model == Model.PORTS || arc.source() != arc.target())
            .toList();
    return scope.complete(
        IntStream.of(kind).mapToObj(k -> scope.value(k + shift)).toList(),
        Shapes.dealt(arcs, period(), arc -> kind[arc.source()] + kind[arc.target()]),
        random);
  }

  /** Returns stars, cliques, paths, rings and networks that starve a weight, the smaller first. */
  public List<Scenario> adversarial() {
    List<Scenario> all = new ArrayList<>();
    for (int n :
        IntStream.of(FEW, LONG_PATH, scope.most()).map(this::fitted).distinct().toArray()) {
      List<IntFunction<List<Arc>>> shapes = new ArrayList<>(List.of(Shapes::star));
      if (n <= LONG_PATH) {
        shapes.addAll(List.of(k -> Shapes.pairs(k, false), Shapes::path, this::ringArcs));
      }
      if (n <= FEW) {
        shapes.add(Shapes::lollipop);
      }
      if (model != Model.SYMMETRIC) {
        shapes.add(k -> Shapes.arcs(Generators.starving(k, 1)));
      }
      shapes.forEach(shape -> schedules(shape.apply(n), n).forEach(r -> all.add(strained(r, n))));
    }
    return all;
  }

  /** Returns a ring and a path of the most agents, on which one agent's news must reach all. */
  public List<Scenario> far() {
    int n = scope.most();
    return Stream.of(ringArcs(n), Shapes.path(n))
        .flatMap(arcs -> lopsided(List.of(arcs), n))
        .toList();
  }

  /**
   * Returns small rings and paths that fall silent for long, or keep just one arc. The setting must
   * be dynamic.
   */
  public List<Scenario> stretched() {
    int n = fitted(TRIO);
    List<List<List<Arc>>> schedules = new ArrayList<>();
    for (List<Arc> arcs : List.of(ringArcs(n), Shapes.path(n))) {
      schedules.add(Shapes.paused(List.of(arcs), LONG_STRETCH));
    }
    if (n > 1 && model != Model.SYMMETRIC) {
      List<List<Arc>> oneWay = new ArrayList<>(List.of(ringArcs(n)));
      oneWay.addAll(Collections.nCopies(LONG_STRETCH, List.of(new Arc(0, 1))));
      schedules.add(oneWay);
    }
    return schedules.stream().flatMap(rounds -> lopsided(rounds, n)).toList();
  }

  /**
   * Returns a star, a ring and a clique of equal inputs: large networks over the smallest bases.
   */
  public List<Scenario> uniform() {
    ScenarioSpace plain = new ScenarioSpace(scope.setting(), scope.values(), false, scope.most());
    int n = scope.most();
    int clique = fitted(LARGEST_CLIQUE);
    return Stream.of(
            Map.entry(n, Shapes.star(n)),
            Map.entry(n, ringArcs(n)),
            Map.entry(clique, Shapes.pairs(clique, false)))
        .map(
            shape ->
                plain.complete(
                    Collections.nCopies(shape.getKey(), scope.value(0)),
                    List.of(shape.getValue()),
                    random))
        .toList();
  }

  /** Gives the last agent the greatest value and all others the least, and then the reverse. */
  private Stream<Scenario> lopsided(List<List<Arc>> rounds, int n) {
    List<Value> ends = List.of(Collections.max(scope.values()), Collections.min(scope.values()));
    return IntStream.range(0, 2)
        .mapToObj(
            odd ->
                IntStream.range(0, n).mapToObj(v -> ends.get(v == n - 1 ? odd : 1 - odd)).toList())
        .map(values -> scope.complete(values, scope.rewired(rounds, n, random), random));
  }

  /** Returns a ring of so many agents, or of the nearest number that the scope allows. */
  public Scenario ring(int agents) {
    return strained(List.of(ringArcs(fitted(agents))), fitted(agents));
  }

  private List<Arc> ringArcs(int n) {
    return model == Model.SYMMETRIC ? Shapes.bothWays(Shapes.ring(n)) : Shapes.ring(n);
  }

  private int fitted(int agents) {
    return Math.max(scope.fewest(), Math.min(scope.most(), agents));
  }

  private List<List<List<Arc>>> schedules(List<Arc> arcs, int n) {
    List<List<List<Arc>>> schedules = new ArrayList<>(List.of(List.of(arcs)));
    if (scope.setting().dynamic()) {
      schedules.add(Shapes.dealt(arcs, 3, arc -> arc.source() + arc.target()));
      if (n <= FEW) {
        schedules.add(Shapes.paused(List.of(arcs), PAUSE));
      }
    }
    return schedules;
  }

  /** Gives the last agent, which is far from the rest, a value that no other has. */
  private Scenario strained(List<List<Arc>> rounds, int n) {
    List<Value> mixed = ScenarioSpace.shuffled(scope.values(), random);
    List<Value> values =
        IntStream.range(0, n)
            .mapToObj(v -> mixed.get((v == n - 1 ? 0 : 1 + v % 2) % mixed.size()))
            .toList();
    return scope.complete(values, scope.rewired(rounds, n, random), random);
  }

  /** Returns a scenario of this dynamic diameter. The scope must allow two agents, and rounds. */
  public Scenario ofDiameter(int diameter) {
    while (true) {
      Scenario drawn = next();
      // A silent round raises the diameter of a clique by one, so such a draw always ends this.
      List<List<Arc>> rounds =
          drawn.diameter() <= diameter
              ? drawn.rounds()
              : List.of(Shapes.pairs(drawn.agents(), false));
      for (int silent = 0; silent < diameter; silent++) {
        Scenario slower =
            new Scenario(
                drawn.setting(), drawn.inputs(), Shapes.paused(rounds, silent), drawn.starts());
        if (slower.diameter() == diameter) {
          return slower;
        }
      }
    }
  }

  private int period() {
    return scope.setting().dynamic() ? 1 + random.nextInt(PERIOD) : 1;
  }
}
