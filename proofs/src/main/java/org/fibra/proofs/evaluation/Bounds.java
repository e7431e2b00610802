package org.fibra.proofs.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;

/**
 * Two expressions between which, ends included, lie all the values that matter to a binder. Either
 * is null if the binder has no such bound.
 */
record Bounds(Expr low, Expr high) {
  static Bounds of(Expr binder) {
    Set<Expr> bound = new HashSet<>();
    List<Expr> limits = new ArrayList<>();
    Expr body = binder;
    do {
      bound.add(body.get(0));
      limits.addAll(body.get(2).conjuncts());
      body = body.get(3);
    } while (body.is(Kind.BINDER, binder.text())
        && (binder.text().equals("\\forall") || binder.text().equals("\\exists"))
        && !bound.contains(body.get(0)));
    if (binder.text().equals("\\exists")) {
      limits.addAll(body.conjuncts());
    } else if (binder.text().equals("\\forall") && body.is(Kind.OPERATOR, "==>")) {
      limits.addAll(body.get(0).conjuncts());
    }
    return new Bounds(
        find(binder.get(0), limits, bound, false), find(binder.get(0), limits, bound, true));
  }

  /** Follows a chain such as {@code i < j && j < n} to an expression with no bound variable. */
  private static Expr find(Expr variable, List<Expr> limits, Set<Expr> bound, boolean above) {
    for (Expr limit : limits) {
      if (limit.kind() != Kind.OPERATOR || !limit.text().matches("[<>]=?")) {
        continue;
      }
      int own = limit.text().startsWith("<") == above ? 0 : 1;
      if (limit.get(own).equals(variable)) {
        Expr other = limit.get(1 - own);
        if (other.walk().noneMatch(bound::contains)) {
          return other;
        }
        List<Expr> rest = limits.stream().filter(e -> !e.equals(limit)).toList();
        Expr further = bound.contains(other) ? find(other, rest, bound, above) : null;
        if (further != null) {
          return further;
        }
      }
    }
    return null;
  }
}
