package org.fibra.internal.generation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;
import org.fibra.scenarios.Scenario.Arc;
import org.fibra.scenarios.Setting;

/**
 * The scenarios that may be made.
 *
 * @param setting their class
 * @param values the inputs to draw from, the simplest first
 * @param weighted whether agents have weights other than 1
 * @param most the most agents, which the bound lowers
 */
public record ScenarioSpace(Setting setting, List<Value> values, boolean weighted, int most) {
  /** Whole numbers, so that any numeric type holds them; zero and negative ones catch slips. */
  public static final List<Value> VALUES =
      Stream.of(1, 2, 3, 0, -1, 5, -7, 100).map(Value::of).toList();

  private static final int HEAVIEST = 5;

  public ScenarioSpace {
    values = values.stream().distinct().toList();
    most = Math.min(most, setting.bound().orElse(most));
    if (values.isEmpty()) {
      throw new InputException("give at least one input value");
    }
    if (most < Math.max(1, setting.leaders())) {
      throw new InputException(
          "networks of at most %d agents are too small for this setting (%s); allow more agents"
              .formatted(most, setting));
    }
  }

  /** Returns the fewest agents. */
  public int fewest() {
    return Math.max(1, setting.leaders());
  }

  /** Returns the value of a rank, from 0; the ranks go round. */
  Value value(int rank) {
    return values.get(rank % values.size());
  }

  /** Draws values from a few of the scope's, so that some repeat. */
  List<Value> drawValues(int agents, Random random) {
    List<Value> some = shuffled(values, random);
    int kinds = Math.min(some.size(), 2 + random.nextInt(4));
    return random.ints(agents, 0, kinds).mapToObj(some::get).toList();
  }

  /** Completes a network at random: with leaders, weights and starts. */
  Scenario complete(List<Value> given, List<List<Arc>> rounds, Random random) {
    int n = given.size();
    List<Integer> ranks = shuffled(IntStream.range(0, n).boxed().toList(), random);
    List<Input> inputs = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (int v = 0; v < n; v++) {
      Value weight = Value.of(weighted ? 1L + random.nextInt(HEAVIEST) : 1);
      inputs.add(new Input(given.get(v), weight, ranks.get(v) < setting.leaders()));
      starts.add(setting.lateStarts() ? 1 + random.nextInt(2 * n) : 1);
    }
    return new Scenario(setting, inputs, rounds, starts);
  }

  /** Under ports, numbers each agent's ports at random, that of its self-loop too. */
  List<List<Arc>> rewired(List<List<Arc>> rounds, int agents, Random random) {
    if (setting.model() != Model.PORTS) {
      return rounds;
    }
    Stream<Arc> loops = IntStream.range(0, agents).mapToObj(v -> new Arc(v, v));
    return List.of(
        shuffled(Stream.concat(rounds.get(0).stream(), loops).distinct().toList(), random));
  }

  static <T> List<T> shuffled(List<T> items, Random random) {
    List<T> copy = new ArrayList<>(items);
    Collections.shuffle(copy, random);
    return copy;
  }
}
