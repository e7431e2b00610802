package org.fibra.kernel;

/** Makes new arrays from old ones. */
final /*@ nullable_by_default @*/ class Fresh {
  private Fresh() {}

  //@ normal_behavior
  //@   requires 0 <= size;
  //@   ensures \fresh(\result) && Spec.isTable(\result, size, value, value + (\bigint) 1);
  //@   assignable \nothing;
  static int[] filled(int size, int value) {
    int[] cells = new int[size];
    //@ loop_invariant 0 <= i && i <= size && (\forall int k; 0 <= k && k < i; cells[k] == value);
    //+KEY@ assignable cells[*];
    //-KEY@ loop_writes i, cells[*];
    //@ decreases size - i;
    for (int i = 0; i < size; i++) {
      cells[i] = value;
    }
    return cells;
  }

  /** Returns flags of which only that one is set, or none for -1. */
  //@ normal_behavior
  //@   requires 0 <= size && -1 <= only && only < size;
  //@   ensures \fresh(\result) && \result.length == size && (\forall int k; 0 <= k && k < size; \result[k]
  //@       <==> k == only);
  //@   assignable \nothing;
  static boolean[] flags(int size, int only) {
    boolean[] flags = new boolean[size];
    if (only >= 0) {
      flags[only] = true;
    }
    return flags;
  }

  //@ normal_behavior
  //@   requires cells != null && 0 <= by && Spec.isTable(cells, cells.length, 0, Integer.MAX_VALUE - by);
  //@   ensures \fresh(\result) && HistorySpec.isShift(\result, cells, by);
  //@   assignable \nothing;
  static int[] shifted(int[] cells, int by) {
    int[] moved = new int[cells.length];
    //@ loop_invariant 0 <= i && i <= cells.length && (\forall int k; 0 <= k && k < i; moved[k] == cells[k] + by);
    //+KEY@ assignable moved[*];
    //-KEY@ loop_writes i, moved[*];
    //@ decreases cells.length - i;
    for (int i = 0; i < cells.length; i++) {
      moved[i] = cells[i] + by;
    }
    return moved;
  }

  //@ normal_behavior
  //@   requires head != null && tail != null && HistorySpec.fitTogether(head, tail);
  //@   ensures \fresh(\result) && HistorySpec.isConcat(\result, head, tail);
  //@   assignable \nothing;
  static int[] joined(int[] head, int[] tail) {
    int[] both = new int[head.length + tail.length];
    //@ loop_invariant 0 <= i && i <= both.length && (\forall int k; 0 <= k && k < i; both[k] == (k < head.length
    //@     ? head[k] : tail[k - head.length]));
    //+KEY@ assignable both[*];
    //-KEY@ loop_writes i, both[*];
    //@ decreases both.length - i;
    for (int i = 0; i < both.length; i++) {
      both[i] = i < head.length ? head[i] : tail[i - head.length];
    }
    return both;
  }
}
