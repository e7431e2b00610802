package textbook;

final class Add {
  private Add() {}

  //@ normal_behavior
  //@   requires a.length <= 1000 && (\forall int i; 0 <= i && i < a.length; 0 <= a[i] && a[i] <= 1000);
  //@   ensures \result == (\sum int i; 0 <= i && i < a.length; a[i]);
  //@   assignable \nothing;
  static int sum(int[] a) {
    int total = 0;
    //@ loop_invariant 0 <= k && k <= a.length && 0 <= total && total <= 1000 * k;
    //@ loop_invariant total == (\sum int i; 0 <= i && i < k; a[i]);
    //@ assignable \nothing;
    //@ decreases a.length - k;
    for (int k = 0; k < a.length; k++) {
      total += a[k];
    }
    return total;
  }

  //@ normal_behavior
  //@   ensures \result == (\num_of int i; 0 <= i && i < a.length; a[i] == x);
  //@   assignable \nothing;
  static int count(int[] a, int x) {
    int count = 0;
    //@ loop_invariant 0 <= k && k <= a.length && 0 <= count && count <= k;
    //@ loop_invariant count == (\num_of int i; 0 <= i && i < k; a[i] == x);
    //@ assignable \nothing;
    //@ decreases a.length - k;
    for (int k = 0; k < a.length; k++) {
      if (a[k] == x) {
        count++;
      }
    }
    return count;
  }
}
