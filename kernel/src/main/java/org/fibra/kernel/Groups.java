package org.fibra.kernel;

/** The places of an array, grouped by their entry. Each group is a chain that runs downwards and ends in -1. */
final /*@ nullable_by_default @*/ class Groups {
  /** For each entry, the last place that holds it. */
  final /*@ spec_public @*/ int[] last;

  /** For each place, the one before it that holds the same entry. */
  final /*@ spec_public @*/ int[] previous;

  //@ normal_behavior
  //@   requires 0 <= size && key != null && Spec.isTable(key, key.length, 0, size);
  //@   ensures Spec.isGrouping(this, key, size);
  //@   assignable \nothing;
  Groups(int[] key, int size) {
    int[] ends = new int[size];
    int[] links = new int[key.length];
    //@ loop_invariant 0 <= x && x <= size;
    //@ loop_invariant (\forall int y; 0 <= y && y < x; ends[y] == -1);
    //+KEY@ assignable ends[*];
    //-KEY@ loop_writes x, ends[*];
    //@ decreases size - x;
    for (int x = 0; x < size; x++) {
      ends[x] = -1;
    }
    //@ loop_invariant 0 <= a && a <= key.length;
    //@ loop_invariant (\forall int y; 0 <= y && y < size; Spec.isLastBefore(ends[y], key, y, a));
    //@ loop_invariant (\forall int c; 0 <= c && c < a; Spec.isLastBefore(links[c], key, key[c], c));
    //+KEY@ assignable ends[*], links[*];
    //-KEY@ loop_writes a, ends[*], links[*];
    //@ decreases key.length - a;
    for (int a = 0; a < key.length; a++) {
      links[a] = ends[key[a]];
      ends[key[a]] = a;
    }
    last = ends;
    previous = links;
  }
}
