package org.fibra.kernel;

/** A witness that WitnessCheck.check accepts defeats every deterministic algorithm. */
final /*@ nullable_by_default @*/ class Impossibility {
  private Impossibility() {}

  // Agents know their outdegree in the models of kinds 2 and 3.
  /*@ static model \bigint awareIn(\bigint kind) {
        return kind >= 2 ? (\bigint) 1 : (\bigint) 0;
      } @*/

  // The agents of the network are told their own outdegrees, and the leaders are those that the base marks.
  /*@ static model boolean isInformed(BaseRounds base, LiftRounds lift, int[][] told, int[] leader) {
        return told != null && LiftingLemma.isToldAlike(leader, base.leader, lift.nodeMap)
            && (\forall int p; 0 <= p && p < lift.graph.length; AgentSpec.areOutdegrees(lift.graph[p], told[p]));
      } @*/

  /*@ static model boolean isOver(LiftRounds lift, BaseRounds base) {
        return Spec.isTable(lift.nodeMap, lift.graph[0].value.length, 0, base.graph[0].value.length)
            && Spec.isOnto(lift.nodeMap, base.graph[0].value.length);
      } @*/

  /**
   * Both networks have agents over every base node, and those over one base node have the same output in every round.
   */
  //@ normal_behavior
  //@   requires NetworkSpec.isWitness(base, one, other, kind, bound, size, leaders) && 0 <= t;
  //@   requires isInformed(base, one, told, leader) && isInformed(base, other, otherTold, otherLeader);
  //@   ensures isOver(one, base) && isOver(other, base);
  //@   ensures (\forall int u, v; 0 <= u && u < one.nodeMap.length && 0 <= v && v < other.nodeMap.length
  //@       && one.nodeMap[u] == other.nodeMap[v];
  //@       Algorithms.output((\bigint) GraphRuns.run(one.graph, told, awareIn(kind), leader, t)[u])
  //@       == Algorithms.output((\bigint) GraphRuns.run(other.graph, otherTold, awareIn(kind), otherLeader, t)[v]));
  //@   assignable \strictly_nothing;
  static boolean outputsAreTheSame(
      BaseRounds base, LiftRounds one, LiftRounds other, \bigint kind, \bigint bound, \bigint size, \bigint leaders,
      int[][] told, int[][] otherTold, int[] leader, int[] otherLeader, \bigint t) {
    followsTheBase(base, one, kind, bound, size, leaders, told, leader, t);
    followsTheBase(base, other, kind, bound, size, leaders, otherTold, otherLeader, t);
    return true;
  }

  /** So no algorithm computes, on both, a function that differs on them. */
  //@ normal_behavior
  //@   requires NetworkSpec.isWitness(base, one, other, kind, bound, size, leaders) && Algorithms.hasUniqueLimits();
  //@   requires isInformed(base, one, told, leader) && isInformed(base, other, otherTold, otherLeader);
  //@   requires GraphRuns.computesOn(one.graph, told, awareIn(kind), leader)
  //@       && GraphRuns.computesOn(other.graph, otherTold, awareIn(kind), otherLeader);
  //@   ensures Vectors.f(GraphRuns.inputs(one.graph[0])) == Vectors.f(GraphRuns.inputs(other.graph[0]));
  //@   assignable \strictly_nothing;
  static boolean computedFunctionsAgree(
      BaseRounds base, LiftRounds one, LiftRounds other, \bigint kind, \bigint bound, \bigint size, \bigint leaders,
      int[][] told, int[][] otherTold, int[] leader, int[] otherLeader) {
    //@ ghost \bigint aware; set aware = awareIn(kind);
    //@ ghost \bigint x; set x = Vectors.f(GraphRuns.inputs(one.graph[0]));
    //@ ghost \bigint y; set y = Vectors.f(GraphRuns.inputs(other.graph[0]));
    //@ ghost \bigint e; set e = Algorithms.apart(x, y);
    /*@ ghost \bigint t; set t = Algorithms.larger(0,
            Algorithms.larger(GraphRuns.settled(one.graph, told, awareIn(kind), leader, e),
            GraphRuns.settled(other.graph, otherTold, awareIn(kind), otherLeader, e))); @*/
    /*@ assert NetworkSpec.isFit(base, one, bound, size, leaders)
            && NetworkSpec.isFit(base, other, bound, size, leaders); @*/
    /*@ ghost boolean step1 = outputsAreTheSame(base, one, other, kind, bound, size, leaders, told, otherTold, leader,
            otherLeader, t); @*/
    //@ assert NetworkSpec.liftsAt(base, one, 0, kind);
    //@ assert 0 < one.nodeMap.length && Spec.takes(other.nodeMap, one.nodeMap[0]);
    \bigint twin = placeOf(other.nodeMap, Sums.cell(one.nodeMap, 0));
    //@ ghost boolean step2 = GraphRuns.isNearAt(one.graph, told, aware, leader, e, t, 0);
    //@ ghost boolean step3 = GraphRuns.isNearAt(other.graph, otherTold, aware, otherLeader, e, t, twin);
    /*@ ghost \bigint o; set o = Algorithms.output((\bigint) GraphRuns.run(one.graph, told, awareIn(kind), leader,
            t)[0]); @*/
    /*@ assert o == Algorithms.output((\bigint) GraphRuns.run(other.graph, otherTold, awareIn(kind), otherLeader,
            t)[twin]); @*/
    //@ ghost boolean step4 = Runs.limitsAgree(o, x, y);
    return true;
  }

  //@ normal_behavior
  //@   requires map != null && Spec.takes(map, y);
  //@   ensures 0 <= \result && \result < map.length && map[\result] == y;
  //@   assignable \strictly_nothing;
  static \bigint placeOf(int[] map, \bigint y) {
    \bigint end = map.length;
    //@ loop_invariant 0 <= k && k <= end;
    //@ loop_invariant (\forall int c; 0 <= c && c < k; map[c] != y);
    //@ assignable \strictly_nothing;
    //@ decreases end - k;
    for (\bigint k = 0; k < end; k = k + 1) {
      if (Sums.cell(map, k) == y) {
        return k;
      }
    }
    return -1;
  }

  //@ normal_behavior
  //@   requires NetworkSpec.isFit(base, lift, bound, size, leaders) && isInformed(base, lift, told, leader) && 0 <= t;
  //@   requires (\forall int r; 0 <= r && r < base.graph.length; NetworkSpec.liftsAt(base, lift, r, kind));
  //@   ensures isOver(lift, base);
  //@   ensures LiftingLemma.isLifted(GraphRuns.run(lift.graph, told, awareIn(kind), leader, t),
  //@       GraphRuns.run(base.graph, base.degree, awareIn(kind), base.leader, t), lift.nodeMap);
  //@   assignable \strictly_nothing;
  static boolean followsTheBase(
      BaseRounds base, LiftRounds lift, \bigint kind, \bigint bound, \bigint size, \bigint leaders, int[][] told,
      int[] leader, \bigint t) {
    //@ ghost \bigint aware; set aware = awareIn(kind);
    //@ assert NetworkSpec.haveOnePeriod(base, lift);
    /*@ assert GraphRuns.liesOver(lift.graph, told, leader, base.graph, base.degree, base.leader, lift.nodeMap,
            lift.arcMap, aware); @*/
    /*@ ghost boolean step1 = GraphRuns.sizes(lift.graph, told, leader, base.graph, base.degree, base.leader,
            lift.nodeMap, lift.arcMap, aware); @*/
    /*@ ghost boolean step2 = GraphRuns.runsCommute(lift.graph, told, leader, base.graph, base.degree, base.leader,
            lift.nodeMap, lift.arcMap, aware, t); @*/
    return true;
  }
}
