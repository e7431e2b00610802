package org.fibra.kernel;

/** Up to a round of which it has seen every state, the view of an agent has the classes of the run. */
final /*@ nullable_by_default @*/ class Sights {
  private Sights() {}

  /*@ static model boolean seesRound(HistoryView view, \seq states, \bigint n, \bigint t) {
        return (\forall \bigint v; 0 <= v && v < n; view.seen[(\bigint) Traces.row(states, t)[v]]);
      } @*/

  /*@ static model boolean seesOnlyStates(HistoryTable h, HistoryView view, \seq states, \bigint n, \bigint end) {
        return (\forall \bigint e; 0 <= e && e < h.round.length; view.seen[e] ==> Messages.isHeld(h, states, n, end,
            e));
      } @*/

  // The view has seen every state up to round b, and no row outside the run.
  /*@ static model boolean isSight(HistoryTable h, HistoryView view, \seq states, \bigint n, \bigint end, \bigint b) {
        return 0 <= b && b <= end && HistorySpec.areSplits(h, view.seen, view.splits)
            && HistorySpec.areLines(h, view.splits, view.line) && seesOnlyStates(h, view, states, n, end)
            && (\forall \bigint t; 0 <= t && t < b + 1; seesRound(view, states, n, t));
      } @*/

  // key: opaque isOrdered areSpaced isArc
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && HistorySpec.isSeen(h, state, view.seen) && 0 <= e && e < h.round.length
  //@       && 0 <= x && x < h.round.length;
  //@   ensures view.seen[e] && HistorySpec.leadsTo(h, e, x) ==> view.seen[x];
  //@   assignable \strictly_nothing;
  static boolean seesWhatItLeadsTo(HistoryTable h, HistoryView view, \bigint state, \bigint e, \bigint x) {
    //@ ghost \seq side; set side = HistorySpec.sideOf(view.seen);
    //@ assert (\forall \bigint y; 0 <= y && y < h.round.length; (\bigint) side[y] == 1 <==> view.seen[y]);
    //@ assert HistorySpec.keepsHeard(h, side);
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines leadsTo isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && HistorySpec.isSeen(h, state, view.seen) && input.length == n && 0 <= t && t <= b && b <= end
  //@       && seesRound(view, states, n, b);
  //@   ensures seesRound(view, states, n, t);
  //@   assignable \strictly_nothing;
  static boolean seesEarlierRounds(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint state, \bigint b, \bigint t, \bigint n) {
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; view.seen[(\bigint) Traces.row(states, t)[v]]);
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ ghost \bigint e; set e = (\bigint) Traces.row(states, b)[i];
      //@ ghost \bigint x; set x = (\bigint) Traces.row(states, t)[i];
      Messages.stateAt(h, told, speakers, listeners, states, input, end, b, i);
      Messages.stateAt(h, told, speakers, listeners, states, input, end, t, i);
      Messages.remembers(h, told, speakers, listeners, states, input, end, t, b, i);
      //@ ghost boolean seesWhatItLeadsTo = seesWhatItLeadsTo(h, view, state, e, x);
    }
    return true;
  }

  // key: opaque isRun isLayered row isHeld leadsTo areSplits areLines hasNoneBefore isUsable seesRound
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && HistorySpec.isView(h, (\bigint) Traces.row(states, t)[v], view) && 0 <= b && b <= end
  //@       && seesRound(view, states, input.length, b);
  //@   ensures isSight(h, view, states, input.length, end, b);
  //@   assignable \strictly_nothing;
  static boolean hasASight(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint t, \bigint v, \bigint b) {
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    //@ ghost \bigint n; set n = input.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Messages.leadsOnlyToStates(h, told, speakers, listeners, states, input, end, t, v);
    //@ assert seesOnlyStates(h, view, states, n, end);
    //@ loop_invariant 0 <= k && k <= b;
    //@ loop_invariant (\forall \bigint r; 0 <= r && r < k; seesRound(view, states, n, r));
    //@ assignable \strictly_nothing;
    //@ decreases b - k;
    for (\bigint k = 0; k < b; k = k + 1) {
      /*@ ghost boolean seesEarlierRounds = seesEarlierRounds(h, told, speakers, listeners, states, input, end, view,
              state, b, k, n); @*/
    }
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines isHeld seesOnlyStates
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && 0 <= t && t <= b && 0 <= v && v < input.length;
  //@   ensures view.seen[(\bigint) Traces.row(states, t)[v]] && HistoryRuns.isState(h, (\bigint) Traces.row(states,
  //@       t)[v], t, (\bigint) input[v]) && Traces.row(states, t).length == input.length && b <= end;
  //@   assignable \strictly_nothing;
  static boolean seesAState(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t, \bigint v) {
    Messages.stateAt(h, told, speakers, listeners, states, input, end, t, v);
    //@ assert seesRound(view, states, input.length, t);
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines isHeld seesRound
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && 0 <= e && e < h.round.length;
  //@   ensures 0 <= b && b <= end && (view.seen[e] ==> Messages.isHeld(h, states, input.length, end, e));
  //@   assignable \strictly_nothing;
  static boolean seesAHeldRow(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint e) {
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines storesMail count isGraph
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Messages.isHeld(h, states, input.length, end, e) && 0 < h.round[e];
  //@   ensures h.parent[e] == (\bigint) Traces.row(states, h.round[e] - 1)[Messages.holder(h, states, e)]
  //@       && h.round[h.parent[e]] == h.round[e] - 1;
  //@   assignable \strictly_nothing;
  static boolean hasAHeldParent(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint e) {
    //@ ghost \bigint t; set t = h.round[e] - 1;
    //@ ghost \bigint v; set v = Messages.holder(h, states, e);
    //@ ghost boolean stepAt = Messages.stepAt(h, told, speakers, listeners, states, input, end, t, v);
    //@ ghost boolean stateAt = Messages.stateAt(h, told, speakers, listeners, states, input, end, t, v);
    return true;
  }

  // ---- Splits

  /*@ static model boolean isFlatIn(\seq states, \bigint n, \bigint t) {
        return (\forall \bigint u, v; 0 <= u && u < n && 0 <= v && v < n; (\bigint) Traces.row(states, t)[u]
            == (\bigint) Traces.row(states, t)[v] ==> (\bigint) Traces.row(states, t + 1)[u]
            == (\bigint) Traces.row(states, t + 1)[v]);
      } @*/

  // key: opaque splitsIn
  //@ normal_behavior
  //@   requires HistorySpec.areSplits(h, view.seen, view.splits) && 0 <= r && r < h.firstRow.length;
  //@   ensures view.splits.length == h.firstRow.length && (view.splits[r] <==> HistorySpec.splitsIn(h, view.seen, r,
  //@       h.round.length));
  //@   assignable \strictly_nothing;
  static boolean splitsAs(HistoryTable h, HistoryView view, \bigint r) {
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines isHeld seesOnlyStates seesRound storesMail
  // key: opaque count isGraph
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && 0 <= t && t < b && !view.splits[t + 1] && 0 <= u
  //@       && u < input.length && 0 <= v && v < input.length;
  //@   ensures (\bigint) Traces.row(states, t)[u] == (\bigint) Traces.row(states, t)[v]
  //@       <==> (\bigint) Traces.row(states, t + 1)[u] == (\bigint) Traces.row(states, t + 1)[v];
  //@   assignable \strictly_nothing;
  static boolean partsNoPair(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t, \bigint u, \bigint v) {
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[u];
    //@ ghost \bigint x; set x = (\bigint) Traces.row(states, t + 1)[v];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    seesAState(h, told, speakers, listeners, states, input, end, view, b, t + 1, u);
    seesAState(h, told, speakers, listeners, states, input, end, view, b, t + 1, v);
    Messages.stepAt(h, told, speakers, listeners, states, input, end, t, u);
    Messages.stepAt(h, told, speakers, listeners, states, input, end, t, v);
    splitsAs(h, view, t + 1);
    //@ ghost boolean hasNoTwoChildren = hasNoTwoChildren(h, view, t + 1, e, x);
    //@ ghost boolean hasNoTwoChildrenToo = hasNoTwoChildren(h, view, t + 1, x, e);
    return true;
  }

  //@ normal_behavior
  //@   requires !HistorySpec.splitsIn(h, view.seen, r, h.round.length) && 0 < r && isSeenIn(h, view, r, e)
  //@       && isSeenIn(h, view, r, x);
  //@   ensures e < x ==> h.parent[e] != h.parent[x];
  //@   assignable \strictly_nothing;
  static boolean hasNoTwoChildren(HistoryTable h, HistoryView view, \bigint r, \bigint e, \bigint x) {
    //@ assert !HistorySpec.hasChild(h, view.seen, h.parent[x], x);
    return true;
  }

  /*@ static model boolean isSeenIn(HistoryTable h, HistoryView view, \bigint r, \bigint e) {
        return 0 <= e && e < h.round.length && view.seen[e] && h.round[e] == r;
      } @*/

  // key: opaque isRun isSight row
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && input.length == n && 0 <= n && 0 <= t && t < b
  //@       && !view.splits[t + 1];
  //@   ensures isFlatIn(states, n, t);
  //@   assignable \strictly_nothing;
  static boolean isFlatIfNoneSplits(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u, v; 0 <= u && u < k && 0 <= v && v < n; (\bigint) Traces.row(states, t)[u]
    //@     == (\bigint) Traces.row(states, t)[v] ==> (\bigint) Traces.row(states, t + 1)[u]
    //@     == (\bigint) Traces.row(states, t + 1)[v]);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ loop_invariant 0 <= i && i <= n;
      //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; (\bigint) Traces.row(states, t)[k]
      //@     == (\bigint) Traces.row(states, t)[v] ==> (\bigint) Traces.row(states, t + 1)[k]
      //@     == (\bigint) Traces.row(states, t + 1)[v]);
      //@ assignable \strictly_nothing;
      //@ decreases n - i;
      for (\bigint i = 0; i < n; i = i + 1) {
        partsNoPair(h, told, speakers, listeners, states, input, end, view, b, t, k, i);
      }
    }
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines isSight
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && isFlatIn(states, input.length, t) && 0 <= t
  //@       && isSeenIn(h, view, t + 1, e) && 0 <= x && x < e;
  //@   ensures view.seen[x] && 0 < h.round[x] ==> h.parent[x] != h.parent[e];
  //@   assignable \strictly_nothing;
  static boolean hasOneChild(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t, \bigint e, \bigint x) {
    //@ ghost boolean child; set child = view.seen[x] && 0 < h.round[x];
    seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, e);
    seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, x);
    hasAHeldParent(h, told, speakers, listeners, states, input, end, e);
    //@ ghost boolean hasAHeldParent = !child || hasAHeldParent(h, told, speakers, listeners, states, input, end, x);
    //@ ghost \bigint u; set u = Messages.holder(h, states, e);
    //@ ghost \bigint v; set v = Messages.holder(h, states, x);
    //@ assert (\bigint) Traces.row(states, t)[u] == h.parent[e] && (\bigint) Traces.row(states, t + 1)[u] == e;
    /*@ assert child && h.round[x] == t + 1 ==> (\bigint) Traces.row(states, t)[v] == h.parent[x]
            && (\bigint) Traces.row(states, t + 1)[v] == x; @*/
    return true;
  }

  // key: opaque isRun isSight isFlatIn
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && isFlatIn(states, input.length, t) && 0 <= t
  //@       && isSeenIn(h, view, t + 1, e);
  //@   ensures !HistorySpec.hasChild(h, view.seen, h.parent[e], e);
  //@   assignable \strictly_nothing;
  static boolean isFirstChild(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t, \bigint e) {
    //@ loop_invariant 0 <= x && x <= e;
    //@ loop_invariant !HistorySpec.hasChild(h, view.seen, h.parent[e], x);
    //@ assignable \strictly_nothing;
    //@ decreases e - x;
    for (\bigint x = 0; x < e; x = x + 1) {
      hasOneChild(h, told, speakers, listeners, states, input, end, view, b, t, e, x);
    }
    return true;
  }

  // key: opaque isRun isLayered isFlatIn hasChild areSplits areLines seesOnlyStates seesRound
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && isFlatIn(states, input.length, t) && 0 <= t && t < b
  //@       && h.round.length == rows;
  //@   ensures !view.splits[t + 1];
  //@   assignable \strictly_nothing;
  static boolean noneSplitsIfFlat(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint b, \bigint t, \bigint rows) {
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    splitsAs(h, view, t + 1);
    //@ loop_invariant 0 <= e && e <= rows;
    //@ loop_invariant !HistorySpec.splitsIn(h, view.seen, t + 1, e);
    //@ assignable \strictly_nothing;
    //@ decreases rows - e;
    for (\bigint e = 0; e < rows; e = e + 1) {
      //@ ghost boolean among; set among = isSeenIn(h, view, t + 1, e);
      /*@ ghost boolean isFirstChild = !among || isFirstChild(h, told, speakers, listeners, states, input, end, view, b,
              t, e); @*/
    }
    return true;
  }

  // ---- The classes of a stretch

  /*@ static model \bigint classOf(HistoryTable h, \seq states, \bigint a, \bigint v) {
        return (\bigint) Traces.row(states, a)[v] - h.firstRow[a];
      } @*/

  //@ normal_behavior
  //@   requires HistorySpec.areLines(h, view.splits, view.line) && 0 <= e && e < h.round.length;
  //@   ensures view.line[e] == (view.splits[h.round[e]] ? e - h.firstRow[h.round[e]] : view.line[h.parent[e]]);
  //@   assignable \strictly_nothing;
  static boolean lineAt(HistoryTable h, HistoryView view, \bigint e) {
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines isHeld seesOnlyStates seesRound storesMail
  // key: opaque count isGraph
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && a <= t
  //@       && t <= b && 0 <= v && v < input.length;
  //@   ensures view.line[(\bigint) Traces.row(states, t)[v]] == classOf(h, states, a, v)
  //@       && HistorySpec.isClass(h, view.seen, h.firstRow[a], classOf(h, states, a, v));
  //@   assignable \strictly_nothing;
  static boolean staysInLine(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint t, \bigint v) {
    //@ ghost \bigint first; set first = (\bigint) Traces.row(states, a)[v];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    seesAState(h, told, speakers, listeners, states, input, end, view, b, a, v);
    //@ ghost boolean lineAt = lineAt(h, view, first);
    //@ ghost boolean rowAt = Messages.rowAt(h, first);
    //@ assert HistorySpec.isClass(h, view.seen, h.firstRow[a], classOf(h, states, a, v));
    //@ loop_invariant a <= r && r <= t;
    //@ loop_invariant view.line[(\bigint) Traces.row(states, r)[v]] == classOf(h, states, a, v);
    //@ assignable \strictly_nothing;
    //@ decreases t - r;
    for (\bigint r = a; r < t; r = r + 1) {
      //@ ghost \bigint e; set e = (\bigint) Traces.row(states, r + 1)[v];
      //@ assert !view.splits[r + 1];
      Messages.stateAt(h, told, speakers, listeners, states, input, end, r + 1, v);
      Messages.stepAt(h, told, speakers, listeners, states, input, end, r, v);
      //@ ghost boolean lineAtToo = lineAt(h, view, e);
    }
    return true;
  }

  // The agent that stands for class c.
  /*@ static model \bigint memberOf(HistoryTable h, \seq states, \bigint a, \bigint c) {
        return Messages.holder(h, states, h.firstRow[a] + c);
      } @*/

  // key: opaque isLayered
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= a && a < h.firstRow.length && 0 <= e && e < h.round.length;
  //@   ensures (h.round[e] < a <==> e < h.firstRow[a]) && (a < h.round[e] <==> h.firstRow[a] + h.width <= e);
  //@   assignable \strictly_nothing;
  static boolean isOfItsRound(HistoryTable h, \bigint a, \bigint e) {
    //@ ghost \bigint r; set r = h.round[e];
    //@ ghost boolean early; set early = r <= a;
    Messages.rowAt(h, e);
    //@ ghost boolean roundsAt = !early || Messages.roundsAt(h, r, a);
    //@ ghost boolean roundsAtToo = early || Messages.roundsAt(h, a, r);
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines isSight
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && 0 <= a && a <= b && HistorySpec.isClass(h, view.seen,
  //@       h.firstRow[a], c);
  //@   ensures 0 <= memberOf(h, states, a, c) && memberOf(h, states, a, c) < input.length
  //@       && classOf(h, states, a, memberOf(h, states, a, c)) == c;
  //@   assignable \strictly_nothing;
  static boolean hasAMember(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint c) {
    //@ ghost \bigint e; set e = h.firstRow[a] + c;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    Messages.roundsAt(h, a, a);
    //@ ghost boolean isOfItsRound = isOfItsRound(h, a, e);
    //@ ghost boolean seesAHeldRow = seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, e);
    return true;
  }

  /** A row seen in the stretch is the state of an agent, and has its class. */
  // key: opaque isRun isLayered row holder isSeen areSplits areLines isSight isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && 0 <= e
  //@       && e < h.round.length && view.seen[e] && a <= h.round[e] && h.round[e] <= b;
  //@   ensures Messages.isHeld(h, states, input.length, end, e) && view.line[e] == classOf(h, states, a,
  //@       Messages.holder(h, states, e)) && HistorySpec.isClass(h, view.seen, h.firstRow[a], view.line[e]);
  //@   assignable \strictly_nothing;
  static boolean isInLine(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint e) {
    //@ ghost \bigint t; set t = h.round[e];
    //@ ghost \bigint v; set v = Messages.holder(h, states, e);
    seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, e);
    //@ ghost boolean staysInLine = staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t, v);
    return true;
  }

  /** A message of the stretch that a seen row heard joins two seen rows of its rounds. */
  // key: opaque isRun isLayered row holder isSeen areSplits areLines isSight isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isSight(h, view, states, input.length, end, b) && 0 <= a && a <= b && h.arcEnd[a] <= p
  //@       && p < h.arcEnd[b];
  //@   ensures Messages.isMessage(h, p) && a <= h.round[h.heard[p]] && h.round[h.owner[p]] <= b && 0 <= p
  //@       && p < h.owner.length;
  //@   ensures view.seen[h.owner[p]] ==> view.seen[h.heard[p]];
  //@   assignable \strictly_nothing;
  static boolean isAnArcOfTheStretch(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint p) {
    //@ ghost \bigint x; set x = h.heard[p];
    //@ ghost \bigint e; set e = h.owner[p];
    //@ ghost \bigint t; set t = h.round[x];
    //@ ghost \bigint v; set v = Messages.holder(h, states, x);
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    Messages.roundsAt(h, a, b);
    Messages.messageAt(h, p);
    //@ ghost boolean early; set early = t < a;
    //@ ghost boolean late; set late = b <= t;
    //@ ghost boolean roundsAt = !early || Messages.roundsAt(h, t + 1, a);
    //@ ghost boolean roundsAtToo = !late || Messages.roundsAt(h, b, t);
    //@ ghost boolean known; set known = view.seen[e];
    //@ ghost boolean seesAHeldRow = seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, e);
    /*@ ghost boolean hearsOnlyStates = !known || Messages.hearsOnlyStates(h, told, speakers, listeners, states, input,
            end, p); @*/
    /*@ ghost boolean seesAState = !known || seesAState(h, told, speakers, listeners, states, input, end, view, b, t,
            v); @*/
    return true;
  }
}
