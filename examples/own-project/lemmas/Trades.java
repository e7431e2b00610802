package org.fibra.kernel;

/** The arithmetic of one Metropolis trade, on whole numbers. It is not about the code on doubles. */
final /*@ nullable_by_default @*/ class Trades {
  private Trades() {}

  /** Times its denominator, x + (y - x) / parts stays within any bounds of x and y. */
  //@ normal_behavior
  //@   requires 1 <= parts && low <= x && x <= high && low <= y && y <= high;
  //@   ensures low * parts <= x * parts + (y - x) && x * parts + (y - x) <= high * parts;
  //@   assignable \strictly_nothing;
  static void stayInRange(\bigint x, \bigint y, \bigint parts, \bigint low, \bigint high) {
    Arithmetic.scale(low, x, parts - 1);
    Arithmetic.scale(x, high, parts - 1);
  }
}
