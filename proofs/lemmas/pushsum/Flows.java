package org.fibra.kernel;

/** Many rounds of the paper's Push-Sum on a dynamic network. After t rounds the entries are over (n!)^t. */
final /*@ nullable_by_default @*/ class Flows {
  private Flows() {}

  /*@ static model \seq flow(Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t) {
        return t <= 0 ? x : Pushes.push(Networks.graphAt(graphs, schedule, t - 1), n,
            flow(graphs, schedule, n, x, t - 1));
      } @*/

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= r && r < t;
  //@   ensures NetworkSpec.isRoundGraph(graphs[(\bigint) schedule[r]], n);
  //@   ensures flow(graphs, schedule, n, x, r + 1)
  //@       == Pushes.push(graphs[(\bigint) schedule[r]], n, flow(graphs, schedule, n, x, r));
  //@   assignable \strictly_nothing;
  static boolean oneMore(Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t, \bigint r) {
    Networks.roundAt(graphs, schedule, n, t, r);
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && s <= end && end <= t
  //@       && Matrices.isNonNegative(flow(graphs, schedule, n, x, s), n);
  //@   ensures Matrices.isNonNegative(flow(graphs, schedule, n, x, end), n);
  //@   assignable \strictly_nothing;
  static boolean staysNonNegative(Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t, \bigint s, \bigint end) {
    //@ loop_invariant s <= r && r <= end;
    //@ loop_invariant Matrices.isNonNegative(flow(graphs, schedule, n, x, r), n);
    //@ assignable \strictly_nothing;
    //@ decreases end - r;
    for (\bigint r = s; r < end; r = r + 1) {
      //@ ghost boolean step1 = oneMore(graphs, schedule, n, x, t, r);
      //@ ghost Graph g; set g = graphs[(\bigint) schedule[r]];
      //@ ghost \seq now; set now = flow(graphs, schedule, n, x, r);
      //@ ghost boolean step2 = Pushes.staysNonNegative(g, n, now);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= end && end <= t && Pushes.isPositive(x, n);
  //@   ensures Pushes.isPositive(flow(graphs, schedule, n, x, end), n);
  //@   assignable \strictly_nothing;
  static boolean staysPositive(Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t, \bigint end) {
    //@ loop_invariant 0 <= r && r <= end;
    //@ loop_invariant Pushes.isPositive(flow(graphs, schedule, n, x, r), n);
    //@ assignable \strictly_nothing;
    //@ decreases end - r;
    for (\bigint r = 0; r < end; r = r + 1) {
      //@ ghost boolean step1 = oneMore(graphs, schedule, n, x, t, r);
      //@ ghost Graph g; set g = graphs[(\bigint) schedule[r]];
      //@ ghost \seq now; set now = flow(graphs, schedule, n, x, r);
      //@ ghost boolean step2 = Pushes.staysPositive(g, n, now);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= end && end <= t;
  //@   ensures Sums.sumOf(flow(graphs, schedule, n, x, end), 0, n) == Matrices.power(Powers.others(0, n), end)
  //@       * Sums.sumOf(x, 0, n);
  //@   assignable \strictly_nothing;
  static boolean keepsSum(Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t, \bigint end) {
    //@ ghost \bigint whole; set whole = Powers.others(0, n);
    //@ assert Matrices.power(whole, 0) == 1;
    //@ loop_invariant 0 <= r && r <= end;
    //@ loop_invariant Sums.sumOf(flow(graphs, schedule, n, x, r), 0, n) == Matrices.power(Powers.others(0, n), r)
    //@     * Sums.sumOf(x, 0, n);
    //@ assignable \strictly_nothing;
    //@ decreases end - r;
    for (\bigint r = 0; r < end; r = r + 1) {
      //@ ghost boolean step1 = oneMore(graphs, schedule, n, x, t, r);
      //@ ghost Graph g; set g = graphs[(\bigint) schedule[r]];
      //@ ghost \seq now; set now = flow(graphs, schedule, n, x, r);
      //@ ghost boolean step2 = Pushes.keepsSum(g, n, now);
      //@ ghost boolean step3 = Powers.next(whole, r);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= end && end <= t && Matrices.isMix(u, y, z, p, q, n);
  //@   ensures Matrices.isMix(flow(graphs, schedule, n, u, end), flow(graphs, schedule, n, y, end),
  //@       flow(graphs, schedule, n, z, end), p, q, n);
  //@   assignable \strictly_nothing;
  static boolean isLinear(
      Graph[] graphs, \seq schedule, \bigint n, \seq u, \seq y, \seq z, \bigint p, \bigint q, \bigint t, \bigint end) {
    //@ loop_invariant 0 <= r && r <= end;
    //@ loop_invariant Matrices.isMix(flow(graphs, schedule, n, u, r), flow(graphs, schedule, n, y, r),
    //@     flow(graphs, schedule, n, z, r), p, q, n);
    //@ assignable \strictly_nothing;
    //@ decreases end - r;
    for (\bigint r = 0; r < end; r = r + 1) {
      //@ ghost boolean step1 = oneMore(graphs, schedule, n, u, t, r);
      //@ ghost boolean step2 = oneMore(graphs, schedule, n, y, t, r);
      //@ ghost boolean step3 = oneMore(graphs, schedule, n, z, t, r);
      //@ ghost Graph g; set g = graphs[(\bigint) schedule[r]];
      //@ ghost \seq nowU; set nowU = flow(graphs, schedule, n, u, r);
      //@ ghost \seq nowY; set nowY = flow(graphs, schedule, n, y, r);
      //@ ghost \seq nowZ; set nowZ = flow(graphs, schedule, n, z, r);
      //@ ghost boolean step4 = Pushes.isLinear(g, n, nowU, nowY, nowZ, p, q);
    }
    return true;
  }

  // Each node that k reaches holds at least that much.
  /*@ static model boolean holdAtLeast(
          Graph[] graphs, \seq schedule, \bigint n, \bigint s, \bigint d, \bigint k, \seq x, \bigint least,
          \bigint end) {
        return (\forall \bigint i; 0 <= i && i < end; Networks.reaches(graphs, schedule, s, d, k, i)
            ==> least <= (\bigint) x[i]);
      } @*/

  /** Along a path of d arcs goes at least 1 / n^d of what its first node holds. */
  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && 0 <= d && s + d <= t
  //@       && Matrices.isNonNegative(flow(graphs, schedule, n, x, s), n);
  //@   ensures holdAtLeast(graphs, schedule, n, s, d, k, flow(graphs, schedule, n, x, s + d),
  //@       Matrices.power(Powers.others(n, n), d) * (\bigint) flow(graphs, schedule, n, x, s)[k], n);
  //@   assignable \strictly_nothing;
  static boolean followsPaths(
      Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t, \bigint s, \bigint d, \bigint k) {
    //@ ghost \bigint part; set part = Powers.others(n, n);
    //@ ghost \bigint held; set held = (\bigint) flow(graphs, schedule, n, x, s)[k];
    //@ assert Matrices.power(part, 0) == 1 && flow(graphs, schedule, n, x, s + 0) == flow(graphs, schedule, n, x, s);
    //@ loop_invariant 0 <= r && r <= d;
    //@ loop_invariant holdAtLeast(graphs, schedule, n, s, r, k, flow(graphs, schedule, n, x, s + r),
    //@     Matrices.power(Powers.others(n, n), r) * (\bigint) flow(graphs, schedule, n, x, s)[k], n);
    //@ assignable \strictly_nothing;
    //@ decreases d - r;
    for (\bigint r = 0; r < d; r = r + 1) {
      //@ ghost boolean step1 = staysNonNegative(graphs, schedule, n, x, t, s, s + r);
      //@ ghost boolean step2 = oneMore(graphs, schedule, n, x, t, s + r);
      //@ ghost \seq now; set now = flow(graphs, schedule, n, x, s + r);
      //@ ghost \bigint least; set least = Matrices.power(part, r) * held;
      //@ ghost Graph g; set g = graphs[(\bigint) schedule[s + r]];
      //@ ghost boolean step3 = followsArcs(graphs, schedule, n, g, now, s, r, k, least);
      //@ ghost boolean step4 = Powers.next(part, r);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && g == Networks.graphAt(graphs, schedule, s + d) && 0 <= d;
  //@   requires Matrices.isNonNegative(x, n) && holdAtLeast(graphs, schedule, n, s, d, k, x, least, n);
  //@   ensures holdAtLeast(graphs, schedule, n, s, d + 1, k, Pushes.push(g, n, x), Powers.others(n, n) * least, n);
  //@   assignable \strictly_nothing;
  static boolean followsArcs(
      Graph[] graphs, \seq schedule, \bigint n, Graph g, \seq x, \bigint s, \bigint d, \bigint k, \bigint least) {
    Networks.endsAreNodes(g, n);
    Powers.factorialDivides(n, n);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant holdAtLeast(graphs, schedule, n, s, d + 1, k, Pushes.push(g, n, x), Powers.others(n, n) * least,
    //@     v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ ghost boolean step1 = Pushes.carries(g, n, x, v);
      /*@ assert Networks.reaches(graphs, schedule, s, d + 1, k, v)
              ==> (\exists int a; 0 <= a && a < g.source.length; g.target[a] == v
              && Networks.reaches(graphs, schedule, s, d, k, g.source[a])); @*/
      /*@ assert (\forall int a; 0 <= a && a < g.source.length; g.target[a] == v && least <= (\bigint) x[g.source[a]]
              ==> Powers.others(n, n) * least <= (\bigint) Pushes.push(g, n, x)[v]); @*/
    }
    return true;
  }

  /** After rounds that join all nodes, each holds at least 1 / n^(d + 1) of the total. */
  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && 0 <= d && s + d <= t
  //@       && Networks.joinAll(graphs, schedule, n, s, d);
  //@   requires Matrices.isNonNegative(flow(graphs, schedule, n, x, s), n) && 0 <= i && i < n;
  //@   ensures Sums.sumOf(flow(graphs, schedule, n, x, s + d), 0, n) <= Matrices.power(n, d + 1)
  //@       * (\bigint) flow(graphs, schedule, n, x, s + d)[i];
  //@   assignable \strictly_nothing;
  static boolean spreads(Graph[] graphs, \seq schedule, \bigint n, \seq x, \bigint t, \bigint s, \bigint d, \bigint i) {
    //@ ghost \seq start; set start = flow(graphs, schedule, n, x, s);
    //@ ghost \bigint part; set part = Powers.others(n, n);
    //@ ghost \bigint least; set least = Matrices.power(part, d);
    //@ ghost \bigint own; set own = (\bigint) flow(graphs, schedule, n, x, s + d)[i];
    //@ assert Sums.sumOf(start, 0, 0) == 0;
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant least * Sums.sumOf(start, 0, k) <= k * own;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost boolean step1 = followsPaths(graphs, schedule, n, x, t, s, d, k);
      //@ assert Networks.reaches(graphs, schedule, s, d, k, i);
      //@ assert least * (\bigint) start[k] <= own;
      //@ assert Sums.sumOf(start, 0, k + 1) == Sums.sumOf(start, 0, k) + (\bigint) start[k];
    }
    //@ ghost \bigint before; set before = Sums.sumOf(start, 0, n);
    //@ assert least * before <= n * own;
    //@ ghost \bigint many; set many = Matrices.power(n, d);
    //@ ghost \bigint whole; set whole = Powers.others(0, n);
    Powers.isPositive(n, d);
    //@ ghost boolean step2 = Arithmetic.scale(least * before, n * own, many);
    //@ ghost boolean step3 = keepsSum(graphs, schedule, n, x, t, s);
    //@ ghost boolean step4 = keepsSum(graphs, schedule, n, x, t, s + d);
    Powers.factorialDivides(n, n);
    //@ ghost boolean step5 = Powers.ofProduct(n, part, whole, d);
    //@ ghost boolean step6 = Powers.ofSum(whole, s, d);
    Powers.next(n, d);
    return true;
  }
}
