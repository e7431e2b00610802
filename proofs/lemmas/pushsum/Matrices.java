package org.fibra.kernel;

/**
 * A sequence of column-stochastic matrices with rational entries, acting on a vector (section 5.2 of the paper). The
 * entries of a matrix are numerators over one whole, so those of the vector after t rounds are over whole^t.
 */
final /*@ nullable_by_default @*/ class Matrices {
  private Matrices() {}

  // Entry (i, j) of the matrix of round t. It has no definition, so the lemmas hold for all matrices.
  //@ static no_state model \bigint weight(\bigint t, \bigint i, \bigint j);

  /*@ static model \bigint power(\bigint x, \bigint e) {
        return e <= 0 ? (\bigint) 1 : x * power(x, e - 1);
      } @*/

  /*@ static model \bigint row(\bigint t, \seq v, \bigint i, \bigint end) {
        return (\sum int j; 0 <= j && j < end; weight(t, i, j) * (\bigint) v[j]);
      } @*/

  /*@ static model \bigint rows(\bigint t, \seq v, \bigint columns, \bigint end) {
        return (\sum int i; 0 <= i && i < end; row(t, v, i, columns));
      } @*/

  /*@ static model \bigint column(\bigint t, \bigint j, \bigint end) {
        return (\sum int i; 0 <= i && i < end; weight(t, i, j));
      } @*/

  /*@ static model \seq image(\bigint t, \seq v, \bigint n) {
        return (\seq_def \bigint i; 0; n; row(t, v, i, n));
      } @*/

  /*@ static model \seq after(\seq v, \bigint n, \bigint t) {
        return t <= 0 ? v : image(t, after(v, n, t - 1), n);
      } @*/

  /*@ static model boolean isNonNegative(\seq v, \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end; (\bigint) v[i] >= 0);
      } @*/

  // Each column sums to the whole, and each entry is 0 or at least the least. The paper's alpha is least / whole.
  /*@ static model boolean isSafe(\bigint t, \bigint n, \bigint whole, \bigint least) {
        return 0 < n && 0 < least && (\forall \bigint j; 0 <= j && j < n; column(t, j, n) == whole)
            && (\forall \bigint i; 0 <= i && i < n;
            (\forall \bigint j; 0 <= j && j < n; weight(t, i, j) == 0 || weight(t, i, j) >= least));
      } @*/

  /*@ static model boolean areSafe(\bigint n, \bigint whole, \bigint least, \bigint rounds) {
        return 0 < n && 0 < least && 0 <= rounds && (\forall \bigint t; 1 <= t && t <= rounds;
            isSafe(t, n, whole, least));
      } @*/

  // The vector u is q y - p z.
  /*@ static model boolean isMix(\seq u, \seq y, \seq z, \bigint p, \bigint q, \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end; (\bigint) u[i] == q * (\bigint) y[i] - p * (\bigint) z[i]);
      } @*/

  //@ normal_behavior
  //@   requires 0 <= t;
  //@   ensures after(v, n, t + 1) == image(t + 1, after(v, n, t), n) && power(x, t + 1) == x * power(x, t);
  //@   assignable \strictly_nothing;
  static void oneMore(\seq v, \bigint n, \bigint x, \bigint t) {}

  //@ normal_behavior
  //@   requires 0 <= x && 0 <= e;
  //@   ensures 0 <= power(x, e);
  //@   assignable \strictly_nothing;
  static void powerIsNonNegative(\bigint x, \bigint e) {
    //@ loop_invariant 0 <= d && d <= e;
    //@ loop_invariant 0 <= power(x, d);
    //@ assignable \strictly_nothing;
    //@ decreases e - d;
    for (\bigint d = 0; d < e; d = d + 1) {
      //@ ghost \bigint before; set before = power(x, d);
      //@ ghost boolean step1 = Arithmetic.scale(0, x, before);
    }
  }

  //@ normal_behavior
  //@   requires isNonNegative(v, n) && 0 <= i && i < n;
  //@   ensures 0 <= (\bigint) v[i] && (\bigint) v[i] <= Sums.sumOf(v, 0, n);
  //@   assignable \strictly_nothing;
  static boolean entryIsAtMostSum(\seq v, \bigint n, \bigint i) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Sums.sumOf(v, 0, k) >= (i < k ? (\bigint) v[i] : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isSafe(t, n, whole, least) && isNonNegative(v, n);
  //@   ensures isNonNegative(image(t, v, n), n);
  //@   assignable \strictly_nothing;
  static boolean staysNonNegative(\bigint t, \seq v, \bigint n, \bigint whole, \bigint least) {
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant isNonNegative(image(t, v, n), i);
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ loop_invariant 0 <= j && j <= n;
      //@ loop_invariant row(t, v, i, j) >= 0;
      //@ assignable \strictly_nothing;
      //@ decreases n - j;
      for (\bigint j = 0; j < n; j = j + 1) {
        //@ ghost \bigint entry; set entry = weight(t, i, j);
        //@ ghost \bigint held; set held = (\bigint) v[j];
        //@ ghost boolean step1 = Arithmetic.scale(0, entry, held);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isSafe(t, n, whole, least);
  //@   ensures Sums.sumOf(image(t, v, n), 0, n) == whole * Sums.sumOf(v, 0, n);
  //@   assignable \strictly_nothing;
  static boolean keepsSum(\bigint t, \seq v, \bigint n, \bigint whole, \bigint least) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant rows(t, v, 0, k) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    //@ loop_invariant 0 <= j && j <= n;
    //@ loop_invariant rows(t, v, j, n) == whole * Sums.sumOf(v, 0, j);
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) {
      //@ loop_invariant 0 <= i && i <= n;
      //@ loop_invariant rows(t, v, j + 1, i) == rows(t, v, j, i) + column(t, j, i) * (\bigint) v[j];
      //@ assignable \strictly_nothing;
      //@ decreases n - i;
      for (\bigint i = 0; i < n; i = i + 1) {
        //@ assert column(t, j, i + 1) == column(t, j, i) + weight(t, i, j);
        //@ assert row(t, v, i, j + 1) == row(t, v, i, j) + weight(t, i, j) * (\bigint) v[j];
      }
      //@ assert rows(t, v, j + 1, n) == rows(t, v, j, n) + whole * (\bigint) v[j];
      //@ assert Sums.sumOf(v, 0, j + 1) == Sums.sumOf(v, 0, j) + (\bigint) v[j];
    }
    //@ assert Sums.sumOf(image(t, v, n), 0, n) == rows(t, v, n, n);
    return true;
  }

  //@ normal_behavior
  //@   requires areSafe(n, whole, least, rounds) && 0 <= t && t <= rounds && isNonNegative(v, n);
  //@   ensures isNonNegative(after(v, n, t), n) && Sums.sumOf(after(v, n, t), 0, n)
  //@       == power(whole, t) * Sums.sumOf(v, 0, n);
  //@   assignable \strictly_nothing;
  static boolean throughRounds(\seq v, \bigint n, \bigint whole, \bigint least, \bigint rounds, \bigint t) {
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant isNonNegative(after(v, n, r), n) && Sums.sumOf(after(v, n, r), 0, n)
    //@     == power(whole, r) * Sums.sumOf(v, 0, n);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq now; set now = after(v, n, r);
      oneMore(v, n, whole, r);
      //@ ghost boolean step1 = staysNonNegative(r + 1, now, n, whole, least);
      //@ ghost boolean step2 = keepsSum(r + 1, now, n, whole, least);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && 0 <= t && isMix(u, y, z, p, q, n);
  //@   ensures isMix(after(u, n, t), after(y, n, t), after(z, n, t), p, q, n);
  //@   assignable \strictly_nothing;
  static boolean roundsAreLinear(\seq u, \seq y, \seq z, \bigint p, \bigint q, \bigint n, \bigint t) {
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant isMix(after(u, n, r), after(y, n, r), after(z, n, r), p, q, n);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq nowU; set nowU = after(u, n, r);
      //@ ghost \seq nowY; set nowY = after(y, n, r);
      //@ ghost \seq nowZ; set nowZ = after(z, n, r);
      oneMore(u, n, 0, r);
      oneMore(y, n, 0, r);
      oneMore(z, n, 0, r);
      //@ ghost boolean step1 = roundIsLinear(nowU, nowY, nowZ, p, q, n, r + 1);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && isMix(u, y, z, p, q, n);
  //@   ensures isMix(image(t, u, n), image(t, y, n), image(t, z, n), p, q, n);
  //@   assignable \strictly_nothing;
  static boolean roundIsLinear(\seq u, \seq y, \seq z, \bigint p, \bigint q, \bigint n, \bigint t) {
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant isMix(image(t, u, n), image(t, y, n), image(t, z, n), p, q, i);
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ loop_invariant 0 <= j && j <= n;
      //@ loop_invariant row(t, u, i, j) == q * row(t, y, i, j) - p * row(t, z, i, j);
      //@ assignable \strictly_nothing;
      //@ decreases n - j;
      for (\bigint j = 0; j < n; j = j + 1) {
        //@ assert row(t, u, i, j + 1) == row(t, u, i, j) + weight(t, i, j) * (\bigint) u[j];
        //@ assert (\bigint) u[j] == q * (\bigint) y[j] - p * (\bigint) z[j];
        //@ assert row(t, y, i, j + 1) == row(t, y, i, j) + weight(t, i, j) * (\bigint) y[j];
        //@ assert row(t, z, i, j + 1) == row(t, z, i, j) + weight(t, i, j) * (\bigint) z[j];
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && isMix(u, y, z, p, q, n);
  //@   ensures Sums.sumOf(u, 0, n) == q * Sums.sumOf(y, 0, n) - p * Sums.sumOf(z, 0, n);
  //@   assignable \strictly_nothing;
  static boolean sumIsLinear(\seq u, \seq y, \seq z, \bigint p, \bigint q, \bigint n) {
    //@ loop_invariant 0 <= j && j <= n;
    //@ loop_invariant Sums.sumOf(u, 0, j) == q * Sums.sumOf(y, 0, j) - p * Sums.sumOf(z, 0, j);
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) {
      /*@ assert Sums.sumOf(y, 0, j + 1) == Sums.sumOf(y, 0, j) + (\bigint) y[j] && Sums.sumOf(z, 0, j + 1)
              == Sums.sumOf(z, 0, j) + (\bigint) z[j]; @*/
    }
    return true;
  }
}
