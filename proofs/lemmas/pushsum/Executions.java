package org.fibra.kernel;

/** An execution of the kernel's exact agents, and that it is the paper's Push-Sum. */
final /*@ nullable_by_default @*/ class Executions {
  private Executions() {}

  // The states after round r.
  /*@ static model ExactAgent[] at(\seq states, \bigint r) {
        return (ExactAgent[]) states[r];
      } @*/

  /*@ static model boolean follows(Graph g, ExactAgent[] before, ExactAgent[] after, \bigint x) {
        return AgentSpec.isAgent(after[x]) && after[x].rounds == AgentSpec.oneLater(before[x].rounds)
            && Spec.num(after[x].scale) == AgentSpec.scaleHeard(g, before, x, g.source.length)
            && (\forall \bigint k; AgentSpec.massOf(after[x], k)
            == AgentSpec.massHeard(g, before, x, k, g.source.length));
      } @*/

  // The states after are those that ExactRounds.round returns: this is its postcondition.
  /*@ static model boolean isRound(Graph g, ExactAgent[] before, ExactAgent[] after) {
        return after != null && after.length == g.value.length && (\forall int x; 0 <= x && x < after.length;
            follows(g, before, after, x));
      } @*/

  // The states, up to round t, come each from the last by ExactRounds.round on that round's graph.
  /*@ static model boolean isExecution(Graph[] graphs, \seq schedule, \bigint n, \seq states, \bigint t) {
        return Networks.isNetwork(graphs, schedule, n, t) && AgentSpec.areAgents(at(states, 0), n)
            && (\forall \bigint r; 0 <= r && r < t;
            isRound(Networks.graphAt(graphs, schedule, r), at(states, r), at(states, r + 1)));
      } @*/

  // Entry k of each agent is that of x, over the denominator c.
  /*@ static model boolean hold(ExactAgent[] agents, \bigint k, \seq x, \bigint c, \bigint end) {
        return (\forall int v; 0 <= v && v < end; AgentSpec.massOf(agents[v], k) * c == (\bigint) x[v]
            * Spec.num(agents[v].scale));
      } @*/

  /** The kernel runs a round on any states, and what it returns is a round in the sense of the lemmas below. */
  //@ normal_behavior
  //@   ensures \result != null <==> \old(AgentSpec.areOutdegrees(g, told)
  //@       && AgentSpec.areAgents(agents, g.value.length));
  //@   ensures \result != null ==> isRound(g, agents, \result);
  //@   assignable \nothing;
  static ExactAgent[] kernelRuns(Graph g, int[] told, ExactAgent[] agents) {
    ExactAgent[] after = ExactRounds.round(g, told, agents);
    if (after != null) {
      //@ assert g.source == \old(g.source) && g.target == \old(g.target) && g.value == \old(g.value);
      \bigint arcs = g.source.length;
      //@ loop_invariant 0 <= a && a <= arcs;
      //@ loop_invariant (\forall \bigint x; AgentSpec.scaleHeard(g, agents, x, a)
      //@     == \old(AgentSpec.scaleHeard(g, agents, x, a)));
      //@ loop_invariant (\forall \bigint x, k; AgentSpec.massHeard(g, agents, x, k, a)
      //@     == \old(AgentSpec.massHeard(g, agents, x, k, a)));
      //@ assignable \strictly_nothing;
      //@ decreases arcs - a;
      for (\bigint a = 0; a < arcs; a = a + 1) {
        //@ assert \old(Spec.isListed(g, a)) && g.source[a] == \old(g.source[a]) && g.target[a] == \old(g.target[a]);
        //@ assert agents[g.source[a]] == \old(agents[g.source[a]]) && \old(AgentSpec.isAgent(agents[g.source[a]]));
        //@ assert AgentSpec.shareScale(g, agents, a) == \old(AgentSpec.shareScale(g, agents, a));
        /*@ assert (\forall \bigint k; AgentSpec.massOf(agents[g.source[a]], k)
                == \old(AgentSpec.massOf(agents[g.source[a]], k))); @*/
      }
    }
    return after;
  }

  //@ normal_behavior
  //@   requires 0 < b && 0 < d && a * unit == x * b && c * unit == y * d;
  //@   ensures 0 < AgentSpec.sumBelow(b, d) && AgentSpec.sumAbove(a, b, c, d) * unit
  //@       == (x + y) * AgentSpec.sumBelow(b, d);
  //@   assignable \strictly_nothing;
  static boolean sumIsExact(\bigint a, \bigint b, \bigint c, \bigint d, \bigint x, \bigint y, \bigint unit) {
    //@ ghost \bigint divisor; set divisor = AgentSpec.common(b, d);
    //@ ghost \bigint own; set own = d / AgentSpec.common(b, d);
    //@ ghost \bigint theirs; set theirs = b / AgentSpec.common(b, d);
    //@ assert 0 < divisor && own * divisor == d && theirs * divisor == b;
    //@ ghost boolean step1 = addFractions(a, b, c, d, x, y, unit, divisor, own, theirs);
    //@ assert AgentSpec.sumBelow(b, d) == b * own && AgentSpec.sumAbove(a, b, c, d) == a * own + c * theirs;
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < b && 0 < d && a * unit == x * b && c * unit == y * d && 0 < divisor && own * divisor == d
  //@       && theirs * divisor == b;
  //@   ensures 0 < b * own && (a * own + c * theirs) * unit == (x + y) * (b * own);
  //@   assignable \strictly_nothing;
  static boolean addFractions(
      \bigint a, \bigint b, \bigint c, \bigint d, \bigint x, \bigint y, \bigint unit, \bigint divisor, \bigint own,
      \bigint theirs) {
    Arithmetic.cancelStrict(0, own, divisor);
    Arithmetic.scale(1, b, own);
    Arithmetic.scaleEqual(a * unit, x * b, own);
    Arithmetic.scaleEqual(c * unit, y * d, theirs);
    Arithmetic.scaleEqual(own * divisor, d, y * theirs);
    Arithmetic.scaleEqual(theirs * divisor, b, y * own);
    return true;
  }

  //@ normal_behavior
  //@   requires mass * c == held * scale && degree * part == whole && 0 < scale && 0 < degree;
  //@   ensures 0 < scale * degree && mass * (whole * c) == held * part * (scale * degree);
  //@   assignable \strictly_nothing;
  static boolean shareIsExact(
      \bigint mass, \bigint scale, \bigint held, \bigint c, \bigint degree, \bigint part, \bigint whole) {
    Arithmetic.scale(1, scale, degree);
    Arithmetic.scaleEqual(mass * c, held * scale, whole);
    Arithmetic.scaleEqual(degree * part, whole, held * scale);
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && AgentSpec.areAgents(at(states, r), n)
  //@       && hold(at(states, r), k, x, c, n);
  //@   requires 0 <= a && a < g.source.length;
  //@   ensures 0 < AgentSpec.shareScale(g, at(states, r), a);
  //@   ensures AgentSpec.massOf(at(states, r)[g.source[a]], k) * (Powers.others(0, n) * c) == Pushes.sent(g, n, x, a)
  //@       * AgentSpec.shareScale(g, at(states, r), a);
  //@   assignable \strictly_nothing;
  static boolean sends(Graph g, \bigint n, \seq states, \bigint r, \bigint k, \seq x, \bigint c, \bigint a) {
    Pushes.shareOf(g, n, a);
    //@ ghost \bigint mass; set mass = AgentSpec.massOf(at(states, r)[g.source[a]], k);
    //@ ghost \bigint scale; set scale = Spec.num(at(states, r)[g.source[a]].scale);
    //@ ghost \bigint held; set held = (\bigint) x[g.source[a]];
    //@ ghost \bigint degree; set degree = Spec.outdegree(g, g.source[a]);
    //@ ghost \bigint part; set part = Powers.others(degree, n);
    //@ ghost \bigint whole; set whole = Powers.others(0, n);
    //@ ghost boolean step1 = shareIsExact(mass, scale, held, c, degree, part, whole);
    //@ assert Pushes.sent(g, n, x, a) == held * part && AgentSpec.shareScale(g, at(states, r), a) == scale * degree;
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && AgentSpec.areAgents(at(states, r), n)
  //@       && hold(at(states, r), k, x, c, n);
  //@   ensures AgentSpec.massHeard(g, at(states, r), v, k, g.source.length) * (Powers.others(0, n) * c)
  //@       == Pushes.inflow(g, n, x, v, g.source.length) * AgentSpec.scaleHeard(g, at(states, r), v, g.source.length);
  //@   assignable \strictly_nothing;
  static boolean hears(Graph g, \bigint n, \seq states, \bigint r, \bigint k, \seq x, \bigint c, \bigint v) {
    Networks.endsAreNodes(g, n);
    \bigint arcs = g.source.length;
    //@ ghost \bigint unit; set unit = Powers.others(0, n) * c;
    //@ assert AgentSpec.massHeard(g, at(states, r), v, k, 0) == 0 && Pushes.inflow(g, n, x, v, 0) == 0;
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant 0 < AgentSpec.scaleHeard(g, at(states, r), v, a);
    //@ loop_invariant AgentSpec.massHeard(g, at(states, r), v, k, a) * (Powers.others(0, n) * c)
    //@     == Pushes.inflow(g, n, x, v, a) * AgentSpec.scaleHeard(g, at(states, r), v, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      //@ ghost \bigint above; set above = AgentSpec.massHeard(g, at(states, r), v, k, a);
      //@ ghost \bigint below; set below = AgentSpec.scaleHeard(g, at(states, r), v, a);
      //@ ghost \bigint before; set before = Pushes.inflow(g, n, x, v, a);
      if (Sums.cell(g.target, a) == v) {
        sends(g, n, states, r, k, x, c, a);
        //@ ghost \bigint mass; set mass = AgentSpec.massOf(at(states, r)[g.source[a]], k);
        //@ ghost \bigint scale; set scale = AgentSpec.shareScale(g, at(states, r), a);
        //@ ghost \bigint more; set more = Pushes.sent(g, n, x, a);
        //@ ghost boolean step1 = sumIsExact(above, below, mass, scale, before, more, unit);
        //@ assert AgentSpec.massHeard(g, at(states, r), v, k, a + 1) == AgentSpec.sumAbove(above, below, mass, scale);
        //@ assert AgentSpec.scaleHeard(g, at(states, r), v, a + 1) == AgentSpec.sumBelow(below, scale);
        //@ assert Pushes.inflow(g, n, x, v, a + 1) == before + more;
      } else {
        //@ assert AgentSpec.massHeard(g, at(states, r), v, k, a + 1) == above;
        /*@ assert AgentSpec.scaleHeard(g, at(states, r), v, a + 1) == below && Pushes.inflow(g, n, x, v, a + 1)
                == before; @*/
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n) && AgentSpec.areAgents(at(states, r), n)
  //@       && hold(at(states, r), k, x, c, n);
  //@   requires isRound(g, at(states, r), at(states, r + 1));
  //@   ensures AgentSpec.areAgents(at(states, r + 1), n);
  //@   ensures hold(at(states, r + 1), k, Pushes.push(g, n, x), Powers.others(0, n) * c, n);
  //@   assignable \strictly_nothing;
  static boolean roundIsAPush(Graph g, \bigint n, \seq states, \bigint r, \bigint k, \seq x, \bigint c) {
    Networks.endsAreNodes(g, n);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant hold(at(states, r + 1), k, Pushes.push(g, n, x), Powers.others(0, n) * c, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      hears(g, n, states, r, k, x, c, v);
      //@ assert follows(g, at(states, r), at(states, r + 1), v);
      /*@ assert AgentSpec.massOf(at(states, r + 1)[v], k)
              == AgentSpec.massHeard(g, at(states, r), v, k, g.source.length); @*/
      /*@ assert AgentSpec.massOf(at(states, r + 1)[v], k) * (Powers.others(0, n) * c)
              == (\bigint) Pushes.push(g, n, x)[v] * Spec.num(at(states, r + 1)[v].scale); @*/
    }
    return true;
  }

  /** Each entry of the agents' states moves as equation (6) says. */
  //@ normal_behavior
  //@   requires isExecution(graphs, schedule, n, states, t) && hold(at(states, 0), k, x, c, n);
  //@   ensures AgentSpec.areAgents(at(states, t), n);
  //@   ensures hold(at(states, t), k, Flows.flow(graphs, schedule, n, x, t), Matrices.power(Powers.others(0, n), t)
  //@       * c, n);
  //@   assignable \strictly_nothing;
  static boolean isPushSum(
      Graph[] graphs, \seq schedule, \bigint n, \seq states, \bigint t, \bigint k, \seq x, \bigint c) {
    //@ ghost \bigint whole; set whole = Powers.others(0, n);
    //@ assert Matrices.power(whole, 0) == 1 && Networks.isNetwork(graphs, schedule, n, t);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant AgentSpec.areAgents(at(states, r), n);
    //@ loop_invariant hold(at(states, r), k, Flows.flow(graphs, schedule, n, x, r),
    //@     Matrices.power(Powers.others(0, n), r) * c, n);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost boolean step1 = Flows.oneMore(graphs, schedule, n, x, t, r);
      //@ ghost Graph g; set g = graphs[(\bigint) schedule[r]];
      //@ ghost \seq now; set now = Flows.flow(graphs, schedule, n, x, r);
      //@ ghost \bigint below; set below = Matrices.power(whole, r) * c;
      //@ assert isRound(Networks.graphAt(graphs, schedule, r), at(states, r), at(states, r + 1));
      //@ ghost boolean step2 = roundIsAPush(g, n, states, r, k, now, below);
      //@ ghost boolean step3 = Powers.next(whole, r);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isExecution(graphs, schedule, n, states, t) && 0 <= v && v < n && at(states, 0)[v].rounds == 0;
  //@   ensures at(states, t)[v].rounds == (t < Integer.MAX_VALUE ? t : (\bigint) Integer.MAX_VALUE);
  //@   ensures n <= Integer.MAX_VALUE;
  //@   assignable \strictly_nothing;
  static boolean countsRounds(Graph[] graphs, \seq schedule, \bigint n, \seq states, \bigint t, \bigint v) {
    //@ assert Networks.isNetwork(graphs, schedule, n, t);
    //@ loop_invariant 0 <= r && r <= t;
    //@ loop_invariant at(states, r)[v].rounds == (r < Integer.MAX_VALUE ? r : (\bigint) Integer.MAX_VALUE);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = 0; r < t; r = r + 1) {
      //@ ghost boolean step1 = Networks.roundAt(graphs, schedule, n, t, r);
      //@ assert isRound(Networks.graphAt(graphs, schedule, r), at(states, r), at(states, r + 1));
      //@ assert follows(Networks.graphAt(graphs, schedule, r), at(states, r), at(states, r + 1), v);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < c && 0 < scale && 0 < z && mass * c == y * scale && weight * c == z * scale;
  //@   requires Convergence.isWithin(y, z, p, q, e, b);
  //@   ensures 0 < weight && Convergence.isWithin(mass, weight, p, q, e, b);
  //@   assignable \strictly_nothing;
  static boolean keepsWithin(
      \bigint mass, \bigint weight, \bigint scale, \bigint y, \bigint z, \bigint c, \bigint p, \bigint q, \bigint e,
      \bigint b) {
    Arithmetic.scale(1, z, scale);
    Arithmetic.cancelStrict(0, weight, c);
    Arithmetic.scaleEqual(mass * c, y * scale, e * q);
    Arithmetic.scaleEqual(weight * c, z * scale, e * p);
    Arithmetic.scaleEqual(weight * c, z * scale, b);
    Arithmetic.scale(e * (q * y - p * z), b * z, scale);
    Arithmetic.scale(e * (p * z - q * y), b * z, scale);
    Arithmetic.cancel(e * (q * mass - p * weight), b * weight, c);
    Arithmetic.cancel(e * (p * weight - q * mass), b * weight, c);
    return true;
  }

  /**
   * Theorem 5.2. Agent i starts with y[i] / c in entry k and the weight z[i] / c, so the quot-sum is p / q, and no
   * first ratio is further from it than b / q. From round j d n^(d + 1) on, none is further than b / (2^j q).
   */
  //@ normal_behavior
  //@   requires isExecution(graphs, schedule, n, states, t) && Networks.hasDiameter(graphs, schedule, n, d, t);
  //@   requires 0 < c && hold(at(states, 0), k, y, c, n) && hold(at(states, 0), 0, z, c, n) && Pushes.isPositive(z, n);
  //@   requires p == Sums.sumOf(y, 0, n) && q == Sums.sumOf(z, 0, n);
  //@   requires 0 <= b && (\forall \bigint i; 0 <= i && i < n;
  //@       Convergence.isWithin((\bigint) y[i], (\bigint) z[i], p, q, 1, b));
  //@   requires 0 <= j && j * Convergence.halving(n, d) <= t && 0 <= v && v < n;
  //@   ensures AgentSpec.isAgent(at(states, t)[v]) && 0 < AgentSpec.massOf(at(states, t)[v], 0);
  //@   ensures Convergence.isWithin(AgentSpec.massOf(at(states, t)[v], k), AgentSpec.massOf(at(states, t)[v], 0), p, q,
  //@       Matrices.power(2, j), b);
  //@   assignable \strictly_nothing;
  static boolean convergeToTheQuotSum(
      Graph[] graphs, \seq schedule, \bigint n, \bigint d, \seq states, \bigint t, \bigint k, \seq y, \seq z, \bigint c,
      \bigint p, \bigint q, \bigint b, \bigint j, \bigint v) {
    //@ assert Networks.isNetwork(graphs, schedule, n, t) && 0 <= t;
    //@ ghost boolean step1 = Convergence.halves(graphs, schedule, n, y, z, p, q, b, t, d, j, v);
    //@ ghost boolean step2 = isPushSum(graphs, schedule, n, states, t, k, y, c);
    //@ ghost boolean step3 = isPushSum(graphs, schedule, n, states, t, 0, z, c);
    Powers.factorialDivides(n, n);
    //@ ghost \bigint whole; set whole = Powers.others(0, n);
    //@ ghost \bigint part; set part = Powers.others(n, n);
    //@ ghost boolean step4 = Arithmetic.scale(1, n, part);
    //@ ghost boolean step5 = Powers.isPositive(whole, t);
    //@ ghost \bigint grown; set grown = Matrices.power(whole, t);
    //@ ghost boolean step6 = Arithmetic.scale(1, grown, c);
    //@ ghost \bigint mass; set mass = AgentSpec.massOf(at(states, t)[v], k);
    //@ ghost \bigint weight; set weight = AgentSpec.massOf(at(states, t)[v], 0);
    //@ ghost \bigint scale; set scale = Spec.num(at(states, t)[v].scale);
    //@ ghost \bigint ownY; set ownY = (\bigint) Flows.flow(graphs, schedule, n, y, t)[v];
    //@ ghost \bigint ownZ; set ownZ = (\bigint) Flows.flow(graphs, schedule, n, z, t)[v];
    //@ ghost \bigint e; set e = Matrices.power(2, j);
    //@ ghost boolean step7 = keepsWithin(mass, weight, scale, ownY, ownZ, grown * c, p, q, e, b);
    return true;
  }
}
