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
    //-KEY@ assert Spec.isGraph(g) ==> (\forall int v; 0 <= v && v < g.value.length;
    //-KEY@     Spec.ownsArcs(g, v) ==> g.first[v] <= g.first[v + 1] : g.first[v]);
    if (!hasShape(g) || !neverFalls(g.first)) {
      return false;
    }
    //@ loop_invariant 0 <= a && a <= g.source.length;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; Spec.isListed(g, c));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases g.source.length - a;
    for (int a = 0; a < g.source.length; a++) {
      if (!isListed(g, a)) {
        return false;
      }
    }
    //-KEY@ assert (\forall int c; 0 <= c && c < g.source.length; Spec.isListed(g, c) <==> g.source[c] >= 0
    //-KEY@     && g.source[c] < g.value.length && g.first[g.source[c]] <= c && c < g.first[g.source[c] + 1]);
    //@ assert (\forall int v; 0 <= v && v < g.value.length; Spec.ownsArcs(g, v));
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

  //@ normal_behavior
  //@   requires first != null && first.length > 0;
  //@   ensures \result ==> (\forall int u, w; 0 <= u && u <= w && w < first.length; first[u] <= first[w]);
  //@   ensures !\result ==> (\exists int u; 0 <= u && u < first.length - 1; first[u] > first[u + 1]);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean neverFalls(int[] first) {
    //@ loop_invariant 0 <= v && v < first.length;
    //@ loop_invariant (\forall int u, w; 0 <= u && u <= w && w <= v; first[u] <= first[w]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases first.length - v;
    for (int v = 0; v < first.length - 1; v++) {
      if (first[v] > first[v + 1]) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires Spec.hasShape(g) && 0 <= a && a < g.source.length;
  //@   ensures \result <==> Spec.isListed(g, a);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isListed(Graph g, int a) {
    int v = g.source[a];
    return 0 <= v && v < g.value.length && g.first[v] <= a && a < g.first[v + 1];
  }
}
