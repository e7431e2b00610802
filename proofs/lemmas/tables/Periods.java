package org.fibra.kernel;

/**
 * Rings whose inputs repeat one short vector cannot be told apart (section 4.1 of the paper). One long ring winds round
 * both, and it need not be a network of the cell.
 */
final /*@ nullable_by_default @*/ class Periods {
  private Periods() {}

  //@ normal_behavior
  //@   requires 0 < period && 0 < n && 0 <= whole && Rings.wrap(period, n) == 0;
  //@   ensures (\forall \bigint k; 0 <= k && k < whole; 0 <= Rings.wrap(n, k) && Rings.wrap(n, k) < n
  //@       && Rings.wrap(period, Rings.wrap(n, k)) == Rings.wrap(period, k));
  //@   assignable \strictly_nothing;
  static boolean wrapsTwice(\bigint period, \bigint n, \bigint whole) {
    //@ loop_invariant 0 <= j && j <= whole;
    //@ loop_invariant 0 <= Rings.wrap(n, j) && Rings.wrap(n, j) < n && Rings.wrap(period, Rings.wrap(n, j))
    //@     == Rings.wrap(period, j);
    //@ loop_invariant (\forall \bigint k; 0 <= k && k < j; 0 <= Rings.wrap(n, k) && Rings.wrap(n, k) < n
    //@     && Rings.wrap(period, Rings.wrap(n, k)) == Rings.wrap(period, k));
    //@ assignable \strictly_nothing;
    //@ decreases whole - j;
    for (\bigint j = 0; j < whole; j = j + 1) {
      //@ assert Rings.wrap(period, Rings.wrap(n, j) + 1) == Rings.wrap(period, j + 1) && Rings.wrap(period, 0) == 0;
      //@ assert Rings.wrap(n, j + 1) == Rings.after(Rings.wrap(n, j), n);
    }
    return true;
  }

  // key: opaque wrap
  //@ normal_behavior
  //@   requires u.length == period && 0 < period && 0 < n && 0 <= whole && Rings.wrap(period, n) == 0;
  //@   ensures ArcLists.isCopied(Rings.repeat(u, whole), Rings.repeat(u, n), Rings.winding(whole, n), whole);
  //@   assignable \strictly_nothing;
  static boolean copiesRepeats(\seq u, \bigint period, \bigint n, \bigint whole) {
    wrapsTwice(period, n, whole);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < whole;
  //@   ensures (\bigint) Rings.winding(whole, n)[0] == 0;
  //@   assignable \strictly_nothing;
  static boolean startsAtZero(\bigint whole, \bigint n) {
    return true;
  }

  // key: opaque run sources targets ports repeat winding winds wrap count isVector
  //@ normal_behavior
  //@   requires Vectors.isVector(u) && u.length == period && 0 < period && Rings.wrap(period, n) == 0
  //@       && Rings.isRing(n, d) && 0 < times && whole == times * n && 0 <= t;
  //@   ensures (\bigint) ArcLists.run(Rings.sources(whole, d), Rings.targets(whole, d), Rings.ports(whole, d), 0,
  //@       Rings.repeat(u, whole), -1, t)[0] == (\bigint) ArcLists.run(Rings.sources(n, d), Rings.targets(n, d),
  //@       Rings.ports(n, d), 0, Rings.repeat(u, n), -1, t)[0];
  //@   assignable \strictly_nothing;
  static boolean followsTheLongRing(
      \seq u, \bigint period, \bigint n, \bigint times, \bigint whole, \bigint d, \bigint t) {
    //@ ghost \seq v; set v = Rings.repeat(u, n);
    //@ ghost \seq map; set map = Rings.winding(whole, n);
    Rings.windsRound(u, period, n);
    //@ ghost boolean repeats = Rings.repeats(v, n, times, whole);
    //@ ghost boolean windsRound = Rings.windsRound(v, n, whole);
    copiesRepeats(u, period, n, whole);
    startsAtZero(whole, n);
    hasLength(u, whole);
    //@ ghost \seq vector; set vector = Rings.repeat(u, whole);
    //@ ghost boolean runsAgree = Rings.runsAgree(whole, n, d, map, vector, v, t);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= whole;
  //@   ensures Rings.repeat(u, whole).length == whole;
  //@   assignable \strictly_nothing;
  static boolean hasLength(\seq u, \bigint whole) {
    return true;
  }

  /** A multiple of u has the value of u repeated. */
  // key: opaque isSolved repeat winding winds isCopied wrap count isVector allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(kind, timing, help, number) && Vectors.isVector(v) && Vectors.isVector(u)
  //@       && Euclid.isMultiple(v, u, times) && u.length == period && 0 < period && v.length == n
  //@       && Settings.allowsSize(help, number, n);
  //@   ensures Vectors.f(v) == Vectors.f(Rings.repeat(u, n)) && Rings.wrap(period, n) == 0
  //@       && Vectors.isVector(Rings.repeat(u, n)) && Rings.repeat(u, n).length == n;
  //@   assignable \strictly_nothing;
  static boolean becomesPeriodic(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \seq v, \seq u, \bigint times, \bigint period,
      \bigint n) {
    Rings.repeats(u, period, times, n);
    Rings.windsRound(u, period, n);
    //@ ghost \seq vector; set vector = Rings.repeat(u, n);
    //@ ghost boolean ignoresOrder = Cells.ignoresOrder(kind, timing, help, number, v, vector);
    return true;
  }

  // key: opaque computes hasUniqueLimits computesOn run sources targets ports repeat wrap isVector allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(kind, timing, help, number) && help != Settings.LEADER
  //@       && Settings.allowsSize(help, number, n) && Settings.allowsSize(help, number, m)
  //@       && d == (kind == Settings.SYMMETRIC ? 3 : 2) && d <= n && d <= m;
  //@   requires Vectors.isVector(u) && u.length == period && 0 < period && Rings.wrap(period, n) == 0
  //@       && Rings.wrap(period, m) == 0 && Vectors.isVector(Rings.repeat(u, n))
  //@       && Vectors.isVector(Rings.repeat(u, m));
  //@   ensures Vectors.f(Rings.repeat(u, n)) == Vectors.f(Rings.repeat(u, m));
  //@   assignable \strictly_nothing;
  static boolean repeatsAgree(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \seq u, \bigint period, \bigint n, \bigint m,
      \bigint d) {
    //@ ghost \seq v; set v = Rings.repeat(u, n);
    //@ ghost \seq w; set w = Rings.repeat(u, m);
    /*@ ghost \bigint t; set t = Cells.late(Rings.sources(n, d), Rings.targets(n, d), Rings.ports(n, d), 0, v, -1,
            Rings.sources(m, d), Rings.targets(m, d), Rings.ports(m, d), 0, w, -1); @*/
    hasLength(u, n);
    hasLength(u, m);
    //@ ghost boolean computesOnRing = Cells.computesOnRing(kind, timing, help, number, v, n, d, -1);
    //@ ghost boolean computesOnRingToo = Cells.computesOnRing(kind, timing, help, number, w, m, d, -1);
    //@ ghost boolean followsTheLongRing = followsTheLongRing(u, period, n, m, m * n, d, t);
    //@ ghost boolean followsTheLongRingToo = followsTheLongRing(u, period, m, n, m * n, d, t);
    //@ ghost \seq source; set source = Rings.sources(n, d);
    //@ ghost \seq target; set target = Rings.targets(n, d);
    //@ ghost \seq port; set port = Rings.ports(n, d);
    //@ ghost \seq otherSource; set otherSource = Rings.sources(m, d);
    //@ ghost \seq otherTarget; set otherTarget = Rings.targets(m, d);
    //@ ghost \seq otherPort; set otherPort = Rings.ports(m, d);
    /*@ ghost boolean haveOneLimit = Cells.haveOneLimit(source, target, port, 0, v, -1, otherSource, otherTarget,
            otherPort, 0, w, -1, t, 0, 0); @*/
    return true;
  }

  // key: opaque isSolved repeat wrap haveEqualFrequencies isMultiple remainder multiplier allowsSize
  //@ normal_behavior
  //@   requires Cells.isSolved(kind, timing, help, number) && help != Settings.LEADER
  //@       && Settings.allowsSize(help, number, v.length) && Settings.allowsSize(help, number, w.length);
  //@   requires Vectors.isVector(v) && Vectors.isVector(w) && Vectors.haveEqualFrequencies(v, w)
  //@       && d == (kind == Settings.SYMMETRIC ? 3 : 2) && d <= v.length && d <= w.length;
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean ignoresScale(\bigint kind, \bigint timing, \bigint help, \bigint number, \seq v, \seq w, \bigint d) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ ghost \seq u; set u = Euclid.remainder(v, w, n + m);
    //@ ghost \bigint period; set period = u.length;
    //@ ghost boolean hasADivisor = Euclid.hasADivisor(v, w, n + m);
    //@ ghost \bigint times; set times = Euclid.multiplier(v, w, 0, n + m);
    //@ ghost boolean becomesPeriodic = becomesPeriodic(kind, timing, help, number, v, u, times, period, n);
    //@ ghost \bigint otherTimes; set otherTimes = Euclid.multiplier(w, v, 0, n + m);
    //@ ghost boolean becomesPeriodicToo = becomesPeriodic(kind, timing, help, number, w, u, otherTimes, period, m);
    //@ ghost boolean repeatsAgree = repeatsAgree(kind, timing, help, number, u, period, n, m, d);
    return true;
  }
}
