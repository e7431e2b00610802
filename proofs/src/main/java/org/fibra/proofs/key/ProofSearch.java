package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.Modality;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Closes the goals of one proof, depth first, and stops at the first that it cannot close. */
final class ProofSearch {
  private static final int MAX_GROUND_STEPS = 60_000;
  private static final int MANY_FACTS = 9;
  private static final int MAX_UNAIDED_STEPS = 5_000;

  private final boolean forUser;
  private final Terms terms;
  private final Calculus calculus;
  private final Definitions definitions;
  private final Laws laws;

  /** For a user's contract, KeY's own strategy gets each goal that the advice does not close. */
  ProofSearch(Proof proof, boolean forUser) {
    this.forUser = forUser;
    terms = new Terms(proof.getServices());
    calculus = new Calculus(proof, terms);
    definitions = new Definitions(proof, terms);
    laws = new Laws(terms);
  }

  /** Executes the program in a goal, and closes what remains. */
  void close(Goal goal) {
    String label = String.valueOf(goal.node().getNodeInfo().getBranchLabel());
    if (label.startsWith("Null Reference") || label.startsWith("Index Out of Bounds")) {
      // The fault lies in a loop's test, and the body need not run.
      calculus.keep(goal, formula -> !Terms.hasProgram(formula));
    }
    for (SequentFormula held : goal.sequent().antecedent()) {
      // What is known of a new object depends on the heap being well formed.
      if (held.formula().op() == Junctor.IMP && Terms.is(held.formula().sub(0), "wellFormed")) {
        List<Goal> both = calculus.left(goal, "impLeft", held.formula(), null);
        closeLeaf(both.get(0));
        close(both.get(1));
        return;
      }
    }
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
    Node leaf = goal.node();
    try {
      closeByAdvice(goal);
    } catch (OpenGoal stalled) {
      if (!forUser || Thread.currentThread().isInterrupted()) {
        throw stalled;
      }
      if (!calculus.closeUnaided(calculus.reopen(leaf), MAX_UNAIDED_STEPS)) {
        throw new OpenGoal(stalled, leaf);
      }
    }
  }

  private void closeByAdvice(Goal goal) {
    if (goal.sequent().succedent().asList().stream().anyMatch(f -> isAboutHeap(f.formula()))) {
      calculus.keep(goal, formula -> isAboutHeap(formula) || isHeapFact(formula));
      decide(goal, Phase.Kind.GROUND);
      return;
    }
    Factors.expand(goal, calculus, terms);
    Adviser.Advice advice =
        Adviser.of(goal.sequent(), terms, definitions, laws)
            .adviseBriefly()
            .or(() -> Adviser.of(goal.sequent(), terms, definitions, laws).advise())
            .orElseThrow(() -> new OpenGoal("no proof was found", goal));
    boolean readsHeap =
        advice.formulas().stream().anyMatch(this::readsChangedHeap)
            || advice.facts().stream().anyMatch(fact -> readsChangedHeap(fact.formula()));
    Predicate<Term> needed = formula -> advice.formulas().contains(formula);
    calculus.keep(goal, readsHeap ? needed.or(Heaps::namesHeap) : needed);
    Goal informed = new FactProofs(goal, this, calculus, terms, definitions).add(advice.facts());
    Consumer<Goal> closer = readsHeap ? this::resolveReads : g -> decide(g, Phase.Kind.GROUND);
    if (advice.facts().size() > MANY_FACTS
        || advice.facts().stream().anyMatch(fact -> fact.kind() == Fact.Kind.FRAME)) {
      Adviser adviser = Adviser.of(informed.sequent(), terms, definitions, laws);
      Node whole = informed.node();
      try {
        closer.accept(new Premises(calculus, terms, closer).discharge(informed, adviser));
        return;
      } catch (OpenGoal stalled) {
        if (Thread.currentThread().isInterrupted()) {
          throw stalled;
        }
        // A premise may need a formula that the adviser takes for granted.
        informed = calculus.reopen(whole);
      }
    }
    closer.accept(informed);
  }

  /** Takes back the reads of changed heaps that matter, and decides the goal without the others. */
  private void resolveReads(Goal goal) {
    Goal informed = goal;
    for (SequentFormula held : goal.sequent().antecedent()) {
      informed = References.restate(informed, held.formula(), calculus, terms);
    }
    Optional<List<Term>> reads =
        Adviser.stepwise(informed.sequent(), terms, definitions, laws).reads();
    if (reads.isEmpty()) {
      throw new OpenGoal("the reads of the heap do not close the goal", informed);
    }
    for (Term read : reads.get()) {
      informed = Reads.takeBack(informed, read, calculus, terms);
    }
    decide(informed, Phase.Kind.STEPWISE);
  }

  private boolean readsChangedHeap(Term formula) {
    return Terms.contains(
        formula,
        term -> Terms.hasSort(term, "Heap") && term.op() != terms.build.getBaseHeap().op());
  }

  /** Tells whether a formula is one of KeY's own side conditions, which it proves best unaided. */
  static boolean isAboutHeap(Term formula) {
    return Terms.is(formula, "wellFormed")
        || Terms.is(formula, "arrayStoreValid")
        || (Terms.is(formula, "equals")
            && Terms.is(formula.sub(0), "select")
            && Terms.hasSort(formula.sub(0), "any"));
  }

  private boolean isHeapFact(Term formula) {
    return Heaps.namesHeap(formula)
        || !Terms.contains(
            formula,
            term ->
                term.op() instanceof Quantifier
                    || term.op() instanceof Modality
                    || definitions.defines(term)
                    || Set.of("lt", "leq", "gt", "geq").contains(Terms.name(term)));
  }

  /** Lets KeY close a goal by itself. */
  void decide(Goal goal, Phase.Kind kind) {
    decide(goal, kind, calculus.steps() + MAX_GROUND_STEPS);
  }

  private void decide(Goal goal, Phase.Kind kind, int limit) {
    List<Goal> next = calculus.advance(goal, kind);
    if (next == null || calculus.steps() > limit) {
      throw new OpenGoal(
          "KeY did not follow the advice", next == null || next.isEmpty() ? goal : next.get(0));
    }
    next.forEach(each -> decide(each, kind, limit));
  }

  void proveLaw(Goal goal, Term law) {
    calculus.keep(goal, formula -> terms.same(formula, law));
    if (Terms.contains(law, term -> Terms.is(term, "imp") && Terms.is(term.sub(1), "geq"))) {
      Term rest = terms.body(law, calculus.skolemise(goal, false, law));
      rest = terms.body(rest, calculus.skolemise(goal, false, rest));
      calculus.right(goal, "impRight", rest, null);
      calculus.left(goal, "andLeft", rest.sub(0), null);
      calculus.multiply(goal, rest.sub(0).sub(0), rest.sub(0).sub(1));
    }
    decide(goal, Phase.Kind.LAW);
  }
}
