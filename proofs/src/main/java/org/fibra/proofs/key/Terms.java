package org.fibra.proofs.key;

import de.uka.ilkd.key.java.Services;
import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import de.uka.ilkd.key.logic.op.JFunction;
import de.uka.ilkd.key.logic.op.Modality;
import de.uka.ilkd.key.logic.op.Operator;
import de.uka.ilkd.key.logic.op.QuantifiableVariable;
import de.uka.ilkd.key.logic.op.SortDependingFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.key_project.logic.Name;
import org.key_project.logic.sort.Sort;

/** Builds and compares KeY's terms, up to labels and the names of bound variables. */
final class Terms {
  final Services services;
  final TermBuilder build;
  private final Map<List<Object>, Integer> ids = new HashMap<>();
  private final IdentityHashMap<Term, Integer> known = new IdentityHashMap<>();
  private int placeholders;

  Terms(Services services) {
    this.services = services;
    build = services.getTermBuilder();
  }

  /** Returns the operator's name, without the sort that prefixes it in {@code int::select}. */
  static String name(Term term) {
    return term.op() instanceof SortDependingFunction function
        ? function.getKind().toString()
        : term.op().name().toString();
  }

  static boolean is(Term term, String name) {
    return term.arity() > 0 && name(term).equals(name);
  }

  static boolean hasSort(Term term, String sort) {
    return term.sort().name().toString().equals(sort);
  }

  static boolean hasProgram(Term term) {
    return term.op() instanceof Modality
        || (hasSort(term, "Formula") && term.subs().stream().anyMatch(Terms::hasProgram));
  }

  static boolean contains(Term term, Predicate<Term> test) {
    return contains(term, test, Collections.newSetFromMap(new IdentityHashMap<>()));
  }

  private static boolean contains(Term term, Predicate<Term> test, Set<Term> visited) {
    return visited.add(term)
        && (test.test(term) || term.subs().stream().anyMatch(sub -> contains(sub, test, visited)));
  }

  /** Returns a number that equal terms share. */
  int id(Term term) {
    return id(term, new ArrayList<>());
  }

  private int id(Term term, List<QuantifiableVariable> bound) {
    Integer id = known.get(term);
    if (id != null) {
      return id;
    }
    List<Object> key = new ArrayList<>();
    int place =
        term.op() instanceof QuantifiableVariable variable ? bound.lastIndexOf(variable) : -1;
    key.add(place >= 0 ? (Object) (bound.size() - place) : term.op());
    for (int i = 0; i < term.arity(); i++) {
      int depth = bound.size();
      term.varsBoundHere(i).forEach(bound::add);
      key.add(id(term.sub(i), bound));
      bound.subList(depth, bound.size()).clear();
    }
    id = intern(key);
    if (term.freeVars().isEmpty()) {
      known.put(term, id);
    }
    return id;
  }

  int intern(List<Object> key) {
    return ids.computeIfAbsent(key, unused -> ids.size());
  }

  boolean same(Term one, Term other) {
    return id(one) == id(other);
  }

  Term placeholder(Sort sort) {
    return build.func(new JFunction(new Name("some#" + placeholders++), sort));
  }

  Term withSubs(Term term, List<Term> subs) {
    return services
        .getTermFactory()
        .createTerm(term.op(), subs.toArray(new Term[0]), term.boundVars(), null);
  }

  Term withSub(Term term, int place, Term sub) {
    List<Term> subs = new ArrayList<>(term.subs().toList());
    subs.set(place, sub);
    return withSubs(term, subs);
  }

  /** Builds a formula as written: KeY's term builder would simplify it. */
  Term apply(Operator operator, Term... subs) {
    return services.getTermFactory().createTerm(operator, subs);
  }

  /** Replaces constants and free variables. */
  Term replace(Term term, Map<Operator, Term> by) {
    return by.isEmpty() ? term : replace(term, by, new IdentityHashMap<>());
  }

  private Term replace(Term term, Map<Operator, Term> by, IdentityHashMap<Term, Term> done) {
    Term result = term.arity() == 0 ? by.getOrDefault(term.op(), term) : done.get(term);
    if (result != null) {
      return result;
    }
    List<Term> subs = new ArrayList<>();
    boolean changed = false;
    for (int i = 0; i < term.arity(); i++) {
      if (term.varsBoundHere(i).stream().anyMatch(by::containsKey)) {
        Map<Operator, Term> unshadowed = new HashMap<>(by);
        term.varsBoundHere(i).forEach(unshadowed::remove);
        subs.add(replace(term.sub(i), unshadowed));
      } else {
        subs.add(replace(term.sub(i), by, done));
      }
      changed |= subs.get(i) != term.sub(i);
    }
    result = changed ? withSubs(term, subs) : term;
    done.put(term, result);
    return result;
  }

  /** Returns the last operand of a binder, with the term in place of its variable. */
  Term body(Term binder, Term term) {
    return replace(binder.sub(binder.arity() - 1), Map.of(binder.boundVars().get(0), term));
  }
}
