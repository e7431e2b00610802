package org.fibra.kernel;

public final /*@ nullable_by_default @*/ class Spec {
  private Spec() {}

  /*@ public static model boolean isWithin(\bigint x, \bigint end) {
        return 0 <= x && x < end;
      } @*/

  /*@ public static model boolean isDigit(\bigint x) {
        return isWithin(x, 10);
      } @*/

  /*@ public static model \bigint total(int[] a, \bigint end) {
        return (\sum int k; 0 <= k && k < end; (\bigint) a[k]);
      } @*/
}
