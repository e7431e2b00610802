package org.fibra.kernel;

/** Ascent.solve returns the primitive solution of M z = 0 whenever there is one (section 4.2 of the paper). */
final /*@ nullable_by_default @*/ class Completeness {
  private Completeness() {}

  /**
   * Let a strongly connected base have a positive solution s with entries below the limit, which may be as large as an
   * int. What Ascent.solve returns is then not null, and is the positive solution with coprime entries. The second
   * precondition is that method's postcondition.
   */
  //@ normal_behavior
  //@   requires Covers.isProblem(base, degree) && Networks.isStronglyConnected(base, base.value.length, d)
  //@       && Balance.solves(base, degree, s) && (\forall int i; 0 <= i && i < base.value.length; 1 <= (\bigint) s[i]
  //@       && (\bigint) s[i] < limit);
  //@   requires (z != null ==> Covers.isCover(base, degree, z, limit)) && Covers.isUnderAll(base, degree, z, limit);
  //@   ensures z != null && Spec.areRatios(base, degree, z);
  //@   assignable \strictly_nothing;
  static boolean ascentSolves(Graph base, int[] degree, \bigint d, \seq s, int limit, int[] z) {
    \bigint n = base.value.length;
    //@ ghost boolean step1 = solutionsCap(base, degree, s, limit);
    //@ assert Covers.isUnder(z, s) && Covers.isCover(base, degree, z, limit);
    //@ ghost \seq own; set own = (\seq_def \bigint i; 0; n; (\bigint) z[i]);
    //@ assert RankOne.isPositive(own, n);
    //@ ghost boolean step2 = thereIsAPeak(s, own, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; !RankOne.isPeak(s, own, n, j))
    //@     || (\forall int i; 0 <= i && i < n; Spec.isBalancedAt(base, degree, z, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost boolean peak; set peak = RankOne.isPeak(s, own, n, k);
      //@ ghost boolean step3 = peak && balancesAll(base, degree, d, s, own, z, limit, k);
    }
    isCoprime(base, degree, z, limit);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < n && RankOne.isPositive(own, n);
  //@   ensures RankOne.hasPeak(s, own, n);
  //@   assignable \strictly_nothing;
  static boolean thereIsAPeak(\seq s, \seq own, \bigint n) {
    RankOne.thereIsAPeak(s, own, n);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Balance.solves(base, degree, s)
  //@       && (\forall int i; 0 <= i && i < base.value.length; 1 <= (\bigint) s[i] && (\bigint) s[i] < limit);
  //@   ensures Covers.caps(base, degree, s, limit);
  //@   assignable \strictly_nothing;
  static boolean solutionsCap(Graph base, int[] degree, \seq s, \bigint limit) {
    \bigint n = base.value.length;
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall int i; 0 <= i && i < k; Covers.capsRow(base, degree, s, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ assert Balance.solvesRow(base, degree, s, k);
      /*@ assert Covers.outflow(base.target, s, base.first[k], base.first[k + 1])
              == Balance.outflow(base.target, s, base.first[k], base.first[k + 1]); @*/
    }
    return true;
  }

  // Where s / z is largest, it is p / q.
  /*@ static model boolean isAtPeak(\seq s, int[] z, \bigint p, \bigint q, \bigint i) {
        return (\bigint) s[i] * q == p * z[i];
      } @*/

  /*@ static model boolean isBelowPeak(\seq s, int[] z, \bigint p, \bigint q, \bigint n) {
        return (\forall int i; 0 <= i && i < n; (\bigint) s[i] * q <= p * z[i]);
      } @*/

  /** The maximum principle: where s / z is largest, the row balances, and the ratio is as large along each arc. */
  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Balance.solvesRow(base, degree, s, i) && Covers.coversRow(base, degree, z, i);
  //@   requires 0 < p && 0 <= i && i < base.value.length && isBelowPeak(s, z, p, q, base.value.length)
  //@       && isAtPeak(s, z, p, q, i);
  //@   ensures Spec.isBalancedAt(base, degree, z, i);
  //@   ensures (\forall int c; 0 <= c && c < base.source.length; base.source[c] == i
  //@       ==> isAtPeak(s, z, p, q, base.target[c]));
  //@   assignable \strictly_nothing;
  static boolean spreads(Graph base, int[] degree, \seq s, int[] z, \bigint p, \bigint q, \bigint i) {
    Arcs.leaving(base, i);
    \bigint from = Sums.cell(base.first, i);
    \bigint to = Sums.cell(base.first, i + 1);
    //@ assert Spec.sumOver(base.target, z, from, from) == 0 && Balance.outflow(base.target, s, from, from) == 0;
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant q * Balance.outflow(base.target, s, from, a) <= p * Spec.sumOver(base.target, z, from, a);
    //@ loop_invariant q * Balance.outflow(base.target, s, from, a) == p * Spec.sumOver(base.target, z, from, a)
    //@     ==> (\forall int c; from <= c && c < a; isAtPeak(s, z, p, q, base.target[c]));
    //@ assignable \strictly_nothing;
    //@ decreases to - a;
    for (\bigint a = from; a < to; a = a + 1) {
      //@ assert (\bigint) s[base.target[a]] * q <= p * z[base.target[a]];
      /*@ assert Balance.outflow(base.target, s, from, a + 1) == Balance.outflow(base.target, s, from, a)
              + (\bigint) s[base.target[a]]; @*/
      //@ assert Spec.sumOver(base.target, z, from, a + 1) == Spec.sumOver(base.target, z, from, a) + z[base.target[a]];
    }
    //@ ghost \bigint sum; set sum = Spec.sumOver(base.target, z, from, to);
    //@ ghost \bigint theirs; set theirs = Balance.outflow(base.target, s, from, to);
    //@ ghost \bigint b; set b = degree[i];
    //@ ghost \bigint own; set own = z[i];
    //@ ghost \bigint entry; set entry = (\bigint) s[i];
    //@ ghost boolean step1 = isTight(sum, theirs, b, own, entry, p, q);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < p && q * theirs <= p * sum && sum <= b * own && b * entry == theirs && entry * q == p * own;
  //@   ensures b * own == sum && q * theirs == p * sum;
  //@   assignable \strictly_nothing;
  static boolean isTight(\bigint sum, \bigint theirs, \bigint b, \bigint own, \bigint entry, \bigint p, \bigint q) {
    Arithmetic.scale(sum, b * own, p);
    Arithmetic.scaleEqual(entry * q, p * own, b);
    Arithmetic.scaleEqual(b * entry, theirs, q);
    Arithmetic.cancel(b * own, sum, p);
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Networks.isStronglyConnected(base, base.value.length, d)
  //@       && Balance.solves(base, degree, s);
  //@   requires Covers.isCover(base, degree, z, limit)
  //@       && (\forall int i; 0 <= i && i < z.length; (\bigint) own[i] == z[i]);
  //@   requires 0 <= k && k < z.length && 0 < (\bigint) s[k] && RankOne.isPeak(s, own, z.length, k);
  //@   ensures (\forall int i; 0 <= i && i < z.length; Spec.isBalancedAt(base, degree, z, i));
  //@   assignable \strictly_nothing;
  static boolean balancesAll(Graph base, int[] degree, \bigint d, \seq s, \seq own, int[] z, \bigint limit, \bigint k) {
    \bigint n = base.value.length;
    //@ ghost \bigint p; set p = (\bigint) s[k];
    //@ ghost \bigint q; set q = (\bigint) own[k];
    //@ assert isBelowPeak(s, z, p, q, n) && isAtPeak(s, z, p, q, k) && 0 < d;
    //@ assert Spec.isTable(base.source, base.source.length, 0, n);
    //@ loop_invariant 0 <= r && r <= d;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; Networks.hasPath(base, r, k, i)
    //@     ==> isAtPeak(s, z, p, q, i));
    //@ assignable \strictly_nothing;
    //@ decreases d - r;
    for (\bigint r = 0; r < d; r = r + 1) {
      //@ loop_invariant 0 <= u && u <= n;
      //@ loop_invariant (\forall int c; 0 <= c && c < base.source.length; base.source[c] < u
      //@     && Networks.hasPath(base, r, k, base.source[c]) ==> isAtPeak(s, z, p, q, base.target[c]));
      //@ assignable \strictly_nothing;
      //@ decreases n - u;
      for (\bigint u = 0; u < n; u = u + 1) {
        //@ ghost boolean reached; set reached = Networks.hasPath(base, r, k, u);
        //@ ghost boolean step1 = reached && spreads(base, degree, s, z, p, q, u);
      }
    }
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant (\forall int i; 0 <= i && i < v; Spec.isBalancedAt(base, degree, z, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ assert Networks.hasPath(base, d, k, v);
      //@ ghost boolean step2 = spreads(base, degree, s, z, p, q, v);
    }
    return true;
  }

  /** Otherwise z over a common divisor would be a smaller cover. */
  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Covers.isCover(base, degree, z, limit)
  //@       && Covers.isUnderAll(base, degree, z, limit);
  //@   ensures Spec.isCoprime(z);
  //@   assignable \strictly_nothing;
  static boolean isCoprime(Graph base, int[] degree, int[] z, \bigint limit) {
    \bigint most = Sums.cell(z, 0);
    //@ loop_invariant 1 <= d && d <= most;
    //@ loop_invariant (\forall \bigint e; 2 <= e && e < d + 1; !Spec.dividesAll(e, z, z.length));
    //@ assignable \strictly_nothing;
    //@ decreases most - d;
    for (\bigint d = 1; d < most; d = d + 1) {
      //@ ghost boolean common; set common = Spec.dividesAll(d + 1, z, z.length);
      //@ ghost boolean step1 = common && dividesOut(base, degree, z, limit, d + 1);
    }
    //@ assert (\forall \bigint e; most < e; !Spec.divides(e, z[0]));
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < d && 0 < x && Spec.divides(d, x);
  //@   ensures x / d * d == x && 1 <= x / d && x / d <= x && (1 < d ==> x / d < x);
  //@   assignable \strictly_nothing;
  static boolean quotientIsExact(\bigint x, \bigint d) {
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(base) && Covers.isCover(base, degree, z, limit) && 1 < d
  //@       && Spec.dividesAll(d, z, z.length);
  //@   ensures !Covers.isUnderAll(base, degree, z, limit);
  //@   assignable \strictly_nothing;
  static boolean dividesOut(Graph base, int[] degree, int[] z, \bigint limit, \bigint d) {
    \bigint n = base.value.length;
    //@ ghost \seq w; set w = (\seq_def \bigint i; 0; n; z[i] / d);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall int i; 0 <= i && i < k; (\bigint) w[i] * d == z[i] && 1 <= (\bigint) w[i]
    //@     && (\bigint) w[i] < z[i]);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      quotientIsExact(Sums.cell(z, k), d);
      //@ assert (\bigint) w[k] == z[k] / d;
    }
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant (\forall int i; 0 <= i && i < v; Covers.capsRow(base, degree, w, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ ghost boolean step1 = scalesRow(base, degree, z, w, d, v);
    }
    //@ assert Covers.caps(base, degree, w, limit) && (\bigint) w[0] < z[0];
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(base) && 0 < d && (\forall int i; 0 <= i && i < base.value.length;
  //@       (\bigint) w[i] * d == z[i]) && 0 <= v && v < base.value.length;
  //@   requires Covers.coversRow(base, degree, z, v);
  //@   ensures Covers.capsRow(base, degree, w, v);
  //@   assignable \strictly_nothing;
  static boolean scalesRow(Graph base, int[] degree, int[] z, \seq w, \bigint d, \bigint v) {
    Arcs.leaving(base, v);
    \bigint from = Sums.cell(base.first, v);
    \bigint to = Sums.cell(base.first, v + 1);
    //@ assert Covers.outflow(base.target, w, from, from) == 0;
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant Covers.outflow(base.target, w, from, a) * d == Spec.sumOver(base.target, z, from, a);
    //@ assignable \strictly_nothing;
    //@ decreases to - a;
    for (\bigint a = from; a < to; a = a + 1) {
      /*@ assert Covers.outflow(base.target, w, from, a + 1) == Covers.outflow(base.target, w, from, a)
              + (\bigint) w[base.target[a]]; @*/
    }
    //@ ghost \bigint sum; set sum = Covers.outflow(base.target, w, from, to);
    //@ ghost \bigint b; set b = degree[v];
    //@ ghost \bigint entry; set entry = (\bigint) w[v];
    //@ ghost \bigint own; set own = z[v];
    //@ ghost boolean step1 = Arithmetic.scaleEqual(entry * d, own, b);
    //@ ghost boolean step2 = Powers.atMost(sum, b * entry, d);
    return true;
  }
}
