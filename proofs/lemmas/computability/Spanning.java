package org.fibra.kernel;

/** What the two trees of a witness show: with its rounds repeating, the network has a finite dynamic diameter. */
final /*@ nullable_by_default @*/ class Spanning {
  private Spanning() {}

  /*@ static model boolean usesWithin(\seq schedule, \bigint p, \bigint from, \bigint to) {
        return (\exists \bigint r; from <= r && r < to; (\bigint) schedule[r] == p);
      } @*/

  // Up to round t, every run of that many rounds uses each of the graphs, as it does if they repeat in order.
  /*@ static model boolean isFair(\seq schedule, \bigint period, \bigint t) {
        return 0 < period && (\forall \bigint s; 0 <= s && s < t - period + 1;
            (\forall \bigint p; 0 <= p && p < period; usesWithin(schedule, p, s, s + period)));
      } @*/

  /*@ static model boolean areRounds(Graph[] graphs, \seq schedule, \bigint n, \bigint period, \bigint t) {
        return Networks.isNetwork(graphs, schedule, n, t) && period == graphs.length && isFair(schedule, period, t)
            && (\forall int p; 0 <= p && p < period; NetworkSpec.isRoundGraph(graphs[p], n));
      } @*/

  /** With one graph, this says that it is strongly connected. */
  //@ normal_behavior
  //@   requires areRounds(graphs, schedule, n, period, t) && NetworkSpec.spans(inward, graphs, n, true)
  //@       && NetworkSpec.spans(outward, graphs, n, false);
  //@   ensures Networks.hasDiameter(graphs, schedule, n, 2 * n * period, t);
  //@   assignable \strictly_nothing;
  static boolean treesBoundTheDiameter(
      Graph[] graphs, \seq schedule, \bigint n, \bigint period, \bigint t, Tree inward, Tree outward) {
    //@ assert 0 < n && 0 < period;
    Arithmetic.scale(1, n, period);
    \bigint d = 2 * n * period;
    if (d <= t) {
      \bigint starts = t - d + 1;
      //@ loop_invariant 0 <= s && s <= starts;
      //@ loop_invariant (\forall \bigint r; 0 <= r && r < s; Networks.joinAll(graphs, schedule, n, r, d));
      //@ assignable \strictly_nothing;
      //@ decreases starts - s;
      for (\bigint s = 0; s < starts; s = s + 1) {
        //@ loop_invariant 0 <= k && k <= n;
        //@ loop_invariant (\forall \bigint u; 0 <= u && u < k;
        //@     (\forall \bigint i; 0 <= i && i < n; Networks.reaches(graphs, schedule, s, d, u, i)));
        //@ assignable \strictly_nothing;
        //@ decreases n - k;
        for (\bigint k = 0; k < n; k = k + 1) {
          reachesTheRoot(graphs, schedule, n, period, t, inward, s, k);
          reachesAll(graphs, schedule, n, period, t, outward, s, n * period, k);
        }
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && 0 <= d && s + d < t && 0 <= a
  //@       && a < Networks.graphAt(graphs, schedule, s + d).source.length;
  //@   requires Networks.reaches(graphs, schedule, s, d, k, Networks.graphAt(graphs, schedule, s + d).source[a]);
  //@   ensures Networks.reaches(graphs, schedule, s, d + 1, k, Networks.graphAt(graphs, schedule, s + d).target[a]);
  //@   assignable \strictly_nothing;
  static boolean follows(
      Graph[] graphs, \seq schedule, \bigint n, \bigint t, \bigint s, \bigint d, \bigint k, \bigint a) {
    return true;
  }

  //@ normal_behavior
  //@   requires Networks.isNetwork(graphs, schedule, n, t) && 0 <= s && 0 <= d && d <= e && s + e <= t && 0 <= u
  //@       && u < n;
  //@   requires Networks.reaches(graphs, schedule, s, d, k, u);
  //@   ensures Networks.reaches(graphs, schedule, s, e, k, u);
  //@   assignable \strictly_nothing;
  static boolean waits(
      Graph[] graphs, \seq schedule, \bigint n, \bigint t, \bigint s, \bigint d, \bigint e, \bigint k, \bigint u) {
    //@ loop_invariant d <= r && r <= e;
    //@ loop_invariant Networks.reaches(graphs, schedule, s, r, k, u);
    //@ assignable \strictly_nothing;
    //@ decreases e - r;
    for (\bigint r = d; r < e; r = r + 1) {
      //@ ghost boolean step1 = Networks.roundAt(graphs, schedule, n, t, s + r);
      /*@ assert NetworkSpec.hasPair(Networks.graphAt(graphs, schedule, s + r).source,
              Networks.graphAt(graphs, schedule, s + r).target, u, u); @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires areRounds(graphs, schedule, n, period, t) && 0 <= s && 0 <= d && s + d + period <= t && 0 <= p
  //@       && p < period;
  //@   requires 0 <= a && a < graphs[p].source.length
  //@       && Networks.reaches(graphs, schedule, s, d, k, graphs[p].source[a]);
  //@   ensures Networks.reaches(graphs, schedule, s, d + period, k, graphs[p].target[a]);
  //@   assignable \strictly_nothing;
  static boolean crosses(
      Graph[] graphs, \seq schedule, \bigint n, \bigint period, \bigint t, \bigint s, \bigint d, \bigint k, \bigint p,
      \bigint a) {
    //@ ghost Graph g; set g = graphs[p];
    //@ ghost boolean step1 = Networks.endsAreNodes(g, n);
    //@ ghost \bigint from; set from = g.source[a];
    //@ ghost \bigint to; set to = g.target[a];
    //@ assert Networks.isNetwork(graphs, schedule, n, t) && usesWithin(schedule, p, s + d, s + d + period);
    //@ loop_invariant 0 <= r && r <= period;
    //@ loop_invariant usesWithin(schedule, p, s + d, s + d + r)
    //@     ==> Networks.reaches(graphs, schedule, s, d + period, k, to);
    //@ assignable \strictly_nothing;
    //@ decreases period - r;
    for (\bigint r = 0; r < period; r = r + 1) {
      //@ ghost boolean step2 = waits(graphs, schedule, n, t, s, d, d + r, k, from);
      //@ ghost boolean now; set now = (\bigint) schedule[s + d + r] == p;
      //@ ghost boolean step3 = now && follows(graphs, schedule, n, t, s, d + r, k, a);
      //@ ghost boolean step4 = now && waits(graphs, schedule, n, t, s, d + r + 1, d + period, k, to);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires areRounds(graphs, schedule, n, period, t) && NetworkSpec.spans(inward, graphs, n, true) && 0 <= s
  //@       && s + n * period <= t && 0 <= k && k < n;
  //@   ensures Networks.reaches(graphs, schedule, s, n * period, k, 0);
  //@   assignable \strictly_nothing;
  static boolean reachesTheRoot(
      Graph[] graphs, \seq schedule, \bigint n, \bigint period, \bigint t, Tree inward, \bigint s, \bigint k) {
    //@ assert Networks.isNetwork(graphs, schedule, n, t) && 0 < period;
    \bigint u = k;
    //@ loop_invariant 0 <= m && m <= n;
    //@ loop_invariant 0 <= u && u < n && (u == 0 || inward.depth[u] + m < n)
    //@     && Networks.reaches(graphs, schedule, s, m * period, k, u);
    //@ assignable \strictly_nothing;
    //@ decreases n - m;
    for (\bigint m = 0; m < n; m = m + 1) {
      Arithmetic.scale(0, m, period);
      Arithmetic.scale(m + 1, n, period);
      if (u == 0) {
        waits(graphs, schedule, n, t, s, m * period, m * period + period, k, u);
      } else {
        //@ assert NetworkSpec.joins(graphs[inward.round[u]], inward.arc[u], inward.depth, u, true);
        crosses(graphs, schedule, n, period, t, s, m * period, k, Sums.cell(inward.round, u), Sums.cell(inward.arc, u));
        u = parent(graphs, n, inward, u);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires graphs != null && NetworkSpec.spans(inward, graphs, n, true) && 0 < u && u < n;
  //@   ensures \result == graphs[inward.round[u]].target[inward.arc[u]];
  //@   assignable \strictly_nothing;
  static \bigint parent(Graph[] graphs, \bigint n, Tree inward, \bigint u) {
    //@ assert NetworkSpec.joins(graphs[inward.round[u]], inward.arc[u], inward.depth, u, true);
    return Sums.cell(graphs[inward.round[(int) u]].target, Sums.cell(inward.arc, u));
  }

  //@ normal_behavior
  //@   requires areRounds(graphs, schedule, n, period, t) && NetworkSpec.spans(outward, graphs, n, false) && 0 <= s
  //@       && 0 <= d && s + d + n * period <= t;
  //@   requires Networks.reaches(graphs, schedule, s, d, k, 0);
  //@   ensures (\forall \bigint i; 0 <= i && i < n; Networks.reaches(graphs, schedule, s, d + n * period, k, i));
  //@   assignable \strictly_nothing;
  static boolean reachesAll(
      Graph[] graphs, \seq schedule, \bigint n, \bigint period, \bigint t, Tree outward, \bigint s, \bigint d,
      \bigint k) {
    //@ assert Networks.isNetwork(graphs, schedule, n, t) && 0 < period && 0 < n;
    //@ loop_invariant 0 <= m && m <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; i == 0 || outward.depth[i] < m
    //@     ==> Networks.reaches(graphs, schedule, s, d + m * period, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - m;
    for (\bigint m = 0; m < n; m = m + 1) {
      Arithmetic.scale(0, m, period);
      Arithmetic.scale(m + 1, n, period);
      //@ loop_invariant 0 <= v && v <= n;
      //@ loop_invariant (\forall \bigint i; 0 <= i && i < v; i == 0 || outward.depth[i] <= m
      //@     ==> Networks.reaches(graphs, schedule, s, d + m * period + period, k, i));
      //@ assignable \strictly_nothing;
      //@ decreases n - v;
      for (\bigint v = 0; v < n; v = v + 1) {
        if (v == 0) {
          waits(graphs, schedule, n, t, s, d + m * period, d + m * period + period, k, v);
        } else {
          if (Sums.cell(outward.depth, v) <= m) {
            //@ assert NetworkSpec.joins(graphs[outward.round[v]], outward.arc[v], outward.depth, v, false);
            crosses(graphs, schedule, n, period, t, s, d + m * period, k, Sums.cell(outward.round, v),
                Sums.cell(outward.arc, v));
          }
        }
      }
    }
    return true;
  }
}
