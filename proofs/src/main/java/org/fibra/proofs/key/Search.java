package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Closes the goals of one proof, depth first, and stops at the first that it cannot close. */
final class Search {
  private static final int MAX_GROUND_STEPS = 60_000;
  static final boolean TRACE = Boolean.getBoolean("trace");

  private final Terms terms;
  private final Calculus calculus;
  private final Definitions definitions;
  private final Laws laws;
  private final Set<Integer> unframed = new HashSet<>();
  static long adviceNanos;
  static long groundNanos;
  static int groundSteps;
  static int leaves;

  Search(Proof proof) {
    terms = new Terms(proof.getServices());
    calculus = new Calculus(proof, terms);
    definitions = new Definitions(proof, terms);
    laws = new Laws(terms);
  }

  /** Executes the program in a goal, and closes what remains. */
  void close(Goal goal) {
    List<Goal> next = calculus.advance(goal, Phase.Kind.EXECUTE);
    if (next == null) {
      next = split(goal);
    }
    if (next == null) {
      closeLeaf(goal);
    } else {
      next.forEach(this::close);
    }
  }

  /** Takes apart a conjunction to be shown, or a formula that still holds a program. */
  private List<Goal> split(Goal goal) {
    for (SequentFormula held : goal.sequent().succedent()) {
      if (held.formula().op() == Junctor.AND) {
        return calculus.right(goal, "andRight", held.formula(), null);
      }
    }
    for (SequentFormula held : goal.sequent().antecedent()) {
      if (Terms.hasProgram(held.formula()) && held.formula().op() == Junctor.IMP) {
        return calculus.left(goal, "impLeft", held.formula(), null);
      }
    }
    for (SequentFormula held : goal.sequent()) {
      if (Terms.hasProgram(held.formula())) {
        throw new OpenGoal("KeY cannot execute the program any further", goal);
      }
    }
    return null;
  }

  private void closeLeaf(Goal goal) {
    leaves++;
    if (goal.sequent().succedent().asList().stream().anyMatch(f -> isAboutHeap(f.formula()))) {
      calculus.keep(goal, formula -> isAboutHeap(formula) || isHeapFact(formula));
      decide(goal, Phase.Kind.GROUND);
      return;
    }
    long t = System.nanoTime();
    Adviser.Advice advice =
        new Adviser(goal.sequent(), terms, definitions, laws, unframed)
            .advise()
            .orElseThrow(() -> new OpenGoal("no proof was found", goal));
    adviceNanos += System.nanoTime() - t;
    if (TRACE) {
      System.out.println("  leaf " + (System.nanoTime() - t) / 1000000 + "ms " + advice.formulas().size() + " " + advice.facts().stream().map(Fact::kind).toList());
    }
    boolean readsHeap =
        advice.formulas().stream().anyMatch(this::readsChangedHeap)
            || advice.facts().stream().anyMatch(fact -> readsChangedHeap(fact.formula()));
    Predicate<Term> needed = formula -> advice.formulas().contains(formula);
    calculus.keep(goal, readsHeap ? needed.or(Heaps::namesHeap) : needed);
    Goal informed = new FactProofs(goal, this, calculus, terms, definitions).add(advice.facts());
    decide(informed, Phase.Kind.GROUND);
  }

  private boolean readsChangedHeap(Term formula) {
    return Terms.contains(formula, term -> Terms.hasSort(term, "Heap") && term.op() != terms.build.getBaseHeap().op());
  }

  /** Tells whether a formula is one of KeY's own side conditions, which it proves best unaided. */
  private static boolean isAboutHeap(Term formula) {
    return Terms.is(formula, "wellFormed")
        || Terms.is(formula, "arrayStoreValid")
        || (Terms.is(formula, "equals") && Terms.is(formula.sub(0), "select") && Terms.hasSort(formula.sub(0), "any"));
  }

  private boolean isHeapFact(Term formula) {
    return Heaps.namesHeap(formula)
        || !Terms.contains(
            formula,
            term ->
                term.op() instanceof Quantifier
                    || definitions.defines(term)
                    || Set.of("lt", "leq", "gt", "geq").contains(Terms.name(term)));
  }

  /** Lets KeY close a goal by itself. */
  void decide(Goal goal, Phase.Kind kind) {
    long t = System.nanoTime();
    int s = calculus.steps();
    decide(goal, kind, calculus.steps() + MAX_GROUND_STEPS);
    groundNanos += System.nanoTime() - t;
    groundSteps += calculus.steps() - s;
    if (TRACE) {
      System.out.println("    " + kind + " " + (calculus.steps() - s) + " steps " + (System.nanoTime() - t) / 1000000 + "ms");
    }
  }

  private void decide(Goal goal, Phase.Kind kind, int limit) {
    List<Goal> next = calculus.advance(goal, kind);
    if (next == null || calculus.steps() > limit) {
      throw new OpenGoal("KeY did not follow the advice", next == null || next.isEmpty() ? goal : next.get(0));
    }
    next.forEach(each -> decide(each, kind, limit));
  }

  boolean isProved(Term law) {
    return false;
  }

  void proveLaw(Goal goal, Term law) {
    calculus.keep(goal, formula -> terms.same(formula, law));
    if (Terms.contains(law, term -> Terms.is(term, "imp") && Terms.is(term.sub(1), "geq"))) {
      Term rest = terms.body(law, calculus.skolemise(goal, false, law));
      rest = terms.body(rest, calculus.skolemise(goal, false, rest));
      calculus.right(goal, "impRight", rest, null);
      calculus.left(goal, "andLeft", rest.sub(0), null);
      calculus.keep(goal, formula -> true);
      calculus.multiply(goal, rest.sub(0).sub(0), rest.sub(0).sub(1));
    }
    decide(goal, Phase.Kind.LAW);
  }

  /** Proves that a call has the same value in two heaps, from its definition. */
  void proveFrame(Goal goal, Term equation) {
    calculus.keep(goal, formula -> terms.same(formula, equation) || isHeapFact(formula));
    int call = terms.id(equation.sub(0));
    unframed.add(call);
    closeLeaf(goal);
    unframed.remove(call);
  }
}
