package org.fibra.kernel;

/**
 * Two vectors with equal frequencies are multiples of one short vector. Euclid's algorithm finds it, by taking the
 * shorter vector out of the longer.
 */
final /*@ nullable_by_default @*/ class Euclid {
  private Euclid() {}

  // What is left of w without the first entries of v.
  /*@ static model \seq rest(\seq w, \seq v, \bigint end) {
        return end <= 0 ? w : without(rest(w, v, end - 1), (\bigint) v[end - 1]);
      } @*/

  /*@ static model \seq without(\seq w, \bigint x) {
        return Edits.drop(w, Counts.at(w, x));
      } @*/

  /*@ static model \seq reduced(\seq w, \seq v) {
        return v.length < w.length ? rest(w, v, v.length) : w;
      } @*/

  // What is left of v after t steps, in each of which the longer vector loses the shorter.
  /*@ static model \seq remainder(\seq v, \seq w, \bigint t) {
        return t <= 0 ? v : reduced(remainder(v, w, t - 1), remainder(w, v, t - 1));
      } @*/

  // How often that holds what is left so many steps later.
  /*@ static model \bigint multiplier(\seq v, \seq w, \bigint t, \bigint steps) {
        return steps <= 0 ? (\bigint) 1 : multiplier(v, w, t + 1, steps - 1) + (remainder(w, v, t).length < remainder(v,
            w, t).length ? multiplier(w, v, t + 1, steps - 1) : (\bigint) 0);
      } @*/

  /*@ static model boolean areAlike(\seq v, \seq w) {
        return Vectors.isVector(v) && Vectors.isVector(w) && Vectors.haveEqualFrequencies(v, w);
      } @*/

  /*@ static model boolean isMultiple(\seq v, \seq u, \bigint times) {
        return 0 < times && v.length == times * u.length && (\forall \bigint x; Vectors.count(v, x, v.length)
            == times * Vectors.count(u, x, u.length));
      } @*/

  /*@ static model boolean isSum(\seq w, \seq v, \seq u) {
        return w.length == v.length + u.length && (\forall \bigint x; Vectors.count(w, x, w.length) == Vectors.count(v,
            x, v.length) + Vectors.count(u, x, u.length));
      } @*/

  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.haveEqualFrequencies(v, w) && v.length == n && w.length == m && n < m && 0 <= k && k < n;
  //@   ensures Vectors.count(v, (\bigint) v[k], k) < Vectors.count(w, (\bigint) v[k], m);
  //@   assignable \strictly_nothing;
  static boolean hasAnother(\seq v, \seq w, \bigint n, \bigint m, \bigint k) {
    //@ ghost \bigint x; set x = (\bigint) v[k];
    //@ ghost \bigint a; set a = Vectors.count(v, x, n);
    //@ ghost \bigint b; set b = Vectors.count(w, x, m);
    Matchings.findsOnlyOne(v, k, n);
    Counts.occurs(v, k);
    //@ assert a * m == b * n;
    //@ ghost boolean scale = Arithmetic.scale(n + 1, m, a);
    //@ ghost boolean cancelStrict = Arithmetic.cancelStrict(a, b, n);
    return true;
  }

  // key: opaque count isVector drop at
  //@ normal_behavior
  //@   requires Vectors.isVector(w) && w.length == n && 2 <= n && 0 < Vectors.count(w, y, n);
  //@   ensures without(w, y).length == n - 1 && Vectors.isVector(without(w, y));
  //@   ensures (\forall \bigint x; Vectors.count(without(w, y), x, n - 1) == Vectors.count(w, x, n) - Rings.match(y,
  //@       x));
  //@   assignable \strictly_nothing;
  static boolean takesOne(\seq w, \bigint y, \bigint n) {
    //@ ghost \bigint i; set i = Counts.at(w, y);
    Counts.finds(w, y);
    //@ ghost boolean drops = Edits.drops(w, i, n);
    return true;
  }

  // key: opaque isVector haveEqualFrequencies without
  //@ normal_behavior
  //@   requires Vectors.haveEqualFrequencies(v, w) && Vectors.isVector(w) && v.length == n && w.length == m && 0 < n
  //@       && n < m;
  //@   ensures Vectors.isVector(rest(w, v, n)) && isSum(w, v, rest(w, v, n));
  //@   assignable \strictly_nothing;
  static boolean subtracts(\seq v, \seq w, \bigint n, \bigint m) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Vectors.isVector(rest(w, v, k)) && rest(w, v, k).length == m - k;
    //@ loop_invariant (\forall \bigint x; Vectors.count(rest(w, v, k), x, m - k) == Vectors.count(w, x, m)
    //@     - Vectors.count(v, x, k));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \seq left; set left = rest(w, v, k);
      //@ ghost \bigint y; set y = (\bigint) v[k];
      hasAnother(v, w, n, m, k);
      //@ ghost boolean takesOne = takesOne(left, y, m - k);
      Edits.countsNext(v, k);
      //@ assert rest(w, v, k + 1) == without(left, y);
    }
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.haveEqualFrequencies(v, w) && isSum(w, v, u) && v.length == n && u.length == m;
  //@   ensures Vectors.haveEqualFrequencies(v, u);
  //@   assignable \strictly_nothing;
  static boolean keepsFrequencies(\seq v, \seq w, \seq u, \bigint n, \bigint m) {
    /*@ assert (\forall \bigint x; Vectors.count(v, x, n) * (n + m) == (Vectors.count(v, x, n) + Vectors.count(u, x,
            m)) * n); @*/
    //@ assert (\forall \bigint x; Vectors.count(v, x, n) * m == Vectors.count(u, x, m) * n);
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires isSum(w, v, left) && isMultiple(v, u, p) && isMultiple(left, u, q) && times == p + q;
  //@   ensures isMultiple(w, u, times);
  //@   assignable \strictly_nothing;
  static boolean addsMultiples(\seq w, \seq v, \seq left, \seq u, \bigint p, \bigint q, \bigint times) {
    //@ assert isMultiple(w, u, p + q);
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires areAlike(v, w);
  //@   ensures areAlike(w, v) && 0 < v.length && 0 < w.length;
  //@   assignable \strictly_nothing;
  static boolean swaps(\seq v, \seq w) {
    return true;
  }

  // key: opaque count haveEqualFrequencies
  //@ normal_behavior
  //@   requires areAlike(v, w) && v.length == n && w.length == n;
  //@   ensures isMultiple(v, v, 1) && isMultiple(w, v, 1);
  //@   assignable \strictly_nothing;
  static boolean dividesItself(\seq v, \seq w, \bigint n) {
    Shares.haveOneMultiset(v, w, n);
    return true;
  }

  // key: opaque count isVector haveEqualFrequencies rest
  //@ normal_behavior
  //@   requires areAlike(v, w) && v.length == n && w.length == m && 0 < n && n < m;
  //@   ensures areAlike(v, rest(w, v, n)) && rest(w, v, n).length == m - n && isSum(w, v, rest(w, v, n));
  //@   assignable \strictly_nothing;
  static boolean leavesAVector(\seq v, \seq w, \bigint n, \bigint m) {
    //@ ghost \seq left; set left = rest(w, v, n);
    subtracts(v, w, n, m);
    //@ ghost boolean keepsFrequencies = keepsFrequencies(v, w, left, n, m - n);
    return true;
  }

  // key: opaque areAlike isSum rest
  //@ normal_behavior
  //@   requires areAlike(v, w);
  //@   ensures areAlike(reduced(v, w), reduced(w, v)) && 0 < v.length && 0 < w.length;
  //@   ensures v.length < w.length ? isSum(w, v, reduced(w, v)) && reduced(w, v).length < w.length : reduced(w, v)
  //@       == w;
  //@   ensures w.length < v.length ? isSum(v, w, reduced(v, w)) && reduced(v, w).length < v.length : reduced(v, w)
  //@       == v;
  //@   assignable \strictly_nothing;
  static boolean reduces(\seq v, \seq w) {
    //@ ghost \bigint n; set n = v.length;
    //@ ghost \bigint m; set m = w.length;
    //@ ghost boolean shorter; set shorter = n < m;
    //@ ghost boolean longer; set longer = m < n;
    swaps(v, w);
    //@ ghost boolean leavesAVector = !shorter || leavesAVector(v, w, n, m);
    //@ ghost boolean leavesAVectorToo = !longer || leavesAVector(w, v, m, n);
    //@ ghost \seq left; set left = rest(v, w, m);
    //@ ghost boolean swaps = !longer || swaps(w, left);
    return true;
  }

  // key: opaque reduced
  //@ normal_behavior
  //@   requires 0 <= t;
  //@   ensures remainder(v, w, t + 1) == reduced(remainder(v, w, t), remainder(w, v, t)) && remainder(v, w, 0) == v;
  //@   assignable \strictly_nothing;
  static boolean takesAStep(\seq v, \seq w, \bigint t) {
    return true;
  }

  // key: opaque remainder
  //@ normal_behavior
  //@   requires 0 <= steps;
  //@   ensures multiplier(v, w, t, steps) == (steps == 0 ? (\bigint) 1 : multiplier(v, w, t + 1, steps - 1)
  //@       + (remainder(w, v, t).length < remainder(v, w, t).length ? multiplier(w, v, t + 1, steps - 1)
  //@       : (\bigint) 0));
  //@   assignable \strictly_nothing;
  static boolean addsAStep(\seq v, \seq w, \bigint t, \bigint steps) {
    return true;
  }

  /** The last remainder divides both remainders of step t. */
  // key: opaque areAlike isMultiple isSum reduced remainder multiplier
  //@ normal_behavior
  //@   requires areAlike(remainder(v, w, t), remainder(w, v, t)) && 0 <= t && 0 <= steps && last == t + steps
  //@       && (remainder(v, w, t).length == remainder(w, v, t).length || remainder(v, w, t).length + remainder(w, v,
  //@       t).length <= steps);
  //@   ensures areAlike(remainder(v, w, last), remainder(w, v, last)) && isMultiple(remainder(v, w, t), remainder(v, w,
  //@       last), multiplier(v, w, t, steps)) && isMultiple(remainder(w, v, t), remainder(v, w, last), multiplier(w, v,
  //@       t, steps));
  //@   measured_by steps;
  //@   assignable \strictly_nothing;
  static boolean dividesBoth(\seq v, \seq w, \bigint t, \bigint steps, \bigint last) {
    //@ ghost \seq one; set one = remainder(v, w, t);
    //@ ghost \seq other; set other = remainder(w, v, t);
    //@ ghost \bigint n; set n = one.length;
    //@ ghost boolean reduces = reduces(one, other);
    addsAStep(v, w, t, steps);
    addsAStep(w, v, t, steps);
    if (steps == 0) {
      //@ ghost boolean dividesItself = dividesItself(one, other, n);
    } else {
      takesAStep(v, w, t);
      takesAStep(w, v, t);
      dividesBoth(v, w, t + 1, steps - 1, last);
      //@ ghost \seq u; set u = remainder(v, w, last);
      //@ ghost \bigint p; set p = multiplier(v, w, t + 1, steps - 1);
      //@ ghost \bigint q; set q = multiplier(w, v, t + 1, steps - 1);
      //@ ghost boolean shorter; set shorter = n < other.length;
      //@ ghost boolean longer; set longer = other.length < n;
      //@ ghost \seq left; set left = reduced(other, one);
      //@ ghost \bigint times; set times = multiplier(w, v, t, steps);
      //@ ghost boolean addsMultiples = !shorter || addsMultiples(other, one, left, u, p, q, times);
      //@ ghost \seq otherLeft; set otherLeft = reduced(one, other);
      //@ ghost \bigint otherTimes; set otherTimes = multiplier(v, w, t, steps);
      //@ ghost boolean addsMultiplesToo = !longer || addsMultiples(one, other, otherLeft, u, q, p, otherTimes);
    }
    return true;
  }

  // key: opaque haveEqualFrequencies isMultiple reduced multiplier remainder
  //@ normal_behavior
  //@   requires Vectors.isVector(v) && Vectors.isVector(w) && Vectors.haveEqualFrequencies(v, w) && steps == v.length
  //@       + w.length;
  //@   ensures Vectors.isVector(remainder(v, w, steps)) && isMultiple(v, remainder(v, w, steps), multiplier(v, w, 0,
  //@       steps)) && isMultiple(w, remainder(v, w, steps), multiplier(w, v, 0, steps));
  //@   assignable \strictly_nothing;
  static boolean hasADivisor(\seq v, \seq w, \bigint steps) {
    takesAStep(v, w, 0);
    takesAStep(w, v, 0);
    dividesBoth(v, w, 0, steps, steps);
    return true;
  }
}
