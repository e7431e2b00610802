package org.fibra.kernel;

/** Counting the copies of a value in a sequence. */
final /*@ nullable_by_default @*/ class Counts {
  private Counts() {}

  // The place of the first copy of x.
  /*@ static model \bigint at(\seq v, \bigint x) {
        return Matchings.place(v, x, 0, v.length);
      } @*/

  //@ normal_behavior
  //@   requires 0 <= end;
  //@   ensures 0 <= Vectors.count(v, x, end) && Vectors.count(v, x, end) <= end;
  //@   ensures (\forall \bigint k; 0 <= k && k < end; (\bigint) v[k] != x) ==> Vectors.count(v, x, end) == 0;
  //@   assignable \strictly_nothing;
  static boolean countIsBounded(\seq v, \bigint x, \bigint end) {
    //@ loop_invariant 0 <= i && i <= end;
    //@ loop_invariant 0 <= Vectors.count(v, x, i) && Vectors.count(v, x, i) <= i && ((\forall \bigint k; 0 <= k
    //@     && k < i; (\bigint) v[k] != x) ==> Vectors.count(v, x, i) == 0);
    //@ assignable \strictly_nothing;
    //@ decreases end - i;
    for (\bigint i = 0; i < end; i = i + 1) {
    }
    return true;
  }

  /** The values with a positive count are the entries. */
  //@ normal_behavior
  //@   requires 0 <= end;
  //@   ensures (\forall \bigint x; 0 <= Vectors.count(v, x, end)) && (\forall \bigint k; 0 <= k && k < end;
  //@       0 < Vectors.count(v, (\bigint) v[k], end));
  //@   ensures (\forall \bigint x; 0 < Vectors.count(v, x, end); (\exists \bigint k; 0 <= k && k < end;
  //@       (\bigint) v[k] == x));
  //@   assignable \strictly_nothing;
  static boolean entries(\seq v, \bigint end) {
    //@ loop_invariant 0 <= i && i <= end;
    //@ loop_invariant (\forall \bigint x; 0 <= Vectors.count(v, x, i)) && (\forall \bigint k; 0 <= k && k < i;
    //@     0 < Vectors.count(v, (\bigint) v[k], i));
    //@ loop_invariant (\forall \bigint x; 0 < Vectors.count(v, x, i); (\exists \bigint k; 0 <= k && k < i;
    //@     (\bigint) v[k] == x));
    //@ assignable \strictly_nothing;
    //@ decreases end - i;
    for (\bigint i = 0; i < end; i = i + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= k && k < v.length;
  //@   ensures 0 < Vectors.count(v, (\bigint) v[k], v.length);
  //@   assignable \strictly_nothing;
  static boolean occurs(\seq v, \bigint k) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost boolean entries = entries(v, n);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= v.length && 0 < Vectors.count(v, x, v.length);
  //@   ensures 0 <= at(v, x) && at(v, x) < v.length && (\bigint) v[at(v, x)] == x;
  //@   assignable \strictly_nothing;
  static boolean finds(\seq v, \bigint x) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost boolean finds = Matchings.finds(v, x, 0, n);
    return true;
  }
}
