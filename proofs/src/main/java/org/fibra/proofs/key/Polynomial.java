package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.rule.metaconstruct.arith.Monomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An integer term multiplied out: the coefficient of each product of other terms. */
final class Polynomial {
  private final Map<List<Integer>, BigInteger> coefficients = new LinkedHashMap<>();
  private final Map<Integer, Term> factors = new LinkedHashMap<>();

  static boolean isArithmetic(Term term) {
    return term.arity() > 0 && List.of("add", "sub", "mul", "neg", "Z").contains(Terms.name(term));
  }

  static Polynomial of(Term term, Terms terms) {
    Polynomial result = new Polynomial();
    if (!isArithmetic(term)) {
      result.factors.put(terms.id(term), term);
      result.add(List.of(terms.id(term)), BigInteger.ONE);
      return result;
    }
    switch (Terms.name(term)) {
      case "Z" -> result.add(List.of(), Monomial.create(term, terms.services).getCoefficient());
      case "neg" -> result.add(of(term.sub(0), terms), List.of(), BigInteger.ONE.negate());
      case "mul" -> {
        Polynomial left = of(term.sub(0), terms);
        Polynomial right = of(term.sub(1), terms);
        result.factors.putAll(left.factors);
        left.coefficients.forEach((product, times) -> result.add(right, product, times));
      }
      default -> {
        result.add(of(term.sub(0), terms), List.of(), BigInteger.ONE);
        BigInteger sign = BigInteger.valueOf(Terms.is(term, "add") ? 1 : -1);
        result.add(of(term.sub(1), terms), List.of(), sign);
      }
    }
    return result;
  }

  private void add(Polynomial other, List<Integer> product, BigInteger times) {
    factors.putAll(other.factors);
    other.coefficients.forEach(
        (own, coefficient) -> {
          List<Integer> both = new ArrayList<>(own);
          both.addAll(product);
          both.sort(Comparator.naturalOrder());
          add(both, coefficient.multiply(times));
        });
  }

  private void add(List<Integer> product, BigInteger coefficient) {
    if (coefficients.merge(product, coefficient, BigInteger::add).signum() == 0) {
      coefficients.remove(product);
    }
  }

  /** A coefficient times a product; the product of nothing is 1. */
  record Summand(BigInteger coefficient, List<Term> factors) {}

  List<Summand> summands() {
    List<Summand> summands = new ArrayList<>();
    coefficients.forEach(
        (product, times) ->
            summands.add(new Summand(times, product.stream().map(factors::get).toList())));
    return summands;
  }
}
