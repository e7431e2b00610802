package textbook;

final class Find {
  private Find() {}

  //@ normal_behavior
  //@   ensures \result == -1 ==> (\forall int i; 0 <= i && i < a.length; a[i] != x);
  //@   ensures \result != -1 ==> 0 <= \result && \result < a.length && a[\result] == x;
  //@   assignable \nothing;
  static int linear(int[] a, int x) {
    //@ loop_invariant 0 <= k && k <= a.length;
    //@ loop_invariant (\forall int i; 0 <= i && i < k; a[i] != x);
    //@ assignable \nothing;
    //@ decreases a.length - k;
    for (int k = 0; k < a.length; k++) {
      if (a[k] == x) {
        return k;
      }
    }
    return -1;
  }

  //@ normal_behavior
  //@   requires (\forall int i, j; 0 <= i && i <= j && j < a.length; a[i] <= a[j]);
  //@   ensures \result <==> (\exists int i; 0 <= i && i < a.length; a[i] == x);
  //@   assignable \nothing;
  static boolean binary(int[] a, int x) {
    int low = 0;
    int high = a.length;
    //@ loop_invariant 0 <= low && low <= high && high <= a.length;
    //@ loop_invariant (\forall int i; 0 <= i && i < low; a[i] < x);
    //@ loop_invariant (\forall int i; high <= i && i < a.length; a[i] > x);
    //@ assignable \nothing;
    //@ decreases high - low;
    while (low < high) {
      int middle = low + (high - low) / 2;
      if (a[middle] == x) {
        return true;
      }
      if (a[middle] < x) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return false;
  }
}
