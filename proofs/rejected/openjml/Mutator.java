/** OpenJML can prove false after a call to a mutator that a recursive sum specifies. */
public final class Mutator {
  //@ public normal_behavior
  //@   requires 0 <= n && n <= a.length;
  //@   ensures \result == (n == 0 ? 0 : total(a, n - 1) + a[n - 1]);
  //@ public static model pure \bigint total(int[] a, int n);

  //@ public normal_behavior
  //@   requires a.length == 1 && 0 <= total(a, 1) && a[0] < 100;
  //@   ensures total(a, 1) == \old(a[0]) + 1;
  //@   assignable a[0];
  public static void bump(int[] a) {
    a[0] = a[0] + 1;
  }

  //@ public normal_behavior
  //@   requires a.length == 1 && 0 <= total(a, 1) && a[0] < 100;
  //@   ensures total(a, 1) == \old(total(a, 1)) + 1;
  //@   assignable a[0];
  public static void bumpTotal(int[] a) {
    a[0] = a[0] + 1;
  }

  //@ public normal_behavior
  //@   requires a.length == 1 && 0 <= total(a, 1) && a[0] < 100;
  //@   ensures total(a, 1) > 0;
  public static void right(int[] a) {
    bump(a);
  }

  //@ public normal_behavior
  //@   requires a.length == 1 && 0 <= total(a, 1) && a[0] < 100;
  //@   ensures false;
  public static void wrong(int[] a) {
    bump(a);
  }

  // Versions 0.17.0-alpha-15 and 0.21.0-alpha-0 accept this one;
  // only the feasibility check at its exit objects.
  //@ public normal_behavior
  //@   requires a.length == 1 && 0 <= total(a, 1) && a[0] < 100;
  //@   ensures false;
  public static void wrongAfterOld(int[] a) {
    bumpTotal(a);
  }

  // Only the feasibility check at its entry objects.
  //@ public normal_behavior
  //@   requires a.length < 0;
  //@   ensures false;
  public static void wrongPrecondition(int[] a) {
    bump(a);
  }
}
