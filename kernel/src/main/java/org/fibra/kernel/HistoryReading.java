package org.fibra.kernel;

import java.math.BigInteger;

/**
 * The output of an agent: a share for each input. It reads only what its state leads to. In a ripe run the shares are
 * in proportion to the numbers of agents: see the lemma HistoryAgents.areExact.
 */
public final /*@ nullable_by_default @*/ class HistoryReading {
  /** What the agent has seen. */
  public final HistoryView view;

  /** The size of each class of the view's stretch, up to a common factor, or null if none were found. */
  public final int[] sizes;

  /** The sum of those for each input, or null. */
  public final long[] shares;

  //@ private normal_behavior
  //@   ensures this.view == view && this.sizes == sizes && this.shares == shares;
  //@   assignable \nothing;
  private HistoryReading(HistoryView view, int[] sizes, long[] shares) {
    this.view = view;
    this.sizes = sizes;
    this.shares = shares;
  }

  /**
   * Reads a state, or returns null unless the table is well formed and has it. The advice may be anything; if it is a
   * solution for the sizes, it saves a search that makes one pass for each agent, at most. That gives up when a size
   * reaches the limit.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(HistorySpec.isReadable(h, state));
  //@   ensures \result != null ==> HistorySpec.isReading(h, state, limit, \result);
  //@   assignable \nothing;
  public static HistoryReading of(HistoryTable h, int state, int[] advice, int limit) {
    HistoryView view = HistoryView.of(h, state);
    if (view == null) {
      return null;
    }
    //@ assert HistorySpec.hasRanges(h) && HistorySpec.neverFalls(h.arcEnd);
    HistoryReading reading = solve(h, view, advice, limit);
    //@ assert HistorySpec.isView(h, state, view);
    return reading;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isSolvable(h, view);
  //@   ensures \result != null && \result.view == view && HistorySpec.hasSolved(h, view, limit, \result.sizes,
  //@       \result.shares);
  //@   assignable \nothing;
  private static HistoryReading solve(HistoryTable h, HistoryView view, int[] advice, int limit) {
    int[] sizes = view.end < 0 ? null : findSizes(h, view, advice, limit);
    long[] shares = sizes == null ? null : addUp(h, view.seen, sizes, h.firstRow[view.start]);
    //@ assert HistorySpec.hasSolved(h, view, limit, sizes, shares);
    HistoryReading reading = new HistoryReading(view, sizes, shares);
    //@ assert HistorySpec.hasSolved(h, view, limit, sizes, shares);
    return reading;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isSolvable(h, view) && 0 <= view.end;
  //@   ensures HistorySpec.hasSizes(h, view, limit, \result);
  //@   assignable \nothing;
  private static int[] findSizes(HistoryTable h, HistoryView view, int[] advice, int limit) {
    return ClassSizes.of(h, view.seen, view.line, h.firstRow[view.start] + h.width, h.firstRow[view.end] + h.width,
        h.arcEnd[view.start], h.arcEnd[view.end], advice, limit);
  }

  //@ private normal_behavior
  //@   requires h != null && seen != null && Spec.isTable(h.input, seen.length, 0, h.width) && 0 <= row
  //@       && row + h.width <= seen.length && Spec.isTable(z, h.width, 1, Integer.MAX_VALUE);
  //@   ensures HistorySpec.areShares(h, seen, z, row, \result);
  //@   assignable \nothing;
  private static long[] addUp(HistoryTable h, boolean[] seen, int[] z, int row) {
    int[] input = h.input;
    long[] shares = Keys.zeros(z.length);
    //@ loop_invariant 0 <= c && c <= z.length;
    //@ loop_invariant (\forall int y; 0 <= y && y < z.length; 0 <= shares[y] && shares[y] <= c * 2147483647L
    //@     && shares[y] == \old(HistorySpec.shareOf(h, seen, z, row, y, c)));
    //+KEY@ assignable shares[*];
    //-KEY@ loop_writes c, shares[*];
    //@ decreases z.length - c;
    for (int c = 0; c < z.length; c++) {
      int x = input[row + c];
      int size = seen[row + c] ? z[c] : 0;
      //@ assert x == \old(h.input[row + c]) && size == \old(seen[row + c] ? z[c] : 0);
      //@ assert 0 <= size && 0 <= x && x < z.length;
      shares[x] = shares[x] + size;
    }
    return shares;
  }

  /**
   * Returns the sum of the shares of some inputs, or null unless they are a reading's and each has a flag. Over the sum
   * of them all, a share is a frequency.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> shares != null && counts != null && shares.length == counts.length
  //@       && (\forall int x; 0 <= x && x < shares.length; 0 <= shares[x] && shares[x] < Long.MAX_VALUE);
  //@   ensures \result != null ==> Spec.num(\result) == HistorySpec.counted(shares, counts, shares.length);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static BigInteger total(long[] shares, boolean[] counts) {
    if (shares == null || counts == null || shares.length != counts.length) {
      return null;
    }
    BigInteger sum = BigInteger.valueOf(0);
    //@ loop_invariant 0 <= x && x <= shares.length && sum != null && Spec.num(sum) == HistorySpec.counted(shares,
    //@     counts, x);
    //@ loop_invariant (\forall int y; 0 <= y && y < x; 0 <= shares[y] && shares[y] < Long.MAX_VALUE);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes x, sum;
    //@ decreases shares.length - x;
    for (int x = 0; x < shares.length; x++) {
      if (shares[x] < 0 || shares[x] >= Long.MAX_VALUE) {
        return null;
      }
      if (counts[x]) {
        sum = sum.add(BigInteger.valueOf(shares[x]));
      }
    }
    return sum;
  }

  /**
   * Returns how many agents have a share, if the inputs with that total are known to be held by so many: all of them,
   * or the leaders. Returns null unless the total is positive.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> total != null && 0 < Spec.num(total);
  //@   ensures \result != null ==> Spec.num(\result) == share * (\bigint) known / Spec.num(total);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static BigInteger multiplicity(long share, BigInteger total, int known) {
    if (total == null || total.signum() <= 0) {
      return null;
    }
    return BigInteger.valueOf(share).multiply(BigInteger.valueOf(known)).divide(total);
  }

  /** The output of gossip: which inputs the state has heard of. Returns null as {@link #of} does. */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(HistorySpec.isReadable(h, state));
  //@   ensures \result != null ==> HistorySpec.areInputs(h, state, \result);
  //@   assignable \nothing;
  public static boolean[] inputs(HistoryTable h, int state) {
    return HistoryTable.check(h, state) ? gather(h, state, HistoryView.see(h, state)) : null;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isReadable(h, state) && HistorySpec.isSeen(h, state, seen);
  //@   ensures HistorySpec.areInputs(h, state, \result);
  //@   assignable \nothing;
  private static boolean[] gather(HistoryTable h, int state, boolean[] seen) {
    //+KEY@ assert HistorySpec.keepsHeard(h, HistorySpec.sideOf(seen));
    //@ assert (\forall int e; 0 <= e && e < seen.length; seen[e] <==> HistorySpec.leadsTo(h, state, e));
    int[] input = h.input;
    boolean[] found = Fresh.flags(h.width, -1);
    //@ loop_invariant 0 <= i && i <= seen.length && (\forall int x; 0 <= x && x < found.length; found[x]
    //@     <==> \old(HistorySpec.seesInput(h, state, x, i)));
    //+KEY@ assignable found[*];
    //-KEY@ loop_writes i, found[*];
    //@ decreases seen.length - i;
    for (int i = 0; i < seen.length; i++) {
      if (seen[i]) {
        found[input[i]] = true;
      }
    }
    return found;
  }
}
