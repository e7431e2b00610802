package org.fibra.kernel;

/** The arcs that leave a node are an interval. */
final /*@ nullable_by_default @*/ class Arcs {
  private Arcs() {}

  //@ normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= p && p <= g.value.length;
  //@   ensures (\forall int a; 0 <= a && a < g.source.length; a < g.first[p] <==> g.source[a] < p);
  //@   ensures 0 <= g.first[p] && g.first[p] <= g.source.length;
  //@   assignable \strictly_nothing;
  static void areSorted(Graph g, \bigint p) {
    //@ loop_invariant 0 <= v && v <= p;
    //@ loop_invariant (\forall int a; 0 <= a && a < g.source.length; a < g.first[v] <==> g.source[a] < v);
    //@ loop_invariant 0 <= g.first[v] && g.first[v] <= g.source.length;
    //@ assignable \strictly_nothing;
    //@ decreases p - v;
    for (\bigint v = 0; v < p; v = v + 1) {
      //@ assert Spec.ownsArcs(g, v);
    }
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= v && v < g.value.length;
  //@   ensures 0 <= g.first[v] && g.first[v] <= g.first[v + 1] && g.first[v + 1] <= g.source.length;
  //@   ensures (\forall int a; 0 <= a && a < g.source.length; g.source[a] == v <==> g.first[v] <= a
  //@       && a < g.first[v + 1]);
  //@   assignable \strictly_nothing;
  static void leaving(Graph g, \bigint v) {}

  //@ normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= v && v < g.value.length;
  //@   ensures Sums.count(g.source, v, g.source.length) == Spec.outdegree(g, v);
  //@   assignable \strictly_nothing;
  static void countLeaving(Graph g, \bigint v) {
    leaving(g, v);
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Sums.count(g.source, v, a) == (a <= g.first[v] ? 0 : a <= g.first[v + 1] ? a - g.first[v]
    //@     : Spec.outdegree(g, v));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
    }
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= v && v < g.value.length;
  //@   ensures Sums.sumAt(g.source, w, v, g.source.length) == Sums.sumOf(w, g.first[v], g.first[v + 1]);
  //@   assignable \strictly_nothing;
  static void sumLeaving(Graph g, \seq w, \bigint v) {
    leaving(g, v);
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant a <= g.first[v + 1] ==> Sums.sumAt(g.source, w, v, a) == Sums.sumOf(w, g.first[v], a);
    //@ loop_invariant a >= g.first[v + 1] ==> Sums.sumAt(g.source, w, v, a)
    //@     == Sums.sumOf(w, g.first[v], g.first[v + 1]);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
    }
  }
}
