package org.fibra.proofs.guards;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Expr;
import org.fibra.proofs.jml.Expr.Kind;
import org.fibra.proofs.jml.ExprParser;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.fibra.proofs.jml.UseGraph;

/**
 * Requires an acyclic use graph. Two loops of length one are well founded and allowed: a method
 * that calls itself under {@code measured_by}, which KeY checks, and a definition of the form
 * {@code n <= 0 ? A : B}, where only B recurs and always on {@code n - 1}.
 */
final class CycleGuard {
  private CycleGuard() {}

  static List<Finding> check(Sources sources, UseGraph graph) {
    List<Finding> findings = new ArrayList<>();
    for (Member member : sources.members()) {
      Set<String> others = graph.uses(member);
      if (others.remove(member.id()) && !isWellFounded(member, graph)) {
        findings.add(new Finding("cycle", member, "uses itself, and is not plainly well founded"));
      }
      for (String other : others) {
        if (graph.closure(List.of(other), graph::uses).contains(member.id())) {
          findings.add(new Finding("cycle", member, "uses " + other + ", which leads back to it"));
        }
      }
    }
    return findings;
  }

  private static boolean isWellFounded(Member member, UseGraph graph) {
    if (!member.isDefinition()) {
      return !graph.mentions(member).contains(member.id())
          && !member.clauses(Dialect.KEY, "measured_by").isEmpty();
    }
    if (member.returned().isEmpty()
        || graph.calls(member, member.contract()).contains(member.id())) {
      return false;
    }
    Expr body = ExprParser.parse(Dialect.KEY.of(member.returned()));
    List<Member.Parameter> parameters = member.parameters();
    return body.is(Kind.OPERATOR, "?")
        && IntStream.range(0, parameters.size())
            .anyMatch(i -> descends(body, member.name(), parameters.get(i).name(), i));
  }

  private static boolean descends(Expr body, String function, String parameter, int position) {
    Expr n = new Expr(Kind.NAME, parameter);
    Expr smaller = new Expr(Kind.OPERATOR, "-", n, new Expr(Kind.NUMBER, "1"));
    return body.get(0).equals(new Expr(Kind.OPERATOR, "<=", n, new Expr(Kind.NUMBER, "0")))
        && body.walk().noneMatch(e -> e.kind() == Kind.BINDER && e.get(0).equals(n))
        && body.get(1).walk().noneMatch(e -> e.is(Kind.CALL, function))
        && body.get(2)
            .walk()
            .filter(e -> e.is(Kind.CALL, function))
            .allMatch(
                e -> position + 1 < e.operands().size() && e.get(position + 1).equals(smaller));
  }
}
