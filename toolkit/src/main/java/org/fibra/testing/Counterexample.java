package org.fibra.testing;

import java.util.OptionalInt;
import org.fibra.scenarios.Scenario;

/**
 * The smallest scenario found on which a property fails.
 *
 * @param scenario the network, the inputs and the starts
 * @param kind how it fails
 * @param round the round at whose end it fails, or in which the algorithm broke; 0 for the start
 * @param agent the agent at fault, if there is one
 * @param output what was output, or thrown
 * @param due what was due; empty if the algorithm broke
 * @param note what else helps to find the fault; may be empty
 */
public record Counterexample(
    Scenario scenario,
    Kind kind,
    int round,
    OptionalInt agent,
    String output,
    String due,
    String note) {
  /** How a property can fail. */
  public enum Kind {
    /** An output, or a total, is not what was due. */
    WRONG,
    /** The algorithm threw. */
    THREW,
    /** A round did not end within the timeout. */
    HUNG
  }

  @Override
  public String toString() {
    String when =
        round == 0 ? "At the start" : (kind == Kind.WRONG ? "After" : "In") + " round " + round;
    String who =
        agent.isPresent() ? ", agent " + agent.getAsInt() + " outputs " : ", the total is ";
    String fault =
        kind == Kind.WRONG
            ? who + output + "\n  but " + due + " is due."
            : ", the algorithm " + (kind == Kind.THREW ? "threw " : "") + output;
    return "On %d agent%s: %s%n%s%s%s"
        .formatted(
            scenario.agents(),
            scenario.agents() == 1 ? "" : "s",
            scenario,
            when,
            fault,
            note.isEmpty() ? "" : "\n" + note);
  }
}
