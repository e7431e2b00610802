package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Sequent;
import de.uka.ilkd.key.logic.SequentFormula;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The history of the heap in one goal, and which terms name the same object or sequence. */
final class Heaps {
  private final Terms terms;
  private final Map<Integer, Term> meanings = new HashMap<>();
  private final Map<Integer, Integer> aliases = new HashMap<>();

  Heaps(Terms terms, Sequent sequent) {
    this.terms = terms;
    for (SequentFormula held : sequent.antecedent()) {
      if (namesHeap(held.formula())) {
        int name = held.formula().sub(0).arity() == 0 ? 0 : 1;
        meanings.put(terms.id(held.formula().sub(name)), held.formula().sub(1 - name));
      }
    }
    for (SequentFormula held : sequent.antecedent()) {
      Term formula = held.formula();
      if (formula.op() == Equality.EQUALS && isNamed(formula.sub(0)) && isNamed(formula.sub(1))) {
        int one = shape(formula.sub(0));
        int other = shape(formula.sub(1));
        if (one != other) {
          aliases.put(one, other);
        }
      }
    }
  }

  static boolean namesHeap(Term formula) {
    return formula.op() == Equality.EQUALS && Terms.hasSort(formula.sub(0), "Heap");
  }

  /** Tells whether a term stands for an object or a sequence. */
  boolean isNamed(Term term) {
    return Terms.hasSort(term, "Seq") || (isObject(term) && !Terms.hasSort(term, "Null"));
  }

  boolean isObject(Term term) {
    return term.sort().extendsTrans(terms.services.getJavaInfo().objectSort());
  }

  /** Returns the last change that made a heap, or the heap itself if none is known. */
  Term resolve(Term heap) {
    Term meaning = heap.arity() == 0 ? meanings.get(terms.id(heap)) : null;
    return meaning == null ? heap : resolve(meaning);
  }

  /** Returns the heaps that came before this one, the latest first. */
  List<Term> before(Term heap) {
    List<Term> earlier = new ArrayList<>();
    for (Term now = resolve(heap); now.arity() > 0; now = resolve(now.sub(0))) {
      earlier.add(now.sub(0));
    }
    return earlier;
  }

  /** Returns a number shared by the terms that name one array, whichever heap they read. */
  int shape(Term term) {
    int shape = terms.id(term);
    if (Terms.is(term, "select") && term.freeVars().isEmpty()) {
      int owner = shape(term.sub(1));
      for (Term now = resolve(term.sub(0)); now.arity() > 0; now = resolve(now.sub(0))) {
        if (Terms.is(now, "store")
            && terms.same(now.sub(2), term.sub(2))
            && shape(now.sub(1)) == owner) {
          return shape(now.sub(3));
        }
      }
      Term field = term.sub(2);
      Object place = field.arity() == 0 ? terms.id(field) : normal(field.sub(0));
      shape = terms.intern(List.of("field", owner, place));
    } else if (Terms.is(term, "cast")) {
      return shape(term.sub(0));
    } else if (term.op() instanceof IProgramMethod || Terms.is(term, "seqGet")) {
      List<Object> call = new ArrayList<>(List.of(Terms.name(term)));
      for (Term sub : term.subs()) {
        call.add(Terms.hasSort(sub, "int") ? normal(sub) : isNamed(sub) ? shape(sub) : "");
      }
      shape = terms.intern(call);
    }
    while (aliases.containsKey(shape)) {
      shape = aliases.get(shape);
    }
    return shape;
  }

  /** Returns a value shared by the ways to write one polynomial. */
  Object normal(Term term) {
    Map<List<Integer>, Object> normal = new HashMap<>();
    for (Polynomial.Summand summand : Polynomial.of(term, terms).summands()) {
      normal.put(summand.factors().stream().map(this::timeless).toList(), summand.coefficient());
    }
    return normal;
  }

  private int timeless(Term term) {
    return Terms.is(term, "cast") && Terms.is(term.sub(0), "seqGet")
        ? terms.intern(List.of("get", terms.id(term.sub(0).sub(0)), terms.id(term.sub(0).sub(1))))
        : terms.id(term);
  }
}
