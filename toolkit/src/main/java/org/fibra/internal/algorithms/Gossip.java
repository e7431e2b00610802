package org.fibra.internal.algorithms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;

/** Gossip: each agent passes on every input that it has heard of. */
public final class Gossip
    implements Algorithm.Broadcast<Gossip.State, Gossip.State>, Agent<Gossip.State> {
  /** The inputs heard of, and whether the agent has ever had company. The set is never changed. */
  public record State(BitSet inputs, boolean company) implements Comparable<State> {
    @Override
    public int compareTo(State other) {
      return inputs.equals(other.inputs)
          ? Boolean.compare(company, other.company)
          : Arrays.compare(inputs.toLongArray(), other.inputs.toLongArray());
    }
  }

  private final Alphabet alphabet = new Alphabet();
  private final Knowledge help;
  private State lastState;
  private Census lastCensus;

  public Gossip(Knowledge help) {
    this.help = help;
  }

  @Override
  public Algorithm<State, ?> algorithm() {
    return this;
  }

  @Override
  public State initial(Input input) {
    BitSet own = new BitSet();
    own.set(alphabet.code(input));
    return new State(own, false);
  }

  @Override
  public State send(State state) {
    return state;
  }

  @Override
  public State receive(State state, List<State> messages) {
    BitSet all = new BitSet();
    messages.forEach(message -> all.or(message.inputs()));
    State next = new State(all, state.company() || messages.size() > 1);
    return next.equals(state) ? state : next;
  }

  @Override
  public String text(State state) {
    return state.inputs().stream()
        .mapToObj(alphabet::text)
        .collect(Collectors.joining(", ", "heard of {", "}"));
  }

  /** Returns one multiset that has the set heard of and fits the help. */
  @Override
  public Census census(State state) {
    if (!state.equals(lastState)) {
      Map<Input, BigInteger> counts = new HashMap<>();
      state.inputs().stream().forEach(code -> counts.put(alphabet.input(code), BigInteger.ONE));
      Census census = Census.of(counts);
      pad(counts, true, help.leaders() - census.leaders().intValue());
      int size = help.size() == 0 && state.company() ? 2 : help.size();
      pad(counts, false, size - census.total().intValue());
      lastState = state;
      lastCensus = census;
    }
    return lastCensus;
  }

  private static void pad(Map<Input, BigInteger> counts, boolean leader, int missing) {
    if (missing > 0) {
      counts.keySet().stream()
          .filter(input -> input.leader() == leader)
          .min(Input::compareTo)
          .ifPresent(input -> counts.merge(input, BigInteger.valueOf(missing), BigInteger::add));
    }
  }
}
