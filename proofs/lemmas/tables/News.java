package org.fibra.kernel;

/** What an agent has heard of, and which agents a trace links, follow from the paths of the network. */
final /*@ nullable_by_default @*/ class News {
  private News() {}

  // key: opaque isUp row
  //@ normal_behavior
  //@   requires Records.isRecord(source, target, dynamic, states, messages, end) && 0 <= t && t < end;
  //@   ensures (\forall \bigint a; 0 <= a && a < source.length; ArcLists.isUp(dynamic, t, a)
  //@       ==> Traces.hears(states, messages, t, (\bigint) source[a], (\bigint) target[a]));
  //@   ensures (\forall \bigint a; 0 <= a && a < source.length; 0 <= (\bigint) source[a] && (\bigint) source[a]
  //@       < Traces.row(states, 0).length);
  //@   assignable \strictly_nothing;
  static boolean hearsEachArc(
      \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint t) {
    //@ assert Records.hearsItsArcs(source, target, dynamic, t, Traces.row(messages, t), Traces.row(states, t + 1));
    return true;
  }

  // ---- Links

  // Rounds a + 1 to b join all agents: by paths in time, or by those of one graph.
  /*@ static model boolean isWindow(\seq source, \seq target, \bigint dynamic, \bigint n, \bigint a, \bigint b) {
        return Dynamics.allReach(source, target, dynamic, n, a, b - a) || (b == a + 1
            && Dynamics.isConnectedIn(source, target, dynamic, n, a));
      } @*/

  // key: opaque isRecord isUp row hears
  //@ normal_behavior
  //@   requires Records.isRecord(source, target, dynamic, states, messages, end) && 0 <= a && a <= b && b <= end;
  //@   ensures (\forall \bigint i; Dynamics.reaches(source, target, dynamic, a, b - a, k, i)
  //@       ==> Traces.isLinked(states, messages, a, b, b - a, k, i));
  //@   assignable \strictly_nothing;
  static boolean linksPathsInTime(
      \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint a, \bigint b,
      \bigint k) {
    //@ loop_invariant a <= t && t <= b;
    //@ loop_invariant (\forall \bigint i; Dynamics.reaches(source, target, dynamic, a, t - a, k, i)
    //@     ==> Traces.isLinked(states, messages, a, b, t - a, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases b - t;
    for (\bigint t = a; t < b; t = t + 1) {
      hearsEachArc(source, target, dynamic, states, messages, end, t);
    }
    return true;
  }

  // key: opaque isRecord isUp row hears
  //@ normal_behavior
  //@   requires Records.isRecord(source, target, dynamic, states, messages, end) && 0 <= a && a < b && b <= end
  //@       && 0 <= n;
  //@   ensures (\forall \bigint i; Dynamics.hasPathIn(source, target, dynamic, a, n, k, i)
  //@       ==> Traces.isLinked(states, messages, a, b, n, k, i));
  //@   assignable \strictly_nothing;
  static boolean linksPathsInARound(
      \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint a, \bigint b,
      \bigint n, \bigint k) {
    hearsEachArc(source, target, dynamic, states, messages, end, a);
    //@ loop_invariant 0 <= d && d <= n;
    //@ loop_invariant (\forall \bigint i; Dynamics.hasPathIn(source, target, dynamic, a, d, k, i)
    //@     ==> Traces.isLinked(states, messages, a, b, d, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - d;
    for (\bigint d = 0; d < n; d = d + 1) {
    }
    return true;
  }

  // key: opaque row hears
  //@ normal_behavior
  //@   requires 0 <= few && few <= many && (\forall \bigint i; 0 <= i && i < n; Traces.isLinked(states, messages, a, b,
  //@       few, k, i));
  //@   ensures (\forall \bigint i; 0 <= i && i < n; Traces.isLinked(states, messages, a, b, many, k, i));
  //@   assignable \strictly_nothing;
  static boolean staysLinked(
      \seq states, \seq messages, \bigint a, \bigint b, \bigint n, \bigint k, \bigint few, \bigint many) {
    //@ loop_invariant few <= d && d <= many;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < n; Traces.isLinked(states, messages, a, b, d, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases many - d;
    for (\bigint d = few; d < many; d = d + 1) {
    }
    return true;
  }

  // key: opaque isRecord row isLinked reaches hasPathIn
  //@ normal_behavior
  //@   requires Records.isRecord(source, target, dynamic, states, messages, end) && isWindow(source, target, dynamic,
  //@       n, a, b) && 0 <= a && b <= end && 0 <= k && k < n;
  //@   ensures (\forall \bigint i; 0 <= i && i < n; Traces.isLinked(states, messages, a, b, b + n, k, i));
  //@   assignable \strictly_nothing;
  static boolean linksFromOne(
      \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint a, \bigint b,
      \bigint n, \bigint k) {
    //@ ghost boolean inTime; set inTime = Dynamics.allReach(source, target, dynamic, n, a, b - a);
    /*@ ghost boolean linksPathsInTime = !inTime || linksPathsInTime(source, target, dynamic, states, messages, end, a,
            b, k); @*/
    //@ ghost boolean staysLinked = !inTime || staysLinked(states, messages, a, b, n, k, b - a, b + n);
    /*@ ghost boolean linksPathsInARound = inTime || linksPathsInARound(source, target, dynamic, states, messages, end,
            a, b, n, k); @*/
    //@ ghost boolean staysLinkedToo = inTime || staysLinked(states, messages, a, b, n, k, n, b + n);
    return true;
  }

  // key: opaque isRecord row isLinked allReach isConnectedIn
  //@ normal_behavior
  //@   requires Records.isRecord(source, target, dynamic, states, messages, end) && isWindow(source, target, dynamic,
  //@       n, a, b) && 0 <= a && b <= end && Traces.row(states, 0).length == n && 0 <= n;
  //@   ensures Traces.isConnected(states, messages, a, b);
  //@   assignable \strictly_nothing;
  static boolean connects(
      \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint a, \bigint b,
      \bigint n) {
    //@ loop_invariant 0 <= u && u <= n;
    //@ loop_invariant (\forall \bigint k, i; 0 <= k && k < u && 0 <= i && i < n; Traces.isLinked(states, messages, a,
    //@     b, b + n, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - u;
    for (\bigint u = 0; u < n; u = u + 1) {
      linksFromOne(source, target, dynamic, states, messages, end, a, b, n, u);
    }
    return true;
  }

  // ---- Knowledge

  //@ normal_behavior
  //@   requires 0 <= d;
  //@   ensures 0 < Traces.copiesOf(state, message) && Traces.knows(Traces.senderOf(message), x, d)
  //@       ==> Traces.knows(state, x, d + 1);
  //@   assignable \strictly_nothing;
  static boolean hearsOfASender(\bigint state, \bigint message, \bigint x, \bigint d) {
    return true;
  }

  // After round t, agent v has heard of the state x of round b.
  /*@ static model boolean hasNews(\seq states, \bigint b, \bigint x, \bigint t, \bigint v) {
        return Traces.knows((\bigint) Traces.row(states, t)[v], x, t - b);
      } @*/

  // key: opaque isTrace isRound row knows
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && 0 <= b && b <= t && t < end && 0 <= u
  //@       && u < Traces.row(states, 0).length;
  //@   ensures Traces.hears(states, messages, t, u, v) && hasNews(states, b, x, t, u)
  //@       ==> hasNews(states, b, x, t + 1, v);
  //@   ensures Traces.hears(states, messages, t, u, u);
  //@   assignable \strictly_nothing;
  static boolean passesNews(
      \bigint kind, \seq states, \seq messages, \bigint end, \bigint b, \bigint x, \bigint t, \bigint u, \bigint v) {
    Agreement.roundAt(kind, states, messages, end, t);
    Agreement.keepsItsSize(kind, states, messages, end, t);
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t + 1)[v];
    //@ ghost \bigint message; set message = (\bigint) Traces.row(messages, t)[u];
    //@ ghost boolean hearsOfASender = hearsOfASender(state, message, x, t - b);
    return true;
  }

  // key: opaque isTrace row hasNews hears
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && 0 <= b && b <= early && early <= late && late <= end
  //@       && 0 <= v && v < Traces.row(states, 0).length && hasNews(states, b, x, early, v);
  //@   ensures hasNews(states, b, x, late, v);
  //@   assignable \strictly_nothing;
  static boolean keepsNews(
      \bigint kind, \seq states, \seq messages, \bigint end, \bigint b, \bigint x, \bigint early, \bigint late,
      \bigint v) {
    //@ loop_invariant early <= t && t <= late;
    //@ loop_invariant hasNews(states, b, x, t, v);
    //@ assignable \strictly_nothing;
    //@ decreases late - t;
    for (\bigint t = early; t < late; t = t + 1) {
      passesNews(kind, states, messages, end, b, x, t, v, v);
    }
    return true;
  }

  // key: opaque isTrace isRecord row hasNews hears isUp
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && Records.isRecord(source, target, dynamic, states,
  //@       messages, end) && 0 <= b && b <= t && t < end && source.length == arcs && 0 <= arcs;
  //@   ensures (\forall \bigint a; 0 <= a && a < arcs; ArcLists.isUp(dynamic, t, a)
  //@       && hasNews(states, b, x, t, (\bigint) source[a]) ==> hasNews(states, b, x, t + 1, (\bigint) target[a]));
  //@   assignable \strictly_nothing;
  static boolean carriesNews(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint b,
      \bigint x, \bigint t, \bigint arcs) {
    hearsEachArc(source, target, dynamic, states, messages, end, t);
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; ArcLists.isUp(dynamic, t, a)
    //@     && hasNews(states, b, x, t, (\bigint) source[a]) ==> hasNews(states, b, x, t + 1, (\bigint) target[a]));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ ghost \bigint u; set u = (\bigint) source[c];
      //@ ghost \bigint v; set v = (\bigint) target[c];
      //@ ghost boolean passesNews = passesNews(kind, states, messages, end, b, x, t, u, v);
    }
    return true;
  }

  // key: opaque isTrace isRecord row hasNews isUp
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && Records.isRecord(source, target, dynamic, states,
  //@       messages, end) && 0 <= b && b <= t && 0 <= d && t + d <= end && 0 <= source.length
  //@       && hasNews(states, b, x, t, k);
  //@   ensures (\forall \bigint i; Dynamics.reaches(source, target, dynamic, t, d, k, i)
  //@       ==> hasNews(states, b, x, t + d, i));
  //@   assignable \strictly_nothing;
  static boolean spreadsNews(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint b,
      \bigint x, \bigint t, \bigint d, \bigint k) {
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ loop_invariant 0 <= r && r <= d;
    //@ loop_invariant (\forall \bigint i; Dynamics.reaches(source, target, dynamic, t, r, k, i)
    //@     ==> hasNews(states, b, x, t + r, i));
    //@ assignable \strictly_nothing;
    //@ decreases d - r;
    for (\bigint r = 0; r < d; r = r + 1) {
      /*@ ghost boolean carriesNews = carriesNews(kind, source, target, dynamic, states, messages, end, b, x, t
              + r, arcs); @*/
    }
    return true;
  }

  // key: opaque isTrace row reaches hearsItsArcs
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && Records.isRecord(source, target, dynamic, states,
  //@       messages, end) && 0 <= b && b <= t && t + d <= end && Dynamics.allReach(source, target, dynamic,
  //@       Traces.row(states, 0).length, t, d);
  //@   requires 0 <= u && u < Traces.row(states, 0).length && 0 <= v && v < Traces.row(states, 0).length;
  //@   ensures hasNews(states, b, (\bigint) Traces.row(states, b)[u], end, v);
  //@   assignable \strictly_nothing;
  static boolean hearsOfEachAgent(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint b,
      \bigint t, \bigint d, \bigint u, \bigint v) {
    //@ ghost \bigint x; set x = (\bigint) Traces.row(states, b)[u];
    //@ assert 0 <= d && 0 <= source.length && Dynamics.reaches(source, target, dynamic, t, d, u, v);
    //@ assert hasNews(states, b, x, b, u);
    //@ ghost boolean keepsNews = keepsNews(kind, states, messages, end, b, x, b, t, u);
    //@ ghost boolean spreadsNews = spreadsNews(kind, source, target, dynamic, states, messages, end, b, x, t, d, u);
    //@ ghost boolean keepsNewsToo = keepsNews(kind, states, messages, end, b, x, t + d, end, v);
    return true;
  }

  // key: opaque isMutual isBalanced count
  //@ normal_behavior
  //@   requires Traces.isRound(kind, old, said, now) && 0 <= v && v < old.length;
  //@   ensures (\forall \bigint m; 0 < Traces.copiesOf((\bigint) now[v], m); (\exists \bigint u; 0 <= u
  //@       && u < old.length; Traces.senderOf(m) == (\bigint) old[u]));
  //@   assignable \strictly_nothing;
  static boolean hearsOnlySenders(\bigint kind, \seq old, \seq said, \seq now, \bigint v) {
    //@ ghost \bigint n; set n = said.length;
    //@ ghost boolean entries = Counts.entries(said, n);
    //@ assert (\forall \bigint m; 0 < Traces.copiesOf((\bigint) now[v], m); 0 < Vectors.count(said, m, n));
    return true;
  }

  /*@ static model boolean knowOnly(\seq state, \seq earlier, \bigint n, \bigint d) {
        return (\forall \bigint v, x; 0 <= v && v < n; Traces.knows((\bigint) state[v], x, d)
            ==> 0 < Vectors.count(earlier, x, n));
      } @*/

  // key: opaque isRound count
  //@ normal_behavior
  //@   requires Traces.isRound(kind, old, said, now) && old.length == n && 0 <= n && 0 <= d
  //@       && knowOnly(old, earlier, n, d);
  //@   ensures knowOnly(now, earlier, n, d + 1);
  //@   assignable \strictly_nothing;
  static boolean inventsNoNews(\bigint kind, \seq old, \seq said, \seq now, \seq earlier, \bigint n, \bigint d) {
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v, x; 0 <= v && v < i; Traces.knows((\bigint) now[v], x, d + 1)
    //@     ==> 0 < Vectors.count(earlier, x, n));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      hearsOnlySenders(kind, old, said, now, i);
      //@ assert (\forall \bigint x; Traces.knows((\bigint) now[i], x, d + 1) ==> 0 < Vectors.count(earlier, x, n));
    }
    return true;
  }

  // key: opaque isTrace isRound isStep row count
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && 0 <= b && b <= end && Traces.row(states, 0).length == n;
  //@   ensures knowOnly(Traces.row(states, end), Traces.row(states, b), n, end - b);
  //@   assignable \strictly_nothing;
  static boolean hearsOfNothingElse(\bigint kind, \seq states, \seq messages, \bigint end, \bigint b, \bigint n) {
    //@ ghost \seq earlier; set earlier = Traces.row(states, b);
    Agreement.keepsItsSize(kind, states, messages, end, b);
    //@ ghost boolean entries = Counts.entries(earlier, n);
    //@ loop_invariant b <= t && t <= end;
    //@ loop_invariant knowOnly(Traces.row(states, t), earlier, n, t - b);
    //@ assignable \strictly_nothing;
    //@ decreases end - t;
    for (\bigint t = b; t < end; t = t + 1) {
      //@ ghost \seq old; set old = Traces.row(states, t);
      //@ ghost \seq said; set said = Traces.row(messages, t);
      //@ ghost \seq now; set now = Traces.row(states, t + 1);
      Agreement.roundAt(kind, states, messages, end, t);
      Agreement.keepsItsSize(kind, states, messages, end, t);
      //@ ghost boolean inventsNoNews = inventsNoNews(kind, old, said, now, earlier, n, t - b);
    }
    return true;
  }

  /** Once all have reached it, an agent has heard of just the states of each earlier round. */
  // key: opaque isTrace isRecord row allReach knows count
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && Records.isRecord(source, target, dynamic, states,
  //@       messages, end) && Traces.row(states, 0).length == n && 0 <= b && b <= t && 0 <= d && t + d <= end
  //@       && Dynamics.allReach(source, target, dynamic, n, t, d) && 0 <= v && v < n;
  //@   ensures Traces.isCensus((\bigint) Traces.row(states, end)[v], Traces.row(states, b), end - b);
  //@   assignable \strictly_nothing;
  static boolean takesACensus(
      \bigint kind, \seq source, \seq target, \bigint dynamic, \seq states, \seq messages, \bigint end, \bigint b,
      \bigint t, \bigint d, \bigint n, \bigint v) {
    //@ ghost \seq earlier; set earlier = Traces.row(states, b);
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, end)[v];
    Agreement.keepsItsSize(kind, states, messages, end, b);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u; 0 <= u && u < k; Traces.knows(state, (\bigint) earlier[u], end - b));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      hearsOfEachAgent(kind, source, target, dynamic, states, messages, end, b, t, d, k, v);
    }
    //@ ghost boolean entries = Counts.entries(earlier, n);
    hearsOfNothingElse(kind, states, messages, end, b, n);
    return true;
  }

  // key: opaque isTrace isRound row
  //@ normal_behavior
  //@   requires Traces.isTrace(kind, states, messages, end) && 0 <= end && 0 <= v && v < Traces.row(states, 0).length;
  //@   ensures Traces.ageOf((\bigint) Traces.row(states, end)[v]) == Traces.ageOf((\bigint) Traces.row(states, 0)[v])
  //@       + end;
  //@   assignable \strictly_nothing;
  static boolean countsTheRounds(\bigint kind, \seq states, \seq messages, \bigint end, \bigint v) {
    //@ loop_invariant 0 <= t && t <= end;
    //@ loop_invariant Traces.ageOf((\bigint) Traces.row(states, t)[v]) == Traces.ageOf((\bigint) Traces.row(states,
    //@     0)[v]) + t;
    //@ assignable \strictly_nothing;
    //@ decreases end - t;
    for (\bigint t = 0; t < end; t = t + 1) {
      Agreement.roundAt(kind, states, messages, end, t);
      Agreement.keepsItsSize(kind, states, messages, end, t);
    }
    return true;
  }
}
