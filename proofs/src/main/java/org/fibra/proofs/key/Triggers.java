package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.IProgramMethod;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Proposes terms for a bound variable. A slot is the index of one array or sequence, or one
 * argument of one model method. The variable is tried at each ground term that fills a slot that it
 * fills.
 */
final class Triggers {
  private final Terms terms;
  private final Heaps heaps;
  private final Definitions definitions;
  private final Map<Integer, Map<Object, Term>> fillers = new HashMap<>();
  private final Map<List<Object>, Set<Integer>> slots = new HashMap<>();

  Triggers(Terms terms, Heaps heaps, Definitions definitions) {
    this.terms = terms;
    this.heaps = heaps;
    this.definitions = definitions;
  }

  /** Notes the slots that the operands of a ground term fill. */
  void note(Term term) {
    forSlots(
        term,
        (slot, filler) ->
            fillers
                .computeIfAbsent(slot, unused -> new LinkedHashMap<>())
                .putIfAbsent(normal(filler), filler));
  }

  private Object normal(Term term) {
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

  private void forSlots(Term term, BiConsumer<Integer, Term> action) {
    if (Terms.is(term, "select") && Terms.is(term.sub(2), "arr")) {
      action.accept(heaps.shape(term.sub(1)), term.sub(2).sub(0));
    } else if (Terms.is(term, "seqGet")) {
      action.accept(heaps.shape(term.sub(0)), term.sub(1));
    } else if (term.op() instanceof IProgramMethod) {
      List<Object> call = new ArrayList<>(List.of(term.op()));
      term.subs().stream().filter(heaps::isNamed).forEach(sub -> call.add(heaps.shape(sub)));
      for (int i = 0; i < term.arity(); i++) {
        if (Terms.hasSort(term.sub(i), "int")) {
          action.accept(terms.intern(List.of(call, i)), term.sub(i));
        }
      }
    }
  }

  List<Term> candidates(QuantifiableVariable variable, Term body) {
    Set<Integer> filled =
        slots.computeIfAbsent(
            List.of(variable, terms.id(body)),
            unused -> {
              Set<Integer> found = new LinkedHashSet<>();
              collect(variable, body, found);
              return found;
            });
    Map<Object, Term> candidates = new LinkedHashMap<>();
    filled.forEach(slot -> fillers.getOrDefault(slot, Map.of()).forEach(candidates::putIfAbsent));
    return List.copyOf(candidates.values());
  }

  private void collect(QuantifiableVariable variable, Term term, Set<Integer> found) {
    if (!term.freeVars().contains(variable)) {
      return;
    }
    forSlots(
        term,
        (slot, filler) -> {
          if (filler.op() == variable) {
            found.add(slot);
          }
        });
    term.subs().forEach(sub -> collect(variable, sub, found));
    if (definitions.defines(term) && !definitions.isSum(term) && !definitions.recurs(term)) {
      collect(variable, definitions.unfold(term), found);
    }
  }
}
