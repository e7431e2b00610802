package org.fibra.kernel;

/**
 * One round of two traces. Let no class be more than p / q times as large in the second. A class that reaches this
 * ratio passes it on to every class that hears it.
 */
final /*@ nullable_by_default @*/ class Spreading {
  private Spreading() {}

  //@ normal_behavior
  //@   requires Traces.isStep(old, said, now) && Traces.isStep(otherOld, otherSaid, otherNow);
  //@   ensures Shares.decides(now, otherNow, old, otherOld) && Shares.decides(said, otherSaid, old, otherOld);
  //@   assignable \strictly_nothing;
  static boolean goesBack(\seq old, \seq said, \seq now, \seq otherOld, \seq otherSaid, \seq otherNow) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= now.length && 0 <= otherNow.length;
  //@   ensures Shares.decides(now, otherNow, Traces.hearing(now, m), Traces.hearing(otherNow, m));
  //@   ensures Shares.decides(now, otherNow, Traces.hearingIn(now, m, parent), Traces.hearingIn(otherNow, m, parent));
  //@   assignable \strictly_nothing;
  static boolean hearingIsDecided(\seq now, \seq otherNow, \bigint m, \bigint parent) {
    return true;
  }

  /** A message is heard p / q times as often just if all who hear it reach that ratio. */
  // key: opaque isTight isBelow decides sumOf count
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.hearsWhatWasSaid(said, now);
  //@   ensures q * Sums.sumOf(Traces.hearing(otherNow, m), 0, otherNow.length) <= p * Sums.sumOf(Traces.hearing(now,
  //@       m), 0, now.length);
  //@   ensures q * Sums.sumOf(Traces.hearing(otherNow, m), 0, otherNow.length) == p * Sums.sumOf(Traces.hearing(now,
  //@       m), 0, now.length) ==> (\forall \bigint v; 0 <= v && v < now.length; 0 < Traces.copiesOf((\bigint) now[v],
  //@       m) ==> Shares.isTight(p, q, now, otherNow, (\bigint) now[v]));
  //@   assignable \strictly_nothing;
  static boolean weighsHearers(\bigint p, \bigint q, \seq said, \seq now, \seq otherNow, \bigint m) {
    //@ ghost \bigint n; set n = now.length;
    //@ ghost \seq w; set w = Traces.hearing(now, m);
    //@ ghost \seq u; set u = Traces.hearing(otherNow, m);
    hearingIsDecided(now, now, m, 0);
    hearingIsDecided(now, otherNow, m, 0);
    //@ assert (\forall \bigint v; 0 <= v && v < n; (\bigint) w[v] == Traces.copiesOf((\bigint) now[v], m));
    //@ ghost boolean weigh = Shares.weigh(p, q, now, otherNow, w, u, n);
    return true;
  }

  // key: opaque isTight isBelow decides sumOf count
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.hearsWhatWasSaid(said, now);
  //@   ensures q * Sums.sumOf(Traces.hearingIn(otherNow, m, parent), 0, otherNow.length)
  //@       == p * Sums.sumOf(Traces.hearingIn(now, m, parent), 0, now.length) <==> (\forall \bigint v; 0 <= v
  //@       && v < now.length; Traces.parentOf((\bigint) now[v]) == parent && 0 < Traces.copiesOf((\bigint) now[v], m)
  //@       ==> Shares.isTight(p, q, now, otherNow, (\bigint) now[v]));
  //@   assignable \strictly_nothing;
  static boolean weighsHearersIn(\bigint p, \bigint q, \seq said, \seq now, \seq otherNow, \bigint m, \bigint parent) {
    //@ ghost \bigint n; set n = now.length;
    //@ ghost \seq w; set w = Traces.hearingIn(now, m, parent);
    //@ ghost \seq u; set u = Traces.hearingIn(otherNow, m, parent);
    hearingIsDecided(now, now, m, parent);
    hearingIsDecided(now, otherNow, m, parent);
    /*@ assert (\forall \bigint v; 0 <= v && v < n; (\bigint) w[v] == (Traces.parentOf((\bigint) now[v]) == parent
            ? Traces.copiesOf((\bigint) now[v], m) : (\bigint) 0)); @*/
    //@ ghost boolean weigh = Shares.weigh(p, q, now, otherNow, w, u, n);
    return true;
  }

  // ---- With outdegrees

  //@ normal_behavior
  //@   requires 0 < k && x == k * a && y == k * b && q * y <= p * x;
  //@   ensures q * b <= p * a && (q * b == p * a ==> q * y == p * x);
  //@   assignable \strictly_nothing;
  static boolean cancelsTheDegree(\bigint p, \bigint q, \bigint k, \bigint a, \bigint b, \bigint x, \bigint y) {
    Arithmetic.cancel(q * b, p * a, k);
    Shares.weighsAClass(p, q, a, b, k);
    return true;
  }

  // key: opaque balancesAt count
  //@ normal_behavior
  //@   requires Traces.isBalanced(said, now) && 0 <= said.length && 0 < Vectors.count(said, m, said.length);
  //@   ensures Traces.balancesAt(said, now, m);
  //@   assignable \strictly_nothing;
  static boolean balances(\seq said, \seq now, \bigint m) {
    Counts.finds(said, m);
    return true;
  }

  // key: opaque isScale hearsWhatWasSaid isBalanced sumOf count hearing
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.hearsWhatWasSaid(said, now)
  //@       && Traces.isBalanced(said, now) && Traces.isBalanced(otherSaid, otherNow);
  //@   requires 0 <= said.length && 0 < Vectors.count(said, m, said.length) && 0 <= otherSaid.length
  //@       && 0 < Vectors.count(otherSaid, m, otherSaid.length);
  //@   ensures Shares.isBelow(p, q, said, otherSaid, m);
  //@   ensures Shares.isTight(p, q, said, otherSaid, m) ==> (\forall \bigint v; 0 <= v && v < now.length;
  //@       0 < Traces.copiesOf((\bigint) now[v], m) ==> Shares.isTight(p, q, now, otherNow, (\bigint) now[v]));
  //@   assignable \strictly_nothing;
  static boolean comparesSenders(\bigint p, \bigint q, \seq said, \seq now, \seq otherSaid, \seq otherNow, \bigint m) {
    balances(said, now, m);
    balances(otherSaid, otherNow, m);
    weighsHearers(p, q, said, now, otherNow, m);
    //@ ghost \bigint k; set k = Traces.degreeOf(m);
    //@ ghost \bigint a; set a = Vectors.count(said, m, said.length);
    //@ ghost \bigint b; set b = Vectors.count(otherSaid, m, otherSaid.length);
    //@ ghost \bigint x; set x = Sums.sumOf(Traces.hearing(now, m), 0, now.length);
    //@ ghost \bigint y; set y = Sums.sumOf(Traces.hearing(otherNow, m), 0, otherNow.length);
    //@ ghost boolean cancelsTheDegree = cancelsTheDegree(p, q, k, a, b, x, y);
    return true;
  }

  /** An agent hears its own message, and its twin in the first trace heard the same. */
  // key: opaque isScale isTight isBelow count at
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.isStep(old, said, now)
  //@       && Traces.isStep(otherOld, otherSaid, otherNow) && Traces.hearsWhatWasSaid(said, now) && 0 <= j
  //@       && j < otherOld.length;
  //@   ensures 0 < Vectors.count(said, (\bigint) otherSaid[j], said.length)
  //@       && 0 < Vectors.count(otherSaid, (\bigint) otherSaid[j], otherSaid.length);
  //@   assignable \strictly_nothing;
  static boolean isSaidInBoth(
      \bigint p, \bigint q, \seq old, \seq said, \seq now, \seq otherOld, \seq otherSaid, \seq otherNow, \bigint j) {
    //@ ghost \bigint x; set x = (\bigint) otherNow[j];
    Counts.occurs(otherNow, j);
    Counts.occurs(otherSaid, j);
    //@ ghost boolean boundsAll = Shares.boundsAll(p, q, now, otherNow, x);
    //@ ghost boolean finds = Counts.finds(now, x);
    //@ assert 0 < Traces.copiesOf((\bigint) now[Counts.at(now, x)], (\bigint) otherSaid[j]);
    return true;
  }

  // key: opaque isTight isBelow count hearsWhatWasSaid isBalanced
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.isStep(old, said, now)
  //@       && Traces.isStep(otherOld, otherSaid, otherNow) && Traces.hearsWhatWasSaid(said, now)
  //@       && Traces.isBalanced(said, now) && Traces.isBalanced(otherSaid, otherNow) && otherOld.length == m;
  //@   ensures Shares.isScale(p, q, said, otherSaid);
  //@   assignable \strictly_nothing;
  static boolean messagesKeepTheScale(
      \bigint p, \bigint q, \seq old, \seq said, \seq now, \seq otherOld, \seq otherSaid, \seq otherNow, \bigint m) {
    //@ loop_invariant 0 <= k && k <= m;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; Shares.isBelow(p, q, said, otherSaid,
    //@     (\bigint) otherSaid[j]));
    //@ assignable \strictly_nothing;
    //@ decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      //@ ghost \bigint message; set message = (\bigint) otherSaid[k];
      isSaidInBoth(p, q, old, said, now, otherOld, otherSaid, otherNow, k);
      //@ ghost boolean comparesSenders = comparesSenders(p, q, said, now, otherSaid, otherNow, message);
    }
    return true;
  }

  // key: opaque isScale isTight isBelow count hearsWhatWasSaid isBalanced decides
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.isStep(old, said, now)
  //@       && Traces.isStep(otherOld, otherSaid, otherNow) && Traces.hearsWhatWasSaid(said, now)
  //@       && Traces.isBalanced(said, now) && Traces.isBalanced(otherSaid, otherNow);
  //@   requires 0 <= u && u < old.length && 0 <= v && v < old.length && 0 < Traces.copiesOf((\bigint) now[v],
  //@       (\bigint) said[u]) && Shares.isTight(p, q, old, otherOld, (\bigint) old[u]);
  //@   ensures Shares.isTight(p, q, now, otherNow, (\bigint) now[v]);
  //@   assignable \strictly_nothing;
  static boolean withOutdegrees(
      \bigint p, \bigint q, \seq old, \seq said, \seq now, \seq otherOld, \seq otherSaid, \seq otherNow, \bigint u,
      \bigint v) {
    //@ ghost \bigint m; set m = otherOld.length;
    //@ ghost \bigint x; set x = (\bigint) old[u];
    //@ ghost \bigint message; set message = (\bigint) said[u];
    /*@ ghost boolean messagesKeepTheScale = messagesKeepTheScale(p, q, old, said, now, otherOld, otherSaid, otherNow,
            m); @*/
    goesBack(old, said, now, old, said, now);
    goesBack(old, said, now, otherOld, otherSaid, otherNow);
    //@ ghost boolean merge = Shares.merge(p, q, said, otherSaid, old, otherOld, x);
    Counts.occurs(said, u);
    //@ ghost boolean boundsAll = Shares.boundsAll(p, q, said, otherSaid, message);
    //@ ghost boolean comparesSenders = comparesSenders(p, q, said, now, otherSaid, otherNow, message);
    return true;
  }

  // ---- With symmetric links

  // key: opaque isMutualAt count at
  //@ normal_behavior
  //@   requires Traces.isMutual(old, said, now) && 0 <= old.length && 0 < Vectors.count(old, x, old.length)
  //@       && 0 < Vectors.count(old, y, old.length);
  //@   ensures Traces.isMutualAt(now, x, y);
  //@   assignable \strictly_nothing;
  static boolean isMutualFor(\seq old, \seq said, \seq now, \bigint x, \bigint y) {
    Counts.finds(old, x);
    Counts.finds(old, y);
    return true;
  }

  // key: opaque isScale isTight isBelow count hearsWhatWasSaid decides sumOf hearingIn
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, now, otherNow) && Traces.isStep(old, said, now)
  //@       && Traces.isStep(otherOld, otherSaid, otherNow) && Traces.hearsWhatWasSaid(said, now)
  //@       && Traces.isMutual(old, said, now) && Traces.isMutual(otherOld, otherSaid, otherNow);
  //@   requires 0 <= u && u < old.length && 0 <= v && v < old.length && 0 < Traces.copiesOf((\bigint) now[v],
  //@       (\bigint) said[u]) && Shares.isTight(p, q, old, otherOld, (\bigint) old[u]);
  //@   requires 0 < Vectors.count(otherOld, (\bigint) old[u], otherOld.length)
  //@       && 0 < Vectors.count(otherOld, (\bigint) old[v], otherOld.length);
  //@   ensures Shares.isTight(p, q, now, otherNow, (\bigint) now[v]);
  //@   assignable \strictly_nothing;
  static boolean withSymmetricLinks(
      \bigint p, \bigint q, \seq old, \seq said, \seq now, \seq otherOld, \seq otherSaid, \seq otherNow, \bigint u,
      \bigint v) {
    //@ ghost \bigint x; set x = (\bigint) old[u];
    //@ ghost \bigint y; set y = (\bigint) old[v];
    //@ ghost \bigint there; set there = LiftingLemma.send(x, 0, 0);
    //@ ghost \bigint back; set back = LiftingLemma.send(y, 0, 0);
    goesBack(old, said, now, old, said, now);
    goesBack(old, said, now, otherOld, otherSaid, otherNow);
    //@ ghost boolean merge = Shares.merge(p, q, now, otherNow, old, otherOld, x);
    //@ ghost boolean isMutualFor = isMutualFor(otherOld, otherSaid, otherNow, x, y);
    //@ assert Traces.isMutualAt(now, x, y) && (\bigint) said[u] == there;
    //@ ghost boolean weighsHearersIn = weighsHearersIn(p, q, said, now, otherNow, back, x);
    /*@ assert q * Sums.sumOf(Traces.hearingIn(otherNow, back, x), 0, otherNow.length)
            == p * Sums.sumOf(Traces.hearingIn(now, back, x), 0, now.length); @*/
    //@ ghost boolean weighsHearersInToo = weighsHearersIn(p, q, said, now, otherNow, there, y);
    return true;
  }

  // ---- With either

  // key: opaque isScale isTight count hearsWhatWasSaid isMutual isBalanced
  //@ normal_behavior
  //@   requires kind != Settings.BROADCAST && Traces.isRound(kind, old, said, now)
  //@       && Traces.isRound(kind, otherOld, otherSaid, otherNow) && Shares.isScale(p, q, now, otherNow)
  //@       && Shares.isWithin(old, otherOld);
  //@   requires 0 <= u && u < old.length && 0 <= v && v < old.length && 0 < Traces.copiesOf((\bigint) now[v],
  //@       (\bigint) said[u]) && Shares.isTight(p, q, old, otherOld, (\bigint) old[u]);
  //@   ensures Shares.isTight(p, q, now, otherNow, (\bigint) now[v]);
  //@   assignable \strictly_nothing;
  static boolean passesOn(
      \bigint kind, \bigint p, \bigint q, \seq old, \seq said, \seq now, \seq otherOld, \seq otherSaid, \seq otherNow,
      \bigint u, \bigint v) {
    Counts.occurs(old, u);
    Counts.occurs(old, v);
    //@ ghost boolean symmetric; set symmetric = kind == Settings.SYMMETRIC;
    /*@ ghost boolean withSymmetricLinks = !symmetric || withSymmetricLinks(p, q, old, said, now, otherOld, otherSaid,
            otherNow, u, v); @*/
    /*@ ghost boolean withOutdegrees = symmetric || withOutdegrees(p, q, old, said, now, otherOld, otherSaid, otherNow,
            u, v); @*/
    return true;
  }
}
