package org.fibra.kernel;

/** The vocabulary of the exact Push-Sum agent (section 5 of the paper). It is read by the provers, and not compiled. */
public final /*@ nullable_by_default @*/ class AgentSpec {
  private AgentSpec() {}

  // ---- One agent

  /*@ public static model boolean isAgent(ExactAgent agent) {
        return agent != null && agent.mass != null && agent.scale != null && Spec.num(agent.scale) > 0;
      } @*/

  // The numerator of entry k. Entry 0 is the weight, entry 1 the leaders' mass, and entry 2 + w the mass of value w.
  /*@ public static model \bigint massOf(ExactAgent agent, \bigint k) {
        return 0 <= k && k < agent.mass.length && agent.mass[k] != null ? Spec.num(agent.mass[k]) : (\bigint) 0;
      } @*/

  /*@ public static model \bigint firstMass(\bigint value, boolean leader, \bigint k) {
        return k == 0 || k == 1 && leader || k == 2 + value ? (\bigint) 1 : (\bigint) 0;
      } @*/

  /*@ public static model boolean isStart(ExactAgent agent, \bigint value, boolean leader) {
        return 0 <= value && isAgent(agent) && Spec.num(agent.scale) == 1 && agent.rounds == 0
            && (\forall \bigint k; massOf(agent, k) == firstMass(value, leader, k));
      } @*/

  // The counter stops at the largest size that a network can have.
  /*@ public static model \bigint oneLater(\bigint rounds) {
        return 0 <= rounds && rounds < Integer.MAX_VALUE ? rounds + 1 : (\bigint) Integer.MAX_VALUE;
      } @*/

  // A common divisor, which keeps the numbers small.
  /*@ public static model \bigint common(\bigint b, \bigint d) {
        return Spec.gcd(b, d) > 0 && b / Spec.gcd(b, d) * Spec.gcd(b, d) == b
            && d / Spec.gcd(b, d) * Spec.gcd(b, d) == d ? Spec.gcd(b, d) : (\bigint) 1;
      } @*/

  // The sum of a / b and c / d is sumAbove(a, b, c, d) / sumBelow(b, d).
  /*@ public static model \bigint sumBelow(\bigint b, \bigint d) {
        return b * (d / common(b, d));
      } @*/

  /*@ public static model \bigint sumAbove(\bigint a, \bigint b, \bigint c, \bigint d) {
        return a * (d / common(b, d)) + c * (b / common(b, d));
      } @*/

  // The least denominator q of a fraction less than 1 / (2 bound^2) from y / z, or 0 if none is at most the bound.
  /*@ public static model boolean isDenominator(\bigint y, \bigint z, \bigint bound, \bigint q) {
        return (q == 0 || Spec.roundsAt(y, z, q, bound))
            && (\forall int r; q == 0 || r < q; !Spec.roundsAt(y, z, r, bound));
      } @*/

  // ---- One round

  /*@ public static model boolean areAgents(ExactAgent[] agents, \bigint n) {
        return agents != null && agents.length == n && (\forall int v; 0 <= v && v < n; isAgent(agents[v]));
      } @*/

  /*@ public static model boolean areOutdegrees(Graph g, int[] told) {
        return Spec.isGraph(g) && told != null && told.length == g.value.length
            && (\forall int v; 0 <= v && v < told.length; told[v] == Spec.outdegree(g, v));
      } @*/

  // The denominator of the message on arc a: its sender's, times its sender's outdegree.
  /*@ public static model \bigint shareScale(Graph g, ExactAgent[] agents, \bigint a) {
        return Spec.num(agents[g.source[a]].scale) * Spec.outdegree(g, g.source[a]);
      } @*/

  // Entry k of the messages that x gets along the first arcs sums to massHeard / scaleHeard: equations (6) and (7).
  /*@ public static model \bigint scaleHeard(Graph g, ExactAgent[] agents, \bigint x, \bigint end) {
        return end <= 0 ? (\bigint) 1 : (g.target[end - 1] != x ? scaleHeard(g, agents, x, end - 1)
            : sumBelow(scaleHeard(g, agents, x, end - 1), shareScale(g, agents, end - 1)));
      } @*/

  /*@ public static model \bigint massHeard(Graph g, ExactAgent[] agents, \bigint x, \bigint k, \bigint end) {
        return end <= 0 ? (\bigint) 0 : (g.target[end - 1] != x ? massHeard(g, agents, x, k, end - 1)
            : sumAbove(massHeard(g, agents, x, k, end - 1), scaleHeard(g, agents, x, end - 1),
                massOf(agents[g.source[end - 1]], k), shareScale(g, agents, end - 1)));
      } @*/

  // How many messages x gets along the first arcs.
  /*@ public static model \bigint indegree(int[] target, \bigint x, \bigint end) {
        return (\sum int a; 0 <= a && a < end; target[a] == x ? (\bigint) 1 : (\bigint) 0);
      } @*/
}
