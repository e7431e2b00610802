package org.fibra.kernel;

/** Joining a round of the kernel to the table of a run gives the table of a run that is one round longer. */
final /*@ nullable_by_default @*/ class Appending {
  private Appending() {}

  /*@ static model \seq statesUpTo(HistoryTable h, \bigint r, \bigint n) {
        return (\seq_def \bigint v; 0; n; HistorySpec.stateOf(h, r, v));
      } @*/

  /*@ static model \seq statesAfter(HistoryTable h, \bigint r) {
        return statesUpTo(h, r, h.width);
      } @*/

  /*@ static model \seq statesIn(HistoryTable h) {
        return (\seq_def \bigint r; 0; h.firstRow.length; statesAfter(h, r));
      } @*/

  /*@ static model boolean isLastRow(HistoryTable h, HistoryTable last, \bigint t, \bigint v) {
        return last.seat[v] == h.seat[h.firstRow[t] + v] && h.round[h.firstRow[t] + v] == t;
      } @*/

  // The table ends with round t, of which last is a copy.
  /*@ static model boolean endsWith(HistoryTable h, HistoryTable last, \bigint t) {
        return h.firstRow.length == t + 1 && h.round.length == h.firstRow[t] + h.width && h.owner.length == h.arcEnd[t]
            && HistorySpec.hasArrays(last) && HistorySpec.isPlaced(last, h.width, t, h.firstRow[t], h.arcEnd[t])
            && Spec.isTable(last.seat, h.width, 0, h.width) && Spec.isTable(last.input, h.width, 0, h.width)
            && (\forall \bigint v; 0 <= v && v < h.width; isLastRow(h, last, t, v));
      } @*/

  /*@ static model boolean hasInputs(HistoryTable last, \seq input) {
        return last.input.length == input.length && (\forall \bigint v; 0 <= v && v < input.length;
            last.input[v] == (\bigint) input[v]);
      } @*/

  // The rows that the agents wrote make a run of t rounds.
  /*@ static model boolean isOwnRun(
          HistoryTable h, HistoryTable last, boolean told, \seq speakers, \seq listeners, \seq input, \bigint t) {
        return h != null && h.width == input.length && HistoryRuns.isRun(h, told, speakers, listeners, statesIn(h),
            input, t) && endsWith(h, last, t) && hasInputs(last, input);
      } @*/

  // The graph has an arc from each listener to its speaker.
  /*@ static model boolean lists(Graph g, \seq speaker, \seq listener, \bigint n) {
        return Spec.isGraph(g) && g.value.length == n && speaker.length == g.source.length && (\forall \bigint a; 0 <= a
            && a < speaker.length; g.source[a] == (\bigint) listener[a] && g.target[a] == (\bigint) speaker[a]);
      } @*/

  /*@ static model boolean appends(
          HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t) {
        return HistoryRuns.isLayered(h) && 0 <= t && endsWith(h, last, t) && HistorySpec.canRun(last, g)
            && HistorySpec.isNext(next, last, g, told) && HistorySpec.isJoin(joined, h, next);
      } @*/

  /*@ static model boolean hasLengths(
          HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t) {
        return HistorySpec.hasArrays(joined) && joined.width == h.width && g.value.length == h.width && 0 < h.width
            && 0 <= t && h.firstRow.length == t + 1 && 0 <= h.firstRow[t] && h.round.length == h.firstRow[t] + h.width
            && h.owner.length == h.arcEnd[t] && joined.round.length == h.round.length + h.width && joined.input.length
            == joined.round.length && joined.parent.length == joined.round.length && joined.sent.length
            == joined.round.length && joined.seat.length == joined.round.length && joined.owner.length == h.owner.length
            + g.source.length && joined.heard.length == joined.owner.length && joined.firstRow.length == t + 2
            && joined.arcEnd.length == t + 2 && joined.round.length < Integer.MAX_VALUE && joined.owner.length
            < Integer.MAX_VALUE && g.target.length == g.source.length && last.seat.length == h.width;
      } @*/

  // key: opaque isOrdered areSpaced isArc isLastTwin ownsArcs isListed isLift indegree
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t);
  //@   ensures hasLengths(h, last, g, told, next, joined, t) && HistoryRuns.isLayered(h);
  //@   assignable \strictly_nothing;
  static boolean lengths(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t) {
    //@ assert 0 <= h.firstRow[t] && last.firstRow[0] == h.firstRow[t] && last.arcEnd[0] == h.arcEnd[t];
    return true;
  }

  /*@ static model boolean keepsRow(HistoryTable h, HistoryTable joined, \bigint e) {
        return joined.round[e] == h.round[e] && joined.input[e] == h.input[e] && joined.parent[e] == h.parent[e]
            && joined.sent[e] == h.sent[e] && joined.seat[e] == h.seat[e];
      } @*/

  /*@ static model boolean isInRange(HistoryTable h, \bigint e) {
        return 0 <= h.round[e] && h.round[e] < h.firstRow.length && 0 <= h.input[e] && h.input[e] < h.width
            && 0 <= h.parent[e] && h.parent[e] < h.round.length && 0 <= h.sent[e] && h.sent[e] < Integer.MAX_VALUE
            && 0 <= h.seat[e] && h.seat[e] < h.width;
      } @*/

  // key: opaque isOrdered areSpaced isArc endsWith canRun isNext
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= e && e < h.round.length;
  //@   ensures keepsRow(h, joined, e) && isInRange(h, e);
  //@   assignable \strictly_nothing;
  static boolean oldRow(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint e) {
    return true;
  }

  // key: opaque hasRanges areSpaced isArc neverFalls isRow
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= e && e < h.round.length && h.round.length <= Integer.MAX_VALUE;
  //@   ensures HistorySpec.isRow(h, e);
  //@   assignable \strictly_nothing;
  static boolean oldRowIsPlaced(HistoryTable h, \bigint e) {
    return true;
  }

  // key: opaque isOrdered areSpaced isArc endsWith canRun isNext
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= p && p < h.owner.length;
  //@   ensures joined.owner[p] == h.owner[p] && joined.heard[p] == h.heard[p];
  //@   assignable \strictly_nothing;
  static boolean oldArc(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint p) {
    return true;
  }

  // key: opaque isOrdered areSpaced isArc endsWith canRun isNext
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= r && r < h.firstRow.length;
  //@   ensures joined.firstRow[r] == h.firstRow[r] && joined.arcEnd[r] == h.arcEnd[r];
  //@   assignable \strictly_nothing;
  static boolean oldRound(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint r) {
    return true;
  }

  // key: opaque isLayered canRun hasMessages areSent seatsTwins hasLengths
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t);
  //@   ensures next.firstRow[0] == h.round.length && next.arcEnd[0] == h.owner.length + g.source.length
  //@       && last.firstRow[0] == h.firstRow[t] && last.round[0] == t || h.width <= 0;
  //@   assignable \strictly_nothing;
  static boolean newRound(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t) {
    return true;
  }

  // key: opaque isOrdered areSpaced isArc canRun isNext endsWith
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t);
  //@   ensures joined.firstRow[t + 1] == h.round.length && joined.arcEnd[t + 1] == joined.owner.length
  //@       && last.firstRow[0] == h.firstRow[t] && last.round[0] == t;
  //@   assignable \strictly_nothing;
  static boolean joinsARound(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t) {
    lengths(h, last, g, told, next, joined, t);
    newRound(h, last, g, told, next, joined, t);
    return true;
  }

  /*@ static model boolean copiesRow(HistoryTable next, HistoryTable joined, \bigint e, \bigint v) {
        return joined.round[e] == next.round[v] && joined.input[e] == next.input[v]
            && joined.parent[e] == next.parent[v] && joined.sent[e] == next.sent[v] && joined.seat[e] == next.seat[v];
      } @*/

  // key: opaque isOrdered areSpaced isArc canRun isNext endsWith
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= v && v < h.width;
  //@   ensures copiesRow(next, joined, h.round.length + v, v);
  //@   assignable \strictly_nothing;
  static boolean copiesARow(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint v) {
    lengths(h, last, g, told, next, joined, t);
    return true;
  }

  /*@ static model boolean isNewRow(
          HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
          \bigint v) {
        return next.round[v] == t + 1 && next.input[v] == last.input[v] && 0 <= last.input[v] && last.input[v] < h.width
            && next.parent[v] == h.firstRow[t] + last.seat[v] && 0 <= last.seat[v] && last.seat[v] < h.width
            && last.seat[v] == h.seat[h.firstRow[t] + v] && h.round[h.firstRow[t] + v] == t && 0 <= next.sent[v]
            && next.sent[v] <= g.target.length && next.sent[v] == (told ? AgentSpec.indegree(g.target, v,
            g.target.length) : (\bigint) 0) && 0 <= next.seat[v] && next.seat[v] < h.width
            && HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, next.seat[v], v);
      } @*/

  // key: opaque isLayered canRun isJoin areTwins hash indegree isLift
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= v && v < h.width;
  //@   ensures isNewRow(h, last, g, told, next, joined, t, v) && copiesRow(next, joined, h.round.length + v, v);
  //@   assignable \strictly_nothing;
  static boolean newRow(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint v) {
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    copiesARow(h, last, g, told, next, joined, t, v);
    //@ assert HistorySpec.isLastTwin(g.first, g.target, last.seat, next.sent, next.seat[v], v);
    return true;
  }

  // key: opaque isOrdered areSpaced isArc canRun isNext endsWith
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= a && a < g.source.length;
  //@   ensures joined.owner[h.owner.length + a] == next.owner[a] && joined.heard[h.owner.length + a] == next.heard[a];
  //@   assignable \strictly_nothing;
  static boolean copiesAnArc(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint a) {
    lengths(h, last, g, told, next, joined, t);
    return true;
  }

  // key: opaque ownsArcs hasArrays
  //@ normal_behavior
  //@   requires HistorySpec.canRun(last, g) && 0 <= a && a < g.source.length;
  //@   ensures Spec.isListed(g, a) && 0 <= g.target[a] && g.target[a] < g.value.length;
  //@   assignable \strictly_nothing;
  static boolean isListed(Graph g, HistoryTable last, \bigint a) {
    return true;
  }

  // key: opaque isLayered canRun isJoin endsWith seatsTwins areSent isPlaced
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= a && a < g.source.length;
  //@   ensures joined.owner[h.owner.length + a] == h.round.length + g.source[a] && joined.heard[h.owner.length + a]
  //@       == h.firstRow[t] + last.seat[g.target[a]];
  //@   ensures Spec.isListed(g, a) && 0 <= g.target[a] && g.target[a] < h.width;
  //@   assignable \strictly_nothing;
  static boolean newArc(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint a) {
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    copiesAnArc(h, last, g, told, next, joined, t, a);
    isListed(g, last, a);
    return true;
  }

  // ---- The joined table is well formed

  // key: opaque appends isLayered areTwins indegree
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= e && e < joined.round.length;
  //@   ensures isInRange(joined, e) && HistorySpec.isRow(joined, e);
  //@   assignable \strictly_nothing;
  static boolean isARow(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint e) {
    //@ ghost \bigint v; set v = e - h.round.length;
    //@ ghost \bigint r; set r = h.round[e];
    //@ ghost boolean old; set old = e < h.round.length;
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    //@ ghost boolean oldRow = !old || oldRow(h, last, g, told, next, joined, t, e);
    //@ ghost boolean oldRowIsPlaced = !old || oldRowIsPlaced(h, e);
    //@ ghost boolean oldRound = !old || oldRound(h, last, g, told, next, joined, t, r);
    //@ ghost boolean newRow = old || newRow(h, last, g, told, next, joined, t, v);
    return true;
  }

  /*@ static model boolean isAMessage(HistoryTable h, \bigint p) {
        return 0 <= h.heard[p] && h.heard[p] < h.owner[p] && h.owner[p] < h.round.length && HistoryRuns.isArc(h, p);
      } @*/

  // key: opaque hasRanges areSpaced isArc neverFalls isRow
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= p && p < h.owner.length;
  //@   ensures h.heard[p] < h.owner[p];
  //@   assignable \strictly_nothing;
  static boolean oldArcPointsBack(HistoryTable h, \bigint p) {
    return true;
  }

  // key: opaque appends isLayered
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= p && p < h.owner.length;
  //@   ensures isAMessage(joined, p) && joined.owner[p] < h.round.length;
  //@   assignable \strictly_nothing;
  static boolean keepsAMessage(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint p) {
    //@ ghost \bigint e; set e = h.owner[p];
    //@ ghost \bigint x; set x = h.heard[p];
    //@ ghost \bigint r; set r = h.round[x];
    lengths(h, last, g, told, next, joined, t);
    oldArc(h, last, g, told, next, joined, t, p);
    Messages.messageAt(h, p);
    oldArcPointsBack(h, p);
    //@ ghost boolean oldRow = oldRow(h, last, g, told, next, joined, t, e);
    //@ ghost boolean oldRowToo = oldRow(h, last, g, told, next, joined, t, x);
    //@ ghost boolean oldRound = oldRound(h, last, g, told, next, joined, t, r);
    //@ ghost boolean oldRoundToo = oldRound(h, last, g, told, next, joined, t, r + 1);
    return true;
  }

  // key: opaque appends isLayered areTwins indegree
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && h.owner.length <= p && p < joined.owner.length;
  //@   ensures isAMessage(joined, p) && joined.owner[p] == h.round.length + g.source[p - h.owner.length]
  //@       && 0 <= g.source[p - h.owner.length];
  //@   assignable \strictly_nothing;
  static boolean addsAMessage(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint p) {
    //@ ghost \bigint a; set a = p - h.owner.length;
    //@ ghost \bigint v; set v = g.source[a];
    //@ ghost \bigint u; set u = g.target[a];
    //@ ghost \bigint seat; set seat = last.seat[u];
    //@ ghost \bigint x; set x = h.firstRow[t] + seat;
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    oldRound(h, last, g, told, next, joined, t, t);
    //@ ghost boolean newArc = newArc(h, last, g, told, next, joined, t, a);
    //@ ghost boolean newRow = newRow(h, last, g, told, next, joined, t, v);
    //@ ghost boolean newRowToo = newRow(h, last, g, told, next, joined, t, u);
    //@ ghost boolean newRowAgain = newRow(h, last, g, told, next, joined, t, seat);
    //@ ghost boolean oldRow = oldRow(h, last, g, told, next, joined, t, x);
    return true;
  }

  // key: opaque hasArrays
  //@ normal_behavior
  //@   requires HistorySpec.canRun(last, g) && 0 <= a && a <= c && c < g.source.length && early == g.source[c]
  //@       && late == g.source[a];
  //@   ensures late <= early;
  //@   assignable \strictly_nothing;
  static boolean sourcesNeverFall(Graph g, HistoryTable last, \bigint a, \bigint c, \bigint early, \bigint late) {
    //@ assert Spec.isListed(g, a) && Spec.isListed(g, c);
    if (early < late) {
      \bigint after = early + 1;
      //@ loop_invariant after <= v && v <= late;
      //@ loop_invariant after == early + 1 && c < g.first[v];
      //@ assignable \strictly_nothing;
      //@ decreases late - v;
      for (\bigint v = after; v < late; v = v + 1) {
        //@ assert Spec.ownsArcs(g, v);
      }
    }
    return true;
  }

  // key: opaque hasRanges areSpaced isArc isRow
  //@ normal_behavior
  //@   requires HistoryRuns.isLayered(h) && 0 <= p && p <= q && q < h.owner.length;
  //@   ensures h.owner[p] <= h.owner[q];
  //@   assignable \strictly_nothing;
  static boolean oldOwnersNeverFall(HistoryTable h, \bigint p, \bigint q) {
    return true;
  }

  // key: opaque isLayered endsWith canRun isNext isJoin isAMessage
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= p && p <= q && q < joined.owner.length;
  //@   ensures joined.owner[p] <= joined.owner[q];
  //@   assignable \strictly_nothing;
  static boolean ownersNeverFall(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint p, \bigint q) {
    //@ ghost \bigint a; set a = p - h.owner.length;
    //@ ghost \bigint c; set c = q - h.owner.length;
    //@ ghost \bigint early; set early = g.source[c];
    //@ ghost \bigint late; set late = g.source[a];
    //@ ghost boolean old; set old = q < h.owner.length;
    //@ ghost boolean added; set added = h.owner.length <= p;
    lengths(h, last, g, told, next, joined, t);
    //@ ghost boolean oldArc = !old || oldArc(h, last, g, told, next, joined, t, p);
    //@ ghost boolean oldArcToo = !old || oldArc(h, last, g, told, next, joined, t, q);
    //@ ghost boolean oldOwnersNeverFall = !old || oldOwnersNeverFall(h, p, q);
    //@ ghost boolean addsAMessage = old || addsAMessage(h, last, g, told, next, joined, t, q);
    //@ ghost boolean keepsAMessage = added || keepsAMessage(h, last, g, told, next, joined, t, p);
    //@ ghost boolean addsAMessageToo = !added || addsAMessage(h, last, g, told, next, joined, t, p);
    //@ ghost boolean sourcesNeverFall = !added || sourcesNeverFall(g, last, a, c, early, late);
    return true;
  }

  /*@ static model boolean areInOrder(HistoryTable h, \bigint r, \bigint s) {
        return 0 <= h.arcEnd[r] && h.arcEnd[r] <= h.arcEnd[s] && h.arcEnd[s] <= h.owner.length && 0 <= h.firstRow[r]
            && h.firstRow[s] + h.width <= h.round.length && (r < s ==> h.firstRow[r] + h.width <= h.firstRow[s]);
      } @*/

  // key: opaque appends isLayered
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= r && r <= s && s < t + 2;
  //@   ensures areInOrder(joined, r, s);
  //@   assignable \strictly_nothing;
  static boolean roundsAreInOrder(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint r, \bigint s) {
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    if (s <= t) {
      Messages.roundsAt(h, r, s);
      oldRound(h, last, g, told, next, joined, t, s);
    }
    if (r <= t) {
      Messages.roundsAt(h, r, t);
      oldRound(h, last, g, told, next, joined, t, r);
    }
    return true;
  }

  // key: opaque appends isInRange isRow
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && joined.round.length == rows;
  //@   ensures (\forall \bigint e; 0 <= e && e < rows; isInRange(joined, e) && HistorySpec.isRow(joined, e));
  //@   assignable \strictly_nothing;
  static boolean allRowsAreInPlace(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint rows) {
    //@ loop_invariant 0 <= i && i <= rows;
    //@ loop_invariant (\forall \bigint e; 0 <= e && e < i; isInRange(joined, e) && HistorySpec.isRow(joined, e));
    //@ assignable \strictly_nothing;
    //@ decreases rows - i;
    for (\bigint i = 0; i < rows; i = i + 1) {
      isARow(h, last, g, told, next, joined, t, i);
    }
    return true;
  }

  // key: opaque appends isAMessage
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && joined.owner.length == arcs;
  //@   ensures (\forall \bigint p; 0 <= p && p < arcs; isAMessage(joined, p)) && (\forall \bigint p, q; 0 <= p
  //@       && p < arcs && 0 <= q && q < arcs; p <= q ==> joined.owner[p] <= joined.owner[q]);
  //@   assignable \strictly_nothing;
  static boolean allArcsAreInPlace(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint arcs) {
    //@ loop_invariant 0 <= k && k <= arcs;
    //@ loop_invariant (\forall \bigint p; 0 <= p && p < k; isAMessage(joined, p)) && (\forall \bigint p, q; 0 <= p
    //@     && p < k && 0 <= q && q < arcs; p <= q ==> joined.owner[p] <= joined.owner[q]);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - k;
    for (\bigint k = 0; k < arcs; k = k + 1) {
      //@ ghost boolean old; set old = k < h.owner.length;
      //@ ghost boolean keepsAMessage = !old || keepsAMessage(h, last, g, told, next, joined, t, k);
      //@ ghost boolean addsAMessage = old || addsAMessage(h, last, g, told, next, joined, t, k);
      //@ loop_invariant k <= i && i <= arcs;
      //@ loop_invariant (\forall \bigint q; k <= q && q < i; joined.owner[k] <= joined.owner[q]);
      //@ assignable \strictly_nothing;
      //@ decreases arcs - i;
      for (\bigint i = k; i < arcs; i = i + 1) {
        ownersNeverFall(h, last, g, told, next, joined, t, k, i);
      }
    }
    return true;
  }

  // key: opaque appends areInOrder
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= t && rounds == t + 2;
  //@   ensures (\forall \bigint r, s; 0 <= r && r < rounds && 0 <= s && s < rounds; r <= s
  //@       ==> areInOrder(joined, r, s));
  //@   assignable \strictly_nothing;
  static boolean allRoundsAreInOrder(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint rounds) {
    //@ loop_invariant 0 <= k && k <= rounds;
    //@ loop_invariant (\forall \bigint r, s; 0 <= r && r < k && 0 <= s && s < rounds; r <= s
    //@     ==> areInOrder(joined, r, s));
    //@ assignable \strictly_nothing;
    //@ decreases rounds - k;
    for (\bigint k = 0; k < rounds; k = k + 1) {
      //@ loop_invariant k <= i && i <= rounds;
      //@ loop_invariant (\forall \bigint s; k <= s && s < i; areInOrder(joined, k, s));
      //@ assignable \strictly_nothing;
      //@ decreases rounds - i;
      for (\bigint i = k; i < rounds; i = i + 1) {
        roundsAreInOrder(h, last, g, told, next, joined, t, k, i);
      }
    }
    return true;
  }

  // key: opaque appends isRow isArc
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t);
  //@   ensures HistoryRuns.isLayered(joined);
  //@   assignable \strictly_nothing;
  static boolean staysLayered(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t) {
    //@ ghost \bigint rows; set rows = joined.round.length;
    //@ ghost \bigint arcs; set arcs = joined.owner.length;
    lengths(h, last, g, told, next, joined, t);
    //@ ghost boolean allRowsAreInPlace = allRowsAreInPlace(h, last, g, told, next, joined, t, rows);
    //@ ghost boolean allArcsAreInPlace = allArcsAreInPlace(h, last, g, told, next, joined, t, arcs);
    allRoundsAreInOrder(h, last, g, told, next, joined, t, t + 2);
    isLayeredIfInPlace(joined);
    return true;
  }

  // key: opaque isRow isArc
  //@ normal_behavior
  //@   requires HistorySpec.hasArrays(h) && Messages.isSmall(h) && h.input.length == h.round.length
  //@       && h.parent.length == h.round.length && h.sent.length == h.round.length && h.seat.length == h.round.length
  //@       && h.heard.length == h.owner.length && 0 < h.firstRow.length && h.arcEnd.length == h.firstRow.length;
  //@   requires (\forall \bigint e; 0 <= e && e < h.round.length; isInRange(h, e) && HistorySpec.isRow(h, e))
  //@       && (\forall \bigint p; 0 <= p && p < h.owner.length; isAMessage(h, p)) && (\forall \bigint p, q; 0 <= p
  //@       && p < h.owner.length && 0 <= q && q < h.owner.length; p <= q ==> h.owner[p] <= h.owner[q]);
  //@   requires (\forall \bigint r, s; 0 <= r && r < h.firstRow.length && 0 <= s && s < h.firstRow.length; r <= s
  //@       ==> areInOrder(h, r, s));
  //@   ensures HistoryRuns.isLayered(h);
  //@   assignable \strictly_nothing;
  static boolean isLayeredIfInPlace(HistoryTable h) {
    /*@ assert Spec.isTable(h.round, h.round.length, 0, h.firstRow.length) && Spec.isTable(h.input, h.round.length, 0,
            h.width) && Spec.isTable(h.parent, h.round.length, 0, h.round.length)
            && Spec.isTable(h.sent, h.round.length, 0, Integer.MAX_VALUE) && Spec.isTable(h.seat, h.round.length, 0,
            h.width); @*/
    /*@ assert Spec.isTable(h.owner, h.owner.length, 0, h.round.length) && Spec.isTable(h.heard, h.owner.length, 0,
            h.round.length) && Spec.isTable(h.firstRow, h.firstRow.length, 0, h.round.length - h.width + 1)
            && Spec.isTable(h.arcEnd, h.firstRow.length, 0, h.owner.length + 1); @*/
    //@ assert HistorySpec.isOrdered(h) && HistoryRuns.areSpaced(h);
    return true;
  }

  // ---- It holds the longer run

  // key: opaque stateOf
  //@ normal_behavior
  //@   requires 0 <= r && r < h.firstRow.length && 0 < h.width;
  //@   ensures Traces.row(statesIn(h), r) == statesAfter(h, r) && statesAfter(h, r).length == h.width && (0 <= v
  //@       && v < h.width ==> (\bigint) statesAfter(h, r)[v] == HistorySpec.stateOf(h, r, v));
  //@   assignable \strictly_nothing;
  static boolean rowOfStates(HistoryTable h, \bigint r, \bigint v) {
    /*@ assert statesUpTo(h, r, h.width).length == h.width && (0 <= v && v < h.width
            ==> (\bigint) statesUpTo(h, r, h.width)[v] == HistorySpec.stateOf(h, r, v)); @*/
    return true;
  }

  // key: opaque appends isLayered statesIn
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= r && r <= t && h.width == n;
  //@   ensures Traces.row(statesIn(joined), r) == Traces.row(statesIn(h), r);
  //@   assignable \strictly_nothing;
  static boolean keepsTheStates(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint r, \bigint n) {
    lengths(h, last, g, told, next, joined, t);
    oldRound(h, last, g, told, next, joined, t, r);
    Messages.roundsAt(h, r, r);
    rowOfStates(h, r, 0);
    rowOfStates(joined, r, 0);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; HistorySpec.stateOf(joined, r, v) == HistorySpec.stateOf(h,
    //@     r, v));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ ghost \bigint e; set e = h.firstRow[r] + i;
      //@ ghost boolean oldRow = oldRow(h, last, g, told, next, joined, t, e);
    }
    haveOneRow(h, joined, r);
    return true;
  }

  // key: opaque stateOf
  //@ normal_behavior
  //@   requires joined.width == h.width && 0 < h.width && (\forall \bigint v; 0 <= v && v < h.width;
  //@       HistorySpec.stateOf(joined, r, v) == HistorySpec.stateOf(h, r, v));
  //@   ensures statesUpTo(joined, r, h.width) == statesUpTo(h, r, h.width);
  //@   assignable \strictly_nothing;
  static boolean haveOneRow(HistoryTable h, HistoryTable joined, \bigint r) {
    return true;
  }

  // key: opaque appends
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= from && from <= to && to <= h.owner.length;
  //@   ensures (\forall \bigint e, x; HistoryRuns.stored(joined, e, x, from, to) == HistoryRuns.stored(h, e, x, from,
  //@       to));
  //@   assignable \strictly_nothing;
  static boolean keepsTheMail(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint from, \bigint to) {
    //@ loop_invariant from <= p && p <= to;
    //@ loop_invariant (\forall \bigint e, x; HistoryRuns.stored(joined, e, x, from, p) == HistoryRuns.stored(h, e, x,
    //@     from, p));
    //@ assignable \strictly_nothing;
    //@ decreases to - p;
    for (\bigint p = from; p < to; p = p + 1) {
      oldArc(h, last, g, told, next, joined, t, p);
    }
    return true;
  }

  // key: opaque appends isRun row isHeld isInRange
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && HistoryRuns.isRun(h, told, speakers, listeners, states,
  //@       input, t) && 0 <= r && r <= t && input.length == n;
  //@   ensures HistoryRuns.areStates(joined, Traces.row(states, r), input, r);
  //@   assignable \strictly_nothing;
  static boolean keepsAnOldState(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speakers, \seq listeners, \seq input, \seq states, \bigint r, \bigint n) {
    lengths(h, last, g, told, next, joined, t);
    Messages.sizes(h, told, speakers, listeners, states, input, t);
    Messages.stateAt(h, told, speakers, listeners, states, input, t, r, 0);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; HistoryRuns.isState(joined, (\bigint) Traces.row(states,
    //@     r)[v], r, (\bigint) input[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ ghost \bigint e; set e = (\bigint) Traces.row(states, r)[i];
      Messages.stateAt(h, told, speakers, listeners, states, input, t, r, i);
      //@ ghost boolean oldRow = oldRow(h, last, g, told, next, joined, t, e);
    }
    return true;
  }

  // key: opaque appends isRun isLayered row isHeld isInRange stored mail count isGraph
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && HistoryRuns.isRun(h, told, speakers, listeners, states,
  //@       input, t) && 0 <= r && r < t && 0 <= v && v < input.length;
  //@   ensures HistoryRuns.follows(joined, told, Traces.row(speakers, r), Traces.row(listeners, r), Traces.row(states,
  //@       r), r, v, (\bigint) Traces.row(states, r + 1)[v]) && HistoryRuns.isGraph(Traces.row(speakers, r),
  //@       Traces.row(listeners, r), input.length);
  //@   assignable \strictly_nothing;
  static boolean keepsAnOldStep(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speakers, \seq listeners, \seq input, \seq states, \bigint r, \bigint v) {
    //@ ghost \bigint e; set e = (\bigint) Traces.row(states, r + 1)[v];
    //@ ghost \bigint from; set from = h.arcEnd[r];
    //@ ghost \bigint to; set to = h.arcEnd[r + 1];
    lengths(h, last, g, told, next, joined, t);
    Messages.stateAt(h, told, speakers, listeners, states, input, t, r + 1, v);
    Messages.stepAt(h, told, speakers, listeners, states, input, t, r, v);
    Messages.roundsAt(h, r, r + 1);
    //@ ghost boolean oldRow = oldRow(h, last, g, told, next, joined, t, e);
    oldRound(h, last, g, told, next, joined, t, r);
    oldRound(h, last, g, told, next, joined, t, r + 1);
    //@ ghost boolean keepsTheMail = keepsTheMail(h, last, g, told, next, joined, t, from, to);
    return true;
  }

  // key: opaque appends isRun row follows isGraph
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && HistoryRuns.isRun(h, told, speakers, listeners, states,
  //@       input, t) && 0 <= r && r < t && input.length == n && 0 < n;
  //@   ensures HistoryRuns.isRoundOf(joined, told, Traces.row(speakers, r), Traces.row(listeners, r),
  //@       Traces.row(states, r), Traces.row(states, r + 1), r, n);
  //@   assignable \strictly_nothing;
  static boolean keepsAnOldRound(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speakers, \seq listeners, \seq input, \seq states, \bigint r, \bigint n) {
    keepsAnOldStep(h, last, g, told, next, joined, t, speakers, listeners, input, states, r, 0);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; HistoryRuns.follows(joined, told, Traces.row(speakers, r),
    //@     Traces.row(listeners, r), Traces.row(states, r), r, v, (\bigint) Traces.row(states, r + 1)[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      keepsAnOldStep(h, last, g, told, next, joined, t, speakers, listeners, input, states, r, i);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires lists(g, speaker, listener, n) && 0 <= v && v < n;
  //@   ensures speaker.length == g.source.length && g.target.length == g.source.length && 0 <= g.first[v]
  //@       && g.first[v] <= g.first[v + 1] && g.first[v + 1] <= g.source.length;
  //@   ensures 0 <= a && a < speaker.length ==> g.source[a] == (\bigint) listener[a]
  //@       && g.target[a] == (\bigint) speaker[a] && (g.source[a] == v <==> g.first[v] <= a && a < g.first[v + 1]);
  //@   assignable \strictly_nothing;
  static boolean listsAnArc(Graph g, \seq speaker, \seq listener, \bigint n, \bigint a, \bigint v) {
    //@ assert Spec.ownsArcs(g, v) && (0 <= a && a < speaker.length ==> Spec.isListed(g, a));
    return true;
  }

  // key: opaque lists
  //@ normal_behavior
  //@   requires lists(g, speaker, listener, n) && 0 <= v && v < n && g.source.length == arcs;
  //@   ensures AgentSpec.indegree(g.target, v, g.target.length) == Vectors.count(speaker, v, speaker.length);
  //@   assignable \strictly_nothing;
  static boolean countsTheOutdegree(Graph g, \seq speaker, \seq listener, \bigint n, \bigint v, \bigint arcs) {
    listsAnArc(g, speaker, listener, n, 0, v);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant AgentSpec.indegree(g.target, v, a) == Vectors.count(speaker, v, a);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      listsAnArc(g, speaker, listener, n, a, v);
    }
    return true;
  }

  // key: opaque appends lists isLayered areTwins indegree statesIn statesAfter isListed
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && lists(g, speaker, listener, h.width) && 0 <= a
  //@       && a < g.source.length;
  //@   ensures joined.owner[h.owner.length + a] == h.round.length + (\bigint) listener[a]
  //@       && joined.heard[h.owner.length + a] == (\bigint) statesAfter(h, t)[(\bigint) speaker[a]];
  //@   ensures (\bigint) statesAfter(h, t)[(\bigint) speaker[a]] == h.firstRow[t] + last.seat[g.target[a]]
  //@       && 0 <= last.seat[g.target[a]] && last.seat[g.target[a]] < h.width;
  //@   assignable \strictly_nothing;
  static boolean heardAlongAnArc(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speaker, \seq listener, \bigint a) {
    //@ ghost \bigint n; set n = h.width;
    //@ ghost \bigint u; set u = g.target[a];
    lengths(h, last, g, told, next, joined, t);
    newArc(h, last, g, told, next, joined, t, a);
    //@ ghost boolean newRow = newRow(h, last, g, told, next, joined, t, u);
    //@ ghost boolean rowOfStates = rowOfStates(h, t, u);
    //@ ghost boolean listsAnArc = listsAnArc(g, speaker, listener, n, a, u);
    return true;
  }

  // key: opaque appends lists statesAfter
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && lists(g, speaker, listener, h.width)
  //@       && g.source.length == arcs;
  //@   ensures (\forall \bigint x; HistoryRuns.stored(joined, h.round.length + v, x, h.owner.length, h.owner.length
  //@       + arcs) == HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, x, arcs));
  //@   assignable \strictly_nothing;
  static boolean storesOwnMail(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speaker, \seq listener, \bigint v, \bigint arcs) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall \bigint x; HistoryRuns.stored(joined, h.round.length + v, x, h.owner.length,
    //@     h.owner.length + a) == HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, x, a));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      heardAlongAnArc(h, last, g, told, next, joined, t, speaker, listener, a);
    }
    return true;
  }

  // key: opaque appends lists statesAfter
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && lists(g, speaker, listener, h.width)
  //@       && g.source.length == arcs && 0 <= v && v < h.width;
  //@   ensures HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, h.firstRow[t] + y, arcs)
  //@       == HistorySpec.copies(g.target, last.seat, y, g.first[v], g.first[v + 1]);
  //@   assignable \strictly_nothing;
  static boolean countsOwnMail(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speaker, \seq listener, \bigint v, \bigint y, \bigint arcs) {
    //@ ghost \bigint n; set n = h.width;
    //@ ghost \bigint from; set from = g.first[v];
    //@ ghost \bigint to; set to = g.first[v + 1];
    //@ ghost boolean listsAnArc = listsAnArc(g, speaker, listener, n, 0, v);
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, h.firstRow[t] + y, a) == (a <= to
    //@     ? HistorySpec.copies(g.target, last.seat, y, from, a) : HistorySpec.copies(g.target, last.seat, y, from,
    //@     to));
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      heardAlongAnArc(h, last, g, told, next, joined, t, speaker, listener, a);
      //@ ghost boolean listsAnArcToo = listsAnArc(g, speaker, listener, n, a, v);
    }
    return true;
  }

  // key: opaque appends lists statesAfter
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && lists(g, speaker, listener, h.width)
  //@       && g.source.length == arcs;
  //@   ensures (\forall \bigint x; x < h.firstRow[t] || h.firstRow[t] + h.width <= x;
  //@       HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, x, arcs) == 0);
  //@   assignable \strictly_nothing;
  static boolean mailsOnlyStates(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speaker, \seq listener, \bigint v, \bigint arcs) {
    //@ loop_invariant 0 <= a && a <= arcs;
    //@ loop_invariant (\forall \bigint x; x < h.firstRow[t] || h.firstRow[t] + h.width <= x;
    //@     HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, x, a) == 0);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - a;
    for (\bigint a = 0; a < arcs; a = a + 1) {
      heardAlongAnArc(h, last, g, told, next, joined, t, speaker, listener, a);
    }
    return true;
  }

  // key: opaque appends lists statesAfter mail copies isLayered
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && lists(g, speaker, listener, h.width) && 0 <= u
  //@       && u < h.width && 0 <= v && v < h.width && HistorySpec.hearAlike(g.first, g.target, last.seat, u, v)
  //@       && from == h.firstRow[t] && to == from + h.width;
  //@   ensures (\forall \bigint x; HistoryRuns.mail(speaker, listener, statesAfter(h, t), u, x, g.source.length)
  //@       == HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, x, g.source.length));
  //@   assignable \strictly_nothing;
  static boolean twinsHaveOneMail(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speaker, \seq listener, \bigint u, \bigint v, \bigint from, \bigint to) {
    //@ ghost \bigint arcs; set arcs = g.source.length;
    lengths(h, last, g, told, next, joined, t);
    //@ ghost boolean mailsOnlyStates = mailsOnlyStates(h, last, g, told, next, joined, t, speaker, listener, u, arcs);
    /*@ ghost boolean mailsOnlyStatesToo = mailsOnlyStates(h, last, g, told, next, joined, t, speaker, listener, v,
            arcs); @*/
    //@ loop_invariant from <= e && e <= to;
    //@ loop_invariant (\forall \bigint x; from <= x && x < e; HistoryRuns.mail(speaker, listener, statesAfter(h, t), u,
    //@     x, arcs) == HistoryRuns.mail(speaker, listener, statesAfter(h, t), v, x, arcs));
    //@ assignable \strictly_nothing;
    //@ decreases to - e;
    for (\bigint e = from; e < to; e = e + 1) {
      /*@ ghost boolean countsOwnMail = countsOwnMail(h, last, g, told, next, joined, t, speaker, listener, u, e - from,
              arcs); @*/
      /*@ ghost boolean countsOwnMailToo = countsOwnMail(h, last, g, told, next, joined, t, speaker, listener, v, e
              - from, arcs); @*/
    }
    return true;
  }

  // key: opaque appends isLayered areTwins indegree statesIn statesAfter
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && 0 <= v && v < h.width;
  //@   ensures (\bigint) statesAfter(joined, t + 1)[v] == h.round.length + next.seat[v]
  //@       && (\bigint) statesAfter(h, t)[v] == h.firstRow[t] + last.seat[v];
  //@   assignable \strictly_nothing;
  static boolean takesItsTwinsRow(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint v) {
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    newRow(h, last, g, told, next, joined, t, v);
    rowOfStates(h, t, v);
    rowOfStates(joined, t + 1, v);
    return true;
  }

  // key: opaque appends lists isLayered statesAfter mail stored hearAlike indegree count
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && lists(g, speaker, listener, h.width) && 0 <= v
  //@       && v < h.width;
  //@   ensures HistoryRuns.follows(joined, told, speaker, listener, statesAfter(h, t), t, v,
  //@       (\bigint) statesAfter(joined, t + 1)[v]);
  //@   assignable \strictly_nothing;
  static boolean addsAStep(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speaker, \seq listener, \bigint v) {
    //@ ghost \bigint n; set n = h.width;
    //@ ghost \bigint u; set u = next.seat[v];
    //@ ghost \bigint arcs; set arcs = g.source.length;
    //@ ghost \bigint from; set from = h.firstRow[t];
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    oldRound(h, last, g, told, next, joined, t, t);
    newRow(h, last, g, told, next, joined, t, v);
    //@ ghost boolean newRow = newRow(h, last, g, told, next, joined, t, u);
    takesItsTwinsRow(h, last, g, told, next, joined, t, v);
    //@ ghost boolean listsAnArc = listsAnArc(g, speaker, listener, n, 0, v);
    //@ ghost boolean countsTheOutdegree = countsTheOutdegree(g, speaker, listener, n, v, arcs);
    //@ ghost boolean storesOwnMail = storesOwnMail(h, last, g, told, next, joined, t, speaker, listener, u, arcs);
    /*@ ghost boolean twinsHaveOneMail = twinsHaveOneMail(h, last, g, told, next, joined, t, speaker, listener, u, v,
            from, from + n); @*/
    /*@ assert HistoryRuns.storesMail(joined, speaker, listener, statesAfter(h, t), t, v, (\bigint) statesAfter(joined,
            t + 1)[v]); @*/
    return true;
  }

  // key: opaque appends isLayered isRun statesIn statesAfter hearAlike indegree isHeld row
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && HistoryRuns.isRun(h, told, speakers, listeners,
  //@       statesIn(h), input, t) && hasInputs(last, input) && h.width == input.length && 0 <= v && v < h.width;
  //@   ensures HistoryRuns.isState(joined, (\bigint) statesAfter(joined, t + 1)[v], t + 1, (\bigint) input[v]);
  //@   assignable \strictly_nothing;
  static boolean addsAState(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speakers, \seq listeners, \seq input, \bigint v) {
    //@ ghost \seq states; set states = statesIn(h);
    //@ ghost \bigint u; set u = next.seat[v];
    lengths(h, last, g, told, next, joined, t);
    newRow(h, last, g, told, next, joined, t, v);
    //@ ghost boolean newRow = newRow(h, last, g, told, next, joined, t, u);
    takesItsTwinsRow(h, last, g, told, next, joined, t, v);
    //@ ghost boolean takesItsTwinsRow = takesItsTwinsRow(h, last, g, told, next, joined, t, u);
    rowOfStates(h, t, v);
    //@ ghost boolean stateAt = Messages.stateAt(h, told, speakers, listeners, states, input, t, t, v);
    //@ ghost boolean stateAtToo = Messages.stateAt(h, told, speakers, listeners, states, input, t, t, u);
    return true;
  }

  // key: opaque appends isLayered isRun statesIn statesAfter row lists isGraph follows isState hasInputs
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && HistoryRuns.isRun(h, told, speakers, listeners,
  //@       statesIn(h), input, t) && hasInputs(last, input) && h.width == n && input.length == n
  //@       && lists(g, Traces.row(speakers, t), Traces.row(listeners, t), n)
  //@       && HistoryRuns.isGraph(Traces.row(speakers, t), Traces.row(listeners, t), n);
  //@   ensures HistoryRuns.areStates(joined, Traces.row(statesIn(joined), t + 1), input, t + 1)
  //@       && HistoryRuns.runsRound(joined, told, speakers, listeners, statesIn(joined), t, n);
  //@   assignable \strictly_nothing;
  static boolean addsARound(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speakers, \seq listeners, \seq input, \bigint n) {
    //@ ghost \seq speaker; set speaker = Traces.row(speakers, t);
    //@ ghost \seq listener; set listener = Traces.row(listeners, t);
    //@ ghost \seq old; set old = statesAfter(h, t);
    //@ ghost \seq now; set now = statesAfter(joined, t + 1);
    lengths(h, last, g, told, next, joined, t);
    keepsTheStates(h, last, g, told, next, joined, t, t, n);
    rowOfStates(h, t, 0);
    rowOfStates(joined, t + 1, 0);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; HistoryRuns.isState(joined, (\bigint) now[v], t
    //@     + 1, (\bigint) input[v]) && HistoryRuns.follows(joined, told, speaker, listener, old, t, v,
    //@     (\bigint) now[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      addsAState(h, last, g, told, next, joined, t, speakers, listeners, input, i);
      //@ ghost boolean addsAStep = addsAStep(h, last, g, told, next, joined, t, speaker, listener, i);
    }
    /*@ assert HistoryRuns.areStates(joined, now, input, t + 1) && HistoryRuns.isRoundOf(joined, told, speaker,
            listener, old, now, t, n); @*/
    return true;
  }

  // key: opaque isLayered canRun isJoin hasMessages areSent isLastTwin areTwins indegree
  //@ normal_behavior
  //@   requires appends(h, last, g, told, next, joined, t) && h.width == n;
  //@   ensures endsWith(joined, next, t + 1) && next.input == last.input;
  //@   assignable \strictly_nothing;
  static boolean endsWithTheNext(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \bigint n) {
    lengths(h, last, g, told, next, joined, t);
    joinsARound(h, last, g, told, next, joined, t);
    newRound(h, last, g, told, next, joined, t);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; isLastRow(joined, next, t + 1, v));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      newRow(h, last, g, told, next, joined, t, i);
      //@ assert isLastRow(joined, next, t + 1, i);
    }
    return true;
  }

  // key: opaque isLayered endsWith canRun isNext isJoin statesIn row lists isGraph areStates isRoundOf
  //@ normal_behavior
  //@   requires isOwnRun(h, last, told, speakers, listeners, input, t) && HistorySpec.canRun(last, g)
  //@       && HistorySpec.isNext(next, last, g, told) && HistorySpec.isJoin(joined, h, next)
  //@       && lists(g, Traces.row(speakers, t), Traces.row(listeners, t), input.length)
  //@       && HistoryRuns.isGraph(Traces.row(speakers, t), Traces.row(listeners, t), input.length);
  //@   ensures isOwnRun(joined, next, told, speakers, listeners, input, t + 1);
  //@   assignable \strictly_nothing;
  static boolean extendsTheRun(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, HistoryTable joined, \bigint t,
      \seq speakers, \seq listeners, \seq input) {
    //@ ghost \seq states; set states = statesIn(h);
    //@ ghost \seq longer; set longer = statesIn(joined);
    //@ ghost \bigint n; set n = input.length;
    //@ assert appends(h, last, g, told, next, joined, t);
    lengths(h, last, g, told, next, joined, t);
    staysLayered(h, last, g, told, next, joined, t);
    //@ ghost boolean endsWithTheNext = endsWithTheNext(h, last, g, told, next, joined, t, n);
    //@ ghost boolean addsARound = addsARound(h, last, g, told, next, joined, t, speakers, listeners, input, n);
    //@ ghost boolean keepsTheStates = keepsTheStates(h, last, g, told, next, joined, t, t, n);
    /*@ ghost boolean keepsAnOldState = keepsAnOldState(h, last, g, told, next, joined, t, speakers, listeners, input,
            states, t, n); @*/
    //@ loop_invariant 0 <= k && k <= t;
    //@ loop_invariant (\forall \bigint r; 0 <= r && r < k; HistoryRuns.areStates(joined, Traces.row(longer, r), input,
    //@     r) && HistoryRuns.runsRound(joined, told, speakers, listeners, longer, r, n));
    //@ assignable \strictly_nothing;
    //@ decreases t - k;
    for (\bigint k = 0; k < t; k = k + 1) {
      //@ ghost boolean keepsTheStatesToo = keepsTheStates(h, last, g, told, next, joined, t, k, n);
      //@ ghost boolean keepsTheStatesAgain = keepsTheStates(h, last, g, told, next, joined, t, k + 1, n);
      /*@ ghost boolean keepsAnOldStateToo = keepsAnOldState(h, last, g, told, next, joined, t, speakers, listeners,
              input, states, k, n); @*/
      /*@ ghost boolean keepsAnOldRound = keepsAnOldRound(h, last, g, told, next, joined, t, speakers, listeners, input,
              states, k, n); @*/
      //@ assert HistoryRuns.runsRound(joined, told, speakers, listeners, longer, k, n);
    }
    //@ assert (\forall \bigint r; 0 <= r && r < t + 1; HistoryRuns.areStates(joined, Traces.row(longer, r), input, r));
    //@ assert (\forall \bigint r; 0 <= r && r < t + 2; HistoryRuns.areStates(joined, Traces.row(longer, r), input, r));
    /*@ assert (\forall \bigint r; 0 <= r && r < t + 1; HistoryRuns.runsRound(joined, told, speakers, listeners, longer,
            r, n)); @*/
    //@ assert HistoryRuns.isRun(joined, told, speakers, listeners, longer, input, t + 1) && hasInputs(next, input);
    return true;
  }

  // key: opaque runsRound statesIn statesAfter row
  //@ normal_behavior
  //@   requires HistorySpec.isStart(h, h.input) && HistorySpec.seatsByInput(h.seat, h.input)
  //@       && Spec.isTable(h.input, n, 0, n) && hasInputs(h, input) && 0 < n && n < Integer.MAX_VALUE;
  //@   ensures isOwnRun(h, h, told, speakers, listeners, input, 0);
  //@   assignable \strictly_nothing;
  static boolean beginsARun(HistoryTable h, boolean told, \seq speakers, \seq listeners, \seq input, \bigint n) {
    //@ ghost \seq first; set first = statesAfter(h, 0);
    //@ assert h.firstRow[0] == 0 && h.arcEnd[0] == 0;
    //@ assert HistorySpec.hasRanges(h) && HistorySpec.isOrdered(h) && HistoryRuns.areSpaced(h) && endsWith(h, h, 0);
    rowOfStates(h, 0, 0);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint v; 0 <= v && v < i; HistoryRuns.isState(h, (\bigint) first[v], 0,
    //@     (\bigint) input[v]));
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      rowOfStates(h, 0, i);
      //@ assert Spec.isLastBefore(h.seat[i], h.input, h.input[i], n) && (\bigint) first[i] == h.seat[i];
    }
    //@ assert HistoryRuns.areStates(h, Traces.row(statesIn(h), 0), input, 0) && HistoryRuns.isLayered(h);
    return true;
  }

  /*@ static model boolean hasRoom(HistoryTable h, Graph g) {
        return h.round.length + h.width < Integer.MAX_VALUE && h.owner.length + g.source.length < Integer.MAX_VALUE;
      } @*/

  // key: opaque isOrdered areSpaced isArc statesIn row areStates runsRound ownsArcs isListed
  //@ normal_behavior
  //@   requires isOwnRun(h, last, told, speakers, listeners, input, t) && lists(g, Traces.row(speakers, t),
  //@       Traces.row(listeners, t), input.length) && hasRoom(h, g) && t < Integer.MAX_VALUE;
  //@   ensures HistorySpec.canRun(last, g);
  //@   assignable \strictly_nothing;
  static boolean canGoOn(
      HistoryTable h, HistoryTable last, Graph g, boolean told, \seq speakers, \seq listeners, \seq input, \bigint t) {
    /*@ assert 0 <= h.firstRow[t] && last.firstRow[0] == h.firstRow[t] && last.arcEnd[0] == h.arcEnd[t]
            && last.round[0] == t; @*/
    return true;
  }

  // key: opaque isOrdered areSpaced isArc statesIn row areStates runsRound ownsArcs isListed isLastTwin isLift
  // key: opaque indegree
  //@ normal_behavior
  //@   requires isOwnRun(h, last, told, speakers, listeners, input, t) && HistorySpec.canRun(last, g)
  //@       && HistorySpec.isNext(next, last, g, told) && hasRoom(h, g) && t + 2 < Integer.MAX_VALUE;
  //@   ensures HistorySpec.canJoin(h, next) && next.round.length == input.length && next.owner.length
  //@       == g.source.length;
  //@   assignable \strictly_nothing;
  static boolean canBeJoined(
      HistoryTable h, HistoryTable last, Graph g, boolean told, HistoryTable next, \seq speakers, \seq listeners,
      \seq input, \bigint t) {
    return true;
  }
}
