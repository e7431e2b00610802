package org.fibra.proofs.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.SchemaVariable;
import de.uka.ilkd.key.logic.op.VariableSV;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.OneStepSimplifier;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.strategy.Strategy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.key_project.logic.Name;
import org.key_project.util.collection.ImmutableList;

/** Applies KeY's rules to one proof. Nothing else in this package changes a proof. */
final class Calculus {
  private static final int MAX_STEPS = 400_000;

  private final Proof proof;
  private final Terms terms;
  private final Map<Phase.Kind, Phase> phases = new EnumMap<>(Phase.Kind.class);
  private final Map<String, Taclet> taclets = new HashMap<>();
  private int steps;

  Calculus(Proof proof, Terms terms) {
    this.proof = proof;
    this.terms = terms;
    for (NoPosTacletApp app : proof.openGoals().head().indexOfTaclets().allNoPosTacletApps()) {
      taclets.put(app.taclet().name().toString(), app.taclet());
    }
    for (Phase.Kind kind : Phase.Kind.values()) {
      phases.put(kind, new Phase(kind, proof));
    }
    proof
        .getSettings()
        .getStrategySettings()
        .setActiveStrategyProperties(Phase.properties(Phase.Kind.EXECUTE));
    proof.setActiveStrategy(phases.get(Phase.Kind.EXECUTE));
    OneStepSimplifier.refreshOSS(proof);
  }

  int steps() {
    return steps;
  }

  /** Lets KeY choose rules until the goal closes, splits or is stuck. Null means stuck. */
  List<Goal> advance(Goal goal, Phase.Kind kind) {
    return advance(goal, phases.get(kind), MAX_STEPS);
  }

  /** Lets KeY's whole strategy try a goal, for so many steps. Tells whether that closed it. */
  boolean closeUnaided(Goal goal, int budget) {
    Strategy stock = new StockStrategy(proof);
    int limit = steps + budget;
    Deque<Goal> open = new ArrayDeque<>(List.of(goal));
    while (!open.isEmpty()) {
      List<Goal> next = advance(open.pop(), stock, limit);
      if (next == null) {
        return false;
      }
      next.forEach(open::push);
    }
    return true;
  }

  /** Takes back every step below a node, and returns the goal that is then open there. */
  Goal reopen(Node node) {
    if (!node.leaf()) {
      proof.pruneProof(node);
    }
    return proof.getOpenGoal(node);
  }

  private List<Goal> advance(Goal goal, Strategy strategy, int limit) {
    if (goal.getGoalStrategy() != strategy) {
      goal.setGoalStrategy(strategy);
    }
    goal.ruleAppIndex().autoModeStarted();
    while (true) {
      RuleApp app = goal.getRuleAppManager().next();
      if (app != null && !app.complete()) {
        app = goal.getRuleAppManager().next();
      }
      if (app == null || steps > limit) {
        return null;
      }
      List<Goal> next = apply(goal, app);
      if (next.size() != 1) {
        return next;
      }
    }
  }

  /** Returns the open goals that result, in the order of the rule's premisses. */
  private List<Goal> apply(Goal goal, RuleApp app) {
    if (Thread.currentThread().isInterrupted()) {
      throw new OpenGoal("the search was stopped", goal);
    }
    if (++steps > MAX_STEPS) {
      throw new OpenGoal("the limit of " + MAX_STEPS + " steps was reached", goal);
    }
    ImmutableList<Goal> result = goal.apply(app);
    if (result == null) {
      throw new OpenGoal("the rule " + app.rule().name() + " failed", goal);
    }
    List<Goal> open = new ArrayList<>();
    result.reverse().stream().filter(next -> !next.node().isClosed()).forEach(open::add);
    return open;
  }

