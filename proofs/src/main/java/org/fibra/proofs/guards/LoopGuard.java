package org.fibra.proofs.guards;

import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.nodeTypes.NodeWithBody;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.fibra.proofs.jml.Clause;
import org.fibra.proofs.jml.Dialect;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;
import org.fibra.proofs.jml.Token;
import org.fibra.proofs.jml.Token.Channel;

/** Checks the frame of each loop against what the loop assigns. */
final class LoopGuard {
  private LoopGuard() {}

  static List<Finding> check(Member method) {
    List<Finding> findings = new ArrayList<>();
    SourceFile file = method.file();
    for (Statement loop : method.declaration().findAll(Statement.class)) {
      if (!(loop instanceof NodeWithBody<?> repeated)) {
        continue;
      }
      Set<String> changed = targets(file, loop);
      List<Token> spec = specification(file, loop);
      for (Clause clause : Clause.split(Dialect.KEY.of(spec))) {
        for (Token word : clause.is("assignable") ? clause.text() : List.<Token>of()) {
          if (changed.contains(word.text())) {
            String message = "the loop changes " + word.text() + ", which its frame reads";
            findings.add(new Finding("loop-frame", file, word, message));
          }
        }
      }
      // What the body declares starts afresh in each pass.
      for (VariableDeclarator local : repeated.getBody().findAll(VariableDeclarator.class)) {
        changed.remove(local.getNameAsString());
      }
      List<Clause> writes =
          Clause.split(Dialect.OPENJML.of(spec)).stream().filter(c -> c.is("loop_writes")).toList();
      for (Clause clause : writes) {
        changed.removeAll(List.of(Token.join(clause.text()).replace(" ", "").split(",")));
      }
      if (!writes.isEmpty() && !changed.isEmpty()) {
        String message = "loop_writes leaves out " + String.join(", ", changed);
        findings.add(new Finding("loop-writes", file, writes.get(0).keyword(), message));
      }
    }
    return findings;
  }

  /** Returns the JML between a loop, or its label, and the Java before it. */
  private static List<Token> specification(SourceFile file, Statement loop) {
    List<Token> before = file.between(0, file.start(loop));
    int from = before.size();
    while (before.get(from - 1).is(":") || before.get(from - 1).channel() != Channel.JAVA) {
      from -= before.get(from - 1).channel() == Channel.JAVA ? 2 : 1;
    }
    return before.subList(from, before.size());
  }

  /** Returns what a loop assigns, in Java or by a ghost statement: {@code x} or {@code a[*]}. */
  private static Set<String> targets(SourceFile file, Statement loop) {
    List<Expression> assigned = new ArrayList<>();
    loop.findAll(AssignExpr.class).forEach(e -> assigned.add(e.getTarget()));
    loop.findAll(UnaryExpr.class, e -> e.getOperator().name().endsWith("CREMENT"))
        .forEach(e -> assigned.add(e.getExpression()));
    Set<String> targets = new TreeSet<>();
    for (Expression target : assigned) {
      while (target.isEnclosedExpr()) {
        target = target.asEnclosedExpr().getInner();
      }
      targets.add(
          target.isArrayAccessExpr()
              ? target.asArrayAccessExpr().getName() + "[*]"
              : target.toString());
    }
    for (Clause clause : Clause.split(file.between(file.start(loop), file.end(loop)))) {
      if (clause.is("set") && clause.text().size() > 1) {
        targets.add(clause.text().get(0).text() + (clause.text().get(1).is("[") ? "[*]" : ""));
      }
    }
    return targets;
  }
}
