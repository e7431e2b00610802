package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.proof.Goal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The reads of changed heaps in a goal. Left to itself, KeY takes each back through every change,
 * with a case split at each. Here one step back is an equation, which a goal gets only if needed.
 */
final class Reads {
  private final Terms terms;
  private final Heaps heaps;
  private final Set<Integer> seen = new HashSet<>();
  private final List<Term> found = new ArrayList<>();

  Reads(Terms terms, Heaps heaps) {
    this.terms = terms;
    this.heaps = heaps;
  }

  List<Term> all() {
    return found;
  }

  /** Notes the reads in a term, and those that taking them back leads to. */
  void note(Term term) {
    if (!term.boundVars().isEmpty() || Terms.hasSort(term, "Heap") || !seen.add(terms.id(term))) {
      return;
    }
    term.subs().forEach(this::note);
    if (!Terms.is(term, "select")) {
      return;
    }
    Term change = heaps.resolve(term.sub(0));
    if (change.arity() > 0) {
      found.add(term);
      note(terms.withSub(term, 0, change.sub(0)));
      change.subs().forEach(this::note);
      if (Terms.is(change, "anon")) {
        note(terms.build.created(change.sub(0), term.sub(1)));
        noteFresh(change.sub(1), term.sub(1));
      }
    }
  }

  private void noteFresh(Term set, Term object) {
    if (Terms.is(set, "freshLocs")) {
      note(terms.build.created(set.sub(0), object));
    } else if (Terms.is(set, "union")) {
      set.subs().forEach(part -> noteFresh(part, object));
    }
  }

  /** Returns the goal with an equation that takes the read back past one change. */
  static Goal takeBack(Goal goal, Term read, Calculus calculus, Terms terms) {
    Term equation = terms.apply(Equality.EQUALS, read, read);
    Calculus.Cut cut = calculus.cut(goal, equation);
    calculus.right(cut.show(), "eqClose", equation, null);
    calculus.right(cut.show(), "closeTrue", terms.apply(Junctor.TRUE), null);
    Goal use = cut.use();
    while (equation.sub(0).sub(0).arity() == 0) {
      equation =
          calculus.rewrite(
              use, "applyEqReverse", calculus.find(use, true, equation).down(0).down(0));
    }
    String change = Terms.name(equation.sub(0).sub(0));
    boolean created = change.equals("anon") && Terms.name(read.sub(2)).endsWith("<created>");
    String rule =
        (created ? "selectCreatedOf" : "selectOf")
            + Character.toUpperCase(change.charAt(0))
            + change.substring(1);
    calculus.rewrite(use, rule, calculus.find(use, true, equation).down(0));
    return use;
  }
}
