package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.op.IObserverFunction;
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
                .putIfAbsent(heaps.normal(filler), filler));
  }

  private void forSlots(Term term, BiConsumer<Integer, Term> action) {
    if (Terms.is(term, "select") && Terms.is(term.sub(2), "arr")) {
      action.accept(heaps.shape(term.sub(1)), term.sub(2).sub(0));
    } else if (Terms.is(term, "seqGet")) {
      Term sequence = term.sub(0);
      action.accept(heaps.shape(sequence), term.sub(1));
      if (sequence.op() instanceof IObserverFunction && isLoose(term, List.of(sequence))) {
        action.accept(terms.intern(List.of(method(sequence), "entry")), term.sub(1));
      }
    } else if (term.op() instanceof IObserverFunction) {
      List<Term> named = term.subs().stream().filter(heaps::isNamed).toList();
      List<Object> call = new ArrayList<>(List.of(method(term)));
      named.forEach(sub -> call.add(heaps.shape(sub)));
      for (int i = 0; i < term.arity(); i++) {
        boolean number = Terms.hasSort(term.sub(i), "int");
        if (number) {
          action.accept(terms.intern(List.of(call, i)), term.sub(i));
        }
        if (number ? isLoose(term, named) : Terms.hasSort(term.sub(i), "Seq")) {
          action.accept(terms.intern(List.of(method(term), i)), term.sub(i));
        }
      }
    }
  }

  /**
   * Tells whether the term takes part in the slots that all calls of a method share. A pattern does
   * if one of its sequences holds a bound variable, and every ground term does.
   */
  private static boolean isLoose(Term term, List<Term> operands) {
    return term.freeVars().isEmpty()
        || operands.stream().anyMatch(o -> Terms.hasSort(o, "Seq") && !o.freeVars().isEmpty());
  }

  /** KeY marks a recursive call within a definition. It fills the same slots as any other. */
  private static String method(Term call) {
    return Terms.name(call).replace("$lmtd", "");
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
