package org.fibra.kernel;

/** The rounds from which the algorithm of FullInformation is exact. */
final /*@ nullable_by_default @*/ class LinearRounds {
  private LinearRounds() {}

  /** With a dynamic diameter d, from round (n + 1) d. */
  // key: opaque isTheAlgorithm hasItsClass isInstance run areWindows hasDiameter allReach multiples
  //@ normal_behavior
  //@   requires FullInformation.isTheAlgorithm(kind, help, number) && Settings.hasItsClass(kind, help)
  //@       && Settings.isInstance(kind, help, number, source, target, port, dynamic, input, leader);
  //@   requires Dynamics.hasDiameter(source, target, dynamic, input.length, d) && (input.length + 1) * d <= t && 0 <= v
  //@       && v < input.length;
  //@   ensures Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader, t)[v])
  //@       == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withADiameter(
      \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic, \seq input,
      \bigint leader, \bigint d, \bigint t, \bigint v) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \seq ends; set ends = multiples(d, n);
    //@ ghost boolean diametersAreWindows = diametersAreWindows(source, target, dynamic, n, d);
    /*@ ghost boolean isExactAfterTheWindows = Ripeness.isExactAfterTheWindows(kind, help, number, source, target, port,
            dynamic, input, leader, ends, n * d, d, t, v); @*/
    return true;
  }

  /** If every round is strongly connected, as in a static network, from round n + d. */
  // key: opaque isTheAlgorithm hasItsClass isVector run areWindows hasDiameter allReach multiples isConnectedIn
  // key: opaque areArcs hasLoops keepsLoops hasNoPairTwice isStronglyConnected hasPorts isSymmetric keepsSymmetry
  //@ normal_behavior
  //@   requires FullInformation.isTheAlgorithm(kind, help, number) && Settings.hasItsClass(kind, help)
  //@       && Settings.isInstance(kind, help, number, source, target, port, dynamic, input, leader);
  //@   requires dynamic == 0 || (\forall \bigint r; 0 <= r && r < input.length; Dynamics.isConnectedIn(source, target,
  //@       dynamic, input.length, r));
  //@   requires Dynamics.hasDiameter(source, target, dynamic, input.length, d) && input.length + d <= t && 0 <= v
  //@       && v < input.length;
  //@   ensures Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader, t)[v])
  //@       == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withConnectedRounds(
      \bigint kind, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic, \seq input,
      \bigint leader, \bigint d, \bigint t, \bigint v) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \seq ends; set ends = multiples(1, n);
    //@ ghost boolean roundsAreWindows = roundsAreWindows(source, target, dynamic, n);
    //@ ghost boolean allReachFrom = allReachFrom(source, target, dynamic, n, d, n);
    /*@ ghost boolean isExactAfterTheWindows = Ripeness.isExactAfterTheWindows(kind, help, number, source, target, port,
            dynamic, input, leader, ends, n, d, t, v); @*/
    return true;
  }

  /** Under broadcast, from round d. */
  // key: opaque isTheAlgorithm isSetBased isMultisetBased isFrequencyBased isInstance run areWindows hasDiameter
  // key: opaque allReach
  //@ normal_behavior
  //@   requires FullInformation.isTheAlgorithm(Settings.BROADCAST, help, number) && Vectors.isSetBased()
  //@       && Settings.isInstance(Settings.BROADCAST, help, number, source, target, port, dynamic, input, leader);
  //@   requires Dynamics.hasDiameter(source, target, dynamic, input.length, d) && d <= t && 0 <= v && v < input.length;
  //@   ensures Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, input, leader, t)[v])
  //@       == Vectors.f(input);
  //@   assignable \strictly_nothing;
  static boolean withBroadcast(
      \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic, \seq input, \bigint leader,
      \bigint d, \bigint t, \bigint v) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint kind; set kind = Settings.BROADCAST;
    //@ ghost boolean allReachFrom = allReachFrom(source, target, dynamic, n, d, 0);
    /*@ ghost boolean isExactAfterTheWindows = Ripeness.isExactAfterTheWindows(kind, help, number, source, target, port,
            dynamic, input, leader, input, 0, d, t, v); @*/
    return true;
  }

  /*@ static model \seq multiples(\bigint d, \bigint n) {
        return (\seq_def \bigint j; 0; n + 1; j * d);
      } @*/

  // key: opaque reaches
  //@ normal_behavior
  //@   requires Dynamics.hasDiameter(source, target, dynamic, n, d) && 0 <= t;
  //@   ensures Dynamics.allReach(source, target, dynamic, n, t, d) && 0 <= d;
  //@   assignable \strictly_nothing;
  static boolean allReachFrom(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint d, \bigint t) {
    //@ assert Dynamics.allReach(source, target, dynamic, n, t, d);
    return true;
  }

  // key: opaque hasDiameter allReach isConnectedIn
  //@ normal_behavior
  //@   requires Dynamics.hasDiameter(source, target, dynamic, n, d) && 0 <= n;
  //@   ensures Ripeness.areWindows(source, target, dynamic, n, multiples(d, n), n * d)
  //@       && Dynamics.allReach(source, target, dynamic, n, n * d, d) && 0 <= d && 0 <= n * d;
  //@   assignable \strictly_nothing;
  static boolean diametersAreWindows(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint d) {
    //@ ghost \seq ends; set ends = multiples(d, n);
    allReachFrom(source, target, dynamic, n, d, 0);
    Arithmetic.scale(0, n, d);
    allReachFrom(source, target, dynamic, n, d, n * d);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; Ripeness.isWindowAt(source, target, dynamic, n, ends, j)
    //@     && Ripeness.endOf(ends, j) <= n * d);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      Arithmetic.scale(0, k, d);
      Arithmetic.scale(k + 1, n, d);
      allReachFrom(source, target, dynamic, n, d, k * d);
      //@ assert (\bigint) ends[k] == k * d && (\bigint) ends[k + 1] == k * d + d;
      /*@ assert Ripeness.isWindowAt(source, target, dynamic, n, ends, k) && Ripeness.endOf(ends, k) == (\bigint) ends[k
              + 1]; @*/
    }
    return true;
  }

  // key: opaque isStronglyConnected allReach isConnectedIn
  //@ normal_behavior
  //@   requires 0 <= n && ArcLists.isStronglyConnected(source, target, n) && (dynamic == 0 || (\forall \bigint r;
  //@       0 <= r && r < n; Dynamics.isConnectedIn(source, target, dynamic, n, r)));
  //@   ensures Ripeness.areWindows(source, target, dynamic, n, multiples(1, n), n);
  //@   assignable \strictly_nothing;
  static boolean roundsAreWindows(\seq source, \seq target, \bigint dynamic, \bigint n) {
    //@ ghost \seq ends; set ends = multiples(1, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; Ripeness.isWindowAt(source, target, dynamic, n, ends, j)
    //@     && Ripeness.endOf(ends, j) <= n);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      if (dynamic == 0) {
        staticRoundsAreConnected(source, target, n, k);
      }
      /*@ assert (\bigint) ends[k] == k && (\bigint) ends[k + 1] == k + 1 && Dynamics.isConnectedIn(source, target,
              dynamic, n, k); @*/
      /*@ assert Ripeness.isWindowAt(source, target, dynamic, n, ends, k) && Ripeness.endOf(ends, k) == (\bigint) ends[k
              + 1]; @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && ArcLists.isStronglyConnected(source, target, n);
  //@   ensures Dynamics.isConnectedIn(source, target, 0, n, t);
  //@   assignable \strictly_nothing;
  static boolean staticRoundsAreConnected(\seq source, \seq target, \bigint n, \bigint t) {
    //@ loop_invariant 0 <= d && d <= n;
    //@ loop_invariant (\forall \bigint k, i; ArcLists.hasPath(source, target, d, k, i)
    //@     ==> Dynamics.hasPathIn(source, target, 0, t, d, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - d;
    for (\bigint d = 0; d < n; d = d + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && ArcLists.areArcs(source, target, n) && ArcLists.hasLoops(source, target, n);
  //@   ensures (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(source, target, n, k, i)
  //@       ==> Dynamics.reaches(source, target, 0, t, n, k, i));
  //@   assignable \strictly_nothing;
  static boolean staticPathsReach(\seq source, \seq target, \bigint n, \bigint t, \bigint k) {
    //@ loop_invariant 0 <= d && d <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; ArcLists.hasPath(source, target, d, k, i)
    //@     ==> Dynamics.reaches(source, target, 0, t, d, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - d;
    for (\bigint d = 0; d < n; d = d + 1) {
      //@ loop_invariant 0 <= v && v <= n;
      //@ loop_invariant (\forall \bigint i; 0 <= i && i < v; ArcLists.hasPath(source, target, d + 1, k, i)
      //@     ==> Dynamics.reaches(source, target, 0, t, d + 1, k, i));
      //@ assignable \strictly_nothing;
      //@ decreases n - v;
      for (\bigint v = 0; v < n; v = v + 1) {
        //@ assert ArcLists.hasArc(source, target, v, v);
        /*@ assert ArcLists.hasPath(source, target, d + 1, k, v) ==> Dynamics.reaches(source, target, 0, t, d + 1, k,
                v); @*/
      }
    }
    return true;
  }

  /** In a static network, all reach all within n rounds of any round. */
  // key: opaque areArcs hasLoops keepsLoops hasNoPairTwice hasPorts isSymmetric keepsSymmetry reaches hasPath
  //@ normal_behavior
  //@   requires Settings.isLegal(kind, source, target, port, 0, n) && 0 <= n;
  //@   ensures Dynamics.allReach(source, target, 0, n, t, n);
  //@   assignable \strictly_nothing;
  static boolean staticNetworksHaveADiameter(\bigint kind, \seq source, \seq target, \seq port, \bigint n, \bigint t) {
    //@ loop_invariant 0 <= u && u <= n;
    //@ loop_invariant (\forall \bigint k, i; 0 <= k && k < u && 0 <= i && i < n; Dynamics.reaches(source, target, 0, t,
    //@     n, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      staticPathsReach(source, target, n, t, u);
    }
    return true;
  }
}
