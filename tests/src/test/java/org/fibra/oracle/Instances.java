package org.fibra.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.Combinators;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.fibra.agents.Generators;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance.Arc;
import org.fibra.scenarios.Setting;
import org.fibra.testkit.Scenarios;

/** Legal networks for properties. They shrink to fewer nodes, fewer arcs and smaller values. */
public final class Instances {
  /** The models in which agents can count their audience. */
  public static final List<Model> COUNTING = List.of(Model.OUTDEGREE, Model.SYMMETRIC, Model.PORTS);

  /** Up to a renaming of nodes and values, every valuation of one to four nodes. */
  private static final int[][] VALUATIONS = {
    {1},
    {1, 1},
    {1, 2},
    {1, 1, 1},
    {1, 2, 2},
    {1, 2, 4},
    {1, 1, 1, 1},
    {1, 2, 2, 2},
    {1, 1, 2, 2},
    {1, 1, 2, 4},
    {1, 2, 4, 8}
  };

  private Instances() {}

  /** Static networks in the models in which agents can count their audience. */
  public static final class Static implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return Arbitraries.of(COUNTING).flatMap(Instances::fixed).withoutEdgeCases();
    }
  }

  /** Static networks in all four models. */
  public static final class AnyModel implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return Arbitraries.of(Model.class).flatMap(Instances::fixed).withoutEdgeCases();
    }
  }

  /** Dynamic networks with outdegree awareness. */
  public static final class Dynamic implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return changing(Model.OUTDEGREE).withoutEdgeCases();
    }
  }

  /** Dynamic networks with symmetric links. */
  public static final class DynamicSymmetric implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      return changing(Model.SYMMETRIC).withoutEdgeCases();
    }
  }

  /** Static networks in all four models, and dynamic ones in all but that of ports. */
  public static final class AnySetting implements ArbitrarySupplier<Instance> {
    @Override
    public Arbitrary<Instance> get() {
      Arbitrary<Instance> dynamic =
          Arbitraries.of(Model.BROADCAST, Model.OUTDEGREE, Model.SYMMETRIC)
              .flatMap(Instances::changing);
      return Arbitraries.oneOf(new AnyModel().get(), dynamic).withoutEdgeCases();
    }
  }

  private static Arbitrary<Instance> fixed(Model model) {
    Arbitrary<Instance> lifted =
        Combinators.combine(Arbitraries.integers().between(1, 4), Arbitraries.longs())
            .as((fibres, seed) -> Instance.of(model, Generators.lifted(model, fibres, seed)));
    Arbitrary<Instance> slow = Arbitraries.integers().between(5, 12).map(n -> chain(model, n, 1));
    return Arbitraries.frequencyOf(
        Tuple.of(4, drawn(Setting.of(model))), Tuple.of(4, lifted), Tuple.of(2, slow));
  }

  private static Arbitrary<Instance> changing(Model model) {
    Arbitrary<Integer> periods = Arbitraries.integers().between(2, 4);
    Arbitrary<Instance> generated =
        Combinators.combine(Arbitraries.integers().between(2, 7), periods, Arbitraries.longs())
            .as(
                (n, period, seed) ->
                    Instance.of(model, Generators.dynamic(model, n, period, seed)));
    Arbitrary<Instance> slow =
        Combinators.combine(Arbitraries.integers().between(4, 6), periods)
            .as((n, period) -> chain(model, n, period));
    Arbitrary<Instance> paused =
        fixed(model)
            .map(one -> new Instance(model, one.values(), List.of(one.rounds().get(0), List.of())));
    return Arbitraries.frequencyOf(
        Tuple.of(3, drawn(Setting.dynamic(model))),
        Tuple.of(2, generated),
        Tuple.of(3, paused),
        Tuple.of(2, slow));
  }

  /** The test kit's networks, with three values. */
  private static Arbitrary<Instance> drawn(Setting setting) {
    return Scenarios.in(setting)
        .upTo(7)
        .withInputs(List.of(Value.of(0), Value.of(1), Value.of(2)))
        .any()
        .filter(scenario -> setting.dynamic() == (scenario.rounds().size() > 1))
        .map(Instance::of);
  }

  private static Instance dealt(Model model, List<Value> values, List<Arc> arcs, int period) {
    List<List<Arc>> rounds = new ArrayList<>();
    for (int r = 0; r < period; r++) {
      Set<Arc> round = new LinkedHashSet<>();
      for (int a = r; a < arcs.size(); a += period) {
        round.add(arcs.get(a));
        round.add(model == Model.SYMMETRIC ? arcs.get(a).reversed() : arcs.get(a));
      }
      rounds.add(List.copyOf(round));
    }
    return new Instance(model, values, rounds);
  }

  /** A path with one odd value, which mixes slowly. If directed, each node also feeds the first. */
  private static Instance chain(Model model, int n, int period) {
    List<Arc> arcs = new ArrayList<>();
    IntStream.range(1, n).forEach(v -> arcs.add(new Arc(n - v - 1, n - v)));
    if (model != Model.SYMMETRIC) {
      IntStream.range(1, n).forEach(v -> arcs.add(new Arc(v, 0)));
    }
    return dealt(
        model,
        IntStream.range(0, n).mapToObj(v -> Value.of(v == 0 ? 5 : 1)).toList(),
        arcs,
        period);
  }

  /**
   * Returns every strongly connected digraph on one to four nodes, with every kind of valuation.
   */
  public static List<Instance> small(Model model) {
    return Small.ALL.stream()
        .filter(instance -> model != Model.SYMMETRIC || instance.isSymmetric())
        .map(instance -> instance.in(model))
        .toList();
  }

  /** Returns {@link #small} in each model in which agents can count their audience. */
  public static Stream<Instance> smallCounting() {
    return COUNTING.stream().flatMap(model -> small(model).stream());
  }

  private static final class Small {
    static final List<Instance> ALL =
        Arrays.stream(VALUATIONS)
            .flatMap(
                values ->
                    Samples.stronglyConnected(values.length)
                        .map(graph -> Instance.of(Model.BROADCAST, graph, values)))
            .toList();
  }

  /** Fails the running property unless it meets uneven fibres, multigraphs and slow mixing. */
  public static void requireCoverage(Instance instance) {
    Graph graph = instance.graph(1);
    int[] fibre = Naive.coarsest(graph, Bridge.outdegrees(graph));
    int[] sizes = Naive.counts(fibre, Arrays.stream(fibre).max().orElseThrow() + 1);
    long distinct =
        instance.arcs(1).stream()
            .map(arc -> new Arc(fibre[arc.from()], arc.to()))
            .distinct()
            .count();
    require("uneven fibres", Arrays.stream(sizes).distinct().count() > 1);
    require("parallel arcs in the base", distinct < graph.source.length);
    require("slow mixing", instance.size() >= 5 && instance.diameter() >= instance.size() - 1);
  }

  /** Fails the running property unless a feature holds in over a twentieth of its tries. */
  public static void require(String feature, boolean holds) {
    Statistics.label(feature)
        .collect(holds)
        .coverage(seen -> seen.check(true).percentage(share -> share > 5));
  }
}
