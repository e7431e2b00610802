package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.proof.Goal;
import java.util.HashMap;
import java.util.Map;

/** Multiplies out the products of a goal: a factor that equals a polynomial is replaced by it. */
final class Factors {
  private static final int MAX_REPLACEMENTS = 200;

  private Factors() {}

  static void expand(Goal goal, Calculus calculus, Terms terms) {
    for (int i = 0; i < MAX_REPLACEMENTS; i++) {
      PosInOccurrence factor = next(goal, terms);
      if (factor == null) {
        return;
      }
      calculus.rewrite(goal, "applyEq", factor);
    }
  }

  private static PosInOccurrence next(Goal goal, Terms terms) {
    Map<Integer, Boolean> defined = new HashMap<>();
    for (SequentFormula held : goal.sequent().antecedent()) {
      Term equation = held.formula();
      if (equation.op() == Equality.EQUALS && !Polynomial.isArithmetic(equation.sub(0))) {
        Term name = equation.sub(0);
        boolean usable =
            (Polynomial.isArithmetic(equation.sub(1))
                    || Terms.name(equation.sub(1)).startsWith("modulo")
                    || name.arity() > equation.sub(1).arity())
                && !Terms.contains(equation.sub(1), sub -> terms.same(sub, name));
        defined.merge(terms.id(name), usable, (one, other) -> false);
      }
    }
    for (boolean left : new boolean[] {true, false}) {
      for (SequentFormula held : left ? goal.sequent().antecedent() : goal.sequent().succedent()) {
        PosInOccurrence top = new PosInOccurrence(held, PosInTerm.getTopLevel(), left);
        PosInOccurrence factor = find(top, false, defined, terms);
        if (factor != null) {
          return factor;
        }
      }
    }
    return null;
  }

  private static PosInOccurrence find(
      PosInOccurrence at, boolean multiplied, Map<Integer, Boolean> defined, Terms terms) {
    Term term = at.subTerm();
    if (Terms.is(term, "Z") || Terms.hasSort(term, "Heap") || !term.boundVars().isEmpty()) {
      return null;
    }
    if (multiplied && defined.getOrDefault(terms.id(term), false)) {
      return at;
    }
    boolean product =
        Terms.is(term, "mul") && term.subs().stream().noneMatch(sub -> Terms.is(sub, "Z"));
    boolean within = product || (multiplied && Polynomial.isArithmetic(term));
    PosInOccurrence factor = null;
    for (int i = 0; factor == null && i < term.arity(); i++) {
      factor = find(at.down(i), within, defined, terms);
    }
    return factor;
  }
}
