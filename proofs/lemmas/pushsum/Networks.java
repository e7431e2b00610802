package org.fibra.kernel;

/**
 * A dynamic network (section 2.1 of the paper). The schedule, of any length, says which of the graphs each round uses.
 * One graph makes a static network.
 */
final /*@ nullable_by_default @*/ class Networks {
  private Networks() {}

  // The graph of round r + 1.
  /*@ static model Graph graphAt(Graph[] graphs, \seq schedule, \bigint r) {
        return graphs[(\bigint) schedule[r]];
      } @*/

  // Up to round t, every round is on n nodes, with loops and no parallel arcs.
  /*@ static model boolean isNetwork(Graph[] graphs, \seq schedule, \bigint n, \bigint t) {
        return 0 < n && 0 <= t && graphs != null && (\forall \bigint r; 0 <= r && r < t; 0 <= (\bigint) schedule[r]
            && (\bigint) schedule[r] < graphs.length && NetworkSpec.isRoundGraph(graphAt(graphs, schedule, r), n));
      } @*/

  // There is a path from k to i with one arc from each of the d rounds that follow round s.
  /*@ static model boolean reaches(Graph[] graphs, \seq schedule, \bigint s, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : (\exists int a; 0 <= a && a < graphAt(graphs, schedule, s + d - 1).source.length;
            graphAt(graphs, schedule, s + d - 1).target[a] == i
            && reaches(graphs, schedule, s, d - 1, k, graphAt(graphs, schedule, s + d - 1).source[a]));
      } @*/

  /*@ static model boolean joinAll(Graph[] graphs, \seq schedule, \bigint n, \bigint s, \bigint d) {
        return (\forall \bigint k; 0 <= k && k < n;
            (\forall \bigint i; 0 <= i && i < n; reaches(graphs, schedule, s, d, k, i)));
      } @*/

  // Up to round t, the dynamic diameter is at most d.
  /*@ static model boolean hasDiameter(Graph[] graphs, \seq schedule, \bigint n, \bigint d, \bigint t) {
        return 0 < d && (\forall \bigint s; 0 <= s && s < t - d + 1; joinAll(graphs, schedule, n, s, d));
      } @*/

  // The one graph has a path of at most d arcs from k to i.
  /*@ static model boolean hasPath(Graph g, \bigint d, \bigint k, \bigint i) {
        return d <= 0 ? k == i : hasPath(g, d - 1, k, i)
            || (\exists int a; 0 <= a && a < g.source.length; g.target[a] == i && hasPath(g, d - 1, k, g.source[a]));
      } @*/

  /*@ static model boolean isStronglyConnected(Graph g, \bigint n, \bigint d) {
        return 0 < d && (\forall \bigint k; 0 <= k && k < n; (\forall \bigint i; 0 <= i && i < n; hasPath(g, d, k, i)));
      } @*/

  //@ normal_behavior
  //@   requires isNetwork(graphs, schedule, n, t) && 0 <= r && r < t;
  //@   ensures NetworkSpec.isRoundGraph(graphAt(graphs, schedule, r), n) && 0 < n;
  //@   ensures graphAt(graphs, schedule, r) == graphs[(\bigint) schedule[r]];
  //@   assignable \strictly_nothing;
  static boolean roundAt(Graph[] graphs, \seq schedule, \bigint n, \bigint t, \bigint r) {
    return true;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isRoundGraph(g, n);
  //@   ensures Spec.isTable(g.source, g.source.length, 0, n) && Spec.isTable(g.target, g.source.length, 0, n);
  //@   ensures Spec.isGraph(g) && g != null && g.source != null && 0 < n;
  //@   assignable \strictly_nothing;
  static boolean endsAreNodes(Graph g, \bigint n) {
    return true;
  }

  /** A static strongly connected network has its diameter as a dynamic one. */
  //@ normal_behavior
  //@   requires isNetwork(graphs, schedule, n, t) && graphs.length == 1 && isStronglyConnected(graphs[0], n, d);
  //@   ensures hasDiameter(graphs, schedule, n, d, t);
  //@   assignable \strictly_nothing;
  static boolean staticDiameter(Graph[] graphs, \seq schedule, \bigint n, \bigint d, \bigint t) {
    if (d <= t) {
      \bigint starts = t - d + 1;
      //@ loop_invariant 0 <= s && s <= starts;
      //@ loop_invariant (\forall \bigint r; 0 <= r && r < s; joinAll(graphs, schedule, n, r, d));
      //@ assignable \strictly_nothing;
      //@ decreases starts - s;
      for (\bigint s = 0; s < starts; s = s + 1) {
        //@ loop_invariant 0 <= k && k <= n;
        //@ loop_invariant (\forall \bigint u; 0 <= u && u < k;
        //@     (\forall \bigint i; 0 <= i && i < n; reaches(graphs, schedule, s, d, u, i)));
        //@ assignable \strictly_nothing;
        //@ decreases n - k;
        for (\bigint k = 0; k < n; k = k + 1) {
          followsPaths(graphs, schedule, n, d, t, s, k);
        }
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires isNetwork(graphs, schedule, n, t) && graphs.length == 1 && 0 <= s && 0 <= d && s + d <= t;
  //@   ensures (\forall \bigint i; 0 <= i && i < n; hasPath(graphs[0], d, k, i)
  //@       ==> reaches(graphs, schedule, s, d, k, i));
  //@   assignable \strictly_nothing;
  static boolean followsPaths(Graph[] graphs, \seq schedule, \bigint n, \bigint d, \bigint t, \bigint s, \bigint k) {
    //@ loop_invariant 0 <= r && r <= d;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; hasPath(graphs[0], r, k, i)
    //@     ==> reaches(graphs, schedule, s, r, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases d - r;
    for (\bigint r = 0; r < d; r = r + 1) {
      //@ ghost boolean step1 = roundAt(graphs, schedule, n, t, s + r);
      //@ assert (\bigint) schedule[s + r] == 0;
      //@ assert graphAt(graphs, schedule, s + r) == graphs[0];
      //@ assert NetworkSpec.isRoundGraph(graphs[0], n);
      endsAreNodes(graphs[0], n);
      //@ loop_invariant 0 <= v && v <= n;
      //@ loop_invariant (\forall \bigint i; 0 <= i && i < v; hasPath(graphs[0], r + 1, k, i)
      //@     ==> reaches(graphs, schedule, s, r + 1, k, i));
      //@ assignable \strictly_nothing;
      //@ decreases n - v;
      for (\bigint v = 0; v < n; v = v + 1) {
        //@ assert NetworkSpec.hasPair(graphs[0].source, graphs[0].target, v, v);
        /*@ assert hasPath(graphs[0], r + 1, k, v) ==> (\exists int a; 0 <= a && a < graphs[0].source.length;
                graphs[0].target[a] == v && hasPath(graphs[0], r, k, graphs[0].source[a])); @*/
        /*@ assert (\forall int a; 0 <= a && a < graphs[0].source.length; graphs[0].target[a] == v
                && reaches(graphs, schedule, s, r, k, graphAt(graphs, schedule, s + r).source[a])
                ==> reaches(graphs, schedule, s, r + 1, k, v)); @*/
      }
    }
    return true;
  }
}
