package org.fibra.internal.generation;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario.Arc;

/** Networks of one shape in any size. The agents are named by their numbers, from 0. */
public enum NetworkFamily {
  RING,
  PATH,
  STAR,
  RANDOM,
  STARVING;

  /** The rounds over which a dynamic network deals its links. */
  private static final int PERIOD = 3;

  /**
   * Returns an experiment on one member. Its last agent holds 2 and the others 1, unless there is a
   * seed for values from 0 to 9.
   *
   * @param undirected whether each arc has its reverse
   * @param dynamic whether each link is present in just one round of three
   * @param seed the seed of a random network
   */
  public Experiment member(
      int agents, boolean undirected, boolean dynamic, long seed, Long valueSeed) {
    List<Arc> arcs =
        switch (this) {
          case RING -> Shapes.ring(agents);
          case PATH -> Shapes.path(agents);
          case STAR -> Shapes.star(agents);
          case RANDOM ->
              Shapes.arcs(
                  Generators.random(undirected ? Model.SYMMETRIC : Model.OUTDEGREE, agents, seed));
          case STARVING -> Shapes.arcs(Generators.starving(agents, seed));
        };
    List<List<Arc>> rounds =
        Shapes.dealt(
            undirected ? Shapes.bothWays(arcs) : arcs,
            dynamic ? PERIOD : 1,
            arc -> arc.source() + arc.target());
    IntStream values =
        valueSeed == null
            ? IntStream.range(0, agents).map(v -> v == agents - 1 ? 2 : 1)
            : new Random(valueSeed).ints(agents, 0, 10);
    DynamicNetwork network =
        DynamicNetwork.of(
                IntStream.range(0, agents).mapToObj(Integer::toString).toList(),
                ends(rounds, Arc::source),
                ends(rounds, Arc::target))
            .withValues(values.mapToObj(Value::of).toList());
    return dynamic ? Experiment.on(network) : Experiment.on(network.union());
  }

  private static List<int[]> ends(List<List<Arc>> rounds, ToIntFunction<Arc> end) {
    return rounds.stream().map(round -> round.stream().mapToInt(end).toArray()).toList();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
