package org.fibra.kernel;

/** How fast powers grow, and how fast 1 - 1 / b shrinks what it multiplies. */
final /*@ nullable_by_default @*/ class Powers {
  private Powers() {}

  // The product of the numbers from 1 to n, but for d. With d = 0 it is n!, and otherwise n! / d.
  /*@ static model \bigint others(\bigint d, \bigint n) {
        return n <= 0 ? (\bigint) 1 : (n == d ? others(d, n - 1) : n * others(d, n - 1));
      } @*/

  //@ normal_behavior
  //@   requires 1 <= d && d <= n;
  //@   ensures 0 < others(d, n) && d * others(d, n) == others(0, n);
  //@   assignable \strictly_nothing;
  static boolean factorialDivides(\bigint d, \bigint n) {
    //@ loop_invariant 0 <= m && m <= n;
    //@ loop_invariant 0 < others(d, m) && others(0, m) == (m < d ? others(d, m) : d * others(d, m));
    //@ assignable \strictly_nothing;
    //@ decreases n - m;
    for (\bigint m = 0; m < n; m = m + 1) {
      //@ ghost \bigint rest; set rest = others(d, m);
      //@ ghost \bigint all; set all = others(0, m);
      //@ assert others(0, m + 1) == (m + 1) * all;
      //@ ghost boolean step1 = Arithmetic.scale(0, m, rest);
      if (m < d) {
        //@ ghost boolean step2 = Arithmetic.scaleEqual(all, rest, m + 1);
        if (m + 1 == d) {
          //@ assert others(d, m + 1) == rest;
          //@ ghost boolean step3 = Arithmetic.scaleEqual(m + 1, d, rest);
        } else {
          //@ assert others(d, m + 1) == (m + 1) * rest;
        }
      } else {
        //@ assert others(d, m + 1) == (m + 1) * rest;
        //@ ghost boolean step4 = Arithmetic.scaleEqual(all, d * rest, m + 1);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= e;
  //@   ensures Matrices.power(x, e + 1) == x * Matrices.power(x, e);
  //@   assignable \strictly_nothing;
  static boolean next(\bigint x, \bigint e) {
    return true;
  }

  //@ normal_behavior
  //@   requires 1 <= x && 0 <= e;
  //@   ensures 1 <= Matrices.power(x, e);
  //@   assignable \strictly_nothing;
  static boolean isPositive(\bigint x, \bigint e) {
    //@ loop_invariant 0 <= d && d <= e;
    //@ loop_invariant 1 <= Matrices.power(x, d);
    //@ assignable \strictly_nothing;
    //@ decreases e - d;
    for (\bigint d = 0; d < e; d = d + 1) {
      //@ ghost \bigint before; set before = Matrices.power(x, d);
      //@ ghost boolean step1 = Arithmetic.scale(1, x, before);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= e && 0 <= f;
  //@   ensures Matrices.power(x, e + f) == Matrices.power(x, e) * Matrices.power(x, f);
  //@   assignable \strictly_nothing;
  static boolean ofSum(\bigint x, \bigint e, \bigint f) {
    //@ assert Matrices.power(x, 0) == 1;
    //@ loop_invariant 0 <= d && d <= f;
    //@ loop_invariant Matrices.power(x, e + d) == Matrices.power(x, e) * Matrices.power(x, d);
    //@ assignable \strictly_nothing;
    //@ decreases f - d;
    for (\bigint d = 0; d < f; d = d + 1) {
      next(x, d);
      next(x, e + d);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= e && x * y == z;
  //@   ensures Matrices.power(z, e) == Matrices.power(x, e) * Matrices.power(y, e);
  //@   assignable \strictly_nothing;
  static boolean ofProduct(\bigint x, \bigint y, \bigint z, \bigint e) {
    //@ assert Matrices.power(x, 0) == 1 && Matrices.power(y, 0) == 1;
    //@ loop_invariant 0 <= d && d <= e;
    //@ loop_invariant Matrices.power(z, d) == Matrices.power(x, d) * Matrices.power(y, d);
    //@ assignable \strictly_nothing;
    //@ decreases e - d;
    for (\bigint d = 0; d < e; d = d + 1) {
      next(x, d);
      next(y, d);
      next(z, d);
      //@ ghost \bigint before; set before = Matrices.power(z, d);
      //@ ghost \bigint both; set both = Matrices.power(x, d) * Matrices.power(y, d);
      //@ ghost boolean step1 = Arithmetic.scaleEqual(z, x * y, before);
      //@ ghost boolean step2 = Arithmetic.scaleEqual(before, both, x * y);
    }
    return true;
  }

  /** In b steps, the factor 1 - 1 / b at least halves. */
  //@ normal_behavior
  //@   requires 1 <= b && 0 <= j;
  //@   ensures Matrices.power(2, j) * Matrices.power(b - 1, j * b) <= Matrices.power(b, j * b);
  //@   assignable \strictly_nothing;
  static boolean halves(\bigint b, \bigint j) {
    //@ assert Matrices.power(2, 0) == 1;
    //@ loop_invariant 0 <= i && i <= j;
    //@ loop_invariant Matrices.power(2, i) * Matrices.power(b - 1, i * b) <= Matrices.power(b, i * b);
    //@ assignable \strictly_nothing;
    //@ decreases j - i;
    for (\bigint i = 0; i < j; i = i + 1) {
      Arithmetic.scale(0, i, b);
      isPositive(2, i);
      //@ ghost \bigint e; set e = Matrices.power(2, i);
      //@ ghost boolean step1 = halvesOnce(b, e, i * b);
      next(2, i);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 1 <= b && 0 <= e && 0 <= m && e * Matrices.power(b - 1, m) <= Matrices.power(b, m);
  //@   ensures 2 * e * Matrices.power(b - 1, m + b) <= Matrices.power(b, m + b);
  //@   assignable \strictly_nothing;
  static boolean halvesOnce(\bigint b, \bigint e, \bigint m) {
    //@ ghost \bigint low; set low = Matrices.power(b - 1, m);
    //@ ghost \bigint high; set high = Matrices.power(b, m);
    //@ ghost boolean step1 = Arithmetic.scale(e * low, high, b);
    //@ loop_invariant 0 <= r && r <= b;
    //@ loop_invariant (b + r) * e * Matrices.power(b - 1, m + r) <= b * Matrices.power(b, m + r);
    //@ assignable \strictly_nothing;
    //@ decreases b - r;
    for (\bigint r = 0; r < b; r = r + 1) {
      Matrices.powerIsNonNegative(b - 1, m + r);
      //@ ghost \bigint small; set small = Matrices.power(b - 1, m + r);
      //@ ghost \bigint large; set large = Matrices.power(b, m + r);
      //@ ghost boolean step2 = Arithmetic.scale(0, e, small);
      //@ ghost boolean step3 = Arithmetic.scale(0, r + 1, e * small);
      //@ ghost boolean step4 = Arithmetic.scale((b + r) * e * small, b * large, b);
      //@ assert Matrices.power(b - 1, m + (r + 1)) == (b - 1) * small && Matrices.power(b, m + (r + 1)) == b * large;
    }
    //@ ghost \bigint lowest; set lowest = Matrices.power(b - 1, m + b);
    //@ ghost \bigint highest; set highest = Matrices.power(b, m + b);
    //@ ghost boolean step5 = atMost(2 * e * lowest, highest, b);
    return true;
  }

  //@ normal_behavior
  //@   requires a * c <= b * c && 0 < c;
  //@   ensures a <= b;
  //@   assignable \strictly_nothing;
  static boolean atMost(\bigint a, \bigint b, \bigint c) {
    Arithmetic.cancel(a, b, c);
    return true;
  }

  //@ normal_behavior
  //@   requires 18 <= j;
  //@   ensures 2 * (j + 1) * (j + 1) * (j + 1) * (j + 1) < Matrices.power(2, j);
  //@   assignable \strictly_nothing;
  static boolean beatsQuartic(\bigint j) {
    //@ assert Matrices.power(2, 0) == 1;
    next(2, 0);
    next(2, 1);
    //@ assert Matrices.power(2, 1) == 2 * 1 && Matrices.power(2, 2) == 4;
    ofSum(2, 2, 2);
    //@ assert Matrices.power(2, 4) == 16;
    ofSum(2, 4, 4);
    //@ assert Matrices.power(2, 8) == 256;
    ofSum(2, 8, 8);
    //@ assert Matrices.power(2, 16) == 65536;
    ofSum(2, 16, 2);
    //@ assert Matrices.power(2, 18) == 262144;
    //@ loop_invariant 18 <= i && i <= j;
    //@ loop_invariant 2 * (i + 1) * (i + 1) * (i + 1) * (i + 1) < Matrices.power(2, i);
    //@ assignable \strictly_nothing;
    //@ decreases j - i;
    for (\bigint i = 18; i < j; i = i + 1) {
      Arithmetic.scale(18, i, i);
      Arithmetic.scale(18, i, i * i);
      Arithmetic.scale(18, i, i * i * i);
      next(2, i);
    }
    return true;
  }
}
