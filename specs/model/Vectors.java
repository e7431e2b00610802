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

  /*@ static model boolean haveOneSet(\seq v, \seq w) {
        return (\forall \bigint x; 0 < count(v, x, v.length) <==> 0 < count(w, x, w.length));
      } @*/

  /*@ static model boolean isSetBased() {
        return (\forall \seq v, w; isVector(v) && isVector(w) && haveOneSet(v, w); f(v) == f(w));
      } @*/

  /*@ static model boolean isMultisetBased() {
        return (\forall \seq v, w; isVector(v) && isVector(w) && haveOneMultiset(v, w); f(v) == f(w));
      } @*/

  /*@ static model boolean isFrequencyBased() {
        return (\forall \seq v, w; isVector(v) && isVector(w) && haveEqualFrequencies(v, w); f(v) == f(w));
      } @*/
}
