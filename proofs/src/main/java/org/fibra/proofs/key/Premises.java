package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.proof.Goal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Proves the premises of a goal's implications one by one, each from the few formulas that it
 * needs. Left to itself, KeY splits on all of them at once, in time exponential in their number.
 */
record Premises(Calculus calculus, Terms terms, Consumer<Goal> closer) {
  private static final int MOST_NEEDED = 9;

  /** Returns the goal with those premises as formulas, and without what only they needed. */
  Goal discharge(Goal start, Adviser adviser) {
    Goal goal = start;
    List<Term> implications = new ArrayList<>();
    for (SequentFormula held : start.sequent().antecedent()) {
      // The latest formula comes first.
      implications.add(0, held.formula());
    }
    for (Term implication : implications) {
      for (Term rest = implication; rest.op() == Junctor.IMP; rest = rest.sub(1)) {
        Term premise = rest.sub(0);
        if (calculus.holds(goal, true, premise)) {
          continue;
        }
        Optional<List<Term>> needed = adviser.support(premise, implication, MOST_NEEDED);
        if (needed.isPresent()) {
          Calculus.Cut cut = calculus.cut(goal, premise);
          keep(cut.show(), needed.get(), premise);
          closer.accept(cut.show());
          goal = cut.use();
          adviser.assume(premise);
        }
      }
    }
    Goal last = goal;
    adviser.essentials().ifPresent(needed -> keep(last, needed, null));
    return last;
  }

  private void keep(Goal goal, List<Term> needed, Term shown) {
    calculus.keep(
        goal,
        formula ->
            Heaps.namesHeap(formula)
                || (shown != null && terms.same(formula, shown))
                || needed.stream().anyMatch(each -> terms.same(each, formula)));
  }
}
