package textbook;

/** Each method is wrong in one way. The test knows the lines. */
final class Slips {
  private Slips() {}

  //@ normal_behavior
  //@   requires 0 < x;
  //@   ensures \result > 0;
  //@   ensures \result > 5;
  //@   assignable \nothing;
  static int post(int x) {
    if (x > 7) {
      return 7;
    }
    return x;
  }

  //@ normal_behavior ensures true; assignable \nothing;
  static int call(int x) {
    return post(x);
  }

  //@ normal_behavior ensures true; assignable \nothing;
  static int index(int[] a) {
    return a[0];
  }

  //@ normal_behavior ensures true; assignable \nothing;
  static void size() {
    int[][] table = new int[1][-1];
  }

  //@ normal_behavior ensures true;
  //@   assignable \nothing;
  static void frame(int[] a) {
    if (a.length > 0) {
      a[0] = 1;
    }
  }

  //@ normal_behavior ensures true; assignable \nothing;
  static int asserts(int x) {
    //@ assert x > 0;
    return x;
  }

  //@ normal_behavior requires n > 0; ensures true;
  //@   assignable \nothing;
  static void invariant(int n) {
    //@ loop_invariant 0 <= k;
    //@ loop_invariant k < n;
    //@ assignable \nothing;
    //@ decreases n - k;
    for (int k = 0; k < n; k++) {}
  }

  //@ normal_behavior requires n > 0; ensures true; assignable \nothing;
  static void variant(int n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ assignable \nothing;
    //@ decreases k;
    for (int k = 0; k < n; k++) {}
  }
}
