package org.fibra.kernel;

/** A sum over the arcs of a list, taken node by node or in another order. */
final /*@ nullable_by_default @*/ class Regrouping {
  private Regrouping() {}

  // The weight of the first arcs that have y at this end.
  /*@ static model \bigint weightAt(\seq ends, \seq w, \bigint y, \bigint end) {
        return (\sum int a; 0 <= a && a < end; (\bigint) ends[a] == y ? (\bigint) w[a] : (\bigint) 0);
      } @*/

  /*@ static model \bigint weightBelow(\seq ends, \seq w, \bigint end, \bigint nodes) {
        return (\sum int y; 0 <= y && y < nodes; weightAt(ends, w, y, end));
      } @*/

  //@ normal_behavior
  //@   requires 0 <= arcs && 0 <= n && (\forall \bigint a; 0 <= a && a < arcs; 0 <= (\bigint) ends[a]
  //@       && (\bigint) ends[a] < n);
  //@   ensures weightBelow(ends, w, arcs, n) == Sums.sumOf(w, 0, arcs);
  //@   assignable \strictly_nothing;
  static boolean byEnd(\seq ends, \seq w, \bigint arcs, \bigint n) {
    //@ loop_invariant 0 <= y && y <= n;
    //@ loop_invariant weightBelow(ends, w, 0, y) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases n - y;
    for (\bigint y = 0; y < n; y = y + 1) {
    }
    //@ loop_invariant 0 <= c && c <= arcs;
    //@ loop_invariant weightBelow(ends, w, c, n) == Sums.sumOf(w, 0, c);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - c;
    for (\bigint c = 0; c < arcs; c = c + 1) {
      //@ loop_invariant 0 <= i && i <= n;
      //@ loop_invariant weightBelow(ends, w, c + 1, i) == weightBelow(ends, w, c, i) + ((\bigint) ends[c] < i
      //@     ? (\bigint) w[c] : (\bigint) 0);
      //@ assignable \strictly_nothing;
      //@ decreases n - i;
      for (\bigint i = 0; i < n; i = i + 1) {
      }
    }
    return true;
  }

  /** Each arc may change places with its partner. */
  //@ normal_behavior
  //@   requires 0 <= arcs && (\forall \bigint a; 0 <= a && a < arcs; 0 <= (\bigint) partner[a] && (\bigint) partner[a]
  //@       < arcs && (\bigint) partner[(\bigint) partner[a]] == a && (\bigint) w[(\bigint) partner[a]]
  //@       == (\bigint) u[a]);
  //@   ensures Sums.sumOf(w, 0, arcs) == Sums.sumOf(u, 0, arcs);
  //@   assignable \strictly_nothing;
  static boolean byPartner(\seq partner, \seq w, \seq u, \bigint arcs) {
    byEnd(partner, u, arcs, arcs);
    //@ loop_invariant 0 <= y && y <= arcs;
    //@ loop_invariant weightBelow(partner, u, arcs, y) == Sums.sumOf(w, 0, y);
    //@ assignable \strictly_nothing;
    //@ decreases arcs - y;
    for (\bigint y = 0; y < arcs; y = y + 1) {
      //@ loop_invariant 0 <= c && c <= arcs;
      //@ loop_invariant weightAt(partner, u, y, c) == ((\bigint) partner[y] < c ? (\bigint) w[y] : (\bigint) 0);
      //@ assignable \strictly_nothing;
      //@ decreases arcs - c;
      for (\bigint c = 0; c < arcs; c = c + 1) {
      }
    }
    return true;
  }
}
