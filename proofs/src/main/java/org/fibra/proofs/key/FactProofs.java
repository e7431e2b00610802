package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.LogicVariable;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.Quantifier;
import de.uka.ilkd.key.proof.Goal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.key_project.logic.Name;

/**
 * Brings facts into one goal of the KeY proof, each by a cut whose other premiss is then closed.
 */
final class FactProofs {
  private final ProofSearch search;
  private final Calculus calculus;
  private final Terms terms;
  private final Definitions definitions;
  private final Map<Operator, Term> witnesses = new HashMap<>();
  private final Map<Integer, Term> laws = new HashMap<>();
  private Goal goal;

  FactProofs(
      Goal goal, ProofSearch search, Calculus calculus, Terms terms, Definitions definitions) {
    this.goal = goal;
    this.search = search;
    this.calculus = calculus;
    this.terms = terms;
    this.definitions = definitions;
  }

  /** Returns the goal with the facts in its antecedent. */
  Goal add(List<Fact> facts) {
    for (Fact fact : facts) {
      Term formula = terms.replace(fact.formula(), witnesses);
      Term subject = terms.replace(fact.subject(), witnesses);
      List<Term> arguments =
          fact.arguments().stream().map(a -> terms.replace(a, witnesses)).toList();
      switch (fact.kind()) {
        case WITNESS -> addWitness(formula, subject, arguments.get(0));
        case LAW -> addLaw(subject, arguments);
        case FRAME -> new FrameProof(cut(formula), calculus, terms, definitions).close(formula);
        default -> prove(cut(formula), fact.kind(), formula, subject, arguments);
      }
    }
    return goal;
  }

  private Goal cut(Term formula) {
    Calculus.Cut cut = calculus.cut(goal, formula);
    goal = cut.use();
    return cut.show();
  }

  private void prove(Goal side, Fact.Kind kind, Term formula, Term subject, List<Term> arguments) {
    Term claim = formula;
    if (formula.op() == Junctor.IMP) {
      calculus.right(side, "impRight", formula, null);
      claim = formula.sub(1);
    }
    switch (kind) {
      case INSTANCE -> close(side, instantiate(side, subject, arguments));
      case DEFINITION -> closeEquation(side, unfold(side, claim, 0));
      case LAST_TERM -> {
        Term longer = rewrite(side, "bsum_induction_upper", unfold(side, claim, 0), 0);
        closeEquation(side, unfold(side, longer, 1, 0));
      }
      case EMPTY_SUM -> {
        PosInOccurrence sum = calculus.find(side, false, unfold(side, claim, 0)).down(0);
        List<Goal> cases = calculus.apply(side, "bsum_empty", sum, null);
        close(cases.get(0), formula.sub(0));
        closeEquation(cases.get(1), terms.withSub(claim, 0, terms.build.zero()));
      }
      case EQUAL_SUMS -> {
        calculus.right(side, "equal_bsum1", unfold(side, unfold(side, claim, 0), 1), null);
        close(side, formula.sub(0));
      }
      case EQUAL_SEQUENCES -> proveEqualSequences(side, formula);
      case REFERENCE -> {
        PosInOccurrence read = calculus.find(side, false, claim).down(0).down(0);
        calculus.apply(side, "onlyCreatedObjectsAreReferenced", read, null);
        close(side, claim);
      }
      case LENGTH -> {
        Term nonNegative = claim.sub(0);
        List<Goal> bounds = calculus.right(side, "andRight", claim, null);
        PosInOccurrence below = calculus.find(bounds.get(0), false, nonNegative).down(0);
        calculus.apply(bounds.get(0), "arrayLengthNotNegative", below, null);
        close(bounds.get(0), nonNegative);
        proveLengthFits(bounds.get(1), claim.sub(1), subject);
      }
      case ENTRY -> proveByRule(side, "getOfSeqDef", formula);
      case EXTENT -> proveByRule(side, "lenOfSeqDef", formula);
      default -> throw new IllegalArgumentException(kind.toString());
    }
  }

