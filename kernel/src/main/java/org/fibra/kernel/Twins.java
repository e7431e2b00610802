package org.fibra.kernel;

/**
 * Finds the agents that have equal histories after a round: one earlier state, one outdegree, and one multiset of
 * states heard. A hash makes that linear in the arcs, on average.
 */
final /*@ nullable_by_default @*/ class Twins {
  private Twins() {}

  /** Returns the last twin of each agent. */
  //@ normal_behavior
  //@   requires HistorySpec.isMail(first, target, seat) && Spec.isTable(sent, seat.length, 0, Integer.MAX_VALUE);
  //@   ensures \fresh(\result) && HistorySpec.seatsTwins(\result, first, target, seat, sent);
  //@   assignable \nothing;
  static int[] of(int[] first, int[] target, int[] seat, int[] sent) {
    int[] bucket = hashes(first, target, seat, sent);
    return seatAll(first, target, seat, sent, bucket, new Groups(bucket, seat.length));
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isMail(first, target, seat) && Spec.isTable(sent, seat.length, 0, Integer.MAX_VALUE)
  //@       && Spec.isTable(bucket, seat.length, 0, seat.length) && Spec.isGrouping(groups, bucket, seat.length);
  //@   requires HistorySpec.areHashes(bucket, first, target, seat, sent);
  //@   ensures \fresh(\result) && HistorySpec.seatsTwins(\result, first, target, seat, sent);
  //@   assignable \nothing;
  private static int[] seatAll(int[] first, int[] target, int[] seat, int[] sent, int[] bucket, Groups groups) {
    long[] balance = Keys.zeros(seat.length);
    int[] twin = Fresh.filled(seat.length, 0);
    //@ loop_invariant 0 <= i && i <= seat.length && Spec.isZero(balance) && Spec.isTable(twin, seat.length, 0,
    //@     seat.length);
    //@ loop_invariant (\forall int v, u; 0 <= v && v < i && 0 <= u && u < seat.length; twin[v] == u
    //@     ==> \old(HistorySpec.isLastTwin(first, target, seat, sent, u, v)));
    //+KEY@ assignable twin[*], balance[*];
    //-KEY@ loop_writes i, twin[*], balance[*];
    //@ decreases seat.length - i;
    for (int i = 0; i < seat.length; i++) {
      int found = find(first, target, seat, sent, bucket, groups, balance, i);
      //@ assert \old(HistorySpec.isLastTwin(first, target, seat, sent, found, i));
      twin[i] = found;
    }
    /*@ assert (\forall int v, u; 0 <= v && v < seat.length && 0 <= u && u < seat.length; twin[v] == u
            ==> HistorySpec.isLastTwin(first, target, seat, sent, u, v)); @*/
    return twin;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isMail(first, target, seat) && Spec.isTable(sent, seat.length, 0, Integer.MAX_VALUE)
  //@       && Spec.isTable(bucket, seat.length, 0, seat.length) && Spec.isGrouping(groups, bucket, seat.length);
  //@   requires HistorySpec.areHashes(bucket, first, target, seat, sent) && Spec.isZero(balance)
  //@       && balance.length == seat.length && 0 <= v && v < seat.length;
  //@   ensures Spec.isZero(balance) && v <= \result && \result < seat.length && HistorySpec.isLastTwin(first, target,
  //@       seat, sent, \result, v);
  //@   assignable balance[*];
  private static int find(
      int[] first, int[] target, int[] seat, int[] sent, int[] bucket, Groups groups, long[] balance, int v) {
    int u = groups.last[bucket[v]];
    //@ loop_invariant v <= u && u < seat.length && bucket[u] == bucket[v] && Spec.isZero(balance);
    //@ loop_invariant (\forall int later; u + 1 <= later && later < seat.length; bucket[later] == bucket[v]
    //@     ==> !\old(HistorySpec.areTwins(first, target, seat, sent, later, v)));
    //+KEY@ assignable balance[*];
    //-KEY@ loop_writes u, balance[*];
    //@ decreases u;
    while (u != v) {
      if (seat[u] == seat[v] && sent[u] == sent[v] && hearAlike(first, target, seat, balance, u, v)) {
        return u;
      }
      u = groups.previous[u];
    }
    return v;
  }

  /** Adds up the messages of one agent and takes off those of the other. It leaves the balance at 0. */
  //@ private normal_behavior
  //@   requires HistorySpec.isMail(first, target, seat) && Spec.isZero(balance) && balance.length == seat.length
  //@       && 0 <= u && u < seat.length && 0 <= v && v < seat.length;
  //@   ensures Spec.isZero(balance) && (\result <==> \old(HistorySpec.hearAlike(first, target, seat, u, v)));
  //@   assignable balance[*];
  private static boolean hearAlike(int[] first, int[] target, int[] seat, long[] balance, int u, int v) {
    //@ assert HistorySpec.ownsSpan(first, u, target.length) && HistorySpec.ownsSpan(first, v, target.length);
    return match(balance, target, seat, first[u], first[u + 1], first[v], first[v + 1]);
  }

  //@ private normal_behavior
  //@   requires seat != null && Spec.isTable(seat, seat.length, 0, seat.length)
  //@       && Spec.isSpan(target, from, to, seat.length) && Spec.isSpan(target, start, end, seat.length)
  //@       && Spec.isZero(balance) && balance.length == seat.length;
  //@   ensures Spec.isZero(balance);
  //@   ensures \result <==> \old((\forall int x; 0 <= x && x < seat.length; HistorySpec.copies(target, seat, x, from,
  //@       to) == HistorySpec.copies(target, seat, x, start, end)));
  //@   assignable balance[*];
  private static boolean match(long[] balance, int[] target, int[] seat, int from, int to, int start, int end) {
    tally(balance, target, seat, from, to, 1);
    tally(balance, target, seat, start, end, -1);
    /*@ assert (\forall int x; 0 <= x && x < seat.length; balance[x] == \old(HistorySpec.copies(target, seat, x, from,
            to) - HistorySpec.copies(target, seat, x, start, end))); @*/
    /*@ assert (\forall int x; 0 <= x && x < seat.length; balance[x] == 0 || HistorySpec.isHeard(target, seat, x, from,
            to) || HistorySpec.isHeard(target, seat, x, start, end)); @*/
    return clearBoth(balance, target, seat, from, to, start, end);
  }

  //@ private normal_behavior
  //@   requires seat != null && Spec.isTable(seat, seat.length, 0, seat.length)
  //@       && Spec.isSpan(target, from, to, seat.length) && Spec.isSpan(target, start, end, seat.length)
  //@       && balance != null && balance.length == seat.length;
  //@   requires (\forall int x; 0 <= x && x < seat.length; balance[x] == 0 || HistorySpec.isHeard(target, seat, x,
  //@       from, to) || HistorySpec.isHeard(target, seat, x, start, end));
  //@   ensures Spec.isZero(balance) && (\result <==> \old(Spec.isZero(balance)));
  //@   assignable balance[*];
  private static boolean clearBoth(long[] balance, int[] target, int[] seat, int from, int to, int start, int end) {
    boolean even = clear(balance, target, seat, from, to);
    return clear(balance, target, seat, start, end) && even;
  }

  //@ private normal_behavior
  //@   requires seat != null && Spec.isTable(seat, seat.length, 0, seat.length)
  //@       && Spec.isSpan(target, from, to, seat.length) && balance != null && balance.length == seat.length
  //@       && (step == 1 || step == -1);
  //@   requires (\forall int x; 0 <= x && x < seat.length; 0 <= balance[x] && balance[x] <= Integer.MAX_VALUE);
  //@   ensures (\forall int x; 0 <= x && x < seat.length; balance[x] == \old(balance[x] + (step == 1
  //@       ? HistorySpec.copies(target, seat, x, from, to) : 0 - HistorySpec.copies(target, seat, x, from, to))));
  //@   ensures (\forall int x; 0 <= x && x < seat.length; \old(0 <= HistorySpec.copies(target, seat, x, from, to)
  //@       && HistorySpec.copies(target, seat, x, from, to) <= to && (HistorySpec.isHeard(target, seat, x, from, to)
  //@       || HistorySpec.copies(target, seat, x, from, to) == 0)));
  //@   assignable balance[*];
  private static void tally(long[] balance, int[] target, int[] seat, int from, int to, int step) {
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant (\forall int x; 0 <= x && x < seat.length; balance[x] == \old(balance[x] + (step == 1
    //@     ? HistorySpec.copies(target, seat, x, from, a) : 0 - HistorySpec.copies(target, seat, x, from, a))));
    //@ loop_invariant (\forall int x; 0 <= x && x < seat.length; \old(0 <= HistorySpec.copies(target, seat, x, from, a)
    //@     && HistorySpec.copies(target, seat, x, from, a) <= a && (HistorySpec.isHeard(target, seat, x, from, a)
    //@     || HistorySpec.copies(target, seat, x, from, a) == 0)));
    //+KEY@ assignable balance[*];
    //-KEY@ loop_writes a, balance[*];
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      int x = seat[target[a]];
      balance[x] = balance[x] + step;
    }
  }

  /** Sets the balance of these messages to 0, and tells whether it was. */
  //@ private normal_behavior
  //@   requires seat != null && Spec.isTable(seat, seat.length, 0, seat.length)
  //@       && Spec.isSpan(target, from, to, seat.length) && balance != null && balance.length == seat.length;
  //@   ensures (\forall int x; 0 <= x && x < seat.length; balance[x] == \old(HistorySpec.isHeard(target, seat, x, from,
  //@       to) ? 0 : balance[x]));
  //@   ensures \result <==> (\forall int x; 0 <= x && x < seat.length; balance[x] == \old(balance[x]));
  //@   assignable balance[*];
  private static boolean clear(long[] balance, int[] target, int[] seat, int from, int to) {
    boolean even = true;
    //@ loop_invariant from <= a && a <= to;
    //@ loop_invariant (\forall int x; 0 <= x && x < seat.length; balance[x] == \old(HistorySpec.isHeard(target, seat,
    //@     x, from, a) ? 0 : balance[x]));
    //@ loop_invariant even <==> (\forall int y; 0 <= y && y < seat.length; balance[y] == \old(balance[y]));
    //+KEY@ assignable balance[*];
    //-KEY@ loop_writes a, even, balance[*];
    //@ decreases to - a;
    for (int a = from; a < to; a++) {
      int x = seat[target[a]];
      even = even && balance[x] == 0;
      balance[x] = 0;
    }
    return even;
  }

  //@ private normal_behavior
  //@   requires HistorySpec.isMail(first, target, seat) && Spec.isTable(sent, seat.length, 0, Integer.MAX_VALUE);
  //@   ensures \fresh(\result) && Spec.isTable(\result, seat.length, 0, seat.length)
  //@       && HistorySpec.areHashes(\result, first, target, seat, sent);
  //@   assignable \nothing;
  private static int[] hashes(int[] first, int[] target, int[] seat, int[] sent) {
    int[] bucket = new int[seat.length];
    //@ loop_invariant 0 <= i && i <= seat.length;
    //@ loop_invariant (\forall int v; 0 <= v && v < i; 0 <= bucket[v] && bucket[v] < seat.length
    //@     && bucket[v] == \old(HistorySpec.hash(first, target, seat, sent, v)));
    //+KEY@ assignable bucket[*];
    //-KEY@ loop_writes i, bucket[*];
    //@ decreases seat.length - i;
    for (int i = 0; i < seat.length; i++) {
      bucket[i] = hashOf(first, target, seat, sent, i);
    }
    return bucket;
  }

  // key: opaque mixed
  //@ private normal_behavior
  //@   requires HistorySpec.isMail(first, target, seat) && Spec.isTable(sent, seat.length, 0, Integer.MAX_VALUE)
  //@       && 0 <= v && v < seat.length;
  //@   ensures 0 <= \result && \result < seat.length && \result == HistorySpec.hash(first, target, seat, sent, v);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int hashOf(int[] first, int[] target, int[] seat, int[] sent, int v) {
    //@ assert HistorySpec.ownsSpan(first, v, target.length);
    long sum = 0;
    //@ loop_invariant first[v] <= a && a <= first[v + 1] && 0 <= sum && sum <= a * 2147483647L
    //@     && sum == HistorySpec.mixedSum(target, seat, first[v], a);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a, sum;
    //@ decreases first[v + 1] - a;
    for (int a = first[v]; a < first[v + 1]; a++) {
      sum = sum + mix(seat[target[a]]);
    }
    return (int) remainder(sum + mix(seat[v]) + sent[v], seat.length);
  }

  //@ private normal_behavior
  //@   requires 0 <= x;
  //@   ensures 0 <= \result && \result < Integer.MAX_VALUE && \result == HistorySpec.mixed(x);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static long mix(int x) {
    return remainder((long) x * x, 2147483629);
  }

  //@ private normal_behavior
  //@   requires 0 <= x && 0 < size;
  //@   ensures 0 <= \result && \result < size && \result == x % (\bigint) size;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static long remainder(long x, int size) {
    return x % size;
  }
}
