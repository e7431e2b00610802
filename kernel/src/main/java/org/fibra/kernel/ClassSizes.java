package org.fibra.kernel;

/**
 * Finds sizes for the classes of a stretch, under which none is heard more often than it sent. If the stretch is
 * connected, those are in proportion to the true ones. The method is that of {@link Ascent}, by steps of one.
 */
final /*@ nullable_by_default @*/ class ClassSizes {
  private ClassSizes() {}

  /**
   * Takes the rows and the arcs of the stretch. Returns the advice if it is such a vector, and otherwise the least one
   * below the limit, or null.
   */
  //@ normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && HistorySpec.hasSenders(h, seen.length) && 0 <= low
  //@       && high <= seen.length && 0 <= from && from <= to && to <= h.owner.length;
  //@   ensures HistorySpec.areSizes(h, seen, line, \result, low, high, from, to, limit);
  //@   assignable \nothing;
  static int[] of(
      HistoryTable h, boolean[] seen, int[] line, int low, int high, int from, int to, int[] advice, int limit) {
    if (Ranges.isTable(advice, h.width, 1, limit) && isCover(h, seen, line, low, high, from, to, advice, limit)) {
      return advice;
    }
    return limit < 2 ? null : ascend(h, seen, line, low, high, from, to, limit);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && HistorySpec.hasSenders(h, seen.length) && 0 <= low
  //@       && high <= seen.length && 0 <= from && from <= to && to <= h.owner.length
  //@       && Spec.isTable(z, h.width, 1, limit);
  //@   ensures \result ==> \old(HistorySpec.covers(h, seen, line, z, low, high, from, to));
  //@   assignable \nothing;
  private static boolean isCover(
      HistoryTable h, boolean[] seen, int[] line, int low, int high, int from, int to, int[] z, int limit) {
    int[] next = raise(h, seen, line, low, high, from, to, z, limit);
    return next != null && !Ascent.hasRisen(z, next, limit);
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && HistorySpec.hasSenders(h, seen.length) && 0 <= low
  //@       && high <= seen.length && 0 <= from && from <= to && to <= h.owner.length && 2 <= limit;
  //@   ensures HistorySpec.areSizes(h, seen, line, \result, low, high, from, to, limit);
  //@   assignable \nothing;
  private static int[] ascend(
      HistoryTable h, boolean[] seen, int[] line, int low, int high, int from, int to, int limit) {
    int[] z = Fresh.filled(h.width, 1);
    //@ loop_invariant Spec.isTable(z, h.width, 1, limit) && HistorySpec.isUnderAll(h, seen, line, z, low, high, from,
    //@     to, limit);
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes z;
    //@ decreases Covers.room(z, limit, z.length) < 0 ? 0 : Covers.room(z, limit, z.length);
    while (true) {
      int[] next = raise(h, seen, line, low, high, from, to, z, limit);
      if (next == null || !Ascent.hasRisen(z, next, limit)) {
        return next == null ? null : z;
      }
      z = next;
    }
  }

  /** Adds one to each class that is heard too often, or returns null if one would reach the limit. */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && HistorySpec.hasSenders(h, seen.length) && 0 <= low
  //@       && high <= seen.length && 0 <= from && from <= to && to <= h.owner.length
  //@       && Spec.isTable(z, h.width, 1, limit);
  //@   ensures \result != null ==> Spec.isTable(\result, z.length, 1, limit) && (\forall int c; 0 <= c && c < z.length;
  //@       z[c] <= \result[c]);
  //@   ensures \result != null && (\forall int c; 0 <= c && c < z.length; z[c] == \result[c])
  //@       ==> \old(HistorySpec.covers(h, seen, line, z, low, high, from, to));
  //@   ensures \result != null && \old(HistorySpec.isUnderAll(h, seen, line, z, low, high, from, to, limit))
  //@       ==> HistorySpec.isUnderAll(h, seen, line, \result, low, high, from, to, limit);
  //@   ensures \result == null && \old(HistorySpec.isUnderAll(h, seen, line, z, low, high, from, to, limit))
  //@       ==> \old(HistorySpec.hasNoSizes(h, seen, line, low, high, from, to, limit));
  //@   assignable \nothing;
  private static int[] raise(
      HistoryTable h, boolean[] seen, int[] line, int low, int high, int from, int to, int[] z, int limit) {
    long[] need = listen(h, seen, line, z, from, to);
    int[] parent = h.parent;
    int[] sent = h.sent;
    /*@ assert (\forall int e; low <= e && e < high; HistorySpec.isShortRow(parent, sent, seen, line, z, need, e)
            <==> !HistorySpec.coversRow(h, seen, line, z, from, to, e)); @*/
    /*@ assert (\forall int e; low <= e && e < high; !HistorySpec.coversRow(h, seen, line, z, from, to, e)
            ==> HistorySpec.mustRise(h, seen, line, z, low, high, from, to, limit, line[e])); @*/
    return raiseBy(parent, sent, seen, line, z, need, low, high, limit);
  }

  //@ private normal_behavior
  //@   requires z != null && Spec.isTable(z, z.length, 1, limit) && need != null && seen != null
  //@       && need.length == seen.length && 0 <= low && high <= seen.length;
  //@   requires Spec.isTable(parent, seen.length, 0, seen.length) && Spec.isTable(sent, seen.length, 0,
  //@       Integer.MAX_VALUE) && Spec.isTable(line, seen.length, 0, z.length);
  //@   ensures \result != null ==> Spec.isTable(\result, z.length, 1, limit);
  //@   ensures \result != null ==> (\forall int c; 0 <= c && c < z.length;
  //@       \result[c] == \old(z[c] + (HistorySpec.isShort(parent, sent, seen, line, z, need, low, high, c) ? 1 : 0)));
  //@   ensures \result == null ==> \old((\exists int c; 0 <= c && c < z.length; HistorySpec.isShort(parent, sent, seen,
  //@       line, z, need, low, high, c) && z[c] + 1 == limit));
  //@   assignable \nothing;
  private static int[] raiseBy(
      int[] parent, int[] sent, boolean[] seen, int[] line, int[] z, long[] need, int low, int high, int limit) {
    int[] next = Fresh.shifted(z, 0);
    //@ loop_invariant low <= e && (e <= high || e == low);
    //@ loop_invariant (\forall int c; 0 <= c && c < z.length; next[c] < limit
    //@     && next[c] == \old(z[c] + (HistorySpec.isShort(parent, sent, seen, line, z, need, low, e < high ? e
    //@     : high, c) ? 1 : 0)));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes e, next[*];
    //@ decreases high < e ? 0 : high - e;
    for (int e = low; e < high; e++) {
      int c = line[e];
      boolean grows = seen[e] && (long) sent[e] * z[c] < need[parent[e]];
      /*@ assert c == \old(line[e]) && z[c] == \old(z[c]) && (grows <==> \old(HistorySpec.isShortRow(parent, sent, seen,
              line, z, need, e))); @*/
      if (grows) {
        if (z[c] + 1 == limit) {
          return null;
        }
        next[c] = z[c] + 1;
      }
    }
    return next;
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
    //@ loop_invariant (\forall int y; 0 <= y && y < need.length; 0 <= need[y] && need[y] <= a * 2147483647L
    //@     && need[y] == \old(HistorySpec.hearers(h, seen, line, z, y, from, a)));
    //@ loop_invariant (\forall int y; 0 <= y && y < need.length; \old(HistorySpec.boundsHearers(h, seen, line, z, from,
    //@     a, y)));
    //+KEY@ assignable need[*];
    //-KEY@ loop_writes a, need[*];
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      int x = heard[a];
      int size = seen[owner[a]] ? z[line[owner[a]]] : 0;
      //@ assert x == \old(h.heard[a]) && size == \old(seen[h.owner[a]] ? z[line[h.owner[a]]] : 0);
      //@ assert 0 <= size && 0 <= x && x < need.length;
      need[x] = need[x] + size;
    }
    return need;
  }
}
