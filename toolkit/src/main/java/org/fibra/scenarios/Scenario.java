package org.fibra.scenarios;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Experiment;
import org.fibra.agents.Input;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Schedule;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * One network of a setting, with its inputs. It is always legal. Agents are numbered from 0.
 *
 * @param setting the class that it belongs to
 * @param inputs each agent's input
 * @param rounds the arcs of each round of a cycle, in the order of their ports; a self-loop that is
 *     not listed comes last
 * @param starts the round, from 1, in which each agent starts
 */
public record Scenario(
    Setting setting, List<Input> inputs, List<List<Arc>> rounds, List<Integer> starts) {
  /**
   * A link in one round.
   *
   * @param source the sender
   * @param target the receiver
   */
  public record Arc(int source, int target) {
    /** Returns the arc that comes back. */
    public Arc reversed() {
      return new Arc(/* source= */ target, /* target= */ source);
    }

    @Override
    public String toString() {
      return source + ">" + target;
    }
  }

  /** Refuses, with an {@link InputException}, a network that is not of the setting. */
  public Scenario {
    inputs = List.copyOf(inputs);
    rounds = rounds.stream().map(List::copyOf).toList();
    starts = List.copyOf(starts);
    int n = inputs.size();
    require(n >= 1 && n <= setting.bound().orElse(n), "from one agent up to the bound");
    require(
        inputs.stream().filter(Input::leader).count() == setting.leaders(),
        "as many leaders as its setting");
    require(
        starts.size() == n && starts.stream().allMatch(t -> setting.lateStarts() ? t >= 1 : t == 1),
        "a start for each agent: round 1 or, if its setting has late starts, a later one");
    require(
        setting.dynamic() ? !rounds.isEmpty() : rounds.size() == 1,
        "one round or, if its setting is dynamic, more");
    rounds.forEach(round -> requireRound(round, n, setting.undirected()));
    List<Arc> all = looped(rounds.stream().flatMap(List::stream).toList(), n);
    require(Reach.isStrong(sources(all), targets(all)), "a path from each agent to each other");
  }

  private static void requireRound(List<Arc> round, int agents, boolean undirected) {
    Set<Arc> arcs = Set.copyOf(round);
    require(arcs.size() == round.size(), "each arc at most once in a round");
    for (Arc arc : round) {
      require(
          Math.min(arc.source(), arc.target()) >= 0
              && Math.max(arc.source(), arc.target()) < agents,
          "arcs between its agents, who are numbered from 0");
      require(!undirected || arcs.contains(arc.reversed()), "the reverse of each arc in a round");
    }
  }

  private static void require(boolean holds, String need) {
    if (!holds) {
      throw new InputException("a scenario needs " + need);
    }
  }

  /**
   * Reads what {@link #toString} writes, as in {@code values 1, 2; leaders 0; arcs 0>1 | 1>0}. A
   * bar parts the rounds; {@code weights} and {@code starts} are written like {@code values}.
   *
   * @throws InputException if the text is malformed, or its network is not of the setting
   */
  public static Scenario parse(Setting setting, String text) {
    return ScenarioText.parse(setting, text);
  }

  /** Returns the number of agents. */
  public int agents() {
    return inputs.size();
  }

  /** Returns the agents that are leaders. */
  public List<Integer> leaders() {
    return IntStream.range(0, agents()).filter(v -> inputs.get(v).leader()).boxed().toList();
  }

  /** Returns what the agents are told. */
  public Help help() {
    OptionalInt size = setting.knownSize() ? OptionalInt.of(agents()) : OptionalInt.empty();
    return new Help(size.isPresent() ? size : setting.bound(), size, setting.leaders());
  }

  /** Returns the dynamic diameter, at least 1, once all agents have started. */
  public int diameter() {
    return Reach.diameter(Schedule.of(network()));
  }

  /** Returns the rounds with all their self-loops, the values, and the weights unless all are 1. */
  public DynamicNetwork network() {
    List<List<Arc>> whole = rounds.stream().map(round -> looped(round, agents())).toList();
    DynamicNetwork network =
        DynamicNetwork.of(
                IntStream.range(0, agents()).mapToObj(Integer::toString).toList(),
                whole.stream().map(Scenario::sources).toList(),
                whole.stream().map(Scenario::targets).toList())
            .withValues(inputs.stream().map(Input::value).toList());
    List<Value> weights = inputs.stream().map(Input::weight).toList();
    return weights.stream().allMatch(Value.of(1)::equals) ? network : network.withWeights(weights);
  }

  /** Returns an experiment with this network, model and help, in which all start in round 1. */
  public Experiment experiment() {
    Experiment experiment =
        setting.dynamic() ? Experiment.on(network()) : Experiment.on(network().union());
    leaders().forEach(leader -> experiment.leader(leader.toString()));
    setting.bound().ifPresent(experiment::bound);
    return (setting.knownSize() ? experiment.knownSize() : experiment).model(setting.model());
  }

  private static List<Arc> looped(List<Arc> arcs, int agents) {
    return Stream.concat(arcs.stream(), IntStream.range(0, agents).mapToObj(v -> new Arc(v, v)))
        .distinct()
        .toList();
  }

  private static int[] sources(List<Arc> arcs) {
    return arcs.stream().mapToInt(Arc::source).toArray();
  }

  private static int[] targets(List<Arc> arcs) {
    return arcs.stream().mapToInt(Arc::target).toArray();
  }

  /** Writes all but the setting on one line, which {@link #parse} reads. */
  @Override
  public String toString() {
    return ScenarioText.write(this);
  }
}
