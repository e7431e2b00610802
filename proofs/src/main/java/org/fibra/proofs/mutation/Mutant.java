package org.fibra.proofs.mutation;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BinaryExpr.Operator;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.ReturnStmt;
import com.github.javaparser.ast.stmt.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.SourceFile;

/** One small change to the Java of a method: the text from one offset to another is replaced. */
record Mutant(Member method, String name, int from, int to, String replacement) {
  private static final Map<Operator, String> SWAPS =
      Map.of(
          Operator.LESS, "<=",
          Operator.LESS_EQUALS, "<",
          Operator.GREATER, ">=",
          Operator.GREATER_EQUALS, ">",
          Operator.EQUALS, "!=",
          Operator.NOT_EQUALS, "==");

  /** Returns the change that changes nothing. Its proof must close, or rejections mean nothing. */
  static Mutant control(Member method) {
    int start = method.body().get(0).start();
    return new Mutant(method, "control", start, start, "");
  }

  /** Returns the mutants of a method, whether they compile or not. A constructor has none. */
  static List<Mutant> of(Member method) {
    Generator generator = new Generator(method);
    if (method.declaration() instanceof MethodDeclaration declared) {
      declared.getBody().orElseThrow().walk(generator::visit);
    }
    return generator.mutants;
  }

  String label() {
    return method.id() + ": " + name;
  }

  /** Returns the changed method under another name, with its hints and its contract. */
  String copy(String alias) {
    SourceFile file = method.file();
    int start =
        Stream.of(method.hints(), method.contract(), method.header())
            .flatMap(List::stream)
            .mapToInt(file::lineStart)
            .min()
            .orElseThrow();
    int name = method.header().get(method.parametersStart() - 1).start();
    return file.text().substring(start, name)
        + alias
        + file.text().substring(name + method.name().length(), from)
        + replacement
        + file.text().substring(to, file.end(method.declaration()))
        + "\n";
  }

  private static final class Generator {
    private final Member method;
    private final List<Mutant> mutants = new ArrayList<>();
    private final Map<String, Integer> seen = new HashMap<>();

    Generator(Member method) {
      this.method = method;
    }

    void visit(Node node) {
      if (node instanceof BinaryExpr binary) {
        operator(binary);
      } else if (node instanceof ReturnStmt exit && exit.getExpression().isPresent()) {
        result(exit.getExpression().get());
      } else if (node instanceof ForStmt loop && loop.getInitialization().size() == 1) {
        loop.getInitialization()
            .get(0)
            .toVariableDeclarationExpr()
            .flatMap(counter -> counter.getVariable(0).getInitializer())
            .ifPresent(
                first ->
                    add(first, text(first) + " + 1", "loop starts at " + text(first) + " + 1"));
      } else if (node instanceof IfStmt test && test.getElseStmt().isEmpty()) {
        add(test, "{}", "drop if (" + text(test.getCondition()) + ")");
      } else if (node instanceof Statement statement && isDroppable(statement)) {
        add(statement, "{}", "drop " + text(statement));
      }
    }

    private static boolean isDroppable(Statement statement) {
      return statement.isBreakStmt()
          || statement.isContinueStmt()
          || (statement.isExpressionStmt()
              && !statement.asExpressionStmt().getExpression().isVariableDeclarationExpr());
    }

    private void operator(BinaryExpr binary) {
      Operator operator = binary.getOperator();
      String left = text(binary.getLeft());
      String right = text(binary.getRight());
      if (SWAPS.containsKey(operator)) {
        replace(binary, left + " " + SWAPS.get(operator) + " " + right);
      } else if ((operator == Operator.PLUS || operator == Operator.MINUS) && right.equals("1")) {
        replace(binary, left);
      } else if (operator == Operator.AND || operator == Operator.OR) {
        for (Expression operand : List.of(binary.getLeft(), binary.getRight())) {
          if (!(operand instanceof BinaryExpr inner && inner.getOperator() == operator)) {
            add(
                operand,
                Boolean.toString(operator == Operator.AND),
                "drop condition " + text(operand));
          }
        }
      }
    }

    private void result(Expression value) {
      String type = method.resultType();
      String changed = "null";
      if (type.equals("boolean")) {
        changed = "!(" + text(value) + ")";
      } else if (type.equals("int") || type.equals("long")) {
        changed = "(" + text(value) + ") + 1";
      }
      if (!changed.equals(text(value))) {
        add(value, changed, "return " + text(value) + " -> " + changed);
      }
    }

    private void replace(Node node, String replacement) {
      add(node, replacement, text(node) + " -> " + replacement);
    }

    private void add(Node node, String replacement, String name) {
      int occurrence = seen.merge(name, 1, Integer::sum);
      SourceFile file = method.file();
      String unique = occurrence == 1 ? name : name + " #" + occurrence;
      mutants.add(new Mutant(method, unique, file.start(node), file.end(node), replacement));
    }

    private static String text(Node node) {
      return node.toString();
    }
  }
}
