package org.fibra.kernel;

/** Decides whether a graph can be a round of a network (sections 2.1 and 2.2 of the paper). Each check is O(n + m). */
final /*@ nullable_by_default @*/ class RoundCheck {
  private RoundCheck() {}

  //@ normal_behavior
  //@   requires Spec.isGraph(g);
  //@   ensures \result <==> NetworkSpec.hasLoops(g);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean hasLoops(Graph g) {
    //@ loop_invariant 0 <= v && v <= g.value.length;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; NetworkSpec.hasPair(g.source, g.target, u, u));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases g.value.length - v;
    for (int v = 0; v < g.value.length; v++) {
      if (!hasLoop(g, v)) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= v && v < g.value.length;
  //@   ensures \result <==> NetworkSpec.hasPair(g.source, g.target, v, v);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean hasLoop(Graph g, int v) {
    //-KEY@ ghost int nodes = g.value.length, arcs = g.source.length;
    //-KEY@ assert (\forall int c; 0 <= c && c < arcs && g.source[c] == v;
    //-KEY@     Spec.isListed(g, c) ==> g.first[v] <= c && c < g.first[v + 1]);
    //@ assert Spec.ownsArcs(g, v);
    //@ loop_invariant g.first[v] <= a && a <= g.first[v + 1];
    //@ loop_invariant (\forall int c; g.first[v] <= c && c < a; g.target[c] != v);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases g.first[v + 1] - a;
    for (int a = g.first[v]; a < g.first[v + 1]; a++) {
      if (g.target[a] == v) {
        return true;
      }
    }
    return false;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(g);
  //@   ensures \result <==> NetworkSpec.areOpposites(g, opposite);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean areOpposites(Graph g, int[] opposite) {
    if (!Ranges.isTable(opposite, g.source.length, 0, g.source.length)) {
      return false;
    }
    //@ loop_invariant 0 <= a && a <= opposite.length;
    //@ loop_invariant (\forall int c; 0 <= c && c < a;
    //@     g.source[opposite[c]] == g.target[c] && g.target[opposite[c]] == g.source[c]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases opposite.length - a;
    for (int a = 0; a < opposite.length; a++) {
      if (g.source[opposite[a]] != g.target[a] || g.target[opposite[a]] != g.source[a]) {
        return false;
      }
    }
    return true;
  }

  //@ normal_behavior
  //@   requires Spec.isGraph(g);
  //@   ensures \result <==> \old(NetworkSpec.hasPorts(g));
  //@   assignable \nothing;
  static boolean hasPorts(Graph g) {
    //@ loop_invariant 0 <= a && a <= g.source.length;
    //@ loop_invariant (\forall int c; 0 <= c && c < a; NetworkSpec.isPort(g, c) && g.colour[c] < g.source.length);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes a;
    //@ decreases g.source.length - a;
    for (int a = 0; a < g.source.length; a++) {
      if (!isPort(g, a)) {
        return false;
      }
    }
    return areDistinct(g, g.colour, g.source.length);
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= a && a < g.source.length;
  //@   ensures \result <==> NetworkSpec.isPort(g, a);
  //@   ensures \result ==> g.colour[a] < g.source.length;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isPort(Graph g, int a) {
    //-KEY@ ghost int nodes = g.value.length;
    //@ assert Spec.isListed(g, a) && Spec.ownsArcs(g, g.source[a]);
    int v = g.source[a];
    return 0 <= g.colour[a] && g.colour[a] < g.first[v + 1] - g.first[v];
  }

  /** Tells whether the arcs that leave one node all have different keys. */
  //@ normal_behavior
  //@   requires Spec.isGraph(g) && 0 <= size && Spec.isTable(key, g.source.length, 0, size);
  //@   ensures \result <==> \old(NetworkSpec.hasNoPairTwice(g.source, key));
  //@   assignable \nothing;
  static boolean areDistinct(Graph g, int[] key, int size) {
    Groups groups = new Groups(key, size);
    return areDistinctIn(g, key, size, groups);
  }

  //@ private normal_behavior
  //@   requires Spec.isGraph(g) && Spec.isGrouping(groups, key, size) && key.length == g.source.length;
  //@   ensures \result <==> NetworkSpec.hasNoPairTwice(g.source, key);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean areDistinctIn(Graph g, int[] key, int size, Groups groups) {
    //@ loop_invariant 0 <= c && c <= key.length;
    //@ loop_invariant (\forall int d, e; 0 <= d && d < e && e < c; g.source[d] != g.source[e] || key[d] != key[e]);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes c;
    //@ decreases key.length - c;
    for (int c = 0; c < key.length; c++) {
      //@ assert Spec.isListed(g, c) && Spec.ownsArcs(g, g.source[c]);
      //@ assert Spec.isLastBefore(groups.previous[c], key, key[c], c);
      if (groups.previous[c] >= g.first[g.source[c]]) {
        //@ assert g.source[groups.previous[c]] == g.source[c];
        return false;
      }
      //-KEY@ assert (\forall int d; 0 <= d && d < c; Spec.isListed(g, d) ==> g.first[g.source[d]] <= d);
      //@ assert (\forall int d; 0 <= d && d < c; g.source[d] != g.source[c] || key[d] != key[c]);
    }
    return true;
  }
}
