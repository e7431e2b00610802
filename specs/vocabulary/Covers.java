package org.fibra.kernel;

/**
 * The vocabulary of the solver that always answers (section 4.2 of the paper). It is read by the provers, and not
 * compiled.
 */
public final /*@ nullable_by_default @*/ class Covers {
  private Covers() {}

  /*@ public static model boolean isProblem(Graph base, int[] degree) {
        return Spec.isGraph(base) && Spec.isTable(degree, base.value.length, 0, Integer.MAX_VALUE);
      } @*/

  /*@ public static model boolean covers(\bigint degree, \bigint entry, \bigint sum) {
        return sum <= degree * entry;
      } @*/

  // Row i of M z is not above 0.
  /*@ public static model boolean coversRow(Graph base, int[] degree, int[] z, \bigint i) {
        return covers(degree[i], z[i], Spec.sumOver(base.target, z, base.first[i], base.first[i + 1]));
      } @*/

  // The entries of z are positive and below the limit, and no row of M z is above 0.
  /*@ public static model boolean isCover(Graph base, int[] degree, int[] z, \bigint limit) {
        return Spec.isTable(z, base.value.length, 1, limit)
            && (\forall int i; 0 <= i && i < z.length; coversRow(base, degree, z, i));
      } @*/

  // How far z can still rise.
  /*@ public static model \bigint room(int[] z, \bigint limit, \bigint end) {
        return (\sum int i; 0 <= i && i < end; limit - z[i]);
      } @*/

  // ---- The same of any vector w, whether or not an array holds it

  /*@ public static model \bigint outflow(int[] target, \seq w, \bigint from, \bigint to) {
        return (\sum int a; from <= a && a < to; (\bigint) w[target[a]]);
      } @*/

  /*@ public static model boolean capsRow(Graph base, int[] degree, \seq w, \bigint i) {
        return covers(degree[i], (\bigint) w[i], outflow(base.target, w, base.first[i], base.first[i + 1]));
      } @*/

  /*@ public static model boolean caps(Graph base, int[] degree, \seq w, \bigint limit) {
        return (\forall int i; 0 <= i && i < base.value.length; 1 <= (\bigint) w[i] && (\bigint) w[i] < limit
            && capsRow(base, degree, w, i));
      } @*/

  /*@ public static model boolean needs(Graph base, int[] degree, \seq w, \bigint i, \bigint least) {
        return capsRow(base, degree, w, i) ==> least <= (\bigint) w[i];
      } @*/

  /*@ public static model boolean fit(int[] z, \seq w, \bigint end) {
        return (\forall int i; 0 <= i && i < end; z[i] <= (\bigint) w[i]);
      } @*/

  /*@ public static model boolean isUnder(int[] z, \seq w) {
        return z != null && fit(z, w, z.length);
      } @*/

  // If there is such a w, then z is not null, and nowhere above it.
  /*@ public static model boolean isUnderAll(Graph base, int[] degree, int[] z, \bigint limit) {
        return (\forall \seq w; caps(base, degree, w, limit); isUnder(z, w));
      } @*/
}
