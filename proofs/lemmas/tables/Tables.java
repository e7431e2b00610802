package org.fibra.kernel;

/** The "if" half of every cell of the paper's two tables. Converses has the other half. */
final /*@ nullable_by_default @*/ class Tables {
  private Tables() {}

  /** In every cell, the algorithm computes each function of the class that the tables give. */
  // key: opaque isTheAlgorithm hasItsClass isNearItself picksDelays settlesAfterTheDelays picksAFailure computes
  // key: opaque isNearAt obeys
  //@ normal_behavior
  //@   requires Settings.BROADCAST <= kind && kind <= Settings.PORTS && Settings.hasItsClass(kind, help)
  //@       && FullInformation.isTheAlgorithm(kind, help, number) && Choices.areMade(kind, timing, help, number)
  //@       && Algorithms.isNearItself();
  //@   ensures Settings.computes(kind, timing, help, number);
  //@   assignable \strictly_nothing;
  static boolean areComputable(\bigint kind, \bigint timing, \bigint help, \bigint number) {
    //@ ghost \seq source; set source = Choices.badList(0);
    //@ ghost \seq target; set target = Choices.badList(1);
    //@ ghost \seq port; set port = Choices.badList(2);
    //@ ghost \seq input; set input = Choices.badList(3);
    //@ ghost \bigint dynamic; set dynamic = Choices.badNumber(0);
    //@ ghost \bigint leader; set leader = Choices.badNumber(1);
    //@ ghost \bigint e; set e = Choices.badNumber(2);
    //@ ghost \bigint t; set t = Choices.badNumber(3);
    //@ ghost \bigint v; set v = Choices.badNumber(4);
    /*@ ghost boolean converges = converges(kind, timing, help, number, source, target, port, dynamic, input, leader, e,
            t, v); @*/
    obeysItsKind(kind, help, number);
    generalises(kind, timing, help, number);
    return true;
  }

  /** On any network that never splits for good, every output is exact once all have reached all n + 1 times over. */
  // key: opaque isTheAlgorithm hasItsClass isVector isLegal hasTiming picksDelays run areWindows allReach
  // key: opaque endsOfDelays crossings
  //@ normal_behavior
  //@   requires Settings.hasItsClass(kind, help) && FullInformation.isTheAlgorithm(kind, help, number)
  //@       && Choices.picksDelays() && Settings.isInstance(kind, help, number, source, target, port, dynamic, input,
  //@       leader) && Settings.hasTiming(timing, source, target, dynamic, input.length);
  //@   requires Choices.crossings(source, target, dynamic, input.length, input.length + 1) <= t && 0 <= v
  //@       && v < input.length;
  //@   ensures Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader, t)[v])
  //@       == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean areEventuallyExact(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic,
      \seq input, \bigint leader, \bigint t, \bigint v) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \seq ends; set ends = endsOfDelays(source, target, dynamic, n);
    //@ ghost \bigint last; set last = Choices.crossings(source, target, dynamic, n, n);
    //@ ghost \bigint d; set d = Choices.delay(source, target, dynamic, n, last);
    //@ ghost boolean delaysAreWindows = delaysAreWindows(kind, timing, source, target, port, dynamic, n);
    /*@ ghost boolean isExactAfterTheWindows = Ripeness.isExactAfterTheWindows(kind, help, number, source, target, port,
            dynamic, input, leader, ends, last, d, t, v); @*/
    return true;
  }

  /*@ static model \seq endsOfDelays(\seq source, \seq target, \bigint dynamic, \bigint n) {
        return (\seq_def \bigint j; 0; n + 1; Choices.crossings(source, target, dynamic, n, j));
      } @*/

  // key: opaque isLegal reaches
  //@ normal_behavior
  //@   requires Choices.picksDelays() && Settings.isLegal(kind, source, target, port, dynamic, n)
  //@       && Settings.hasTiming(timing, source, target, dynamic, n) && 0 <= n && 0 <= t;
  //@   ensures Dynamics.allReach(source, target, dynamic, n, t, Choices.delay(source, target, dynamic, n, t))
  //@       && 0 <= Choices.delay(source, target, dynamic, n, t);
  //@   assignable \strictly_nothing;
  static boolean crossesOnce(
      \bigint kind, \bigint timing, \seq source, \seq target, \seq port, \bigint dynamic, \bigint n, \bigint t) {
    if (dynamic == 0) {
      LinearRounds.staticNetworksHaveADiameter(kind, source, target, port, n, t);
    }
    picks(timing, source, target, dynamic, n, t);
    return true;
  }

  // key: opaque allReach
  //@ normal_behavior
  //@   requires Choices.picksDelays() && Settings.hasTiming(timing, source, target, dynamic, n) && 0 <= t
  //@       && (dynamic == 0 ==> Dynamics.allReach(source, target, dynamic, n, t, n));
  //@   ensures Dynamics.allReach(source, target, dynamic, n, t, Choices.delay(source, target, dynamic, n, t));
  //@   assignable \strictly_nothing;
  static boolean picks(\bigint timing, \seq source, \seq target, \bigint dynamic, \bigint n, \bigint t) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= j;
  //@   ensures Choices.crossings(source, target, dynamic, n, 0) == 0 && Choices.crossings(source, target, dynamic, n, j
  //@       + 1) == Choices.crossings(source, target, dynamic, n, j) + Choices.delay(source, target, dynamic, n,
  //@       Choices.crossings(source, target, dynamic, n, j));
  //@   assignable \strictly_nothing;
  static boolean crossesOnceMore(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint j) {
    return true;
  }

  // key: opaque isLegal hasTiming picksDelays allReach isConnectedIn crossings
  //@ normal_behavior
  //@   requires Choices.picksDelays() && Settings.isLegal(kind, source, target, port, dynamic, n)
  //@       && Settings.hasTiming(timing, source, target, dynamic, n) && 0 <= n;
  //@   ensures Ripeness.areWindows(source, target, dynamic, n, endsOfDelays(source, target, dynamic, n),
  //@       Choices.crossings(source, target, dynamic, n, n)) && 0 <= Choices.crossings(source, target, dynamic, n, n);
  //@   ensures Dynamics.allReach(source, target, dynamic, n, Choices.crossings(source, target, dynamic, n, n),
  //@       Choices.delay(source, target, dynamic, n, Choices.crossings(source, target, dynamic, n, n)))
  //@       && 0 <= Choices.delay(source, target, dynamic, n, Choices.crossings(source, target, dynamic, n, n));
  //@   ensures Choices.crossings(source, target, dynamic, n, n + 1) == Choices.crossings(source, target, dynamic, n, n)
  //@       + Choices.delay(source, target, dynamic, n, Choices.crossings(source, target, dynamic, n, n));
  //@   assignable \strictly_nothing;
  static boolean delaysAreWindows(
      \bigint kind, \bigint timing, \seq source, \seq target, \seq port, \bigint dynamic, \bigint n) {
    //@ ghost \seq ends; set ends = endsOfDelays(source, target, dynamic, n);
    crossesOnceMore(source, target, dynamic, n, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant 0 <= Choices.crossings(source, target, dynamic, n, k) && (\forall \bigint j; 0 <= j && j < k;
    //@     Ripeness.isWindowAt(source, target, dynamic, n, ends, j) && Ripeness.endOf(ends, j)
    //@     <= Choices.crossings(source, target, dynamic, n, k));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint start; set start = Choices.crossings(source, target, dynamic, n, k);
      crossesOnceMore(source, target, dynamic, n, k);
      //@ ghost boolean crossesOnce = crossesOnce(kind, timing, source, target, port, dynamic, n, start);
      /*@ assert (\bigint) ends[k] == start && (\bigint) ends[k + 1] == Choices.crossings(source, target, dynamic, n, k
              + 1); @*/
      /*@ assert Ripeness.isWindowAt(source, target, dynamic, n, ends, k) && Ripeness.endOf(ends, k) == (\bigint) ends[k
              + 1]; @*/
    }
    //@ ghost \bigint last; set last = Choices.crossings(source, target, dynamic, n, n);
    //@ ghost boolean crossesOnceToo = crossesOnce(kind, timing, source, target, port, dynamic, n, last);
    return true;
  }

  // key: opaque crossings
  //@ normal_behavior
  //@   requires Choices.settlesAfterTheDelays();
  //@   ensures ArcLists.settled(source, target, port, dynamic, input, leader, e) == Choices.crossings(source, target,
  //@       dynamic, input.length, input.length + 1);
  //@   assignable \strictly_nothing;
  static boolean settles(\seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader, \bigint e) {
    return true;
  }

  // key: opaque isTheAlgorithm hasItsClass isInstance hasTiming picksDelays settlesAfterTheDelays run crossings
  //@ normal_behavior
  //@   requires Settings.hasItsClass(kind, help) && FullInformation.isTheAlgorithm(kind, help, number)
  //@       && Choices.picksDelays() && Choices.settlesAfterTheDelays() && Algorithms.isNearItself();
  //@   ensures Choices.isNearAt(kind, timing, help, number, source, target, port, dynamic, input, leader, e, t, v);
  //@   assignable \strictly_nothing;
  static boolean converges(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic,
      \seq input, \bigint leader, \bigint e, \bigint t, \bigint v) {
    settles(source, target, port, dynamic, input, leader, e);
    /*@ ghost boolean applies; set applies = Settings.isInstance(kind, help, number, source, target, port, dynamic,
            input, leader) && Settings.hasTiming(timing, source, target, dynamic, input.length)
            && ArcLists.settled(source, target, port, dynamic, input, leader, e) <= t && 0 <= v && v < input.length; @*/
    /*@ ghost boolean areEventuallyExact = !applies || areEventuallyExact(kind, timing, help, number, source, target,
            port, dynamic, input, leader, t, v); @*/
    return true;
  }

  // key: opaque choosesTheShortest keepsTheInput keepsTheInbox
  //@ normal_behavior
  //@   requires FullInformation.isTheAlgorithm(kind, help, number) && Settings.BROADCAST <= kind
  //@       && kind <= Settings.PORTS;
  //@   ensures Settings.obeys(kind);
  //@   assignable \strictly_nothing;
  static boolean obeysItsKind(\bigint kind, \bigint help, \bigint number) {
    return true;
  }

  // key: opaque isInstance hasTiming run obeys
  //@ normal_behavior
  //@   requires Settings.obeys(kind) && Choices.picksAFailure(kind, timing, help, number);
  //@   requires Choices.isNearAt(kind, timing, help, number, Choices.badList(0), Choices.badList(1),
  //@       Choices.badList(2), Choices.badNumber(0), Choices.badList(3), Choices.badNumber(1), Choices.badNumber(2),
  //@       Choices.badNumber(3), Choices.badNumber(4));
  //@   ensures Settings.computes(kind, timing, help, number);
  //@   assignable \strictly_nothing;
  static boolean generalises(\bigint kind, \bigint timing, \bigint help, \bigint number) {
    /*@ assert (\forall \seq source, target, port, input; (\forall \bigint dynamic, leader, e, t, v;
            Choices.isNearAt(kind, timing, help, number, source, target, port, dynamic, input, leader, e, t, v))); @*/
    return true;
  }
}
