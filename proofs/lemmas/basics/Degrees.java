package org.fibra.kernel;

/** With loops and no parallel arcs, a degree counts neighbours. */
final /*@ nullable_by_default @*/ class Degrees {
  private Degrees() {}

  /*@ static model \bigint partners(int[] one, int[] other, \bigint v, \bigint end) {
        return (\sum int u; 0 <= u && u < end; NetworkSpec.hasPair(one, other, v, u) ? (\bigint) 1 : (\bigint) 0);
      } @*/

  //@ normal_behavior
  //@   requires one != null && 0 <= n && Spec.isTable(other, one.length, 0, n)
  //@       && NetworkSpec.hasNoPairTwice(one, other);
  //@   ensures Sums.count(one, v, one.length) == partners(one, other, v, n) && partners(one, other, v, n) <= n;
  //@   assignable \strictly_nothing;
  static boolean countPartners(int[] one, int[] other, \bigint n, \bigint v) {
    \bigint arcs = one.length;
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcs; one[a] == v ? (\bigint) 1 : (\bigint) 0);
    //@ loop_invariant 0 <= u && u <= n;
    //@ loop_invariant Sums.grouped(other, w, arcs, u) == partners(one, other, v, u) && partners(one, other, v, u) <= u;
    //@ assignable \strictly_nothing;
    //@ decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      \bigint at = placeOf(one, other, v, u);
      //@ ghost boolean step1 = Sums.single(other, w, u, arcs, at);
    }
    //@ ghost boolean step2 = Sums.regroup(other, w, arcs, n);
    //@ assert Sums.sumOf(w, 0, arcs) == Sums.count(one, v, arcs);
    return true;
  }

  /** Returns the one place of a pair, or -1. */
  //@ normal_behavior
  //@   requires one != null && other != null && other.length == one.length && NetworkSpec.hasNoPairTwice(one, other);
  //@   ensures -1 <= \result && \result < one.length && (\result >= 0 <==> NetworkSpec.hasPair(one, other, v, u));
  //@   ensures \result >= 0 ==> one[\result] == v && other[\result] == u;
  //@   ensures (\forall int c; 0 <= c && c < one.length; one[c] == v && other[c] == u ==> c == \result);
  //@   assignable \strictly_nothing;
  static \bigint placeOf(int[] one, int[] other, \bigint v, \bigint u) {
    \bigint arcs = one.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; one[c] != v || other[c] != u);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(one, a) == v && Sums.cell(other, a) == u) {
        return a;
      }
    }
    return -1;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && 0 <= v && v < n;
  //@   ensures 1 <= Spec.outdegree(g, v) && Spec.outdegree(g, v) <= n;
  //@   assignable \strictly_nothing;
  static boolean areBounded(Graph g, \bigint n, \bigint v) {
    //@ assert NetworkSpec.hasPair(g.source, g.target, v, v);
    Arcs.leaving(g, v);
    Arcs.countLeaving(g, v);
    countPartners(g.source, g.target, n, v);
    return true;
  }

  /** With symmetric links, the messages that ExactRounds.greet counts are the outdegrees that a round needs. */
  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && NetworkSpec.isSymmetric(g) && heard != null && heard.length == n;
  //@   requires (\forall int x; 0 <= x && x < n; heard[x] == AgentSpec.indegree(g.target, x, g.target.length));
  //@   ensures AgentSpec.areOutdegrees(g, heard);
  //@   assignable \strictly_nothing;
  static boolean greetingTellsOutdegrees(Graph g, \bigint n, int[] heard) {
    //@ assert Spec.isTable(g.source, g.target.length, 0, n);
    //@ assert NetworkSpec.hasNoPairTwice(g.target, g.source);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; heard[u] == Spec.outdegree(g, u));
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      Arcs.countLeaving(g, v);
      countPartners(g.source, g.target, n, v);
      countPartners(g.target, g.source, n, v);
      //@ assert partners(g.source, g.target, v, n) == partners(g.target, g.source, v, n);
      //@ assert AgentSpec.indegree(g.target, v, g.target.length) == Sums.count(g.target, v, g.target.length);
    }
    return true;
  }
}
