package org.fibra.kernel;

/**
 * Checks that the run which a table records is ripe. This is an observer's work: it reads the states of all agents,
 * which no agent can.
 */
public final /*@ nullable_by_default @*/ class RipeCheck {
  /** The view from the state that was checked. */
  public final HistoryView view;

  /** Whether that has a stretch, and all agents' states at the end of it. */
  public final boolean ripe;

  //@ private normal_behavior
  //@   ensures this.view == view && this.ripe == ripe;
  //@   assignable \nothing;
  private RipeCheck(HistoryView view, boolean ripe) {
    this.view = view;
    this.ripe = ripe;
  }

  /** Checks a state, or returns null unless the table is well formed and has it. */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(HistorySpec.isReadable(h, state));
  //@   ensures \result != null ==> HistorySpec.isView(h, state, \result.view)
  //@       && (\result.ripe <==> 0 <= \result.view.end && HistorySpec.seesAll(h, \result.view.seen, \result.view.end));
  //@   assignable \nothing;
  public static RipeCheck of(HistoryTable h, int state) {
    HistoryView view = HistoryView.of(h, state);
    if (view == null) {
      return null;
    }
    //@ assert HistorySpec.hasRanges(h);
    RipeCheck check = judge(h, view);
    //@ assert HistorySpec.isView(h, state, view);
    return check;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && view != null && view.seen != null && view.seen.length == h.round.length
  //@       && view.end < h.firstRow.length;
  //@   ensures \result != null && \result.view == view
  //@       && (\result.ripe <==> 0 <= view.end && HistorySpec.seesAll(h, view.seen, view.end));
  //@   assignable \nothing;
  private static RipeCheck judge(HistoryTable h, HistoryView view) {
    return new RipeCheck(view, view.end >= 0 && holdsAll(h, view.seen, view.end));
  }

  /**
   * Returns the first round after which every agent has heard of a state, or -1 if there is none or the table is
   * malformed. If that state is ripe, all agents are from then on.
   */
  //@ public normal_behavior
  //@   ensures \old(HistorySpec.isReadable(h, state)) ? HistorySpec.isFirstHeardIn(h, state, \result) : \result == -1;
  //@   assignable \nothing;
  public static int heardByAll(HistoryTable h, int state) {
    return HistoryTable.check(h, state) ? firstWithAll(h, state, inform(h, state)) : -1;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && HistorySpec.areInformed(h, state, informed);
  //@   ensures HistorySpec.isFirstHeardIn(h, state, \result);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int firstWithAll(HistoryTable h, int state, boolean[] informed) {
    //+KEY@ assert HistorySpec.keepsHeard(h, HistorySpec.outside(informed));
    //@ assert (\forall int e; 0 <= e && e < informed.length; informed[e] <==> HistorySpec.leadsTo(h, e, state));
    //@ loop_invariant 0 <= r && r <= h.firstRow.length
    //@     && (\forall int q; 0 <= q && q < r; !HistorySpec.allHeardOf(h, state, q));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes r;
    //@ decreases h.firstRow.length - r;
    for (int r = 0; r < h.firstRow.length; r++) {
      if (holdsAll(h, informed, r)) {
        return r;
      }
    }
    return -1;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isReadable(h, state);
  //@   ensures HistorySpec.areInformed(h, state, \result);
  //@   assignable \nothing;
  private static boolean[] inform(HistoryTable h, int state) {
    int[] owner = h.owner;
    int[] heard = h.heard;
    boolean[] informed = Fresh.flags(h.round.length, state);
    //@ loop_invariant 0 <= a && a <= owner.length && (\forall int e; 0 <= e && e < informed.length; informed[e]
    //@     ==> \old(HistorySpec.leadsTo(h, e, state)));
    //@ loop_invariant informed[state] && (\forall int p; 0 <= p && p < a; informed[heard[p]] ==> informed[owner[p]]);
    //+KEY@ assignable informed[*];
    //-KEY@ loop_writes a, informed[*];
    //@ decreases owner.length - a;
    for (int a = 0; a < owner.length; a++) {
      if (informed[heard[a]]) {
        informed[owner[a]] = true;
      }
    }
    return informed;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && rows != null && rows.length == h.round.length && 0 <= r
  //@       && r < h.firstRow.length;
  //@   ensures \result <==> HistorySpec.seesAll(h, rows, r);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean holdsAll(HistoryTable h, boolean[] rows, int r) {
    int first = h.firstRow[r];
    //@ loop_invariant 0 <= i && i <= h.width && (\forall int v; 0 <= v && v < i; rows[HistorySpec.stateOf(h, r, v)]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases h.width - i;
    for (int i = 0; i < h.width; i++) {
      //@ assert first + h.seat[first + i] == HistorySpec.stateOf(h, r, i);
      if (!rows[first + h.seat[first + i]]) {
        return false;
      }
    }
    return true;
  }
}
