package org.fibra.kernel;

/**
 * Two nodes, and a double of node i, which is node 2. The other node hears i and its double in turns. No static network
 * can do that, and under broadcast this one runs as the pair does.
 */
final /*@ nullable_by_default @*/ class Turns {
  private Turns() {}

  // Arcs 0 and 1 take turns, and the others are always there.
  /*@ static model boolean takeTurns() {
        return (\forall \bigint t; 0 <= t; (ArcLists.isPresent(t, 1) <==> !ArcLists.isPresent(t, 0))
            && (ArcLists.isPresent(t + 1, 0) <==> !ArcLists.isPresent(t, 0))) && (\forall \bigint t, a; 0 <= t
            && 2 <= a; ArcLists.isPresent(t, a));
      } @*/

  // Arcs 2 and 3 are opposite to 0 and 1, and 4 + v is the loop of v.
  /*@ static model \bigint turnSource(\bigint i, \bigint a) {
        return a == 0 ? i : a == 1 ? (\bigint) 2 : a < 4 ? 1 - i : a - 4;
      } @*/

  /*@ static model \bigint turnTarget(\bigint i, \bigint a) {
        return a < 2 ? 1 - i : a == 2 ? i : a == 3 ? (\bigint) 2 : a - 4;
      } @*/

  /*@ static model \seq turnSources(\bigint i) {
        return (\seq_def \bigint a; 0; 7; turnSource(i, a));
      } @*/

  /*@ static model \seq turnTargets(\bigint i) {
        return (\seq_def \bigint a; 0; 7; turnTarget(i, a));
      } @*/

  // The arcs from v to the other node of the pair, and back.
  /*@ static model \bigint arcUp(\bigint i, \bigint v) {
        return v == i ? (\bigint) 0 : v == 2 ? (\bigint) 1 : 4 + v;
      } @*/

  /*@ static model \bigint arcDown(\bigint i, \bigint v) {
        return v == i ? (\bigint) 2 : v == 2 ? (\bigint) 3 : 4 + v;
      } @*/

  // ---- It is a network

  // key: opaque turnSource turnTarget
  //@ normal_behavior
  //@   requires 0 <= a && a < 7;
  //@   ensures (\bigint) turnSources(i)[a] == turnSource(i, a) && (\bigint) turnTargets(i)[a] == turnTarget(i, a)
  //@       && turnSources(i).length == 7 && turnTargets(i).length == 7;
  //@   assignable \strictly_nothing;
  static boolean arcAt(\bigint i, \bigint a) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && 0 <= v && v < 3;
  //@   ensures v == i || v == 1 - i || v == 2;
  //@   assignable \strictly_nothing;
  static boolean isOneOfThree(\bigint i, \bigint v) {
    if (i == 0) {
      //@ assert v == i || v == 1 - i || v == 2;
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && 0 <= v && v < 3;
  //@   ensures 0 <= arcUp(i, v) && arcUp(i, v) < 7 && turnSource(i, arcUp(i, v)) == v && turnTarget(i, arcUp(i, v))
  //@       == 1 - i;
  //@   ensures 2 <= arcDown(i, v) && arcDown(i, v) < 7 && turnSource(i, arcDown(i, v)) == 1 - i
  //@       && turnTarget(i, arcDown(i, v)) == v;
  //@   ensures turnSource(i, 4 + v) == v && turnTarget(i, 4 + v) == v;
  //@   assignable \strictly_nothing;
  static boolean hasThreeArcs(\bigint i, \bigint v) {
    isOneOfThree(i, v);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= i && i < 2;
  //@   ensures ArcLists.areArcs(turnSources(i), turnTargets(i), 3) && ArcLists.hasNoPairTwice(turnSources(i),
  //@       turnTargets(i)) && (\forall \bigint a; 0 <= a && a < 7; (\bigint) turnSources(i)[a]
  //@       == (\bigint) turnTargets(i)[a] ==> 2 <= a);
  //@   assignable \strictly_nothing;
  static boolean isSimple(\bigint i) {
    return true;
  }

  // key: opaque turnSources turnTargets turnSource turnTarget isUp
  //@ normal_behavior
  //@   requires 0 <= d && 0 <= a && a < 7;
  //@   ensures ArcLists.hasPath(turnSources(i), turnTargets(i), d, k, turnSource(i, a))
  //@       ==> ArcLists.hasPath(turnSources(i), turnTargets(i), d + 1, k, turnTarget(i, a));
  //@   ensures (\forall \bigint t; Dynamics.reaches(turnSources(i), turnTargets(i), 1, t, d, k, turnSource(i, a))
  //@       && ArcLists.isUp(1, t + d, a); Dynamics.reaches(turnSources(i), turnTargets(i), 1, t, d + 1, k,
  //@       turnTarget(i, a)));
  //@   assignable \strictly_nothing;
  static boolean goesOn(\bigint i, \bigint k, \bigint d, \bigint a) {
    arcAt(i, a);
    return true;
  }

  //@ normal_behavior
  //@   requires takeTurns() && 0 <= a;
  //@   ensures (\forall \bigint t; 0 <= t; ArcLists.isUp(1, t, a) || ArcLists.isUp(1, t + 1, a));
  //@   assignable \strictly_nothing;
  static boolean comesUpSoon(\bigint a) {
    if (a == 0) {
      //@ assert (\forall \bigint t; 0 <= t; ArcLists.isUp(1, t, 0) || ArcLists.isUp(1, t + 1, 0));
    }
    if (a == 1) {
      //@ assert (\forall \bigint t; 0 <= t; ArcLists.isUp(1, t, 1) || ArcLists.isUp(1, t + 1, 1));
    }
    return true;
  }

  //@ normal_behavior
  //@   requires takeTurns() && 2 <= a;
  //@   ensures (\forall \bigint t; 0 <= t; ArcLists.isUp(1, t, a));
  //@   assignable \strictly_nothing;
  static boolean staysUp(\bigint a) {
    return true;
  }

  //@ normal_behavior
  //@   ensures ArcLists.hasPath(source, target, 0, k, k) && (\forall \bigint t; Dynamics.reaches(source, target, 1, t,
  //@       0, k, k));
  //@   assignable \strictly_nothing;
  static boolean startsOut(\seq source, \seq target, \bigint k) {
    return true;
  }

  // key: opaque turnSources turnTargets turnSource turnTarget arcUp arcDown takeTurns hasPath reaches isUp
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && takeTurns() && 0 <= k && k < 3;
  //@   ensures ArcLists.hasPath(turnSources(i), turnTargets(i), 2, k, 1 - i) && (\forall \bigint t; 0 <= t;
  //@       Dynamics.reaches(turnSources(i), turnTargets(i), 1, t, 2, k, 1 - i));
  //@   assignable \strictly_nothing;
  static boolean reachesTheOther(\bigint i, \bigint k) {
    //@ ghost \bigint a; set a = arcUp(i, k);
    hasThreeArcs(i, k);
    hasThreeArcs(i, 1 - i);
    //@ ghost \seq source; set source = turnSources(i);
    //@ ghost \seq target; set target = turnTargets(i);
    //@ ghost boolean startsOut = startsOut(source, target, k);
    //@ ghost boolean comesUpSoon = comesUpSoon(a);
    staysUp(4 + k);
    staysUp(5 - i);
    //@ ghost boolean goesOn = goesOn(i, k, 0, a);
    goesOn(i, k, 1, 5 - i);
    goesOn(i, k, 0, 4 + k);
    //@ ghost boolean goesOnToo = goesOn(i, k, 1, a);
    //@ assert (\forall \bigint t; 0 <= t; Dynamics.reaches(turnSources(i), turnTargets(i), 1, t, 1, k, k));
    /*@ assert (\forall \bigint t; 0 <= t && ArcLists.isUp(1, t, a); Dynamics.reaches(turnSources(i), turnTargets(i), 1,
            t, 1, k, 1 - i)); @*/
    return true;
  }

  // key: opaque turnSources turnTargets turnSource turnTarget arcUp arcDown takeTurns hasPath reaches isUp
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && takeTurns() && 0 <= k && k < 3 && 0 <= v && v < 3;
  //@   ensures ArcLists.hasPath(turnSources(i), turnTargets(i), 3, k, v) && (\forall \bigint t; 0 <= t;
  //@       Dynamics.reaches(turnSources(i), turnTargets(i), 1, t, 3, k, v));
  //@   assignable \strictly_nothing;
  static boolean reachesAny(\bigint i, \bigint k, \bigint v) {
    //@ ghost \bigint a; set a = arcDown(i, v);
    hasThreeArcs(i, v);
    reachesTheOther(i, k);
    //@ ghost boolean staysUp = staysUp(a);
    //@ ghost boolean goesOn = goesOn(i, k, 2, a);
    return true;
  }

  // key: opaque turnSources turnTargets takeTurns hasPath reaches
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && takeTurns();
  //@   ensures ArcLists.isStronglyConnected(turnSources(i), turnTargets(i), 3) && Dynamics.hasDiameter(turnSources(i),
  //@       turnTargets(i), 1, 3, 3);
  //@   assignable \strictly_nothing;
  static boolean isConnected(\bigint i) {
    //@ loop_invariant 0 <= j && j <= 3;
    //@ loop_invariant (\forall \bigint k, v; 0 <= k && k < j && 0 <= v && v < 3;
    //@     ArcLists.hasPath(turnSources(i), turnTargets(i), 3, k, v)) && (\forall \bigint t, k, v; 0 <= t && 0 <= k
    //@     && k < j && 0 <= v && v < 3; Dynamics.reaches(turnSources(i), turnTargets(i), 1, t, 3, k, v));
    //@ assignable \strictly_nothing;
    //@ decreases 3 - j;
    for (\bigint j = 0; j < 3; j = j + 1) {
      //@ loop_invariant 0 <= u && u <= 3;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < u; ArcLists.hasPath(turnSources(i), turnTargets(i), 3, j, v))
      //@     && (\forall \bigint t, v; 0 <= t && 0 <= v && v < u; Dynamics.reaches(turnSources(i), turnTargets(i), 1,
      //@     t, 3, j, v));
      //@ assignable \strictly_nothing;
      //@ decreases 3 - u;
      for (\bigint u = 0; u < 3; u = u + 1) {
        reachesAny(i, j, u);
      }
    }
    return true;
  }

  // key: opaque turnSources turnTargets areArcs hasNoPairTwice isStronglyConnected hasPorts isSymmetric
  // key: opaque keepsSymmetry hasDiameter
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && takeTurns();
  //@   ensures Settings.isLegal(Settings.BROADCAST, turnSources(i), turnTargets(i), port, 1, 3);
  //@   assignable \strictly_nothing;
  static boolean isLegal(\bigint i, \seq port) {
    isSimple(i);
    isConnected(i);
    arcAt(i, 0);
    //@ loop_invariant 0 <= v && v <= 3;
    //@ loop_invariant ArcLists.hasLoops(turnSources(i), turnTargets(i), v);
    //@ assignable \strictly_nothing;
    //@ decreases 3 - v;
    for (\bigint v = 0; v < 3; v = v + 1) {
      arcAt(i, 4 + v);
      //@ assert (\bigint) turnSources(i)[4 + v] == v && (\bigint) turnTargets(i)[4 + v] == v;
    }
    return true;
  }

  // key: opaque turnSources turnTargets takeTurns isStronglyConnected allReach
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && takeTurns() && (timing == Settings.FINITE_DIAMETER
  //@       || timing == Settings.NEVER_SPLITS);
  //@   ensures Settings.hasTiming(timing, turnSources(i), turnTargets(i), 1, 3);
  //@   assignable \strictly_nothing;
  static boolean hasTiming(\bigint i, \bigint timing) {
    isConnected(i);
    return true;
  }

  // ---- It runs as the pair does

  // key: opaque turnSources turnTargets turnSource match copies
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && 0 <= v && v < 3;
  //@   ensures Algorithms.copies(turnTargets(i), message, v, x, 7) == Rings.match((\bigint) message[4 + v], x)
  //@       + (v == 1 - i ? Rings.match((\bigint) message[0], x) + Rings.match((\bigint) message[1], x)
  //@       : Rings.match((\bigint) message[arcDown(i, v)], x));
  //@   assignable \strictly_nothing;
  static boolean hears(\bigint i, \seq message, \bigint v, \bigint x) {
    isOneOfThree(i, v);
    //@ ghost \bigint first; set first = v == 1 - i ? (\bigint) 0 : arcDown(i, v);
    //@ ghost \seq target; set target = turnTargets(i);
    //@ ghost boolean copiesNothing = copiesNothing(target, message, v, x);
    //@ loop_invariant 0 <= a && a <= 7;
    //@ loop_invariant Algorithms.copies(turnTargets(i), message, v, x, a) == (4 + v < a
    //@     ? Rings.match((\bigint) message[4 + v], x) : (\bigint) 0) + (first < a
    //@     ? Rings.match((\bigint) message[first], x) : (\bigint) 0) + (v == 1 - i && 1 < a
    //@     ? Rings.match((\bigint) message[1], x) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases 7 - a;
    for (\bigint a = 0; a < 7; a = a + 1) {
      arcAt(i, a);
      //@ assert (\bigint) turnTargets(i)[a] == v <==> a == 4 + v || a == first || (v == 1 - i && a == 1);
      //@ ghost boolean copiesOneMore = Doubles.copiesOneMore(target, message, v, x, a);
    }
    return true;
  }

  //@ normal_behavior
  //@   ensures Algorithms.copies(target, message, v, x, 0) == 0;
  //@   assignable \strictly_nothing;
  static boolean copiesNothing(\seq target, \seq message, \bigint v, \bigint x) {
    return true;
  }

  // key: opaque messages obeys takeTurns turnSources turnTargets
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && Settings.obeys(Settings.BROADCAST) && takeTurns()
  //@       && ArcLists.isCopied(state, image, Doubles.originals(2, i), 3) && 0 <= a && a < 7;
  //@   ensures (\bigint) ArcLists.messages(turnSources(i), port, 1, state, t)[a] == (ArcLists.isUp(1, t, a)
  //@       ? LiftingLemma.send((\bigint) image[Doubles.original(2, i, turnSource(i, a))], 2, label) : (\bigint) -1);
  //@   assignable \strictly_nothing;
  static boolean sendsAsTheOriginal(\bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint a, \bigint label) {
    //@ ghost \bigint v; set v = turnSource(i, a);
    arcAt(i, a);
    //@ ghost \seq source; set source = turnSources(i);
    //@ ghost boolean broadcasts = Doubles.broadcasts(source, port, 1, state, t, a, 2, label);
    //@ assert 0 <= v && v < 3 && (\bigint) Doubles.originals(2, i)[v] == Doubles.original(2, i, v);
    return true;
  }

  // key: opaque messages obeys turnSources turnTargets originals isCopied
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && Settings.obeys(Settings.BROADCAST) && takeTurns()
  //@       && ArcLists.isCopied(state, image, Doubles.originals(2, i), 3) && 0 <= t && 0 <= v && v < 3 && 0 <= x;
  //@   ensures (v == 1 - i ? Rings.match((\bigint) ArcLists.messages(turnSources(i), port, 1, state, t)[0], x)
  //@       + Rings.match((\bigint) ArcLists.messages(turnSources(i), port, 1, state, t)[1], x)
  //@       : Rings.match((\bigint) ArcLists.messages(turnSources(i), port, 1, state, t)[arcDown(i, v)], x))
  //@       == Rings.match(LiftingLemma.send((\bigint) image[1 - Doubles.original(2, i, v)], 2, 1), x);
  //@   assignable \strictly_nothing;
  static boolean hearsTheOther(\bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint v, \bigint x) {
    isOneOfThree(i, v);
    if (v == 1 - i) {
      sendsAsTheOriginal(i, port, state, image, t, 0, 1);
      sendsAsTheOriginal(i, port, state, image, t, 1, 1);
      /*@ assert Doubles.original(2, i, turnSource(i, 0)) == i && Doubles.original(2, i, turnSource(i, 1)) == i
              && 1 - Doubles.original(2, i, v) == i; @*/
    } else {
      //@ ghost \bigint a; set a = arcDown(i, v);
      //@ ghost boolean sendsAsTheOriginal = sendsAsTheOriginal(i, port, state, image, t, a, 1);
      //@ assert ArcLists.isUp(1, t, a) && Doubles.original(2, i, turnSource(i, a)) == 1 - Doubles.original(2, i, v);
    }
    return true;
  }

  // key: opaque messages obeys takeTurns turnSources turnTargets turnSource turnTarget arcUp arcDown originals
  // key: opaque isCopied copies sources targets ports match isUp
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && Settings.obeys(Settings.BROADCAST) && takeTurns()
  //@       && ArcLists.isCopied(state, image, Doubles.originals(2, i), 3) && 0 <= t && 0 <= v && v < 3 && 0 <= x;
  //@   ensures Algorithms.copies(turnTargets(i), ArcLists.messages(turnSources(i), port, 1, state, t), v, x, 7)
  //@       == Algorithms.copies(Rings.targets(2, 2), ArcLists.messages(Rings.sources(2, 2), Rings.ports(2, 2), 0,
  //@       image, t), Doubles.original(2, i, v), x, Rings.sources(2, 2).length);
  //@   assignable \strictly_nothing;
  static boolean hearsAsTheOriginal(\bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint v, \bigint x) {
    //@ ghost \bigint u; set u = Doubles.original(2, i, v);
    hasThreeArcs(i, v);
    staysUp(4 + v);
    //@ ghost \seq message; set message = ArcLists.messages(turnSources(i), port, 1, state, t);
    //@ ghost boolean hears = hears(i, message, v, x);
    //@ ghost boolean hearsToo = Rings.hears(2, 2, image, t, u, x);
    sendsAsTheOriginal(i, port, state, image, t, 4 + v, 0);
    hearsTheOther(i, port, state, image, t, v, x);
    //@ assert Rings.before(u, 2) == 1 - u;
    return true;
  }

  // key: opaque messages obeys takeTurns turnSources turnTargets original originals isCopied copies sources targets
  // key: opaque ports
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && Settings.obeys(Settings.BROADCAST) && takeTurns()
  //@       && ArcLists.isCopied(state, image, Doubles.originals(2, i), 3) && 0 <= t && 0 <= v && v < 3 && 0 <= most;
  //@   ensures (\forall \bigint x; 0 <= x && x < most;
  //@       Algorithms.copies(turnTargets(i), ArcLists.messages(turnSources(i), port, 1, state, t), v, x, 7)
  //@       == Algorithms.copies(Rings.targets(2, 2), ArcLists.messages(Rings.sources(2, 2), Rings.ports(2, 2), 0,
  //@       image, t), Doubles.original(2, i, v), x, Rings.sources(2, 2).length));
  //@   assignable \strictly_nothing;
  static boolean inboxesAgree(\bigint i, \seq port, \seq state, \seq image, \bigint t, \bigint v, \bigint most) {
    //@ loop_invariant 0 <= y && y <= most;
    //@ loop_invariant (\forall \bigint x; 0 <= x && x < y;
    //@     Algorithms.copies(turnTargets(i), ArcLists.messages(turnSources(i), port, 1, state, t), v, x, 7)
    //@     == Algorithms.copies(Rings.targets(2, 2), ArcLists.messages(Rings.sources(2, 2), Rings.ports(2, 2), 0,
    //@     image, t), Doubles.original(2, i, v), x, Rings.sources(2, 2).length));
    //@ assignable \strictly_nothing;
    //@ decreases most - y;
    for (\bigint y = 0; y < most; y = y + 1) {
      hearsAsTheOriginal(i, port, state, image, t, v, y);
    }
    return true;
  }

  // key: opaque messages obeys takeTurns turnSources turnTargets turnSource turnTarget copies sources targets ports
  // key: opaque inbox alphabet
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && Settings.obeys(Settings.BROADCAST) && takeTurns()
  //@       && ArcLists.isCopied(state, image, Doubles.originals(2, i), 3) && 0 <= t;
  //@   ensures ArcLists.isCopied(ArcLists.round(turnSources(i), turnTargets(i), port, 1, state, 3, t),
  //@       ArcLists.round(Rings.sources(2, 2), Rings.targets(2, 2), Rings.ports(2, 2), 0, image, 2, t),
  //@       Doubles.originals(2, i), 3);
  //@   assignable \strictly_nothing;
  static boolean roundsAgree(\bigint i, \seq port, \seq state, \seq image, \bigint t) {
    \bigint ringArcs = Rings.countArcs(2, 2);
    arcAt(i, 0);
    //@ ghost \seq message; set message = ArcLists.messages(turnSources(i), port, 1, state, t);
    /*@ ghost \seq ringMessage; set ringMessage = ArcLists.messages(Rings.sources(2, 2), Rings.ports(2, 2), 0, image,
            t); @*/
    //@ loop_invariant 0 <= v && v <= 3;
    //@ loop_invariant ArcLists.isCopied(Algorithms.next(turnTargets(i), message, 7, state, 3),
    //@     Algorithms.next(Rings.targets(2, 2), ringMessage, ringArcs, image, 2), Doubles.originals(2, i), v);
    //@ assignable \strictly_nothing;
    //@ decreases 3 - v;
    for (\bigint v = 0; v < 3; v = v + 1) {
      //@ ghost \bigint u; set u = Doubles.original(2, i, v);
      /*@ ghost \bigint most; set most = Algorithms.larger(0, Algorithms.larger(Algorithms.alphabet(turnTargets(i),
              message, v, 7), Algorithms.alphabet(Rings.targets(2, 2), ringMessage, u, ringArcs))); @*/
      //@ ghost boolean inboxesAgree = inboxesAgree(i, port, state, image, t, v, most);
      //@ ghost \seq target; set target = turnTargets(i);
      //@ ghost \seq ringTarget; set ringTarget = Rings.targets(2, 2);
      /*@ ghost boolean inboxesAgreeToo = Inboxes.inboxesAgree(target, message, v, 7, ringTarget, ringMessage, u,
              ringArcs, most); @*/
      //@ assert (\bigint) Doubles.originals(2, i)[v] == u && (\bigint) state[v] == (\bigint) image[u];
    }
    return true;
  }

  /** Agent 0 cannot tell that i has a double, unless i is the leader. */
  // key: opaque obeys takeTurns turnSources turnTargets sources targets ports round start append originals
  //@ normal_behavior
  //@   requires 0 <= i && i < 2 && Settings.obeys(Settings.BROADCAST) && takeTurns() && u.length == 2 && leader != i
  //@       && leader < 2 && 0 <= t;
  //@   ensures (\bigint) ArcLists.run(turnSources(i), turnTargets(i), port, 1, Edits.append(u, (\bigint) u[i]), leader,
  //@       t)[0] == (\bigint) ArcLists.run(Rings.sources(2, 2), Rings.targets(2, 2), Rings.ports(2, 2), 0, u, leader,
  //@       t)[0];
  //@   assignable \strictly_nothing;
  static boolean runsAgree(\bigint i, \seq port, \seq u, \bigint leader, \bigint t) {
    //@ ghost \seq v; set v = Edits.append(u, (\bigint) u[i]);
    Doubles.startsAgree(2, i, u, leader);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant ArcLists.isCopied(ArcLists.run(turnSources(i), turnTargets(i), port, 1, v, leader, r),
    //@     ArcLists.run(Rings.sources(2, 2), Rings.targets(2, 2), Rings.ports(2, 2), 0, u, leader, r),
    //@     Doubles.originals(2, i), 3);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost \seq state; set state = ArcLists.run(turnSources(i), turnTargets(i), port, 1, v, leader, r);
      /*@ ghost \seq image; set image = ArcLists.run(Rings.sources(2, 2), Rings.targets(2, 2), Rings.ports(2, 2), 0, u,
              leader, r); @*/
      //@ ghost boolean roundsAgree = roundsAgree(i, port, state, image, r);
      //@ ghost \seq source; set source = turnSources(i);
      //@ ghost \seq target; set target = turnTargets(i);
      //@ ghost boolean oneMore = Runs.oneMore(source, target, port, 1, v, leader, r);
      //@ ghost \seq ringSource; set ringSource = Rings.sources(2, 2);
      //@ ghost \seq ringTarget; set ringTarget = Rings.targets(2, 2);
      //@ ghost \seq ringPort; set ringPort = Rings.ports(2, 2);
      //@ ghost boolean oneMoreToo = Runs.oneMore(ringSource, ringTarget, ringPort, 0, u, leader, r);
    }
    return true;
  }
}