  private void proveLengthFits(Goal side, Term bound, Term length) {
    calculus.apply(side, "arrayLengthIsAnInt", calculus.find(side, false, bound).down(0), null);
    Term fits = terms.build.inInt(length);
    Term range = rewrite(side, true, "expandInRangeInt", rewrite(side, true, "expandInInt", fits));
    calculus.left(side, "andLeft", rewrite(side, true, "replace_int_MAX", range, 0, 1), null);
    close(side, bound);
  }

  private void proveEqualSequences(Goal side, Term formula) {
    Term equation = unfold(side, unfold(side, formula.sub(1), 0), 1);
    calculus.keep(side, held -> terms.same(held, equation) || terms.same(held, formula.sub(0)));
    Term both = rewrite(side, "equalityToSeqGetAndSeqLen", equation);
    List<Goal> parts = calculus.right(side, "andRight", both, null);
    search.decide(parts.get(0), Phase.Kind.LAW);
    Term index = calculus.skolemise(parts.get(1), false, both.sub(1));
    instantiate(parts.get(1), formula.sub(0), List.of(index));
    search.decide(parts.get(1), Phase.Kind.LAW);
  }

  private void proveByRule(Goal side, String rule, Term formula) {
    Term entry = rewrite(side, rule, formula.sub(1), 0);
    calculus.keep(side, held -> terms.same(held, entry) || terms.same(held, formula.sub(0)));
    search.decide(side, Phase.Kind.GROUND);
  }

  /** Instantiates a quantifier that the goal holds on its universal side. */
  private Term instantiate(Goal in, Term quantifier, List<Term> arguments) {
    Term formula = quantifier;
    boolean all = quantifier.op() == Quantifier.ALL;
    for (Term argument : arguments) {
      calculus.apply(in, all ? "allLeft" : "exRight", calculus.find(in, all, formula), argument);
      formula = terms.body(formula, argument);
    }
    return formula;
  }

  /** Proves that something is a witness if anything is, and names it. */
  private void addWitness(Term formula, Term quantifier, Term placeholder) {
    LogicVariable variable = new LogicVariable(new Name("witness"), placeholder.sort());
    Term some =
        terms.build.ex(
            variable, terms.replace(formula, Map.of(placeholder.op(), terms.build.var(variable))));
    Goal side = cut(some);
    Term any = Terms.hasSort(placeholder, "Seq") ? terms.build.seqEmpty() : terms.build.zero();
    calculus.right(side, "impRight", instantiate(side, some, List.of(any)), null);
    Term constant = calculus.skolemise(side, quantifier.op() == Quantifier.EX, quantifier);
    calculus.right(side, "impRight", instantiate(side, some, List.of(constant)), null);
    close(side, terms.body(quantifier, constant));
    witnesses.put(placeholder.op(), calculus.skolemise(goal, true, some));
  }

  private void addLaw(Term law, List<Term> arguments) {
    if (laws.put(terms.id(law), law) == null) {
      search.proveLaw(cut(law), law);
    }
    instantiate(goal, law, arguments);
  }

  private Term unfold(Goal side, Term formula, int... path) {
    Term call = formula;
    for (int step : path) {
      call = call.sub(step);
    }
    return rewrite(side, definitions.rule(call), formula, path);
  }

  private Term rewrite(Goal side, String rule, Term formula, int... path) {
    return rewrite(side, false, rule, formula, path);
  }

  /** Rewrites within a formula, and returns what it became. */
  private Term rewrite(Goal side, boolean left, String rule, Term formula, int... path) {
    PosInOccurrence at = calculus.find(side, left, formula);
    for (int step : path) {
      at = at.down(step);
    }
    return calculus.rewrite(side, rule, at);
  }

  private void closeEquation(Goal side, Term equation) {
    calculus.right(side, "eqClose", equation, null);
    calculus.right(side, "closeTrue", terms.build.tt(), null);
  }

  private void close(Goal side, Term formula) {
    calculus.right(side, "close", formula, null);
  }
}
