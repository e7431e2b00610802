package org.fibra.kernel;

/**
 * The converse of the Lifting lemma. Let two traces have the same set of states after round b, and let the first be
 * flat and connected in its last rounds. Then they began with the same frequencies.
 */
final /*@ nullable_by_default @*/ class Agreement {
  private Agreement() {}

  // key: opaque hearsWhatWasSaid isMutual isBalanced
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, b) && 0 <= t && t < b;
  //@   ensures Traces.isRound(kind, Traces.row(states, t), Traces.row(messages, t), Traces.row(states, t + 1))
  //@       && Traces.isStep(Traces.row(states, t), Traces.row(messages, t), Traces.row(states, t + 1));
  //@   ensures Traces.row(states, t + 1).length == Traces.row(states, t).length;
  //@   assignable \strictly_nothing;
  static boolean roundAt(\bigint kind, \seq states, \seq messages, \bigint b, \bigint t) {
    //@ assert Traces.isRoundAt(kind, states, messages, t);
    return true;
  }

  // key: opaque isRoundAt isRound isStep row
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, b) && 0 <= t && t <= b;
  //@   ensures Traces.row(states, t).length == Traces.row(states, 0).length && 0 < Traces.row(states, 0).length;
  //@   assignable \strictly_nothing;
  static boolean keepsItsSize(\bigint kind, \seq states, \seq messages, \bigint b, \bigint t) {
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant Traces.row(states, r).length == Traces.row(states, 0).length;
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      roundAt(kind, states, messages, b, r);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Shares.decides(one, other, w, u) && Shares.decides(w, u, x, y);
  //@   ensures Shares.decides(one, other, x, y);
  //@   assignable \strictly_nothing;
  static boolean composes(\seq one, \seq other, \seq w, \seq u, \seq x, \seq y) {
    return true;
  }

  //@ normal_behavior
  //@   ensures Shares.decides(one, other, one, other);
  //@   assignable \strictly_nothing;
  static boolean decidesItself(\seq one, \seq other) {
    return true;
  }

  /** Equal states have equal pasts. */
  // key: opaque isTrace isRound isStep row decides
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, b) && Traces.isTrace(kind, others, otherMessages, b)
  //@       && 0 <= early && early <= late && late <= b;
  //@   ensures Shares.decides(Traces.row(states, late), Traces.row(others, late), Traces.row(states, early),
  //@       Traces.row(others, early));
  //@   assignable \strictly_nothing;
  static boolean descends(
      \bigint kind, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint b, \bigint early,
      \bigint late) {
    //@ ghost \seq first; set first = Traces.row(states, early);
    //@ ghost \seq otherFirst; set otherFirst = Traces.row(others, early);
    //@ ghost boolean decidesItself = decidesItself(first, otherFirst);
    //@ loop_invariant early <= t && t <= late;
    //@ loop_invariant Shares.decides(Traces.row(states, t), Traces.row(others, t), first, otherFirst);
    //@ assignable \strictly_nothing;
    //@ decreases late - t;
    for (\bigint t = early; t < late; t = t + 1) {
      //@ ghost \seq old; set old = Traces.row(states, t);
      //@ ghost \seq said; set said = Traces.row(messages, t);
      //@ ghost \seq now; set now = Traces.row(states, t + 1);
      //@ ghost \seq otherOld; set otherOld = Traces.row(others, t);
      //@ ghost \seq otherSaid; set otherSaid = Traces.row(otherMessages, t);
      //@ ghost \seq otherNow; set otherNow = Traces.row(others, t + 1);
      roundAt(kind, states, messages, b, t);
      roundAt(kind, others, otherMessages, b, t);
      //@ ghost boolean goesBack = Spreading.goesBack(old, said, now, otherOld, otherSaid, otherNow);
      //@ ghost boolean composes = composes(now, otherNow, old, otherOld, first, otherFirst);
    }
    return true;
  }

  // key: opaque isScale isTight isBelow
  //@ normal_behavior
  //@   requires Shares.isScale(p, q, one, other) && Shares.decides(one, one, w, w) && Shares.decides(one, other, w, u)
  //@       && Shares.decides(w, w, one, one) && 0 <= i && i < one.length;
  //@   ensures Shares.isTight(p, q, w, u, (\bigint) w[i]) <==> Shares.isTight(p, q, one, other, (\bigint) one[i]);
  //@   assignable \strictly_nothing;
  static boolean mergesFlatly(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u, \bigint i) {
    //@ ghost \bigint x; set x = (\bigint) w[i];
    //@ ghost boolean merge = Shares.merge(p, q, one, other, w, u, x);
    return true;
  }

  /** Throughout flat rounds, the class of an agent keeps its ratio. */
  // key: opaque isTrace isScale isTight isBelow row decides isWithin
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, b) && Traces.isTrace(kind, others, otherMessages, b)
  //@       && Shares.isScale(p, q, Traces.row(states, b), Traces.row(others, b))
  //@       && Shares.isWithin(Traces.row(states, b), Traces.row(others, b)) && Traces.isFlat(states, a, b);
  //@   requires 0 <= a && a <= t && t <= b && 0 <= i && i < Traces.row(states, 0).length;
  //@   ensures Shares.isScale(p, q, Traces.row(states, t), Traces.row(others, t))
  //@       && Shares.isWithin(Traces.row(states, t), Traces.row(others, t));
  //@   ensures Shares.isTight(p, q, Traces.row(states, t), Traces.row(others, t), (\bigint) Traces.row(states, t)[i])
  //@       <==> Shares.isTight(p, q, Traces.row(states, b), Traces.row(others, b), (\bigint) Traces.row(states, b)[i]);
  //@   assignable \strictly_nothing;
  static boolean keepsItsRatio(
      \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
      \bigint b, \bigint t, \bigint i) {
    //@ ghost \seq first; set first = Traces.row(states, a);
    //@ ghost \seq state; set state = Traces.row(states, t);
    //@ ghost \seq other; set other = Traces.row(others, t);
    //@ ghost \seq last; set last = Traces.row(states, b);
    //@ ghost \seq otherLast; set otherLast = Traces.row(others, b);
    //@ ghost \bigint n; set n = last.length;
    //@ ghost \bigint m; set m = otherLast.length;
    keepsItsSize(kind, states, messages, b, b);
    keepsItsSize(kind, others, otherMessages, b, b);
    descends(kind, states, messages, others, otherMessages, b, t, b);
    descends(kind, states, messages, states, messages, b, t, b);
    descends(kind, states, messages, states, messages, b, a, t);
    //@ ghost boolean composes = composes(state, state, first, first, last, last);
    //@ ghost boolean mergeKeepsTheScale = Shares.mergeKeepsTheScale(p, q, last, otherLast, state, other, m);
    //@ ghost boolean mergeKeepsTheSet = Shares.mergeKeepsTheSet(last, otherLast, state, other, n);
    //@ ghost boolean mergesFlatly = mergesFlatly(p, q, last, otherLast, state, other, i);
    return true;
  }

  // What the lemmas below take of two traces.
  /*@ static model boolean areComparable(
          \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
          \bigint b) {
        return kind != Settings.BROADCAST && Traces.isTrace(kind, states, messages, b)
            && Traces.isTrace(kind, others, otherMessages, b) && Shares.isScale(p, q, Traces.row(states, b),
            Traces.row(others, b)) && Shares.isWithin(Traces.row(states, b), Traces.row(others, b))
            && Traces.isFlat(states, a, b) && 0 <= a && a <= b;
      } @*/

  /*@ static model boolean isTightAgent(\bigint p, \bigint q, \seq states, \seq others, \bigint b, \bigint i) {
        return Shares.isTight(p, q, Traces.row(states, b), Traces.row(others, b), (\bigint) Traces.row(states, b)[i]);
      } @*/

  // key: opaque isTrace isScale isTight row isFlat isWithin isRound isStep
  //@ normal_behavior
  //@   requires areComparable(kind, p, q, states, messages, others, otherMessages, a, b) && a <= t && t < b && 0 <= u
  //@       && u < Traces.row(states, 0).length && 0 <= v && v < Traces.row(states, 0).length;
  //@   ensures Traces.hears(states, messages, t, u, v) && isTightAgent(p, q, states, others, b, u)
  //@       ==> isTightAgent(p, q, states, others, b, v);
  //@   assignable \strictly_nothing;
  static boolean spreadsAlongAnArc(
      \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
      \bigint b, \bigint t, \bigint u, \bigint v) {
    //@ ghost \seq old; set old = Traces.row(states, t);
    //@ ghost \seq said; set said = Traces.row(messages, t);
    //@ ghost \seq now; set now = Traces.row(states, t + 1);
    //@ ghost \seq otherOld; set otherOld = Traces.row(others, t);
    //@ ghost \seq otherSaid; set otherSaid = Traces.row(otherMessages, t);
    //@ ghost \seq otherNow; set otherNow = Traces.row(others, t + 1);
    roundAt(kind, states, messages, b, t);
    roundAt(kind, others, otherMessages, b, t);
    keepsItsSize(kind, states, messages, b, t);
    keepsItsRatio(kind, p, q, states, messages, others, otherMessages, a, b, t, u);
    keepsItsRatio(kind, p, q, states, messages, others, otherMessages, a, b, t + 1, v);
    /*@ ghost boolean applies; set applies = Traces.hears(states, messages, t, u, v)
            && isTightAgent(p, q, states, others, b, u); @*/
    /*@ ghost boolean passesOn = !applies || Spreading.passesOn(kind, p, q, old, said, now, otherOld, otherSaid,
            otherNow, u, v); @*/
    return true;
  }

  // key: opaque areComparable isTightAgent hears row
  //@ normal_behavior
  //@   requires areComparable(kind, p, q, states, messages, others, otherMessages, a, b)
  //@       && Traces.row(states, 0).length == n && 0 <= n && a <= b;
  //@   ensures (\forall \bigint t, u, v; a <= t && t < b && 0 <= u && u < n && 0 <= v && v < n;
  //@       Traces.hears(states, messages, t, u, v) && isTightAgent(p, q, states, others, b, u)
  //@       ==> isTightAgent(p, q, states, others, b, v));
  //@   assignable \strictly_nothing;
  static boolean spreadsAlongAllArcs(
      \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
      \bigint b, \bigint n) {
    //@ loop_invariant a <= r && r <= b;
    //@ loop_invariant (\forall \bigint t, u, v; a <= t && t < r && 0 <= u && u < n && 0 <= v && v < n;
    //@     Traces.hears(states, messages, t, u, v) && isTightAgent(p, q, states, others, b, u)
    //@     ==> isTightAgent(p, q, states, others, b, v));
    //@ assignable \strictly_nothing;
    //@ decreases b - r;
    for (\bigint r = a; r < b; r = r + 1) {
      //@ loop_invariant 0 <= k && k <= n;
      //@ loop_invariant (\forall \bigint u, v; 0 <= u && u < k && 0 <= v && v < n; Traces.hears(states, messages, r, u,
      //@     v) && isTightAgent(p, q, states, others, b, u) ==> isTightAgent(p, q, states, others, b, v));
      //@ assignable \strictly_nothing;
      //@ decreases n - k;
      for (\bigint k = 0; k < n; k = k + 1) {
        //@ loop_invariant 0 <= i && i <= n;
        //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; Traces.hears(states, messages, r, k, v)
        //@     && isTightAgent(p, q, states, others, b, k) ==> isTightAgent(p, q, states, others, b, v));
        //@ assignable \strictly_nothing;
        //@ decreases n - i;
        for (\bigint i = 0; i < n; i = i + 1) {
          spreadsAlongAnArc(kind, p, q, states, messages, others, otherMessages, a, b, r, k, i);
        }
      }
    }
    return true;
  }

  // key: opaque areComparable isTightAgent hears row
  //@ normal_behavior
  //@   requires areComparable(kind, p, q, states, messages, others, otherMessages, a, b)
  //@       && Traces.row(states, 0).length == n && 0 <= n && a <= b && 0 <= steps && isTightAgent(p, q, states, others,
  //@       b, k);
  //@   ensures (\forall \bigint i; 0 <= i && i < n; Traces.isLinked(states, messages, a, b, steps, k, i)
  //@       ==> isTightAgent(p, q, states, others, b, i));
  //@   assignable \strictly_nothing;
  static boolean spreadsAlongChains(
      \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
      \bigint b, \bigint n, \bigint k, \bigint steps) {
    spreadsAlongAllArcs(kind, p, q, states, messages, others, otherMessages, a, b, n);
    //@ loop_invariant 0 <= d && d <= steps;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; Traces.isLinked(states, messages, a, b, d, k, i)
    //@     ==> isTightAgent(p, q, states, others, b, i));
    //@ assignable \strictly_nothing;
    //@ decreases steps - d;
    for (\bigint d = 0; d < steps; d = d + 1) {
    }
    return true;
  }

  // key: opaque isTrace isScale isTight row isFlat isWithin isLinked
  //@ normal_behavior
  //@   requires areComparable(kind, p, q, states, messages, others, otherMessages, a, b)
  //@       && Traces.isConnected(states, messages, a, b) && 0 <= k && k < Traces.row(states, b).length
  //@       && Shares.isTight(p, q, Traces.row(states, b), Traces.row(others, b), (\bigint) Traces.row(states, b)[k]);
  //@   ensures Shares.isProportional(p, q, Traces.row(states, b), Traces.row(others, b));
  //@   assignable \strictly_nothing;
  static boolean spreadsToAll(
      \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
      \bigint b, \bigint k) {
    //@ ghost \bigint n; set n = Traces.row(states, 0).length;
    keepsItsSize(kind, states, messages, b, b);
    /*@ ghost boolean spreadsAlongChains = spreadsAlongChains(kind, p, q, states, messages, others, otherMessages, a, b,
            n, k, b + n); @*/
    return true;
  }

  /*@ static model \bigint ratioTop(\seq one, \seq other) {
        return Vectors.count(other, (\bigint) one[Shares.densest(one, other, one.length)], other.length);
      } @*/

  /*@ static model \bigint ratioBottom(\seq one, \seq other) {
        return Vectors.count(one, (\bigint) one[Shares.densest(one, other, one.length)], one.length);
      } @*/

  /** Where the ratio of the sizes is largest, it is largest in every class that hears this one. So it is constant. */
  // key: opaque isTrace isScale isTight row isFlat isWithin isConnected isProportional decides count densest
  //@ normal_behavior
  //@   requires kind != Settings.BROADCAST && Traces.isTrace(kind, states, messages, b)
  //@       && Traces.isTrace(kind, others, otherMessages, b) && 0 <= a && a <= b && Traces.isFlat(states, a, b)
  //@       && Traces.isConnected(states, messages, a, b);
  //@   requires Shares.isWithin(Traces.row(states, b), Traces.row(others, b)) && Shares.isWithin(Traces.row(others, b),
  //@       Traces.row(states, b));
  //@   requires p == ratioTop(Traces.row(states, b), Traces.row(others, b)) && q == ratioBottom(Traces.row(states, b),
  //@       Traces.row(others, b));
  //@   ensures Shares.isProportional(p, q, Traces.row(states, 0), Traces.row(others, 0));
  //@   assignable \strictly_nothing;
  static boolean ripeTracesAgree(
      \bigint kind, \bigint p, \bigint q, \seq states, \seq messages, \seq others, \seq otherMessages, \bigint a,
      \bigint b) {
    //@ ghost \seq last; set last = Traces.row(states, b);
    //@ ghost \seq otherLast; set otherLast = Traces.row(others, b);
    //@ ghost \seq first; set first = Traces.row(states, 0);
    //@ ghost \seq otherFirst; set otherFirst = Traces.row(others, 0);
    //@ ghost \bigint n; set n = last.length;
    //@ ghost \bigint m; set m = otherLast.length;
    //@ ghost \bigint k; set k = Shares.densest(last, otherLast, n);
    keepsItsSize(kind, states, messages, b, b);
    keepsItsSize(kind, others, otherMessages, b, b);
    //@ ghost boolean scalesByTheDensest = Shares.scalesByTheDensest(p, q, last, otherLast, m);
    //@ ghost boolean spreadsToAll = spreadsToAll(kind, p, q, states, messages, others, otherMessages, a, b, k);
    descends(kind, states, messages, others, otherMessages, b, 0, b);
    descends(kind, states, messages, states, messages, b, 0, b);
    //@ ghost boolean mergeKeepsProportion = Shares.mergeKeepsProportion(p, q, last, otherLast, first, otherFirst, n);
    return true;
  }
}
