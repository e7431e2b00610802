package org.fibra.kernel;

/** True claims whose proofs, as KeY alone would save them, do not replay or are refused. */
final /*@ nullable_by_default @*/ class Awkward {
  private Awkward() {}

  /*@ static model \bigint total(int[] a, \bigint end) {
        return (\sum int k; 0 <= k && k < end; (\bigint) a[k]);
      } @*/

  // The parameters hide a definition, KeY's functions, and the definition's bound variable.
  //@ normal_behavior
  //@   requires total != null && 0 <= k && k < total.length && length == total.length && add == mul;
  //@   ensures Awkward.total(total, k + (\bigint) 1) + add == Awkward.total(total, k) + total[k] + mul;
  //@   ensures Awkward.total(total, total.length) == Awkward.total(total, length - (\bigint) 1) + total[length - 1];
  //@   assignable \strictly_nothing;
  static void rightNames(int[] total, int k, int length, int add, int mul) {}

  // The definition is hidden, and is read in a heap that has changed.
  //@ normal_behavior
  //@   requires total != null && total.length > 0;
  //@   ensures Awkward.total(total, 1) == 7;
  //@   assignable total[*];
  static void rightHeap(int[] total) {
    total[0] = 7;
    //@ assert Awkward.total(total, 0) == 0;
  }

  // A boolean is read through the zeros of a new array.
  //@ normal_behavior
  //@   requires a != null && a.length > 0;
  //@   ensures \result[0] == 0 && a[0] == \old(a[0]);
  //@   assignable \nothing;
  static int[] rightArray(boolean[] a) {
    return new int[1];
  }
}
