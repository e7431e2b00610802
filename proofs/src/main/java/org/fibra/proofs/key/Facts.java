package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.Equality;
import de.uka.ilkd.key.logic.op.IfThenElse;
import de.uka.ilkd.key.logic.op.Junctor;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import de.uka.ilkd.key.logic.op.Quantifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fibra.proofs.key.Fact.Kind;
import org.fibra.proofs.key.Laws.Law;

/** Gathers, in widening rounds, the facts that bear on the terms of one goal. */
final class Facts {
  /** Where a formula stands: it is assumed, it is to be shown, or both. */
  private static final int ASSUMED = 1;

  private static final int SHOWN = 2;
  private static final int BOTH = 3;

  private record Pending(Term term, int sign) {}

  private final Terms terms;
  private final TermBuilder build;
  private final Heaps heaps;
  private final Definitions definitions;
  private final Laws laws;
  private final Triggers triggers;
  private final Products products;
  private final Map<Integer, Fact> facts = new LinkedHashMap<>();
  private final Map<Integer, Integer> seen = new HashMap<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private final List<Term> universals = new ArrayList<>();
  private final Map<Operator, List<Term>> calls = new LinkedHashMap<>();
  private final Set<Integer> shortened = new HashSet<>();
  private final Set<List<Integer>> tried = new HashSet<>();
  private int instances;

  Facts(Terms terms, Heaps heaps, Definitions definitions, Laws laws) {
    this.terms = terms;
    this.heaps = heaps;
    this.definitions = definitions;
    this.laws = laws;
    build = terms.build;
    triggers = new Triggers(terms, heaps, definitions);
    products = new Products(terms, laws);
  }

  /** Returns the facts so far. Each comes after the witnesses that it mentions. */
  List<Fact> all() {
    return List.copyOf(facts.values());
  }

  void note(Term formula, boolean assumed) {
    visit(formula, assumed ? ASSUMED : SHOWN);
  }

  private void add(Fact fact) {
    facts.putIfAbsent(terms.id(fact.formula()), fact);
  }

  private void add(Kind kind, Term formula, Term subject, Term... arguments) {
    add(new Fact(kind, formula, subject, List.of(arguments)));
  }

  private Term implies(Term premiss, Term conclusion) {
    return terms.apply(Junctor.IMP, premiss, conclusion);
  }

  private Term equal(Term one, Term other) {
    return terms.apply(Equality.EQUALS, one, other);
  }

  private static int flip(int sign) {
    return sign == BOTH ? BOTH : BOTH - sign;
  }

  private void visit(Term term, int wanted) {
    int before = seen.getOrDefault(terms.id(term), 0);
    int sign = wanted & ~before;
    if (sign == 0 || Terms.is(term, "Z")) {
      return;
    }
    seen.put(terms.id(term), before | sign);
    Operator operator = term.op();
    if (operator instanceof Quantifier || definitions.defines(term)) {
      pending.add(new Pending(term, sign));
    }
    if (!term.boundVars().isEmpty()) {
      return;
    }
    if (operator == Junctor.NOT || operator == Junctor.IMP) {
      visit(term.sub(0), flip(sign));
      visit(term.sub(term.arity() - 1), operator == Junctor.NOT ? flip(sign) : sign);
    } else if (operator == Junctor.AND || operator == Junctor.OR) {
      term.subs().forEach(sub -> visit(sub, sign));
    } else if (operator == Equality.EQUALS && terms.same(term.sub(1), build.TRUE())) {
      visit(term.sub(0), sign);
    } else if (operator == IfThenElse.IF_THEN_ELSE && terms.same(term.sub(2), build.FALSE())) {
      visit(term.sub(0), sign);
      visit(term.sub(1), sign);
    } else {
      term.subs().forEach(sub -> visit(sub, BOTH));
    }
    if (operator == Equality.EQUALS && (sign & SHOWN) != 0) {
      compareSums(term.sub(0), term.sub(1));
      compareSequences(term.sub(0), term.sub(1));
    }
    if (before == 0) {
      meet(term);
    }
  }

