package org.fibra.testing;

import java.util.List;
import java.util.Optional;
import org.fibra.scenarios.Setting;

/**
 * What came of testing one property. A pass is evidence, and no proof.
 *
 * @param property what was tested, as in {@code computes average}
 * @param statement the id, for {@code fibra theorems}, of the statement that it comes from; empty
 *     if there is none
 * @param setting the class of networks
 * @param seed the seed of all random choices
 * @param scenarios how many scenarios passed
 * @param tried what they were, a line for each family that passed whole
 * @param counterexample why the property fails, if it does
 */
public record Report(
    String property,
    String statement,
    Setting setting,
    long seed,
    int scenarios,
    List<String> tried,
    Optional<Counterexample> counterexample) {
  /** Copies the list. */
  public Report {
    tried = List.copyOf(tried);
  }

  /** Tells whether no counterexample was found. */
  public boolean passed() {
    return counterexample.isEmpty();
  }

  /** Shows the counterexample, or else what was tried. */
  @Override
  public String toString() {
    String head =
        property
            + (statement.isEmpty() ? "" : " (" + statement + ")")
            + "; "
            + setting
            + "; seed "
            + seed;
    return counterexample
        .map(found -> "FAILED: " + head + "\n" + found)
        .orElseGet(
            () -> "Passed, as a test and no proof: " + head + "\n  " + String.join("\n  ", tried));
  }
}
