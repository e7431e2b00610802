package org.fibra.kernel;

/**
 * Two sequences of labels, compared class by class. If no label is more than p / q times as common in the second, then
 * neither is any weight that the label decides.
 */
final /*@ nullable_by_default @*/ class Shares {
  private Shares() {}

  /*@ static model boolean isBelow(\bigint p, \bigint q, \seq one, \seq other, \bigint x) {
        return q * Vectors.count(other, x, other.length) <= p * Vectors.count(one, x, one.length);
      } @*/

  /*@ static model boolean isTight(\bigint p, \bigint q, \seq one, \seq other, \bigint x) {
        return q * Vectors.count(other, x, other.length) == p * Vectors.count(one, x, one.length);
      } @*/

  /*@ static model boolean isScale(\bigint p, \bigint q, \seq one, \seq other) {
        return 0 < p && 0 < q && 0 < one.length && 0 < other.length && (\forall \bigint j; 0 <= j && j < other.length;
            isBelow(p, q, one, other, (\bigint) other[j]));
      } @*/

  /*@ static model boolean isProportional(\bigint p, \bigint q, \seq one, \seq other) {
        return isScale(p, q, one, other) && (\forall \bigint i; 0 <= i && i < one.length;
            isTight(p, q, one, other, (\bigint) one[i]));
      } @*/

  // Equal labels in one and other have equal entries in w and u.
  /*@ static model boolean decides(\seq one, \seq other, \seq w, \seq u) {
        return w.length == one.length && u.length == other.length && (\forall \bigint i, j; 0 <= i && i < one.length
            && 0 <= j && j < other.length; (\bigint) one[i] == (\bigint) other[j] ==> (\bigint) w[i] == (\bigint) u[j]);
      } @*/

  // The weight of the labels that are among the first entries of one.
  /*@ static model \bigint among(\seq w, \seq labels, \seq one, \bigint first, \bigint end) {
        return (\sum int j; 0 <= j && j < end; 0 < Vectors.count(one, (\bigint) labels[j], first) ? (\bigint) w[j]
            : (\bigint) 0);
      } @*/

  /*@ static model \seq marks(\seq v, \bigint x) {
        return (\seq_def \bigint k; 0; v.length; (\bigint) v[k] == x ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model \seq ones(\bigint n) {
        return (\seq_def \bigint k; 0; n; (\bigint) 1);
      } @*/

  //@ normal_behavior
  //@   requires 0 <= k;
  //@   ensures weight * Vectors.count(v, x, k + 1) == weight * Vectors.count(v, x, k) + ((\bigint) v[k] == x ? weight
  //@       : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean countsOneMore(\seq v, \bigint x, \bigint k, \bigint weight) {
    //@ ghost \bigint less; set less = Vectors.count(v, x, k);
    //@ ghost \bigint more; set more = Vectors.count(v, x, k + 1);
    //@ ghost boolean same; set same = (\bigint) v[k] == x;
    //@ ghost boolean scaleEqual = !same || Arithmetic.scaleEqual(more, less + 1, weight);
    //@ ghost boolean scaleEqualToo = same || Arithmetic.scaleEqual(more, less, weight);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && 0 <= i && (\forall \bigint j; 0 <= j && j < n; (\bigint) labels[j] == (\bigint) one[i]
  //@       ==> (\bigint) w[j] == weight);
  //@   ensures among(w, labels, one, i + 1, n) == among(w, labels, one, i, n) + (0 < Vectors.count(one,
  //@       (\bigint) one[i], i) ? (\bigint) 0 : weight * Vectors.count(labels, (\bigint) one[i], n));
  //@   assignable \strictly_nothing;
  static boolean addsAClass(\seq w, \seq labels, \seq one, \bigint n, \bigint i, \bigint weight) {
    //@ ghost \bigint x; set x = (\bigint) one[i];
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant among(w, labels, one, i + 1, k) == among(w, labels, one, i, k) + (0 < Vectors.count(one, x, i)
    //@     ? (\bigint) 0 : weight * Vectors.count(labels, x, k));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint y; set y = (\bigint) labels[k];
      //@ ghost boolean countIsBounded = Counts.countIsBounded(one, y, i);
      //@ ghost boolean countsOneMore = countsOneMore(labels, x, k, weight);
      /*@ assert among(w, labels, one, i + 1, k + 1) == among(w, labels, one, i + 1, k) + (0 < Vectors.count(one, y, i)
              || x == y ? (\bigint) w[k] : (\bigint) 0); @*/
      /*@ assert among(w, labels, one, i, k + 1) == among(w, labels, one, i, k) + (0 < Vectors.count(one, y, i)
              ? (\bigint) w[k] : (\bigint) 0); @*/
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n && (\forall \bigint j; 0 <= j && j < n; 0 < Vectors.count(one, (\bigint) labels[j],
  //@       one.length));
  //@   ensures among(w, labels, one, 0, n) == 0 && among(w, labels, one, one.length, n) == Sums.sumOf(w, 0, n);
  //@   assignable \strictly_nothing;
  static boolean coversAll(\seq w, \seq labels, \seq one, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant among(w, labels, one, 0, k) == 0 && among(w, labels, one, one.length, k) == Sums.sumOf(w, 0, k);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  //@ normal_behavior
  //@   requires q * b <= p * a && 0 <= weight;
  //@   ensures q * (weight * b) <= p * (weight * a);
  //@   ensures q * (weight * b) == p * (weight * a) <==> weight == 0 || q * b == p * a;
  //@   assignable \strictly_nothing;
  static boolean weighsAClass(\bigint p, \bigint q, \bigint a, \bigint b, \bigint weight) {
    Arithmetic.scale(q * b, p * a, weight);
    if (q * b < p * a) {
      Arithmetic.scale(q * b + 1, p * a, weight);
      if (weight == 0) {
        Arithmetic.scaleEqual(weight, 0, q * b - p * a);
      }
    } else {
      Arithmetic.scaleEqual(q * b, p * a, weight);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires sum == a + x && otherSum == b + y;
  //@   ensures p * sum == p * a + p * x && q * otherSum == q * b + q * y;
  //@   assignable \strictly_nothing;
  static boolean addsUp(
      \bigint p, \bigint q, \bigint a, \bigint b, \bigint x, \bigint y, \bigint sum, \bigint otherSum) {
    return true;
  }

  /** Under a scale, every label is below it, and the second sequence has no label of its own. */
  //@ normal_behavior
  //@   requires isScale(p, q, one, other);
  //@   ensures isBelow(p, q, one, other, x) && (0 < Vectors.count(other, x, other.length)
  //@       ==> 0 < Vectors.count(one, x, one.length));
  //@   ensures isTight(p, q, one, other, x) && 0 < Vectors.count(one, x, one.length)
  //@       ==> 0 < Vectors.count(other, x, other.length);
  //@   assignable \strictly_nothing;
  static boolean boundsAll(\bigint p, \bigint q, \seq one, \seq other, \bigint x) {
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint m; set m = other.length;
    //@ ghost boolean countIsBounded = Counts.countIsBounded(one, x, n);
    //@ ghost boolean countIsBoundedToo = Counts.countIsBounded(other, x, m);
    //@ ghost boolean occurs; set occurs = 0 < Vectors.count(other, x, m);
    //@ ghost boolean finds = !occurs || Counts.finds(other, x);
    //@ assert isBelow(p, q, one, other, x);
    return true;
  }

  // key: opaque isScale isBelow isTight
  //@ normal_behavior
  //@   requires isScale(p, q, one, other) && other.length == m && 0 <= m;
  //@   ensures (\forall \bigint j; 0 <= j && j < m; 0 < Vectors.count(one, (\bigint) other[j], one.length));
  //@   assignable \strictly_nothing;
  static boolean hasAllLabels(\bigint p, \bigint q, \seq one, \seq other, \bigint m) {
    //@ loop_invariant 0 <= k && k <= m;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; 0 < Vectors.count(one, (\bigint) other[j], one.length));
    //@ assignable \strictly_nothing;
    //@ decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) other[k];
      Counts.occurs(other, k);
      //@ ghost boolean boundsAll = boundsAll(p, q, one, other, x);
    }
    return true;
  }

  // key: opaque among isScale count
  //@ normal_behavior
  //@   requires isScale(p, q, one, other) && decides(one, one, w, w) && decides(one, other, w, u) && 0 <= i
  //@       && i < one.length && 0 <= other.length && 0 <= (\bigint) w[i];
  //@   ensures p * among(w, one, one, i, one.length) - q * among(u, other, one, i, other.length) <= p * among(w, one,
  //@       one, i + 1, one.length) - q * among(u, other, one, i + 1, other.length);
  //@   ensures p * among(w, one, one, i, one.length) - q * among(u, other, one, i, other.length) == p * among(w, one,
  //@       one, i + 1, one.length) - q * among(u, other, one, i + 1, other.length)
  //@       <==> 0 < Vectors.count(one, (\bigint) one[i], i) || (\bigint) w[i] == 0
  //@       || isTight(p, q, one, other, (\bigint) one[i]);
  //@   assignable \strictly_nothing;
  static boolean weighsOneMore(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u, \bigint i) {
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint m; set m = other.length;
    //@ ghost \bigint x; set x = (\bigint) one[i];
    //@ ghost \bigint weight; set weight = (\bigint) w[i];
    //@ ghost \bigint a; set a = Vectors.count(one, x, n);
    //@ ghost \bigint b; set b = Vectors.count(other, x, m);
    //@ ghost boolean addsAClass = addsAClass(w, one, one, n, i, weight);
    //@ ghost boolean addsAClassToo = addsAClass(u, other, one, m, i, weight);
    //@ ghost boolean boundsAll = boundsAll(p, q, one, other, x);
    //@ ghost boolean weighsAClass = weighsAClass(p, q, a, b, weight);
    //@ ghost \bigint less; set less = among(w, one, one, i, n);
    //@ ghost \bigint more; set more = among(w, one, one, i + 1, n);
    //@ ghost \bigint otherLess; set otherLess = among(u, other, one, i, m);
    //@ ghost \bigint otherMore; set otherMore = among(u, other, one, i + 1, m);
    //@ ghost boolean known; set known = 0 < Vectors.count(one, x, i);
    //@ ghost boolean addsUp = !known || addsUp(p, q, less, otherLess, 0, 0, more, otherMore);
    //@ ghost boolean addsUpToo = known || addsUp(p, q, less, otherLess, weight * a, weight * b, more, otherMore);
    return true;
  }

  /** Weights keep the scale. They reach it just if every label with some weight does. */
  // key: opaque among count sumOf isBelow isTight
  //@ normal_behavior
  //@   requires isScale(p, q, one, other) && one.length == n && decides(one, one, w, w) && decides(one, other, w, u)
  //@       && (\forall \bigint i; 0 <= i && i < n; 0 <= (\bigint) w[i]);
  //@   ensures q * Sums.sumOf(u, 0, other.length) <= p * Sums.sumOf(w, 0, n);
  //@   ensures q * Sums.sumOf(u, 0, other.length) == p * Sums.sumOf(w, 0, n) <==> (\forall \bigint i; 0 <= i && i < n;
  //@       (\bigint) w[i] == 0 || isTight(p, q, one, other, (\bigint) one[i]));
  //@   assignable \strictly_nothing;
  static boolean weigh(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u, \bigint n) {
    //@ ghost \bigint m; set m = other.length;
    //@ ghost boolean hasAllLabels = hasAllLabels(p, q, one, other, m);
    //@ ghost boolean coversAll = coversAll(u, other, one, m);
    coversItself(w, one, n);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant q * among(u, other, one, k, m) <= p * among(w, one, one, k, n);
    //@ loop_invariant q * among(u, other, one, k, m) == p * among(w, one, one, k, n) <==> (\forall \bigint i; 0 <= i
    //@     && i < k; (\bigint) w[i] == 0 || isTight(p, q, one, other, (\bigint) one[i]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      weighsOneMore(p, q, one, other, w, u, k);
      repeatsAnEarlier(one, w, k);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires one.length == n && 0 <= n;
  //@   ensures among(w, one, one, 0, n) == 0 && among(w, one, one, n, n) == Sums.sumOf(w, 0, n);
  //@   assignable \strictly_nothing;
  static boolean coversItself(\seq w, \seq one, \bigint n) {
    Counts.entries(one, n);
    coversAll(w, one, one, n);
    return true;
  }

  //@ normal_behavior
  //@   requires decides(one, one, w, w) && 0 <= k && k < one.length;
  //@   ensures 0 < Vectors.count(one, (\bigint) one[k], k) ==> (\exists \bigint i; 0 <= i && i < k;
  //@       (\bigint) one[i] == (\bigint) one[k] && (\bigint) w[i] == (\bigint) w[k]);
  //@   assignable \strictly_nothing;
  static boolean repeatsAnEarlier(\seq one, \seq w, \bigint k) {
    Counts.entries(one, k);
    return true;
  }

  //@ normal_behavior
  //@   requires v.length == n && 0 <= n;
  //@   ensures Sums.sumOf(marks(v, x), 0, n) == Vectors.count(v, x, n) && marks(v, x).length == n;
  //@   ensures (\forall \bigint k; 0 <= k && k < n; (\bigint) marks(v, x)[k] == ((\bigint) v[k] == x ? 1 : 0));
  //@   assignable \strictly_nothing;
  static boolean marksCount(\seq v, \bigint x, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Sums.sumOf(marks(v, x), 0, k) == Vectors.count(v, x, k);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  /** Merging classes keeps the scale. A merged class reaches it just if all its parts do. */
  // key: opaque count sumOf marks
  //@ normal_behavior
  //@   requires isScale(p, q, one, other) && decides(one, one, w, w) && decides(one, other, w, u);
  //@   ensures isBelow(p, q, w, u, x) && (isTight(p, q, w, u, x) <==> (\forall \bigint i; 0 <= i && i < one.length;
  //@       (\bigint) w[i] == x ==> isTight(p, q, one, other, (\bigint) one[i])));
  //@   assignable \strictly_nothing;
  static boolean merge(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u, \bigint x) {
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint m; set m = other.length;
    //@ ghost \seq marked; set marked = marks(w, x);
    //@ ghost \seq otherMarked; set otherMarked = marks(u, x);
    //@ ghost boolean marksCount = marksCount(w, x, n);
    //@ ghost boolean marksCountToo = marksCount(u, x, m);
    //@ ghost boolean weigh = weigh(p, q, one, other, marked, otherMarked, n);
    return true;
  }

  // key: opaque isBelow isTight
  //@ normal_behavior
  //@   requires isScale(p, q, one, other) && decides(one, one, w, w) && decides(one, other, w, u) && other.length == m;
  //@   ensures isScale(p, q, w, u);
  //@   assignable \strictly_nothing;
  static boolean mergeKeepsTheScale(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u, \bigint m) {
    //@ loop_invariant 0 <= k && k <= m;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; isBelow(p, q, w, u, (\bigint) u[j]));
    //@ assignable \strictly_nothing;
    //@ decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) u[k];
      //@ ghost boolean merge = merge(p, q, one, other, w, u, x);
    }
    return true;
  }

  // key: opaque isBelow isTight
  //@ normal_behavior
  //@   requires isProportional(p, q, one, other) && decides(one, one, w, w) && decides(one, other, w, u)
  //@       && one.length == n;
  //@   ensures isProportional(p, q, w, u);
  //@   assignable \strictly_nothing;
  static boolean mergeKeepsProportion(\bigint p, \bigint q, \seq one, \seq other, \seq w, \seq u, \bigint n) {
    //@ ghost \bigint m; set m = other.length;
    //@ ghost boolean mergeKeepsTheScale = mergeKeepsTheScale(p, q, one, other, w, u, m);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < k; isTight(p, q, w, u, (\bigint) w[i]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) w[k];
      //@ ghost boolean merge = merge(p, q, one, other, w, u, x);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= n;
  //@   ensures Sums.sumOf(ones(n), 0, n) == n && ones(n).length == n && (\forall \bigint k; 0 <= k && k < n;
  //@       (\bigint) ones(n)[k] == 1);
  //@   assignable \strictly_nothing;
  static boolean onesCount(\bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant Sums.sumOf(ones(n), 0, k) == k;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  /** The lengths keep the scale, and reach it just if every label does. */
  // key: opaque isBelow isTight sumOf ones
  //@ normal_behavior
  //@   requires isScale(p, q, one, other);
  //@   ensures q * other.length <= p * one.length && (q * other.length == p * one.length
  //@       <==> isProportional(p, q, one, other));
  //@   assignable \strictly_nothing;
  static boolean lengths(\bigint p, \bigint q, \seq one, \seq other) {
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint m; set m = other.length;
    //@ ghost \seq w; set w = ones(n);
    //@ ghost \seq u; set u = ones(m);
    //@ ghost boolean onesCount = onesCount(n);
    //@ ghost boolean onesCountToo = onesCount(m);
    //@ ghost boolean weigh = weigh(p, q, one, other, w, u, n);
    return true;
  }

  //@ normal_behavior
  //@   requires 0 < q && q * b == p * a && q * m == p * n;
  //@   ensures a * m == b * n;
  //@   assignable \strictly_nothing;
  static boolean crossMultiply(\bigint p, \bigint q, \bigint a, \bigint b, \bigint n, \bigint m) {
    Arithmetic.scaleEqual(q * b, p * a, n);
    Arithmetic.scaleEqual(q * m, p * n, a);
    Arithmetic.cancelEqual(a * m, b * n, q);
    return true;
  }

  // key: opaque isBelow count
  //@ normal_behavior
  //@   requires isProportional(p, q, one, other) && one.length == n;
  //@   ensures Vectors.haveEqualFrequencies(one, other);
  //@   assignable \strictly_nothing;
  static boolean haveEqualFrequencies(\bigint p, \bigint q, \seq one, \seq other, \bigint n) {
    //@ ghost \bigint m; set m = other.length;
    lengths(p, q, one, other);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < k; Vectors.count(one, (\bigint) one[i], n) * m
    //@     == Vectors.count(other, (\bigint) one[i], m) * n);
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint a; set a = Vectors.count(one, (\bigint) one[k], n);
      //@ ghost \bigint b; set b = Vectors.count(other, (\bigint) one[k], m);
      //@ ghost boolean crossMultiply = crossMultiply(p, q, a, b, n, m);
    }
    //@ ghost boolean hasAllLabels = hasAllLabels(p, q, one, other, m);
    //@ ghost boolean extendsToAllValues = extendsToAllValues(one, other, n, m);
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires one.length == n && other.length == m && 0 <= n && 0 <= m && (\forall \bigint j; 0 <= j && j < m;
  //@       0 < Vectors.count(one, (\bigint) other[j], n));
  //@   requires (\forall \bigint i; 0 <= i && i < n; Vectors.count(one, (\bigint) one[i], n) * m
  //@       == Vectors.count(other, (\bigint) one[i], m) * n);
  //@   ensures Vectors.haveEqualFrequencies(one, other);
  //@   assignable \strictly_nothing;
  static boolean extendsToAllValues(\seq one, \seq other, \bigint n, \bigint m) {
    Counts.entries(one, n);
    Counts.entries(other, m);
    //@ assert (\forall \bigint x; Vectors.count(one, x, n) == 0 ==> Vectors.count(other, x, m) == 0);
    //@ assert (\forall \bigint x; Vectors.count(one, x, n) * m == Vectors.count(other, x, m) * n);
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires Vectors.haveEqualFrequencies(one, other) && one.length == n && other.length == n && 0 < n;
  //@   ensures Vectors.haveOneMultiset(one, other);
  //@   assignable \strictly_nothing;
  static boolean haveOneMultiset(\seq one, \seq other, \bigint n) {
    //@ assert (\forall \bigint x; Vectors.count(one, x, n) * n == Vectors.count(other, x, n) * n);
    //@ assert (\forall \bigint x; Vectors.count(one, x, n) == Vectors.count(other, x, n));
    return true;
  }

  /*@ static model boolean isWithin(\seq one, \seq other) {
        return (\forall \bigint x; 0 < Vectors.count(one, x, one.length); 0 < Vectors.count(other, x, other.length));
      } @*/

  // key: opaque count at
  //@ normal_behavior
  //@   requires isWithin(one, other) && decides(one, other, w, u) && one.length == n && 0 <= n && 0 <= other.length;
  //@   ensures isWithin(w, u);
  //@   assignable \strictly_nothing;
  static boolean mergeKeepsTheSet(\seq one, \seq other, \seq w, \seq u, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < k; 0 < Vectors.count(u, (\bigint) w[i], u.length));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) one[k];
      Counts.occurs(one, k);
      //@ ghost boolean finds = Counts.finds(other, x);
      //@ ghost \bigint j; set j = Counts.at(other, x);
      //@ ghost boolean occurs = Counts.occurs(u, j);
    }
    Counts.entries(w, n);
    return true;
  }

  // The place, among the first ones, of a label whose count in other is largest beside its count in one.
  /*@ static model boolean exceeds(\seq one, \seq other, \bigint x, \bigint y) {
        return Vectors.count(other, y, other.length) * Vectors.count(one, x, one.length) < Vectors.count(other, x,
            other.length) * Vectors.count(one, y, one.length);
      } @*/

  /*@ static model \bigint densest(\seq one, \seq other, \bigint end) {
        return end <= 0 ? (\bigint) 0 : exceeds(one, other, (\bigint) one[end - 1], (\bigint) one[densest(one, other,
            end - 1)]) ? end - 1 : densest(one, other, end - 1);
      } @*/

  // key: opaque count
  //@ normal_behavior
  //@   requires 0 <= i && i < one.length && 0 <= j && j < one.length && 0 <= k && k < one.length;
  //@   ensures !exceeds(one, other, (\bigint) one[i], (\bigint) one[j]) && exceeds(one, other, (\bigint) one[k],
  //@       (\bigint) one[j]) ==> !exceeds(one, other, (\bigint) one[i], (\bigint) one[k]);
  //@   assignable \strictly_nothing;
  static boolean staysBelow(\seq one, \seq other, \bigint i, \bigint j, \bigint k) {
    Counts.occurs(one, i);
    Counts.occurs(one, j);
    Counts.occurs(one, k);
    //@ ghost \bigint a; set a = Vectors.count(other, (\bigint) one[i], other.length);
    //@ ghost \bigint b; set b = Vectors.count(one, (\bigint) one[i], one.length);
    //@ ghost \bigint c; set c = Vectors.count(other, (\bigint) one[j], other.length);
    //@ ghost \bigint d; set d = Vectors.count(one, (\bigint) one[j], one.length);
    //@ ghost \bigint e; set e = Vectors.count(other, (\bigint) one[k], other.length);
    //@ ghost \bigint g; set g = Vectors.count(one, (\bigint) one[k], one.length);
    //@ ghost boolean ordered; set ordered = a * d <= c * b && c * g <= e * d;
    //@ ghost boolean chain = !ordered || Arithmetic.chain(a, b, c, d, e, g);
    return true;
  }

  // key: opaque count
  //@ normal_behavior
  //@   requires one.length == n && 0 < n;
  //@   ensures 0 <= densest(one, other, n) && densest(one, other, n) < n && (\forall \bigint i; 0 <= i && i < n;
  //@       !exceeds(one, other, (\bigint) one[i], (\bigint) one[densest(one, other, n)]));
  //@   assignable \strictly_nothing;
  static boolean findsTheDensest(\seq one, \seq other, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant 0 <= densest(one, other, k) && densest(one, other, k) < n && (\forall \bigint i; 0 <= i && i < k;
    //@     !exceeds(one, other, (\bigint) one[i], (\bigint) one[densest(one, other, k)]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ ghost \bigint best; set best = densest(one, other, k);
      //@ loop_invariant 0 <= c && c <= k;
      //@ loop_invariant exceeds(one, other, (\bigint) one[k], (\bigint) one[best]) ==> (\forall \bigint i; 0 <= i
      //@     && i < c; !exceeds(one, other, (\bigint) one[i], (\bigint) one[k]));
      //@ assignable \strictly_nothing;
      //@ decreases k - c;
      for (\bigint c = 0; c < k; c = c + 1) {
        //@ ghost boolean staysBelow = staysBelow(one, other, c, best, k);
      }
      //@ assert densest(one, other, k + 1) == (exceeds(one, other, (\bigint) one[k], (\bigint) one[best]) ? k : best);
    }
    return true;
  }

  /** The densest label gives a scale, and reaches it. */
  // key: opaque count densest at
  //@ normal_behavior
  //@   requires 0 < one.length && other.length == m && 0 < m && isWithin(one, other) && isWithin(other, one);
  //@   requires p == Vectors.count(other, (\bigint) one[densest(one, other, one.length)], m)
  //@       && q == Vectors.count(one, (\bigint) one[densest(one, other, one.length)], one.length);
  //@   ensures isScale(p, q, one, other) && isTight(p, q, one, other, (\bigint) one[densest(one, other, one.length)])
  //@       && 0 <= densest(one, other, one.length) && densest(one, other, one.length) < one.length;
  //@   assignable \strictly_nothing;
  static boolean scalesByTheDensest(\bigint p, \bigint q, \seq one, \seq other, \bigint m) {
    //@ ghost \bigint n; set n = one.length;
    //@ ghost \bigint best; set best = densest(one, other, n);
    //@ ghost boolean findsTheDensest = findsTheDensest(one, other, n);
    //@ ghost boolean occurs = Counts.occurs(one, best);
    //@ loop_invariant 0 <= k && k <= m;
    //@ loop_invariant (\forall \bigint j; 0 <= j && j < k; isBelow(p, q, one, other, (\bigint) other[j]));
    //@ assignable \strictly_nothing;
    //@ decreases m - k;
    for (\bigint k = 0; k < m; k = k + 1) {
      //@ ghost \bigint x; set x = (\bigint) other[k];
      Counts.occurs(other, k);
      //@ ghost boolean finds = Counts.finds(one, x);
      //@ assert !exceeds(one, other, (\bigint) one[Counts.at(one, x)], (\bigint) one[best]);
      //@ assert isBelow(p, q, one, other, x);
    }
    return true;
  }
}
