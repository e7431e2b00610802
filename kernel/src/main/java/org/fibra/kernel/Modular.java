package org.fibra.kernel;

/** Arithmetic on the residues {@code 0..p-1} of a modulus p that fits an int. */
final /*@ nullable_by_default @*/ class Modular {
  private Modular() {}

  /** Returns a + b c. */
  //@ normal_behavior
  //@   requires 0 <= a && a < p && 0 <= b && b < p && 0 <= c && c < p;
  //@   ensures \result == (a + b * c) % p && 0 <= \result && \result < p;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static long addProduct(long a, long b, long c, int p) {
    return (a + b * c) % p;
  }

  /** Returns -a. */
  //@ normal_behavior
  //@   requires 0 <= a && a < p;
  //@   ensures \result == (a == 0 ? 0 : p - a);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static long negate(long a, int p) {
    return a == 0 ? 0 : p - a;
  }

  /** Returns a to the power p - 2: by Fermat, the inverse of a if p is prime and a is not 0. */
  //@ normal_behavior
  //@   requires 2 <= p && 0 <= a && a < p;
  //@   ensures 0 <= \result && \result < p;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static long invert(long a, int p) {
    long power = 1;
    long square = a;
    //@ loop_invariant 0 <= rest && rest < p && 0 <= power && power < p && 0 <= square && square < p;
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes rest, power, square;
    //@ decreases rest;
    for (int rest = p - 2; rest > 0; rest = rest / 2) {
      if (rest % 2 == 1) {
        power = addProduct(0, power, square, p);
      }
      square = addProduct(0, square, square, p);
    }
    return power;
  }

  /**
   * Returns the denominator of the positive fraction that is x modulo p and y modulo q, if both of its terms are at
   * most 2^30 (Wang's rational reconstruction). The last argument is the inverse of p modulo q.
   */
  //@ normal_behavior
  //@   requires 2 <= p && p <= q && 0 <= x && x < p && 0 <= y && y < q && 0 <= inverse && inverse < q;
  //@   ensures 0 <= \result && \result < p;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static long denominator(long x, long y, int p, int q, long inverse) {
    long above = (long) p * q;
    long below = x + p * addProduct(0, addProduct(y, negate(x, q), 1, q), inverse, q);
    long older = 0;
    long newer = 1;
    //@ loop_invariant 0 <= above && above <= Long.MAX_VALUE && 0 <= below && below <= Long.MAX_VALUE;
    //@ loop_invariant 0 <= older && older < p && 0 <= newer && newer < p;
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes above, below, older, newer;
    //@ decreases below;
    while (below > 1073741824L) {
      long next = addProduct(older, negate(above / below % p, p), newer, p);
      long rest = above % below;
      above = below;
      below = rest;
      older = newer;
      newer = next;
    }
    return newer;
  }
}
