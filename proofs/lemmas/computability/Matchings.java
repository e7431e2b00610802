package org.fibra.kernel;

/** Two vectors with one multiset are permutations of each other: match the copies of each value in order. */
final /*@ nullable_by_default @*/ class Matchings {
  private Matchings() {}

  // The place of the copy of x that has r copies before it, among the first entries.
  /*@ static model \bigint place(\seq w, \bigint x, \bigint r, \bigint end) {
        return end <= 0 ? (\bigint) 0 : ((\bigint) w[end - 1] == x && Vectors.count(w, x, end - 1) == r ? end - 1
            : place(w, x, r, end - 1));
      } @*/

  /*@ static model \bigint partner(\seq v, \seq w, \bigint k) {
        return place(w, (\bigint) v[k], Vectors.count(v, (\bigint) v[k], k), w.length);
      } @*/

  /*@ static model \seq matching(\seq v, \seq w) {
        return (\seq_def \bigint k; 0; v.length; partner(v, w, k));
      } @*/

  /*@ static model boolean isPlace(\seq w, \bigint x, \bigint r, \bigint at, \bigint end) {
        return 0 <= at && at < end && (\bigint) w[at] == x && Vectors.count(w, x, at) == r;
      } @*/

  //@ normal_behavior
  //@   requires 0 <= n && 0 <= r && r < Vectors.count(w, x, n);
  //@   ensures isPlace(w, x, r, place(w, x, r, n), n);
  //@   assignable \strictly_nothing;
  static boolean finds(\seq w, \bigint x, \bigint r, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant r < Vectors.count(w, x, k) ==> isPlace(w, x, r, place(w, x, r, k), k);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= k && k < n;
  //@   ensures Vectors.count(v, (\bigint) v[k], k) < Vectors.count(v, (\bigint) v[k], n)
  //@       && place(v, (\bigint) v[k], Vectors.count(v, (\bigint) v[k], k), n) == k;
  //@   assignable \strictly_nothing;
  static boolean findsOnlyOne(\seq v, \bigint k, \bigint n) {
    \bigint after = k + 1;
    //@ loop_invariant after <= i && i <= n;
    //@ loop_invariant after == k + 1 && Vectors.count(v, (\bigint) v[k], k) < Vectors.count(v, (\bigint) v[k], i)
    //@     && place(v, (\bigint) v[k], Vectors.count(v, (\bigint) v[k], k), i) == k;
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = after; i < n; i = i + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires v.length == n && w.length == n && Vectors.count(v, (\bigint) v[k], n)
  //@       == Vectors.count(w, (\bigint) v[k], n) && 0 <= k && k < n;
  //@   ensures 0 <= (\bigint) matching(v, w)[k] && (\bigint) matching(v, w)[k] < n
  //@       && (\bigint) w[(\bigint) matching(v, w)[k]] == (\bigint) v[k];
  //@   ensures (\bigint) matching(w, v)[(\bigint) matching(v, w)[k]] == k;
  //@   assignable \strictly_nothing;
  static boolean goesAndReturns(\seq v, \seq w, \bigint n, \bigint k) {
    //@ ghost \bigint x; set x = (\bigint) v[k];
    //@ ghost \bigint r; set r = Vectors.count(v, x, k);
    //@ ghost boolean step1 = findsOnlyOne(v, k, n);
    //@ ghost boolean step2 = Counts.countIsBounded(v, x, k);
    //@ ghost boolean step3 = finds(w, x, r, n);
    //@ assert (\bigint) matching(v, w)[k] == place(w, x, r, n);
    //@ assert partner(w, v, place(w, x, r, n)) == k;
    return true;
  }

  //@ normal_behavior
  //@   requires Vectors.haveOneMultiset(v, w) && v.length == n && 0 <= n;
  //@   ensures ArcLists.isPermutation(matching(v, w), matching(w, v), n) && ArcLists.isCopied(v, w, matching(v, w), n);
  //@   assignable \strictly_nothing;
  static boolean isPermutation(\seq v, \seq w, \bigint n) {
    //@ ghost \seq to; set to = matching(v, w);
    //@ ghost \seq from; set from = matching(w, v);
    //@ loop_invariant 0 <= i && i <= n;
    //@ loop_invariant (\forall \bigint k; 0 <= k && k < i; 0 <= (\bigint) to[k] && (\bigint) to[k] < n
    //@     && (\bigint) from[(\bigint) to[k]] == k && (\bigint) v[k] == (\bigint) w[(\bigint) to[k]]);
    //@ loop_invariant (\forall \bigint k; 0 <= k && k < i; 0 <= (\bigint) from[k] && (\bigint) from[k] < n
    //@     && (\bigint) to[(\bigint) from[k]] == k);
    //@ assignable \strictly_nothing;
    //@ decreases n - i;
    for (\bigint i = 0; i < n; i = i + 1) {
      //@ ghost boolean step1 = goesAndReturns(v, w, n, i);
      //@ ghost boolean step2 = goesAndReturns(w, v, n, i);
    }
    return true;
  }
}
