package org.fibra.kernel;

/** What follows when an algorithm computes f in a cell of the tables. Every timing has the static networks. */
final /*@ nullable_by_default @*/ class Cells {
  private Cells() {}

  /*@ static model boolean isSolved(\bigint kind, \bigint timing, \bigint help, \bigint number) {
        return Algorithms.hasUniqueLimits() && Settings.computes(kind, timing, help, number) && Settings.BROADCAST
            <= kind && kind <= Settings.PORTS;
      } @*/

  /*@ static model boolean allowsLeader(\bigint help, \bigint leader, \bigint n) {
        return help == Settings.LEADER ? 0 <= leader && leader < n : leader == -1;
      } @*/

  // A round by which the outputs of two runs would tell their limits apart.
  /*@ static model \bigint late(
          \seq source, \seq target, \seq port, \bigint dynamic, \seq v, \bigint leader, \seq otherSource,
          \seq otherTarget, \seq otherPort, \bigint otherDynamic, \seq w, \bigint otherLeader) {
        return Algorithms.larger(0, Algorithms.larger(ArcLists.settled(source, target, port, dynamic, v, leader,
            Algorithms.apart(Vectors.f(v), Vectors.f(w))), ArcLists.settled(otherSource, otherTarget, otherPort,
            otherDynamic, w, otherLeader, Algorithms.apart(Vectors.f(v), Vectors.f(w)))));
      } @*/

  //@ normal_behavior
  //@   ensures 0 <= late(source, target, port, dynamic, v, leader, otherSource, otherTarget, otherPort, otherDynamic,
  //@       w, otherLeader);
  //@   assignable \strictly_nothing;
  static boolean isARound(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq v, \bigint leader, \seq otherSource, \seq otherTarget,
      \seq otherPort, \bigint otherDynamic, \seq w, \bigint otherLeader) {
    return true;
  }

  /** If two agents have one state that late, their runs have one limit. */
  // key: opaque computesOn run hasUniqueLimits
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && ArcLists.computesOn(source, target, port, dynamic, v, leader)
  //@       && ArcLists.computesOn(otherSource, otherTarget, otherPort, otherDynamic, w, otherLeader)
  //@       && t == late(source, target, port, dynamic, v, leader, otherSource, otherTarget, otherPort, otherDynamic, w,
  //@       otherLeader);
  //@   requires 0 <= i && i < v.length && 0 <= j && j < w.length && (\bigint) ArcLists.run(source, target, port,
  //@       dynamic, v, leader, t)[i] == (\bigint) ArcLists.run(otherSource, otherTarget, otherPort, otherDynamic, w,
  //@       otherLeader, t)[j];
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean haveOneLimit(
      \seq source, \seq target, \seq port, \bigint dynamic, \seq v, \bigint leader, \seq otherSource, \seq otherTarget,
      \seq otherPort, \bigint otherDynamic, \seq w, \bigint otherLeader, \bigint t, \bigint i, \bigint j) {
    //@ ghost \bigint x; set x = Vectors.f(v);
    //@ ghost \bigint y; set y = Vectors.f(w);
    //@ ghost \bigint e; set e = Algorithms.apart(x, y);
    //@ ghost boolean isNearAt = Runs.isNearAt(source, target, port, dynamic, v, leader, e, t, i);
    /*@ ghost boolean isNearAtToo = Runs.isNearAt(otherSource, otherTarget, otherPort, otherDynamic, w, otherLeader, e,
            t, j); @*/
    /*@ ghost \bigint o; set o = Algorithms.output((\bigint) ArcLists.run(source, target, port, dynamic, v, leader,
            t)[i]); @*/
    //@ ghost boolean limitsAgree = Runs.limitsAgree(o, x, y);
    return true;
  }

  // key: opaque computesOn isInstance obeys hasDiameter neverSplits hasUniqueLimits
  //@ normal_behavior
  //@   requires isSolved(kind, timing, help, number) && Settings.isInstance(kind, help, number, source, target, port,
  //@       dynamic, v, leader) && (dynamic == 0 || Settings.hasTiming(timing, source, target, dynamic, v.length));
  //@   ensures ArcLists.computesOn(source, target, port, dynamic, v, leader);
  //@   assignable \strictly_nothing;
  static boolean computesOnInstance(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \seq source, \seq target, \seq port, \bigint dynamic,
      \seq v, \bigint leader) {
    //@ assert Settings.hasTiming(timing, source, target, dynamic, v.length);
    return true;
  }

  // key: opaque computesOn computes hasUniqueLimits isVector sources targets ports areArcs hasLoops hasNoPairTwice
  // key: opaque hasPorts isStronglyConnected isSymmetric
  //@ normal_behavior
  //@   requires isSolved(kind, timing, help, number) && Vectors.isVector(v) && v.length == n
  //@       && Settings.allowsSize(help, number, n) && allowsLeader(help, leader, n);
  //@   requires 2 <= d && d <= 3 && d <= n && (kind == Settings.SYMMETRIC ==> d == 3);
  //@   ensures ArcLists.computesOn(Rings.sources(n, d), Rings.targets(n, d), Rings.ports(n, d), 0, v, leader);
  //@   assignable \strictly_nothing;
  static boolean computesOnRing(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \seq v, \bigint n, \bigint d, \bigint leader) {
    Rings.isNetwork(n, d, d - 2);
    //@ ghost \seq source; set source = Rings.sources(n, d);
    //@ ghost \seq target; set target = Rings.targets(n, d);
    //@ ghost \seq port; set port = Rings.ports(n, d);
    /*@ ghost boolean computesOnInstance = computesOnInstance(kind, timing, help, number, source, target, port, 0, v,
            leader); @*/
    return true;
  }

  // key: opaque computesOn hasUniqueLimits obeys isVector areArcs hasLoops hasNoPairTwice hasPorts
  // key: opaque isStronglyConnected isSymmetric hasDiameter neverSplits
  //@ normal_behavior
  //@   requires isSolved(kind, timing, help, number) && (help == Settings.BOUND ==> 0 < number && bound == number)
  //@       && (help == Settings.SIZE ==> 0 < number && size == number);
  //@   requires (kind == Settings.SYMMETRIC ==> both == 1) && (help == Settings.LEADER <==> led == 1);
  //@   ensures NotComputable.computes(both, bound, size, led);
  //@   assignable \strictly_nothing;
  static boolean coversStaticNetworks(
      \bigint kind, \bigint timing, \bigint help, \bigint number, \bigint both, \bigint bound, \bigint size,
      \bigint led) {
    /*@ assert (\forall \seq source, target, port, input; (\forall \bigint leader;
            NotComputable.isMember(source, target, port, input, leader, both, bound, size, led);
            Settings.isInstance(kind, help, number, source, target, port, 0, input, leader)
            && Settings.hasTiming(timing, source, target, 0, input.length))); @*/
    return true;
  }

  // key: opaque computes hasUniqueLimits haveOneMultiset
  //@ normal_behavior
  //@   requires isSolved(kind, timing, help, number) && Vectors.isVector(v) && Vectors.isVector(w)
  //@       && Vectors.haveOneMultiset(v, w) && Settings.allowsSize(help, number, v.length);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean ignoresOrder(\bigint kind, \bigint timing, \bigint help, \bigint number, \seq v, \seq w) {
    //@ ghost \bigint bound; set bound = help == Settings.BOUND ? number : (\bigint) 0;
    //@ ghost \bigint size; set size = help == Settings.SIZE ? number : (\bigint) 0;
    //@ ghost \bigint led; set led = help == Settings.LEADER ? (\bigint) 1 : (\bigint) 0;
    //@ ghost boolean coversStaticNetworks = coversStaticNetworks(kind, timing, help, number, 1, bound, size, led);
    //@ ghost boolean needsMultisets = NotComputable.needsMultisets(1, bound, size, led, v, w);
    return true;
  }
}
