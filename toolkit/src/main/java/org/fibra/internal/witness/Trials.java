package org.fibra.internal.witness;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.network.Value;

/** Evaluates a function on the networks that a search tries, and remembers the largest. */
final class Trials {
  private static final int VALUES = 4;

  private final CensusFunction<?> function;
  private long largest;

  Trials(CensusFunction<?> function) {
    this.function = function;
  }

  CensusFunction<?> function() {
    return function;
  }

  /** Returns the function's value where {@code counts[i]} agents have the i-th input. */
  Object value(List<Input> inputs, int[] counts) {
    largest = Math.max(largest, total(counts));
    return function.apply(Census.of(inputs, counts));
  }

  long largest() {
    return largest;
  }

  static long total(int[] counts) {
    return Arrays.stream(counts).asLongStream().sum();
  }

  /** Returns two or more values: those that the function singles out, and then the user's. */
  List<Value> values(List<Input> inputs) {
    List<Value> known =
        Stream.concat(function.special().stream(), inputs.stream().map(Input::value))
            .distinct()
            .limit(function.is(Trait.MONOTONE) ? 2 : VALUES)
            .toList();
    Value first = known.get(0);
    Value other = first.isNumber() ? Value.of(first.number().add(1)) : Value.text(first + "'");
    return known.size() > 1 ? known : List.of(first, other);
  }
}
