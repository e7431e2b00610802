package org.fibra.proofs.jml;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A JML expression. The text is the literal, the name, the operator, the type of a cast, or the
 * binder. A call's first operand is its qualifier, or {@link #NONE}. A binder binds one variable:
 * its operands are that name, its type, the range and the body.
 */
public record Expr(Kind kind, String text, List<Expr> operands) {
  public static final Expr NONE = new Expr(Kind.NAME, "");
  static final Expr TRUE = new Expr(Kind.NAME, "true");

  /** The forms of an expression. */
  public enum Kind {
    NUMBER,
    NAME,
    FIELD,
    CALL,
    CAST,
    TYPE,
    OPERATOR,
    BINDER
  }

  public Expr(Kind kind, String text, Expr... operands) {
    this(kind, text, List.of(operands));
  }

  public Expr get(int index) {
    return operands.get(index);
  }

  public boolean is(Kind otherKind, String otherText) {
    return kind == otherKind && text.equals(otherText);
  }

  /** Returns this expression and all those inside it. */
  public Stream<Expr> walk() {
    return Stream.concat(Stream.of(this), operands.stream().flatMap(Expr::walk));
  }

  public List<Expr> conjuncts() {
    if (!is(Kind.OPERATOR, "&&")) {
      return List.of(this);
    }
    List<Expr> all = new ArrayList<>(get(0).conjuncts());
    all.addAll(get(1).conjuncts());
    return all;
  }
}
