package org.fibra.kernel;

/**
 * The Push-Sum update in fixed point (section 5.1 of the paper). A mass, y or z, is a whole number of units. Each
 * receiver gets an equal share, rounded down, and the sender keeps the remainder, so that nothing is lost.
 */
public final /*@ nullable_by_default @*/ class PushSum {
  private PushSum() {}

  /** Returns what each receiver gets, or -1 if the mass is negative or the outdegree is not positive. */
  //@ public normal_behavior
  //@   ensures \result == (mass >= 0 && outdegree > 0 ? mass / outdegree : -1);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static long share(long mass, int outdegree) {
    return mass >= 0 && outdegree > 0 ? mass / outdegree : -1;
  }

  /** Returns what the sender keeps, or -1 if the mass is negative or the outdegree is not positive. */
  //@ public normal_behavior
  //@   ensures \result == (mass >= 0 && outdegree > 0 ? mass % outdegree : -1);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static long remainder(long mass, int outdegree) {
    return mass >= 0 && outdegree > 0 ? mass % outdegree : -1;
  }

  /**
   * Returns the masses after one round on {@code g}. Returns null unless every node has a mass that is not negative
   * and an arc to send on, and the total fits a long. O(n + m).
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(Spec.canPush(g, mass));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == mass.length;
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < mass.length;
  //@       \result[x] == \old(Spec.kept(g, mass, x) + Spec.received(g, mass, x, g.source.length)));
  //@   assignable \nothing;
  public static long[] round(Graph g, long[] mass) {
    if (!canPush(g, mass)) {
      return null;
    }
    long[] next = new long[mass.length];
    //@ loop_invariant 0 <= v && v <= mass.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < mass.length; 0 <= next[x] && next[x] <= \old(Spec.total(mass, v))
    //@     && next[x] == \old((x < v ? Spec.kept(g, mass, x) : 0) + Spec.received(g, mass, x, g.first[v])));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes v, next[*];
    //@ decreases mass.length - v;
    for (int v = 0; v < mass.length; v++) {
      //-KEY@ assert 0 <= next[v] && next[v] <= \old(Spec.total(mass, v));
      //-KEY@ assert \old(Spec.canPushFrom(g, mass, v));
      //-KEY@ assert \old(Spec.ownsArcs(g, v));
      //-KEY@ assert \old(Spec.total(mass, v + 1) - Spec.total(mass, v)) == mass[v];
      //-KEY@ assert (\forall int c; 0 <= c && c < g.source.length;
      //-KEY@     \old(Spec.isListed(g, c)) ==> 0 <= g.source[c] && g.source[c] < mass.length);
      //-KEY@ assert (\forall int u; 0 <= u && u < mass.length; Spec.share(g, mass, u) == \old(Spec.share(g, mass, u)));
      //-KEY@ assert (\forall \bigint n, x; n <= g.source.length;
      //-KEY@     Spec.received(g, mass, x, n) == \old(Spec.received(g, mass, x, n)) : Spec.received$(g, mass, x, n));
      push(g, mass, v, next);
    }
    return next;
  }

  //@ private normal_behavior
  //@   ensures \result <==> Spec.canPush(g, mass);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean canPush(Graph g, long[] mass) {
    if (!Graph.check(g) || mass == null || mass.length != g.value.length) {
      return false;
    }
    long total = 0;
    //@ loop_invariant 0 <= v && v <= mass.length;
    //@ loop_invariant 0 <= total && total <= Long.MAX_VALUE && total == Spec.total(mass, v);
    //@ loop_invariant (\forall int u; 0 <= u && u < v; Spec.canPushFrom(g, mass, u));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v, total;
    //@ decreases mass.length - v;
    for (int v = 0; v < mass.length; v++) {
      //-KEY@ assert Spec.ownsArcs(g, v) && (Spec.canPushFrom(g, mass, v) ==> mass[v] >= 0);
      if (mass[v] < 0 || mass[v] > Long.MAX_VALUE - total || g.first[v] == g.first[v + 1]) {
        return false;
      }
      total = total + mass[v];
    }
    return true;
  }

  // openjml: opaque received
  //@ private normal_behavior
  //@   requires Spec.hasShape(g) && Spec.isTable(g.target, g.source.length, 0, g.value.length);
  //@   requires mass != null && next != null && mass != next && mass.length == g.value.length;
  //@   requires next.length == mass.length && 0 <= v && v < mass.length && Spec.ownsArcs(g, v);
  //@   requires 0 <= mass[v] && mass[v] <= Long.MAX_VALUE && 0 < Spec.outdegree(g, v);
  //@   requires (\forall int x; 0 <= x && x < next.length; 0 <= next[x] && next[x] + mass[v] <= Long.MAX_VALUE);
  //@   ensures (\forall int x; 0 <= x && x < next.length; 0 <= next[x] && next[x] <= \old(next[x] + mass[v])
  //@       && next[x] == \old(next[x] + (x == v ? Spec.kept(g, mass, v) : 0)
  //@           + Spec.received(g, mass, x, g.first[v + 1]) - Spec.received(g, mass, x, g.first[v])));
  //@   assignable next[*];
  private static void push(Graph g, long[] mass, int v, long[] next) {
    int start = g.first[v];
    int end = g.first[v + 1];
    long share = share(mass[v], end - start);
    long kept = remainder(mass[v], end - start);
    //@ assert share == Spec.share(g, mass, v) && kept == Spec.kept(g, mass, v);
    //@ assert 0 <= share && 0 <= kept && (end - start) * share + kept == mass[v];
    spread(g, mass, start, end, share, next);
    next[v] = next[v] + kept;
  }

  // openjml: opaque share
  //@ private normal_behavior
  //@   requires Spec.hasShape(g) && next != null && Spec.isSpan(g.target, start, end, next.length) && 0 <= share;
  //@   requires mass != null && mass != next && mass.length == g.value.length;
  //@   requires (\forall int c; start <= c && c < end; Spec.share(g, mass, g.source[c]) == share);
  //@   requires (\forall int x; 0 <= x && x < next.length;
  //@       0 <= next[x] && next[x] + (end - start) * share <= Long.MAX_VALUE);
  //@   ensures (\forall int x; 0 <= x && x < next.length;
  //@       0 <= next[x] && next[x] <= \old(next[x]) + (end - start) * share
  //@       && next[x] == \old(next[x] + Spec.received(g, mass, x, end) - Spec.received(g, mass, x, start)));
  //@   assignable next[*];
  private static void spread(Graph g, long[] mass, int start, int end, long share, long[] next) {
    int[] target = g.target;
    //@ loop_invariant start <= a && a <= end;
    //@ loop_invariant (\forall int x; 0 <= x && x < next.length;
    //@     0 <= next[x] && next[x] <= \old(next[x]) + (a - start) * share
    //@     && next[x] == \old(next[x] + Spec.received(g, mass, x, a) - Spec.received(g, mass, x, start)));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes a, next[*];
    //@ decreases end - a;
    for (int a = start; a < end; a++) {
      //-KEY@ assert \old(Spec.share(g, mass, g.source[a])) == share;
      //-KEY@ assert (\forall int x; \old(Spec.received(g, mass, x, a + 1) - Spec.received(g, mass, x, a))
      //-KEY@     == (target[a] == x ? share : 0));
      //-KEY@ ghost \bigint left = end - a - 1;
      //-KEY@ assert left * share >= 0;
      //-KEY@ assert (a - start) * share + share + left * share == (end - start) * share;
      next[target[a]] = next[target[a]] + share;
    }
  }
}
