package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import java.util.List;

/**
 * A valid formula that may help to close a goal, and the way in which KeY will prove it.
 *
 * @param kind the way
 * @param formula the formula
 * @param subject the quantifier, call or law that the formula is about
 * @param arguments the terms put into the subject
 */
record Fact(Kind kind, Term formula, Term subject, List<Term> arguments) {
  /** The kinds of fact. */
  enum Kind {
    /** A quantifier and one of its instances. */
    INSTANCE,
    /** A quantifier and its instance at a new constant, which is the one argument. */
    WITNESS,
    /** A call equals its definition. */
    DEFINITION,
    /** A sum is the shorter sum and its last term. */
    LAST_TERM,
    /** A sum over nothing is 0. */
    EMPTY_SUM,
    /** Two sums with the same terms are equal. */
    EQUAL_SUMS,
    /** Two sequences whose formulas agree are equal. */
    EQUAL_SEQUENCES,
    /** A call has the same value in an earlier heap. */
    FRAME,
    /** An entry of a sequence that is given by a formula. */
    ENTRY,
    /** An object that a heap refers to exists. */
    REFERENCE,
    /** An array's length is an int and not negative. */
    LENGTH,
    /** The length of a sequence that is given by a formula. */
    EXTENT,
    /** An instance of one of the {@link Laws}. */
    LAW
  }
}
