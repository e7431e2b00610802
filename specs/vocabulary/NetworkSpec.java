package org.fibra.kernel;

/** The vocabulary of networks (section 2.1 of the paper). It is read by the provers, and not compiled. */
public final /*@ nullable_by_default @*/ class NetworkSpec {
  private NetworkSpec() {}

  // Some place holds u in the one array and v in the other. With sources and targets: there is an arc from u to v.
  /*@ public static model boolean hasPair(int[] one, int[] other, \bigint u, \bigint v) {
        return (\exists int a; 0 <= a && a < one.length; one[a] == u && other[a] == v);
      } @*/

  /*@ public static model boolean hasNoPairTwice(int[] one, int[] other) {
        return (\forall int a, c; 0 <= a && a < c && c < one.length; one[a] != one[c] || other[a] != other[c]);
      } @*/

  /*@ public static model boolean hasLoops(Graph g) {
        return (\forall int v; 0 <= v && v < g.value.length; hasPair(g.source, g.target, v, v));
      } @*/

  // The graph of one round: n nodes, a loop at each, and no parallel arcs.
  /*@ public static model boolean isRoundGraph(Graph g, \bigint n) {
        return Spec.isGraph(g) && g.value.length == n && hasLoops(g) && hasNoPairTwice(g.source, g.target);
      } @*/

  /*@ public static model boolean isSymmetric(Graph g) {
        return (\forall int a; 0 <= a && a < g.source.length; hasPair(g.source, g.target, g.target[a], g.source[a]));
      } @*/

  /*@ public static model boolean areOpposites(Graph g, int[] opposite) {
        return Spec.isTable(opposite, g.source.length, 0, g.source.length)
            && (\forall int a; 0 <= a && a < opposite.length; g.source[opposite[a]] == g.target[a]
            && g.target[opposite[a]] == g.source[a]);
      } @*/

  /*@ public static model boolean isPort(Graph g, \bigint a) {
        return 0 <= g.colour[a] && g.colour[a] < Spec.outdegree(g, g.source[a]);
      } @*/

  // The colours number the arcs that leave each node, from 0.
  /*@ public static model boolean hasPorts(Graph g) {
        return (\forall int a; 0 <= a && a < g.source.length; isPort(g, a)) && hasNoPairTwice(g.source, g.colour);
      } @*/

  // ---- Witnesses (sections 3.1 and 4.1). The kind of model is 0 for broadcast, 1 symmetric, 2 outdegree and 3 ports.

  /*@ public static model boolean isLegal(Graph g, int[] opposite, \bigint kind) {
        return isRoundGraph(g, g.value.length) && (kind == 1 ==> areOpposites(g, opposite))
            && (kind == 3 ==> hasPorts(g));
      } @*/

  // The graph is legal, and fibres over the base, keeping values, ports and any outdegrees that agents know.
  /*@ public static model boolean liftsRound(
          Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] opposite, \bigint kind) {
        return isLegal(g, opposite, kind) && Spec.isFibration(g, base, nodeMap, arcMap)
            && (kind >= 2 ==> Spec.keepsOutdegrees(g, nodeMap, degree));
      } @*/

  /*@ public static model boolean liftsAt(BaseRounds base, LiftRounds lift, \bigint r, \bigint kind) {
        return liftsRound(lift.graph[r], base.graph[r], lift.nodeMap, lift.arcMap[r], base.degree[r], lift.opposite[r],
            kind);
      } @*/

  /*@ public static model boolean isParent(int[] depth, \bigint parent, \bigint v) {
        return 0 <= parent && parent < depth.length && depth[parent] < depth[v];
      } @*/

  // Arc a leads from v to a node that is less deep, or from such a node to v.
  /*@ public static model boolean joins(Graph g, \bigint a, int[] depth, \bigint v, boolean inward) {
        return g != null && g.source != null && g.target != null && a < g.source.length && a < g.target.length
            && (inward ? g.source[a] == v && isParent(depth, g.target[a], v) : g.target[a] == v
            && isParent(depth, g.source[a], v));
      } @*/

  /*@ public static model boolean spans(Tree tree, Graph[] graphs, \bigint n, boolean inward) {
        return tree != null && Spec.isTable(tree.round, n, 0, graphs.length) && Spec.isTable(tree.depth, n, 0, n)
            && Spec.isTable(tree.arc, n, 0, Integer.MAX_VALUE)
            && (\forall int v; 1 <= v && v < n; joins(graphs[tree.round[v]], tree.arc[v], tree.depth, v, inward));
      } @*/

  /*@ public static model \bigint leadersIn(int[] nodeMap, int[] leader, \bigint end) {
        return (\sum int v; 0 <= v && v < end; leader[nodeMap[v]] == 1 ? (\bigint) 1 : (\bigint) 0);
      } @*/

  /*@ public static model boolean haveOnePeriod(BaseRounds base, LiftRounds lift) {
        return base != null && base.graph != null && base.degree != null && lift != null && lift.graph != null
            && lift.arcMap != null && lift.opposite != null && base.graph.length > 0 && base.degree.length
            == base.graph.length && lift.graph.length == base.graph.length && lift.arcMap.length == base.graph.length
            && lift.opposite.length == base.graph.length;
      } @*/

  // The network agrees with the help, where 0 is none, and the union of its rounds is strongly connected.
  /*@ public static model boolean isFit(
          BaseRounds base, LiftRounds lift, \bigint bound, \bigint size, \bigint leaders) {
        return haveOnePeriod(base, lift) && lift.nodeMap != null && base.leader != null
            && Spec.isTable(lift.nodeMap, lift.nodeMap.length, 0, base.leader.length)
            && (bound == 0 || lift.nodeMap.length <= bound) && (size == 0 || lift.nodeMap.length == size)
            && leadersIn(lift.nodeMap, base.leader, lift.nodeMap.length) == leaders
            && spans(lift.inward, lift.graph, lift.nodeMap.length, true)
            && spans(lift.outward, lift.graph, lift.nodeMap.length, false);
      } @*/

  /*@ public static model boolean isWitness(
          BaseRounds base, LiftRounds one, LiftRounds other, \bigint kind, \bigint bound, \bigint size,
          \bigint leaders) {
        return 0 <= kind && kind <= 3 && isFit(base, one, bound, size, leaders)
            && isFit(base, other, bound, size, leaders) && (\forall int r; 0 <= r && r < base.graph.length;
            liftsAt(base, one, r, kind) && liftsAt(base, other, r, kind));
      } @*/
}
