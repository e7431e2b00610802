package org.fibra.proofs.jml;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.gate.GateException;
import org.fibra.proofs.jml.Expr.Kind;

/** Parses the JML expressions of preconditions and definitions, and refuses any other. */
public final class ExprParser {
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("<==>", "<=!=>"),
          Set.of("==>"),
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", "<=", ">", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));
  private static final Set<String> TYPES = Set.of("int", "long", "boolean", "\\bigint", "\\seq");
  private static final Set<String> BINDERS =
      Set.of("\\forall", "\\exists", "\\sum", "\\product", "\\num_of");

  private final List<Token> tokens;
  private int at;

  private ExprParser(List<Token> tokens) {
    this.tokens = tokens;
  }

  public static Expr parse(List<Token> tokens) {
    ExprParser parser = new ExprParser(tokens);
    Expr expr = parser.conditional();
    parser.expect("");
    return expr;
  }

  private Expr conditional() {
    Expr test = binary(0);
    if (!accept("?")) {
      return test;
    }
    Expr then = conditional();
    expect(":");
    return new Expr(Kind.OPERATOR, "?", test, then, conditional());
  }

  private Expr binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Expr left = binary(level + 1);
    while (LEVELS.get(level).contains(peek(0))) {
      String operator = next();
      left =
          new Expr(
              Kind.OPERATOR, operator, left, binary(operator.equals("==>") ? level : level + 1));
    }
    return left;
  }

  private Expr unary() {
    if (accept("!")) {
      return new Expr(Kind.OPERATOR, "!", unary());
    }
    if (accept("-")) {
      return new Expr(Kind.OPERATOR, "-", new Expr(Kind.NUMBER, "0"), unary());
    }
    if (atCast()) {
      expect("(");
      String type = type();
      expect(")");
      return new Expr(Kind.CAST, type, unary());
    }
    Expr expr = primary();
    while (true) {
      if (accept("[")) {
        expr = new Expr(Kind.OPERATOR, "[]", expr, conditional());
        expect("]");
      } else if (accept(".")) {
        String name = next();
        expr = peek(0).equals("(") ? call(expr, name) : new Expr(Kind.FIELD, name, expr);
      } else {
        return expr;
      }
    }
  }

  private boolean atCast() {
    if (!peek(0).equals("(")) {
      return false;
    }
    boolean ofClass = peek(1).matches("[A-Z]\\w*") && peek(3).matches("[\\\\(\\w].*");
    return (peek(2).equals("[") && peek(3).equals("]"))
        || (peek(2).equals(")") && (TYPES.contains(peek(1)) || ofClass));
  }

  private String type() {
    StringBuilder type = new StringBuilder(next());
    while (accept("[")) {
      expect("]");
      type.append("[]");
    }
    return type.toString();
  }

  private Expr primary() {
    if (accept("\\type")) {
      expect("(");
      Expr type = new Expr(Kind.TYPE, type());
      expect(")");
      return type;
    }
    if (accept("(")) {
      Expr inner;
      if (accept("\\seq_def")) {
        inner = sequence();
      } else {
        inner = BINDERS.contains(peek(0)) ? binder(next(), type()) : conditional();
      }
      expect(")");
      return inner;
    }
    if (peek(0).matches("(0|[1-9][0-9_]*)L?")) {
      return new Expr(Kind.NUMBER, next().replaceAll("[_L]", ""));
    }
    if (!peek(0).matches("\\\\?[A-Za-z_$][\\w$]*")) {
      throw unexpected();
    }
    String name = next();
    return peek(0).equals("(") ? call(Expr.NONE, name) : new Expr(Kind.NAME, name);
  }

  private Expr call(Expr qualifier, String name) {
    List<Expr> operands = new ArrayList<>(List.of(qualifier));
    expect("(");
    while (!accept(")")) {
      if (operands.size() > 1) {
        expect(",");
      }
      operands.add(conditional());
    }
    return new Expr(Kind.CALL, name, operands);
  }

  /** Reads {@code x, y; range; body} as a binder of x around a binder of y. */
  private Expr binder(String binder, String type) {
    Expr variable = new Expr(Kind.NAME, next());
    Expr typeName = new Expr(Kind.NAME, type);
    if (accept(",")) {
      if (!binder.equals("\\forall") && !binder.equals("\\exists")) {
        throw unexpected();
      }
      return new Expr(Kind.BINDER, binder, variable, typeName, Expr.TRUE, binder(binder, type));
    }
    expect(";");
    Expr range = peek(0).equals(";") ? Expr.TRUE : conditional();
    return accept(";")
        ? new Expr(Kind.BINDER, binder, variable, typeName, range, conditional())
        : new Expr(Kind.BINDER, binder, variable, typeName, Expr.TRUE, range);
  }

  /** Reads {@code type x; from; to; element}. */
  private Expr sequence() {
    Expr type = new Expr(Kind.NAME, next());
    Expr variable = new Expr(Kind.NAME, next());
    expect(";");
    Expr from = new Expr(Kind.OPERATOR, "<=", conditional(), variable);
    expect(";");
    Expr to = new Expr(Kind.OPERATOR, "<", variable, conditional());
    expect(";");
    Expr range = new Expr(Kind.OPERATOR, "&&", from, to);
    return new Expr(Kind.BINDER, "\\seq_def", variable, type, range, conditional());
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead).text() : "";
  }

  private String next() {
    String word = peek(0);
    at++;
    return word;
  }

  private boolean accept(String word) {
    boolean found = peek(0).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!accept(word)) {
      throw unexpected();
    }
  }

  private GateException unexpected() {
    return new GateException("the gate cannot read '" + peek(0) + "' in " + Token.render(tokens));
  }
}
