package org.fibra.kernel;

/** A small kernel that passes the gate. The tests break it in many ways. */
public final /*@ nullable_by_default @*/ class Sample {
  static final int LIMIT = 10;

  private Sample() {}

  //@ public normal_behavior
  //@   ensures \result <==> Spec.isDigit(x);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static boolean isDigit(int x) {
    return 0 <= x && isBelow(x);
  }

  //@ private normal_behavior
  //@   requires 0 <= y;
  //@   ensures \result <==> y < LIMIT;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isBelow(int y) {
    return y < LIMIT;
  }

  //@ normal_behavior
  //@   requires a != null;
  //@   ensures (\forall int k; 0 <= k && k < a.length; a[k] == 0);
  //@   assignable a[*];
  static void clear(int[] a) {
    //@ loop_invariant 0 <= i && i <= a.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] == 0);
    //+KEY@ assignable a[*];
    //-KEY@ loop_writes i, a[*];
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) {
      a[i] = 0;
    }
  }
}
