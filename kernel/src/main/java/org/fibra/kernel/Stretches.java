package org.fibra.kernel;

/** Finds the first stretch of flat rounds whose messages lead from each class to each other. */
final /*@ nullable_by_default @*/ class Stretches {
  private Stretches() {}

  /** Tries each longest stretch in turn. */
  //@ normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && splits != null && HistorySpec.hasRounds(h, seen.length,
  //@       splits.length) && splits[0];
  //@   ensures \result != null && \result.seen == seen && \result.line == line && \result.splits == splits;
  //@   ensures HistorySpec.hasNoneBefore(h, seen, line, splits, \result.end < 0 ? splits.length : \result.end);
  //@   ensures 0 <= \result.end ==> HistorySpec.isUsable(h, seen, line, splits, \result.start, \result.end);
  //@   assignable \nothing;
  static HistoryView first(HistoryTable h, boolean[] seen, int[] line, boolean[] splits) {
    int a = 0;
    //@ loop_invariant 0 <= a && a <= splits.length && (a < splits.length ==> splits[a])
    //@     && \old(HistorySpec.hasNoneBefore(h, seen, line, splits, a));
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes a;
    //@ decreases splits.length - a;
    while (a < splits.length) {
      int last = lastFlat(splits, a);
      int end = shortest(h, seen, line, splits, a, last);
      if (end <= last) {
        return new HistoryView(seen, splits, line, a, end);
      }
      a = end;
    }
    return new HistoryView(seen, splits, line, 0, -1);
  }

  //@ private normal_behavior
  //@   requires splits != null && 0 <= a && a < splits.length && splits[a];
  //@   ensures HistorySpec.isStretch(splits, a, \result) && (\result + 1 < splits.length ==> splits[\result + 1]);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int lastFlat(boolean[] splits, int a) {
    int b = a;
    //@ loop_invariant HistorySpec.isStretch(splits, a, b);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes b;
    //@ decreases splits.length - b;
    while (b + 1 < splits.length && !splits[b + 1]) {
      b++;
    }
    return b;
  }

  /** Returns the first round by which the stretch is connected, or the one after its last. It bisects. */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && splits != null && HistorySpec.hasRounds(h, seen.length,
  //@       splits.length) && HistorySpec.isStretch(splits, a, last) && HistorySpec.hasNoneBefore(h, seen, line, splits,
  //@       a);
  //@   ensures a <= \result && \result <= last + 1 && HistorySpec.hasNoneBefore(h, seen, line, splits, \result);
  //@   ensures \result <= last ==> HistorySpec.isUsable(h, seen, line, splits, a, \result);
  //@   assignable \nothing;
  private static int shortest(HistoryTable h, boolean[] seen, int[] line, boolean[] splits, int a, int last) {
    int low = a;
    int high = last + 1;
    //@ loop_invariant a <= low && low <= high && high <= last + 1 && \old(HistorySpec.hasNoneBefore(h, seen, line,
    //@     splits, low));
    //@ loop_invariant high <= last ==> \old(HistorySpec.isUsable(h, seen, line, splits, a, high));
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes low, high;
    //@ decreases high - low;
    while (low < high) {
      int b = probe(a, low, high);
      if (endsBy(h, seen, line, splits, a, last, b)) {
        high = b;
      } else {
        low = b + 1;
      }
    }
    return low;
  }

  /** The steps grow with the distance from a, since most stretches are connected early. */
  //@ private normal_behavior
  //@   requires 0 <= a && a <= low && low < high;
  //@   ensures low <= \result && \result < high;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int probe(int a, int low, int high) {
    return low + (low - a < high - low ? low - a : high - low) / 2;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && splits != null && HistorySpec.hasRounds(h, seen.length,
  //@       splits.length) && HistorySpec.isStretch(splits, a, last) && HistorySpec.hasNoneBefore(h, seen, line, splits,
  //@       a) && a <= b && b <= last;
  //@   ensures \result ==> \old(HistorySpec.isUsable(h, seen, line, splits, a, b));
  //@   ensures !\result ==> \old(HistorySpec.hasNoneBefore(h, seen, line, splits, b + 1));
  //@   assignable \nothing;
  private static boolean endsBy(HistoryTable h, boolean[] seen, int[] line, boolean[] splits, int a, int last, int b) {
    return connects(h, seen, line, h.firstRow[a], h.arcEnd[a], h.arcEnd[b]);
  }

  /** Tells whether one class has paths to all the others, and from them. */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= row && row + h.width <= seen.length && 0 <= from
  //@       && from <= to && to <= h.owner.length;
  //@   ensures \result ==> \old(HistorySpec.isConnected(h, seen, line, row, from, to));
  //@   ensures !\result ==> \old(HistorySpec.isNeverConnected(h, seen, line, row, from, to));
  //@   assignable \nothing;
  private static boolean connects(HistoryTable h, boolean[] seen, int[] line, int row, int from, int to) {
    int root = someClass(h, seen, row);
    return root < 0 || (reachesAll(h, seen, line, row, from, to, root, true) && reachesAll(h, seen, line, row, from, to,
        root, false));
  }

  //@ private normal_behavior
  //@   requires h != null && seen != null && 0 <= row && 0 < h.width && row + h.width <= seen.length;
  //@   ensures \result < 0 ==> (\forall \bigint c; !HistorySpec.isClass(h, seen, row, c));
  //@   ensures 0 <= \result ==> HistorySpec.isClass(h, seen, row, \result);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int someClass(HistoryTable h, boolean[] seen, int row) {
    //@ loop_invariant 0 <= i && i <= h.width && (\forall int c; c < i; !HistorySpec.isClass(h, seen, row, c));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases h.width - i;
    for (int i = 0; i < h.width; i++) {
      if (seen[row + i]) {
        return i;
      }
    }
    return -1;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= row && row + h.width <= seen.length && 0 <= from
  //@       && from <= to && to <= h.owner.length && HistorySpec.isClass(h, seen, row, root);
  //@   ensures \result ==> \old(HistorySpec.hasAllPaths(h, seen, line, row, from, to, root, forward));
  //@   ensures !\result ==> \old(HistorySpec.isNeverConnected(h, seen, line, row, from, to));
  //@   assignable \nothing;
  private static boolean reachesAll(
      HistoryTable h, boolean[] seen, int[] line, int row, int from, int to, int root, boolean forward) {
    return marksAll(h, seen, line, row, from, to, root, forward, flood(h, seen, line, from, to, root, forward));
  }

  /** If a class has no mark, the marks are numbers that never fall along an arc, and are not all equal. */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= row && row + h.width <= seen.length && 0 <= from
  //@       && from <= to && to <= h.owner.length && HistorySpec.isClass(h, seen, row, root)
  //@       && HistorySpec.areMarks(h, seen, line, from, to, root, forward, mark) && HistorySpec.passesMarks(h, seen,
  //@       line, from, to, forward, mark, mark);
  //@   ensures \result ==> HistorySpec.hasAllPaths(h, seen, line, row, from, to, root, forward);
  //@   ensures !\result ==> HistorySpec.isNeverConnected(h, seen, line, row, from, to);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean marksAll(
      HistoryTable h, boolean[] seen, int[] line, int row, int from, int to, int root, boolean forward, int[] mark) {
    //+KEY@ assert HistorySpec.areSigned(mark, forward, HistorySpec.signed(mark, forward));
    //+KEY@ assert HistorySpec.rises(h, seen, line, HistorySpec.signed(mark, forward), from, to);
    //@ loop_invariant 0 <= i && i <= h.width && (\forall int c; 0 <= c && c < i; HistorySpec.isClass(h, seen, row, c)
    //@     ==> mark[c] == 2);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases h.width - i;
    for (int i = 0; i < h.width; i++) {
      if (seen[row + i] && mark[i] != 2) {
        //+KEY@ assert HistorySpec.parts(h, seen, row, HistorySpec.signed(mark, forward), root, i);
        return false;
      }
    }
    return true;
  }

  /**
   * Marks the classes that the root has a path to, or from. It makes one pass for each step of the longest, at most.
   */
  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= from && from <= to && to <= h.owner.length && 0 <= root
  //@       && root < h.width;
  //@   ensures HistorySpec.areMarks(h, seen, line, from, to, root, forward, \result)
  //@       && HistorySpec.passesMarks(h, seen, line, from, to, forward, \result, \result);
  //@   assignable \nothing;
  private static int[] flood(HistoryTable h, boolean[] seen, int[] line, int from, int to, int root, boolean forward) {
    int[] mark = onlyRoot(h, seen, line, from, to, root, forward);
    //@ loop_invariant HistorySpec.areMarks(h, seen, line, from, to, root, forward, mark);
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes mark;
    //@ decreases Covers.room(mark, 3, mark.length) < 0 ? 0 : Covers.room(mark, 3, mark.length);
    while (true) {
      int[] next = spread(h, seen, line, from, to, root, forward, mark);
      if (!Ascent.hasRisen(mark, next, 3)) {
        return mark;
      }
      mark = next;
    }
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= from && from <= to && to <= h.owner.length && 0 <= root
  //@       && root < h.width;
  //@   ensures HistorySpec.areMarks(h, seen, line, from, to, root, forward, \result);
  //@   assignable \nothing;
  private static int[] onlyRoot(
      HistoryTable h, boolean[] seen, int[] line, int from, int to, int root, boolean forward) {
    int[] mark = Fresh.filled(h.width, 1);
    mark[root] = 2;
    return mark;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.canRead(h, seen, line) && 0 <= from && from <= to && to <= h.owner.length && 0 <= root
  //@       && root < h.width && HistorySpec.areMarks(h, seen, line, from, to, root, forward, mark);
  //@   ensures HistorySpec.areMarks(h, seen, line, from, to, root, forward, \result)
  //@       && HistorySpec.passesMarks(h, seen, line, from, to, forward, mark, \result);
  //@   ensures (\forall int c; 0 <= c && c < mark.length; mark[c] <= \result[c]);
  //@   assignable \nothing;
  private static int[] spread(
      HistoryTable h, boolean[] seen, int[] line, int from, int to, int root, boolean forward, int[] mark) {
    int[] next = Fresh.shifted(mark, 0);
    //@ loop_invariant from <= a && a <= to && (\forall int c; 0 <= c && c < next.length; \old(mark[c]) <= next[c]
    //@     && next[c] <= 2);
    //@ loop_invariant (\forall int c; 0 <= c && c < next.length; next[c] == 2
    //@     ==> \old(HistorySpec.hasPath(h, seen, line, from, to, forward ? root : c, forward ? c : root)));
    //@ loop_invariant (\forall int p; from <= p && p < a; \old(HistorySpec.isMarkedAt(h, seen, line, forward, mark, p))
    //@     ==> next[\old(HistorySpec.endOf(h, line, !forward, p))] == 2);
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes a, next[*];
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      int owner = h.owner[a];
      //@ assert owner == \old(h.owner[a]) && h.heard[a] == \old(h.heard[a]) && seen[owner] == \old(seen[h.owner[a]]);
      if (seen[owner]) {
        int tail = line[forward ? h.heard[a] : owner];
        int head = line[forward ? owner : h.heard[a]];
        /*@ assert tail == \old(HistorySpec.endOf(h, line, forward, a))
                && head == \old(HistorySpec.endOf(h, line, !forward, a)); @*/
        next[head] = next[tail] == 2 ? 2 : next[head];
      }
    }
    return next;
  }
}
