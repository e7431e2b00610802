package org.fibra.kernel;

/** Finite sums, and counting in two ways. A sequence holds unbounded integers; a loop is an induction. */
final /*@ nullable_by_default @*/ class Sums {
  private Sums() {}

  // How many of the first places hold y. For a node map, this is the size of fibre y.
  /*@ static model \bigint count(int[] map, \bigint y, \bigint end) {
        return (\sum int k; 0 <= k && k < end; map[k] == y ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ static model \bigint sumOf(\seq w, \bigint from, \bigint to) {
        return (\sum int k; from <= k && k < to; (\bigint) w[k]);
      } @*/

  // The sum of w over those of the first places that hold y.
  /*@ static model \bigint sumAt(int[] map, \seq w, \bigint y, \bigint end) {
        return (\sum int k; 0 <= k && k < end; map[k] == y ? (\bigint) w[k] : (\bigint) 0);
      } @*/

  /*@ static model \bigint grouped(int[] map, \seq w, \bigint end, \bigint groups) {
        return (\sum int y; 0 <= y && y < groups; sumAt(map, w, y, end));
      } @*/

  //@ normal_behavior
  //@   requires map != null && 0 <= k && k < map.length;
  //@   ensures \result == map[k];
  //@   assignable \strictly_nothing;
  static \bigint cell(int[] map, \bigint k) {
    return map[(int) k];
  }

  /** A sum can be taken group by group. */
  //@ normal_behavior
  //@   requires 0 <= groups && Spec.isTable(map, end, 0, groups);
  //@   ensures grouped(map, w, end, groups) == sumOf(w, 0, end);
  //@   assignable \strictly_nothing;
  static boolean regroup(int[] map, \seq w, \bigint end, \bigint groups) {
    //@ loop_invariant 0 <= y && y <= groups;
    //@ loop_invariant grouped(map, w, 0, y) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases groups - y;
    for (\bigint y = 0; y < groups; y = y + 1) {
    }
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant grouped(map, w, k, groups) == sumOf(w, 0, k);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
      //@ loop_invariant 0 <= i && i <= groups;
      //@ loop_invariant grouped(map, w, k + 1, i) == grouped(map, w, k, i) + (map[k] < i ? (\bigint) w[k]
      //@     : (\bigint) 0);
      //@ assignable \strictly_nothing;
      //@ decreases groups - i;
      for (\bigint i = 0; i < groups; i = i + 1) {
      }
    }
    return true;
  }

  /** A group with at most one term that is not 0. */
  //@ normal_behavior
  //@   requires map != null && map.length == end && at < end;
  //@   requires (\forall int k; 0 <= k && k < end; map[k] == y && k != at ==> (\bigint) w[k] == 0);
  //@   ensures sumAt(map, w, y, end) == (0 <= at && map[at] == y ? (\bigint) w[at] : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean single(int[] map, \seq w, \bigint y, \bigint end, \bigint at) {
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant sumAt(map, w, y, k) == (0 <= at && at < k && map[at] == y ? (\bigint) w[at] : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
    }
    return true;
  }

  /** A group whose terms are all 0 or all 1. */
  //@ normal_behavior
  //@   requires map != null && map.length == end && 0 <= c && c <= 1 && (\forall int k; 0 <= k && k < end;
  //@       map[k] == y ==> (\bigint) w[k] == c);
  //@   ensures sumAt(map, w, y, end) == (c == 1 ? count(map, y, end) : (\bigint) 0);
  //@   assignable \strictly_nothing;
  static boolean flat(int[] map, \seq w, \bigint y, \bigint end, \bigint c) {
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant sumAt(map, w, y, k) == (c == 1 ? count(map, y, k) : (\bigint) 0);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
    }
    return true;
  }

  /** A group whose terms are all c / d. */
  //@ normal_behavior
  //@   requires map != null && map.length == end && (\forall int k; 0 <= k && k < end;
  //@       map[k] == y ==> d * (\bigint) w[k] == c);
  //@   ensures d * sumAt(map, w, y, end) == c * count(map, y, end);
  //@   assignable \strictly_nothing;
  static boolean evenly(int[] map, \seq w, \bigint y, \bigint end, \bigint d, \bigint c) {
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant d * sumAt(map, w, y, k) == c * count(map, y, k);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
      if (cell(map, k) == y) {
        /*@ assert sumAt(map, w, y, k + 1) == sumAt(map, w, y, k) + (\bigint) w[k] && count(map, y, k + 1)
                == count(map, y, k) + 1; @*/
      } else {
        //@ assert sumAt(map, w, y, k + 1) == sumAt(map, w, y, k) && count(map, y, k + 1) == count(map, y, k);
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires map != null && map.length == end;
  //@   ensures count(map, y, end) >= (Spec.takes(map, y) ? 1 : 0);
  //@   assignable \strictly_nothing;
  static void countIsPositive(int[] map, \bigint y, \bigint end) {
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant count(map, y, k) >= 0 && (\forall int c; 0 <= c && c < k; map[c] == y ==> count(map, y, k) > 0);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
    }
  }
}
