package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;

/**
 * Histories, stored once each. Equal histories get equal numbers, and a history has a higher number
 * than all that occur in it. The table is only an encoding.
 */
final class Histories {
  /**
   * A history up to its last exchange. The self-loop counts neither as sent nor as heard.
   *
   * @param input the code of the agent's input
   * @param round the round of that exchange, or 0
   * @param parent the agent's history before it, or -1
   * @param sent how many other agents it sent to
   * @param heard the histories of the other agents that it heard, sorted
   */
  record Node(int input, int round, int parent, int sent, int[] heard) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Node node
          && input == node.input
          && round == node.round
          && parent == node.parent
          && sent == node.sent
          && Arrays.equals(heard, node.heard);
    }

    @Override
    public int hashCode() {
      return ((parent * 0x9E3779B1 + round) * 31 + input + sent) * 0x9E3779B1
          + Arrays.hashCode(heard);
    }
  }

  private final Alphabet alphabet = new Alphabet();
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();

  int size() {
    return nodes.size();
  }

  Node node(int history) {
    return nodes.get(history);
  }

  Input input(int history) {
    return alphabet.input(node(history).input());
  }

  int start(Input input) {
    return number(new Node(alphabet.code(input), 0, -1, 0, new int[0]));
  }

  int extend(int parent, int round, int sent, int[] heard) {
    return number(new Node(node(parent).input(), round, parent, sent, heard));
  }

  private int number(Node node) {
    Integer known = numbers.putIfAbsent(node, nodes.size());
    if (known != null) {
      return known;
    }
    nodes.add(node);
    return nodes.size() - 1;
  }

  /** Returns the census in which {@code sizes[i]} agents have the history {@code classes[i]}. */
  Census census(int[] classes, int[] sizes) {
    return Census.of(Arrays.stream(classes).mapToObj(this::input).toList(), sizes);
  }
}
