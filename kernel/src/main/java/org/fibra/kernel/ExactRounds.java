package org.fibra.kernel;

/** Runs one round of {@link ExactAgent}s over a graph (section 2.2 of the paper). */
public final /*@ nullable_by_default @*/ class ExactRounds {
  private ExactRounds() {}

  /**
   * Returns the states after a round in which every agent sends along each of its arcs. Agent v divides by
   * {@code told[v]}: what the model tells it, or what {@link #greet} counted. Returns null unless that is its
   * outdegree, and there is one state for each node.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==>
  //@       \old(AgentSpec.areOutdegrees(g, told) && AgentSpec.areAgents(agents, g.value.length));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == agents.length;
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < agents.length; AgentSpec.isAgent(\result[x])
  //@       && \result[x].rounds == \old(AgentSpec.oneLater(agents[x].rounds))
  //@       && Spec.num(\result[x].scale) == \old(AgentSpec.scaleHeard(g, agents, x, g.source.length))
  //@       && (\forall \bigint k;
  //@           AgentSpec.massOf(\result[x], k) == \old(AgentSpec.massHeard(g, agents, x, k, g.source.length))));
  //@   assignable \nothing;
  public static ExactAgent[] round(Graph g, int[] told, ExactAgent[] agents) {
    return areOutdegrees(g, told) && areAgents(agents, g.value.length) ? exchange(g, told, agents) : null;
  }

  /**
   * Returns how many messages each agent gets in a round, or null if g is no graph. With static symmetric links, one
   * such round tells each agent its outdegree.
   */
  //@ public normal_behavior
  //@   ensures \result != null <==> \old(Spec.isGraph(g));
  //@   ensures \result != null ==> \fresh(\result) && \result.length == \old(g.value.length);
  //@   ensures \result != null ==> (\forall int x; 0 <= x && x < \result.length;
  //@       \result[x] == \old(AgentSpec.indegree(g.target, x, g.target.length)));
  //@   assignable \nothing;
  public static int[] greet(Graph g) {
    if (!Graph.check(g)) {
      return null;
    }
    int[] target = g.target;
    int[] heard = new int[g.value.length];
    //@ loop_invariant 0 <= a && a <= target.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < heard.length;
    //@     0 <= heard[x] && heard[x] <= a && heard[x] == \old(AgentSpec.indegree(g.target, x, a)));
    //+KEY@ assignable heard[*];
    //-KEY@ loop_writes a, heard[*];
    //@ decreases target.length - a;
    for (int a = 0; a < target.length; a++) {
      int to = target[a];
      heard[to] = heard[to] + 1;
    }
    return heard;
  }

  //@ private normal_behavior
  //@   requires AgentSpec.areOutdegrees(g, told) && AgentSpec.areAgents(agents, g.value.length);
  //@   ensures \fresh(\result) && \result.length == agents.length;
  //@   ensures (\forall int x; 0 <= x && x < agents.length; AgentSpec.isAgent(\result[x])
  //@       && \result[x].rounds == \old(AgentSpec.oneLater(agents[x].rounds))
  //@       && Spec.num(\result[x].scale) == \old(AgentSpec.scaleHeard(g, agents, x, g.source.length))
  //@       && (\forall \bigint k;
  //@           AgentSpec.massOf(\result[x], k) == \old(AgentSpec.massHeard(g, agents, x, k, g.source.length))));
  //@   assignable \nothing;
  private static ExactAgent[] exchange(Graph g, int[] told, ExactAgent[] agents) {
    int[] source = g.source;
    int[] target = g.target;
    ExactAgent[] next = listenAll(agents);
    //@ loop_invariant 0 <= a && a <= source.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < agents.length; AgentSpec.isAgent(next[x])
    //@     && next[x].rounds == \old(AgentSpec.oneLater(agents[x].rounds))
    //@     && Spec.num(next[x].scale) == \old(AgentSpec.scaleHeard(g, agents, x, a))
    //@     && (\forall \bigint k; AgentSpec.massOf(next[x], k) == \old(AgentSpec.massHeard(g, agents, x, k, a))));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes a, next[*];
    //@ decreases source.length - a;
    for (int a = 0; a < source.length; a++) {
      int from = source[a];
      //@ assert from == \old(g.source[a]) && \old(Spec.isListed(g, a));
      int to = target[a];
      ExactAgent sender = agents[from];
      int outdegree = told[from];
      //@ assert to == \old(g.target[a]) && sender == \old(agents[g.source[a]]) && \old(AgentSpec.isAgent(sender));
      //@ assert outdegree == \old(Spec.outdegree(g, g.source[a])) && 0 < outdegree && outdegree <= source.length;
      //@ assert Spec.num(sender.scale) * outdegree == \old(AgentSpec.shareScale(g, agents, a));
      //@ assert (\forall \bigint k; AgentSpec.massOf(sender, k) == \old(AgentSpec.massOf(sender, k)));
      deliver(next, to, sender, outdegree);
      //@ assert Spec.num(next[to].scale) == \old(AgentSpec.scaleHeard(g, agents, to, a + 1));
      /*@ assert (\forall \bigint k;
              AgentSpec.massOf(next[to], k) == \old(AgentSpec.massHeard(g, agents, to, k, a + 1))); @*/
    }
    return next;
  }

  //@ private normal_behavior
  //@   requires next != null && \typeof(next) == \type(ExactAgent[]) && 0 <= to && to < next.length;
  //-KEY@ requires \elemtype(\typeof(next)) == \type(ExactAgent);
  //@   requires AgentSpec.isAgent(next[to]) && AgentSpec.isAgent(sender) && 0 < outdegree;
  //@   requires 0 <= next[to].rounds && next[to].rounds <= Integer.MAX_VALUE;
  //@   ensures AgentSpec.isAgent(next[to]) && next[to].rounds == \old(next[to].rounds);
  //@   ensures Spec.num(next[to].scale)
  //@       == \old(AgentSpec.sumBelow(Spec.num(next[to].scale), Spec.num(sender.scale) * outdegree));
  //@   ensures (\forall \bigint k; AgentSpec.massOf(next[to], k)
  //@       == \old(AgentSpec.sumAbove(AgentSpec.massOf(next[to], k), Spec.num(next[to].scale),
  //@           AgentSpec.massOf(sender, k), Spec.num(sender.scale) * outdegree)));
  //@   assignable next[to];
  private static void deliver(ExactAgent[] next, int to, ExactAgent sender, int outdegree) {
    ExactAgent receiver = next[to];
    next[to] = ExactAgent.receive(receiver, ExactAgent.send(sender, outdegree));
  }

  //@ private normal_behavior
  //@   requires agents != null && (\forall int x; 0 <= x && x < agents.length; agents[x] != null);
  //@   ensures \fresh(\result) && \result.length == agents.length && \typeof(\result) == \type(ExactAgent[]);
  //-KEY@ ensures \elemtype(\typeof(\result)) == \type(ExactAgent);
  //@   ensures (\forall int x; 0 <= x && x < agents.length; AgentSpec.isAgent(\result[x])
  //@       && \result[x].mass.length == 0 && Spec.num(\result[x].scale) == 1
  //@       && \result[x].rounds == \old(AgentSpec.oneLater(agents[x].rounds)));
  //@   assignable \nothing;
  private static ExactAgent[] listenAll(ExactAgent[] agents) {
    ExactAgent[] next = blank(agents.length);
    //@ loop_invariant 0 <= v && v <= agents.length;
    //@ loop_invariant (\forall int x; 0 <= x && x < v; AgentSpec.isAgent(next[x])
    //@     && next[x].mass.length == 0 && Spec.num(next[x].scale) == 1
    //@     && next[x].rounds == \old(AgentSpec.oneLater(agents[x].rounds)));
    //+KEY@ assignable next[*];
    //-KEY@ loop_writes v, next[*];
    //@ decreases agents.length - v;
    for (int v = 0; v < agents.length; v++) {
      next[v] = ExactAgent.listen(agents[v]);
    }
    return next;
  }

  //@ private normal_behavior
  //@   requires 0 <= n;
  //@   ensures \fresh(\result) && \result.length == n && \typeof(\result) == \type(ExactAgent[]);
  //-KEY@ ensures \elemtype(\typeof(\result)) == \type(ExactAgent);
  //@   assignable \nothing;
  private static ExactAgent[] blank(int n) {
    return new ExactAgent[n];
  }

  //@ private normal_behavior
  //@   ensures \result <==> AgentSpec.areOutdegrees(g, told);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean areOutdegrees(Graph g, int[] told) {
    if (!Graph.check(g) || told == null || told.length != g.value.length) {
      return false;
    }
    //@ loop_invariant 0 <= v && v <= told.length;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; told[u] == Spec.outdegree(g, u));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases told.length - v;
    for (int v = 0; v < told.length; v++) {
      //-KEY@ assert Spec.ownsArcs(g, v) && Spec.outdegree(g, v) == g.first[v + 1] - g.first[v];
      if (told[v] != g.first[v + 1] - g.first[v]) {
        return false;
      }
    }
    return true;
  }

  //@ private normal_behavior
  //@   ensures \result <==> AgentSpec.areAgents(agents, n);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean areAgents(ExactAgent[] agents, int n) {
    if (agents == null || agents.length != n) {
      return false;
    }
    //@ loop_invariant 0 <= v && v <= n;
    //@ loop_invariant (\forall int u; 0 <= u && u < v; AgentSpec.isAgent(agents[u]));
    //+KEY@ assignable \strictly_nothing;
    //-KEY@ loop_writes v;
    //@ decreases n - v;
    for (int v = 0; v < n; v++) {
      if (!ExactAgent.check(agents[v])) {
        return false;
      }
    }
    return true;
  }
}
