package org.fibra.proofs.witness;

import java.util.List;
import java.util.Map;
import org.fibra.proofs.evaluation.Formula;

/**
 * Values for the parameters of some contracts, by name. It holds what it inherits too. The horizon
 * is 0 if it has none. {@code equalFibres} is the reason why no fibres can differ in size, or null.
 */
record Case(
    Kind kind,
    List<String> contracts,
    String path,
    int line,
    Map<String, Formula> formulas,
    int horizon,
    String equalFibres) {
  /** What a case is for. */
  enum Kind {
    /** To be inherited. */
    EXAMPLE,
    /** A precondition is true of it. */
    WITNESS,
    /** A postcondition is false of it. */
    FALSIFIER
  }

  /** Leaves every value to the search. */
  static final Case BLIND = new Case(Kind.EXAMPLE, List.of(), "", 0, Map.of(), 0, null);

  String place() {
    return path + ", line " + line;
  }
}