  /** Applies a rule at a place, giving its open schema variable the term if there is one. */
  List<Goal> apply(Goal goal, String rule, PosInOccurrence at, Term term) {
    Services services = proof.getServices().getOverlay(goal.getLocalNamespaces());
    NoPosTacletApp unplaced = NoPosTacletApp.createNoPosTacletApp(taclets.get(rule));
    TacletApp app = unplaced;
    if (at != null) {
      NoPosTacletApp matched = unplaced.matchFind(at, services);
      app = matched == null ? null : matched.setPosInOccurrence(at, services);
    }
    if (app != null && term != null) {
      for (SchemaVariable variable : app.uninstantiatedVars()) {
        if (!(variable instanceof VariableSV)) {
          app = app.addCheckedInstantiation(variable, term, services, true);
        }
      }
    }
    if (app != null && !app.ifInstsComplete()) {
      app = app.findIfFormulaInstantiations(goal.sequent(), services).head();
    }
    if (app != null && !app.complete()) {
      app = app.tryToInstantiate(services);
    }
    if (app == null || !app.complete()) {
      throw new OpenGoal("the rule " + rule + " does not apply", goal);
    }
    return apply(goal, app);
  }

  /** Applies a rule to a formula of the antecedent. */
  List<Goal> left(Goal goal, String rule, Term formula, Term term) {
    return apply(goal, rule, find(goal, true, formula), term);
  }

  /** Applies a rule to a formula of the succedent. */
  List<Goal> right(Goal goal, String rule, Term formula, Term term) {
    return apply(goal, rule, find(goal, false, formula), term);
  }

  /** Applies a rule that rewrites, and returns what the whole formula became. */
  Term rewrite(Goal goal, String rule, PosInOccurrence at) {
    apply(goal, rule, at, null);
    var change = goal.node().getNodeInfo().getSequentChangeInfo();
    return change.modifiedFormulas(at.isInAntec()).isEmpty()
        ? change.rejectedFormulas(at.isInAntec()).head().formula()
        : change.modifiedFormulas(at.isInAntec()).head().newFormula().formula();
  }

  boolean holds(Goal goal, boolean left, Term formula) {
    return (left ? goal.sequent().antecedent() : goal.sequent().succedent())
        .asList().stream().anyMatch(held -> terms.same(held.formula(), formula));
  }

  PosInOccurrence find(Goal goal, boolean left, Term formula) {
    for (SequentFormula held : left ? goal.sequent().antecedent() : goal.sequent().succedent()) {
      if (terms.same(held.formula(), formula)) {
        return new PosInOccurrence(held, PosInTerm.getTopLevel(), left);
      }
    }
    throw new OpenGoal("the search lost the formula " + formula, goal);
  }

  /** Multiplies two inequations of the antecedent. */
  void multiply(Goal goal, Term one, Term other) {
    Services services = proof.getServices();
    PosInOccurrence at = find(goal, true, one);
    for (TacletApp app :
        NoPosTacletApp.createNoPosTacletApp(taclets.get("multiply_2_inEq3"))
            .matchFind(at, services)
            .setPosInOccurrence(at, services)
            .findIfFormulaInstantiations(goal.sequent(), services)) {
      if (terms.same(
          app.ifFormulaInstantiations().head().getConstrainedFormula().formula(), other)) {
        apply(goal, app);
      }
    }
  }

  /** Returns the Skolem constant that a rule on the formula brings in. */
  Term skolemise(Goal goal, boolean left, Term formula) {
    apply(goal, left ? "exLeft" : "allRight", find(goal, left, formula), null);
    TacletApp app = (TacletApp) goal.node().parent().getAppliedRuleApp();
    return (Term) app.instantiations().lookupValue(new Name("sk"));
  }

  /** Returns the goal that has the formula to prove; the given goal is no longer valid. */
  Cut cut(Goal goal, Term formula) {
    List<Goal> both = apply(goal, "cut", null, formula);
    return new Cut(both.get(0), both.get(1));
  }

  /** The two premisses of a cut: one may use the formula, the other must show it. */
  record Cut(Goal use, Goal show) {}

  /** Drops the formulas that fail the test. */
  void keep(Goal goal, Predicate<Term> test) {
    // KeY would keep its index of rules up to date through the steps that follow, and not use it.
    goal.ruleAppIndex().clearIndexes();
    goal.getRuleAppManager().clearCache();
    for (boolean left : new boolean[] {true, false}) {
      for (SequentFormula held : left ? goal.sequent().antecedent() : goal.sequent().succedent()) {
        if (!test.test(held.formula())) {
          PosInOccurrence at = new PosInOccurrence(held, PosInTerm.getTopLevel(), left);
          apply(goal, left ? "hide_left" : "hide_right", at, null);
        }
      }
    }
  }
}
