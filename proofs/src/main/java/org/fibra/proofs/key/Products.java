package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.logic.TermBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fibra.proofs.key.Laws.Law;

/** Proposes the signs, bounds and order of the products of two factors in a goal. */
final class Products {
  private final Terms terms;
  private final Laws laws;
  private final Map<List<Integer>, List<Term>> pairs = new LinkedHashMap<>();
  private final Map<Integer, Term> equations = new LinkedHashMap<>();
  private final Map<Integer, Map<Integer, Term>> bounds = new LinkedHashMap<>();

  Products(Terms terms, Laws laws) {
    this.terms = terms;
    this.laws = laws;
  }

  void noteProduct(Term term) {
    for (Polynomial.Summand summand : Polynomial.of(term, terms).summands()) {
      if (summand.factors().size() == 2) {
        Term one = summand.factors().get(0);
        Term other = summand.factors().get(1);
        pairs.putIfAbsent(List.of(terms.id(one), terms.id(other)), List.of(one, other));
        pairs.putIfAbsent(List.of(terms.id(other), terms.id(one)), List.of(other, one));
      }
    }
  }

  void noteOrder(Term order) {
    for (int side = 0; side < 2; side++) {
      Term bound = order.sub(1 - side);
      bounds
          .computeIfAbsent(terms.id(order.sub(side)), unused -> new LinkedHashMap<>())
          .putIfAbsent(terms.id(bound), bound);
    }
  }

  void noteEquation(Term equation) {
    if (Terms.hasSort(equation.sub(0), "int")) {
      equations.putIfAbsent(terms.id(equation), equation);
    }
  }

  List<Fact> facts() {
    TermBuilder build = terms.build;
    List<Fact> facts = new ArrayList<>();
    for (List<Term> pair : pairs.values()) {
      Term x = pair.get(0);
      Term y = pair.get(1);
      List<Term> others = new ArrayList<>(List.of(build.zero(), build.zTerm(Integer.MAX_VALUE)));
      bounds.getOrDefault(terms.id(y), Map.of()).values().stream()
          .filter(bound -> Terms.is(bound, "Z"))
          .forEach(others::add);
      pairs.values().stream()
          .filter(other -> terms.same(other.get(0), x) && !terms.same(other.get(1), y))
          .forEach(other -> others.add(other.get(1)));
      for (Term other : others) {
        for (Term gap : List.of(minus(y, other), minus(other, y))) {
          facts.add(laws.instance(Law.PRODUCT, x, gap));
          facts.add(laws.instance(Law.PRODUCT, x, minus(gap, build.one())));
        }
      }
      facts.add(laws.instance(Law.PRODUCT, minus(x, build.one()), minus(y, build.one())));
      facts.add(laws.instance(Law.SCALE, x, build.zero(), y));
      facts.add(laws.instance(Law.SCALE, x, build.one(), y));
      for (Term equation : equations.values()) {
        for (int side = 0; side < 2; side++) {
          if (terms.same(equation.sub(side), x)
              && Polynomial.isArithmetic(equation.sub(1 - side))) {
            facts.add(laws.instance(Law.SCALE, x, equation.sub(1 - side), y));
          }
        }
      }
    }
    return facts;
  }

  private Term minus(Term one, Term other) {
    return terms.apply(terms.services.getTypeConverter().getIntegerLDT().getSub(), one, other);
  }
}
