package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fibra.agents.Input;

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

  Input input(int code) {
    return inputs.get(code);
  }
}
