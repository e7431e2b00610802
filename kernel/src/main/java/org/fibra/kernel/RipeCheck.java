package org.fibra.kernel;

/**
 * Checks that the run which a table records is ripe. This is an observer's work: it reads the states of all agents,
 * which no agent can.
 */
public final /*@ nullable_by_default @*/ class RipeCheck {
  private RipeCheck() {}

  /**
   * Returns the view from a state, or null. It is proved to return one only if that has a stretch, and all agents'
   * states at the end of it. That it then does is tested.
   */
  //@ public normal_behavior
  //@   ensures \result != null ==> \old(HistorySpec.isReadable(h, state)) && HistorySpec.isView(h, state, \result)
  //@       && 0 <= \result.end && HistorySpec.seesAll(h, \result.seen, \result.end);
  //@   assignable \nothing;
  public static HistoryView check(HistoryTable h, int state) {
    HistoryView view = HistoryView.of(h, state);
    return view != null && view.end >= 0 && holdsAll(h, view.seen, view.end) ? view : null;
  }

  /**
   * Returns a round after which every agent has heard of a state, or -1. That it finds the first is tested, and not
   * proved. If that state is ripe, all agents are from then on.
   */
  //@ public normal_behavior
  //@   ensures 0 <= \result ==> \old(HistorySpec.isReadable(h, state)) && \result < h.firstRow.length
  //@       && HistorySpec.allHeardOf(h, state, \result);
  //@   assignable \nothing;
  public static int heardByAll(HistoryTable h, int state) {
    return HistoryTable.check(h, state) ? firstWithAll(h, state, inform(h, state)) : -1;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && HistorySpec.areInformed(h, state, informed);
  //@   ensures 0 <= \result ==> \result < h.firstRow.length && HistorySpec.allHeardOf(h, state, \result);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int firstWithAll(HistoryTable h, int state, boolean[] informed) {
    //@ loop_invariant 0 <= r && r <= h.firstRow.length;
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
