package org.fibra.kernel;

/** Checks on the entries of an array. */
final /*@ nullable_by_default @*/ class Ranges {
  private Ranges() {}

  /** Tells whether there are exactly {@code length} entries, each in {@code [low, high)}. */
  //@ normal_behavior
  //@   ensures \result <==> Spec.isTable(entries, length, low, high);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean isTable(int[] entries, int length, int low, int high) {
    if (entries == null || entries.length != length) {
      return false;
    }
    //@ loop_invariant 0 <= i && i <= length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; low <= entries[k] && entries[k] < high);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes i;
    //@ decreases length - i;
    for (int i = 0; i < length; i++) {
      if (entries[i] < low || entries[i] >= high) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a map into {@code [0, size)} takes every value. */
  //@ normal_behavior
  //@   requires 0 <= size && map != null && Spec.isTable(map, map.length, 0, size);
  //@   ensures \result <==> \old(Spec.isOnto(map, size));
  //@   assignable \nothing;
  static boolean isOnto(int[] map, int size) {
    boolean[] taken = new boolean[size];
    //@ loop_invariant 0 <= i && i <= map.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; taken[map[k]]);
    //@ loop_invariant (\forall int y; 0 <= y && y < size && taken[y]; \old(Spec.takes(map, y)));
    //+KEY@ assignable taken[*];
    //-KEY@ loop_writes i, taken[*];
    //@ decreases map.length - i;
    for (int i = 0; i < map.length; i++) {
      taken[map[i]] = true;
    }
    //-KEY@ assert (\forall int y; 0 <= y && y < size; taken[y] <==> \old(Spec.takes(map, y)));
    //@ loop_invariant 0 <= x && x <= size;
    //@ loop_invariant (\forall int y; 0 <= y && y < x; \old(Spec.takes(map, y)));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes x;
    //@ decreases size - x;
    for (int x = 0; x < size; x++) {
      if (!taken[x]) {
        return false;
      }
    }
    return true;
  }
}
