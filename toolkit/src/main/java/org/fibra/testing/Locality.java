package org.fibra.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Outputs;
import org.fibra.network.Value;
import org.fibra.scenarios.Scenario;

/**
 * After t rounds, an output depends only on the inputs within t hops. One agent's value is changed,
 * and each agent that cannot have heard of it yet must output what it did before.
 *
 * @param values the values that may be put in
 * @param tolerance how far an output may be from the function's value
 */
record Locality<S>(List<Value> values, double tolerance) implements Property<S> {
  /** The most agents of one scenario whose values are changed in turn. */
  private static final int CHANGED = 6;

  @Override
  public Optional<Counterexample> check(Trial<S> trial, int leastRounds) {
    Scenario scenario = trial.scenario();
    int n = scenario.agents();
    Map<Integer, int[]> arrivals = new TreeMap<>();
    for (int i = 0; i < Math.min(n, CHANGED); i++) {
      int source = n - 1 - i * n / Math.min(n, CHANGED);
      arrivals.put(source, arrivals(scenario, source));
    }
    int rounds = arrivals.values().stream().mapToInt(Locality::lastUnaware).max().orElseThrow();
    List<List<Object>> history = trial.start(scenario).history(Math.max(1, rounds));
    return arrivals.entrySet().stream()
        .filter(news -> lastUnaware(news.getValue()) > 0)
        .flatMap(news -> compare(trial, history, news.getKey(), news.getValue()).stream())
        .findFirst();
  }

  private static int lastUnaware(int[] arrivals) {
    return IntStream.of(arrivals).max().orElseThrow() - 1;
  }

  /** Returns the first round in which each agent can hear of the source. */
  private static int[] arrivals(Scenario scenario, int source) {
    int[] arrivals = new int[scenario.agents()];
    Arrays.fill(arrivals, Integer.MAX_VALUE);
    arrivals[source] = 0;
    List<Integer> starts = scenario.starts();
    for (int t = 1, waiting = arrivals.length - 1; waiting > 0; t++) {
      for (Scenario.Arc arc : scenario.rounds().get((t - 1) % scenario.rounds().size())) {
        boolean awake = Math.max(starts.get(arc.source()), starts.get(arc.target())) <= t;
        if (awake && arrivals[arc.source()] < t && arrivals[arc.target()] > t) {
          arrivals[arc.target()] = t;
          waiting--;
        }
      }
    }
    return arrivals;
  }

  private Optional<Counterexample> compare(
      Trial<S> trial, List<List<Object>> history, int source, int[] arrivals) {
    Scenario scenario = trial.scenario();
    Input old = scenario.inputs().get(source);
    // An algorithm that was given texts may know nothing of numbers.
    List<Value> known =
        old.value().isNumber() || values.contains(old.value())
            ? values
            : scenario.inputs().stream().map(Input::value).toList();
    Value greatest = Collections.max(known);
    Value other = old.value().equals(greatest) ? Collections.min(known) : greatest;
    List<Input> inputs = new ArrayList<>(scenario.inputs());
    inputs.set(source, new Input(other, old.weight(), old.leader()));
    List<List<Object>> changed =
        trial
            .start(new Scenario(scenario.setting(), inputs, scenario.rounds(), scenario.starts()))
            .history(lastUnaware(arrivals));
    for (int t = 1; t <= changed.size(); t++) {
      for (int v = 0; v < arrivals.length; v++) {
        Object output = history.get(t - 1).get(v);
        Object due = changed.get(t - 1).get(v);
        if (arrivals[v] > t && Invariants.differ(output, due, tolerance)) {
          String note =
              "That is its output if agent %d holds %s, which it cannot hear of before round %d."
                  .formatted(source, Outputs.show(other), arrivals[v]);
          return trial.wrong(t, OptionalInt.of(v), output, due, note + "\n" + Invariants.CAUSES);
        }
      }
    }
    return Optional.empty();
  }
}
