package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.PIOPathIterator;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.SubstOp;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.Rule;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.RuleSet;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.TacletApp;
import de.uka.ilkd.key.strategy.JavaCardDLStrategyFactory;
import de.uka.ilkd.key.strategy.NumberRuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCost;
import de.uka.ilkd.key.strategy.RuleAppCostCollector;
import de.uka.ilkd.key.strategy.Strategy;
import de.uka.ilkd.key.strategy.StrategyProperties;
import de.uka.ilkd.key.strategy.TopRuleAppCost;
import de.uka.ilkd.key.strategy.feature.MutableState;
import java.util.IdentityHashMap;
import java.util.Set;
import org.key_project.logic.Name;

/** KeY's own strategy, confined to the rules of one stage of the search. */
final class Phase implements Strategy {
  /** The stages. */
  enum Kind {
    /** Runs the program and applies its updates, with no arithmetic and no case splits. */
    EXECUTE,
    /** Does what {@link #GROUND} does, but leaves each read of the heap as it is. */
    STEPWISE,
    /** Decides a goal from its ground part. Whatever binds a variable is left as it is. */
    GROUND,
    /** Proves one closed law of arithmetic. */
    LAW
  }

  private static final Set<String> UNDER_BINDERS =
      Set.of(
          "concrete",
          "update_elim",
          "update_apply",
          "update_apply_on_update",
          "update_join",
          "try_apply_subst");
  private static final Set<String> ON_BINDERS =
      Set.of(
          "closure", "replace_known_left", "replace_known_right", "cut_direct", "apply_equations");
  private static final Set<String> WHILE_EXECUTING =
      Set.of(
          "closure",
          "alpha",
          "delta",
          "simplify",
          "simplify_boolean",
          "simplify_literals",
          "simplify_instanceof_static",
          "evaluate_instanceof",
          "cast_deletion",
          "javaIntegerSemantics");
  private static final Set<String> NEVER =
      Set.of(
          "classAxiom", "partialInvAxiom", "limitObserver", "query_axiom", "gamma", "cnf_setComm");

  /** What this phase makes of a rule, before it looks at the place. */
  private record Use(
      boolean never,
      boolean lawOnly,
      boolean reads,
      boolean eager,
      boolean underBinders,
      boolean onBinders,
      boolean executing) {}

  private final Kind kind;
  private final Strategy base;
  private final IdentityHashMap<Rule, Use> uses = new IdentityHashMap<>();

  Phase(Kind kind, Proof proof) {
    this.kind = kind;
    base = new JavaCardDLStrategyFactory().create(proof, properties(kind));
  }

  static StrategyProperties properties(Kind kind) {
    StrategyProperties p = new StrategyProperties();
    p.setProperty(StrategyProperties.METHOD_OPTIONS_KEY, StrategyProperties.METHOD_CONTRACT);
    p.setProperty(StrategyProperties.LOOP_OPTIONS_KEY, StrategyProperties.LOOP_INVARIANT);
    p.setProperty(StrategyProperties.DEP_OPTIONS_KEY, StrategyProperties.DEP_OFF);
    p.setProperty(StrategyProperties.QUERY_OPTIONS_KEY, StrategyProperties.QUERY_OFF);
    p.setProperty(StrategyProperties.QUERYAXIOM_OPTIONS_KEY, StrategyProperties.QUERYAXIOM_OFF);
    p.setProperty(StrategyProperties.OSS_OPTIONS_KEY, StrategyProperties.OSS_ON);
    p.setProperty(StrategyProperties.QUANTIFIERS_OPTIONS_KEY, StrategyProperties.QUANTIFIERS_NONE);
    p.setProperty(
        StrategyProperties.SPLITTING_OPTIONS_KEY,
        kind == Kind.EXECUTE
            ? StrategyProperties.SPLITTING_OFF
            : StrategyProperties.SPLITTING_NORMAL);
    p.setProperty(
        StrategyProperties.NON_LIN_ARITH_OPTIONS_KEY,
        kind == Kind.LAW
            ? StrategyProperties.NON_LIN_ARITH_DEF_OPS
            : StrategyProperties.NON_LIN_ARITH_NONE);
    return p;
  }

