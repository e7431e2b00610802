package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.proof.Goal;
import java.util.ArrayList;
import java.util.List;

/** Carries out a {@link Frame} in KeY, by rewriting one call until it is the other. */
final class FrameProof {
  private final Goal goal;
  private final Calculus calculus;
  private final Terms terms;
  private final Definitions definitions;
  private Term equation;

  FrameProof(Goal goal, Calculus calculus, Terms terms, Definitions definitions) {
    this.goal = goal;
    this.calculus = calculus;
    this.terms = terms;
    this.definitions = definitions;
  }

  /** Closes the goal, which has the frame's formula to show. */
  void close(Term formula) {
    calculus.keep(goal, held -> Heaps.namesHeap(held) || terms.same(held, formula));
    Heaps heaps = new Heaps(terms, goal.sequent());
    for (equation = formula; equation.op() == Junctor.IMP; equation = equation.sub(1)) {
      calculus.right(goal, "impRight", equation, null);
      if (equation.sub(0).op() == Junctor.NOT) {
        calculus.left(goal, "notLeft", equation.sub(0), null);
      }
    }
    Term earlier = equation.sub(1).sub(0);
    for (Frame.Step step : new Frame(equation.sub(0), earlier, terms, heaps, definitions).steps()) {
      List<Integer> path = onSide(0, step.path());
      switch (step.action()) {
        case UNFOLD -> {
          String rule = definitions.rule(at(path));
          rewrite(rule, path);
          rewrite(rule, onSide(1, step.path()));
        }
        case FIELD -> rewrite("applyEq", path);
        case CELL -> moveBack(path, earlier);
      }
    }
    calculus.right(goal, "eqClose", equation, null);
    calculus.right(goal, "closeTrue", terms.build.tt(), null);
  }

  private static List<Integer> onSide(int side, List<Integer> path) {
    List<Integer> whole = new ArrayList<>(path);
    whole.add(0, side);
    return whole;
  }

  private void moveBack(List<Integer> read, Term earlier) {
    for (Term heap = at(read).sub(0); !terms.same(heap, earlier); heap = at(read).sub(0)) {
      if (heap.arity() == 0) {
        rewrite("applyEqReverse", Frame.down(read, 0));
      } else if (Terms.is(heap, "store") && !Terms.is(heap.sub(2), "arr")) {
        rewrite("dismissNonSelectedField", read);
      } else {
        rewrite("selectOf" + capitalised(heap), read);
        refute(Frame.down(read, 0));
        rewrite("ifthenelse_false", read);
      }
    }
  }

  /** Rewrites to false a formula which says that a change may write the cell. */
  private void refute(List<Integer> path) {
    for (Term formula = at(path); formula.op() != Junctor.FALSE; formula = at(path)) {
      if (calculus.holds(goal, false, formula)) {
        rewrite("replace_known_right", path);
      } else if (Terms.is(formula, "elementOf")) {
        rewrite("elementOf" + capitalised(formula.sub(2)), path);
      } else {
        refute(Frame.down(path, 0));
        rewrite(formula.op() == Junctor.AND ? "concrete_and_2" : "concrete_or_2", path);
      }
    }
  }

  private static String capitalised(Term term) {
    String name = Terms.name(term);
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  private Term at(List<Integer> path) {
    Term term = equation;
    for (int step : path) {
      term = term.sub(step);
    }
    return term;
  }

  private void rewrite(String rule, List<Integer> path) {
    PosInOccurrence at = calculus.find(goal, false, equation);
    for (int step : path) {
      at = at.down(step);
    }
    equation = calculus.rewrite(goal, rule, at);
  }
}
