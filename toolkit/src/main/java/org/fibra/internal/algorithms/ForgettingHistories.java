package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;

/**
 * Histories that forget, after Di Luna and Viglietta (arXiv 2409.00688). They recover from any
 * memory and from late starts, on dynamic networks.
 *
 * <p>An agent has a clock c and the history of its last c / 2 rounds, rounded down. It takes the
 * least clock that it hears, cuts the histories to match, and adds this round. The oldest round
 * goes in every other one, so whatever the memory held is forgotten while the history still grows.
 * It is read as a {@link HistoryTree} is.
 */
public final class ForgettingHistories implements Agent<ForgettingHistories.State> {
  private static final int HIGHEST_GARBAGE = 30;
  private static final int WIDEST_GARBAGE = 6;

  /**
   * A state, and also a message.
   *
   * @param history the history, by its number; it holds the agent's own input
   * @param clock the clock
   * @param outdegree between sending and receiving, the outdegree that was told; otherwise 0
   */
  public record State(int history, int clock, int outdegree) implements Comparable<State> {
    /** Returns the number of rounds that the history covers. */
    public int height() {
      return clock / 2;
    }

    @Override
    public int compareTo(State other) {
      int order = Integer.compare(history, other.history);
      return order != 0 ? order : Integer.compare(clock, other.clock);
    }
  }

  private final boolean symmetric;
  private final Histories histories = new Histories();
  private final HistoryCutter cutter = new HistoryCutter(histories);
  private final HistorySweep sweep;
  private final Map<Integer, Optional<Census>> read = new HashMap<>();

  /** Makes agents that rely on symmetric links, or else are told their outdegree. */
  public ForgettingHistories(Knowledge help, boolean symmetric) {
    this.symmetric = symmetric;
    this.sweep = new HistorySweep(histories, help, symmetric);
  }

  @Override
  public Algorithm<State, State> algorithm() {
    return symmetric ? new Counting() : new Told();
  }

  private State next(State state, int outdegree, List<State> messages) {
    int clock = messages.stream().mapToInt(State::clock).min().orElseThrow() + 1;
    int height = clock / 2;
    // The new round is added on top, so what was heard is cut to one round less than the height.
    int own = cut(state, Math.max(0, height - 1));
    if (height == 0 || (outdegree == 1 && messages.size() == 1)) {
      return new State(own, clock, 0);
    }
    List<State> others = new ArrayList<>(messages);
    others.remove(new State(state.history(), state.clock(), 0));
    int[] heard = others.stream().mapToInt(other -> cut(other, height - 1)).sorted().toArray();
    return new State(histories.extend(own, height, outdegree - 1, heard), clock, 0);
  }

  private int cut(State state, int height) {
    return cutter.cut(state.history(), state.height() - height);
  }

  @Override
  public Census census(State state) {
    return read.computeIfAbsent(
            state.history(),
            history ->
                sweep
                    .read(List.of(new HistoryTree.State(history, 0, 0)))
                    .map(HistoryTree.Reading::census))
        .orElse(null);
  }

  /**
   * Returns states with random clocks and random histories, some of inputs that nobody has. Each
   * keeps its agent's input.
   */
  public List<State> corrupt(List<Input> inputs, List<Input> strangers, Random random) {
    List<Input> rumoured =
        Stream.concat(inputs.stream().limit(WIDEST_GARBAGE), strangers.stream()).toList();
    int highest = 1 + random.nextInt(HIGHEST_GARBAGE);
    List<int[]> levels = new ArrayList<>();
    levels.add(rumoured.stream().mapToInt(histories::start).toArray());
    while (levels.size() < highest) {
      levels.add(
          Arrays.stream(levels.get(levels.size() - 1))
              .map(history -> garbled(history, levels, random))
              .toArray());
    }
    // A low clock wipes the garbage of others, so half of the time all are high.
    int least = random.nextBoolean() ? highest : 0;
    List<State> states = new ArrayList<>();
    for (Input input : inputs) {
      int clock = random.nextInt(2 * least, 2 * highest + 2);
      int history = histories.start(input);
      for (int height = 1; height <= clock / 2; height++) {
        history = garbled(history, levels.subList(0, height), random);
      }
      states.add(new State(history, clock, 0));
    }
    return states;
  }

  /** Adds a round in which some of the last level were heard. */
  private int garbled(int history, List<int[]> levels, Random random) {
    int[] level = levels.get(levels.size() - 1);
    int[] heard =
        random.ints(1 + random.nextInt(3), 0, level.length).map(i -> level[i]).sorted().toArray();
    return histories.extend(
        history, levels.size(), symmetric ? heard.length : random.nextInt(4), heard);
  }

  private final class Counting implements Algorithm.Broadcast<State, State> {
    @Override
    public State initial(Input input) {
      return new State(histories.start(input), 0, 0);
    }

    @Override
    public State send(State state) {
      return new State(state.history(), state.clock(), 0);
    }

    @Override
    public State receive(State state, List<State> messages) {
      return next(state, messages.size(), messages);
    }
  }

  private final class Told implements Algorithm.OutdegreeAware<State, State> {
    private final Counting untold = new Counting();

    @Override
    public State initial(Input input) {
      return untold.initial(input);
    }

    @Override
    public State send(State state, int outdegree) {
      return untold.send(state);
    }

    @Override
    public State afterSending(State state, int outdegree) {
      return new State(state.history(), state.clock(), outdegree);
    }

    @Override
    public State receive(State state, List<State> messages) {
      return next(state, state.outdegree(), messages);
    }
  }
}
