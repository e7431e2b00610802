package org.fibra.proofs.key;

import de.uka.ilkd.key.logic.Term;
import de.uka.ilkd.key.nparser.KeyIO;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The laws of arithmetic beyond the linear ones. KeY proves each wherever it is used. */
final class Laws {
  /** The laws, in KeY's syntax, about the variables a, b and c. */
  enum Law {
    INT_FITS(1, "-2147483648 <= a & a <= 2147483647 -> moduloInt(a) = a"),
    LONG_FITS(1, "-9223372036854775808 <= a & a <= 9223372036854775807 -> moduloLong(a) = a"),
    REMAINDER(2, "jmod(a, b) = a - jdiv(a, b) * b"),
    QUOTIENT(2, "a >= 0 & b > 0 -> jdiv(a, b) * b <= a & a < jdiv(a, b) * b + b"),
    NEGATIVE_QUOTIENT(2, "a < 0 & b > 0 -> jdiv(a, b) * b >= a & a > jdiv(a, b) * b - b"),
    DIVISION(2, "b > 0 -> div(a, b) * b <= a & a < div(a, b) * b + b"),
    PRODUCT(2, "a >= 0 & b >= 0 -> a * b >= 0"),
    SCALE(3, "a = b -> a * c = b * c");

    private final int variables;
    private final String text;

    Law(int variables, String text) {
      this.variables = variables;
      this.text = text;
    }
  }

  private final Terms terms;
  private final Map<Law, Term> parsed = new EnumMap<>(Law.class);

  Laws(Terms terms) {
    this.terms = terms;
  }

  Fact instance(Law law, Term... arguments) {
    Term closed = parsed.computeIfAbsent(law, this::parse);
    Term formula = closed;
    for (Term argument : arguments) {
      formula = terms.body(formula, argument);
    }
    return new Fact(Fact.Kind.LAW, formula, closed, List.of(arguments));
  }

  private Term parse(Law law) {
    String text = "(" + law.text + ")";
    for (int i = law.variables - 1; i >= 0; i--) {
      text = "\\forall int " + (char) ('a' + i) + "; " + text;
    }
    return new KeyIO(terms.services).parseExpression(text);
  }
}
