package org.fibra.proofs.evaluation;

import java.util.Locale;

/** A case's word on where to evaluate the unbounded quantifiers whose variable has some name. */
public enum Hint {
  /** How many integers to try, in place of the horizon. It does not let them stand for all. */
  REACH,
  /** The sequences to try, in place of the short ones. */
  SAMPLE;

  /** Returns the word that starts this hint in a file of cases. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the name of this hint among a case's formulas. No expression can spell it. */
  public String of(String variable) {
    return keyword() + " " + variable;
  }
}
