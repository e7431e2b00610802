package org.fibra.kernel;

/**
 * The ratios of the paper's Push-Sum converge to the quot-sum, and their error halves every d n^(d + 1) rounds (section
 * 5.3 of the paper).
 */
final /*@ nullable_by_default @*/ class Convergence {
  private Convergence() {}

  /*@ static model \bigint halving(\bigint n, \bigint d) {
        return d * Matrices.power(n, d + 1);
      } @*/

  // y / z is within b / (e q) of p / q.
  /*@ static model boolean isWithin(\bigint y, \bigint z, \bigint p, \bigint q, \bigint e, \bigint b) {
        return e * (q * y - p * z) <= b * z && e * (p * z - q * y) <= b * z;
      } @*/

  // For positive z and a: every ratio u / z is at least -b / a.
  /*@ static model boolean areAtLeast(\seq u, \seq z, \bigint a, \bigint b, \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end; 0 <= a * (\bigint) u[i] + b * (\bigint) z[i]);
      } @*/

  //@ normal_behavior
  //@   requires Matrices.isMix(x, u, z, 0 - b, a, n);
  //@   ensures Matrices.isNonNegative(x, n) <==> areAtLeast(u, z, a, b, n);
  //@   assignable \strictly_nothing;
  static boolean mixIsNonNegative(\seq x, \seq u, \seq z, \bigint a, \bigint b, \bigint n) {
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && s <= t;
  //@   requires areAtLeast(Flows.flow(graphs, schedule, n, u, s), Flows.flow(graphs, schedule, n, z, s), a, b, n);
  //@   ensures areAtLeast(Flows.flow(graphs, schedule, n, u, t), Flows.flow(graphs, schedule, n, z, t), a, b, n);
  //@   assignable \strictly_nothing;
  static boolean stayAtLeast(
      Graph[] graphs, \seq schedule, \bigint n, \seq u, \seq z, \bigint a, \bigint b, \bigint t, \bigint s) {
    //@ ghost \seq x; set x = (\seq_def \bigint i; 0; n; a * (\bigint) u[i] + b * (\bigint) z[i]);
    //@ ghost boolean step1 = mixFlows(graphs, schedule, n, x, u, z, a, b, t, s);
    //@ ghost boolean step2 = Flows.staysNonNegative(graphs, schedule, n, x, t, s, t);
    //@ ghost boolean step3 = mixFlows(graphs, schedule, n, x, u, z, a, b, t, t);
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && s <= t && Matrices.isMix(x, u, z, 0 - b, a, n);
  //@   ensures Matrices.isNonNegative(Flows.flow(graphs, schedule, n, x, s), n)
  //@       <==> areAtLeast(Flows.flow(graphs, schedule, n, u, s), Flows.flow(graphs, schedule, n, z, s), a, b, n);
  //@   assignable \strictly_nothing;
  static boolean mixFlows(
      Graph[] graphs, \seq schedule, \bigint n, \seq x, \seq u, \seq z, \bigint a, \bigint b, \bigint t, \bigint s) {
    //@ ghost boolean step1 = Flows.isLinear(graphs, schedule, n, x, u, z, 0 - b, a, t, s);
    //@ ghost \seq nowX; set nowX = Flows.flow(graphs, schedule, n, x, s);
    //@ ghost \seq nowU; set nowU = Flows.flow(graphs, schedule, n, u, s);
    //@ ghost \seq nowZ; set nowZ = Flows.flow(graphs, schedule, n, z, s);
    //@ ghost boolean step2 = mixIsNonNegative(nowX, nowU, nowZ, a, b, n);
    return true;
  }

  /** If u sums to 0, rounds that join all nodes bring its least ratio to z nearer to 0, by the factor 1 - 1 / c. */
  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && 0 <= d && s + d <= t
  //@       && Networks.joinAll(graphs, schedule, n, s, d);
  //@   requires Sums.sumOf(u, 0, n) == 0 && Matrices.isNonNegative(z, n) && 0 <= b && c == Matrices.power(n, d + 1);
  //@   requires areAtLeast(Flows.flow(graphs, schedule, n, u, s), Flows.flow(graphs, schedule, n, z, s), a, b, n);
  //@   ensures areAtLeast(Flows.flow(graphs, schedule, n, u, s + d), Flows.flow(graphs, schedule, n, z, s + d), c * a,
  //@       (c - 1) * b, n);
  //@   assignable \strictly_nothing;
  static boolean shrinks(
      Graph[] graphs, \seq schedule, \bigint n, \seq u, \seq z, \bigint a, \bigint b, \bigint c, \bigint t, \bigint s,
      \bigint d) {
    //@ ghost \seq x; set x = (\seq_def \bigint i; 0; n; a * (\bigint) u[i] + b * (\bigint) z[i]);
    //@ assert Matrices.isMix(x, u, z, 0 - b, a, n);
    //@ ghost boolean step1 = mixFlows(graphs, schedule, n, x, u, z, a, b, t, s);
    //@ ghost boolean step2 = Flows.isLinear(graphs, schedule, n, x, u, z, 0 - b, a, t, s + d);
    //@ ghost boolean step3 = Flows.staysNonNegative(graphs, schedule, n, z, t, 0, s + d);
    //@ ghost \seq endX; set endX = Flows.flow(graphs, schedule, n, x, s + d);
    //@ ghost \seq endU; set endU = Flows.flow(graphs, schedule, n, u, s + d);
    //@ ghost \seq endZ; set endZ = Flows.flow(graphs, schedule, n, z, s + d);
    //@ ghost boolean step4 = Flows.keepsSum(graphs, schedule, n, u, t, s + d);
    //@ assert Sums.sumOf(endU, 0, n) == 0;
    //@ ghost boolean step5 = Matrices.sumIsLinear(endX, endU, endZ, 0 - b, a, n);
    //@ ghost \bigint total; set total = Sums.sumOf(endZ, 0, n);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant areAtLeast(endU, endZ, c * a, (c - 1) * b, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ ghost boolean step6 = Flows.spreads(graphs, schedule, n, x, t, s, d, v);
      //@ ghost boolean step7 = Matrices.entryIsAtMostSum(endZ, n, v);
      //@ ghost \bigint own; set own = (\bigint) endZ[v];
      //@ ghost boolean step8 = Arithmetic.scale(own, total, b);
      //@ assert (\bigint) endX[v] == a * (\bigint) endU[v] + b * own;
      //@ assert 0 <= c * a * (\bigint) endU[v] + (c - 1) * b * own;
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && Networks.hasDiameter(graphs, schedule, n, d, t) && 0 <= m
  //@       && m * d <= t;
  //@   requires Sums.sumOf(u, 0, n) == 0 && Matrices.isNonNegative(z, n) && 0 <= b && c == Matrices.power(n, d + 1);
  //@   requires areAtLeast(u, z, 1, b, n);
  //@   ensures areAtLeast(Flows.flow(graphs, schedule, n, u, t), Flows.flow(graphs, schedule, n, z, t),
  //@       Matrices.power(c, m), Matrices.power(c - 1, m) * b, n);
  //@   assignable \strictly_nothing;
  static boolean shrinksOften(
      Graph[] graphs, \seq schedule, \bigint n, \seq u, \seq z, \bigint b, \bigint c, \bigint t, \bigint d, \bigint m) {
    //@ assert 0 < d && 0 < n;
    Powers.isPositive(n, d + 1);
    //@ assert Matrices.power(c, 0) == 1 && Matrices.power(c - 1, 0) == 1;
    //@ loop_invariant 0 <= k && k <= m;
    //@ loop_invariant areAtLeast(Flows.flow(graphs, schedule, n, u, k * d), Flows.flow(graphs, schedule, n, z, k * d),
    //@     Matrices.power(c, k), Matrices.power(c - 1, k) * b, n);
    //@ assignable \strictly_nothing;
    //@ decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      Arithmetic.scale(0, k, d);
      Arithmetic.scale(k + 1, m, d);
      Matrices.powerIsNonNegative(c - 1, k);
      //@ ghost \bigint large; set large = Matrices.power(c, k);
      //@ ghost \bigint small; set small = Matrices.power(c - 1, k);
      //@ ghost boolean step1 = Arithmetic.scale(0, small, b);
      //@ ghost boolean step2 = shrinks(graphs, schedule, n, u, z, large, small * b, c, t, k * d, d);
      Powers.next(c, k);
      Powers.next(c - 1, k);
    }
    Arithmetic.scale(0, m, d);
    //@ ghost \bigint largest; set largest = Matrices.power(c, m);
    //@ ghost \bigint smallest; set smallest = Matrices.power(c - 1, m);
    //@ ghost boolean step3 = stayAtLeast(graphs, schedule, n, u, z, largest, smallest * b, t, m * d);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= large * u + small * b * z && e * small <= large && 0 < large && 0 <= e && 0 <= b && 0 <= z;
  //@   ensures 0 <= e * u + b * z;
  //@   assignable \strictly_nothing;
  static boolean weaken(\bigint u, \bigint z, \bigint large, \bigint small, \bigint e, \bigint b) {
    Arithmetic.scale(0, large * u + small * b * z, e);
    Arithmetic.scale(0, b, z);
    Arithmetic.scale(e * small, large, b * z);
    Arithmetic.cancel(0, e * u + b * z, large);
    return true;
  }

  /** One side of the error. With the signs of p and q turned, it is the other. */
  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && Networks.hasDiameter(graphs, schedule, n, d, t) && 0 <= j
  //@       && j * halving(n, d) <= t;
  //@   requires q * Sums.sumOf(y, 0, n) == p * Sums.sumOf(z, 0, n) && Matrices.isNonNegative(z, n) && 0 <= b;
  //@   requires (\forall \bigint k; 0 <= k && k < n; p * (\bigint) z[k] - q * (\bigint) y[k] <= b * (\bigint) z[k])
  //@       && 0 <= i && i < n;
  //@   ensures Matrices.power(2, j) * (p * (\bigint) Flows.flow(graphs, schedule, n, z, t)[i] - q
  //@       * (\bigint) Flows.flow(graphs, schedule, n, y, t)[i])
  //@       <= b * (\bigint) Flows.flow(graphs, schedule, n, z, t)[i];
  //@   assignable \strictly_nothing;
  static boolean halvesBelow(
      Graph[] graphs, \seq schedule, \bigint n, \seq y, \seq z, \bigint p, \bigint q, \bigint b, \bigint t, \bigint d,
      \bigint j, \bigint i) {
    //@ assert 0 < d && 0 <= t;
    //@ ghost \seq u; set u = (\seq_def \bigint k; 0; n; q * (\bigint) y[k] - p * (\bigint) z[k]);
    //@ assert Matrices.isMix(u, y, z, p, q, n);
    //@ ghost boolean step1 = Matrices.sumIsLinear(u, y, z, p, q, n);
    //@ ghost boolean step2 = Flows.isLinear(graphs, schedule, n, u, y, z, p, q, t, t);
    //@ ghost boolean step3 = Flows.staysNonNegative(graphs, schedule, n, z, t, 0, t);
    //@ ghost \bigint c; set c = Matrices.power(n, d + 1);
    Powers.isPositive(n, d + 1);
    //@ ghost boolean step4 = Arithmetic.scale(0, j, c);
    //@ assert halving(n, d) == d * c;
    //@ ghost boolean step5 = shrinksOften(graphs, schedule, n, u, z, b, c, t, d, j * c);
    //@ ghost boolean step6 = Powers.halves(c, j);
    //@ ghost boolean step7 = Powers.isPositive(c, j * c);
    Powers.isPositive(2, j);
    //@ ghost \bigint ownU; set ownU = (\bigint) Flows.flow(graphs, schedule, n, u, t)[i];
    //@ ghost \bigint ownZ; set ownZ = (\bigint) Flows.flow(graphs, schedule, n, z, t)[i];
    //@ ghost \bigint large; set large = Matrices.power(c, j * c);
    //@ ghost \bigint small; set small = Matrices.power(c - 1, j * c);
    //@ ghost \bigint e; set e = Matrices.power(2, j);
    //@ ghost boolean step8 = weaken(ownU, ownZ, large, small, e, b);
    //@ assert ownU == q * (\bigint) Flows.flow(graphs, schedule, n, y, t)[i] - p * ownZ;
    return true;
  }

  /** If p / q is the quot-sum, the error after j halvings is at most 2^-j times the first one. */
  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && Networks.hasDiameter(graphs, schedule, n, d, t) && 0 <= j
  //@       && j * halving(n, d) <= t;
  //@   requires q * Sums.sumOf(y, 0, n) == p * Sums.sumOf(z, 0, n) && Pushes.isPositive(z, n) && 0 <= b;
  //@   requires (\forall \bigint k; 0 <= k && k < n; isWithin((\bigint) y[k], (\bigint) z[k], p, q, 1, b)) && 0 <= i
  //@       && i < n;
  //@   ensures 0 < (\bigint) Flows.flow(graphs, schedule, n, z, t)[i];
  //@   ensures isWithin((\bigint) Flows.flow(graphs, schedule, n, y, t)[i],
  //@       (\bigint) Flows.flow(graphs, schedule, n, z, t)[i], p, q, Matrices.power(2, j), b);
  //@   assignable \strictly_nothing;
  static boolean halves(
      Graph[] graphs, \seq schedule, \bigint n, \seq y, \seq z, \bigint p, \bigint q, \bigint b, \bigint t, \bigint d,
      \bigint j, \bigint i) {
    //@ assert Matrices.isNonNegative(z, n);
    //@ ghost boolean step1 = Flows.staysPositive(graphs, schedule, n, z, t, t);
    //@ ghost boolean step2 = halvesBelow(graphs, schedule, n, y, z, p, q, b, t, d, j, i);
    //@ ghost boolean step3 = halvesBelow(graphs, schedule, n, y, z, 0 - p, 0 - q, b, t, d, j, i);
    return true;
  }

  /** The rate is within the paper's n^(2 d), unless there is one agent, whose error is 0. */
  //@ normal_behavior
  //@   requires 2 <= n && 1 <= d;
  //@   ensures halving(n, d) <= Matrices.power(n, 2 * d);
  //@   assignable \strictly_nothing;
  static boolean isWithinThePapersRate(\bigint n, \bigint d) {
    \bigint rest = d - 1;
    //@ loop_invariant 0 <= k && k <= rest;
    //@ loop_invariant k + 1 <= Matrices.power(n, k);
    //@ assignable \strictly_nothing;
    //@ decreases rest - k;
    for (\bigint k = 0; k < rest; k = k + 1) {
      //@ ghost \bigint before; set before = Matrices.power(n, k);
      //@ ghost boolean step1 = Arithmetic.scale(2, n, before);
    }
    Powers.isPositive(n, d + 1);
    Powers.ofSum(n, d - 1, d + 1);
    //@ ghost \bigint c; set c = Matrices.power(n, d + 1);
    //@ ghost \bigint more; set more = Matrices.power(n, d - 1);
    //@ ghost boolean step2 = Arithmetic.scale(d, more, c);
    return true;
  }
}
