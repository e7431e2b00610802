package org.fibra.kernel;

/**
 * The kernel's agents are exact in a ripe run, and when a run is ripe. Each lemma holds of any well-formed table with
 * the run in it, whatever else it holds. So it holds of the table of all histories, which tells an agent nothing.
 */
final /*@ nullable_by_default @*/ class HistoryAgents {
  private HistoryAgents() {}

  /**
   * In a ripe run of agents that remember their outdegrees, the share of input x is to the total of some flagged inputs
   * as the numbers of their agents are. With all flagged that is its frequency; with the number of flagged agents
   * known, its multiplicity. Under a limit above n, the kernel does find the shares.
   */
  // key: opaque isRun isLayered row holder isView hasSolved isRipe flagged counted count leanest trueSizes
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && told && 0 <= t && t <= end
  //@       && 0 <= v && v < input.length && 0 <= x && x < h.width;
  //@   requires HistorySpec.isReading(h, (\bigint) Traces.row(states, t)[v], limit, out)
  //@       && HistoryRuns.isRipe(out.view, states, input.length, end) && (input.length < limit || out.sizes != null);
  //@   ensures out.shares != null && out.shares[x] * Proportions.flagged(input, counts, h.width, input.length)
  //@       == Vectors.count(input, x, input.length) * HistorySpec.counted(out.shares, counts, h.width);
  //@   ensures 0 < Proportions.flagged(input, counts, h.width, input.length) ==> 0 < HistorySpec.counted(out.shares,
  //@       counts, h.width);
  //@   assignable \strictly_nothing;
  static boolean areExact(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, \bigint limit, HistoryReading out, boolean[] counts, \bigint x) {
    HistoryView view = out.view;
    //@ ghost \bigint a; set a = view.start;
    //@ ghost \bigint width; set width = h.width;
    //@ ghost \bigint best; set best = Proportions.leanest(h, out, states, a, input.length);
    //@ ghost \bigint p; set p = out.sizes[best];
    //@ ghost \bigint q; set q = (\bigint) Hearers.trueSizes(h, states, a)[best];
    //@ ghost \bigint members; set members = Vectors.count(input, x, input.length);
    //@ ghost \bigint share; set share = out.shares[x];
    //@ ghost \bigint known; set known = Proportions.flagged(input, counts, width, input.length);
    //@ ghost \bigint sum; set sum = HistorySpec.counted(out.shares, counts, width);
    /*@ ghost boolean readsInProportion = readsInProportion(h, told, speakers, listeners, states, input, end, t, v,
            limit, out, view, best); @*/
    //@ ghost boolean totalsTheFlagged = Proportions.totalsTheFlagged(out, input, counts, p, q, width);
    //@ ghost boolean crossMultiply = Shares.crossMultiply(p, q, members, share, known, sum);
    //@ ghost boolean some; set some = 0 < known;
    //@ ghost boolean staysPositive = !some || staysPositive(p, q, known, sum);
    return true;
  }

  /** So HistoryReading.multiplicity is the number of agents with input x, if it is told how many are flagged. */
  // key: opaque isRun isReading isRipe row flagged counted count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && told && 0 <= t && t <= end
  //@       && 0 <= v && v < input.length && 0 <= x && x < h.width;
  //@   requires HistorySpec.isReading(h, (\bigint) Traces.row(states, t)[v], limit, out)
  //@       && HistoryRuns.isRipe(out.view, states, input.length, end) && (input.length < limit || out.sizes != null);
  //@   requires 0 < known && known == Proportions.flagged(input, counts, h.width, input.length)
  //@       && total == HistorySpec.counted(out.shares, counts, h.width);
  //@   ensures 0 < total && out.shares[x] * known / total == Vectors.count(input, x, input.length);
  //@   assignable \strictly_nothing;
  static boolean haveMultiplicities(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, \bigint limit, HistoryReading out, boolean[] counts, \bigint x, \bigint known, \bigint total) {
    areExact(h, told, speakers, listeners, states, input, end, t, v, limit, out, counts, x);
    //@ ghost \bigint members; set members = Vectors.count(input, x, input.length);
    //@ ghost \bigint product; set product = out.shares[x] * known;
    //@ ghost boolean dividesExactly = dividesExactly(product, total, members);
    return true;
  }

  /** A run is ripe from round (n + 1) d, for a dynamic diameter d. */
  // key: opaque isRun isLayered row holder isView isRipe areArcs includes hasDiameter allReach areWindows multiples
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && HistorySpec.isView(h, (\bigint) Traces.row(states, t)[v], view);
  //@   requires ArcLists.areArcs(source, target, input.length) && HistoryRuns.includes(speakers, listeners, source,
  //@       target, dynamic, end) && Dynamics.hasDiameter(source, target, dynamic, input.length, d)
  //@       && (input.length + 1) * d <= t;
  //@   ensures HistoryRuns.isRipe(view, states, input.length, end);
  //@   assignable \strictly_nothing;
  static boolean areRipeWithADiameter(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint d) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \seq ends; set ends = LinearRounds.multiples(d, n);
    //@ ghost boolean diametersAreWindows = LinearRounds.diametersAreWindows(source, target, dynamic, n, d);
    /*@ ghost boolean isRipeAfterTheWindows = Ripening.isRipeAfterTheWindows(h, told, speakers, listeners, states,
            input, end, view, source, target, dynamic, ends, n * d, d, t, v, n); @*/
    return true;
  }

  /** It is ripe from round n + d if every round is strongly connected, as in a static network. */
  // key: opaque isRun isLayered row holder isView isRipe areArcs includes hasDiameter allReach areWindows multiples
  // key: opaque isConnectedIn isStronglyConnected
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && HistorySpec.isView(h, (\bigint) Traces.row(states, t)[v], view);
  //@   requires ArcLists.areArcs(source, target, input.length) && HistoryRuns.includes(speakers, listeners, source,
  //@       target, dynamic, end) && Dynamics.hasDiameter(source, target, dynamic, input.length, d)
  //@       && input.length + d <= t;
  //@   requires ArcLists.isStronglyConnected(source, target, input.length) && (dynamic == 0 || (\forall \bigint r;
  //@       0 <= r && r < input.length; Dynamics.isConnectedIn(source, target, dynamic, input.length, r)));
  //@   ensures HistoryRuns.isRipe(view, states, input.length, end);
  //@   assignable \strictly_nothing;
  static boolean areRipeWithConnectedRounds(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, HistoryView view, \seq source, \seq target, \bigint dynamic, \bigint d) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \seq ends; set ends = LinearRounds.multiples(1, n);
    //@ ghost boolean roundsAreWindows = LinearRounds.roundsAreWindows(source, target, dynamic, n);
    //@ ghost boolean allReachFrom = LinearRounds.allReachFrom(source, target, dynamic, n, d, n);
    /*@ ghost boolean isRipeAfterTheWindows = Ripening.isRipeAfterTheWindows(h, told, speakers, listeners, states,
            input, end, view, source, target, dynamic, ends, n, d, t, v, n); @*/
    return true;
  }

  /**
   * If agent u was ripe after round r, and v had heard of that state by round s, then v is ripe in every round from s
   * on.
   */
  // key: opaque isRun isLayered row holder isSeen areSplits areLines hasNoneBefore isConnected leadsTo isSight
  // key: opaque isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && HistorySpec.isView(h, (\bigint) Traces.row(states, t)[v], view);
  //@   requires 0 <= r && r <= end && 0 <= u && u < input.length && HistorySpec.isView(h, (\bigint) Traces.row(states,
  //@       r)[u], other) && HistoryRuns.isRipe(other, states, input.length, end);
  //@   requires 0 <= s && s <= t && HistorySpec.leadsTo(h, (\bigint) Traces.row(states, s)[v],
  //@       (\bigint) Traces.row(states, r)[u]);
  //@   ensures HistoryRuns.isRipe(view, states, input.length, end);
  //@   assignable \strictly_nothing;
  static boolean areRipeOnHearingOfOne(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, HistoryView view, \bigint r, \bigint u, HistoryView other, \bigint s) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint a; set a = other.start;
    //@ ghost \bigint b; set b = other.end;
    //@ ghost \bigint hub; set hub = (\bigint) Traces.row(states, r)[u];
    //@ ghost \bigint informed; set informed = (\bigint) Traces.row(states, s)[v];
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    Messages.stateAt(h, told, speakers, listeners, states, input, end, t, v);
    Messages.remembers(h, told, speakers, listeners, states, input, end, s, t, v);
    //@ ghost boolean leadsOn = Messages.leadsOn(h, state, informed, hub);
    //@ assert Sights.seesRound(other, states, n, b);
    /*@ ghost boolean seesWhatAnotherSaw = Ripening.seesWhatAnotherSaw(h, told, speakers, listeners, states, input, end,
            other, view, hub, state, b, n); @*/
    //@ ghost boolean hasASight = Sights.hasASight(h, told, speakers, listeners, states, input, end, other, r, u, b);
    //@ ghost boolean hasASightToo = Sights.hasASight(h, told, speakers, listeners, states, input, end, view, t, v, b);
    /*@ ghost boolean areBothUsable = Ripening.areBothUsable(h, told, speakers, listeners, states, input, end, other,
            view, a, b); @*/
    //@ ghost boolean isRipeIfUsable = Ripening.isRipeIfUsable(h, view, states, n, end, state, a, b);
    return true;
  }

  /** What RipeCheck accepts is what these lemmas ask, of the states that the table itself records. */
  // key: opaque row statesIn statesAfter stateOf leadsTo
  //@ normal_behavior
  //@   requires 0 <= view.end && view.end < h.firstRow.length && HistorySpec.seesAll(h, view.seen, view.end);
  //@   requires 0 <= s && s < h.firstRow.length && HistorySpec.allHeardOf(h, hub, s) && 0 <= v && v < h.width
  //@       && h.width <= Integer.MAX_VALUE;
  //@   ensures HistoryRuns.isRipe(view, Appending.statesIn(h), h.width, h.firstRow.length - 1);
  //@   ensures HistorySpec.leadsTo(h, (\bigint) Traces.row(Appending.statesIn(h), s)[v], hub);
  //@   assignable \strictly_nothing;
  static boolean areCheckedRipe(HistoryTable h, HistoryView view, \bigint hub, \bigint s, \bigint v) {
    //@ ghost \bigint b; set b = view.end;
    //@ ghost \bigint n; set n = h.width;
    Appending.rowOfStates(h, s, v);
    //@ ghost boolean recordsItsStates = recordsItsStates(h, b, n);
    return true;
  }

  /** Gossip has the set of the inputs from round d. */
  // key: opaque isRun isLayered row holder areArcs includes hasDiameter allReach leadsTo count at isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && HistorySpec.areInputs(h, (\bigint) Traces.row(states, t)[v], found) && 0 <= x
  //@       && x < h.width;
  //@   requires ArcLists.areArcs(source, target, input.length) && HistoryRuns.includes(speakers, listeners, source,
  //@       target, dynamic, end) && Dynamics.hasDiameter(source, target, dynamic, input.length, d) && d <= t;
  //@   ensures found[x] <==> 0 < Vectors.count(input, x, input.length);
  //@   assignable \strictly_nothing;
  static boolean gossipHasTheSet(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, boolean[] found, \seq source, \seq target, \bigint dynamic, \bigint d, \bigint x) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint u; set u = Counts.at(input, x);
    //@ ghost boolean held; set held = 0 < Vectors.count(input, x, n);
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    gossipOnlyGrows(h, told, speakers, listeners, states, input, end, t, v, found, t, 0, x);
    //@ ghost boolean allReachFrom = LinearRounds.allReachFrom(source, target, dynamic, n, d, 0);
    /*@ ghost boolean leadsToAll = Messages.leadsToAll(h, told, speakers, listeners, states, input, end, source, target,
            dynamic, 0, d, t, v, n); @*/
    //@ ghost boolean finds = !held || Counts.finds(input, x);
    //@ ghost boolean stateAt = !held || Messages.stateAt(h, told, speakers, listeners, states, input, end, 0, u);
    //@ assert held ==> HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t)[v], (\bigint) Traces.row(states, 0)[u]);
    return true;
  }

  /** Gossip has only true inputs, and from round s on all those of a state that it had heard of by then. */
  // key: opaque isRun isLayered row holder leadsTo count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && HistorySpec.areInputs(h, (\bigint) Traces.row(states, t)[v], found) && 0 <= x
  //@       && x < h.width && 0 <= s && s <= t;
  //@   ensures found[x] ==> 0 < Vectors.count(input, x, input.length);
  //@   ensures HistorySpec.leadsTo(h, (\bigint) Traces.row(states, s)[v], hub) && HistorySpec.seesInput(h, hub, x,
  //@       h.round.length) ==> found[x];
  //@   assignable \strictly_nothing;
  static boolean gossipOnlyGrows(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, boolean[] found, \bigint s, \bigint hub, \bigint x) {
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    //@ ghost \bigint informed; set informed = (\bigint) Traces.row(states, s)[v];
    //@ ghost \bigint rows; set rows = h.round.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Messages.remembers(h, told, speakers, listeners, states, input, end, s, t, v);
    //@ ghost boolean leadsOn = Messages.leadsOn(h, state, informed, hub);
    /*@ ghost boolean hearsOfTrueInputs = hearsOfTrueInputs(h, told, speakers, listeners, states, input, end, t, v, hub,
            x, rows); @*/
    return true;
  }

  // key: opaque isRun isLayered row holder leadsTo count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && 0 <= t && t <= end && 0 <= v
  //@       && v < input.length && h.round.length == rows;
  //@   ensures HistorySpec.seesInput(h, (\bigint) Traces.row(states, t)[v], x, rows)
  //@       ==> 0 < Vectors.count(input, x, input.length);
  //@   ensures HistorySpec.leadsTo(h, (\bigint) Traces.row(states, t)[v], hub) && HistorySpec.seesInput(h, hub, x,
  //@       rows) ==> HistorySpec.seesInput(h, (\bigint) Traces.row(states, t)[v], x, rows);
  //@   assignable \strictly_nothing;
  static boolean hearsOfTrueInputs(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, \bigint hub, \bigint x, \bigint rows) {
    //@ ghost \bigint state; set state = (\bigint) Traces.row(states, t)[v];
    Messages.leadsOnlyToStates(h, told, speakers, listeners, states, input, end, t, v);
    //@ loop_invariant 0 <= e && e <= rows;
    //@ loop_invariant HistorySpec.seesInput(h, state, x, e) ==> 0 < Vectors.count(input, x, input.length);
    //@ loop_invariant HistorySpec.leadsTo(h, state, hub) && HistorySpec.seesInput(h, hub, x, e)
    //@     ==> HistorySpec.seesInput(h, state, x, e);
    //@ assignable \strictly_nothing;
    //@ decreases rows - e;
    for (\bigint e = 0; e < rows; e = e + 1) {
      //@ ghost \bigint r; set r = h.round[e];
      //@ ghost \bigint u; set u = Messages.holder(h, states, e);
      //@ ghost boolean known; set known = HistorySpec.leadsTo(h, state, e);
      //@ ghost boolean leadsOn = Messages.leadsOn(h, state, hub, e);
      //@ ghost boolean stateAt = !known || Messages.stateAt(h, told, speakers, listeners, states, input, end, r, u);
      //@ ghost boolean occurs = !known || Counts.occurs(input, u);
    }
    return true;
  }

  // key: opaque row statesIn statesAfter stateOf
  //@ normal_behavior
  //@   requires 0 <= r && r < h.firstRow.length && h.width == n && 0 < n;
  //@   ensures (\forall \bigint v; 0 <= v && v < n; (\bigint) Traces.row(Appending.statesIn(h), r)[v]
  //@       == HistorySpec.stateOf(h, r, v));
  //@   assignable \strictly_nothing;
  static boolean recordsItsStates(HistoryTable h, \bigint r, \bigint n) {
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; (\bigint) Traces.row(Appending.statesIn(h), r)[v]
    //@     == HistorySpec.stateOf(h, r, v));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      Appending.rowOfStates(h, r, i);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < b && a == c * b;
  //@   ensures a / b == c;
  //@   assignable \strictly_nothing;
  static boolean dividesExactly(\bigint a, \bigint b, \bigint c) {
    //@ ghost \bigint q; set q = a / b;
    //@ assert a - b < q * b && q * b < a + b;
    //@ ghost boolean below = Arithmetic.cancelStrict(q, c + 1, b);
    //@ ghost boolean above = Arithmetic.cancelStrict(c - 1, q, b);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < p && 0 < q && 0 < known && q * sum == p * known;
  //@   ensures 0 < sum;
  //@   assignable \strictly_nothing;
  static boolean staysPositive(\bigint p, \bigint q, \bigint known, \bigint sum) {
    return true;
  }

  // key: opaque isRun isLayered row holder isSeen areSplits areLines hasNoneBefore isConnected isSight leanest
  // key: opaque trueSizes count capsRow covers shareOf isHeld
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end) && told && 0 <= t && t <= end
  //@       && 0 <= v && v < input.length && view == out.view;
  //@   requires HistorySpec.isReading(h, (\bigint) Traces.row(states, t)[v], limit, out)
  //@       && HistoryRuns.isRipe(view, states, input.length, end) && best == Proportions.leanest(h, out, states,
  //@       view.start, input.length) && (input.length < limit || out.sizes != null);
  //@   ensures out.shares != null && Proportions.areProportional(out, input, out.sizes[best],
  //@       (\bigint) Hearers.trueSizes(h, states, view.start)[best], h.width);
  //@   assignable \strictly_nothing;
  static boolean readsInProportion(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end, \bigint t,
      \bigint v, \bigint limit, HistoryReading out, HistoryView view, \bigint best) {
    //@ ghost \bigint a; set a = view.start;
    //@ ghost \bigint b; set b = view.end;
    //@ ghost \bigint width; set width = h.width;
    //@ ghost \bigint low; set low = h.firstRow[a] + width;
    //@ ghost \bigint high; set high = h.firstRow[b] + width;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    //@ assert Sights.seesRound(view, states, input.length, b);
    //@ ghost boolean hasASight = Sights.hasASight(h, told, speakers, listeners, states, input, end, view, t, v, b);
    //@ ghost \bigint bound; set bound = input.length < limit ? limit : input.length + 1;
    /*@ ghost boolean haveSizes = Hearers.haveSizes(h, told, speakers, listeners, states, input, end, view, a, b, bound,
            low, high, width); @*/
    //@ assert out.sizes != null;
    //@ assert Proportions.arePositive(h, out, Hearers.trueSizes(h, states, a));
    /*@ ghost boolean areInProportion = Proportions.areInProportion(h, told, speakers, listeners, states, input, end,
            view, out, a, b, best, width); @*/
    return true;
  }
}
