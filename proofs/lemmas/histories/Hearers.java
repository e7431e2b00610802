package org.fibra.kernel;

/** The true sizes of the classes balance: in each round of a stretch, a class is heard as often as it sent. */
final /*@ nullable_by_default @*/ class Hearers {
  private Hearers() {}

  // A place that is no class gets the size 1.
  /*@ static model \seq trueSizes(HistoryTable h, \seq states, \bigint a) {
        return (\seq_def \bigint c; 0; h.width; Algorithms.larger(1, Vectors.count(Traces.row(states, a), h.firstRow[a]
            + c, Traces.row(states, a).length)));
      } @*/

  // How often the first agents hear x along these messages.
  /*@ static model \bigint heardBy(HistoryTable h, \seq now, \bigint x, \bigint agents, \bigint from, \bigint to) {
        return (\sum int p; from <= p && p < to; h.heard[p] == x ? Vectors.count(now, h.owner[p], agents)
            : (\bigint) 0);
      } @*/

  /*@ static model \seq carrying(\seq speaker, \seq old, \bigint x) {
        return (\seq_def \bigint a; 0; speaker.length; (\bigint) old[(\bigint) speaker[a]] == x ? (\bigint) 1
            : (\bigint) 0);
      } @*/

  // key: opaque isRun isLayered isSight row holder isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && input.length == n && a <= t && t <= b && 0 <= v && v < n;
  //@   ensures Vectors.count(Traces.row(states, t), (\bigint) Traces.row(states, t)[v], n)
  //@       == Vectors.count(Traces.row(states, a), (\bigint) Traces.row(states, a)[v], n);
  //@   assignable \strictly_nothing;
  static boolean keepsItsSize(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint v, \bigint n) {
    //@ loop_invariant a <= r && r <= t;
    //@ loop_invariant Vectors.count(Traces.row(states, r), (\bigint) Traces.row(states, r)[v], n)
    //@     == Vectors.count(Traces.row(states, a), (\bigint) Traces.row(states, a)[v], n);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = a; r < t; r = r + 1) {
      //@ assert !view.splits[r + 1];
      //@ loop_invariant 0 <= u && u <= n;
      //@ loop_invariant Vectors.count(Traces.row(states, r + 1), (\bigint) Traces.row(states, r + 1)[v], u)
      //@     == Vectors.count(Traces.row(states, r), (\bigint) Traces.row(states, r)[v], u);
      //@ assignable \strictly_nothing;
      //@ decreases n - u;
      for (\bigint u = 0; u < n; u = u + 1) {
        Sights.partsNoPair(h, told, speakers, listeners, states, input, end, view, b, r, u, v);
      }
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && a <= t && t <= b && 0 <= v && v < input.length;
  //@   ensures (\bigint) trueSizes(h, states, a)[view.line[(\bigint) Traces.row(states, t)[v]]]
  //@       == Vectors.count(Traces.row(states, t), (\bigint) Traces.row(states, t)[v], input.length);
  //@   assignable \strictly_nothing;
  static boolean hasItsTrueSize(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint v) {
    //@ ghost \seq first; set first = Traces.row(states, a);
    //@ ghost \bigint n; set n = input.length;
    /*@ ghost boolean keepsItsSize = keepsItsSize(h, told, speakers, listeners, states, input, end, view, a, b, t, v,
            n); @*/
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t, v);
    Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, a, v);
    //@ ghost boolean occurs = Counts.occurs(first, v);
    /*@ assert (\bigint) trueSizes(h, states, a)[Sights.classOf(h, states, a, v)] == Vectors.count(first,
            (\bigint) first[v], n); @*/
    return true;
  }

  // key: opaque isRun isLayered isSight row holder count trueSizes at
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && a <= t && t <= b && 0 <= e && e < h.round.length && h.round[e] == t;
  //@   ensures Vectors.count(Traces.row(states, t), e, input.length) == (view.seen[e] ? (\bigint) trueSizes(h, states,
  //@       a)[view.line[e]] : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean weighsARow(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint e) {
    //@ ghost \seq now; set now = Traces.row(states, t);
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint v; set v = Messages.holder(h, states, e);
    //@ ghost \bigint u; set u = Counts.at(now, e);
    //@ ghost boolean known; set known = view.seen[e];
    //@ ghost boolean held; set held = 0 < Vectors.count(now, e, n);
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, e);
    Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, t, 0);
    //@ ghost boolean countIsBounded = Counts.countIsBounded(now, e, n);
    /*@ ghost boolean hasItsTrueSize = !known || hasItsTrueSize(h, told, speakers, listeners, states, input, end, view,
            a, b, t, v); @*/
    //@ ghost boolean finds = !held || Counts.finds(now, e);
    /*@ ghost boolean seesAState = !held || Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b,
            t, u); @*/
    return true;
  }

  // key: opaque isRun isLayered isSight row holder count trueSizes isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && a <= t && t < b && h.round[x] == t && from == h.arcEnd[a] && to == h.arcEnd[b] && from <= to;
  //@   ensures HistorySpec.hearersOf(h, view.seen, view.line, trueSizes(h, states, a), x, from, to)
  //@       == heardBy(h, Traces.row(states, t + 1), x, input.length, from, to);
  //@   assignable \strictly_nothing;
  static boolean countsByAgent(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint x, \bigint from, \bigint to) {
    //@ loop_invariant from <= p && p <= to;
    //@ loop_invariant HistorySpec.hearersOf(h, view.seen, view.line, trueSizes(h, states, a), x, from, p)
    //@     == heardBy(h, Traces.row(states, t + 1), x, input.length, from, p);
    //@ assignable \strictly_nothing;
    //@ decreases to - p;
    for (\bigint p = from; p < to; p = p + 1) {
      //@ ghost \bigint e; set e = h.owner[p];
      //@ ghost boolean heard; set heard = h.heard[p] == x;
      Sights.isAnArcOfTheStretch(h, told, speakers, listeners, states, input, end, view, a, b, p);
      /*@ ghost boolean weighsARow = !heard || weighsARow(h, told, speakers, listeners, states, input, end, view, a, b,
              t + 1, e); @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= v && from <= to;
  //@   ensures heardBy(h, now, x, v + 1, from, to) == heardBy(h, now, x, v, from, to) + HistoryRuns.stored(h,
  //@       (\bigint) now[v], x, from, to) && heardBy(h, now, x, 0, from, to) == 0;
  //@   assignable \strictly_nothing;
  static boolean addsAnAgent(HistoryTable h, \seq now, \bigint x, \bigint v, \bigint from, \bigint to) {
    //@ loop_invariant from <= p && p <= to;
    //@ loop_invariant heardBy(h, now, x, v + 1, from, p) == heardBy(h, now, x, v, from, p) + HistoryRuns.stored(h,
    //@     (\bigint) now[v], x, from, p) && heardBy(h, now, x, 0, from, p) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases to - p;
    for (\bigint p = from; p < to; p = p + 1) {
    }
    return true;
  }

  /** A row is heard only in the round after its own. */
  // key: opaque isLayered
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && h.round[x] == t && 0 <= from && from <= h.arcEnd[t]
  //@       && h.arcEnd[t] <= h.arcEnd[t + 1] && h.arcEnd[t + 1] <= to && to <= h.owner.length;
  //@   ensures HistoryRuns.stored(h, e, x, from, to) == HistoryRuns.stored(h, e, x, h.arcEnd[t], h.arcEnd[t + 1]);
  //@   assignable \strictly_nothing;
  static boolean narrows(HistoryTable h, \bigint e, \bigint x, \bigint t, \bigint from, \bigint to) {
    //@ ghost \bigint low; set low = h.arcEnd[t];
    //@ ghost \bigint high; set high = h.arcEnd[t + 1];
    //@ loop_invariant from <= p && p <= to;
    //@ loop_invariant HistoryRuns.stored(h, e, x, from, p) == (p <= high ? HistoryRuns.stored(h, e, x, low, p)
    //@     : HistoryRuns.stored(h, e, x, low, high));
    //@ assignable \strictly_nothing;
    //@ decreases to - p;
    for (\bigint p = from; p < to; p = p + 1) {
      Messages.messageAt(h, p);
      //@ assert h.heard[p] == x ==> low <= p && p < high;
    }
    return true;
  }

  //@ normal_behavior
  //@   requires speaker.length == arcs && 0 <= arcs;
  //@   ensures Regrouping.weightAt(listener, carrying(speaker, old, x), v, arcs) == HistoryRuns.mail(speaker, listener,
  //@       old, v, x, arcs);
  //@   assignable \strictly_nothing;
  static boolean mailsByListener(\seq speaker, \seq listener, \seq old, \bigint v, \bigint x, \bigint arcs) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Regrouping.weightAt(listener, carrying(speaker, old, x), v, a) == HistoryRuns.mail(speaker,
    //@     listener, old, v, x, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires speaker.length == arcs && 0 <= arcs;
  //@   ensures Regrouping.weightAt(speaker, carrying(speaker, old, x), u, arcs) == ((\bigint) old[u] == x
  //@       ? Vectors.count(speaker, u, arcs) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean mailsBySpeaker(\seq speaker, \seq old, \bigint u, \bigint x, \bigint arcs) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant Regrouping.weightAt(speaker, carrying(speaker, old, x), u, a) == ((\bigint) old[u] == x
    //@     ? Vectors.count(speaker, u, a) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder heardBy stored mail weightAt carrying count hasLoops
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && input.length == n && 0 <= t
  //@       && t < end && h.round[x] == t && 0 <= from && from <= h.arcEnd[t] && h.arcEnd[t + 1] <= to
  //@       && to <= h.owner.length;
  //@   ensures heardBy(h, Traces.row(states, t + 1), x, n, from, to) == Sums.sumOf(carrying(Traces.row(speakers, t),
  //@       Traces.row(states, t), x), 0, Traces.row(speakers, t).length);
  //@   assignable \strictly_nothing;
  static boolean countsByListener(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint x, \bigint from, \bigint to, \bigint n) {
    //@ ghost \seq speaker; set speaker = Traces.row(speakers, t);
    //@ ghost \seq listener; set listener = Traces.row(listeners, t);
    //@ ghost \seq old; set old = Traces.row(states, t);
    //@ ghost \seq now; set now = Traces.row(states, t + 1);
    //@ ghost \seq w; set w = carrying(speaker, old, x);
    //@ ghost \bigint arcs; set arcs = speaker.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Messages.roundsAt(h, t, t + 1);
    Messages.stepAt(h, told, speakers, listeners, states, input, end, t, 0);
    //@ ghost boolean byEnd = Regrouping.byEnd(listener, w, arcs, n);
    //@ ghost boolean addsAnAgent = addsAnAgent(h, now, x, 0, from, to);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant heardBy(h, now, x, v, from, to) == Regrouping.weightBelow(listener, w, arcs, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      //@ ghost \bigint e; set e = (\bigint) now[v];
      Messages.stepAt(h, told, speakers, listeners, states, input, end, t, v);
      //@ ghost boolean addsAnAgentToo = addsAnAgent(h, now, x, v, from, to);
      //@ ghost boolean narrows = narrows(h, e, x, t, from, to);
      //@ ghost boolean mailsByListener = mailsByListener(speaker, listener, old, v, x, arcs);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder storesMail weightAt carrying hasLoops sumOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && told && input.length == n
  //@       && 0 <= t && t < end && 0 <= u && u < n && Sights.isFlatIn(states, n, t);
  //@   ensures Sums.sumOf(carrying(Traces.row(speakers, t), Traces.row(states, t), (\bigint) Traces.row(states, t)[u]),
  //@       0, Traces.row(speakers, t).length) == h.sent[(\bigint) Traces.row(states, t
  //@       + 1)[u]] * Vectors.count(Traces.row(states, t), (\bigint) Traces.row(states, t)[u], n);
  //@   assignable \strictly_nothing;
  static boolean countsBySpeaker(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint u, \bigint n) {
    //@ ghost \seq speaker; set speaker = Traces.row(speakers, t);
    //@ ghost \seq old; set old = Traces.row(states, t);
    //@ ghost \bigint x; set x = (\bigint) old[u];
    //@ ghost \seq w; set w = carrying(speaker, old, x);
    //@ ghost \bigint arcs; set arcs = speaker.length;
    //@ ghost \bigint degree; set degree = h.sent[(\bigint) Traces.row(states, t + 1)[u]];
    Messages.stepAt(h, told, speakers, listeners, states, input, end, t, u);
    //@ ghost boolean byEnd = Regrouping.byEnd(speaker, w, arcs, n);
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant Regrouping.weightBelow(speaker, w, arcs, v) == degree * Vectors.count(old, x, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      Messages.stepAt(h, told, speakers, listeners, states, input, end, t, v);
      //@ assert (\bigint) old[v] == x ==> Vectors.count(speaker, v, arcs) == degree;
      //@ ghost boolean mailsBySpeaker = mailsBySpeaker(speaker, old, v, x, arcs);
      //@ ghost boolean countsOneMore = Shares.countsOneMore(old, x, v, degree);
    }
    return true;
  }

  /*@ static model boolean balances(HistoryTable h, HistoryView view, \seq w, \bigint a, \bigint b, \bigint e) {
        return HistorySpec.hearersOf(h, view.seen, view.line, w, h.parent[e], h.arcEnd[a], h.arcEnd[b])
            == h.sent[e] * (\bigint) w[view.line[e]];
      } @*/

  // key: opaque isRun isLayered isSight row holder storesMail isGraph count trueSizes hearersOf heardBy sumOf
  // key: opaque carrying isFlatIn isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && a <= t && t < b && 0 <= u && u < input.length;
  //@   ensures balances(h, view, trueSizes(h, states, a), a, b, (\bigint) Traces.row(states, t + 1)[u]);
  //@   assignable \strictly_nothing;
  static boolean balancesAt(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint u) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint x; set x = (\bigint) Traces.row(states, t)[u];
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[u];
    //@ ghost \bigint from; set from = h.arcEnd[a];
    //@ ghost \bigint to; set to = h.arcEnd[b];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, t, u);
    Messages.stepAt(h, told, speakers, listeners, states, input, end, t, u);
    Messages.roundsAt(h, a, t);
    Messages.roundsAt(h, t, t + 1);
    Messages.roundsAt(h, t + 1, b);
    //@ assert !view.splits[t + 1];
    /*@ ghost boolean isFlatIfNoneSplits = Sights.isFlatIfNoneSplits(h, told, speakers, listeners, states, input, end,
            view, b, t, n); @*/
    /*@ ghost boolean countsByAgent = countsByAgent(h, told, speakers, listeners, states, input, end, view, a, b, t, x,
            from, to); @*/
    /*@ ghost boolean countsByListener = countsByListener(h, told, speakers, listeners, states, input, end, t, x, from,
            to, n); @*/
    //@ ghost boolean countsBySpeaker = countsBySpeaker(h, told, speakers, listeners, states, input, end, t, u, n);
    hasItsTrueSize(h, told, speakers, listeners, states, input, end, view, a, b, t, u);
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t, u);
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t + 1, u);
    //@ ghost \bigint size; set size = (\bigint) trueSizes(h, states, a)[view.line[e]];
    //@ ghost \bigint members; set members = Vectors.count(Traces.row(states, t), x, n);
    //@ ghost \bigint degree; set degree = h.sent[e];
    //@ ghost boolean scaleEqual = Arithmetic.scaleEqual(size, members, degree);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes hearersOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && h.firstRow[a] + h.width <= e && e < h.firstRow[b] + h.width;
  //@   ensures HistorySpec.capsRow(h, view.seen, view.line, trueSizes(h, states, a), h.arcEnd[a], h.arcEnd[b], e);
  //@   assignable \strictly_nothing;
  static boolean capsARow(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint e) {
    //@ ghost \bigint t; set t = h.round[e] - 1;
    //@ ghost \bigint u; set u = Messages.holder(h, states, e);
    //@ ghost boolean known; set known = view.seen[e];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    Messages.roundsAt(h, a, b);
    Sights.isOfItsRound(h, a, e);
    Sights.isOfItsRound(h, b, e);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, e);
    /*@ ghost boolean balancesAt = !known || balancesAt(h, told, speakers, listeners, states, input, end, view, a, b, t,
            u); @*/
    return true;
  }

  /** So the solver finds sizes. */
  // key: opaque isRun isLayered isSight row holder capsRow count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && input.length < limit && low == h.firstRow[a] + h.width && high == h.firstRow[b] + h.width
  //@       && width == h.width;
  //@   ensures HistorySpec.caps(h, view.seen, view.line, trueSizes(h, states, a), low, high, h.arcEnd[a], h.arcEnd[b],
  //@       limit);
  //@   assignable \strictly_nothing;
  static boolean haveSizes(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint limit, \bigint low, \bigint high, \bigint width) {
    //@ ghost \seq first; set first = Traces.row(states, a);
    //@ ghost \bigint n; set n = input.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, a, 0);
    Messages.roundsAt(h, a, b);
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant (\forall \bigint c; 0 <= c && c < k; 1 <= (\bigint) trueSizes(h, states, a)[c]
    //@     && (\bigint) trueSizes(h, states, a)[c] < limit);
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ ghost \bigint e; set e = h.firstRow[a] + k;
      //@ ghost boolean countIsBounded = Counts.countIsBounded(first, e, n);
    }
    //@ loop_invariant low <= i && i <= high;
    //@ loop_invariant (\forall \bigint e; low <= e && e < i; HistorySpec.capsRow(h, view.seen, view.line, trueSizes(h,
    //@     states, a), h.arcEnd[a], h.arcEnd[b], e));
    //@ assignable \strictly_nothing;
    //@ decreases high - i;
    for (\bigint i = low; i < high; i = i + 1) {
      capsARow(h, told, speakers, listeners, states, input, end, view, a, b, i);
    }
    return true;
  }
}
