package org.fibra.kernel;

/** After a round of the kernel, two agents have one state just if they have one history. */
final /*@ nullable_by_default @*/ class HistoryNumbers {
  private HistoryNumbers() {}

  // The mixed states, weighted by how often they come along these arcs.
  /*@ static model \bigint weighted(Graph g, HistoryTable last, \bigint from, \bigint to, \bigint states) {
        return (\sum int x; 0 <= x && x < states; HistorySpec.copies(g.target, last.seat, x, from,
            to) * HistorySpec.mixed(x));
      } @*/

  /*@ static model boolean hasMail(Graph g, HistoryTable last, \bigint n) {
        return HistorySpec.isMail(g.first, g.target, last.seat) && last.seat.length == n;
      } @*/

  // key: opaque mixed
  //@ normal_behavior
  //@   requires from <= a;
  //@   ensures HistorySpec.copies(g.target, last.seat, x, from, a + 1) * HistorySpec.mixed(x)
  //@       == HistorySpec.copies(g.target, last.seat, x, from, a) * HistorySpec.mixed(x) + (last.seat[g.target[a]] == x
  //@       ? HistorySpec.mixed(x) : (\bigint) 0);
  //@   ensures HistorySpec.copies(g.target, last.seat, x, from, from) * HistorySpec.mixed(x) == 0;
  //@   assignable \strictly_nothing;
  static boolean weighsOneMore(Graph g, HistoryTable last, \bigint from, \bigint a, \bigint x) {
    //@ ghost \bigint less; set less = HistorySpec.copies(g.target, last.seat, x, from, a);
    //@ ghost \bigint more; set more = HistorySpec.copies(g.target, last.seat, x, from, a + 1);
    //@ ghost \bigint none; set none = HistorySpec.copies(g.target, last.seat, x, from, from);
    //@ ghost \bigint weight; set weight = HistorySpec.mixed(x);
    //@ ghost boolean same; set same = last.seat[g.target[a]] == x;
    //@ ghost boolean scaleEqual = Arithmetic.scaleEqual(none, 0, weight);
    //@ ghost boolean scaleEqualToo = !same || Arithmetic.scaleEqual(more, less + 1, weight);
    //@ ghost boolean scaleEqualAgain = same || Arithmetic.scaleEqual(more, less, weight);
    return true;
  }

  // key: opaque mixed copies ownsSpan
  //@ normal_behavior
  //@   requires hasMail(g, last, n) && 0 <= from && from <= to && to <= g.target.length;
  //@   ensures HistorySpec.mixedSum(g.target, last.seat, from, to) == weighted(g, last, from, to, n);
  //@   assignable \strictly_nothing;
  static boolean sumsByState(Graph g, HistoryTable last, \bigint n, \bigint from, \bigint to) {
    //@ loop_invariant 0 <= y && y <= n;
    //@ loop_invariant weighted(g, last, from, from, y) == 0;
    //@ assignable \strictly_nothing;
    //@ decreases n - y;
    for (\bigint y = 0; y < n; y = y + 1) {
      weighsOneMore(g, last, from, from, y);
    }
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant HistorySpec.mixedSum(g.target, last.seat, from, a) == weighted(g, last, from, a, n);
    //@ assignable \strictly_nothing;
    //@ decreases to - a;
    for (\bigint a = from; a < to; a = a + 1) {
      //@ ghost \bigint heard; set heard = last.seat[g.target[a]];
      //@ assert 0 <= heard && heard < n;
      //@ loop_invariant 0 <= x && x <= n;
      //@ loop_invariant weighted(g, last, from, a + 1, x) == weighted(g, last, from, a, x) + (heard < x
      //@     ? HistorySpec.mixed(heard) : (\bigint) 0);
      //@ assignable \strictly_nothing;
      //@ decreases n - x;
      for (\bigint x = 0; x < n; x = x + 1) {
        weighsOneMore(g, last, from, a, x);
      }
    }
    return true;
  }

  // key: opaque mixed copies mixedSum isTable
  //@ normal_behavior
  //@   requires hasMail(g, last, n) && 0 <= u && u < n && 0 <= v && v < n && HistorySpec.areTwins(g.first, g.target,
  //@       last.seat, next.sent, u, v);
  //@   ensures HistorySpec.hash(g.first, g.target, last.seat, next.sent, u) == HistorySpec.hash(g.first, g.target,
  //@       last.seat, next.sent, v);
  //@   assignable \strictly_nothing;
  static boolean twinsHashAlike(Graph g, HistoryTable last, HistoryTable next, \bigint n, \bigint u, \bigint v) {
    //@ ghost \bigint from; set from = g.first[u];
    //@ ghost \bigint to; set to = g.first[u + 1];
    //@ ghost \bigint start; set start = g.first[v];
    //@ ghost \bigint end; set end = g.first[v + 1];
    //@ assert HistorySpec.ownsSpan(g.first, u, g.target.length) && HistorySpec.ownsSpan(g.first, v, g.target.length);
    //@ ghost boolean sumsByState = sumsByState(g, last, n, from, to);
    //@ ghost boolean sumsByStateToo = sumsByState(g, last, n, start, end);
    //@ loop_invariant 0 <= x && x <= n;
    //@ loop_invariant weighted(g, last, from, to, x) == weighted(g, last, start, end, x);
    //@ assignable \strictly_nothing;
    //@ decreases n - x;
    for (\bigint x = 0; x < n; x = x + 1) {
      //@ ghost \bigint one; set one = HistorySpec.copies(g.target, last.seat, x, from, to);
      //@ ghost \bigint other; set other = HistorySpec.copies(g.target, last.seat, x, start, end);
      //@ ghost \bigint weight; set weight = HistorySpec.mixed(x);
      //@ ghost boolean scaleEqual = Arithmetic.scaleEqual(one, other, weight);
    }
    return true;
  }

  //@ normal_behavior
  //@   requires HistorySpec.canRun(last, g);
  //@   ensures hasMail(g, last, g.value.length) && 0 < g.value.length;
  //@   assignable \strictly_nothing;
  static boolean isMailOf(Graph g, HistoryTable last) {
    return true;
  }

  // key: opaque copies
  //@ normal_behavior
  //@   requires HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, w, v);
  //@   ensures HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, u, v)
  //@       <==> HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, w, u);
  //@   assignable \strictly_nothing;
  static boolean twinsAreAlike(Graph g, HistoryTable last, HistoryTable next, \bigint u, \bigint v, \bigint w) {
    return true;
  }

  // key: opaque hasMail areTwins hash
  //@ normal_behavior
  //@   requires hasMail(g, last, n) && last.seat.length == n && HistorySpec.seatsTwins(next.seat, g.first, g.target,
  //@       last.seat, next.sent) && 0 <= u && u < n && 0 <= v && v < n;
  //@   ensures HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, u, v) ==> next.seat[v] <= next.seat[u];
  //@   ensures next.seat[u] == next.seat[v] ==> HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, u, v);
  //@   assignable \strictly_nothing;
  static boolean sitsNoEarlier(Graph g, HistoryTable last, HistoryTable next, \bigint n, \bigint u, \bigint v) {
    //@ ghost \bigint w; set w = next.seat[v];
    /*@ assert HistorySpec.isLastTwin(g.first, g.target, last.seat, next.sent, next.seat[u], u)
            && HistorySpec.isLastTwin(g.first, g.target, last.seat, next.sent, w, v); @*/
    //@ ghost boolean twinsAreAlike = twinsAreAlike(g, last, next, u, v, w);
    //@ ghost boolean twins; set twins = HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, u, v);
    //@ ghost boolean twinsHashAlike = !twins || twinsHashAlike(g, last, next, n, w, u);
    return true;
  }

  // key: opaque copies
  //@ normal_behavior
  //@   ensures HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, u, v)
  //@       ==> HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, v, u);
  //@   assignable \strictly_nothing;
  static boolean twinsGoBothWays(Graph g, HistoryTable last, HistoryTable next, \bigint u, \bigint v) {
    return true;
  }

  /** Two agents take one row just if they had one state, one outdegree and one multiset of messages. */
  // key: opaque canRun areTwins seatsTwins isMail isPlaced hasMessages areSent
  //@ normal_behavior
  //@   requires HistorySpec.canRun(last, g) && HistorySpec.isNext(next, last, g, told) && 0 <= u && u < g.value.length
  //@       && 0 <= v && v < g.value.length;
  //@   ensures next.seat[u] == next.seat[v] <==> HistorySpec.areTwins(g.first, g.target, last.seat, next.sent, u, v);
  //@   assignable \strictly_nothing;
  static boolean areCanonical(Graph g, HistoryTable last, HistoryTable next, boolean told, \bigint u, \bigint v) {
    //@ ghost \bigint n; set n = g.value.length;
    isMailOf(g, last);
    //@ ghost boolean sitsNoEarlier = sitsNoEarlier(g, last, next, n, u, v);
    //@ ghost boolean sitsNoEarlierToo = sitsNoEarlier(g, last, next, n, v, u);
    twinsGoBothWays(g, last, next, u, v);
    return true;
  }
}
