package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.PosInOccurrence;
import de.uka.ilkd.key.logic.PosInTerm;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.label.TermLabelState;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.proof.Goal;
import de.uka.ilkd.key.proof.Proof;
import de.uka.ilkd.key.rule.NoPosTacletApp;
import de.uka.ilkd.key.rule.RewriteTaclet;
import de.uka.ilkd.key.rule.Taclet;
import de.uka.ilkd.key.rule.TacletApp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The model methods that have a body, as KeY's rules unfold them. */
final class Definitions {
  private record Template(List<Term> parameters, Term body) {}

  private final Terms terms;
  private final Goal root;
  private final Map<Operator, RewriteTaclet> rules = new HashMap<>();
  private final Map<Operator, Template> templates = new HashMap<>();
  private final Map<Operator, Boolean> recursive = new HashMap<>();
  private final Map<Term, Term> unfolded = new HashMap<>();

  Definitions(Proof proof, Terms terms) {
    this.terms = terms;
    root = proof.openGoals().head();
    for (NoPosTacletApp app : root.indexOfTaclets().allNoPosTacletApps()) {
      Taclet taclet = app.taclet();
      String name = taclet.name().toString();
      // KeY marks a recursive call within a definition. Taking the mark off is one more unfolding.
      if ((name.startsWith("Definition_axiom_for") || name.startsWith("unlimit"))
          && taclet instanceof RewriteTaclet rule) {
        rules.put(rule.find().op(), rule);
      }
    }
  }

  boolean defines(Term term) {
    return rules.containsKey(term.op());
  }

  /** Tells whether the term is a call that a definition makes of itself. */
  boolean recurs(Term term) {
    return defines(term) && rule(term).startsWith("unlimit");
  }

  /** Tells whether unfolding the call, and the calls in it, would never end. */
  boolean isRecursive(Term call) {
    Boolean known = recursive.get(call.op());
    if (known == null) {
      known =
          recurs(call)
              || Terms.contains(template(call).body(), sub -> defines(sub) && isRecursive(sub));
      recursive.put(call.op(), known);
    }
    return known;
  }

  String rule(Term term) {
    return rules.get(term.op()).name().toString();
  }

  /** Tells whether the term is a defined sum, whose upper bound is its last argument. */
  boolean isSum(Term term) {
    return defines(term) && Terms.is(template(term).body(), "bsum");
  }

  /** Tells whether the term is a defined sequence, given by a formula for its entries. */
  boolean isSequence(Term term) {
    return defines(term) && Terms.is(template(term).body(), "seqDef");
  }

  Term unfold(Term term) {
    Term body = unfolded.get(term);
    if (body == null) {
      Template template = template(term);
      Map<Operator, Term> arguments = new HashMap<>();
      for (int i = 0; i < term.arity(); i++) {
        arguments.put(template.parameters().get(i).op(), term.sub(i));
      }
      body = terms.replace(template.body(), arguments);
      unfolded.put(term, body);
    }
    return body;
  }

  private Template template(Term term) {
    return templates.computeIfAbsent(term.op(), operator -> read(rules.get(operator)));
  }

  private Template read(RewriteTaclet rule) {
    List<Term> parameters = new ArrayList<>();
    rule.find().subs().forEach(parameter -> parameters.add(terms.placeholder(parameter.sort())));
    Term call = terms.withSubs(rule.find(), parameters);
    SequentFormula formula = new SequentFormula(terms.apply(Equality.EQUALS, call, call));
    PosInOccurrence at = new PosInOccurrence(formula, PosInTerm.getTopLevel().down(0), true);
    TacletApp app =
        NoPosTacletApp.createNoPosTacletApp(rule)
            .matchFind(at, terms.services)
            .setPosInOccurrence(at, terms.services)
            .tryToInstantiate(terms.services);
    SequentFormula result = rule.getRewriteResult(root, new TermLabelState(), terms.services, app);
    return new Template(parameters, result.formula().sub(0));
  }
}
