package org.fibra.kernel;

/**
 * Sizes under which no class is heard too often are in proportion to the true ones. Where their ratio p / q to those is
 * least, it is least in every class that hears this one.
 */
final /*@ nullable_by_default @*/ class Proportions {
  private Proportions() {}

  /*@ static model boolean isLeaner(HistoryReading out, \seq w, \bigint c, \bigint d) {
        return out.sizes[c] * (\bigint) w[d] < out.sizes[d] * (\bigint) w[c];
      } @*/

  // The class of least ratio among those of the first agents.
  /*@ static model \bigint leanest(HistoryTable h, HistoryReading out, \seq states, \bigint a, \bigint agents) {
        return agents <= 0 ? Sights.classOf(h, states, a, 0) : isLeaner(out, Hearers.trueSizes(h, states, a),
            Sights.classOf(h, states, a, agents - 1), leanest(h, out, states, a, agents - 1))
            ? Sights.classOf(h, states, a, agents - 1) : leanest(h, out, states, a, agents - 1);
      } @*/

  /*@ static model \bigint excess(HistoryReading out, \seq w, \bigint p, \bigint q, \bigint c) {
        return q * out.sizes[c] - p * (\bigint) w[c];
      } @*/

  /*@ static model boolean isLeast(
          HistoryTable h, HistoryView view, HistoryReading out, \seq w, \bigint a, \bigint p, \bigint q) {
        return 0 < p && 0 < q && (\forall \bigint c; HistorySpec.isClass(h, view.seen, h.firstRow[a], c);
            0 <= excess(out, w, p, q, c));
      } @*/

  /*@ static model \seq tight(HistoryTable h, HistoryReading out, \seq w, \bigint p, \bigint q) {
        return (\seq_def \bigint c; 0; h.width; excess(out, w, p, q, c) == 0 ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model boolean arePositive(HistoryTable h, HistoryReading out, \seq w) {
        return (\forall \bigint c; 0 <= c && c < h.width; 0 < out.sizes[c] && 0 < (\bigint) w[c]);
      } @*/

  /*@ static model boolean isCover(HistoryTable h, HistoryView view, HistoryReading out, \bigint a, \bigint b) {
        return HistorySpec.covers(h, view.seen, view.line, out.sizes, h.firstRow[a] + h.width, h.firstRow[b] + h.width,
            h.arcEnd[a], h.arcEnd[b]);
      } @*/

  //@ normal_behavior
  //@   requires arePositive(h, out, w) && 0 <= c && c < h.width && 0 <= best && best < h.width && 0 <= d
  //@       && d < h.width;
  //@   ensures !isLeaner(out, w, c, best) && isLeaner(out, w, d, best) ==> !isLeaner(out, w, c, d);
  //@   assignable \strictly_nothing;
  static boolean staysLeaner(HistoryTable h, HistoryReading out, \seq w, \bigint c, \bigint best, \bigint d) {
    //@ ghost \bigint top; set top = out.sizes[d];
    //@ ghost \bigint bottom; set bottom = (\bigint) w[d];
    //@ ghost \bigint bestTop; set bestTop = out.sizes[best];
    //@ ghost \bigint bestBottom; set bestBottom = (\bigint) w[best];
    //@ ghost \bigint otherTop; set otherTop = out.sizes[c];
    //@ ghost \bigint otherBottom; set otherBottom = (\bigint) w[c];
    /*@ ghost boolean ordered; set ordered = top * bestBottom <= bestTop * bottom && bestTop * otherBottom
            <= otherTop * bestBottom; @*/
    //@ ghost boolean chain = !ordered || Arithmetic.chain(top, bottom, bestTop, bestBottom, otherTop, otherBottom);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes arePositive classOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && arePositive(h, out, Hearers.trueSizes(h, states, a)) && input.length == n && 0 < n;
  //@   ensures HistorySpec.isClass(h, view.seen, h.firstRow[a], leanest(h, out, states, a, n)) && (\forall \bigint v;
  //@       0 <= v && v < n; !isLeaner(out, Hearers.trueSizes(h, states, a), Sights.classOf(h, states, a, v), leanest(h,
  //@       out, states, a, n)));
  //@   assignable \strictly_nothing;
  static boolean findsTheLeanest(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint n) {
    //@ ghost \seq w; set w = Hearers.trueSizes(h, states, a);
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, a, 0);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant HistorySpec.isClass(h, view.seen, h.firstRow[a], leanest(h, out, states, a, k))
    //@     && (\forall \bigint v; 0 <= v && v < k; !isLeaner(out, w, Sights.classOf(h, states, a, v), leanest(h, out,
    //@     states, a, k)));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint best; set best = leanest(h, out, states, a, k);
      //@ ghost \bigint d; set d = Sights.classOf(h, states, a, k);
      Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, a, k);
      //@ loop_invariant 0 <= u && u <= k;
      //@ loop_invariant isLeaner(out, w, d, best) ==> (\forall \bigint v; 0 <= v && v < u;
      //@     !isLeaner(out, w, Sights.classOf(h, states, a, v), d));
      //@ assignable \strictly_nothing;
      //@ decreases k - u;
      for (\bigint u = 0; u < k; u = u + 1) {
        //@ ghost \bigint c; set c = Sights.classOf(h, states, a, u);
        Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, a, u);
        //@ ghost boolean staysLeaner = staysLeaner(h, out, w, c, best, d);
      }
      //@ assert leanest(h, out, states, a, k + 1) == (isLeaner(out, w, d, best) ? d : best);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes classOf memberOf leanest
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && arePositive(h, out, Hearers.trueSizes(h, states, a)) && best == leanest(h, out, states, a, input.length)
  //@       && h.width == width;
  //@   ensures HistorySpec.isClass(h, view.seen, h.firstRow[a], best) && isLeast(h, view, out, Hearers.trueSizes(h,
  //@       states, a), a, out.sizes[best], (\bigint) Hearers.trueSizes(h, states, a)[best]);
  //@   assignable \strictly_nothing;
  static boolean isTheLeast(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint best, \bigint width) {
    //@ ghost \bigint n; set n = input.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    /*@ ghost boolean findsTheLeanest = findsTheLeanest(h, told, speakers, listeners, states, input, end, view, out, a,
            b, n); @*/
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant (\forall \bigint c; c < k && HistorySpec.isClass(h, view.seen, h.firstRow[a], c);
    //@     0 <= excess(out, Hearers.trueSizes(h, states, a), out.sizes[best], (\bigint) Hearers.trueSizes(h, states,
    //@     a)[best], c));
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ ghost boolean present; set present = HistorySpec.isClass(h, view.seen, h.firstRow[a], k);
      /*@ ghost boolean hasAMember = !present || Sights.hasAMember(h, told, speakers, listeners, states, input, end,
              view, a, b, k); @*/
      /*@ assert present ==> !isLeaner(out, Hearers.trueSizes(h, states, a), Sights.classOf(h, states, a,
              Sights.memberOf(h, states, a, k)), best); @*/
      /*@ assert present ==> 0 <= excess(out, Hearers.trueSizes(h, states, a), out.sizes[best],
              (\bigint) Hearers.trueSizes(h, states, a)[best], k); @*/
    }
    return true;
  }

  /*@ static model \bigint surplus(
          HistoryTable h, HistoryView view, HistoryReading out, \seq w, \bigint p, \bigint q, \bigint x, \bigint from,
          \bigint to) {
        return q * HistorySpec.hearers(h, view.seen, view.line, out.sizes, x, from, to) - p * HistorySpec.hearersOf(h,
            view.seen, view.line, w, x, from, to);
      } @*/

  //@ normal_behavior
  //@   requires from <= k;
  //@   ensures surplus(h, view, out, w, p, q, x, from, k + 1) == surplus(h, view, out, w, p, q, x, from, k)
  //@       + (view.seen[h.owner[k]] && h.heard[k] == x ? excess(out, w, p, q, view.line[h.owner[k]]) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean addsAHearer(
      HistoryTable h, HistoryView view, HistoryReading out, \seq w, \bigint p, \bigint q, \bigint x, \bigint from,
      \bigint k) {
    //@ ghost \bigint less; set less = HistorySpec.hearersOf(h, view.seen, view.line, w, x, from, k);
    //@ ghost \bigint more; set more = HistorySpec.hearersOf(h, view.seen, view.line, w, x, from, k + 1);
    //@ ghost \bigint otherLess; set otherLess = HistorySpec.hearers(h, view.seen, view.line, out.sizes, x, from, k);
    /*@ ghost \bigint otherMore; set otherMore = HistorySpec.hearers(h, view.seen, view.line, out.sizes, x, from, k
            + 1); @*/
    //@ ghost \bigint size; set size = (\bigint) w[view.line[h.owner[k]]];
    //@ ghost \bigint otherSize; set otherSize = out.sizes[view.line[h.owner[k]]];
    //@ ghost boolean heard; set heard = view.seen[h.owner[k]] && h.heard[k] == x;
    //@ ghost boolean addsUp = !heard || Shares.addsUp(p, q, less, otherLess, size, otherSize, more, otherMore);
    //@ ghost boolean addsUpToo = heard || Shares.addsUp(p, q, less, otherLess, 0, 0, more, otherMore);
    return true;
  }

  //@ normal_behavior
  //@   ensures surplus(h, view, out, w, p, q, x, from, from) == 0;
  //@   assignable \strictly_nothing;
  static boolean startsEven(
      HistoryTable h, HistoryView view, HistoryReading out, \seq w, \bigint p, \bigint q, \bigint x, \bigint from) {
    //@ ghost \bigint none; set none = HistorySpec.hearersOf(h, view.seen, view.line, w, x, from, from);
    //@ ghost \bigint otherNone; set otherNone = HistorySpec.hearers(h, view.seen, view.line, out.sizes, x, from, from);
    //@ ghost boolean addsUp = Shares.addsUp(p, q, 0, 0, 0, 0, none, otherNone);
    return true;
  }

  /** The excess of one hearer is at most that of all. */
  // key: opaque isRun isLayered isSight row holder trueSizes isClass surplus excess isHeld classOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && isLeast(h, view, out, w, a, p, q) && from == h.arcEnd[a] && to == h.arcEnd[b] && from <= arc && arc < to
  //@       && view.seen[h.owner[arc]];
  //@   ensures 0 <= excess(out, w, p, q, view.line[h.owner[arc]]) && excess(out, w, p, q, view.line[h.owner[arc]])
  //@       <= surplus(h, view, out, w, p, q, h.heard[arc], from, to);
  //@   assignable \strictly_nothing;
  static boolean boundsOneHearer(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \seq w, \bigint a, \bigint b, \bigint p, \bigint q, \bigint arc,
      \bigint from, \bigint to) {
    //@ ghost \bigint x; set x = h.heard[arc];
    //@ ghost \bigint own; set own = excess(out, w, p, q, view.line[h.owner[arc]]);
    //@ ghost boolean startsEven = startsEven(h, view, out, w, p, q, x, from);
    //@ loop_invariant from <= k && k <= to;
    //@ loop_invariant (arc < k ? own : (\bigint) 0) <= surplus(h, view, out, w, p, q, x, from, k) && (arc < k
    //@     ==> 0 <= own);
    //@ assignable \strictly_nothing;
    //@ decreases to - k;
    for (\bigint k = from; k < to; k = k + 1) {
      //@ ghost \bigint e; set e = h.owner[k];
      //@ ghost boolean known; set known = view.seen[e];
      Sights.isAnArcOfTheStretch(h, told, speakers, listeners, states, input, end, view, a, b, k);
      /*@ ghost boolean isInLine = !known || Sights.isInLine(h, told, speakers, listeners, states, input, end, view, a,
              b, e); @*/
      //@ assert known ==> 0 <= excess(out, w, p, q, view.line[e]);
      //@ ghost boolean addsAHearer = addsAHearer(h, view, out, w, p, q, x, from, k);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < q && sum == degree * size && otherSum <= degree * otherSize && q * otherSize == p * size;
  //@   ensures q * otherSum <= p * sum;
  //@   assignable \strictly_nothing;
  static boolean leavesNoSurplus(
      \bigint p, \bigint q, \bigint degree, \bigint size, \bigint otherSize, \bigint sum, \bigint otherSum) {
    Arithmetic.scale(otherSum, degree * otherSize, q);
    Arithmetic.scaleEqual(q * otherSize, p * size, degree);
    Arithmetic.scaleEqual(sum, degree * size, p);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes isClass hearers hearersOf storesMail isGraph count
  // key: opaque classOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && isCover(h, view, out, a, b) && 0 < q && a <= t && t < b && 0 <= u && u < input.length
  //@       && excess(out, Hearers.trueSizes(h, states, a), p, q, Sights.classOf(h, states, a, u)) == 0;
  //@   ensures surplus(h, view, out, Hearers.trueSizes(h, states, a), p, q, (\bigint) Traces.row(states, t)[u],
  //@       h.arcEnd[a], h.arcEnd[b]) <= 0;
  //@   assignable \strictly_nothing;
  static boolean coversAState(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint p, \bigint q, \bigint t, \bigint u) {
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, t + 1)[u];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, t + 1, u);
    Messages.stepAt(h, told, speakers, listeners, states, input, end, t, u);
    //@ ghost boolean isOfItsRound = Sights.isOfItsRound(h, a, e);
    //@ ghost boolean isOfItsRoundToo = Sights.isOfItsRound(h, b, e);
    Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, t + 1, u);
    Hearers.balancesAt(h, told, speakers, listeners, states, input, end, view, a, b, t, u);
    //@ assert HistorySpec.coversRow(h, view.seen, view.line, out.sizes, h.arcEnd[a], h.arcEnd[b], e);
    //@ ghost \bigint degree; set degree = h.sent[e];
    //@ ghost \bigint size; set size = (\bigint) Hearers.trueSizes(h, states, a)[view.line[e]];
    //@ ghost \bigint otherSize; set otherSize = out.sizes[view.line[e]];
    /*@ ghost \bigint sum; set sum = HistorySpec.hearersOf(h, view.seen, view.line, Hearers.trueSizes(h, states, a),
            (\bigint) Traces.row(states, t)[u], h.arcEnd[a], h.arcEnd[b]); @*/
    /*@ ghost \bigint otherSum; set otherSum = HistorySpec.hearers(h, view.seen, view.line, out.sizes,
            (\bigint) Traces.row(states, t)[u], h.arcEnd[a], h.arcEnd[b]); @*/
    //@ ghost boolean leavesNoSurplus = leavesNoSurplus(p, q, degree, size, otherSize, sum, otherSum);
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes isLeast isCover surplus excess classOf
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && isCover(h, view, out, a, b) && isLeast(h, view, out, Hearers.trueSizes(h, states, a), a, p, q) && 0 < q
  //@       && h.arcEnd[a] <= arc && arc < h.arcEnd[b] && view.seen[h.owner[arc]];
  //@   ensures (\bigint) tight(h, out, Hearers.trueSizes(h, states, a), p, q)[view.line[h.heard[arc]]]
  //@       <= (\bigint) tight(h, out, Hearers.trueSizes(h, states, a), p, q)[view.line[h.owner[arc]]];
  //@   assignable \strictly_nothing;
  static boolean passesOn(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint p, \bigint q, \bigint arc) {
    //@ ghost \seq w; set w = Hearers.trueSizes(h, states, a);
    //@ ghost \bigint x; set x = h.heard[arc];
    //@ ghost \bigint e; set e = h.owner[arc];
    //@ ghost \bigint t; set t = h.round[x];
    //@ ghost \bigint u; set u = Messages.holder(h, states, x);
    //@ ghost \bigint from; set from = h.arcEnd[a];
    //@ ghost \bigint to; set to = h.arcEnd[b];
    Sights.isAnArcOfTheStretch(h, told, speakers, listeners, states, input, end, view, a, b, arc);
    //@ ghost boolean isInLine = Sights.isInLine(h, told, speakers, listeners, states, input, end, view, a, b, x);
    //@ ghost boolean isInLineToo = Sights.isInLine(h, told, speakers, listeners, states, input, end, view, a, b, e);
    /*@ ghost boolean boundsOneHearer = boundsOneHearer(h, told, speakers, listeners, states, input, end, view, out, w,
            a, b, p, q, arc, from, to); @*/
    //@ ghost boolean least; set least = excess(out, w, p, q, view.line[x]) == 0;
    /*@ ghost boolean coversAState = !least || coversAState(h, told, speakers, listeners, states, input, end, view, out,
            a, b, p, q, t, u); @*/
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes isLeast isCover excess
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && isCover(h, view, out, a, b) && isLeast(h, view, out, Hearers.trueSizes(h, states, a), a, p, q) && 0 < q
  //@       && from == h.arcEnd[a] && to == h.arcEnd[b] && from <= to;
  //@   requires HistorySpec.isConnected(h, view.seen, view.line, h.firstRow[a], from, to)
  //@       && HistorySpec.isClass(h, view.seen, h.firstRow[a], best) && excess(out, Hearers.trueSizes(h, states, a), p,
  //@       q, best) == 0;
  //@   ensures (\forall \bigint c; HistorySpec.isClass(h, view.seen, h.firstRow[a], c);
  //@       excess(out, Hearers.trueSizes(h, states, a), p, q, c) == 0);
  //@   assignable \strictly_nothing;
  static boolean areAllTight(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint p, \bigint q, \bigint best, \bigint from,
      \bigint to) {
    //@ ghost \seq side; set side = tight(h, out, Hearers.trueSizes(h, states, a), p, q);
    //@ loop_invariant from <= k && k <= to;
    //@ loop_invariant HistorySpec.rises(h, view.seen, view.line, side, from, k);
    //@ assignable \strictly_nothing;
    //@ decreases to - k;
    for (\bigint k = from; k < to; k = k + 1) {
      //@ ghost boolean known; set known = view.seen[h.owner[k]];
      /*@ ghost boolean passesOn = !known || passesOn(h, told, speakers, listeners, states, input, end, view, out, a, b,
              p, q, k); @*/
    }
    //@ assert HistorySpec.rises(h, view.seen, view.line, side, from, to) && (\bigint) side[best] == 1;
    /*@ assert (\forall \bigint c; HistorySpec.isClass(h, view.seen, h.firstRow[a], c); (\bigint) side[best]
            <= (\bigint) side[c]); @*/
    return true;
  }

  // ---- From classes to inputs

  // The first agents with input x whose state is before that row.
  /*@ static model \bigint agentsBefore(\seq state, \seq input, \bigint x, \bigint bound, \bigint agents) {
        return (\sum int v; 0 <= v && v < agents; (\bigint) state[v] < bound && (\bigint) input[v] == x ? (\bigint) 1
            : (\bigint) 0);
      } @*/

  // key: opaque isRun isLayered isSight row holder trueSizes
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && input.length == n && 0 <= n;
  //@   ensures agentsBefore(Traces.row(states, a), input, x, e + 1, n) == agentsBefore(Traces.row(states, a), input, x,
  //@       e, n) + (h.input[e] == x ? Vectors.count(Traces.row(states, a), e, n) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean addsAClass(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint x, \bigint e, \bigint n) {
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant agentsBefore(Traces.row(states, a), input, x, e + 1, v) == agentsBefore(Traces.row(states, a),
    //@     input, x, e, v) + (h.input[e] == x ? Vectors.count(Traces.row(states, a), e, v) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      Sights.seesAState(h, told, speakers, listeners, states, input, end, view, b, a, v);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && input.length == n && 0 <= n;
  //@   ensures agentsBefore(Traces.row(states, a), input, x, h.firstRow[a], n) == 0
  //@       && agentsBefore(Traces.row(states, a), input, x, h.firstRow[a] + h.width, n) == Vectors.count(input, x, n);
  //@   assignable \strictly_nothing;
  static boolean spansAllAgents(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint x, \bigint n) {
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant agentsBefore(Traces.row(states, a), input, x, h.firstRow[a], v) == 0
    //@     && agentsBefore(Traces.row(states, a), input, x, h.firstRow[a] + h.width, v) == Vectors.count(input, x, v);
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
      Sights.staysInLine(h, told, speakers, listeners, states, input, end, view, a, b, a, v);
    }
    return true;
  }

  // key: opaque isRun isLayered row holder trueSizes count seesOnlyStates seesRound areSplits areLines
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && 0 <= c && c < h.width;
  //@   ensures Vectors.count(Traces.row(states, a), h.firstRow[a] + c, input.length) == (view.seen[h.firstRow[a] + c]
  //@       ? (\bigint) Hearers.trueSizes(h, states, a)[c] : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean sizesAPlace(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, \bigint a, \bigint b, \bigint c) {
    //@ ghost \bigint e; set e = h.firstRow[a] + c;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Messages.roundsAt(h, a, a);
    //@ ghost boolean isOfItsRound = Sights.isOfItsRound(h, a, e);
    //@ ghost boolean lineAt = Sights.lineAt(h, view, e);
    /*@ ghost boolean weighsARow = Hearers.weighsARow(h, told, speakers, listeners, states, input, end, view, a, b, a,
            e); @*/
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes agentsBefore count
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b)
  //@       && (\forall \bigint c; HistorySpec.isClass(h, view.seen, h.firstRow[a], c);
  //@       excess(out, Hearers.trueSizes(h, states, a), p, q, c) == 0) && h.width == width;
  //@   ensures q * HistorySpec.shareOf(h, view.seen, out.sizes, h.firstRow[a], x, width) == p * Vectors.count(input, x,
  //@       input.length);
  //@   assignable \strictly_nothing;
  static boolean sharesAnInput(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint p, \bigint q, \bigint x, \bigint width) {
    //@ ghost \seq first; set first = Traces.row(states, a);
    //@ ghost \bigint start; set start = h.firstRow[a];
    //@ ghost \bigint n; set n = input.length;
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    /*@ ghost boolean spansAllAgents = spansAllAgents(h, told, speakers, listeners, states, input, end, view, a, b, x,
            n); @*/
    //@ ghost \bigint none; set none = agentsBefore(first, input, x, start, n);
    //@ ghost \bigint otherNone; set otherNone = HistorySpec.shareOf(h, view.seen, out.sizes, start, x, 0);
    //@ ghost boolean addsUp = Shares.addsUp(p, q, 0, 0, 0, 0, none, otherNone);
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant q * HistorySpec.shareOf(h, view.seen, out.sizes, start, x, k) == p * agentsBefore(first, input,
    //@     x, start + k, n);
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ ghost \bigint e; set e = start + k;
      //@ ghost \bigint less; set less = agentsBefore(first, input, x, e, n);
      //@ ghost \bigint more; set more = agentsBefore(first, input, x, start + (k + 1), n);
      //@ ghost \bigint otherLess; set otherLess = HistorySpec.shareOf(h, view.seen, out.sizes, start, x, k);
      //@ ghost \bigint otherMore; set otherMore = HistorySpec.shareOf(h, view.seen, out.sizes, start, x, k + 1);
      //@ ghost \bigint size; set size = (\bigint) Hearers.trueSizes(h, states, a)[k];
      //@ ghost \bigint otherSize; set otherSize = out.sizes[k];
      //@ ghost boolean adds; set adds = view.seen[e] && h.input[e] == x;
      //@ ghost boolean addsAClass = addsAClass(h, told, speakers, listeners, states, input, end, view, a, b, x, e, n);
      sizesAPlace(h, told, speakers, listeners, states, input, end, view, a, b, k);
      /*@ assert HistorySpec.isClass(h, view.seen, start, k) ==> excess(out, Hearers.trueSizes(h, states, a), p, q, k)
              == 0; @*/
      //@ assert adds ==> q * otherSize == p * size;
      //@ ghost boolean addsUpToo = !adds || Shares.addsUp(p, q, less, otherLess, size, otherSize, more, otherMore);
      //@ ghost boolean addsUpAgain = adds || Shares.addsUp(p, q, less, otherLess, 0, 0, more, otherMore);
    }
    return true;
  }

  // How many of the first agents have a flagged input below the bound.
  /*@ static model \bigint flagged(\seq input, boolean[] counts, \bigint bound, \bigint agents) {
        return (\sum int v; 0 <= v && v < agents; 0 <= (\bigint) input[v] && (\bigint) input[v] < bound
            && counts[(\bigint) input[v]] ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model boolean areProportional(HistoryReading out, \seq input, \bigint p, \bigint q, \bigint width) {
        return 0 < p && 0 < q && (\forall \bigint x; 0 <= x && x < width; q * out.shares[x] == p * Vectors.count(input,
            x, input.length));
      } @*/

  //@ normal_behavior
  //@   requires 0 <= n && 0 <= x;
  //@   ensures flagged(input, counts, x + 1, n) == flagged(input, counts, x, n) + (counts[x]
  //@       ? Vectors.count(input, x, n) : (\bigint) 0) && flagged(input, counts, 0, n) == 0;
  //@   assignable \strictly_nothing;
  static boolean flagsAnInput(\seq input, boolean[] counts, \bigint x, \bigint n) {
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant flagged(input, counts, x + 1, v) == flagged(input, counts, x, v) + (counts[x]
    //@     ? Vectors.count(input, x, v) : (\bigint) 0) && flagged(input, counts, 0, v) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases n - v;
    for (\bigint v = 0; v < n; v = v + 1) {
    }
    return true;
  }

  // key: opaque flagged count
  //@ normal_behavior
  //@   requires areProportional(out, input, p, q, width) && 0 <= width && 0 <= input.length;
  //@   ensures q * HistorySpec.counted(out.shares, counts, width) == p * flagged(input, counts, width, input.length);
  //@   assignable \strictly_nothing;
  static boolean totalsTheFlagged(
      HistoryReading out, \seq input, boolean[] counts, \bigint p, \bigint q, \bigint width) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost \bigint none; set none = flagged(input, counts, 0, n);
    //@ ghost \bigint otherNone; set otherNone = HistorySpec.counted(out.shares, counts, 0);
    //@ ghost boolean flagsAnInput = flagsAnInput(input, counts, 0, n);
    //@ ghost boolean addsUp = Shares.addsUp(p, q, 0, 0, 0, 0, none, otherNone);
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant q * HistorySpec.counted(out.shares, counts, k) == p * flagged(input, counts, k, n);
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ ghost \bigint less; set less = flagged(input, counts, k, n);
      //@ ghost \bigint more; set more = flagged(input, counts, k + 1, n);
      //@ ghost \bigint otherLess; set otherLess = HistorySpec.counted(out.shares, counts, k);
      //@ ghost \bigint otherMore; set otherMore = HistorySpec.counted(out.shares, counts, k + 1);
      //@ ghost \bigint size; set size = Vectors.count(input, k, n);
      //@ ghost \bigint otherSize; set otherSize = out.shares[k];
      //@ ghost boolean adds; set adds = counts[k];
      //@ ghost boolean flagsAnInputToo = flagsAnInput(input, counts, k, n);
      //@ assert q * otherSize == p * size;
      //@ ghost boolean addsUpToo = !adds || Shares.addsUp(p, q, less, otherLess, size, otherSize, more, otherMore);
      //@ ghost boolean addsUpAgain = adds || Shares.addsUp(p, q, less, otherLess, 0, 0, more, otherMore);
    }
    return true;
  }

  // key: opaque isRun isLayered isSight row holder trueSizes isCover isConnected isLeast leanest shareOf count
  // key: opaque isClass
  //@ normal_behavior
  //@   requires HistoryRuns.isRun(h, told, speakers, listeners, states, input, end)
  //@       && Sights.isSight(h, view, states, input.length, end, b) && HistorySpec.isStretch(view.splits, a, b) && told
  //@       && isCover(h, view, out, a, b) && arePositive(h, out, Hearers.trueSizes(h, states, a))
  //@       && HistorySpec.isConnected(h, view.seen, view.line, h.firstRow[a], h.arcEnd[a], h.arcEnd[b]);
  //@   requires HistorySpec.areShares(h, view.seen, out.sizes, h.firstRow[a], out.shares)
  //@       && best == leanest(h, out, states, a, input.length) && h.width == width;
  //@   ensures areProportional(out, input, out.sizes[best], (\bigint) Hearers.trueSizes(h, states, a)[best], width);
  //@   assignable \strictly_nothing;
  static boolean areInProportion(
      HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq states, \seq input, \bigint end,
      HistoryView view, HistoryReading out, \bigint a, \bigint b, \bigint best, \bigint width) {
    //@ ghost \bigint p; set p = out.sizes[best];
    //@ ghost \bigint q; set q = (\bigint) Hearers.trueSizes(h, states, a)[best];
    //@ ghost \bigint from; set from = h.arcEnd[a];
    //@ ghost \bigint to; set to = h.arcEnd[b];
    Messages.sizes(h, told, speakers, listeners, states, input, end);
    Sights.seesAHeldRow(h, told, speakers, listeners, states, input, end, view, b, 0);
    Messages.roundsAt(h, a, b);
    isTheLeast(h, told, speakers, listeners, states, input, end, view, out, a, b, best, width);
    //@ ghost boolean hasARatio = hasARatio(h, view, out, states, a, p, q);
    /*@ ghost boolean areAllTight = areAllTight(h, told, speakers, listeners, states, input, end, view, out, a, b, p, q,
            best, from, to); @*/
    //@ loop_invariant 0 <= k && k <= width;
    //@ loop_invariant (\forall \bigint x; 0 <= x && x < k; q * out.shares[x] == p * Vectors.count(input, x,
    //@     input.length));
    //@ assignable \strictly_nothing;
    //@ decreases width - k;
    for (\bigint k = 0; k < width; k = k + 1) {
      //@ ghost \bigint share; set share = out.shares[k];
      //@ ghost \bigint sum; set sum = HistorySpec.shareOf(h, view.seen, out.sizes, h.firstRow[a], k, width);
      /*@ ghost boolean sharesAnInput = sharesAnInput(h, told, speakers, listeners, states, input, end, view, out, a, b,
              p, q, k, width); @*/
      //@ ghost boolean scaleEqual = Arithmetic.scaleEqual(share, sum, q);
    }
    return true;
  }

  // key: opaque isClass excess trueSizes
  //@ normal_behavior
  //@   requires isLeast(h, view, out, Hearers.trueSizes(h, states, a), a, p, q);
  //@   ensures 0 < p && 0 < q;
  //@   assignable \strictly_nothing;
  static boolean hasARatio(
      HistoryTable h, HistoryView view, HistoryReading out, \seq states, \bigint a, \bigint p, \bigint q) {
    return true;
  }
}
