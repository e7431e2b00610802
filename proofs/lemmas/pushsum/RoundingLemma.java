package org.fibra.kernel;

import java.math.BigInteger;

/** Rounding recovers a fraction (section 5.4 of the paper). */
final /*@ nullable_by_default @*/ class RoundingLemma {
  private RoundingLemma() {}

  /**
   * If y / z is less than 1 / (2 bound^2) from p / q, the kernel rounds it to that fraction. Returns the kernel's
   * denominator.
   */
  //@ normal_behavior
  //@   requires y != null && z != null && Spec.isNear(Spec.num(y), Spec.num(z), p, q, bound);
  //@   ensures \result > 0 && Spec.nearest(Spec.num(y), Spec.num(z), \result) * q == p * \result;
  //@   assignable \strictly_nothing;
  static int recoversFraction(BigInteger y, BigInteger z, \bigint p, int q, int bound) {
    //@ ghost \bigint above; set above = Spec.num(y);
    //@ ghost \bigint below; set below = Spec.num(z);
    //@ ghost boolean step1 = isNearest(above, below, p, q, bound);
    //@ assert Spec.roundsAt(above, below, q, bound);
    int found = Rounding.denominator(y, z, bound);
    //@ ghost \bigint rounded; set rounded = Spec.nearest(above, below, found);
    //@ ghost boolean step2 = isUnique(above, below, rounded, found, p, q, bound);
    return found;
  }

  //@ normal_behavior
  //@   requires Spec.isNear(y, z, p, q, bound);
  //@   ensures Spec.nearest(y, z, q) == p;
  //@   assignable \strictly_nothing;
  static boolean isNearest(\bigint y, \bigint z, \bigint p, \bigint q, \bigint bound) {
    bothSides(y, z, p, q, bound);
    isWithinHalf(y * q - p * z, z, q, bound);
    isWithinHalf(p * z - y * q, z, q, bound);
    isFloor(2 * q * y + z, 2 * z, p);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < z && 0 < q && q <= bound && 2 * bound * bound * gap < q * z;
  //@   ensures 2 * gap < z;
  //@   assignable \strictly_nothing;
  static void isWithinHalf(\bigint gap, \bigint z, \bigint q, \bigint bound) {
    Arithmetic.scale(1, bound, bound);
    Arithmetic.scale(q, bound * bound, z);
    Arithmetic.cancelStrict(2 * gap, z, bound * bound);
  }

  //@ normal_behavior
  //@   requires 0 < b && k * b <= a && a < k * b + b;
  //@   ensures Spec.floor(a, b) == k;
  //@   assignable \strictly_nothing;
  static void isFloor(\bigint a, \bigint b, \bigint k) {
    //@ ghost \bigint whole; set whole = a / b;
    //@ assert whole * b < a + b && a < whole * b + b;
    //@ ghost boolean step1 = Arithmetic.cancelStrict(whole, k + 2, b);
    //@ ghost boolean step2 = Arithmetic.cancelStrict(k - 1, whole, b);
    //@ assert whole == k || whole == k + 1;
  }

  /** Two fractions near one estimate are equal. */
  //@ normal_behavior
  //@   requires Spec.isNear(y, z, p, q, bound) && Spec.isNear(y, z, r, s, bound);
  //@   ensures p * s == r * q;
  //@   assignable \strictly_nothing;
  static boolean isUnique(\bigint y, \bigint z, \bigint p, \bigint q, \bigint r, \bigint s, \bigint bound) {
    bothSides(y, z, p, q, bound);
    bothSides(y, z, r, s, bound);
    isNotAbove(y, z, p, q, r, s, bound);
    isNotAbove(y, z, r, s, p, q, bound);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isNear(y, z, p, q, bound);
  //@   ensures 2 * bound * bound * (y * q - p * z) < q * z && 2 * bound * bound * (p * z - y * q) < q * z;
  //@   assignable \strictly_nothing;
  static void bothSides(\bigint y, \bigint z, \bigint p, \bigint q, \bigint bound) {
    //@ ghost \bigint gap; set gap = y * q >= p * z ? y * q - p * z : p * z - y * q;
    Arithmetic.scale(0, bound, bound);
    //@ ghost boolean step1 = Arithmetic.scale(y * q - p * z, gap, bound * bound);
    //@ ghost boolean step2 = Arithmetic.scale(p * z - y * q, gap, bound * bound);
  }

  //@ normal_behavior
  //@   requires 0 < z && 0 < q && q <= bound && 0 < s && s <= bound;
  //@   requires 2 * bound * bound * (p * z - y * q) < q * z && 2 * bound * bound * (y * s - r * z) < s * z;
  //@   ensures p * s <= r * q;
  //@   assignable \strictly_nothing;
  static void isNotAbove(\bigint y, \bigint z, \bigint p, \bigint q, \bigint r, \bigint s, \bigint bound) {
    Arithmetic.scale(2 * bound * bound * (p * z - y * q) + 1, q * z, s);
    Arithmetic.scale(2 * bound * bound * (y * s - r * z) + 1, s * z, q);
    Arithmetic.scale(q, bound, s);
    Arithmetic.scale(s, bound, bound);
    Arithmetic.cancelStrict(bound * bound * (p * s - r * q), q * s, z);
    Arithmetic.cancelStrict(p * s - r * q, 1, bound * bound);
  }
}