  /** Adds what is known of a ground term from its operator alone. */
  private void meet(Term term) {
    triggers.note(term);
    if (definitions.defines(term)
        && term.arity() > 0
        && Terms.hasSort(term.sub(0), "Heap")
        && !definitions.isRecursive(term)) {
      calls.computeIfAbsent(term.op(), unused -> new ArrayList<>()).add(term);
    }
    switch (term.arity() == 0 ? "" : Terms.name(term)) {
      case "moduloInt" -> addFit(Law.INT_FITS, term);
      case "moduloLong" -> addFit(Law.LONG_FITS, term);
      case "jmod" -> addAndVisit(laws.instance(Law.REMAINDER, term.sub(0), term.sub(1)));
      case "jdiv" -> {
        addAndVisit(laws.instance(Law.QUOTIENT, term.sub(0), term.sub(1)));
        add(laws.instance(Law.NEGATIVE_QUOTIENT, term.sub(0), term.sub(1)));
      }
      case "div" -> addAndVisit(laws.instance(Law.DIVISION, term.sub(0), term.sub(1)));
      case "mul" -> products.noteProduct(term);
      case "lt", "leq", "gt", "geq" -> products.noteOrder(term);
      case "equals" -> products.noteEquation(term);
      case "length" -> {
        Term most = build.leq(term, build.zTerm(Integer.MAX_VALUE));
        add(Kind.LENGTH, build.and(build.geq(term, build.zero()), most), term);
      }
      case "select" -> addReferences(term);
      case "store" ->
          triggers.note(build.select(term.sub(3).sort(), term.sub(0), term.sub(1), term.sub(2)));
      case "seqGet" -> addEntry(term);
      case "seqLen" -> addExtent(term);
      default -> {}
    }
  }

  private void addFit(Law law, Term wrapped) {
    add(laws.instance(law, wrapped.sub(0)));
    products.noteEquation(equal(wrapped, wrapped.sub(0)));
  }

  private void addAndVisit(Fact fact) {
    add(fact);
    visit(fact.formula(), ASSUMED);
  }

  private void addReferences(Term read) {
    if (!heaps.isObject(read)) {
      return;
    }
    List<Term> history = new ArrayList<>(List.of(read.sub(0)));
    history.addAll(heaps.before(read.sub(0)));
    for (Term heap : history) {
      Term change = heaps.resolve(heap);
      if (change.arity() == 0 || Terms.is(change, "anon")) {
        Term origin = change.arity() == 0 ? change : change.sub(2);
        Term object = terms.withSub(read, 0, origin);
        Term exists = build.or(equal(object, build.NULL()), build.created(origin, object));
        add(Kind.REFERENCE, implies(build.wellFormed(origin), exists), object);
      }
    }
  }

  private void addEntry(Term entry) {
    Term sequence = entry.sub(0);
    if (definitions.isSequence(sequence)) {
      visit(terms.withSub(entry, 0, definitions.unfold(sequence)), BOTH);
    }
    if (Terms.is(sequence, "seqDef") && terms.same(sequence.sub(0), build.zero())) {
      Term index = entry.sub(1);
      Term value = terms.body(sequence, index);
      Term get =
          build.seqGet((Terms.hasSort(value, "Seq") ? value : index).sort(), sequence, index);
      Term inside = build.and(build.leq(build.zero(), index), build.lt(index, sequence.sub(1)));
      add(Kind.ENTRY, implies(inside, equal(get, value)), get);
      visit(value, BOTH);
    }
  }

  private void addExtent(Term length) {
    Term sequence = length.sub(0);
    if (definitions.isSequence(sequence)) {
      visit(terms.withSub(length, 0, definitions.unfold(sequence)), BOTH);
    }
    if (Terms.is(sequence, "seqDef") && terms.same(sequence.sub(0), build.zero())) {
      Term end = sequence.sub(1);
      add(Kind.EXTENT, implies(build.leq(build.zero(), end), equal(length, end)), length);
      visit(end, BOTH);
    }
  }

  private void compareSums(Term one, Term other) {
    if (!definitions.isSum(one) || !definitions.isSum(other)) {
      return;
    }
    Term aligned = terms.withSub(other, other.arity() - 1, one.sub(one.arity() - 1));
    compare(Kind.EQUAL_SUMS, one, aligned);
  }

  private void compareSequences(Term one, Term other) {
    if (definitions.isSequence(one) && definitions.isSequence(other)) {
      compare(Kind.EQUAL_SEQUENCES, one, other);
    }
  }

  /** Adds that two calls are equal if their terms are, where both run over the same range. */
  private void compare(Kind kind, Term one, Term other) {
    Term first = definitions.unfold(one);
    Term second = definitions.unfold(other);
    if (terms.same(first.sub(0), second.sub(0))
        && terms.same(first.sub(1), second.sub(1))
        && !terms.same(one, other)) {
      QuantifiableVariable variable = first.boundVars().get(0);
      Term k = terms.apply((Operator) variable);
      Term inside = build.and(build.geq(k, first.sub(0)), build.lt(k, first.sub(1)));
      Term termwise =
          build.all(variable, implies(inside, equal(first.sub(2), terms.body(second, k))));
      add(kind, implies(termwise, equal(one, other)), one);
      visit(termwise, SHOWN);
    }
  }

