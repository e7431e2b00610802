package org.fibra.kernel;

import java.math.BigInteger;

/** Rounds an estimate y / z to a fraction whose denominator is at most a bound N (section 5.4 of the paper). */
public final /*@ nullable_by_default @*/ class Rounding {
  private Rounding() {}

  /** Tells whether z is positive, q is from 1 to the bound N, and y / z is less than 1 / (2 N^2) from p / q. */
  //@ public normal_behavior
  //@   ensures \result <==> y != null && z != null && p != null
  //@       && Spec.isNear(Spec.num(y), Spec.num(z), Spec.num(p), q, bound);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static boolean isNear(BigInteger y, BigInteger z, BigInteger p, int q, int bound) {
    if (y == null || z == null || p == null || z.signum() <= 0 || q <= 0 || q > bound) {
      return false;
    }
    BigInteger below = BigInteger.valueOf(q);
    BigInteger size = BigInteger.valueOf(bound);
    BigInteger gap = y.multiply(below).subtract(p.multiply(z)).abs();
    return size.multiply(size).multiply(gap.add(gap)).compareTo(below.multiply(z)) < 0;
  }

  /** Returns the integer nearest to q y / z, a half going up; or null unless z is positive. */
  //@ public normal_behavior
  //@   ensures \result != null <==> y != null && z != null && Spec.num(z) > 0;
  //@   ensures \result != null ==> Spec.num(\result) == Spec.nearest(Spec.num(y), Spec.num(z), q);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static BigInteger numerator(BigInteger y, BigInteger z, int q) {
    if (y == null || z == null || z.signum() <= 0) {
      return null;
    }
    BigInteger above = y.multiply(BigInteger.valueOf(2L * q)).add(z);
    BigInteger below = z.add(z);
    //-KEY@ assert Spec.num(above) == 2 * q * Spec.num(y) + Spec.num(z) && Spec.num(below) == 2 * Spec.num(z);
    //-KEY@ assert Spec.nearest(Spec.num(y), Spec.num(z), q) == Spec.floor(Spec.num(above), Spec.num(below));
    BigInteger whole = above.divide(below);
    return whole.multiply(below).compareTo(above) > 0 ? whole.subtract(BigInteger.valueOf(1)) : whole;
  }

  /** Returns the least q for which {@link #numerator} over q is near the estimate, or 0. At most N steps. */
  // openjml: opaque nearest
  //@ public normal_behavior
  //@   ensures y == null || z == null ==> \result == 0;
  //@   ensures \result != 0 ==> Spec.roundsAt(Spec.num(y), Spec.num(z), \result, bound);
  //@   ensures y != null && z != null ==> (\forall int r; \result == 0 || r < \result;
  //@       !Spec.roundsAt(Spec.num(y), Spec.num(z), r, bound));
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static int denominator(BigInteger y, BigInteger z, int bound) {
    //@ loop_invariant 0 <= q && (q == 0 || q <= bound);
    //@ loop_invariant y != null && z != null ==>
    //@     (\forall int r; r <= q; !Spec.roundsAt(Spec.num(y), Spec.num(z), r, bound));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes q;
    //@ decreases bound > q ? bound - q : 0;
    for (int q = 0; q < bound; q++) {
      //-KEY@ assert (\forall int r; r <= q + 1; r <= q || r == q + 1
      //-KEY@     : Spec.roundsAt(Spec.num(y), Spec.num(z), r, bound));
      if (isNear(y, z, numerator(y, z, q + 1), q + 1, bound)) {
        return q + 1;
      }
    }
    return 0;
  }
}
