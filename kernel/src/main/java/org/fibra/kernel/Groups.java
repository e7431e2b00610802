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
    int[] ends = Fresh.filled(size, -1);
    int[] links = Fresh.filled(key.length, -1);
    link(key, ends, links);
    last = ends;
    previous = links;
  }

  //@ private normal_behavior
  //@   requires key != null && ends != null && links != null && key != ends && key != links && ends != links;
  //@   requires Spec.isTable(key, links.length, 0, ends.length);
  //@   requires (\forall int y; 0 <= y && y < ends.length; ends[y] == -1);
  //@   ensures (\forall int y; 0 <= y && y < ends.length; Spec.isLastBefore(ends[y], key, y, key.length));
  //@   ensures (\forall int c; 0 <= c && c < key.length; Spec.isLastBefore(links[c], key, key[c], c));
  //@   assignable ends[*], links[*];
  private static void link(int[] key, int[] ends, int[] links) {
    //@ loop_invariant 0 <= a && a <= key.length;
    //@ loop_invariant (\forall int y; 0 <= y && y < ends.length; Spec.isLastBefore(ends[y], key, y, a));
    //@ loop_invariant (\forall int c; 0 <= c && c < a; Spec.isLastBefore(links[c], key, key[c], c));
    //+KEY@ assignable ends[*], links[*];
    //-KEY@ loop_writes a, ends[*], links[*];
    //@ decreases key.length - a;
    for (int a = 0; a < key.length; a++) {
      int entry = key[a];
      links[a] = ends[entry];
      ends[entry] = a;
    }
  }
}
