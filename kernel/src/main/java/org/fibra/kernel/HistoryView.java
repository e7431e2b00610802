package org.fibra.kernel;

/**
 * What one state leads to in a table. Agents with equal histories form a class, and a round is flat if no class splits
 * in it. The view finds the first stretch of flat rounds whose messages lead from each class to each other.
 */
public final /*@ nullable_by_default @*/ class HistoryView {
  /** Whether each row is in the history. */
  public final boolean[] seen;

  /** Whether each round is not flat. */
  public final boolean[] splits;

  /** The class of each row: the place of its ancestor in the last round that was not flat. */
  public final int[] line;

  /** The round before the stretch. */
  public final int start;

  /** The last round of the stretch, or -1 if there is none. */
  public final int end;

  //@ normal_behavior
  //@   ensures this.seen == seen && this.splits == splits && this.line == line && this.start == start
  //@       && this.end == end;
  //@   assignable \nothing;
  HistoryView(boolean[] seen, boolean[] splits, int[] line, int start, int end) {
    this.seen = seen;
    this.splits = splits;
    this.line = line;
    this.start = start;
    this.end = end;
  }

  /** Returns the view from a state, or null unless the table is well formed and has it. */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(HistorySpec.isReadable(h, state));
  //@   ensures \result != null ==> HistorySpec.isView(h, state, \result);
  //@   assignable \nothing;
  public static HistoryView of(HistoryTable h, int state) {
    if (!HistoryTable.check(h, state)) {
      return null;
    }
    boolean[] seen = see(h, state);
    boolean[] splits = findSplits(h, seen);
    return Stretches.first(h, seen, trace(h, splits), splits);
  }

  /** Goes through the messages from the last to the first. */
  //@ normal_behavior
  //@   requires HistorySpec.isReadable(h, state);
  //@   ensures \fresh(\result) && HistorySpec.isSeen(h, state, \result);
  //@   assignable \nothing;
  static boolean[] see(HistoryTable h, int state) {
    int[] owner = h.owner;
    int[] heard = h.heard;
    boolean[] seen = Fresh.flags(h.round.length, state);
    //@ loop_invariant 0 <= a && a <= owner.length && seen[state];
    //@ loop_invariant (\forall int p; a <= p && p < owner.length; seen[owner[p]] ==> seen[heard[p]]);
    //@ loop_invariant (\forall int x; 0 <= x && x < seen.length; seen[x] ==> \old(HistorySpec.leadsTo(h, state, x)));
    //+KEY@ assignable seen[*];
    //-KEY@ loop_writes a, seen[*];
    //@ decreases a;
    for (int a = owner.length; a > 0; a--) {
      if (seen[owner[a - 1]]) {
        seen[heard[a - 1]] = true;
      }
    }
    return seen;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && seen != null && seen.length == h.round.length;
  //@   ensures \fresh(\result) && HistorySpec.areSplits(h, seen, \result);
  //@   assignable \nothing;
  private static boolean[] findSplits(HistoryTable h, boolean[] seen) {
    int[] round = h.round;
    int[] parent = h.parent;
    boolean[] splits = Fresh.flags(h.firstRow.length, 0);
    boolean[] taken = Fresh.flags(round.length, -1);
    //@ loop_invariant 0 <= e && e <= round.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < round.length; taken[x]
    //@     <==> \old(HistorySpec.hasChild(h, seen, x, e)));
    //@ loop_invariant (\forall int r; 0 <= r && r < splits.length; splits[r]
    //@     <==> \old(HistorySpec.splitsIn(h, seen, r, e)));
    //+KEY@ assignable taken[*], splits[*];
    //-KEY@ loop_writes e, taken[*], splits[*];
    //@ decreases round.length - e;
    for (int e = 0; e < round.length; e++) {
      if (seen[e] && round[e] > 0) {
        if (taken[parent[e]]) {
          splits[round[e]] = true;
        }
        taken[parent[e]] = true;
      }
    }
    return splits;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && HistorySpec.isOrdered(h) && splits != null
  //@       && splits.length == h.firstRow.length && splits[0];
  //@   ensures \fresh(\result) && HistorySpec.areLines(h, splits, \result);
  //@   assignable \nothing;
  private static int[] trace(HistoryTable h, boolean[] splits) {
    int[] round = h.round;
    int[] parent = h.parent;
    int[] firstRow = h.firstRow;
    int[] line = Fresh.filled(round.length, 0);
    //@ loop_invariant 0 <= i && i <= round.length && (\forall int e; 0 <= e && e < round.length; 0 <= line[e]
    //@     && line[e] < \old(h.width));
    //@ loop_invariant (\forall int e; 0 <= e && e < i; line[e] == (splits[round[e]] ? e - firstRow[round[e]]
    //@     : line[parent[e]]));
    //+KEY@ assignable line[*];
    //-KEY@ loop_writes i, line[*];
    //@ decreases round.length - i;
    for (int i = 0; i < round.length; i++) {
      //@ assert \old(HistorySpec.isRow(h, i));
      line[i] = splits[round[i]] ? i - firstRow[round[i]] : line[parent[i]];
    }
    return line;
  }
}
