package org.fibra.kernel;

/**
 * A valued, coloured multigraph in flat arrays (section 3 of the paper). Nodes and arcs are numbered from 0, and arcs
 * are sorted by source. Any arrays can be wrapped: the methods that take a graph run {@link #check} first.
 */
public final /*@ nullable_by_default @*/ class Graph {
  /** The valuation, with one entry for each of one or more nodes. */
  public final int[] value;

  /** The arcs that leave node v are those from {@code first[v]} to {@code first[v + 1] - 1}. */
  public final int[] first;

  /** The node that each arc leaves. */
  public final int[] source;

  /** The node that each arc enters. */
  public final int[] target;

  /** The colour of each arc. */
  public final int[] colour;

  /** Wraps the arrays without copying them. */
  //@ public normal_behavior
  //@   ensures this.value == value && this.first == first;
  //@   ensures this.source == source && this.target == target && this.colour == colour;
  //@   assignable \nothing;
  public Graph(int[] value, int[] first, int[] source, int[] target, int[] colour) {
    this.value = value;
    this.first = first;
    this.source = source;
    this.target = target;
    this.colour = colour;
  }

  /** Tells whether the arrays describe a graph. O(n + m). */
  //@ public normal_behavior
  //@   ensures \result <==> Spec.isGraph(g);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static boolean check(Graph g) {
    if (!hasShape(g)) {
      return false;
    }
    //@ loop_invariant 0 <= v && v <= g.value.length && 0 <= g.first[v] && g.first[v] <= g.source.length;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; Spec.ownsArcs(g, u));
    //@ loop_invariant (\forall int a; 0 <= a && a < g.first[v]; Spec.isListed(g, a));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases g.value.length - v;
    for (int v = 0; v < g.value.length; v++) {
      if (!ownsArcs(g, v)) {
        return false;
      }
    }
    return Ranges.isTable(g.target, g.source.length, 0, g.value.length);
  }

  //@ private normal_behavior
  //@   ensures \result <==> Spec.hasShape(g);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean hasShape(Graph g) {
    if (g == null || g.value == null || g.first == null || g.source == null || g.target == null || g.colour == null) {
      return false;
    }
    int nodes = g.value.length;
    int arcs = g.source.length;
    if (nodes == 0 || g.first.length - 1 != nodes || g.target.length != arcs || g.colour.length != arcs) {
      return false;
    }
    return g.first[0] == 0 && g.first[nodes] == arcs;
  }

  //@ private normal_behavior
  //@   requires Spec.hasShape(g) && 0 <= v && v < g.value.length && 0 <= g.first[v];
  //@   ensures \result <==> Spec.ownsArcs(g, v);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean ownsArcs(Graph g, int v) {
    int end = g.first[v + 1];
    if (end < g.first[v] || end > g.source.length) {
      return false;
    }
    //@ loop_invariant g.first[v] <= a && a <= end;
    //@ loop_invariant (\forall int c; g.first[v] <= c && c < a; g.source[c] == v);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases end - a;
    for (int a = g.first[v]; a < end; a++) {
      if (g.source[a] != v) {
        return false;
      }
    }
    return true;
  }
}
