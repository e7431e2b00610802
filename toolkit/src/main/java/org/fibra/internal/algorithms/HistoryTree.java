package org.fibra.internal.algorithms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;

/**
 * History trees (Di Luna and Viglietta), for dynamic networks. An agent's history is its previous
 * history, its outdegree, and the multiset of the histories that it hears. Over symmetric links the
 * outdegree is the number of messages. Rounds spent alone are only counted.
 *
 * <p>Agents that halt need every round to be strongly connected. With a bound N they halt in round
 * 2N - 1, and with leaders once the {@link SizeTest} passes, which is in round 2n - 1.
 */
public final class HistoryTree implements Agent<HistoryTree.State> {
  /**
   * A state, and also a message.
   *
   * @param history the history, by its number
   * @param round the rounds that have passed
   * @param outdegree between sending and receiving, the outdegree that was told; otherwise 0
   */
  public record State(int history, int round, int outdegree) implements Comparable<State> {
    @Override
    public int compareTo(State other) {
      int order = Integer.compare(history, other.history);
      return order != 0 ? order : Integer.compare(round, other.round);
    }
  }

  /** The sizes that a history gives, and the last round that was needed. */
  public record Reading(Census census, int round) {}

  private final Knowledge help;
  private final boolean symmetric;
  private final boolean halts;
  private final Histories histories = new Histories();
  private final HistorySweep sweep;
  private final SizeTest test;
  private final Map<Integer, Optional<Census>> read = new HashMap<>();

  /** The histories with which an agent halts, and its output. */
  private final Map<Integer, Census> last = new HashMap<>();

  /** Makes agents that rely on symmetric links, or else are told their outdegree. */
  public HistoryTree(Knowledge help, boolean symmetric, boolean halts) {
    this.help = help;
    this.symmetric = symmetric;
    this.halts = halts;
    this.sweep = new HistorySweep(histories, help, symmetric);
    this.test = new SizeTest(histories, help.leaders(), symmetric);
  }

  @Override
  public Algorithm<State, State> algorithm() {
    return symmetric ? new Counting() : new Told();
  }

  private State start(Input input) {
    return new State(histories.start(input), 0, 0);
  }

  private State next(State state, int outdegree, List<State> messages) {
    if (hasHalted(state)) {
      return state;
    }
    int round = state.round() + 1;
    if (outdegree == 1 && messages.size() == 1 && !halts) {
      return new State(state.history(), round, 0);
    }
    int[] heard = new int[messages.size() - 1];
    // The messages are sorted; the first that equals the agent's own stands for the self-loop.
    for (int i = 0, skipped = 0; i < heard.length; i++) {
      skipped |= messages.get(i).history() == state.history() ? 1 : 0;
      heard[i] = messages.get(i + skipped).history();
    }
    int known = histories.size();
    int history = histories.extend(state.history(), round, outdegree - 1, heard);
    if (halts && history == known) {
      Optional<Census> output = help.leaders() > 0 ? test.examine(history) : Optional.empty();
      (round == 2L * help.limit() - 1 ? read(history) : output)
          .ifPresent(census -> last.put(history, census));
    }
    return new State(history, round, 0);
  }

  /** Tells whether an agent has stopped. All do so in the same round. */
  public boolean hasHalted(State state) {
    return halts && last.containsKey(state.history());
  }

  @Override
  public Census census(State state) {
    return halts ? last.get(state.history()) : read(state.history()).orElse(null);
  }

  private Optional<Census> read(int history) {
    return read.computeIfAbsent(
        history, unused -> sweep(List.of(new State(history, 0, 0))).map(Reading::census));
  }

  /** Reads what agents in these states know together. */
  public Optional<Reading> sweep(List<State> tips) {
    return sweep.read(tips);
  }

  /** Returns the state that an agent had after an earlier round. */
  public State earlier(State state, int round) {
    int history = state.history();
    while (histories.node(history).round() > round) {
      history = histories.node(history).parent();
    }
    return new State(history, round, 0);
  }

  /** Returns how many distinct histories there have been. */
  public int size() {
    return histories.size();
  }

  private final class Counting implements Algorithm.Broadcast<State, State> {
    @Override
    public State initial(Input input) {
      return start(input);
    }

    @Override
    public State send(State state) {
      return state;
    }

    @Override
    public State receive(State state, List<State> messages) {
      return next(state, messages.size(), messages);
    }
  }

  private final class Told implements Algorithm.OutdegreeAware<State, State> {
    @Override
    public State initial(Input input) {
      return start(input);
    }

    @Override
    public State send(State state, int outdegree) {
      return state;
    }

    @Override
    public State afterSending(State state, int outdegree) {
      return hasHalted(state) ? state : new State(state.history(), state.round(), outdegree);
    }

    @Override
    public State receive(State state, List<State> messages) {
      return next(state, state.outdegree(), messages);
    }
  }
}
