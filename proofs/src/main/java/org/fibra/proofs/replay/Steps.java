package org.fibra.proofs.replay;

import de.uka.ilkd.key.logic.PIOPathIterator;
import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.IObserverFunction;
import de.uka.ilkd.key.logic.op.Modality;
import de.uka.ilkd.key.logic.op.SchemaVariable;
import de.uka.ilkd.key.logic.op.TermTransformer;
import de.uka.ilkd.key.logic.op.UpdateApplication;
import de.uka.ilkd.key.logic.sort.GenericSort;
import de.uka.ilkd.key.proof.Node;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.proof.io.IProofFileParser.ProofElementID;
import de.uka.ilkd.key.proof.mgt.LemmaJustification;
import de.uka.ilkd.key.proof.mgt.RuleJustificationByAddRules;
import de.uka.ilkd.key.rule.ContractRuleApp;
import de.uka.ilkd.key.rule.FindTaclet;
import de.uka.ilkd.key.rule.RewriteTaclet;
import de.uka.ilkd.key.rule.RuleApp;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.TacletApp;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;
import java.util.regex.Pattern;
import org.key_project.logic.Name;

/** Refuses the steps that KeY 2.12.3 replays and should not. docs/trust.md gives each a source. */
public final class Steps {
  private static final Set<ProofElementID> ELEMENTS =
      EnumSet.of(
          ProofElementID.BRANCH,
          ProofElementID.RULE,
          ProofElementID.BUILT_IN_RULE,
          ProofElementID.FORMULA,
          ProofElementID.TERM,
          ProofElementID.INSTANTIATION,
          ProofElementID.NEW_NAMES,
          ProofElementID.ASSUMES_FORMULA_IN_SEQUENT,
          ProofElementID.ASSUMES_INST_BUILT_IN,
          ProofElementID.CONTRACT,
          ProofElementID.MODALITY);

  private static final Set<String> BUILT_IN =
      Set.of(
          "One Step Simplification",
          "Use Operation Contract",
          "Loop Invariant",
          "JML assert",
          "Set Statement");

  /**
   * Of the unproved rules that KeY keeps for a person, only those that drop a formula or unfold a
   * recursive definition once more. One of the others adds any axiom.
   */
  private static final Pattern MANUAL = Pattern.compile("hide_left|hide_right|unlimit_.*");

  /** Rules that later versions of KeY mend, or that believe a definition's own contract. */
  private static final Pattern FAULTY =
      Pattern.compile(
          "wellFormedStore(Primitive|LocSet)EQ|bitwiseNegation(Int|Long)|loopScopeInv.*"
              + "|Contract_axiom_for.*|Query_axiom_for.*");

  /** The rules that later versions exempt from the update level, as they match rigid terms only. */
  private static final Set<String> RIGID =
      Set.of(
          "applyEqRigid",
          "apply_eq_monomials_rigid",
          "apply_eq_boolean_rigid",
          "apply_eq_boolean_rigid_2");

  private Steps() {}

  /** Checks a part of a step as it is read, before KeY could start a solver or load a class. */
  static void checkElement(ProofElementID element, String text) {
    if (!ELEMENTS.contains(element)) {
      throw new Refusal("a step may not hold '" + element.getRawName() + "'");
    }
    if (element == ProofElementID.BUILT_IN_RULE && !BUILT_IN.contains(text)) {
      throw new Refusal("the built-in rule '" + text + "' is not allowed");
    }
  }

  /** Checks each step of a replayed proof. */
  static void check(Proof proof) {
    for (Iterator<Node> nodes = proof.root().subtreeIterator(); nodes.hasNext(); ) {
      RuleApp step = nodes.next().getAppliedRuleApp();
      String fault = step == null ? null : fault(step, proof);
      if (fault != null) {
        throw new Refusal("the rule " + step.rule().name() + " " + fault);
      }
    }
  }

