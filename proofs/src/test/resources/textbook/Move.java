package textbook;

final class Move {
  private Move() {}

  //@ normal_behavior
  //@   ensures (\forall int i; 0 <= i && i < a.length; a[i] == \old(a[a.length - 1 - i]));
  //@   assignable a[*];
  static void reverse(int[] a) {
    int low = 0;
    int high = a.length - 1;
    //@ loop_invariant 0 <= low && low <= high + 2 && high == a.length - 1 - low;
    //@ loop_invariant (\forall int i; 0 <= i && i < low; a[i] == \old(a[a.length - 1 - i]));
    //@ loop_invariant (\forall int i; high < i && i < a.length; a[i] == \old(a[a.length - 1 - i]));
    //@ loop_invariant (\forall int i; low <= i && i <= high; a[i] == \old(a[i]));
    //@ assignable a[*];
    //@ decreases a.length - low;
    while (low < high) {
      int kept = a[low];
      a[low] = a[high];
      a[high] = kept;
      low++;
      high--;
    }
  }

  //@ normal_behavior
  //@   ensures \fresh(\result) && \result.length == a.length;
  //@   ensures (\forall int i; 0 <= i && i < a.length; \result[i] == a[i]);
  //@   assignable \nothing;
  static int[] copy(int[] a) {
    int[] b = new int[a.length];
    //@ loop_invariant 0 <= k && k <= a.length;
    //@ loop_invariant (\forall int i; 0 <= i && i < k; b[i] == a[i]);
    //@ assignable b[*];
    //@ decreases a.length - k;
    for (int k = 0; k < a.length; k++) {
      b[k] = a[k];
    }
    return b;
  }
}
