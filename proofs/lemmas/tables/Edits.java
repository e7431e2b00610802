package org.fibra.kernel;

/** Adding an entry to a vector and dropping one, and what that does to the multiplicities. */
final /*@ nullable_by_default @*/ class Edits {
  private Edits() {}

  /*@ static model \seq append(\seq v, \bigint x) {
        return (\seq_def \bigint k; 0; v.length + 1; k < v.length ? (\bigint) v[k] : x);
      } @*/

  // The last entry takes the place of entry i.
  /*@ static model \seq drop(\seq v, \bigint i) {
        return (\seq_def \bigint k; 0; v.length - 1; k == i ? (\bigint) v[v.length - 1] : (\bigint) v[k]);
      } @*/

  // The last of the first entries that v has more often than w, or -1.
  /*@ static model \bigint surplus(\seq v, \seq w, \bigint end) {
        return end <= 0 ? (\bigint) -1 : Vectors.count(w, (\bigint) v[end - 1], w.length) < Vectors.count(v,
            (\bigint) v[end - 1], v.length) ? end - 1 : surplus(v, w, end - 1);
      } @*/

  //@ normal_behavior
  //@   requires 0 <= i && 0 <= n && (\forall \bigint k; 0 <= k && k < n; k != i ==> (\bigint) v[k] == (\bigint) w[k]);
  //@   ensures (\forall \bigint x; Vectors.count(w, x, n) == Vectors.count(v, x, n) + (i < n
  //@       ? Rings.match((\bigint) w[i], x) - Rings.match((\bigint) v[i], x) : (\bigint) 0));
  //@   assignable \strictly_nothing;
  static boolean differAtOne(\seq v, \seq w, \bigint i, \bigint n) {
    //@ loop_invariant 0 <= j && j <= n;
    //@ loop_invariant (\forall \bigint x; Vectors.count(w, x, j) == Vectors.count(v, x, j) + (i < j
    //@     ? Rings.match((\bigint) w[i], x) - Rings.match((\bigint) v[i], x) : (\bigint) 0));
    //@ assignable \strictly_nothing;
    //@ decreases n - j;
    for (\bigint j = 0; j < n; j = j + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= k;
  //@   ensures (\forall \bigint x; Vectors.count(v, x, k + 1) == Vectors.count(v, x, k) + Rings.match((\bigint) v[k],
  //@       x));
  //@   assignable \strictly_nothing;
  static boolean countsNext(\seq v, \bigint k) {
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && v.length == n && 0 <= y;
  //@   ensures append(v, y).length == n + 1 && Vectors.isVector(append(v, y));
  //@   ensures (\forall \bigint x; Vectors.count(append(v, y), x, n + 1) == Vectors.count(v, x, n) + Rings.match(y,
  //@       x));
  //@   assignable \strictly_nothing;
  static boolean appends(\seq v, \bigint y, \bigint n) {
    //@ ghost \seq w; set w = append(v, y);
    //@ ghost boolean differAtOne = differAtOne(v, w, n, n);
    //@ ghost boolean countsNext = countsNext(w, n);
    //@ assert (\bigint) w[n] == y;
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && v.length == n && 2 <= n && 0 <= i && i < n;
  //@   ensures drop(v, i).length == n - 1 && Vectors.isVector(drop(v, i));
  //@   ensures (\forall \bigint x; Vectors.count(drop(v, i), x, n - 1) == Vectors.count(v, x, n)
  //@       - Rings.match((\bigint) v[i], x));
  //@   assignable \strictly_nothing;
  static boolean drops(\seq v, \bigint i, \bigint n) {
    //@ ghost \seq w; set w = drop(v, i);
    //@ ghost boolean differAtOne = differAtOne(v, w, i, n - 1);
    countsNext(v, n - 1);
    //@ assert i < n - 1 ==> (\bigint) w[i] == (\bigint) v[n - 1];
    return true;
  }

  /** The pigeonhole principle: of two vectors of one length and different multisets, each has a surplus. */
  // key: opaque count haveOneMultiset haveEqualFrequencies isProportional
  //@ normal_behavior
  //@   requires v.length == n && w.length == n && 0 < n && !Vectors.haveOneMultiset(w, v);
  //@   ensures 0 <= surplus(v, w, n) && surplus(v, w, n) < n && Vectors.count(w, (\bigint) v[surplus(v, w, n)], n)
  //@       < Vectors.count(v, (\bigint) v[surplus(v, w, n)], n);
  //@   assignable \strictly_nothing;
  static boolean findsASurplus(\seq v, \seq w, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant surplus(v, w, k) < k && (surplus(v, w, k) < 0 ? (\forall \bigint j; 0 <= j && j < k;
    //@     Vectors.count(v, (\bigint) v[j], n) <= Vectors.count(w, (\bigint) v[j], n))
    //@     : Vectors.count(w, (\bigint) v[surplus(v, w, k)], n) < Vectors.count(v, (\bigint) v[surplus(v, w, k)], n));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    //@ ghost boolean none; set none = surplus(v, w, n) < 0;
    //@ ghost boolean fillsUp = !none || fillsUp(v, w, n);
    return true;
  }

  // key: opaque count haveOneMultiset haveEqualFrequencies isProportional
  //@ normal_behavior
  //@   requires v.length == n && w.length == n && 0 < n && (\forall \bigint j; 0 <= j && j < n;
  //@       Vectors.count(v, (\bigint) v[j], n) <= Vectors.count(w, (\bigint) v[j], n));
  //@   ensures Vectors.haveOneMultiset(w, v);
  //@   assignable \strictly_nothing;
  static boolean fillsUp(\seq v, \seq w, \bigint n) {
    Shares.lengths(1, 1, w, v);
    Shares.haveEqualFrequencies(1, 1, w, v, n);
    Shares.haveOneMultiset(w, v, n);
    return true;
  }
}
