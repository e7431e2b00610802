package org.fibra.kernel;

/** The steps of arithmetic that are not linear. */
final /*@ nullable_by_default @*/ class Arithmetic {
  private Arithmetic() {}

  //@ normal_behavior
  //@   requires a <= b && 0 <= c;
  //@   ensures a * c <= b * c;
  //@   assignable \strictly_nothing;
  static boolean scale(\bigint a, \bigint b, \bigint c) {
    return true;
  }

  //@ normal_behavior
  //@   requires a == b;
  //@   ensures a * c == b * c;
  //@   assignable \strictly_nothing;
  static boolean scaleEqual(\bigint a, \bigint b, \bigint c) {
    return true;
  }

  //@ normal_behavior
  //@   requires a * c <= b * c && 0 < c;
  //@   ensures a <= b;
  //@   assignable \strictly_nothing;
  static void cancel(\bigint a, \bigint b, \bigint c) {}

  //@ normal_behavior
  //@   requires a * c < b * c && 0 <= c;
  //@   ensures a < b;
  //@   assignable \strictly_nothing;
  static boolean cancelStrict(\bigint a, \bigint b, \bigint c) {
    return true;
  }

  //@ normal_behavior
  //@   requires a * c == b * c && 0 < c;
  //@   ensures a == b;
  //@   assignable \strictly_nothing;
  static boolean cancelEqual(\bigint a, \bigint b, \bigint c) {
    cancel(a, b, c);
    cancel(b, a, c);
    return true;
  }

  /** The order of fractions is transitive: a/b, c/d, e/f. */
  //@ normal_behavior
  //@   requires 0 < b && 0 < d && 0 < f && a * d <= c * b && c * f <= e * d;
  //@   ensures a * f <= e * b;
  //@   assignable \strictly_nothing;
  static boolean chain(\bigint a, \bigint b, \bigint c, \bigint d, \bigint e, \bigint f) {
    scale(a * d, c * b, f);
    scale(c * f, e * d, b);
    cancel(a * f, e * b, d);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= a && 0 < b;
  //@   ensures \result * b <= a && a < \result * b + b;
  //@   assignable \strictly_nothing;
  static \bigint quotient(\bigint a, \bigint b) {
    return a / b;
  }
}