  /** Relates each call to the same call in the latest earlier heap in which the goal makes one. */
  void frame() {
    for (List<Term> same : List.copyOf(calls.values())) {
      for (int i = 0; i < same.size(); i++) {
        Term call = same.get(i);
        for (Term heap : heaps.before(call.sub(0))) {
          Term change = heaps.resolve(heap);
          if (same.stream().anyMatch(other -> terms.same(heaps.resolve(other.sub(0)), change))) {
            if (tried.add(List.of(terms.id(call), terms.id(heap)))) {
              Term formula = new Frame(call, heap, terms, heaps, definitions).formula();
              add(Kind.FRAME, formula, call);
              for (Term rest = formula; rest.op() == Junctor.IMP; rest = rest.sub(1)) {
                visit(rest.sub(0), SHOWN);
              }
            }
            visit(terms.withSub(call, 0, heap), seen.get(terms.id(call)));
            break;
          }
        }
      }
    }
  }

  /** Names the witnesses met so far, and forgets the calls. */
  void unfoldQuantifiers() {
    pending.removeIf(next -> !(next.term().op() instanceof Quantifier));
    unfold();
  }

  /** Unfolds the calls and names the witnesses met so far; false if there were none. */
  boolean unfold() {
    List<Pending> batch = List.copyOf(pending);
    pending.clear();
    for (Pending next : batch) {
      Term term = next.term();
      if (term.op() instanceof Quantifier) {
        int universal = term.op() == Quantifier.ALL ? ASSUMED : SHOWN;
        if ((next.sign() & universal) != 0) {
          universals.add(term);
        }
        if ((next.sign() & ~universal) != 0) {
          addWitness(term);
        }
      } else if (definitions.isSum(term)) {
        unfoldSum(term);
      } else {
        add(Kind.DEFINITION, equal(term, definitions.unfold(term)), term);
        if (!definitions.recurs(term)) {
          visit(definitions.unfold(term), next.sign());
        }
      }
    }
    return !batch.isEmpty();
  }

  private void addWitness(Term quantifier) {
    Term witness = terms.placeholder(quantifier.boundVars().get(0).sort());
    Term body = terms.body(quantifier, witness);
    boolean all = quantifier.op() == Quantifier.ALL;
    add(
        Kind.WITNESS,
        all ? implies(body, quantifier) : implies(quantifier, body),
        quantifier,
        witness);
    visit(body, all ? SHOWN : ASSUMED);
  }

  private void unfoldSum(Term call) {
    Term sum = definitions.unfold(call);
    add(
        Kind.EMPTY_SUM,
        implies(build.leq(sum.sub(1), sum.sub(0)), equal(call, build.zero())),
        call);
    if (!shortened.contains(terms.id(call))) {
      var integers = terms.services.getTypeConverter().getIntegerLDT();
      Term last = terms.apply(integers.getSub(), sum.sub(1), build.one());
      Term shorter = terms.withSub(call, call.arity() - 1, last);
      Term summand =
          terms.apply(
              IfThenElse.IF_THEN_ELSE,
              build.lt(sum.sub(0), sum.sub(1)),
              terms.body(sum, last),
              build.zero());
      Term both = terms.apply(integers.getAdd(), shorter, summand);
      shortened.add(terms.id(shorter));
      add(Kind.LAST_TERM, equal(call, both), call);
      visit(both, BOTH);
    }
  }

  /** Tries each quantifier at the terms proposed for it; false if that reaches the limit. */
  boolean instantiate(int limit) {
    List<Fact> found = new ArrayList<>();
    for (Term quantifier : universals) {
      List<List<Term>> choices = new ArrayList<>();
      for (Term rest = quantifier; rest.op() == quantifier.op(); rest = rest.sub(0)) {
        choices.add(triggers.candidates(rest.boundVars().get(0), rest.sub(0)));
      }
      combine(quantifier, choices, new ArrayList<>(), found, limit - instances);
    }
    instances += found.size();
    for (Fact fact : found) {
      add(fact);
      boolean all = fact.subject().op() == Quantifier.ALL;
      visit(fact.formula().sub(all ? 1 : 0), all ? ASSUMED : SHOWN);
    }
    return instances < limit;
  }

  private void combine(
      Term quantifier, List<List<Term>> choices, List<Term> chosen, List<Fact> found, int room) {
    if (chosen.size() < choices.size()) {
      for (Term next : choices.get(chosen.size())) {
        if (found.size() < room) {
          chosen.add(next);
          combine(quantifier, choices, chosen, found, room);
          chosen.remove(chosen.size() - 1);
        }
      }
      return;
    }
    List<Integer> key = new ArrayList<>(List.of(terms.id(quantifier)));
    chosen.forEach(term -> key.add(terms.id(term)));
    if (tried.add(key)) {
      Term body = quantifier;
      for (Term term : chosen) {
        body = terms.body(body, term);
      }
      Term formula =
          quantifier.op() == Quantifier.ALL ? implies(quantifier, body) : implies(body, quantifier);
      found.add(new Fact(Kind.INSTANCE, formula, quantifier, List.copyOf(chosen)));
    }
  }

  void multiply() {
    products.facts().forEach(this::add);
  }
}