  private static Use use(Rule rule) {
    if (!(rule instanceof Taclet taclet)) {
      return new Use(false, false, false, false, true, true, true);
    }
    String name = rule.name().toString();
    boolean wraps = name.startsWith("expand_modulo");
    boolean eager =
        name.startsWith("Class_invariant_axiom")
            || name.startsWith("Free_class_invariant_axiom")
            || in(taclet, Set.of("defOps_expandRanges"))
            || (in(taclet, Set.of("defOps_expandJNumericOp")) && !wraps);
    return new Use(
        in(taclet, NEVER) && !eager,
        name.contains("SeqDef")
            || in(taclet, Set.of("polySimp_critPair"))
            || name.startsWith("equalityToSeqGet"),
        name.matches("(?!narrow).*[sS]elect.*|referencedObjectIsCreated.*"),
        eager,
        in(taclet, UNDER_BINDERS),
        in(taclet, ON_BINDERS),
        in(taclet, WHILE_EXECUTING));
  }

  private static boolean in(Taclet taclet, Set<String> sets) {
    for (RuleSet set : taclet.getRuleSets()) {
      if (sets.contains(set.name().toString())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public RuleAppCost computeCost(RuleApp app, PosInOccurrence at, Goal goal, MutableState state) {
    Use use = uses.computeIfAbsent(app.rule(), Phase::use);
    if (use.never() || at == null || (kind == Kind.STEPWISE && use.reads())) {
      return TopRuleAppCost.INSTANCE;
    }
    if (kind != Kind.EXECUTE && readsOtherSort(app, at) && !isUnderBinder(at)) {
      // A replay refuses KeY's shortcut for this read, so the axiom must come first.
      return NumberRuleAppCost.create(-8000);
    }
    if (kind == Kind.LAW || use.underBinders()) {
      return base.computeCost(app, at, goal, state);
    }
    if (use.lawOnly() || isUnderBinder(at)) {
      return TopRuleAppCost.INSTANCE;
    }
    if (use.eager()) {
      return NumberRuleAppCost.create(-5000);
    }
    Term focus = at.subTerm();
    boolean allowed =
        kind == Kind.EXECUTE
            ? use.executing() || Terms.hasProgram(focus)
            : use.onBinders() || focus.boundVars().isEmpty();
    return allowed ? base.computeCost(app, at, goal, state) : TopRuleAppCost.INSTANCE;
  }

  /** Tells whether a rule reads a value of one sort from a heap that was filled with another. */
  static boolean readsOtherSort(RuleApp app, PosInOccurrence at) {
    return app.rule().name().toString().equals("selectOfMemset")
        && !at.subTerm().sub(0).sub(2).sort().extendsTrans(at.subTerm().sort());
  }

  private static boolean isUnderBinder(PosInOccurrence at) {
    PIOPathIterator path = at.iterator();
    while (path.next() != -1) {
      Term above = path.getSubTerm();
      if (!above.boundVars().isEmpty() && !(above.op() instanceof SubstOp)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isApprovedApp(RuleApp app, PosInOccurrence at, Goal goal) {
    if (kind == Kind.STEPWISE && app.rule().name().toString().equals("applyEq")) {
      // KeY's strategy holds back an equation about a changed heap, to resolve the read first.
      return !(computeCost(app, at, goal, new MutableState()) instanceof TopRuleAppCost);
    }
    return (kind == Kind.LAW || !dividesProduct(app, at)) && base.isApprovedApp(app, at, goal);
  }

  /**
   * Tells whether a rule rewrites part of a product by an equation for a smaller product. That can
   * lose an argument which is linear in the products, as every advice is.
   */
  private static boolean dividesProduct(RuleApp app, PosInOccurrence at) {
    if (!(app instanceof TacletApp taclet)
        || !app.rule().name().toString().startsWith("apply_eq_")
        || taclet.ifFormulaInstantiations() == null) {
      return false;
    }
    Term equation = taclet.ifFormulaInstantiations().head().getConstrainedFormula().formula();
    Term focus = at.subTerm();
    int divisor = degree(equation.sub(0));
    return divisor > 1 && degree(Terms.hasSort(focus, "int") ? focus : focus.sub(0)) > divisor;
  }

  private static int degree(Term product) {
    if (Terms.is(product, "mul")) {
      return degree(product.sub(0)) + degree(product.sub(1));
    }
    return Terms.is(product, "Z") ? 0 : 1;
  }

  @Override
  public void instantiateApp(
      RuleApp app, PosInOccurrence at, Goal goal, RuleAppCostCollector collector) {
    if (!uses.computeIfAbsent(app.rule(), Phase::use).never()) {
      base.instantiateApp(app, at, goal, collector);
    }
  }

  @Override
  public boolean isStopAtFirstNonCloseableGoal() {
    return true;
  }

  @Override
  public Name name() {
    return new Name("Fibra " + kind);
  }
}
