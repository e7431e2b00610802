package org.fibra.kernel;

/** A round of Push-Sum in fixed point conserves the total of y, and that of z (section 5.1 of the paper). */
final /*@ nullable_by_default @*/ class FixedMass {
  private FixedMass() {}

  /*@ static model \bigint totalAfter(Graph g, long[] mass, \bigint end) {
        return (\sum int x; 0 <= x && x < end; Spec.kept(g, mass, x) + Spec.received(g, mass, x, g.source.length));
      } @*/

  /*@ static model \bigint totalKept(Graph g, long[] mass, \bigint end) {
        return (\sum int x; 0 <= x && x < end; Spec.kept(g, mass, x));
      } @*/

  /** Whenever the kernel's round answers, the total is what it was. */
  //@ normal_behavior
  //@   ensures \result != null ==> Spec.total(\result, \result.length) == \old(Spec.total(mass, mass.length));
  //@   assignable \nothing;
  static long[] roundKeepsTotal(Graph g, long[] mass) {
    //@ ghost boolean legal; set legal = Spec.canPush(g, mass);
    //@ ghost boolean step1 = legal && nothingIsLost(g, mass);
    long[] next = PushSum.round(g, mass);
    //@ assert next != null ==> Spec.total(next, next.length) == \old(totalAfter(g, mass, mass.length));
    return next;
  }

  //@ normal_behavior
  //@   requires Spec.canPush(g, mass);
  //@   ensures totalAfter(g, mass, mass.length) == Spec.total(mass, mass.length);
  //@   assignable \strictly_nothing;
  static boolean nothingIsLost(Graph g, long[] mass) {
    \bigint nodes = mass.length;
    \bigint arcs = g.source.length;
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcs; Spec.share(g, mass, g.source[a]));
    //@ loop_invariant 0 <= x && x <= nodes;
    //@ loop_invariant totalAfter(g, mass, x) == totalKept(g, mass, x) + Sums.grouped(g.target, w, arcs, x);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - x;
    for (\bigint x = 0; x < nodes; x = x + 1) {
      //@ assert Spec.received(g, mass, x, arcs) == Sums.sumAt(g.target, w, x, arcs);
    }
    //@ loop_invariant 0 <= v && v <= nodes;
    //@ loop_invariant Spec.total(mass, v) == totalKept(g, mass, v) + Sums.grouped(g.source, w, arcs, v);
    //@ assignable \strictly_nothing;
    //@ decreases nodes - v;
    for (\bigint v = 0; v < nodes; v = v + 1) {
      //@ ghost \bigint each; set each = Spec.share(g, mass, v);
      //@ ghost boolean step1 = Sums.evenly(g.source, w, v, arcs, 1, each);
      Arcs.countLeaving(g, v);
      //@ assert Spec.canPushFrom(g, mass, v);
      //@ assert Spec.kept(g, mass, v) + Spec.share(g, mass, v) * Spec.outdegree(g, v) == mass[v];
    }
    //@ ghost boolean step2 = Sums.regroup(g.target, w, arcs, nodes);
    //@ assert Spec.isTable(g.source, arcs, 0, nodes);
    //@ ghost boolean step3 = Sums.regroup(g.source, w, arcs, nodes);
    return true;
  }
}
