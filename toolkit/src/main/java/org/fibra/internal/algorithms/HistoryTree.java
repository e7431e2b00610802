package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;

/**
 * History trees (Di Luna and Viglietta), for dynamic symmetric networks. An agent's history is its
 * previous history with the multiset of those that it hears. Rounds spent alone are only counted.
 */
public final class HistoryTree
    implements Algorithm.Broadcast<HistoryTree.State, HistoryTree.State>, Agent<HistoryTree.State> {
  /** A history, by its number, and the rounds that have passed. */
  public record State(int history, int round) implements Comparable<State> {
    private static final Comparator<State> ORDER =
        Comparator.comparingInt(State::history).thenComparingInt(State::round);

    @Override
    public int compareTo(State other) {
      return ORDER.compare(this, other);
    }
  }

  /**
   * A history up to its last exchange. Equal histories are stored once, under one number.
   *
   * @param input the agent's input
   * @param round the round of that exchange, or 0
   * @param parent the agent's history before it, or -1
   * @param heard the histories of the other agents in it, sorted
   */
  record Node(Input input, int round, int parent, List<Integer> heard) {}

  private final Help help;
  private final List<Node> nodes = new ArrayList<>();
  private final Map<Node, Integer> numbers = new HashMap<>();
  private final Map<Integer, Optional<Census>> read = new HashMap<>();

  public HistoryTree(Help help) {
    this.help = help;
  }

  @Override
  public Algorithm<State, ?> algorithm() {
    return this;
  }

  private int number(Node node) {
    return numbers.computeIfAbsent(
        node,
        added -> {
          nodes.add(added);
          return nodes.size() - 1;
        });
  }

  @Override
  public State initial(Input input) {
    return new State(number(new Node(input, 0, -1, List.of())), 0);
  }

  @Override
  public State send(State state) {
    return state;
  }

  @Override
  public State receive(State state, List<State> messages) {
    int round = state.round() + 1;
    if (messages.size() == 1) {
      return new State(state.history(), round);
    }
    List<Integer> heard = new ArrayList<>();
    messages.forEach(message -> heard.add(message.history()));
    heard.remove(Integer.valueOf(state.history()));
    Input input = nodes.get(state.history()).input();
    return new State(number(new Node(input, round, state.history(), heard)), round);
  }

  @Override
  public Census census(State state) {
    return read.computeIfAbsent(
            state.history(),
            history -> sweep(List.of(new State(history, 0))).map(HistorySweep.Reading::census))
        .orElse(null);
  }

  public Optional<HistorySweep.Reading> sweep(List<State> tips) {
    return new HistorySweep(nodes, help, tips).read();
  }
}
