package org.fibra.kernel;

/**
 * The "only if" half of every cell of Tables 1 and 2: what a computed function cannot depend on. The first three hold
 * for every timing, since the networks that show them are static.
 */
final /*@ nullable_by_default @*/ class Converses {
  private Converses() {}

  /** A computed function is multiset-based, whatever the kind of communication and the help. */
  // key: opaque computes hasUniqueLimits isVector haveOneMultiset allowsSize
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && Settings.computes(kind, timing, help, number) && Settings.BROADCAST
  //@       <= kind && kind <= Settings.PORTS;
  //@   requires Vectors.isVector(v) && Settings.allowsSize(help, number, v.length) && Vectors.isVector(w)
  //@       && Settings.allowsSize(help, number, w.length);
  //@   requires Vectors.haveOneMultiset(v, w);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean needsMultisets(\bigint kind, \bigint timing, \bigint help, \bigint number, \seq v, \seq w) {
    Cells.ignoresOrder(kind, timing, help, number, v, w);
    return true;
  }

  /**
   * With no help or under a bound, a computed function is frequency-based. An agent can tell that it is alone, or one
   * of two with symmetric links, so those sizes are left out.
   */
  // key: opaque computes hasUniqueLimits isVector haveEqualFrequencies allowsSize
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && Settings.computes(kind, timing, help, number) && Settings.BROADCAST
  //@       <= kind && kind <= Settings.PORTS && (help == Settings.NO_HELP || help == Settings.BOUND);
  //@   requires Vectors.isVector(v) && Settings.allowsSize(help, number, v.length) && Vectors.isVector(w)
  //@       && Settings.allowsSize(help, number, w.length);
  //@   requires Vectors.haveEqualFrequencies(v, w) && (kind == Settings.SYMMETRIC ? 3 : 2) <= v.length
  //@       && (kind == Settings.SYMMETRIC ? 3 : 2) <= w.length;
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean needsFrequencies(\bigint kind, \bigint timing, \bigint help, \bigint number, \seq v, \seq w) {
    //@ ghost \bigint d; set d = kind == Settings.SYMMETRIC ? (\bigint) 3 : (\bigint) 2;
    //@ ghost boolean ignoresScale = Periods.ignoresScale(kind, timing, help, number, v, w, d);
    return true;
  }

  /**
   * Under broadcast, a computed function is set-based, whatever the help. In a static network an agent can tell that it
   * is alone, or one of two with a leader, so those sizes are compared with no other. And agents that know that they
   * are at most three can count.
   */
  // key: opaque computes hasUniqueLimits takeTurns haveOneSet haveOneMultiset
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && Settings.computes(Settings.BROADCAST, timing, help, number)
  //@       && (help == Settings.BOUND || help == Settings.SIZE ==> number != 3);
  //@   requires Vectors.isVector(v) && Settings.allowsSize(help, number, v.length) && Vectors.isVector(w)
  //@       && Settings.allowsSize(help, number, w.length);
  //@   requires Vectors.haveOneSet(v, w) && (v.length != w.length ==> (help == Settings.LEADER ? 3 : 2) <= v.length
  //@       && (help == Settings.LEADER ? 3 : 2) <= w.length);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean needsSets(\bigint timing, \bigint help, \bigint number, \seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ ghost \bigint size; set size = Algorithms.larger(4, Algorithms.larger(n, m));
    //@ ghost boolean few; set few = n == m && n <= 2;
    //@ ghost boolean isShort = !few || Supports.isShort(v, w, n);
    //@ ghost boolean ignoresOrder = !few || Cells.ignoresOrder(Settings.BROADCAST, timing, help, number, v, w);
    //@ ghost boolean joins = few || Supports.joins(timing, help, number, v, w, size);
    return true;
  }

  /**
   * In dynamic networks, only an agent that is alone can tell more than the set. Here the algorithm has to compute f
   * for one choice of ArcLists.isPresent: arcs 0 and 1 take turns, and the others are always there.
   */
  // key: opaque computes hasUniqueLimits haveOneSet haveOneMultiset
  //@ normal_behavior
  //@   requires Algorithms.hasUniqueLimits() && Settings.computes(Settings.BROADCAST, timing, help, number)
  //@       && (timing == Settings.FINITE_DIAMETER || timing == Settings.NEVER_SPLITS);
  //@   requires (\forall \bigint t; 0 <= t; (ArcLists.isPresent(t, 1) <==> !ArcLists.isPresent(t, 0))
  //@       && (ArcLists.isPresent(t + 1, 0) <==> !ArcLists.isPresent(t, 0))) && (\forall \bigint t, a; 0 <= t
  //@       && 2 <= a; ArcLists.isPresent(t, a));
  //@   requires Vectors.isVector(v) && Settings.allowsSize(help, number, v.length) && Vectors.isVector(w)
  //@       && Settings.allowsSize(help, number, w.length);
  //@   requires Vectors.haveOneSet(v, w) && (v.length != w.length ==> 2 <= v.length && 2 <= w.length);
  //@   ensures Vectors.f(v) == Vectors.f(w);
  //@   assignable \strictly_nothing;
  static boolean needsSetsIfDynamic(\bigint timing, \bigint help, \bigint number, \seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ ghost \bigint size; set size = Algorithms.larger(n, m);
    //@ ghost boolean few; set few = n == m && n <= 2;
    //@ assert Turns.takeTurns();
    //@ ghost boolean isShort = !few || Supports.isShort(v, w, n);
    //@ ghost boolean ignoresOrder = !few || Cells.ignoresOrder(Settings.BROADCAST, timing, help, number, v, w);
    //@ ghost boolean joins = few || Supports.joins(timing, help, number, v, w, size);
    return true;
  }
}
