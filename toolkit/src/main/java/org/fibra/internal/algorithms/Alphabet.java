package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fibra.agents.Input;
import org.fibra.network.Value;

/** Short codes for inputs. It is only an encoding: an agent decodes what it holds or was sent. */
final class Alphabet {
  private final Map<Input, Integer> codes = new HashMap<>();
  private final List<Input> inputs = new ArrayList<>();

  int code(Input input) {
    return codes.computeIfAbsent(
        input,
        added -> {
          inputs.add(added);
          return inputs.size() - 1;
        });
  }

  /** Shows an input: its value, and its weight and its lead if it has them. */
  String text(int code) {
    Input input = input(code);
    return input.value()
        + (input.weight().equals(Value.of(1)) ? "" : " weighing " + input.weight())
        + (input.leader() ? " (leader)" : "");
  }

  Input input(int code) {
    return inputs.get(code);
  }
}
