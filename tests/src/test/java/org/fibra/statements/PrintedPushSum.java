package org.fibra.statements;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Experiment;
import org.fibra.agents.Input;
import org.fibra.network.Value;
import org.fibra.oracle.ExactRun;
import org.fibra.oracle.Instance;

/** Algorithm 1 as the paper prints it, for one value, in exact fractions. */
final class PrintedPushSum
    implements Algorithm.OutdegreeAware<PrintedPushSum.State, PrintedPushSum.State> {
  /** An agent that has not heard of the value keeps y and z as they were at the start. */
  record State(boolean aware, BigFraction y, BigFraction z) implements Comparable<State> {
    @Override
    public int compareTo(State other) {
      return Comparator.comparing(State::aware)
          .thenComparing(State::y)
          .thenComparing(State::z)
          .compare(this, other);
    }
  }

  private final Value value;
  private final boolean leaders;
  private final boolean corrected;

  PrintedPushSum(Value value, boolean leaders, boolean corrected) {
    this.value = value;
    this.leaders = leaders;
    this.corrected = corrected;
  }

  /**
   * Returns the limit of the estimates for the first agent's value. Once all have heard of it, the
   * totals are conserved, and by Theorem 5.2 their quotient is that limit.
   *
   * @param leader the only agent that starts with a weight, or null if all do
   * @param corrected whether an agent updates its weight before it hears of the value
   */
  static BigFraction limit(Instance instance, String leader, boolean corrected) {
    Experiment experiment =
        leader == null ? instance.experiment() : instance.experiment().leader(leader);
    List<State> states =
        experiment
            .simulate(new PrintedPushSum(instance.values().get(0), leader != null, corrected))
            .run(instance.diameter())
            .states();
    return ExactRun.total(states.stream().map(State::y).toList())
        .divide(ExactRun.total(states.stream().map(State::z).toList()));
  }

  @Override
  public State initial(Input input) {
    boolean own = input.value().equals(value);
    return new State(
        own, new BigFraction(own ? 1 : 0), new BigFraction(!leaders || input.leader() ? 1 : 0));
  }

  @Override
  public State send(State state, int outdegree) {
    return new State(state.aware(), state.y().divide(outdegree), state.z().divide(outdegree));
  }

  @Override
  public State receive(State state, List<State> messages) {
    State sum =
        messages.stream()
            .reduce((a, b) -> new State(a.aware() || b.aware(), a.y().add(b.y()), a.z().add(b.z())))
            .orElseThrow();
    return sum.aware() || corrected ? sum : state;
  }
}
