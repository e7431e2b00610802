package org.fibra.kernel;

/** Classes never merge, so each step that is not flat adds one, and there are at most n. */
final /*@ nullable_by_default @*/ class Classes {
  private Classes() {}

  /*@ static model boolean isFirst(\seq state, \bigint i) {
        return (\forall \bigint j; 0 <= j && j < i; (\bigint) state[j] != (\bigint) state[i]);
      } @*/

  /*@ static model \bigint classes(\seq state, \bigint end) {
        return (\sum int i; 0 <= i && i < end; isFirst(state, i) ? (\bigint) 1 : (\bigint) 0);
      } @*/

  //@ normal_behavior
  //@   requires 0 < n;
  //@   ensures 1 <= classes(state, n) && classes(state, n) <= n;
  //@   assignable \strictly_nothing;
  static boolean areFew(\seq state, \bigint n) {
    //@ assert isFirst(state, 0);
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (k == 0 ? 0 : 1) <= classes(state, k) && classes(state, k) <= k;
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
    }
    return true;
  }

  /*@ static model boolean hasAFirst(\seq state, \bigint n, \bigint x) {
        return (\exists \bigint j; 0 <= j && j < n; (\bigint) state[j] == x && isFirst(state, j));
      } @*/

  //@ normal_behavior
  //@   requires 0 <= n;
  //@   ensures (\forall \bigint i; 0 <= i && i < n; hasAFirst(state, n, (\bigint) state[i]));
  //@   assignable \strictly_nothing;
  static boolean haveFirsts(\seq state, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant (\forall \bigint i; 0 <= i && i < k; hasAFirst(state, n, (\bigint) state[i]));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      //@ assert hasAFirst(state, n, (\bigint) state[k]);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Shares.decides(now, now, old, old) && 0 <= i && i < now.length;
  //@   ensures isFirst(old, i) ==> isFirst(now, i);
  //@   assignable \strictly_nothing;
  static boolean staysFirst(\seq old, \seq now, \bigint i) {
    return true;
  }

  //@ normal_behavior
  //@   requires 0 <= i && 0 <= j;
  //@   ensures isFirst(state, i) && isFirst(state, j) && (\bigint) state[i] == (\bigint) state[j] ==> i == j;
  //@   assignable \strictly_nothing;
  static boolean firstsDiffer(\seq state, \bigint i, \bigint j) {
    return true;
  }

  //@ normal_behavior
  //@   ensures (\forall \bigint i, j; 0 <= i && i < n && 0 <= j && j < n; isFirst(state, i) && isFirst(state, j)
  //@       && (\bigint) state[i] == (\bigint) state[j] ==> i == j);
  //@   assignable \strictly_nothing;
  static boolean allFirstsDiffer(\seq state, \bigint n) {
    return true;
  }

  // key: opaque isFirst
  //@ normal_behavior
  //@   requires Shares.decides(now, now, old, old) && now.length == n && 0 <= n && (\forall \bigint i; 0 <= i && i < n;
  //@       isFirst(now, i) ==> isFirst(old, i));
  //@   ensures Shares.decides(old, old, now, now);
  //@   assignable \strictly_nothing;
  static boolean areFlatWithOldFirsts(\seq old, \seq now, \bigint n) {
    haveFirsts(now, n);
    allFirstsDiffer(old, n);
    return true;
  }

  // key: opaque isFirst decides
  //@ normal_behavior
  //@   requires Shares.decides(now, now, old, old) && now.length == n && 0 <= n && !Shares.decides(old, old, now, now);
  //@   ensures classes(old, n) < classes(now, n);
  //@   assignable \strictly_nothing;
  static boolean grow(\seq old, \seq now, \bigint n) {
    //@ loop_invariant 0 <= k && k <= n;
    //@ loop_invariant classes(old, k) <= classes(now, k) && (classes(old, k) == classes(now, k) ==> (\forall \bigint i;
    //@     0 <= i && i < k; isFirst(now, i) ==> isFirst(old, i)));
    //@ assignable \strictly_nothing;
    //@ decreases n - k;
    for (\bigint k = 0; k < n; k = k + 1) {
      staysFirst(old, now, k);
    }
    //@ ghost boolean same; set same = classes(old, n) == classes(now, n);
    //@ ghost boolean areFlatWithOldFirsts = !same || areFlatWithOldFirsts(old, now, n);
    return true;
  }
}
