package org.fibra.kernel;

/** KeY must leave each method named wrong... open, and close its twin named right... */
final /*@ nullable_by_default @*/ class Claims {
  private Claims() {}

  //@ normal_behavior
  //@   requires x < Integer.MAX_VALUE;
  //@   ensures \result > x;
  //@   assignable \strictly_nothing;
  static int rightSum(int x) {
    return x + 1;
  }

  // KeY's default integers do not overflow.
  //@ normal_behavior
  //@   ensures \result > x;
  //@   assignable \strictly_nothing;
  static int wrongSum(int x) {
    return x + 1;
  }

  //@ normal_behavior
  //@   requires x == 7 && y == 2;
  //@   ensures \result > 0;
  //@   assignable \strictly_nothing;
  static int rightQuotient(int x, int y) {
    return x / y;
  }

  // KeY's overflow checks miss this one.
  //@ normal_behavior
  //@   requires x == Integer.MIN_VALUE && y == -1;
  //@   ensures \result > 0;
  //@   assignable \strictly_nothing;
  static int wrongQuotient(int x, int y) {
    return x / y;
  }

  //@ normal_behavior
  //@   requires a != null && a.length > 0;
  //@   ensures true;
  //@   assignable \strictly_nothing;
  static int rightIndex(int[] a) {
    return a[0];
  }

  //@ normal_behavior
  //@   requires a != null;
  //@   ensures true;
  //@   assignable \strictly_nothing;
  static int wrongIndex(int[] a) {
    return a[0];
  }

  //@ normal_behavior
  //@   requires a != null && a.length > 0;
  //@   ensures true;
  //@   assignable \strictly_nothing;
  static int rightCall(int[] a) {
    return rightIndex(a);
  }

  //@ normal_behavior
  //@   requires a != null;
  //@   ensures true;
  //@   assignable \strictly_nothing;
  static int wrongCall(int[] a) {
    return rightIndex(a);
  }

  //@ normal_behavior
  //@   requires a != null && a.length > 0;
  //@   ensures true;
  //@   assignable \strictly_nothing;
  static void rightGhostCall(int[] a) {
    //@ ghost int step = rightIndex(a);
  }

  // Lemmas call each other in this way.
  //@ normal_behavior
  //@   requires a != null;
  //@   ensures true;
  //@   assignable \strictly_nothing;
  static void wrongGhostCall(int[] a) {
    //@ ghost int step = rightIndex(a);
  }

  //@ normal_behavior
  //@   requires x > 0;
  //@   ensures x > 0;
  //@   assignable \strictly_nothing;
  static void rightAssertion(int x) {
    //@ assert x > 0;
  }

  // An assertion must be proved before it is used.
  //@ normal_behavior
  //@   ensures x > 0;
  //@   assignable \strictly_nothing;
  static void wrongAssertion(int x) {
    //@ assert x > 0;
  }

  //@ normal_behavior
  //@   requires a != null && b != null && a != b && a.length == 1 && b.length == 1 && b[0] == 1;
  //@   ensures b[0] == 1;
  //@   assignable a[*], b[*];
  static void rightLoopFrame(int[] a, int[] b) {
    //@ loop_invariant 0 <= i && i <= 1;
    //@ assignable a[*];
    //@ decreases 1 - i;
    for (int i = 0; i < 1; i++) {
      a[i] = 0;
    }
  }

  // OpenJML believes a loop frame that is too small.
  //@ normal_behavior
  //@   requires a != null && b != null && a != b && a.length == 1 && b.length == 1 && b[0] == 1;
  //@   ensures b[0] == 1;
  //@   assignable a[*], b[*];
  static void wrongLoopFrame(int[] a, int[] b) {
    //@ loop_invariant 0 <= i && i <= 1;
    //@ assignable a[*];
    //@ decreases 1 - i;
    for (int i = 0; i < 1; i++) {
      b[i] = 0;
    }
  }

  //@ normal_behavior
  //@   requires a != null && a.length > 0;
  //@   ensures true;
  //@   assignable a[*];
  static void rightFrame(int[] a) {
    a[0] = 0;
  }

  //@ normal_behavior
  //@   requires a != null && a.length > 0;
  //@   ensures true;
  //@   assignable \nothing;
  static void wrongFrame(int[] a) {
    a[0] = 0;
  }

  //@ normal_behavior
  //@   ensures \result <= 0;
  //@   assignable \strictly_nothing;
  static int rightLoop(int n) {
    int rest = n;
    //@ loop_invariant rest <= n;
    //@ assignable \strictly_nothing;
    //@ decreases rest > 0 ? rest : 0;
    while (rest > 0) {
      rest = rest - 1;
    }
    return rest;
  }

  // This loop never ends.
  //@ normal_behavior
  //@   ensures \result <= 0;
  //@   assignable \strictly_nothing;
  static int wrongLoop(int n) {
    int rest = n;
    //@ loop_invariant rest <= n;
    //@ assignable \strictly_nothing;
    //@ decreases rest > 0 ? rest : 0;
    while (rest > 0) {
      rest = rest - 0;
    }
    return rest;
  }

  //@ normal_behavior
  //@   requires n >= 0;
  //@   ensures \result == 0;
  //@   measured_by n;
  //@   assignable \strictly_nothing;
  static int rightRecursion(int n) {
    return n == 0 ? 0 : rightRecursion(n - 1);
  }

  // OpenJML does not check measured_by.
  //@ normal_behavior
  //@   requires n >= 0;
  //@   ensures false;
  //@   measured_by n;
  //@   assignable \strictly_nothing;
  static int wrongRecursion(int n) {
    return wrongRecursion(n);
  }

  //@ normal_behavior
  //@   requires n == 1;
  //@   ensures \result != null;
  //@   assignable \nothing;
  static int[] rightLength(int n) {
    return new int[n];
  }

  // KeY's rule that allocates an array assumes its length, so false follows unless the sign is tested before it.
  //@ normal_behavior
  //@   requires n == -1;
  //@   ensures false;
  //@   assignable \nothing;
  static int[] wrongLength(int n) {
    return new int[n];
  }
}
