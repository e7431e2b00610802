package org.fibra.kernel;

/**
 * The histories of some consecutive rounds. A state is the number of a row, which holds an earlier state, an outdegree
 * and the states heard. Each round has one row for each agent; agents with equal rows all take one of them as their
 * state. Any arrays can be wrapped, and no method changes them.
 */
public final /*@ nullable_by_default @*/ class HistoryTable {
  /** How many rows each round has. */
  public final int width;

  /** The round of each row. */
  public final int[] round;

  /** The input of each row, as a number below the width. */
  public final int[] input;

  /** The state before each row's round. */
  public final int[] parent;

  /** The outdegree that each row's agent had, or 0 if it was not told. */
  public final int[] sent;

  /** For each agent's own row, the place within the round of the row that is its state. No output reads this. */
  public final int[] seat;

  /** For each message, the row that heard it. These never fall. */
  public final int[] owner;

  /** For each message, the state that it held. */
  public final int[] heard;

  /** The first row of each round. */
  public final int[] firstRow;

  /** How many messages there were, up to the end of each round. */
  public final int[] arcEnd;

  /** Wraps the arrays without copying them. */
  //@ public normal_behavior
  //@   ensures this.width == width && this.round == round && this.input == input && this.parent == parent
  //@       && this.sent == sent && this.seat == seat && this.owner == owner && this.heard == heard
  //@       && this.firstRow == firstRow && this.arcEnd == arcEnd;
  //@   assignable \nothing;
  public HistoryTable(
      int width, int[] round, int[] input, int[] parent, int[] sent, int[] seat, int[] owner, int[] heard,
      int[] firstRow, int[] arcEnd) {
    this.width = width;
    this.round = round;
    this.input = input;
    this.parent = parent;
    this.sent = sent;
    this.seat = seat;
    this.owner = owner;
    this.heard = heard;
    this.firstRow = firstRow;
    this.arcEnd = arcEnd;
  }

  /** Returns the rounds of one table followed by those of the other, or null if they do not fit in arrays. */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(HistorySpec.canJoin(head, tail));
  //@   ensures \result != null ==> HistorySpec.isJoin(\result, head, tail);
  //@   assignable \nothing;
  public static HistoryTable join(HistoryTable head, HistoryTable tail) {
    return fit(head, tail) ? joined(head, tail) : null;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canJoin(head, tail);
  //@   ensures \result != null && \result.width == head.width;
  //@   ensures HistorySpec.isConcat(\result.round, head.round, tail.round) && HistorySpec.isConcat(\result.input,
  //@       head.input, tail.input);
  //@   ensures HistorySpec.isConcat(\result.parent, head.parent, tail.parent) && HistorySpec.isConcat(\result.sent,
  //@       head.sent, tail.sent);
  //@   ensures HistorySpec.isConcat(\result.seat, head.seat, tail.seat) && HistorySpec.isConcat(\result.owner,
  //@       head.owner, tail.owner);
  //@   ensures HistorySpec.isConcat(\result.heard, head.heard, tail.heard) && HistorySpec.isConcat(\result.firstRow,
  //@       head.firstRow, tail.firstRow);
  //@   ensures HistorySpec.isConcat(\result.arcEnd, head.arcEnd, tail.arcEnd);
  //@   assignable \nothing;
  private static HistoryTable joined(HistoryTable head, HistoryTable tail) {
    return new HistoryTable(head.width, Fresh.joined(head.round, tail.round), Fresh.joined(head.input, tail.input),
        Fresh.joined(head.parent, tail.parent), Fresh.joined(head.sent, tail.sent), Fresh.joined(head.seat, tail.seat),
        Fresh.joined(head.owner, tail.owner), Fresh.joined(head.heard, tail.heard), Fresh.joined(head.firstRow,
        tail.firstRow), Fresh.joined(head.arcEnd, tail.arcEnd));
  }

  //@ private normal_behavior
  //@   ensures \result <==> HistorySpec.canJoin(head, tail);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean fit(HistoryTable head, HistoryTable tail) {
    return isWhole(head) && 0 < head.width && head.width < Integer.MAX_VALUE && isWhole(tail)
        && isShort(head.round, tail.round) && isShort(head.input, tail.input) && isShort(head.parent, tail.parent)
        && isShort(head.sent, tail.sent) && isShort(head.seat, tail.seat) && isShort(head.owner, tail.owner)
        && isShort(head.heard, tail.heard) && isShort(head.firstRow, tail.firstRow)
        && isShort(head.arcEnd, tail.arcEnd);
  }

  //@ private normal_behavior
  //@   requires head != null && tail != null;
  //@   ensures \result <==> HistorySpec.fitTogether(head, tail);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isShort(int[] head, int[] tail) {
    return head.length <= Integer.MAX_VALUE - tail.length;
  }

  //@ normal_behavior
  //@   ensures \result <==> HistorySpec.hasArrays(h);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean isWhole(HistoryTable h) {
    return h != null && h.round != null && h.input != null && h.parent != null && h.sent != null && h.seat != null
        && h.owner != null && h.heard != null && h.firstRow != null && h.arcEnd != null;
  }

  /** Tells whether the table starts at round 0, is in order, and has this state. Linear in the table. */
  // key: opaque hasRanges isOrdered
  //@ normal_behavior
  //@   ensures \result <==> HistorySpec.isReadable(h, state);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean check(HistoryTable h, int state) {
    return isInRange(h) && isInOrder(h) && 0 <= state && state < rows(h);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h);
  //@   ensures h != null && h.round != null && \result == h.round.length;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int rows(HistoryTable h) {
    return h.round.length;
  }

  // key: opaque isTable
  //@ private normal_behavior
  //@   ensures \result <==> HistorySpec.hasRanges(h);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isInRange(HistoryTable h) {
    if (!isWhole(h)) {
      return false;
    }
    int rows = h.round.length;
    int arcs = h.owner.length;
    int rounds = h.firstRow.length;
    int width = h.width;
    if (width <= 0 || width > rows || rows == Integer.MAX_VALUE || arcs == Integer.MAX_VALUE || rounds == 0) {
      return false;
    }
    return Ranges.isTable(h.round, rows, 0, rounds) && Ranges.isTable(h.input, rows, 0, width)
        && Ranges.isTable(h.parent, rows, 0, rows) && Ranges.isTable(h.sent, rows, 0, Integer.MAX_VALUE)
        && Ranges.isTable(h.seat, rows, 0, width) && Ranges.isTable(h.owner, arcs, 0, rows)
        && Ranges.isTable(h.heard, arcs, 0, rows) && Ranges.isTable(h.firstRow, rounds, 0, rows - width + 1)
        && Ranges.isTable(h.arcEnd, rounds, 0, arcs + 1);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h);
  //@   ensures \result <==> HistorySpec.isOrdered(h);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isInOrder(HistoryTable h) {
    //@ loop_invariant 0 <= i && i <= h.round.length && (\forall int e; 0 <= e && e < i; HistorySpec.isRow(h, e));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases h.round.length - i;
    for (int i = 0; i < h.round.length; i++) {
      if (!isInPlace(h, i)) {
        return false;
      }
    }
    //@ loop_invariant 0 <= a && a <= h.owner.length && (\forall int p; 0 <= p && p < a; h.heard[p] < h.owner[p]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases h.owner.length - a;
    for (int a = 0; a < h.owner.length; a++) {
      if (h.heard[a] >= h.owner[a]) {
        return false;
      }
    }
    return (h.owner.length == 0 || Graph.neverFalls(h.owner)) && Graph.neverFalls(h.arcEnd);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.hasRanges(h) && 0 <= e && e < h.round.length;
  //@   ensures \result <==> HistorySpec.isRow(h, e);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isInPlace(HistoryTable h, int e) {
    int first = h.firstRow[h.round[e]];
    return first <= e && e - first < h.width && (h.round[e] == 0 || h.parent[e] < e);
  }
}
