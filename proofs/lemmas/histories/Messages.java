package org.fibra.kernel;

/**
 * The messages that the rows of a run hold are those of its arcs. So a state leads to the states that reached it, and
 * to no row outside the run.
 */
final /*@ nullable_by_default @*/ class Messages {
  private Messages() {}

  // Some agent has row e as its state after that row's round.
  /*@ static model \bigint holder(HistoryTable h, \seq states, \bigint e) {
        return Counts.at(Traces.row(states, h.round[e]), e);
      } @*/

  /*@ static model boolean isHeld(HistoryTable h, \seq states, \bigint n, \bigint end, \bigint e) {
        return 0 <= e && e < h.round.length && 0 <= h.round[e] && h.round[e] <= end && 0 <= holder(h, states, e)
            && holder(h, states, e) < n && (\bigint) Traces.row(states, h.round[e])[holder(h, states, e)] == e;
      } @*/

  /*@ static model boolean hasMessage(HistoryTable h, \bigint e, \bigint x, \bigint from, \bigint to) {
        return (\exists \bigint p; from <= p && p < to; h.owner[p] == e && h.heard[p] == x);
      } @*/

  /*@ static model boolean isMessage(HistoryTable h, \bigint p) {
        return 0 <= h.owner[p] && h.owner[p] < h.round.length && 0 <= h.heard[p] && h.heard[p] < h.round.length
            && 0 <= h.round[h.heard[p]] && h.round[h.owner[p]] < h.firstRow.length && HistoryRuns.isArc(h, p);
      } @*/

  /*@ static model boolean isPlacedRow(HistoryTable h, \bigint e) {
        return 0 <= h.round[e] && h.round[e] < h.firstRow.length && 0 <= h.firstRow[h.round[e]]
            && h.firstRow[h.round[e]] <= e && e < h.firstRow[h.round[e]] + h.width && 0 <= h.input[e]
            && h.input[e] < h.width && 0 <= h.sent[e];
      } @*/

  /*@ static model boolean isSmall(HistoryTable h) {
        return 0 < h.width && h.width <= h.round.length && h.round.length < Integer.MAX_VALUE
            && h.owner.length < Integer.MAX_VALUE;
      } @*/

  // key: opaque isOrdered areSpaced isArc areStates runsRound isTable
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end);
  //@   ensures HistoryRuns.isLayered(h) && isSmall(h) && 0 < input.length && 0 <= end && end < h.firstRow.length;
  //@   assignable \strictly_nothing;
  static boolean sizes(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end) {
    return true;
  }

  // key: opaque isOrdered areSpaced
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= p && p < h.owner.length;
  //@   ensures isMessage(h, p);
  //@   assignable \strictly_nothing;
  static boolean messageAt(HistoryTable h, \bigint p) {
    return true;
  }

  // key: opaque neverFalls areSpaced isArc
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= e && e < h.round.length;
  //@   ensures isPlacedRow(h, e);
  //@   assignable \strictly_nothing;
  static boolean rowAt(HistoryTable h, \bigint e) {
    return true;
  }

  // key: opaque isArc isRow
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= r && r <= s && s < h.firstRow.length;
  //@   ensures 0 <= h.arcEnd[r] && h.arcEnd[r] <= h.arcEnd[s] && h.arcEnd[s] <= h.owner.length && 0 <= h.firstRow[r]
  //@       && h.firstRow[s] + h.width <= h.round.length;
  //@   ensures r < s ==> h.firstRow[r] + h.width <= h.firstRow[s];
  //@   assignable \strictly_nothing;
  static boolean roundsAt(HistoryTable h, \bigint r, \bigint s) {
    return true;
  }

  // key: opaque isLayered runsRound row at count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length;
  //@   ensures HistoryRuns.isState(h, (\bigint) Traces.row(states, t)[v], t, (\bigint) input[v])
  //@       && Traces.row(states, t).length == input.length && isHeld(h, states, input.length, end,
  //@       (\bigint) Traces.row(states, t)[v]);
  //@   assignable \strictly_nothing;
  static boolean stateAt(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v) {
    //@ ghost \seq state; set state = Traces.row(states, t);
    //@ ghost \bigint e; set e = (\bigint) state[v];
    //@ assert HistoryRuns.areStates(h, state, input, t);
    //@ ghost boolean occurs = Counts.occurs(state, v);
    //@ ghost boolean finds = Counts.finds(state, e);
    //@ assert h.round[e] == t && holder(h, states, e) == Counts.at(state, e);
    return true;
  }

  // key: opaque isLayered areStates row storesMail count areArcs hasLoops
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t < end && 0 <= v
  //@       && v < input.length;
  //@   ensures HistoryRuns.follows(h, told, Traces.row(speakers, t), Traces.row(listeners, t), Traces.row(states, t),
  //@       t, v, (\bigint) Traces.row(states, t + 1)[v]) && HistoryRuns.isGraph(Traces.row(speakers, t),
  //@       Traces.row(listeners, t), input.length);
  //@   assignable \strictly_nothing;
  static boolean stepAt(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v) {
    //@ assert HistoryRuns.runsRound(h, told, speakers, listeners, states, t, input.length);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= from && from <= to && to < Integer.MAX_VALUE;
  //@   ensures 0 < HistoryRuns.stored(h, e, x, from, to) <==> hasMessage(h, e, x, from, to);
  //@   assignable \strictly_nothing;
  static boolean storesItsMessages(HistoryTable h, \bigint e, \bigint x, \bigint from, \bigint to) {
    //@ loop_invariant from <= p && p <= to;
    //@ loop_invariant 0 <= HistoryRuns.stored(h, e, x, from, p) && (0 < HistoryRuns.stored(h, e, x, from, p)
    //@     <==> hasMessage(h, e, x, from, p));
    //@ assignable \strictly_nothing;
    //@ decreases to - p;
    for (\bigint p = from; p < to; p = p + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= arcs;
  //@   ensures 0 < HistoryRuns.mail(speaker, listener, old, v, x, arcs) <==> (\exists \bigint a; 0 <= a && a < arcs;
  //@       (\bigint) listener[a] == v && (\bigint) old[(\bigint) speaker[a]] == x);
  //@   assignable \strictly_nothing;
  static boolean mailsItsArcs(\seq speaker, \seq listener, \seq old, \bigint v, \bigint x, \bigint arcs) {
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant 0 <= HistoryRuns.mail(speaker, listener, old, v, x, c)
    //@     && (0 < HistoryRuns.mail(speaker, listener, old, v, x, c) <==> (\exists \bigint a; 0 <= a && a < c;
    //@     (\bigint) listener[a] == v && (\bigint) old[(\bigint) speaker[a]] == x));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
    }
    return true;
  }

  // key: opaque isRun isLayered row stored mail hasMessage hasLoops count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t < end && 0 <= v
  //@       && v < input.length;
  //@   ensures hasMessage(h, (\bigint) Traces.row(states, t + 1)[v], x, h.arcEnd[t], h.arcEnd[t + 1])
  //@       <==> (\exists \bigint a; 0 <= a && a < Traces.row(speakers, t).length; (\bigint) Traces.row(listeners, t)[a]
  //@       == v && (\bigint) Traces.row(states, t)[(\bigint) Traces.row(speakers, t)[a]] == x);
  //@   ensures HistoryRuns.isGraph(Traces.row(speakers, t), Traces.row(listeners, t), input.length) && 0 <= h.arcEnd[t]
  //@       && h.arcEnd[t + 1] <= h.owner.length;
  //@   assignable \strictly_nothing;
  static boolean matchesTheMail(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, \bigint x) {
    //@ ghost \seq speaker; set speaker = Traces.row(speakers, t);
    //@ ghost \seq listener; set listener = Traces.row(listeners, t);
    //@ ghost \seq old; set old = Traces.row(states, t);
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[v];
    //@ ghost \bigint from; set from = h.arcEnd[t];
    //@ ghost \bigint to; set to = h.arcEnd[t + 1];
    //@ ghost \bigint arcs; set arcs = speaker.length;
    sizes(h, told, speakers, listeners, states, input, end);
    roundsAt(h, t, t + 1);
    stepAt(h, told, speakers, listeners, states, input, end, t, v);
    //@ ghost boolean storesItsMessages = storesItsMessages(h, e, x, from, to);
    //@ ghost boolean mailsItsArcs = mailsItsArcs(speaker, listener, old, v, x, arcs);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= from && to <= h.owner.length && hasMessage(h, e, x, from, to);
  //@   ensures HistorySpec.leadsTo(h, e, x);
  //@   assignable \strictly_nothing;
  static boolean leadsAlong(HistoryTable h, \bigint e, \bigint x, \bigint from, \bigint to) {
    return true;
  }

  // key: opaque keepsHeard
  //@ normal_behavior
  //@   ensures HistorySpec.leadsTo(h, e, e) && (HistorySpec.leadsTo(h, e, x) && HistorySpec.leadsTo(h, x, y)
  //@       ==> HistorySpec.leadsTo(h, e, y));
  //@   assignable \strictly_nothing;
  static boolean leadsOn(HistoryTable h, \bigint e, \bigint x, \bigint y) {
    return true;
  }

  // key: opaque keepsHeard
  //@ normal_behavior
  //@   ensures (\forall \bigint e, x; HistorySpec.leadsTo(h, e, x) && HistorySpec.leadsTo(h, x, y)
  //@       ==> HistorySpec.leadsTo(h, e, y));
  //@   assignable \strictly_nothing;
  static boolean alwaysLeadsOn(HistoryTable h, \bigint y) {
    return true;
  }

  /** An arc is a message of its listener's row. */
  // key: opaque isRun row hasMessage isGraph leadsTo
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t < end && 0 <= v
  //@       && v < input.length && ArcLists.hasArc(Traces.row(speakers, t), Traces.row(listeners, t), u, v);
  //@   ensures hasMessage(h, (\bigint) Traces.row(states, t + 1)[v], (\bigint) Traces.row(states, t)[u], h.arcEnd[t],
  //@       h.arcEnd[t + 1]) && HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t + 1)[v],
  //@       (\bigint) Traces.row(states, t)[u]);
  //@   assignable \strictly_nothing;
  static boolean hearsAnArc(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint u, \bigint v) {
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[v];
    //@ ghost \bigint x; set x = (\bigint) Traces.row(states, t)[u];
    //@ ghost \bigint from; set from = h.arcEnd[t];
    //@ ghost \bigint to; set to = h.arcEnd[t + 1];
    //@ ghost boolean matchesTheMail = matchesTheMail(h, told, speakers, listeners, states, input, end, t, v, x);
    //@ ghost boolean leadsAlong = leadsAlong(h, e, x, from, to);
    return true;
  }

  // key: opaque isRun row hasMessage follows leadsTo areArcs hasArc
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= early && early <= late
  //@       && late <= end && 0 <= v && v < input.length;
  //@   ensures HistorySpec.leadsTo(h, (\bigint) Traces.row(states, late)[v], (\bigint) Traces.row(states, early)[v]);
  //@   assignable \strictly_nothing;
  static boolean remembers(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint early,
      \bigint late, \bigint v) {
    //@ ghost \bigint first; set first = (\bigint) Traces.row(states, early)[v];
    //@ ghost boolean leadsOn = leadsOn(h, first, first, first);
    //@ loop_invariant early <= t && t <= late;
    //@ loop_invariant HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t)[v], first);
    //@ assignable \strictly_nothing;
    //@ decreases late - t;
    for (\bigint t = early; t < late; t = t + 1) {
      //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[v];
      //@ ghost \bigint x; set x = (\bigint) Traces.row(states, t)[v];
      stepAt(h, told, speakers, listeners, states, input, end, t, v);
      hearsAnArc(h, told, speakers, listeners, states, input, end, t, v, v);
      //@ ghost boolean leadsOnToo = leadsOn(h, e, x, first);
    }
    return true;
  }

  // key: opaque isRun row isHeld count at
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end
  //@       && (\exists \bigint u; 0 <= u && u < input.length; (\bigint) Traces.row(states, t)[u] == x);
  //@   ensures isHeld(h, states, input.length, end, x);
  //@   assignable \strictly_nothing;
  static boolean holdsAState(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint x) {
    //@ ghost \seq state; set state = Traces.row(states, t);
    //@ ghost \bigint n; set n = input.length;
    sizes(h, told, speakers, listeners, states, input, end);
    stateAt(h, told, speakers, listeners, states, input, end, t, 0);
    //@ ghost boolean entries = Counts.entries(state, n);
    //@ ghost boolean finds = Counts.finds(state, x);
    //@ ghost \bigint u; set u = Counts.at(state, x);
    //@ ghost boolean stateAt = stateAt(h, told, speakers, listeners, states, input, end, t, u);
    return true;
  }

  // key: opaque isRun isLayered row holder hasLoops
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= p && p < h.owner.length
  //@       && isHeld(h, states, input.length, end, h.owner[p]);
  //@   ensures isHeld(h, states, input.length, end, h.heard[p]);
  //@   assignable \strictly_nothing;
  static boolean hearsOnlyStates(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint p) {
    //@ ghost \bigint e; set e = h.owner[p];
    //@ ghost \bigint x; set x = h.heard[p];
    //@ ghost \bigint t; set t = h.round[x];
    //@ ghost \bigint v; set v = holder(h, states, e);
    sizes(h, told, speakers, listeners, states, input, end);
    messageAt(h, p);
    //@ assert (\bigint) Traces.row(states, t + 1)[v] == e && hasMessage(h, e, x, h.arcEnd[t], h.arcEnd[t + 1]);
    //@ ghost boolean matchesTheMail = matchesTheMail(h, told, speakers, listeners, states, input, end, t, v, x);
    //@ ghost boolean holdsAState = holdsAState(h, told, speakers, listeners, states, input, end, t, x);
    return true;
  }

  /*@ static model \seq heldRows(HistoryTable h, \seq states, \bigint n, \bigint end) {
        return (\seq_def \bigint e; 0; h.round.length; isHeld(h, states, n, end, e) ? (\bigint) 1 : (\bigint) 0);
      } @*/

  // key: opaque isRun isLayered isHeld isArc
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && h.owner.length == arcs;
  //@   ensures HistorySpec.keepsHeard(h, heldRows(h, states, input.length, end));
  //@   assignable \strictly_nothing;
  static boolean heldRowsKeepHeard(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint arcs) {
    //@ ghost \seq side; set side = heldRows(h, states, input.length, end);
    sizes(h, told, speakers, listeners, states, input, end);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall \bigint p; 0 <= p && p < a; (\bigint) side[h.owner[p]] == 1
    //@     ==> (\bigint) side[h.heard[p]] == 1);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      //@ ghost boolean held; set held = isHeld(h, states, input.length, end, h.owner[a]);
      messageAt(h, a);
      //@ ghost boolean hearsOnlyStates = !held || hearsOnlyStates(h, told, speakers, listeners, states, input, end, a);
    }
    return true;
  }

  /** Whatever else the table holds, a state leads only to states of its own run. */
  // key: opaque isRun isLayered isHeld keepsHeard row
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length;
  //@   ensures (\forall \bigint e; 0 <= e && e < h.round.length; HistorySpec.leadsTo(h, (\bigint) Traces.row(states,
  //@       t)[v], e) ==> isHeld(h, states, input.length, end, e));
  //@   assignable \strictly_nothing;
  static boolean leadsOnlyToStates(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v) {
    //@ ghost \bigint arcs; set arcs = h.owner.length;
    //@ ghost boolean heldRowsKeepHeard = heldRowsKeepHeard(h, told, speakers, listeners, states, input, end, arcs);
    stateAt(h, told, speakers, listeners, states, input, end, t, v);
    //@ assert (\bigint) heldRows(h, states, input.length, end)[(\bigint) Traces.row(states, t)[v]] == 1;
    return true;
  }

  // ---- In a network of the model

  /*@ static model boolean isIn(
          \seq speakers, \seq listeners, \seq source, \seq target, \bigint dynamic, \bigint n, \bigint end) {
        return ArcLists.areArcs(source, target, n) && HistoryRuns.includes(speakers, listeners, source, target, dynamic,
            end);
      } @*/

  // key: opaque hasArc isUp row
  //@ normal_behavior
  //@   requires isIn(speakers, listeners, source, target, dynamic, n, end) && 0 <= t && t < end;
  //@   ensures 0 <= source.length && (0 <= a && a < source.length ==> 0 <= (\bigint) source[a] && (\bigint) source[a]
  //@       < n && 0 <= (\bigint) target[a] && (\bigint) target[a] < n);
  //@   ensures 0 <= a && a < source.length && ArcLists.isUp(dynamic, t, a) ==> ArcLists.hasArc(Traces.row(speakers, t),
  //@       Traces.row(listeners, t), (\bigint) source[a], (\bigint) target[a]);
  //@   assignable \strictly_nothing;
  static boolean hasTheArc(
      \seq speakers, \seq listeners, \seq source, \seq target, \bigint dynamic, \bigint n, \bigint end, \bigint t,
      \bigint a) {
    return true;
  }

  // key: opaque isRun isIn row leadsTo hasMessage hasArc isUp
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isIn(speakers, listeners, source, target, dynamic, input.length, end) && 0 <= t && t < end
  //@       && source.length == arcs;
  //@   ensures (\forall \bigint a; 0 <= a && a < arcs; ArcLists.isUp(dynamic, t, a)
  //@       ==> HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t + 1)[(\bigint) target[a]],
  //@       (\bigint) Traces.row(states, t)[(\bigint) source[a]]));
  //@   assignable \strictly_nothing;
  static boolean leadsAlongAllArcs(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \seq source,
      \seq target, \bigint dynamic, \bigint t, \bigint arcs) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost boolean hasTheArc = hasTheArc(speakers, listeners, source, target, dynamic, n, end, t, 0);
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant (\forall \bigint a; 0 <= a && a < c; ArcLists.isUp(dynamic, t, a)
    //@     ==> HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t + 1)[(\bigint) target[a]],
    //@     (\bigint) Traces.row(states, t)[(\bigint) source[a]]));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ ghost \bigint u; set u = (\bigint) source[c];
      //@ ghost \bigint v; set v = (\bigint) target[c];
      //@ ghost boolean up; set up = ArcLists.isUp(dynamic, t, c);
      //@ ghost boolean hasTheArcToo = hasTheArc(speakers, listeners, source, target, dynamic, n, end, t, c);
      //@ ghost boolean hearsAnArc = !up || hearsAnArc(h, told, speakers, listeners, states, input, end, t, u, v);
    }
    return true;
  }

  /*@ static model boolean hasHeardOf(HistoryTable h, \seq states, \bigint t, \bigint v, \bigint x) {
        return HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t)[v], x);
      } @*/

  // key: opaque isRun isIn row leadsTo isUp
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isIn(speakers, listeners, source, target, dynamic, input.length, end) && 0 <= b && 0 <= d
  //@       && b + d <= end;
  //@   ensures (\forall \bigint i; Dynamics.reaches(source, target, dynamic, b, d, k, i)
  //@       ==> hasHeardOf(h, states, b + d, i, (\bigint) Traces.row(states, b)[k]));
  //@   assignable \strictly_nothing;
  static boolean leadsAlongPaths(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \seq source,
      \seq target, \bigint dynamic, \bigint b, \bigint d, \bigint k) {
    //@ ghost \bigint first; set first = (\bigint) Traces.row(states, b)[k];
    //@ ghost \bigint arcs; set arcs = source.length;
    //@ ghost boolean leadsOn = leadsOn(h, first, first, first);
    //@ ghost boolean alwaysLeadsOn = alwaysLeadsOn(h, first);
    //@ loop_invariant 0 <= r && r <= d;
    //@ loop_invariant (\forall \bigint i; Dynamics.reaches(source, target, dynamic, b, r, k, i)
    //@     ==> hasHeardOf(h, states, b + r, i, first));
    //@ assignable \strictly_nothing;
    //@ decreases d - r;
    for (\bigint r = 0; r < d; r = r + 1) {
      /*@ ghost boolean leadsAlongAllArcs = leadsAlongAllArcs(h, told, speakers, listeners, states, input, end, source,
              target, dynamic, b + r, arcs); @*/
      /*@ assert (\forall \bigint a; 0 <= a && a < arcs; ArcLists.isUp(dynamic, b + r, a)
              && hasHeardOf(h, states, b + r, (\bigint) source[a], first) ==> hasHeardOf(h, states, b + r
              + 1, (\bigint) target[a], first)); @*/
    }
    return true;
  }

  /** Once all have reached it, an agent's state leads to every state of round b. */
  // key: opaque isRun isIn row leadsTo reaches
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && isIn(speakers, listeners, source, target, dynamic, n, end) && input.length == n && 0 <= b
  //@       && Dynamics.allReach(source, target, dynamic, n, b, d) && b + d <= t && t <= end && 0 <= v && v < n;
  //@   ensures (\forall \bigint u; 0 <= u && u < n; HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t)[v],
  //@       (\bigint) Traces.row(states, b)[u]));
  //@   assignable \strictly_nothing;
  static boolean leadsToAll(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \seq source,
      \seq target, \bigint dynamic, \bigint b, \bigint d, \bigint t, \bigint v, \bigint n) {
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t)[v];
    //@ ghost \bigint x; set x = (\bigint) Traces.row(states, b + d)[v];
    remembers(h, told, speakers, listeners, states, input, end, b + d, t, v);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint u; 0 <= u && u < k; HistorySpec.leadsTo(h, e, (\bigint) Traces.row(states,
    //@     b)[u]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint y; set y = (\bigint) Traces.row(states, b)[k];
      leadsAlongPaths(h, told, speakers, listeners, states, input, end, source, target, dynamic, b, d, k);
      //@ assert Dynamics.reaches(source, target, dynamic, b, d, k, v) && hasHeardOf(h, states, b + d, v, y);
      //@ ghost boolean leadsOn = leadsOn(h, e, x, y);
    }
    return true;
  }
}
