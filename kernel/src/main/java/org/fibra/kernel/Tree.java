package org.fibra.kernel;

/**
 * A spanning tree of the union of some rounds, rooted at node 0. One in each direction shows the union strongly
 * connected, and a breadth-first search finds them if it is.
 */
public final /*@ nullable_by_default @*/ class Tree {
  /** For each node but 0, the round of the arc that joins it to its parent. */
  public final int[] round;

  /** For each node but 0, that arc. */
  public final int[] arc;

  /** The depth of each node. */
  public final int[] depth;

  /** Wraps the arrays without copying them. */
  //@ public normal_behavior
  //@   ensures this.round == round && this.arc == arc && this.depth == depth;
  //@   assignable \nothing;
  public Tree(int[] round, int[] arc, int[] depth) {
    this.round = round;
    this.arc = arc;
    this.depth = depth;
  }

  //@ normal_behavior
  //@   requires graphs != null && 0 <= n;
  //@   ensures \result <==> NetworkSpec.spans(tree, graphs, n, inward);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean spans(Tree tree, Graph[] graphs, int n, boolean inward) {
    if (tree == null || !Ranges.isTable(tree.round, n, 0, graphs.length) || !Ranges.isTable(tree.depth, n, 0, n)
        || !Ranges.isTable(tree.arc, n, 0, Integer.MAX_VALUE)) {
      return false;
    }
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant (\forall int u; 1 <= u && u < v;
    //@     NetworkSpec.joins(graphs[tree.round[u]], tree.arc[u], tree.depth, u, inward));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases n - v;
    for (int v = 0; v < n; v++) {
      if (v > 0 && !joins(graphs[tree.round[v]], tree.arc[v], tree.depth, v, inward)) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires depth != null && 0 <= v && v < depth.length && 0 <= a;
  //@   ensures \result <==> NetworkSpec.joins(g, a, depth, v, inward);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean joins(Graph g, int a, int[] depth, int v, boolean inward) {
    if (g == null || g.source == null || g.target == null || a >= g.source.length || a >= g.target.length) {
      return false;
    }
    int child = inward ? g.source[a] : g.target[a];
    int parent = inward ? g.target[a] : g.source[a];
    return child == v && 0 <= parent && parent < depth.length && depth[parent] < depth[v];
  }
}
