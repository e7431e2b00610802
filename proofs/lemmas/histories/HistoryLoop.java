package org.fibra.kernel;

/** The kernel's rounds, called in a loop, make a run in the sense of HistoryRuns. */
final /*@ nullable_by_default @*/ class HistoryLoop {
  private HistoryLoop() {}

  // Graph t lists the arcs of round t + 1, which has the loops, and at most so many arcs.
  /*@ static model boolean isRound(Graph g, \seq speakers, \seq listeners, \bigint t, \bigint n, \bigint arcs) {
        return Appending.lists(g, Traces.row(speakers, t), Traces.row(listeners, t), n)
            && HistoryRuns.isGraph(Traces.row(speakers, t), Traces.row(listeners, t), n) && g.source.length <= arcs;
      } @*/

  /*@ static model boolean areCodes(int[] codes, \seq input) {
        return 0 < input.length && Spec.isTable(codes, input.length, 0, input.length)
            && (\forall \bigint v; 0 <= v && v < input.length; codes[v] == (\bigint) input[v]);
      } @*/

  // key: opaque isLayered areStates runsRound statesIn
  //@ normal_behavior
  //@   requires areCodes(codes, input) && graphs != null && graphs.length == end && 0 <= arcs;
  //@   requires (\forall int t; 0 <= t && t < end; isRound(graphs[t], speakers, listeners, t, input.length, arcs));
  //@   requires (end + 2) * input.length < Integer.MAX_VALUE && end * arcs < Integer.MAX_VALUE;
  //@   ensures \result != null && HistoryRuns.isRun(\result, told, speakers, listeners, Appending.statesIn(\result),
  //@       input, end) && \result.width == input.length && \result.firstRow.length == end + 1;
  //@   assignable \nothing;
  static HistoryTable makesARun(
      int[] codes, Graph[] graphs, boolean told, \seq speakers, \seq listeners, \seq input, \bigint end, \bigint arcs) {
    //@ ghost \bigint n; set n = input.length;
    //@ ghost boolean scale = Arithmetic.scale(1, n, end + 2);
    //@ ghost boolean scaleToo = Arithmetic.scale(1, end + 2, n);
    HistoryTable last = begins(codes, told, speakers, listeners, input);
    HistoryTable h = last;
    //@ loop_invariant 0 <= r && r <= end && Appending.isOwnRun(h, last, told, speakers, listeners, input, r);
    //@ loop_invariant h.width == n && h.round.length == (r + 1) * n && h.owner.length <= r * arcs;
    //@ assignable \nothing;
    //@ decreases end - r;
    for (\bigint r = 0; r < end; r = r + 1) {
      Graph g = graphs[(int) r];
      //@ assert g == \old(graphs[r]) && \old(isRound(g, speakers, listeners, r, n, arcs));
      //@ assert isRound(g, speakers, listeners, r, n, arcs);
      //@ ghost boolean fewRows = Arithmetic.scale(r + 2, end + 2, n);
      Arithmetic.scale(r + 1, end, arcs);
      HistoryTable next = steps(h, last, g, told, speakers, listeners, input, r, arcs);
      h = joins(h, last, g, next, told, speakers, listeners, input, r, arcs);
      last = next;
    }
    return h;
  }

  /** Joining is associative, so the rounds may be joined in pairs and still give the table of that loop. */
  // key: opaque isConcat
  //@ normal_behavior
  //@   requires HistorySpec.hasArrays(a) && HistorySpec.hasArrays(b) && HistorySpec.hasArrays(c);
  //@   requires HistorySpec.isJoin(ab, a, b) && HistorySpec.isJoin(bc, b, c) && HistorySpec.isJoin(abc, a, bc);
  //@   ensures HistorySpec.isJoin(abc, ab, c);
  //@   assignable \strictly_nothing;
  static void joinsInAnyOrder(
      HistoryTable a, HistoryTable b, HistoryTable c, HistoryTable ab, HistoryTable bc, HistoryTable abc) {
    regroups(a.round, b.round, c.round, ab.round, bc.round, abc.round);
    regroups(a.input, b.input, c.input, ab.input, bc.input, abc.input);
    regroups(a.parent, b.parent, c.parent, ab.parent, bc.parent, abc.parent);
    regroups(a.sent, b.sent, c.sent, ab.sent, bc.sent, abc.sent);
    regroups(a.seat, b.seat, c.seat, ab.seat, bc.seat, abc.seat);
    regroups(a.owner, b.owner, c.owner, ab.owner, bc.owner, abc.owner);
    regroups(a.heard, b.heard, c.heard, ab.heard, bc.heard, abc.heard);
    regroups(a.firstRow, b.firstRow, c.firstRow, ab.firstRow, bc.firstRow, abc.firstRow);
    regroups(a.arcEnd, b.arcEnd, c.arcEnd, ab.arcEnd, bc.arcEnd, abc.arcEnd);
  }

  //@ normal_behavior
  //@   requires a != null && b != null && c != null && HistorySpec.isConcat(ab, a, b) && HistorySpec.isConcat(bc, b, c)
  //@       && HistorySpec.isConcat(abc, a, bc);
  //@   ensures HistorySpec.isConcat(abc, ab, c);
  //@   assignable \strictly_nothing;
  static void regroups(int[] a, int[] b, int[] c, int[] ab, int[] bc, int[] abc) {}

  // key: opaque isOwnRun
  //@ normal_behavior
  //@   requires areCodes(codes, input) && input.length < Integer.MAX_VALUE;
  //@   ensures Appending.isOwnRun(\result, \result, told, speakers, listeners, input, 0)
  //@       && \result.width == input.length && \result.round.length == input.length && \result.owner.length == 0;
  //@   assignable \nothing;
  static HistoryTable begins(int[] codes, boolean told, \seq speakers, \seq listeners, \seq input) {
    HistoryTable h = HistoryRounds.start(codes);
    //@ assert h != null && areCodes(codes, input);
    //@ ghost \bigint n; set n = input.length;
    //@ ghost boolean beginsARun = Appending.beginsARun(h, told, speakers, listeners, input, n);
    return h;
  }

  //@ normal_behavior
  //@   requires Appending.isOwnRun(h, last, told, speakers, listeners, input, t) && isRound(g, speakers, listeners, t,
  //@       input.length, arcs) && Appending.hasRoom(h, g) && t + 2 < Integer.MAX_VALUE;
  //@   ensures Appending.isOwnRun(h, last, told, speakers, listeners, input, t) && isRound(g, speakers, listeners, t,
  //@       input.length, arcs) && Appending.hasRoom(h, g);
  //@   ensures HistorySpec.canRun(last, g) && HistorySpec.isNext(\result, last, g, told);
  //@   ensures h.round.length == \old(h.round.length) && h.owner.length == \old(h.owner.length);
  //@   assignable \nothing;
  static HistoryTable steps(
      HistoryTable h, HistoryTable last, Graph g, boolean told, \seq speakers, \seq listeners, \seq input, \bigint t,
      \bigint arcs) {
    Appending.canGoOn(h, last, g, told, speakers, listeners, input, t);
    return HistoryRounds.round(last, g, told);
  }

  //@ normal_behavior
  //@   requires Appending.isOwnRun(h, last, told, speakers, listeners, input, t) && isRound(g, speakers, listeners, t,
  //@       input.length, arcs) && Appending.hasRoom(h, g) && t + 2 < Integer.MAX_VALUE;
  //@   requires HistorySpec.canRun(last, g) && HistorySpec.isNext(next, last, g, told);
  //@   ensures Appending.isOwnRun(\result, next, told, speakers, listeners, input, t + 1)
  //@       && \result.width == input.length;
  //@   ensures \result.round.length == \old(h.round.length) + input.length && \result.owner.length
  //@       <= \old(h.owner.length) + arcs;
  //@   assignable \nothing;
  static HistoryTable joins(
      HistoryTable h, HistoryTable last, Graph g, HistoryTable next, boolean told, \seq speakers, \seq listeners,
      \seq input, \bigint t, \bigint arcs) {
    Appending.canBeJoined(h, last, g, told, next, speakers, listeners, input, t);
    HistoryTable joined = HistoryTable.join(h, next);
    /*@ assert Appending.isOwnRun(h, last, told, speakers, listeners, input, t) && isRound(g, speakers, listeners, t,
            input.length, arcs); @*/
    //@ assert HistorySpec.canRun(last, g) && HistorySpec.isNext(next, last, g, told);
    Appending.extendsTheRun(h, last, g, told, next, joined, t, speakers, listeners, input);
    /*@ assert joined.round.length == h.round.length + next.round.length && joined.owner.length == h.owner.length
            + next.owner.length; @*/
    return joined;
  }
}
