package org.fibra.kernel;

/**
 * One round of the paper's Push-Sum on a graph, equations (6) and (7), in integers: the result is over a denominator n!
 * times as large.
 */
final /*@ nullable_by_default @*/ class Pushes {
  private Pushes() {}

  // What travels along arc a.
  /*@ static model \bigint sent(Graph g, \bigint n, \seq x, \bigint a) {
        return (\bigint) x[g.source[a]] * Powers.others(Spec.outdegree(g, g.source[a]), n);
      } @*/

  /*@ static model \bigint inflow(Graph g, \bigint n, \seq x, \bigint v, \bigint end) {
        return (\sum int a; 0 <= a && a < end; g.target[a] == v ? sent(g, n, x, a) : (\bigint) 0);
      } @*/

  /*@ static model \seq push(Graph g, \bigint n, \seq x) {
        return (\seq_def \bigint v; 0; n; inflow(g, n, x, v, g.source.length));
      } @*/

  /** A share is at least an n-th. */
  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && 0 <= a && a < g.source.length;
  //@   ensures 0 <= g.source[a] && g.source[a] < n && 0 < Spec.outdegree(g, g.source[a]);
  //@   ensures Spec.outdegree(g, g.source[a]) * Powers.others(Spec.outdegree(g, g.source[a]), n)
  //@       == Powers.others(0, n);
  //@   ensures 0 < Powers.others(n, n) && Powers.others(n, n) <= Powers.others(Spec.outdegree(g, g.source[a]), n);
  //@   assignable \strictly_nothing;
  static boolean shareOf(Graph g, \bigint n, \bigint a) {
    //@ assert Spec.isListed(g, a);
    //@ ghost \bigint from; set from = g.source[a];
    //@ ghost \bigint degree; set degree = Spec.outdegree(g, g.source[a]);
    //@ ghost boolean step1 = Degrees.areBounded(g, n, from);
    //@ ghost boolean step2 = Powers.factorialDivides(degree, n);
    Powers.factorialDivides(n, n);
    //@ ghost \bigint part; set part = Powers.others(degree, n);
    //@ ghost \bigint least; set least = Powers.others(n, n);
    //@ ghost boolean step3 = Arithmetic.scale(degree, n, part);
    //@ ghost boolean step4 = Powers.atMost(least, part, n);
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && Matrices.isNonNegative(x, n) && 0 <= a && a < g.source.length;
  //@   ensures 0 <= Powers.others(n, n) * (\bigint) x[g.source[a]] && Powers.others(n, n) * (\bigint) x[g.source[a]]
  //@       <= sent(g, n, x, a);
  //@   assignable \strictly_nothing;
  static boolean sendsEnough(Graph g, \bigint n, \seq x, \bigint a) {
    shareOf(g, n, a);
    //@ ghost \bigint held; set held = (\bigint) x[g.source[a]];
    //@ ghost \bigint part; set part = Powers.others(Spec.outdegree(g, g.source[a]), n);
    //@ ghost \bigint least; set least = Powers.others(n, n);
    //@ ghost boolean step1 = Arithmetic.scale(0, least, held);
    //@ ghost boolean step2 = Arithmetic.scale(least, part, held);
    return true;
  }

  /** Each arc carries at least an n-th of what its source holds. */
  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && Matrices.isNonNegative(x, n) && 0 <= v && v < n;
  //@   ensures 0 <= (\bigint) push(g, n, x)[v];
  //@   ensures (\forall int c; 0 <= c && c < g.source.length; g.target[c] == v
  //@       ==> Powers.others(n, n) * (\bigint) x[g.source[c]] <= (\bigint) push(g, n, x)[v]);
  //@   assignable \strictly_nothing;
  static boolean carries(Graph g, \bigint n, \seq x, \bigint v) {
    Networks.endsAreNodes(g, n);
    \bigint arcs = g.source.length;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant 0 <= inflow(g, n, x, v, a);
    //@ loop_invariant (\forall int c; 0 <= c && c < a; g.target[c] == v
    //@     ==> Powers.others(n, n) * (\bigint) x[g.source[c]] <= inflow(g, n, x, v, a));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      sendsEnough(g, n, x, a);
    }
    //@ assert (\bigint) push(g, n, x)[v] == inflow(g, n, x, v, arcs);
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && Matrices.isNonNegative(x, n);
  //@   ensures Matrices.isNonNegative(push(g, n, x), n);
  //@   assignable \strictly_nothing;
  static boolean staysNonNegative(Graph g, \bigint n, \seq x) {
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant Matrices.isNonNegative(push(g, n, x), v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      carries(g, n, x, v);
    }
    return true;
  }

  /*@ static model boolean isPositive(\seq x, \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end; 0 < (\bigint) x[i]);
      } @*/

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && isPositive(x, n);
  //@   ensures isPositive(push(g, n, x), n);
  //@   assignable \strictly_nothing;
  static boolean staysPositive(Graph g, \bigint n, \seq x) {
    Networks.endsAreNodes(g, n);
    Powers.factorialDivides(n, n);
    //@ ghost \bigint least; set least = Powers.others(n, n);
    //@ assert Matrices.isNonNegative(x, n);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant isPositive(push(g, n, x), v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      carries(g, n, x, v);
      //@ ghost \bigint held; set held = (\bigint) x[v];
      //@ ghost boolean step1 = Arithmetic.scale(1, held, least);
      //@ assert NetworkSpec.hasPair(g.source, g.target, v, v);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n);
  //@   ensures Sums.sumOf(push(g, n, x), 0, n) == Powers.others(0, n) * Sums.sumOf(x, 0, n);
  //@   assignable \strictly_nothing;
  static boolean keepsSum(Graph g, \bigint n, \seq x) {
    Networks.endsAreNodes(g, n);
    \bigint arcs = g.source.length;
    //@ ghost \seq w; set w = (\seq_def \bigint a; 0; arcs; sent(g, n, x, a));
    //@ assert Sums.sumOf(x, 0, 0) == 0;
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant Sums.sumOf(push(g, n, x), 0, v) == Sums.grouped(g.target, w, arcs, v);
    //@ loop_invariant Powers.others(0, n) * Sums.sumOf(x, 0, v) == Sums.grouped(g.source, w, arcs, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ assert inflow(g, n, x, v, arcs) == Sums.sumAt(g.target, w, v, arcs);
      //@ ghost boolean step1 = sendsAll(g, n, x, w, v);
      //@ assert Sums.sumOf(x, 0, v + 1) == Sums.sumOf(x, 0, v) + (\bigint) x[v];
    }
    //@ ghost boolean step2 = Sums.regroup(g.target, w, arcs, n);
    //@ ghost boolean step3 = Sums.regroup(g.source, w, arcs, n);
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && (\forall int a; 0 <= a && a < g.source.length;
  //@       (\bigint) w[a] == sent(g, n, x, a)) && 0 <= v && v < n;
  //@   ensures Sums.sumAt(g.source, w, v, g.source.length) == Powers.others(0, n) * (\bigint) x[v];
  //@   assignable \strictly_nothing;
  static boolean sendsAll(Graph g, \bigint n, \seq x, \seq w, \bigint v) {
    Networks.endsAreNodes(g, n);
    \bigint arcs = g.source.length;
    Degrees.areBounded(g, n, v);
    //@ ghost \bigint degree; set degree = Spec.outdegree(g, v);
    //@ ghost \bigint part; set part = Powers.others(degree, n);
    //@ ghost \bigint held; set held = (\bigint) x[v];
    //@ ghost boolean step1 = Powers.factorialDivides(degree, n);
    //@ ghost boolean step2 = Sums.evenly(g.source, w, v, arcs, 1, held * part);
    Arcs.countLeaving(g, v);
    //@ ghost \bigint all; set all = Powers.others(0, n);
    //@ ghost \bigint count; set count = Sums.count(g.source, v, arcs);
    //@ ghost boolean step3 = Arithmetic.scaleEqual(count, degree, held * part);
    //@ ghost boolean step4 = Arithmetic.scaleEqual(degree * part, all, held);
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && Matrices.isMix(u, y, z, p, q, n);
  //@   ensures Matrices.isMix(push(g, n, u), push(g, n, y), push(g, n, z), p, q, n);
  //@   assignable \strictly_nothing;
  static boolean isLinear(Graph g, \bigint n, \seq u, \seq y, \seq z, \bigint p, \bigint q) {
    Networks.endsAreNodes(g, n);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant Matrices.isMix(push(g, n, u), push(g, n, y), push(g, n, z), p, q, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      inflowIsLinear(g, n, u, y, z, p, q, v);
      //@ assert (\bigint) push(g, n, y)[v] == inflow(g, n, y, v, g.source.length);
      //@ assert (\bigint) push(g, n, z)[v] == inflow(g, n, z, v, g.source.length);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires g != null && g.source != null && Spec.isTable(g.source, g.source.length, 0, n)
  //@       && Spec.isTable(g.target, g.source.length, 0, n) && Matrices.isMix(u, y, z, p, q, n);
  //@   ensures inflow(g, n, u, v, g.source.length) == q * inflow(g, n, y, v, g.source.length) - p
  //@       * inflow(g, n, z, v, g.source.length);
  //@   assignable \strictly_nothing;
  static boolean inflowIsLinear(Graph g, \bigint n, \seq u, \seq y, \seq z, \bigint p, \bigint q, \bigint v) {
    \bigint arcs = g.source.length;
    //@ assert inflow(g, n, y, v, 0) == 0 && inflow(g, n, z, v, 0) == 0;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant inflow(g, n, u, v, a) == q * inflow(g, n, y, v, a) - p * inflow(g, n, z, v, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      if (Sums.cell(g.target, a) == v) {
        //@ ghost \bigint part; set part = Powers.others(Spec.outdegree(g, g.source[a]), n);
        //@ assert (\bigint) u[g.source[a]] == q * (\bigint) y[g.source[a]] - p * (\bigint) z[g.source[a]];
        //@ assert inflow(g, n, u, v, a + 1) == inflow(g, n, u, v, a) + (\bigint) u[g.source[a]] * part;
        //@ assert inflow(g, n, y, v, a + 1) == inflow(g, n, y, v, a) + (\bigint) y[g.source[a]] * part;
        //@ assert inflow(g, n, z, v, a + 1) == inflow(g, n, z, v, a) + (\bigint) z[g.source[a]] * part;
      } else {
        /*@ assert inflow(g, n, y, v, a + 1) == inflow(g, n, y, v, a) && inflow(g, n, z, v, a + 1)
                == inflow(g, n, z, v, a); @*/
      }
    }
    return true;
  }
}
