package org.fibra.internal.planning;

import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.NamedFunctions;

/**
 * The round by which some algorithm has a computable function's exact value, after a clean start.
 */
public enum RoundBound {
  SET("D"),
  STATIC("n + D"),
  DYNAMIC("(n + 1) D");

  private final String symbols;

  RoundBound(String symbols) {
    this.symbols = symbols;
  }

  /** Returns the bound for a named function that the tables give as computable. */
  public static RoundBound of(String function, boolean dynamic) {
    return NamedFunctions.parse(function).kind() == CensusFunction.Kind.SET
        ? SET
        : dynamic ? DYNAMIC : STATIC;
  }

  /** Returns the round, for so many agents and this dynamic diameter. */
  public long at(long agents, long diameter) {
    return switch (this) {
      case SET -> diameter;
      case STATIC -> agents + diameter;
      case DYNAMIC -> (agents + 1) * diameter;
    };
  }

  /** Says what the bound is, and what it is not. */
  public String explanation() {
    return "With n agents and diameter D, some algorithm is exact by round "
        + symbols
        + " (linear-rounds). Others may be slower.";
  }

  @Override
  public String toString() {
    return symbols;
  }
}
