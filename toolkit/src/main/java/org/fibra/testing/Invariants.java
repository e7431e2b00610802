package org.fibra.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fibra.internal.functions.Outputs;
import org.fibra.internal.generation.Shrinker;
import org.fibra.internal.generation.Stages;
import org.fibra.scenarios.Fibration;
import org.fibra.scenarios.Scenario;

/** Properties that hold in every round. Each is watched for a scenario's first rounds. */
final class Invariants {
  static final String CAUSES =
      "Look for state outside the agents, chance, a state or message that is changed in place, or"
          + " different messages that compare as equal.";

  /**
   * Two runs that must agree differ by rounding at most, however loose the tolerance on their
   * result.
   */
  private static final double ROUNDING = 1e-6;

  private Invariants() {}

  static <S> Property<S> lifting(double tolerance) {
    return (trial, leastRounds) -> {
      Scenario late = trial.scenario();
      Scenario lift =
          new Scenario(
              late.setting(), late.inputs(), late.rounds(), Collections.nCopies(late.agents(), 1));
      Fibration fibration = Fibration.of(lift);
      String note =
          "That is the output of its node in the minimum base, whose fibres are "
              + fibration.fibres()
              + ".";
      List<List<Object>> outputs = trial.start(lift).history(trial.warmUp());
      return agree(
          trial, outputs, trial.start(Stages.of(fibration)), fibration.fibres(), tolerance, note);
    };
  }

  static <S> Property<S> numbering(double tolerance, long seed) {
    return (trial, leastRounds) -> {
      Scenario scenario = trial.scenario();
      List<Integer> order = new ArrayList<>(IntStream.range(0, scenario.agents()).boxed().toList());
      Collections.shuffle(order, new Random(seed + scenario.toString().hashCode()));
      if (order.equals(order.stream().sorted().toList())) {
        Collections.reverse(order);
      }
      Scenario other = reordered(Shrinker.renumbered(scenario, order));
      String note = "That is its output when the agents are numbered " + order + ".";
      List<List<Object>> outputs = trial.start(scenario).history(trial.warmUp());
      return agree(trial, outputs, trial.start(other), order, tolerance, note);
    };
  }

  /** Lists the arcs by their senders' new numbers. Each sender's ports stay as they are. */
  private static Scenario reordered(Scenario scenario) {
    return new Scenario(
        scenario.setting(),
        scenario.inputs(),
        scenario.rounds().stream()
            .map(
                arcs ->
                    arcs.stream().sorted(Comparator.comparingInt(Scenario.Arc::source)).toList())
            .toList(),
        scenario.starts());
  }

  /** Tells whether two outputs that should be the same differ by more than rounding. */
  static boolean differ(Object one, Object other, double tolerance) {
    return Outputs.disagreement(one, other) > Math.min(tolerance, ROUNDING);
  }

  private static <S> Optional<Counterexample> agree(
      Trial<S> trial,
      List<List<Object>> history,
      Trial<S>.Execution twins,
      List<Integer> twinOf,
      double tolerance,
      String note) {
    for (int t = 1; t <= trial.warmUp(); t++) {
      List<Object> outputs = history.get(t - 1);
      List<Object> theirs = twins.step(trial.warmUp()).outputs();
      for (int v = 0; v < outputs.size(); v++) {
        Object due = theirs.get(twinOf.get(v));
        if (differ(outputs.get(v), due, tolerance)) {
          return trial.wrong(t, OptionalInt.of(v), outputs.get(v), due, note + "\n" + CAUSES);
        }
      }
    }
    return Optional.empty();
  }

  static <S> Property<S> conservation(Function<? super S, ?> quantity, double tolerance) {
    return (trial, leastRounds) -> {
      Trial<S>.Execution agents = trial.start(Stages.of(trial.scenario(), true));
      Object due = total(agents.states(), quantity);
      for (int t = 1; t <= trial.warmUp(); t++) {
        Object total = total(agents.step(trial.warmUp()).states(), quantity);
        if (Outputs.distance(total, due) > tolerance) {
          return trial.wrong(
              t, OptionalInt.empty(), total, due, "That was the total at the start.");
        }
      }
      return Optional.empty();
    };
  }

  private static <S> Object total(List<S> states, Function<? super S, ?> quantity) {
    List<Object> parts =
        states.stream().map(state -> Outputs.plain(quantity.apply(state))).toList();
    Object total = parts.get(0);
    for (Object part : parts.subList(1, parts.size())) {
      total = Outputs.sum(total, part);
    }
    return total;
  }
}
