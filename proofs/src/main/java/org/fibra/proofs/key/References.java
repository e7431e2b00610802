package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.proof.Goal;
import java.util.List;

/**
 * Turns "o is null or exists" into the denial of "o is new", the form in which KeY asks for it when
 * it reads a changed heap. Otherwise KeY splits on each object, and the cases multiply.
 */
final class References {
  private References() {}

  /** Returns the goal with the formula restated, if it is of that form. */
  static Goal restate(Goal goal, Term formula, Calculus calculus, Terms terms) {
    if (formula.op() == Junctor.IMP
        && isReference(formula.sub(1))
        && calculus.holds(goal, true, formula.sub(0))) {
      List<Goal> both = calculus.left(goal, "impLeft", formula, null);
      calculus.right(both.get(0), "close", formula.sub(0), null);
      return restate(both.get(1), formula.sub(1), calculus, terms);
    }
    if (!isReference(formula)) {
      return goal;
    }
    Term isNew =
        terms.apply(
            Junctor.AND,
            terms.apply(Junctor.NOT, formula.sub(0)),
            terms.apply(Junctor.NOT, formula.sub(1)));
    Calculus.Cut cut = calculus.cut(goal, isNew);
    calculus.left(cut.use(), "andLeft", isNew, null);
    isNew.subs().forEach(denial -> calculus.left(cut.use(), "notLeft", denial, null));
    List<Goal> cases = calculus.left(cut.use(), "orLeft", formula, null);
    for (int i = 0; i < cases.size(); i++) {
      calculus.right(cases.get(i), "close", formula.sub(i), null);
    }
    calculus.left(cut.show(), "hide_left", formula, null);
    return cut.show();
  }

  private static boolean isReference(Term formula) {
    return formula.op() == Junctor.OR
        && Terms.is(formula.sub(0), "equals")
        && Terms.hasSort(formula.sub(0).sub(1), "Null")
        && Terms.is(formula.sub(1), "equals")
        && Terms.is(formula.sub(1).sub(0), "select")
        && Terms.name(formula.sub(1).sub(0).sub(2)).endsWith("<created>");
  }
}
