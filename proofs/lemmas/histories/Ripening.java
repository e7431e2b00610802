package org.fibra.kernel;

/** A view becomes ripe: in the rounds of Ripeness, or on hearing of a state that is. */
final /*@ nullable_by_default @*/ class Ripening {
  private Ripening() {}

  // The stretch has a path from the class of agent u to that of v.
  /*@ static model boolean joins(
          HistoryTable h, HistoryView view, \seq states, \bigint a, \bigint b, \bigint u, \bigint v) {
        return HistorySpec.hasPath(h, view.seen, view.line, h.arcEnd[a], h.arcEnd[b], Sights.classOf(h, states, a, u),
            Sights.classOf(h, states, a, v));
      } @*/

  // key: opaque rises classOf
  //@ normal_behavior
  //@   ensures joins(h, view, states, a, b, k, k) && (\forall \bigint u, v; joins(h, view, states, a, b, k, u)
  //@       && joins(h, view, states, a, b, u, v) ==> joins(h, view, states, a, b, k, v));
  //@   assignable \strictly_nothing;
  static boolean joinsOn(HistoryTable h, HistoryView view, \seq states, \bigint a, \bigint b, \bigint k) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= from && from <= low && high <= to && to <= h.owner.length && Messages.hasMessage(h, e, x, low,
  //@       high) && view.seen[e];
  //@   ensures HistorySpec.hasPath(h, view.seen, view.line, from, to, view.line[x], view.line[e]);
  //@   assignable \strictly_nothing;
  static boolean pathAlong(
      HistoryTable h, HistoryView view, \bigint e, \bigint x, \bigint low, \bigint high, \bigint from, \bigint to) {
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn hasPath hasMessage hasArc leadsTo isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && a <= t && t < b && 0 <= u && u < input.length && 0 <= v && v < input.length
  //@       && ArcLists.hasArc(Traces.row(speakers, t), Traces.row(listeners, t), u, v);
  //@   ensures joins(h, view, states, a, b, u, v);
  //@   assignable \strictly_nothing;
  static boolean joinsAnArc(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint u, \bigint v) {
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[v];
    //@ ghost \bigint x; set x = (\bigint) Traces.row(states, t)[u];
    //@ ghost \bigint low; set low = h.arcEnd[t];
    //@ ghost \bigint high; set high = h.arcEnd[t + 1];
    //@ ghost \bigint from; set from = h.arcEnd[a];
    //@ ghost \bigint to; set to = h.arcEnd[b];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, t + 1, v);
    Messages.roundsAt(h, a, t);
    Messages.roundsAt(h, t + 1, b);
    Messages.hearsAnArc(h, told, speakers, listeners, states, input, end, t, u, v);
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t, u);
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t + 1, v);
    //@ ghost boolean pathAlong = pathAlong(h, view, e, x, low, high, from, to);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn joins hasArc isUp isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && a <= t && t < b
  //@       && source.length == arcs;
  //@   ensures (\forall \bigint c; 0 <= c && c < arcs; ArcLists.isUp(dynamic, t, c)
  //@       ==> joins(h, view, states, a, b, (\bigint) source[c], (\bigint) target[c]));
  //@   assignable \strictly_nothing;
  static boolean joinsAllArcs(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint a, \bigint b, \bigint t, \bigint arcs) {
    //@ ghost \bigint n; set n = input.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    //@ ghost boolean hasTheArc = Messages.hasTheArc(speakers, listeners, source, target, dynamic, n, end, t, 0);
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint c; 0 <= c && c < k; ArcLists.isUp(dynamic, t, c)
    //@     ==> joins(h, view, states, a, b, (\bigint) source[c], (\bigint) target[c]));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      //@ ghost \bigint u; set u = (\bigint) source[k];
      //@ ghost \bigint v; set v = (\bigint) target[k];
      //@ ghost boolean up; set up = ArcLists.isUp(dynamic, t, k);
      //@ ghost boolean hasTheArcToo = Messages.hasTheArc(speakers, listeners, source, target, dynamic, n, end, t, k);
      /*@ ghost boolean joinsAnArc = !up || joinsAnArc(h, told, speakers, listeners, states, input, end, view, a, b, t,
              u, v); @*/
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn joins isUp
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && a <= first
  //@       && first <= b;
  //@   ensures (\forall \bigint i; Dynamics.reaches(source, target, dynamic, first, b - first, k, i)
  //@       ==> joins(h, view, states, a, b, k, i));
  //@   assignable \strictly_nothing;
  static boolean joinsPathsInTime(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint a, \bigint b, \bigint first, \bigint k) {
    //@ ghost \bigint arcs; set arcs = source.length;
    joinsOn(h, view, states, a, b, k);
    //@ loop_invariant first <= t && t <= b;
    //@ loop_invariant (\forall \bigint i; Dynamics.reaches(source, target, dynamic, first, t - first, k, i)
    //@     ==> joins(h, view, states, a, b, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases b - t;
    for (\bigint t = first; t < b; t = t + 1) {
      /*@ ghost boolean joinsAllArcs = joinsAllArcs(h, told, speakers, listeners, states, input, end, view, source,
              target, dynamic, a, b, t, arcs); @*/
      /*@ assert (\forall \bigint c; 0 <= c && c < arcs; ArcLists.isUp(dynamic, t, c)
              && joins(h, view, states, a, b, k, (\bigint) source[c]) ==> joins(h, view, states, a, b, k,
              (\bigint) target[c])); @*/
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn joins isUp
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && a <= t && t < b
  //@       && 0 <= n;
  //@   ensures (\forall \bigint i; Dynamics.hasPathIn(source, target, dynamic, t, n, k, i)
  //@       ==> joins(h, view, states, a, b, k, i));
  //@   assignable \strictly_nothing;
  static boolean joinsPathsInARound(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint a, \bigint b, \bigint t, \bigint k,
      \bigint n) {
    //@ ghost \bigint arcs; set arcs = source.length;
    joinsOn(h, view, states, a, b, k);
    /*@ ghost boolean joinsAllArcs = joinsAllArcs(h, told, speakers, listeners, states, input, end, view, source,
            target, dynamic, a, b, t, arcs); @*/
    /*@ assert (\forall \bigint c; 0 <= c && c < arcs; ArcLists.isUp(dynamic, t, c)
            && joins(h, view, states, a, b, k, (\bigint) source[c]) ==> joins(h, view, states, a, b, k,
            (\bigint) target[c])); @*/
    //@ loop_invariant 0 <= d && d <= n;
    //@ loop_invariant (\forall \bigint i; Dynamics.hasPathIn(source, target, dynamic, t, d, k, i)
    //@     ==> joins(h, view, states, a, b, k, i));
    //@ assignable \strictly_nothing;
    //@ decreases n - d;
    for (\bigint d = 0; d < n; d = d + 1) {
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn joins reaches hasPathIn
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && a <= first
  //@       && News.isWindow(source, target, dynamic, input.length, first, b) && 0 <= u && u < input.length && 0 <= v
  //@       && v < input.length;
  //@   ensures joins(h, view, states, a, b, u, v);
  //@   assignable \strictly_nothing;
  static boolean joinsTwo(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint a, \bigint b, \bigint first, \bigint u,
      \bigint v) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost boolean inTime; set inTime = Dynamics.allReach(source, target, dynamic, n, first, b - first);
    /*@ ghost boolean joinsPathsInTime = !inTime || joinsPathsInTime(h, told, speakers, listeners, states, input, end,
            view, source, target, dynamic, a, b, first, u); @*/
    /*@ ghost boolean joinsPathsInARound = inTime || joinsPathsInARound(h, told, speakers, listeners, states, input,
            end, view, source, target, dynamic, a, b, first, u, n); @*/
    return true;
  }

  /*@ static model boolean joinsClasses(HistoryTable h, HistoryView view, \bigint a, \bigint b, \bigint c, \bigint d) {
        return HistorySpec.isClass(h, view.seen, h.firstRow[a], c) && HistorySpec.isClass(h, view.seen, h.firstRow[a],
            d) ==> HistorySpec.hasPath(h, view.seen, view.line, h.arcEnd[a], h.arcEnd[b], c, d);
      } @*/

  // key: opaque isRun isLayered isSight row holder isIn hasPath isWindow isClass classOf memberOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && a <= first
  //@       && News.isWindow(source, target, dynamic, input.length, first, b);
  //@   ensures joinsClasses(h, view, a, b, c, d);
  //@   assignable \strictly_nothing;
  static boolean joinsTwoClasses(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint a, \bigint b, \bigint first, \bigint c,
      \bigint d) {
    //@ ghost \bigint u; set u = Sights.memberOf(h, states, a, c);
    //@ ghost \bigint v; set v = Sights.memberOf(h, states, a, d);
    /*@ ghost boolean present; set present = HistorySpec.isClass(h, view.seen, h.firstRow[a], c)
            && HistorySpec.isClass(h, view.seen, h.firstRow[a], d); @*/
    /*@ ghost boolean hasAMember = !present || Sights.hasAMember(h, told, speakers, listeners, states, input, end, view,
            a, b, c); @*/
    /*@ ghost boolean hasAMemberToo = !present || Sights.hasAMember(h, told, speakers, listeners, states, input, end,
            view, a, b, d); @*/
    /*@ ghost boolean joinsTwo = !present || joinsTwo(h, told, speakers, listeners, states, input, end, view, source,
            target, dynamic, a, b, first, u, v); @*/
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn isWindow rises
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && a <= first
  //@       && News.isWindow(source, target, dynamic, input.length, first, b) && h.width == width && 0 <= width;
  //@   ensures HistorySpec.isUsable(h, view.seen, view.line, view.splits, a, b);
  //@   assignable \strictly_nothing;
  static boolean connects(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint a, \bigint b, \bigint first, \bigint width) {
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant (\forall \bigint c, d; 0 <= c && c < k && 0 <= d && d < width;
    //@     joinsClasses(h, view, a, b, c, d));
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ loop_invariant 0 <= i && i <= width;
      //@ loop_invariant (\forall \bigint d; 0 <= d && d < i; joinsClasses(h, view, a, b, k, d));
      //@ assignable \strictly_nothing;
      //@ decreases width - i;
      for (\bigint i = 0; i < width; i = i + 1) {
        joinsTwoClasses(h, told, speakers, listeners, states, input, end, view, source, target, dynamic, a, b, first, k,
            i);
      }
    }
    //@ assert HistorySpec.isConnected(h, view.seen, view.line, h.firstRow[a], h.arcEnd[a], h.arcEnd[b]);
    return true;
  }

  // The last round up to r that is not flat.
  /*@ static model \bigint opening(HistoryView view, \bigint r) {
        return r <= 0 ? (\bigint) 0 : view.splits[r] ? r : opening(view, r - 1);
      } @*/

  // key: opaque isRun isLayered row areSplits areLines seesOnlyStates seesRound hasChild
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b);
  //@   ensures HistorySpec.isStretch(view.splits, opening(view, b), b);
  //@   assignable \strictly_nothing;
  static boolean opens(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b) {
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.splitsAs(h, view, 0);
    //@ loop_invariant 0 <= t && t <= b;
    //@ loop_invariant HistorySpec.isStretch(view.splits, opening(view, t), t);
    //@ assignable \strictly_nothing;
    //@ decreases b - t;
    for (\bigint t = 0; t < b; t = t + 1) {
      //@ assert opening(view, t + 1) == (view.splits[t + 1] ? t + 1 : opening(view, t));
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn storesMail count isGraph isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && input.length == n && 0 <= t
  //@       && t < end;
  //@   ensures Shares.decides(Traces.row(states, t + 1), Traces.row(states, t + 1), Traces.row(states, t),
  //@       Traces.row(states, t)) && Traces.row(states, t + 1).length == n && Traces.row(states, t).length == n;
  //@   assignable \strictly_nothing;
  static boolean refines(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint n) {
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Messages.stateAt(h, told, speakers, listeners, states, input, end, t, 0);
    Messages.stateAt(h, told, speakers, listeners, states, input, end, t + 1, 0);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < k; h.parent[(\bigint) Traces.row(states, t + 1)[v]]
    //@     == (\bigint) Traces.row(states, t)[v]);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      Messages.stepAt(h, told, speakers, listeners, states, input, end, t, k);
    }
    return true;
  }

  // key: opaque isFirst decides
  //@ normal_behavior
  //@   requires Shares.decides(now, now, old, old) && now.length == n && 0 <= n;
  //@   ensures Classes.classes(old, n) <= Classes.classes(now, n);
  //@   assignable \strictly_nothing;
  static boolean neverShrink(\seq old, \seq now, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Classes.classes(old, k) <= Classes.classes(now, k);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      Classes.staysFirst(old, now, k);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn classes isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && 0 <= t && t < b;
  //@   ensures Classes.classes(Traces.row(states, t), input.length) + (view.splits[t + 1] ? 1 : 0)
  //@       <= Classes.classes(Traces.row(states, t + 1), input.length);
  //@   assignable \strictly_nothing;
  static boolean splitsAddAClass(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t) {
    //@ ghost \seq old; set old = Traces.row(states, t);
    //@ ghost \seq now; set now = Traces.row(states, t + 1);
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint rows; set rows = h.round.length;
    //@ ghost boolean flat; set flat = Shares.decides(old, old, now, now);
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    //@ ghost boolean refines = refines(h, told, speakers, listeners, states, input, end, t, n);
    //@ ghost boolean neverShrink = neverShrink(old, now, n);
    /*@ ghost boolean noneSplitsIfFlat = !flat || Sights.noneSplitsIfFlat(h, told, speakers, listeners, states, input,
            end, view, b, t, rows); @*/
    //@ ghost boolean grow = flat || Classes.grow(old, now, n);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn classes
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && 0 <= first && first <= b;
  //@   ensures opening(view, b) <= first || Classes.classes(Traces.row(states, first), input.length)
  //@       < Classes.classes(Traces.row(states, b), input.length);
  //@   assignable \strictly_nothing;
  static boolean opensEarlyOrGrows(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint first) {
    //@ loop_invariant 0 <= r && r <= first;
    //@ loop_invariant opening(view, r) <= r;
    //@ assignable \strictly_nothing;
    //@ decreases first - r;
    for (\bigint r = 0; r < first; r = r + 1) {
    }
    //@ loop_invariant first <= t && t <= b;
    //@ loop_invariant Classes.classes(Traces.row(states, first), input.length) + (opening(view, t) <= first ? 0 : 1)
    //@     <= Classes.classes(Traces.row(states, t), input.length);
    //@ assignable \strictly_nothing;
    //@ decreases b - t;
    for (\bigint t = first; t < b; t = t + 1) {
      splitsAddAClass(h, told, speakers, listeners, states, input, end, view, b, t);
      //@ assert opening(view, t + 1) == (view.splits[t + 1] ? t + 1 : opening(view, t));
    }
    return true;
  }

  // key: opaque areSplits areLines seesOnlyStates seesRound
  //@ normal_behavior
  //@   requires Sights.isSight(h, view, states, n, end, last) && 0 <= b && b <= last;
  //@   ensures Sights.isSight(h, view, states, n, end, b) && Sights.seesRound(view, states, n, b) && b <= end;
  //@   assignable \strictly_nothing;
  static boolean seesLess(
      HistoryTable h, HistoryView view, \seq states, \bigint n, \bigint end, \bigint last, \bigint b) {
    return true;
  }

  /** The view takes the first usable stretch, so it has seen all states at the end of its own. */
  // key: opaque isSight isSeen areSplits areLines isConnected row
  //@ normal_behavior
  //@   requires HistorySpec.isView(h, state, view) && Sights.isSight(h, view, states, n, end, b)
  //@       && HistorySpec.isUsable(h, view.seen, view.line, view.splits, a, b);
  //@   ensures HistoryRuns.isRipe(view, states, n, end);
  //@   assignable \strictly_nothing;
  static boolean isRipeIfUsable(
      HistoryTable h, HistoryView view, \seq states, \bigint n, \bigint end, \bigint state, \bigint a, \bigint b) {
    //@ ghost \bigint own; set own = view.end;
    //@ assert 0 <= own && own <= b;
    //@ ghost boolean seesLess = seesLess(h, view, states, n, end, b, own);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn isView isWindow isRipe classes isUsable opening seesRound
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, last) && Messages.isIn(speakers, listeners, source,
  //@       target, dynamic, input.length, end) && HistorySpec.isView(h, state, view) && 0 <= first && first <= b
  //@       && b <= last && News.isWindow(source, target, dynamic, input.length, first, b);
  //@   ensures HistoryRuns.isRipe(view, states, input.length, end) || Classes.classes(Traces.row(states, first),
  //@       input.length) < Classes.classes(Traces.row(states, b), input.length);
  //@   assignable \strictly_nothing;
  static boolean isRipeOrGrows(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint state, \bigint first, \bigint b,
      \bigint last) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint a; set a = opening(view, b);
    //@ ghost \bigint width; set width = h.width;
    //@ ghost boolean flat; set flat = a <= first;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    //@ ghost boolean seesLess = seesLess(h, view, states, n, end, last, b);
    opens(h, told, speakers, listeners, states, input, end, view, b);
    opensEarlyOrGrows(h, told, speakers, listeners, states, input, end, view, b, first);
    /*@ ghost boolean connects = !flat || connects(h, told, speakers, listeners, states, input, end, view, source,
            target, dynamic, a, b, first, width); @*/
    //@ ghost boolean isRipeIfUsable = !flat || isRipeIfUsable(h, view, states, n, end, state, a, b);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn leadsTo reaches areSplits areLines hasNoneBefore isUsable
  // key: opaque isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && input.length == n
  //@       && 0 <= last && Dynamics.allReach(source, target, dynamic, n, last, d) && last + d <= t && t <= end
  //@       && 0 <= v && v < n && HistorySpec.isView(h, (\bigint) Traces.row(states, t)[v], view);
  //@   ensures Sights.isSight(h, view, states, n, end, last);
  //@   assignable \strictly_nothing;
  static boolean seesAllThatReachedIt(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint last, \bigint d, \bigint t, \bigint v,
      \bigint n) {
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Messages.stateAt(h, told, speakers, listeners, states, input, end, t, v);
    Messages.leadsToAll(h, told, speakers, listeners, states, input, end, source, target, dynamic, last, d, t, v, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u; 0 <= u && u < k; view.seen[(\bigint) Traces.row(states, last)[u]]);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) Traces.row(states, last)[k];
      Messages.stateAt(h, told, speakers, listeners, states, input, end, last, k);
      //@ ghost boolean seesWhatItLeadsTo = Sights.seesWhatItLeadsTo(h, view, state, state, x);
    }
    Sights.hasASight(h, told, speakers, listeners, states, input, end, view, t, v, last);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn isView allReach isWindow isRipe classes
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Messages.isIn(speakers, listeners, source, target, dynamic, input.length, end) && input.length == n
  //@       && Ripeness.areWindows(source, target, dynamic, n, ends, last) && 0 <= last
  //@       && Dynamics.allReach(source, target, dynamic, n, last, d) && last + d <= t && t <= end && 0 <= v && v < n
  //@       && HistorySpec.isView(h, (\bigint) Traces.row(states, t)[v], view);
  //@   ensures HistoryRuns.isRipe(view, states, n, end);
  //@   assignable \strictly_nothing;
  static boolean isRipeAfterTheWindows(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \seq source, \seq target, \bigint dynamic, \seq ends, \bigint last, \bigint d, \bigint t,
      \bigint v, \bigint n) {
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    //@ ghost \seq earliest; set earliest = Traces.row(states, (\bigint) ends[0]);
    //@ ghost \seq latest; set latest = Traces.row(states, (\bigint) ends[n]);
    seesAllThatReachedIt(h, told, speakers, listeners, states, input, end, view, source, target, dynamic, last, d, t, v,
        n);
    //@ ghost boolean areFew = Classes.areFew(earliest, n);
    //@ ghost boolean areFewToo = Classes.areFew(latest, n);
    //@ loop_invariant 0 <= j && j <= n;
    //@ loop_invariant HistoryRuns.isRipe(view, states, n, end)
    //@     || j < Classes.classes(Traces.row(states, (\bigint) ends[j]), n);
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) {
      //@ ghost \bigint first; set first = (\bigint) ends[j];
      //@ ghost \bigint b; set b = Ripeness.endOf(ends, j);
      /*@ ghost boolean isRipeOrGrows = isRipeOrGrows(h, told, speakers, listeners, states, input, end, view, source,
              target, dynamic, state, first, b, last); @*/
    }
    return true;
  }

  // ---- From one view to another

  // key: opaque isRun isLayered isSight row holder isIn isFlatIn
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && Sights.isSight(h, other, states, input.length,
  //@       end, b) && 0 <= t && t < b;
  //@   ensures other.splits[t + 1] ==> view.splits[t + 1];
  //@   assignable \strictly_nothing;
  static boolean splitAlike(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint b, \bigint t) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint rows; set rows = h.round.length;
    //@ ghost boolean flat; set flat = !view.splits[t + 1];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    /*@ ghost boolean isFlatIfNoneSplits = !flat || Sights.isFlatIfNoneSplits(h, told, speakers, listeners, states,
            input, end, view, b, t, n); @*/
    /*@ ghost boolean noneSplitsIfFlat = !flat || Sights.noneSplitsIfFlat(h, told, speakers, listeners, states, input,
            end, other, b, t, rows); @*/
    return true;
  }

  // key: opaque areLines seesOnlyStates seesRound hasChild
  //@ normal_behavior
  //@   requires Sights.isSight(h, view, states, n, end, b) && end < h.firstRow.length;
  //@   ensures b < view.splits.length && view.splits[0];
  //@   assignable \strictly_nothing;
  static boolean hasRounds(HistoryTable h, HistoryView view, \seq states, \bigint n, \bigint end, \bigint b) {
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Sights.isSight(h, other, states, input.length, end, b);
  //@   ensures HistorySpec.isStretch(other.splits, a, b);
  //@   assignable \strictly_nothing;
  static boolean shareAStretch(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint a, \bigint b) {
    //@ ghost \bigint n; set n = input.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    //@ ghost boolean hasRounds = hasRounds(h, other, states, n, end, b);
    if (0 < a) {
      splitAlike(h, told, speakers, listeners, states, input, end, other, view, b, a - 1);
    }
    //@ loop_invariant a <= t && t <= b;
    //@ loop_invariant (\forall \bigint r; a + 1 <= r && r < t + 1; !other.splits[r]);
    //@ assignable \strictly_nothing;
    //@ decreases b - t;
    for (\bigint t = a; t < b; t = t + 1) {
      //@ assert !view.splits[t + 1];
      splitAlike(h, told, speakers, listeners, states, input, end, view, other, b, t);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn isClass classOf isStretch
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Sights.isSight(h, other, states, input.length, end, b) && HistorySpec.isStretch(other.splits, a, b)
  //@       && 0 <= e && e < h.round.length && view.seen[e] && a <= h.round[e] && h.round[e] <= b;
  //@   ensures other.seen[e] && other.line[e] == view.line[e];
  //@   assignable \strictly_nothing;
  static boolean shareARow(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint a, \bigint b, \bigint e) {
    //@ ghost \bigint t; set t = h.round[e];
    //@ ghost \bigint v; set v = Messages.holder(h, states, e);
    Sights.isInLine(h, told, speakers, listeners, states, input, end, view, a, b, e);
    //@ ghost boolean seesAState = Sights.seesAState(h, told, speakers, listeners, states, input, end, other, b, t, v);
    /*@ ghost boolean staysInLine = Sights.staysInLine(h, told, speakers, listeners, states, input, end, other, a, b, t,
            v); @*/
    return true;
  }

  /*@ static model boolean sharesAnArc(HistoryTable h, HistoryView view, HistoryView other, \bigint p) {
        return view.seen[h.owner[p]] ==> other.seen[h.owner[p]] && other.line[h.owner[p]] == view.line[h.owner[p]]
            && other.line[h.heard[p]] == view.line[h.heard[p]];
      } @*/

  // key: opaque isRun isLayered isSight row holder isIn
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Sights.isSight(h, other, states, input.length, end, b) && HistorySpec.isStretch(other.splits, a, b)
  //@       && from == h.arcEnd[a] && to == h.arcEnd[b] && from <= to;
  //@   ensures (\forall \bigint p; from <= p && p < to; sharesAnArc(h, view, other, p));
  //@   assignable \strictly_nothing;
  static boolean shareTheirArcs(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint a, \bigint b, \bigint from, \bigint to) {
    //@ loop_invariant from <= k && k <= to;
    //@ loop_invariant (\forall \bigint p; from <= p && p < k; sharesAnArc(h, view, other, p));
    //@ assignable \strictly_nothing;
    //@ decreases to - k;
    for (\bigint k = from; k < to; k = k + 1) {
      //@ ghost \bigint e; set e = h.owner[k];
      //@ ghost \bigint x; set x = h.heard[k];
      //@ ghost boolean known; set known = view.seen[e];
      Sights.isAnArcOfTheStretch(h, told, speakers, listeners, states, input, end, view, a, b, k);
      /*@ ghost boolean shareARow = !known || shareARow(h, told, speakers, listeners, states, input, end, view, other,
              a, b, e); @*/
      /*@ ghost boolean shareARowToo = !known || shareARow(h, told, speakers, listeners, states, input, end, view,
              other, a, b, x); @*/
      //@ assert sharesAnArc(h, view, other, k);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn classOf memberOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && Sights.isSight(h, other, states, input.length, end, b) && h.width == width && 0 <= width;
  //@   ensures (\forall \bigint c; HistorySpec.isClass(h, other.seen, h.firstRow[a], c);
  //@       HistorySpec.isClass(h, view.seen, h.firstRow[a], c));
  //@   assignable \strictly_nothing;
  static boolean shareTheirClasses(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint a, \bigint b, \bigint width) {
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant (\forall \bigint c; c < k && HistorySpec.isClass(h, other.seen, h.firstRow[a], c);
    //@     HistorySpec.isClass(h, view.seen, h.firstRow[a], c));
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ ghost \bigint v; set v = Sights.memberOf(h, states, a, k);
      //@ ghost boolean present; set present = HistorySpec.isClass(h, other.seen, h.firstRow[a], k);
      /*@ ghost boolean hasAMember = !present || Sights.hasAMember(h, told, speakers, listeners, states, input, end,
              other, a, b, k); @*/
      /*@ ghost boolean staysInLine = !present || Sights.staysInLine(h, told, speakers, listeners, states, input, end,
              view, a, b, a, v); @*/
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn isClass isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && Sights.isSight(h, other, states, input.length,
  //@       end, b) && HistorySpec.isUsable(h, view.seen, view.line, view.splits, a, b);
  //@   ensures HistorySpec.isUsable(h, other.seen, other.line, other.splits, a, b);
  //@   assignable \strictly_nothing;
  static boolean areBothUsable(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint a, \bigint b) {
    //@ ghost \bigint from; set from = h.arcEnd[a];
    //@ ghost \bigint to; set to = h.arcEnd[b];
    //@ ghost \bigint width; set width = h.width;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    Messages.roundsAt(h, a, b);
    shareAStretch(h, told, speakers, listeners, states, input, end, view, other, a, b);
    /*@ ghost boolean shareTheirArcs = shareTheirArcs(h, told, speakers, listeners, states, input, end, view, other, a,
            b, from, to); @*/
    /*@ ghost boolean shareTheirClasses = shareTheirClasses(h, told, speakers, listeners, states, input, end, view,
            other, a, b, width); @*/
    //@ ghost boolean areBothConnected = areBothConnected(h, view, other, a, from, to);
    return true;
  }

  // key: opaque isClass
  //@ normal_behavior
  //@   requires HistorySpec.isConnected(h, view.seen, view.line, h.firstRow[a], from, to) && (\forall \bigint p;
  //@       from <= p && p < to; sharesAnArc(h, view, other, p)) && (\forall \bigint c;
  //@       HistorySpec.isClass(h, other.seen, h.firstRow[a], c); HistorySpec.isClass(h, view.seen, h.firstRow[a], c));
  //@   ensures HistorySpec.isConnected(h, other.seen, other.line, h.firstRow[a], from, to);
  //@   assignable \strictly_nothing;
  static boolean areBothConnected(
      HistoryTable h, HistoryView view, HistoryView other, \bigint a, \bigint from, \bigint to) {
    /*@ assert (\forall \seq w; HistorySpec.rises(h, other.seen, other.line, w, from, to);
            HistorySpec.rises(h, view.seen, view.line, w, from, to)); @*/
    return true;
  }

  // key: opaque isRun isLayered isSight row holder isIn leadsTo isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && input.length == n
  //@       && HistorySpec.isSeen(h, hub, view.seen) && HistorySpec.isSeen(h, state, other.seen) && 0 <= state
  //@       && state < h.round.length && HistorySpec.leadsTo(h, state, hub) && 0 <= b && b <= end
  //@       && Sights.seesRound(view, states, n, b);
  //@   ensures Sights.seesRound(other, states, n, b);
  //@   assignable \strictly_nothing;
  static boolean seesWhatAnotherSaw(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryView other, \bigint hub, \bigint state, \bigint b, \bigint n) {
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < k; other.seen[(\bigint) Traces.row(states, b)[v]]);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) Traces.row(states, b)[k];
      Messages.stateAt(h, told, speakers, listeners, states, input, end, b, k);
      //@ ghost boolean leadsOn = Messages.leadsOn(h, state, hub, x);
      //@ ghost boolean seesWhatItLeadsTo = Sights.seesWhatItLeadsTo(h, other, state, state, x);
    }
    return true;
  }
}