  /** Tells a search that a replay refuses this rule, always or at some of its uses. */
  public static boolean isSuspect(String rule) {
    return FAULTY.matcher(rule).matches() || rule.startsWith("simplifySelectOfMemset");
  }

  private static String fault(RuleApp step, Proof proof) {
    return step instanceof TacletApp app ? tacletFault(app, proof) : builtInFault(step, proof);
  }

  /** Given a contract, a replay picks the rule itself, and does not ask whether it applies. */
  private static String builtInFault(RuleApp step, Proof proof) {
    if (!BUILT_IN.contains(step.rule().name().toString())) {
      return "is not allowed";
    }
    if (step instanceof ContractRuleApp call) {
      PosInOccurrence at = call.posInOccurrence();
      IObserverFunction target = call.getInstantiation().getTarget();
      if (!at.isTopLevel() || at.isInAntec()) {
        return "is applied elsewhere than to a whole goal";
      }
      if (!target.equals(call.getObserverFunction(proof.getServices()))) {
        return "is applied with the contract of another method";
      }
    }
    return null;
  }

  private static String tacletFault(TacletApp app, Proof proof) {
    PosInOccurrence at = app.posInOccurrence();
    Taclet rule = app.taclet();
    String name = rule.name().toString();
    if (FAULTY.matcher(name).matches()) {
      return "has a known fault";
    }
    if (rule.getRuleSets().isEmpty()
        && rule.getRuleJustification() != LemmaJustification.INSTANCE
        && !MANUAL.matcher(name).matches()) {
      return "is not allowed: KeY neither applies it unasked nor has proved it";
    }
    if (rule instanceof RewriteTaclet rewrite) {
      if (needsUpdateLevel(rewrite, app, proof) && isInOtherState(at)) {
        return "mixes two states: it lacks \\sameUpdateLevel, and is applied under an update";
      }
    } else if (rule instanceof FindTaclet && !at.isTopLevel()) {
      return "is for a whole formula, and is applied within one";
    }
    if (lacksCast(app)) {
      return "lacks a cast, and is applied to a value that needs one";
    }
    for (var given : app.instantiations().interesting()) {
      if (given.value().getInstantiation() instanceof Term term && !isPlain(term)) {
        return "brings in a program, or a symbol that belongs in rules only";
      }
    }
    return null;
  }

  /** Tells whether a step reads a value of one sort from a heap that was filled with another. */
  private static boolean lacksCast(TacletApp app) {
    return app.rule().name().toString().startsWith("simplifySelectOfMemset")
        && !value(app, "x").sort().extendsTrans(value(app, "sk").sort());
  }

  private static boolean needsUpdateLevel(RewriteTaclet rule, TacletApp app, Proof proof) {
    return rule.getApplicationRestriction() == RewriteTaclet.NONE
        && !RIGID.contains(rule.name().toString())
        && (!rule.ifSequent().isEmpty()
            || rule.goalTemplates().stream()
                .anyMatch(goal -> !goal.sequent().isEmpty() || !goal.rules().isEmpty())
            || proof.mgt().getJustification(app) instanceof RuleJustificationByAddRules);
  }

  private static boolean isInOtherState(PosInOccurrence at) {
    for (PIOPathIterator path = at.iterator(); path.next() != -1; ) {
      Term above = path.getSubTerm();
      if (above.op() instanceof Modality
          || (above.op() instanceof UpdateApplication
              && path.getChild() == UpdateApplication.targetPos())) {
        return true;
      }
    }
    return false;
  }

  private static Term value(TacletApp app, String variable) {
    return (Term) app.instantiations().lookupValue(new Name(variable));
  }

  private static boolean isPlain(Term term) {
    return !(term.op() instanceof Modality
            || term.op() instanceof SchemaVariable
            || term.op() instanceof TermTransformer
            || term.sort() instanceof GenericSort)
        && term.subs().stream().allMatch(Steps::isPlain);
  }
}
