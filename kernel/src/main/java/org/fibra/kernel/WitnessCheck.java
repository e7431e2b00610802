package org.fibra.kernel;

/**
 * Decides whether two networks are a witness: both are legal, agree with the help, and fibre over one base, keeping
 * what agents see. No algorithm then tells them apart (sections 3.1 and 4.1 of the paper).
 */
public final /*@ nullable_by_default @*/ class WitnessCheck {
  /** The model in which an agent knows nothing of its audience. */
  public static final int BROADCAST = 0;

  /** As broadcast, and every link goes both ways. */
  public static final int SYMMETRIC = 1;

  /** The model in which an agent knows its outdegree. */
  public static final int OUTDEGREE = 2;

  /** The model in which an agent knows its outdegree, and sends on numbered ports. */
  public static final int PORTS = 3;

  private WitnessCheck() {}

  /**
   * Tells whether the networks are a witness in the model of that kind, for agents that know a bound on the size, the
   * size, and the number of leaders. Each of the three is 0 if they do not know it. O(n + m) for each round.
   */
  //@ public normal_behavior
  //@   ensures \result <==> \old(NetworkSpec.isWitness(base, one, other, kind, bound, size, leaders));
  //@   assignable \nothing;
  public static boolean check(
      BaseRounds base, LiftRounds one, LiftRounds other, int kind, int bound, int size, int leaders) {
    if (kind < BROADCAST || kind > PORTS || !isFit(base, one, bound, size, leaders)
        || !isFit(base, other, bound, size, leaders)) {
      return false;
    }
    return liftAll(base, one, other, kind);
  }

  //@ private normal_behavior
  //@   requires NetworkSpec.haveOnePeriod(base, one) && NetworkSpec.haveOnePeriod(base, other);
  //@   ensures \result <==> \old((\forall int r; 0 <= r && r < base.graph.length;
  //@       NetworkSpec.liftsAt(base, one, r, kind) && NetworkSpec.liftsAt(base, other, r, kind)));
  //@   assignable \nothing;
  private static boolean liftAll(BaseRounds base, LiftRounds one, LiftRounds other, int kind) {
    int period = base.graph.length;
    //@ loop_invariant 0 <= r && r <= period;
    //@ loop_invariant \old((\forall int p; 0 <= p && p < r;
    //@     NetworkSpec.liftsAt(base, one, p, kind) && NetworkSpec.liftsAt(base, other, p, kind)));
    //+KEY@ assignable \nothing;
    //-KEY@ loop_writes r;
    //@ decreases period - r;
    for (int r = 0; r < period; r++) {
      //+KEY@ assert NetworkSpec.liftsAt(base, one, r, kind) == \old(NetworkSpec.liftsAt(base, one, r, kind));
      //+KEY@ assert NetworkSpec.liftsAt(base, other, r, kind) == \old(NetworkSpec.liftsAt(base, other, r, kind));
      if (!liftBoth(base, one, other, r, kind)) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   ensures \result <==> NetworkSpec.isFit(base, lift, bound, size, leaders);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean isFit(BaseRounds base, LiftRounds lift, int bound, int size, int leaders) {
    if (!haveOnePeriod(base, lift) || lift.nodeMap == null || base.leader == null) {
      return false;
    }
    int n = lift.nodeMap.length;
    if (!Ranges.isTable(lift.nodeMap, n, 0, base.leader.length) || (bound != 0 && n > bound)
        || (size != 0 && n != size) || countLeaders(lift.nodeMap, base.leader) != leaders) {
      return false;
    }
    return Tree.spans(lift.inward, lift.graph, n, true) && Tree.spans(lift.outward, lift.graph, n, false);
  }

  //@ private normal_behavior
  //@   ensures \result <==> NetworkSpec.haveOnePeriod(base, lift);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean haveOnePeriod(BaseRounds base, LiftRounds lift) {
    if (base == null || base.graph == null || base.degree == null
        || lift == null || lift.graph == null || lift.arcMap == null || lift.opposite == null) {
      return false;
    }
    int period = base.graph.length;
    return period > 0 && base.degree.length == period
        && lift.graph.length == period && lift.arcMap.length == period && lift.opposite.length == period;
  }

  //@ private normal_behavior
  //@   requires nodeMap != null && leader != null && Spec.isTable(nodeMap, nodeMap.length, 0, leader.length);
  //@   ensures \result == NetworkSpec.leadersIn(nodeMap, leader, nodeMap.length);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static int countLeaders(int[] nodeMap, int[] leader) {
    int count = 0;
    //@ loop_invariant 0 <= v && v <= nodeMap.length && 0 <= count && count <= v;
    //@ loop_invariant count == NetworkSpec.leadersIn(nodeMap, leader, v);
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v, count;
    //@ decreases nodeMap.length - v;
    for (int v = 0; v < nodeMap.length; v++) {
      if (leader[nodeMap[v]] == 1) {
        count++;
      }
    }
    return count;
  }

  //@ private normal_behavior
  //@   requires NetworkSpec.haveOnePeriod(base, one) && NetworkSpec.haveOnePeriod(base, other);
  //@   requires 0 <= r && r < base.graph.length;
  //@   ensures \result <==> \old(NetworkSpec.liftsAt(base, one, r, kind) && NetworkSpec.liftsAt(base, other, r, kind));
  //@   assignable \nothing;
  private static boolean liftBoth(BaseRounds base, LiftRounds one, LiftRounds other, int r, int kind) {
    return liftsAt(base, one, r, kind) && liftsAt(base, other, r, kind);
  }

  //@ private normal_behavior
  //@   requires NetworkSpec.haveOnePeriod(base, lift) && 0 <= r && r < base.graph.length;
  //@   ensures \result <==> \old(NetworkSpec.liftsAt(base, lift, r, kind));
  //@   assignable \nothing;
  private static boolean liftsAt(BaseRounds base, LiftRounds lift, int r, int kind) {
    return liftsRound(
        lift.graph[r], base.graph[r], lift.nodeMap, lift.arcMap[r], base.degree[r], lift.opposite[r], kind);
  }

  //@ private normal_behavior
  //@   ensures \result <==> \old(NetworkSpec.liftsRound(g, base, nodeMap, arcMap, degree, opposite, kind));
  //@   assignable \nothing;
  private static boolean liftsRound(
      Graph g, Graph base, int[] nodeMap, int[] arcMap, int[] degree, int[] opposite, int kind) {
    if (kind >= OUTDEGREE && !Fibrations.checkOutdegrees(g, nodeMap, degree)) {
      return false;
    }
    return isLegal(g, opposite, kind) && Fibrations.check(g, base, nodeMap, arcMap);
  }

  //@ private normal_behavior
  //@   ensures \result <==> \old(NetworkSpec.isLegal(g, opposite, kind));
  //@   assignable \nothing;
  private static boolean isLegal(Graph g, int[] opposite, int kind) {
    if (!Graph.check(g) || !RoundCheck.hasLoops(g) || (kind == SYMMETRIC && !RoundCheck.areOpposites(g, opposite))) {
      return false;
    }
    return RoundCheck.areDistinct(g, g.target, g.value.length) && (kind != PORTS || RoundCheck.hasPorts(g));
  }
}
