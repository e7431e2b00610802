package org.fibra.kernel;

/**
 * Finds sizes for the classes of a stretch, under which none is heard more often than it sent. If the stretch is
 * connected, those are in proportion to the true ones. The method is that of {@link Ascent}, by steps of one.
 */
final /*@ nullable_by_default @*/ class ClassSizes {
  private ClassSizes() {}

  /** Returns the advice if it is such a vector, and otherwise the least one below the limit, or null. */
  //@ normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= a && a < h.firstRow.length && 0 <= b
  //@       && b < h.firstRow.length && h.arcEnd[a] <= h.arcEnd[b];
  //@   ensures HistorySpec.areSizes(h, seen, line, \result, a, b, limit);
  //@   assignable \nothing;
  static int[] of(HistoryTable h, boolean[] seen, int[] line, int a, int b, int[] advice, int limit) {
    if (Ranges.isTable(advice, h.width, 1, limit) && isCover(h, seen, line, a, b, advice, limit)) {
      return advice;
    }
    return limit < 2 ? null : ascend(h, seen, line, a, b, limit);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= a && a < h.firstRow.length && 0 <= b
  //@       && b < h.firstRow.length && h.arcEnd[a] <= h.arcEnd[b] && Spec.isTable(z, h.width, 1, limit);
  //@   ensures \result ==> \old(HistorySpec.covers(h, seen, line, z, a, b));
  //@   assignable \nothing;
  private static boolean isCover(HistoryTable h, boolean[] seen, int[] line, int a, int b, int[] z, int limit) {
    int[] next = raise(h, seen, line, a, b, z, limit);
    return next != null && !Ascent.hasRisen(z, next, limit);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= a && a < h.firstRow.length && 0 <= b
  //@       && b < h.firstRow.length && h.arcEnd[a] <= h.arcEnd[b] && 2 <= limit;
  //@   ensures HistorySpec.areSizes(h, seen, line, \result, a, b, limit);
  //@   assignable \nothing;
  private static int[] ascend(HistoryTable h, boolean[] seen, int[] line, int a, int b, int limit) {
    int[] z = Fresh.filled(h.width, 1);
    //@ loop_invariant Spec.isTable(z, h.width, 1, limit) && HistorySpec.isUnderAll(h, seen, line, z, a, b, limit);
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes z;
    //@ decreases Covers.room(z, limit, z.length) < 0 ? 0 : Covers.room(z, limit, z.length);
    while (true) {
      int[] next = raise(h, seen, line, a, b, z, limit);
      if (next == null || !Ascent.hasRisen(z, next, limit)) {
        return next == null ? null : z;
      }
      z = next;
    }
  }

  /** Adds one to each class that is heard too often, or returns null if one would reach the limit. */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= a && a < h.firstRow.length && 0 <= b
  //@       && b < h.firstRow.length && h.arcEnd[a] <= h.arcEnd[b] && Spec.isTable(z, h.width, 1, limit);
  //@   ensures \result != null ==> Spec.isTable(\result, z.length, 1, limit) && (\forall int c; 0 <= c && c < z.length;
  //@       z[c] <= \result[c]);
  //@   ensures \result != null && (\forall int c; 0 <= c && c < z.length; z[c] == \result[c])
  //@       ==> \old(HistorySpec.covers(h, seen, line, z, a, b));
  //@   ensures \result != null && \old(HistorySpec.isUnderAll(h, seen, line, z, a, b, limit))
  //@       ==> HistorySpec.isUnderAll(h, seen, line, \result, a, b, limit);
  //@   ensures \result == null && \old(HistorySpec.isUnderAll(h, seen, line, z, a, b, limit))
  //@       ==> \old(HistorySpec.hasNoSizes(h, seen, line, a, b, limit));
  //@   assignable \nothing;
  private static int[] raise(HistoryTable h, boolean[] seen, int[] line, int a, int b, int[] z, int limit) {
    return raiseBy(h, seen, line, a, b, z, limit, listen(h, seen, line, z, h.arcEnd[a], h.arcEnd[b]));
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= a && a < h.firstRow.length && 0 <= b
  //@       && b < h.firstRow.length && h.arcEnd[a] <= h.arcEnd[b] && Spec.isTable(z, h.width, 1, limit)
  //@       && HistorySpec.areHearers(h, seen, line, z, h.arcEnd[a], h.arcEnd[b], need);
  //@   ensures \result != null ==> Spec.isTable(\result, z.length, 1, limit) && (\forall int c; 0 <= c && c < z.length;
  //@       z[c] <= \result[c]);
  //@   ensures \result != null && (\forall int c; 0 <= c && c < z.length; z[c] == \result[c])
  //@       ==> \old(HistorySpec.covers(h, seen, line, z, a, b));
  //@   ensures \result != null && \old(HistorySpec.isUnderAll(h, seen, line, z, a, b, limit))
  //@       ==> HistorySpec.isUnderAll(h, seen, line, \result, a, b, limit);
  //@   ensures \result == null && \old(HistorySpec.isUnderAll(h, seen, line, z, a, b, limit))
  //@       ==> \old(HistorySpec.hasNoSizes(h, seen, line, a, b, limit));
  //@   assignable \nothing;
  private static int[] raiseBy(
      HistoryTable h, boolean[] seen, int[] line, int a, int b, int[] z, int limit, long[] need) {
    int from = h.firstRow[a] + h.width;
    int to = h.firstRow[b] + h.width;
    int[] next = Fresh.shifted(z, 0);
    //@ loop_invariant from <= i && (i <= to || i == from) && (\forall int c; 0 <= c && c < z.length;
    //@     \old(z[c]) <= next[c] && next[c] <= \old(z[c]) + 1 && next[c] < limit);
    //@ loop_invariant (\forall int e; from <= e && e < i; \old(HistorySpec.coversRow(h, seen, line, z, a, b, e))
    //@     || next[line[e]] != z[line[e]]);
    //@ loop_invariant (\forall int c; 0 <= c && c < z.length; next[c] != z[c]
    //@     ==> \old(HistorySpec.mustRise(h, seen, line, z, a, b, limit, c)));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes i, next[*];
    //@ decreases to < i ? 0 : to - i;
    for (int i = from; i < to; i++) {
      if (isShort(h, seen, line, a, b, z, limit, need, i)) {
        int c = line[i];
        if (z[c] + 1 == limit) {
          return null;
        }
        next[c] = z[c] + 1;
      }
    }
    return next;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= a && a < h.firstRow.length && 0 <= b
  //@       && b < h.firstRow.length && h.arcEnd[a] <= h.arcEnd[b] && Spec.isTable(z, h.width, 1, limit)
  //@       && HistorySpec.areHearers(h, seen, line, z, h.arcEnd[a], h.arcEnd[b], need);
  //@   requires h.firstRow[a] + h.width <= e && e < h.firstRow[b] + h.width;
  //@   ensures \result ==> HistorySpec.mustRise(h, seen, line, z, a, b, limit, line[e]);
  //@   ensures !\result ==> HistorySpec.coversRow(h, seen, line, z, a, b, e);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isShort(
      HistoryTable h, boolean[] seen, int[] line, int a, int b, int[] z, int limit, long[] need, int e) {
    return seen[e] && exceeds(need[h.parent[e]], h.sent[e], z[line[e]]);
  }

  //@ private normal_behavior
  //@   requires 0 <= sent && 0 <= size;
  //@   ensures \result <==> sent * (\bigint) size < need;
  //@   ensures \result ==> (\forall int x; Covers.covers(sent, x, need); size < x);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean exceeds(long need, int sent, int size) {
    return (long) sent * size < need;
  }

  /** Counts how often each row is heard. */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= from && from <= to && to <= h.owner.length
  //@       && Spec.isTable(z, h.width, 1, Integer.MAX_VALUE);
  //@   ensures HistorySpec.areHearers(h, seen, line, z, from, to, \result);
  //@   assignable \nothing;
  private static long[] listen(HistoryTable h, boolean[] seen, int[] line, int[] z, int from, int to) {
    int[] owner = h.owner;
    int[] heard = h.heard;
    long[] need = Keys.zeros(seen.length);
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant (\forall int x; 0 <= x && x < need.length; 0 <= need[x] && need[x] <= a * 2147483647L
    //@     && need[x] == \old(HistorySpec.hearers(h, seen, line, z, x, from, a)));
    //@ loop_invariant (\forall int x; 0 <= x && x < need.length; \old(HistorySpec.boundsHearers(h, seen, line, z, from,
    //@     a, x)));
    //+KEY@ assignable need[*];
    //-KEY@ loop_writes a, need[*];
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      if (seen[owner[a]]) {
        need[heard[a]] = need[heard[a]] + z[line[owner[a]]];
      }
    }
    return need;
  }
}
