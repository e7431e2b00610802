package org.fibra.kernel;

/** Lemma 5.1 of the paper, and the contraction step of Theorem 5.2, for matrices with rational entries. */
final /*@ nullable_by_default @*/ class Mixing {
  private Mixing() {}

  // There is a path from k to i in the d rounds that follow round s.
  /*@ static model boolean reaches(\bigint n, \bigint s, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : (\exists \bigint j; 0 <= j && j < n; Matrices.weight(s + d, i, j) > 0
            && reaches(n, s, d - 1, k, j));
      } @*/

  // Those rounds join every node to every other, as they do if d is the dynamic diameter.
  /*@ static model boolean joinAll(\bigint n, \bigint s, \bigint d) {
        return 0 <= s && 0 <= d && (\forall \bigint k; 0 <= k && k < n;
            (\forall \bigint i; 0 <= i && i < n; reaches(n, s, d, k, i)));
      } @*/

  /*@ static model boolean reachesVia(\bigint n, \bigint s, \bigint d, \bigint k, \bigint i, \bigint end) {
        return (\exists \bigint j; 0 <= j && j < end; Matrices.weight(s + d + 1, i, j) > 0 && reaches(n, s, d, k, j));
      } @*/

  /*@ static model \bigint heard(\seq v, \bigint n, \bigint s, \bigint d, \bigint i, \bigint end) {
        return (\sum int k; 0 <= k && k < end; reaches(n, s, d, k, i) ? (\bigint) v[k] : (\bigint) 0);
      } @*/

  /*@ static model \bigint heardVia(\seq v, \bigint n, \bigint s, \bigint d, \bigint i, \bigint j, \bigint end) {
        return (\sum int k; 0 <= k && k < end; reachesVia(n, s, d, k, i, j) ? (\bigint) v[k] : (\bigint) 0);
      } @*/

  /*@ static model boolean holdsShare(\seq x, \seq v, \bigint n, \bigint s, \bigint d, \bigint c, \bigint i) {
        return c * heard(v, n, s, d, i, n) <= (\bigint) x[i];
      } @*/

  /** Lemma 5.1, at round s + d: each entry is from alpha^d times the total to the total. */
  //@ normal_behavior
  //@   requires Matrices.areSafe(n, whole, least, s + d) && joinAll(n, s, d) && Matrices.isNonNegative(v, n) && 0 <= i
  //@       && i < n;
  //@   ensures Matrices.power(least, d) * Matrices.power(whole, s) * Sums.sumOf(v, 0, n)
  //@       <= (\bigint) Matrices.after(v, n, s + d)[i];
  //@   ensures (\bigint) Matrices.after(v, n, s + d)[i] <= Matrices.power(whole, s + d) * Sums.sumOf(v, 0, n);
  //@   assignable \strictly_nothing;
  static boolean massSpreads(\seq v, \bigint n, \bigint whole, \bigint least, \bigint s, \bigint d, \bigint i) {
    Matrices.throughRounds(v, n, whole, least, s + d, s);
    Matrices.throughRounds(v, n, whole, least, s + d, s + d);
    //@ ghost \seq start; set start = Matrices.after(v, n, s);
    //@ ghost \seq end; set end = Matrices.after(v, n, s + d);
    //@ ghost boolean step1 = Matrices.entryIsAtMostSum(end, n, i);
    spreadsAlongPaths(v, n, whole, least, s, d);
    //@ assert holdsShare(end, start, n, s, d, Matrices.power(least, d), i);
    //@ assert (\forall \bigint k; 0 <= k && k < n; reaches(n, s, d, k, i));
    //@ assert Sums.sumOf(start, 0, n) == heard(start, n, s, d, i, n);
    //@ assert Matrices.power(least, d) * Sums.sumOf(start, 0, n) <= (\bigint) end[i];
    return true;
  }

  /**
   * The contraction step. Let every ratio y / z be at least p / q. After d rounds that join all nodes, each exceeds p /
   * q by at least alpha^d times what the quot-sum does. With the signs of p and q turned, the same holds from above, so
   * the interval shrinks by the factor 1 - alpha^d.
   */
  //@ normal_behavior
  //@   requires Matrices.areSafe(n, whole, least, d) && joinAll(n, 0, d) && Matrices.isNonNegative(z, n) && 0 <= i
  //@       && i < n;
  //@   requires (\forall \bigint j; 0 <= j && j < n; p * (\bigint) z[j] <= q * (\bigint) y[j]);
  //@   ensures Matrices.power(least, d) * (q * Sums.sumOf(y, 0, n) - p * Sums.sumOf(z, 0, n))
  //@       * (\bigint) Matrices.after(z, n, d)[i] <= Matrices.power(whole, d) * Sums.sumOf(z, 0, n)
  //@       * (q * (\bigint) Matrices.after(y, n, d)[i] - p * (\bigint) Matrices.after(z, n, d)[i]);
  //@   assignable \strictly_nothing;
  static void rangeContracts(
      \seq y, \seq z, \bigint p, \bigint q, \bigint n, \bigint whole, \bigint least, \bigint d, \bigint i) {
    //@ ghost \seq u; set u = (\seq_def \bigint j; 0; n; q * (\bigint) y[j] - p * (\bigint) z[j]);
    //@ ghost boolean step1 = Matrices.roundsAreLinear(u, y, z, p, q, n, d);
    //@ ghost boolean step2 = Matrices.sumIsLinear(u, y, z, p, q, n);
    //@ ghost boolean step3 = massSpreads(u, n, whole, least, 0, d, i);
    //@ ghost boolean step4 = Matrices.throughRounds(u, n, whole, least, d, d);
    Matrices.throughRounds(z, n, whole, least, d, d);
    //@ ghost \seq endU; set endU = Matrices.after(u, n, d);
    //@ ghost \seq endZ; set endZ = Matrices.after(z, n, d);
    //@ ghost boolean step5 = Matrices.entryIsAtMostSum(endU, n, i);
    //@ ghost boolean step6 = Matrices.entryIsAtMostSum(endZ, n, i);
    //@ ghost \bigint low; set low = Matrices.power(least, d) * Sums.sumOf(u, 0, n);
    //@ ghost \bigint high; set high = Matrices.power(whole, d) * Sums.sumOf(z, 0, n);
    //@ ghost \bigint ownU; set ownU = (\bigint) endU[i];
    //@ ghost \bigint ownZ; set ownZ = (\bigint) endZ[i];
    //@ assert Matrices.power(whole, 0) == 1 + 0 && Matrices.after(u, n, 0 + d) == endU;
    //@ ghost boolean step7 = Arithmetic.scale(low, ownU, ownZ);
    //@ ghost boolean step8 = Arithmetic.scale(ownZ, high, ownU);
    //@ assert ownU == q * (\bigint) Matrices.after(y, n, d)[i] - p * ownZ;
  }

  //@ normal_behavior
  //@   requires Matrices.areSafe(n, whole, least, s + d) && 0 <= s && 0 <= d
  //@       && Matrices.isNonNegative(Matrices.after(v, n, s), n);
  //@   ensures (\forall \bigint i; 0 <= i && i < n;
  //@       holdsShare(Matrices.after(v, n, s + d), Matrices.after(v, n, s), n, s, d, Matrices.power(least, d), i));
  //@   assignable \strictly_nothing;
  static void spreadsAlongPaths(\seq v, \bigint n, \bigint whole, \bigint least, \bigint s, \bigint d) {
    //@ ghost \seq start; set start = Matrices.after(v, n, s);
    //@ loop_invariant 0 <= own && own <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < own; holdsShare(start, start, n, s, 0, 1, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - own;
    for (\bigint own = 0; own < n; own = own + 1) {
      //@ loop_invariant 0 <= k && k <= n;
      //@ loop_invariant heard(start, n, s, 0, own, k) == (own < k ? (\bigint) start[own] : (\bigint) 0);
      //@ assignable \strictly_nothing;
      //@ decreases n - k;
      for (\bigint k = 0; k < n; k = k + 1) {
      }
    }
    //@ loop_invariant 0 <= r && r <= d;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n;
    //@     holdsShare(Matrices.after(v, n, s + r), start, n, s, r, Matrices.power(least, r), i));
    //@ assignable \strictly_nothing;
    //@ decreases d - r;
    for (\bigint r = 0; r < d; r = r + 1) {
      //@ ghost \seq now; set now = Matrices.after(v, n, s + r);
      //@ ghost \bigint c; set c = Matrices.power(least, r);
      Matrices.oneMore(v, n, least, r);
      Matrices.oneMore(v, n, least, s + r);
      Matrices.powerIsNonNegative(least, r);
      //@ loop_invariant 0 <= next && next <= n;
      //@ loop_invariant (\forall \bigint i; 0 <= i && i < next;
      //@     holdsShare(Matrices.after(v, n, s + (r + 1)), start, n, s, r + 1, Matrices.power(least, r + 1), i));
      //@ assignable \strictly_nothing;
      //@ decreases n - next;
      for (\bigint next = 0; next < n; next = next + 1) {
        //@ ghost boolean step1 = spreadsOnce(now, start, n, whole, least, s, r, c, next);
        //@ assert (\bigint) Matrices.image(s + r + 1, now, n)[next] == Matrices.row(s + r + 1, now, next, n);
        /*@ assert Matrices.power(least, r + 1) * heard(start, n, s, r + 1, next, n)
                <= (\bigint) Matrices.after(v, n, s + (r + 1))[next]; @*/
      }
    }
  }

  //@ normal_behavior
  //@   requires Matrices.isSafe(s + d + 1, n, whole, least) && Matrices.isNonNegative(v, n) && 0 <= c && 0 <= d
  //@       && 0 <= i && i < n;
  //@   requires (\forall \bigint j; 0 <= j && j < n; holdsShare(x, v, n, s, d, c, j));
  //@   ensures least * c * heard(v, n, s, d + 1, i, n) <= Matrices.row(s + d + 1, x, i, n);
  //@   assignable \strictly_nothing;
  static boolean spreadsOnce(
      \seq x, \seq v, \bigint n, \bigint whole, \bigint least, \bigint s, \bigint d, \bigint c, \bigint i) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant heardVia(v, n, s, d, i, 0, k) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    //@ assert heardVia(v, n, s, d, i, 0, n) == 0;
    //@ loop_invariant 0 <= j && j <= n;
    //@ loop_invariant least * c * heardVia(v, n, s, d, i, j, n) <= Matrices.row(s + d + 1, x, i, j);
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) {
      unionBound(v, n, s, d, i, j);
      //@ ghost \bigint entry; set entry = Matrices.weight(s + d + 1, i, j);
      //@ ghost \bigint held; set held = (\bigint) x[j];
      //@ ghost \bigint theirs; set theirs = heard(v, n, s, d, j, n);
      //@ ghost \bigint before; set before = heardVia(v, n, s, d, i, j, n);
      //@ ghost \bigint more; set more = heardVia(v, n, s, d, i, j + 1, n);
      //@ assert holdsShare(x, v, n, s, d, c, j);
      //@ ghost boolean step1 = addSender(entry, held, theirs, before, more, least, c);
    }
    //@ assert heard(v, n, s, d + 1, i, n) == heardVia(v, n, s, d, i, n, n);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < least && 0 <= c && (entry == 0 || entry >= least) && 0 <= theirs && c * theirs <= held;
  //@   requires more <= before + (entry > 0 ? theirs : (\bigint) 0);
  //@   ensures least * c * more <= least * c * before + entry * held;
  //@   assignable \strictly_nothing;
  static boolean addSender(
      \bigint entry, \bigint held, \bigint theirs, \bigint before, \bigint more, \bigint least, \bigint c) {
    Arithmetic.scale(0, least, c);
    if (entry == 0) {
      Arithmetic.scale(more, before, least * c);
    } else {
      Arithmetic.scale(more, before + theirs, least * c);
      Arithmetic.scale(0, c, theirs);
      Arithmetic.scale(c * theirs, held, least);
      Arithmetic.scale(least, entry, held);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && 0 <= j && Matrices.isNonNegative(v, n);
  //@   ensures 0 <= heard(v, n, s, d, j, n);
  //@   ensures heardVia(v, n, s, d, i, j + 1, n) <= heardVia(v, n, s, d, i, j, n)
  //@       + (Matrices.weight(s + d + 1, i, j) > 0 ? heard(v, n, s, d, j, n) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static void unionBound(\seq v, \bigint n, \bigint s, \bigint d, \bigint i, \bigint j) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant 0 <= heard(v, n, s, d, j, k);
    //@ loop_invariant heardVia(v, n, s, d, i, j + 1, k) <= heardVia(v, n, s, d, i, j, k)
    //@     + (Matrices.weight(s + d + 1, i, j) > 0 ? heard(v, n, s, d, j, k) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
  }
}
