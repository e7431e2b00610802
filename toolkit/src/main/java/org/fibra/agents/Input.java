package org.fibra.agents;

import java.util.Comparator;
import java.util.Objects;
import org.fibra.network.Value;

/**
 * All that tells one agent from another at the start.
 *
 * @param value the agent's input value
 * @param weight the second input of a quot-sum; otherwise 1
 * @param leader whether the agent is a leader
 */
public record Input(Value value, Value weight, boolean leader) implements Comparable<Input> {
  private static final Comparator<Input> ORDER =
      Comparator.comparing(Input::value).thenComparing(Input::weight).thenComparing(Input::leader);

  /** Refuses a null value or weight. */
  public Input {
    Objects.requireNonNull(value);
    Objects.requireNonNull(weight);
  }

  @Override
  public int compareTo(Input other) {
    return ORDER.compare(this, other);
  }
}
