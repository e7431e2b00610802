package org.fibra.kernel;

/**
 * A solver for M z = 0 that always answers (section 4.2 of the paper). It raises z from all ones until no row of M z is
 * positive, and so never passes a positive solution. On a strongly connected base that has one, it stops at the
 * primitive one: see the lemma Completeness.ascentSolves. {@link Solver} is faster where z is large, but may refuse.
 */
public final /*@ nullable_by_default @*/ class Ascent {
  private Ascent() {}

  /**
   * Returns the least positive z with no row of M z above 0, or null if none has all its entries below the limit. It
   * makes at most as many passes, of O(n + m) each, as the entries of z add up to.
   */
  //@ public normal_behavior
  //@   ensures \result != null ==> Covers.isProblem(base, degree)
  //@       && Covers.isCover(base, degree, \result, limit);
  //+KEY@ ensures Covers.isProblem(base, degree) ==> Covers.isUnderAll(base, degree, \result, limit);
  //@   assignable \nothing;
  public static int[] solve(Graph base, int[] degree, int limit) {
    if (!Graph.check(base) || !Ranges.isTable(degree, base.value.length, 0, Integer.MAX_VALUE)) {
      return null;
    }
    int[] z = Fresh.filled(degree.length, 1);
    //@ assert z[0] == 1;
    if (limit < 2) {
      return null;
    }
    //@ loop_invariant Covers.isProblem(base, degree) && Spec.isTable(z, degree.length, 1, limit);
    //+KEY@ loop_invariant Covers.isUnderAll(base, degree, z, limit);
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes z;
    //@ decreases Covers.room(z, limit, z.length) < 0 ? 0 : Covers.room(z, limit, z.length);
    while (true) {
      int[] next = raise(base, degree, z, limit);
      if (next == null || !hasRisen(z, next, limit)) {
        return next == null ? null : z;
      }
      z = next;
    }
  }

  //@ private normal_behavior
  //@   requires Covers.isProblem(base, degree) && Spec.isTable(z, degree.length, 1, limit);
  //+KEY@ requires Covers.isUnderAll(base, degree, z, limit);
  //@   ensures \result != null ==> \fresh(\result) && Spec.isTable(\result, z.length, 1, limit)
  //@       && (\forall int j; 0 <= j && j < z.length; \old(z[j]) <= \result[j]
  //@           && (\result[j] == \old(z[j]) ==> \old(Covers.coversRow(base, degree, z, j))));
  //+KEY@ ensures (\forall \seq w; \old(Covers.caps(base, degree, w, limit)); Covers.isUnder(\result, w));
  //@   assignable \nothing;
  private static int[] raise(Graph base, int[] degree, int[] z, int limit) {
    int[] next = Fresh.filled(z.length, 1);
    //@ loop_invariant 0 <= i && i <= z.length;
    //@ loop_invariant (\forall int j; 0 <= j && j < i; \old(z[j]) <= next[j] && next[j] < limit
    //@     && (next[j] == \old(z[j]) ==> \old(Covers.coversRow(base, degree, z, j))));
    //+KEY@ loop_invariant (\forall \seq w; \old(Covers.caps(base, degree, w, limit)); Covers.fit(next, w, i));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes i, next[*];
    //@ decreases z.length - i;
    for (int i = 0; i < z.length; i++) {
      //@ assert Covers.isProblem(base, degree) && Spec.isTable(z, degree.length, 1, limit);
      //+KEY@ assert (\forall \seq w; \old(Covers.caps(base, degree, w, limit)); Covers.isUnder(z, w));
      //+KEY@ assert (\forall \seq w; \old(Covers.caps(base, degree, w, limit)); Covers.capsRow(base, degree, w, i));
      int need = need(base, degree, z, i, limit);
      //@ assert z[i] == \old(z[i]) && (need == z[i] ==> \old(Covers.coversRow(base, degree, z, i)));
      if (need == limit) {
        return null;
      }
      next[i] = need;
    }
    return next;
  }

  /** Returns the least entry from z[i] up that covers row i, or the limit if that is less. */
  //@ private normal_behavior
  //@   requires Covers.isProblem(base, degree) && Spec.isTable(z, degree.length, 1, limit);
  //@   requires 0 <= i && i < z.length;
  //@   ensures z[i] <= \result && \result <= limit && (\result == z[i] ==> Covers.coversRow(base, degree, z, i));
  //+KEY@ ensures (\forall \seq w; Covers.isUnder(z, w); Covers.needs(base, degree, w, i, \result));
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int need(Graph base, int[] degree, int[] z, int i, int limit) {
    //@ assert Spec.ownsArcs(base, i) && 1 <= z[i] && z[i] < limit;
    return atLeast(sumOver(base.target, z, base.first[i], base.first[i + 1]), degree[i], z[i], limit);
  }

  //@ private normal_behavior
  //@   requires 0 <= sum && 0 <= degree && 0 < least && least < limit;
  //@   ensures least <= \result && \result <= limit && (\result == least ==> sum <= degree * least);
  //@   ensures (\forall \bigint x; Covers.covers(degree, x, sum) && least <= x; \result <= x);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int atLeast(long sum, int degree, int least, int limit) {
    if (sum <= (long) degree * least) {
      return least;
    }
    if (sum > (long) degree * limit) {
      return limit;
    }
    long below = (sum - 1) / degree;
    //@ assert below == (sum - 1) / degree && 0 < degree;
    //@ assert least <= below && below < limit;
    return (int) below + 1;
  }

  //@ private normal_behavior
  //@   requires z != null && Spec.isTable(z, z.length, 1, Integer.MAX_VALUE);
  //@   requires Spec.isSpan(target, from, to, z.length);
  //@   ensures 0 <= \result && \result == Spec.sumOver(target, z, from, to);
  //+KEY@ ensures (\forall \seq w; Covers.isUnder(z, w); \result <= Covers.outflow(target, w, from, to));
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static long sumOver(int[] target, int[] z, int from, int to) {
    long sum = 0;
    //@ loop_invariant from <= a && a <= to && 0 <= sum && sum <= a * 2147483647L;
    //@ loop_invariant sum == Spec.sumOver(target, z, from, a);
    //+KEY@ loop_invariant (\forall \seq w; Covers.isUnder(z, w); sum <= Covers.outflow(target, w, from, a));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a, sum;
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      sum = sum + z[target[a]];
    }
    return sum;
  }

  //@ normal_behavior
  //@   requires z != null && Spec.isTable(next, z.length, 1, limit);
  //@   requires (\forall int j; 0 <= j && j < z.length; z[j] <= next[j]);
  //@   ensures \result ==> 0 <= Covers.room(next, limit, z.length)
  //@       && Covers.room(next, limit, z.length) < Covers.room(z, limit, z.length);
  //@   ensures !\result ==> (\forall int j; 0 <= j && j < z.length; z[j] == next[j]);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean hasRisen(int[] z, int[] next, int limit) {
    boolean risen = false;
    //@ loop_invariant 0 <= i && i <= z.length && 0 <= Covers.room(next, limit, i);
    //@ loop_invariant Covers.room(next, limit, i) + (risen ? 1 : 0) <= Covers.room(z, limit, i);
    //@ loop_invariant !risen ==> (\forall int j; 0 <= j && j < i; z[j] == next[j]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i, risen;
    //@ decreases z.length - i;
    for (int i = 0; i < z.length; i++) {
      risen = risen || z[i] != next[i];
    }
    return risen;
  }
}
