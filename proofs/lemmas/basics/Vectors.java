package org.fibra.kernel;

/** Vectors of inputs, and functions of them (section 2.3 of the paper). Inputs and results are numbered by integers. */
final /*@ nullable_by_default @*/ class Vectors {
  private Vectors() {}

  // Any function of a vector. It has no definition, so the lemmas hold for all of them.
  //@ static no_state model \bigint f(\seq vector);

  // The multiplicity of x among the first entries.
  /*@ static model \bigint count(\seq v, \bigint x, \bigint end) {
        return (\sum int k; 0 <= k && k < end; (\bigint) v[k] == x ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model boolean isVector(\seq v) {
        return 0 < v.length && (\forall \bigint k; 0 <= k && k < v.length; 0 <= (\bigint) v[k]);
      } @*/

  /*@ static model boolean haveOneMultiset(\seq v, \seq w) {
        return v.length == w.length && (\forall \bigint x; count(v, x, v.length) == count(w, x, w.length));
      } @*/

  /*@ static model boolean haveEqualFrequencies(\seq v, \seq w) {
        return (\forall \bigint x; count(v, x, v.length) * w.length == count(w, x, w.length) * v.length);
      } @*/

  /*@ static model boolean isMultisetBased() {
        return (\forall \seq v, w; isVector(v) && isVector(w) && haveOneMultiset(v, w); f(v) == f(w));
      } @*/

  /*@ static model boolean isFrequencyBased() {
        return (\forall \seq v, w; isVector(v) && isVector(w) && haveEqualFrequencies(v, w); f(v) == f(w));
      } @*/

  //@ normal_behavior
  //@   requires 0 <= end;
  //@   ensures 0 <= count(v, x, end) && count(v, x, end) <= end;
  //@   ensures (\forall \bigint k; 0 <= k && k < end; (\bigint) v[k] != x) ==> count(v, x, end) == 0;
  //@   assignable \strictly_nothing;
  static boolean countIsBounded(\seq v, \bigint x, \bigint end) {
    //@ loop_invariant 0 <= i && i <= end;
    //@ loop_invariant 0 <= count(v, x, i) && count(v, x, i) <= i
    //@     && ((\forall \bigint k; 0 <= k && k < i; (\bigint) v[k] != x) ==> count(v, x, i) == 0);
    //@ assignable \strictly_nothing;
    //@ decreases end - i;
    for (\bigint i = 0; i < end; i = i + 1) {
    }
    return true;
  }
}
