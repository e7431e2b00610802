package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.Census;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;

/** Everything about one run, as an outside observer knows it. */
public final class Setup {
  /** The most steps that are spent on a diameter that is only reported. */
  private static final long DIAMETER_BUDGET = 2_000_000_000L;

  private final Schedule schedule;
  private final List<String> names;
  private final List<Input> inputs;
  private final Model model;
  private final Knowledge help;
  private final int[] starts;
  private final int lastStart;
  private final Long corruption;
  private int diameter;
  private Census census;

  /** Takes the round in which each agent starts, and the seed of arbitrary memory or null. */
  public Setup(
      Schedule schedule,
      List<String> names,
      List<Input> inputs,
      Model model,
      Knowledge help,
      int[] starts,
      Long corruption) {
    this.schedule = schedule;
    this.names = names;
    this.inputs = inputs;
    this.model = model;
    this.help = help;
    this.starts = starts;
    this.lastStart = Arrays.stream(starts).max().orElseThrow();
    this.corruption = corruption;
  }

  public Schedule schedule() {
    return schedule;
  }

  public List<String> names() {
    return names;
  }

  public List<Input> inputs() {
    return inputs;
  }

  public Model model() {
    return model;
  }

  public Knowledge help() {
    return help;
  }

  public Long corruption() {
    return corruption;
  }

  public int agents() {
    return inputs.size();
  }

  public int lastStart() {
    return lastStart;
  }

  public boolean disturbed() {
    return corruption != null || lastStart > 1;
  }

  public int diameter() {
    if (diameter == 0) {
      diameter = Reach.diameter(schedule);
    }
    return diameter;
  }

  public OptionalInt affordableDiameter() {
    return diameter > 0 || agents() * schedule.size() <= DIAMETER_BUDGET
        ? OptionalInt.of(diameter())
        : OptionalInt.empty();
  }

  /** Returns all arcs as a graph, valued by place in an alphabet and coloured with any ports. */
  public Graph graph(List<Input> alphabet) {
    Map<Input, Integer> codes = new HashMap<>();
    alphabet.forEach(input -> codes.put(input, codes.size()));
    Network union = schedule.union();
    return Bridge.graph(
        inputs.stream().mapToInt(codes::get).toArray(),
        union.sources(),
        union.targets(),
        model == Model.PORTS ? Bridge.ports(union) : null);
  }

  public <S> List<S> initial(Algorithm<S, ?> algorithm) {
    return inputs.stream().map(algorithm::initial).toList();
  }

  public <S> Simulator<S> simulate(Algorithm<S, ?> algorithm, List<S> states) {
    Simulator.requireModel(algorithm, model);
    return new Simulator<>(algorithm, states, this::round, starts);
  }

  /** Returns what a user's program runs on. */
  public Stage stage(boolean showsStates) {
    return new Stage(inputs, model, help, this::round, starts, showsStates);
  }

  /** Returns round {@code t}, from 1, among the agents that have started. */
  Round round(int t) {
    return t >= lastStart ? schedule.round(t) : schedule.round(t, v -> starts[v] <= t);
  }

  /** Returns the true census. */
  public Census census() {
    if (census == null) {
      census = Census.of(inputs);
    }
    return census;
  }

  /** Returns at most this many agents, evenly spread. */
  public IntStream sample(long most) {
    int count = (int) Math.min(agents(), most);
    return IntStream.range(0, count).map(i -> (int) ((long) i * agents() / count));
  }

  /** Returns the round in which agents that halt are due to. */
  public long haltingRound() {
    return 2L * (help.leaders() > 0 ? agents() : help.limit()) - 1;
  }

  @Override
  public String toString() {
    return (schedule.dynamic() ? "dynamic, " : "static, ") + model + ", " + help;
  }
}
