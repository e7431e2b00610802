package org.fibra.kernel;

/**
 * What is not computable (sections 4 and 5 of the paper). An algorithm for dynamic networks computes on the static ones
 * too, and one of a weaker model is an algorithm with ports. So these lemmas serve every model and both kinds of
 * network.
 */
final /*@ nullable_by_default @*/ class NotComputable {
  private NotComputable() {}

  // The network agrees with the help, where 0 is none. It has a leader if led is 1.
  /*@ static model boolean fits(\bigint n, \bigint leader, \bigint bound, \bigint size, \bigint led) {
        return (bound == 0 || n <= bound) && (size == 0 || n == size)
            && (led == 1 ? 0 <= leader && leader < n : leader == -1);
      } @*/

  /*@ static model boolean isMember(
          \seq source, \seq target, \seq port, \seq input, \bigint leader, \bigint both, \bigint bound, \bigint size,
          \bigint led) {
        return Vectors.isVector(input) && ArcLists.isNetwork(source, target, port, input.length, both)
            && fits(input.length, leader, bound, size, led);
      } @*/

  // The algorithm computes f on every static strongly connected network that agrees with the help. If both is 1, only
  // the symmetric ones count.
  /*@ static model boolean computes(\bigint both, \bigint bound, \bigint size, \bigint led) {
        return (\forall \seq source, target, port, input;
            (\forall \bigint leader; isMember(source, target, port, input, leader, both, bound, size, led);
            ArcLists.computesOn(source, target, port, 0, input, leader)));
      } @*/

  /**
   * A computed function is frequency-based, with no help or under a bound that the two lengths' product meets. An agent
   * can tell that it is alone, or one of two with symmetric links, so those sizes are left out.
   */
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && computes(both, bound, 0, 0)
  //@       && (bound == 0 || v.length * w.length <= bound);
  //@   requires Vectors.isVector(v) && Vectors.isVector(w) && Vectors.haveEqualFrequencies(v, w);
  //@   requires (both == 1 ? 3 : 2) <= v.length && (both == 1 ? 3 : 2) <= w.length;
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean needsFrequencies(\bigint both, \bigint bound, \seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ ghost boolean step1 = repeatingKeepsTheValue(both, bound, v, n, m, m * n);
    //@ ghost boolean step2 = repeatingKeepsTheValue(both, bound, w, m, n, m * n);
    //@ ghost boolean step3 = Rings.repeats(v, n, m, m * n);
    //@ ghost boolean step4 = Rings.repeats(w, m, n, m * n);
    //@ ghost \seq longV; set longV = Rings.repeat(v, m * n);
    //@ ghost \seq longW; set longW = Rings.repeat(w, m * n);
    //@ assert Vectors.haveOneMultiset(longV, longW);
    //@ ghost boolean step5 = needsMultisets(both, bound, 0, 0, longV, longW);
    return true;
  }

  /** A computed function is multiset-based, whatever the help. */
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && computes(both, bound, size, led) && (bound == 0 || v.length <= bound)
  //@       && (size == 0 || v.length == size);
  //@   requires Vectors.isVector(v) && Vectors.isVector(w) && Vectors.haveOneMultiset(v, w);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean needsMultisets(\bigint both, \bigint bound, \bigint size, \bigint led, \seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint d; set d = n < 3 ? n : (\bigint) 3;
    //@ ghost \bigint leader; set leader = led == 1 ? (\bigint) 0 : (\bigint) -1;
    //@ ghost \seq source; set source = Rings.sources(n, d);
    //@ ghost \seq target; set target = Rings.targets(n, d);
    //@ ghost \seq port; set port = Rings.ports(n, d);
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost boolean step1 = Rings.isNetwork(n, d, both);
    //@ ghost \seq to; set to = Matchings.matching(v, w);
    //@ ghost \seq from; set from = Matchings.matching(w, v);
    //@ ghost boolean step2 = Matchings.isPermutation(v, w, n);
    //@ ghost boolean step3 = Renumbering.keepsNetworks(source, target, port, to, from, n, arcs, both);
    //@ ghost \seq movedSource; set movedSource = ArcLists.renumber(source, to);
    //@ ghost \seq movedTarget; set movedTarget = ArcLists.renumber(target, to);
    //@ ghost \bigint movedLeader; set movedLeader = ArcLists.renumberLeader(leader, to);
    //@ assert 0 <= (\bigint) to[0] && (\bigint) to[0] < n;
    //@ ghost boolean step4 = computesOnMember(source, target, port, v, leader, both, bound, size, led);
    //@ ghost boolean step5 = computesOnMember(movedSource, movedTarget, port, w, movedLeader, both, bound, size, led);
    //@ ghost boolean step6 = Renumbering.keepsTheValue(source, target, port, 0, v, leader, w, to, from, n);
    return true;
  }

  //@ normal_behavior
  //@   requires computes(both, bound, size, led)
  //@       && isMember(source, target, port, input, leader, both, bound, size, led);
  //@   ensures ArcLists.computesOn(source, target, port, 0, input, leader);
  //@   assignable \strictly_nothing;
  static boolean computesOnMember(
      \seq source, \seq target, \seq port, \seq input, \bigint leader, \bigint both, \bigint bound, \bigint size,
      \bigint led) {
    return true;
  }

  //@ normal_behavior
  //@   requires computes(both, bound, 0, 0) && Vectors.isVector(v) && v.length == n && (bound == 0 || n <= bound)
  //@       && d == (both == 1 ? 3 : 2) && d <= n;
  //@   requires ArcLists.settled(Rings.sources(n, d), Rings.targets(n, d), Rings.ports(n, d), 0, v, -1, e) <= t
  //@       && 0 <= u && u < n;
  //@   ensures Algorithms.isNear(Algorithms.output((\bigint) ArcLists.run(Rings.sources(n, d), Rings.targets(n, d),
  //@       Rings.ports(n, d), 0, v, -1, t)[u]), Vectors.f(v), e);
  //@   assignable \strictly_nothing;
  static boolean isNearOnRing(
      \bigint both, \bigint bound, \seq v, \bigint n, \bigint d, \bigint e, \bigint t, \bigint u) {
    //@ ghost \seq source; set source = Rings.sources(n, d);
    //@ ghost \seq target; set target = Rings.targets(n, d);
    //@ ghost \seq port; set port = Rings.ports(n, d);
    //@ ghost boolean step1 = Rings.isNetwork(n, d, both);
    //@ ghost boolean step2 = computesOnMember(source, target, port, v, -1, both, bound, 0, 0);
    //@ ghost boolean step3 = Runs.isNearAt(source, target, port, 0, v, -1, e, t, u);
    return true;
  }

  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && computes(both, bound, 0, 0) && (bound == 0 || m <= bound);
  //@   requires Vectors.isVector(v) && v.length == n && (both == 1 ? 3 : 2) <= n && 0 < times && m == times * n;
  //@   ensures Rings.repeat(v, m).length == m && Vectors.isVector(Rings.repeat(v, m)) && Vectors.f(Rings.repeat(v, m))
  //@       == Vectors.f(v);
  //@   assignable \strictly_nothing;
  static boolean repeatingKeepsTheValue(\bigint both, \bigint bound, \seq v, \bigint n, \bigint times, \bigint m) {
    //@ ghost \bigint d; set d = both == 1 ? 3 : 2;
    //@ ghost \seq w; set w = Rings.repeat(v, m);
    //@ ghost \seq map; set map = Rings.winding(m, n);
    //@ ghost boolean step1 = Rings.repeats(v, n, times, m);
    //@ ghost boolean step2 = Rings.windsRound(v, n, m);
    //@ ghost \bigint x; set x = Vectors.f(w);
    //@ ghost \bigint y; set y = Vectors.f(v);
    //@ ghost \bigint e; set e = Algorithms.apart(x, y);
    /*@ ghost \bigint t; set t = Algorithms.larger(0,
            Algorithms.larger(ArcLists.settled(Rings.sources(m, d), Rings.targets(m, d), Rings.ports(m, d), 0, w, -1,
            e), ArcLists.settled(Rings.sources(n, d), Rings.targets(n, d), Rings.ports(n, d), 0, v, -1, e))); @*/
    //@ ghost \bigint u; set u = (\bigint) map[0];
    //@ assert Rings.windsAt(map, m, n, 0);
    //@ ghost boolean step3 = Rings.runsAgree(m, n, d, map, w, v, t);
    //@ ghost boolean step4 = isNearOnRing(both, bound, w, m, d, e, t, 0);
    //@ ghost boolean step5 = isNearOnRing(both, bound, v, n, d, e, t, u);
    /*@ ghost \bigint o; set o = Algorithms.output((\bigint) ArcLists.run(Rings.sources(m, d), Rings.targets(m, d),
            Rings.ports(m, d), 0, w, -1, t)[0]); @*/
    //@ ghost boolean step6 = Runs.limitsAgree(o, x, y);
    return true;
  }
}
