package org.fibra.kernel;

/** Euclid's algorithm, specified by the divisors that it keeps. */
final /*@ nullable_by_default @*/ class Divisors {
  private Divisors() {}

  /** Tells whether 1 is the only positive number that divides every entry. */
  //@ normal_behavior
  //@   requires z != null && z.length > 0 && Spec.isTable(z, z.length, 1, Integer.MAX_VALUE);
  //@   ensures \result <==> Spec.isCoprime(z);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean areCoprime(int[] z) {
    int common = z[0];
    //@ loop_invariant 1 <= i && i <= z.length && 0 < common && common < Integer.MAX_VALUE;
    //@ loop_invariant (\forall \bigint d; Spec.divides(d, common) <==> Spec.dividesAll(d, z, i));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i, common;
    //@ decreases z.length - i;
    for (int i = 1; i < z.length; i++) {
      common = gcd(common, z[i]);
    }
    //@ assert Spec.isProduct(common, common, 1);
    //@ assert Spec.divides(common, common);
    return common == 1;
  }

  //@ private normal_behavior
  //@   requires 0 < x && x < Integer.MAX_VALUE && 0 <= y && y < Integer.MAX_VALUE;
  //@   ensures 0 < \result && \result < Integer.MAX_VALUE;
  //@   ensures (\forall \bigint d; Spec.divides(d, \result) <==> Spec.divides(d, x) && Spec.divides(d, y));
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int gcd(int x, int y) {
    int a = x;
    int b = y;
    //@ loop_invariant 0 < a && a < Integer.MAX_VALUE && 0 <= b && b < Integer.MAX_VALUE;
    //@ loop_invariant (\forall \bigint d;
    //@     Spec.divides(d, a) && Spec.divides(d, b) <==> Spec.divides(d, x) && Spec.divides(d, y));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a, b;
    //@ decreases b;
    while (b != 0) {
      int rest = remainder(a, b);
      a = b;
      b = rest;
    }
    //@ assert (\forall \bigint d; Spec.divides(d, a); Spec.isProduct(b, d, 0));
    return a;
  }

  //@ private normal_behavior
  //@   requires 0 <= a && 0 < b;
  //@   ensures 0 <= \result && \result < b;
  //@   ensures (\forall \bigint d; Spec.divides(d, b); Spec.divides(d, a) <==> Spec.divides(d, \result));
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int remainder(int a, int b) {
    //@ assert (\forall \bigint d, j, k; Spec.isProduct(a, d, j) && Spec.isProduct(b, d, k);
    //@     Spec.isProduct(a % b, d, j - a / b * k));
    //@ assert (\forall \bigint d, j, k; Spec.isProduct(a % b, d, j) && Spec.isProduct(b, d, k);
    //@     Spec.isProduct(a, d, j + a / b * k));
    return a % b;
  }
}
