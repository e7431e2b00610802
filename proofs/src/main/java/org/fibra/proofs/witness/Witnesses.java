package org.fibra.proofs.witness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.guards.Finding;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;
import org.fibra.proofs.jml.ExprParser;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;

/**
 * Shows each precondition satisfiable, by finding small arguments on which it evaluates to true.
 */
public record Witnesses(Map<String, String> found, List<Finding> findings) {
  private static final int ATTEMPTS = 200_000;

  public static Witnesses search(Sources sources, List<Member> methods) {
    Witnesses all = new Witnesses(new TreeMap<>(), new ArrayList<>());
    for (Member method : methods) {
      if (!method.clauses(Dialect.KEY, "requires").isEmpty()) {
        try {
          all.found.put(method.id(), search(sources, method));
        } catch (GateException e) {
          String message = "has no witness to its precondition: " + e.getMessage();
          all.findings.add(new Finding("precondition", method, message));
        }
      }
    }
    return all;
  }

  private static String search(Sources sources, Member method) {
    Expr condition =
        method.clauses(Dialect.KEY, "requires").stream()
            .map(clause -> ExprParser.parse(clause.text()))
            .reduce((a, b) -> new Expr(Kind.OPERATOR, "&&", a, b))
            .orElseThrow();
    Set<BigInteger> integers = new LinkedHashSet<>(Evaluator.numbers(0, 1, 2, 3, -1, 4));
    condition
        .walk()
        .filter(e -> e.kind() == Kind.NUMBER)
        .map(e -> new BigInteger(e.text()))
        .filter(n -> n.bitLength() < Integer.SIZE)
        .forEach(integers::add);
    Choices choices = new Choices();
    Evaluator evaluator = new Evaluator(sources, choices, List.copyOf(integers));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Evaluator.Value result = evaluator.holds(method, condition);
      if (result.is(true)) {
        return choices.toString();
      }
      if (!choices.retry(result.causes())) {
        break;
      }
    }
    throw new GateException("it is false on all the small arguments tried");
  }
}
