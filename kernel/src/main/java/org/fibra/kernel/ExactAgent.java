package org.fibra.kernel;

import java.math.BigInteger;

/**
 * The state of an exact Push-Sum agent, and its steps (section 5 of the paper, with one weight for all values). A step
 * sees the state, the outdegree or a message, and nothing else. A message is a share of its sender's state.
 * {@link ExactRounds} runs the steps over a graph, and {@link ExactOutputs} reads the answer.
 */
public final /*@ nullable_by_default @*/ class ExactAgent {
  /** Numerators: the weight, the leaders' mass, and then the mass of each value from 0. A missing one is 0. */
  public final BigInteger[] mass;

  /** Their common denominator. */
  public final BigInteger scale;

  /** The rounds so far, up to {@code Integer.MAX_VALUE}. */
  public final int rounds;

  /** Wraps any state, such as the first one of a quot-sum, without copying the array. */
  //@ public normal_behavior
  //@   ensures this.mass == mass && this.scale == scale && this.rounds == rounds;
  //@   assignable \nothing;
  public ExactAgent(BigInteger[] mass, BigInteger scale, int rounds) {
    this.mass = mass;
    this.scale = scale;
    this.rounds = rounds;
  }

  /** Returns the first state: a weight of 1, and a mass of 1 on the input. Null if no array has room for the input. */
  //@ public normal_behavior
  //@   ensures \result != null <==> 0 <= value && value <= Integer.MAX_VALUE - 3;
  //@   ensures \result != null ==> AgentSpec.isStart(\result, value, leader);
  //@   assignable \nothing;
  public static ExactAgent start(int value, boolean leader) {
    if (value < 0 || value > Integer.MAX_VALUE - 3) {
      return null;
    }
    BigInteger[] first = blank(value + 3);
    BigInteger one = BigInteger.valueOf(1);
    first[0] = one;
    first[1] = leader ? one : null;
    first[2 + value] = one;
    return new ExactAgent(first, one, 0);
  }

  /** Returns the message for each out-neighbour: the state over the outdegree. */
  //@ normal_behavior
  //@   requires AgentSpec.isAgent(agent) && 0 < outdegree;
  //@   ensures AgentSpec.isAgent(\result) && \result.mass == agent.mass;
  //@   ensures Spec.num(\result.scale) == Spec.num(agent.scale) * outdegree;
  //@   assignable \nothing;
  static ExactAgent send(ExactAgent agent, int outdegree) {
    return new ExactAgent(agent.mass, agent.scale.multiply(BigInteger.valueOf(outdegree)), 0);
  }

  /** Returns the state once all has been sent, and nothing yet received. */
  //@ normal_behavior
  //@   requires agent != null;
  //@   ensures AgentSpec.isAgent(\result) && \result.mass.length == 0 && Spec.num(\result.scale) == 1;
  //@   ensures \result.rounds == \old(AgentSpec.oneLater(agent.rounds));
  //@   assignable \nothing;
  static ExactAgent listen(ExactAgent agent) {
    int later = 0 <= agent.rounds && agent.rounds < Integer.MAX_VALUE ? agent.rounds + 1 : Integer.MAX_VALUE;
    return new ExactAgent(blank(0), BigInteger.valueOf(1), later);
  }

  /** Returns the state with a message added, over the least common multiple of the two denominators. */
  //@ normal_behavior
  //@   requires AgentSpec.isAgent(agent) && AgentSpec.isAgent(message);
  //@   requires 0 <= agent.rounds && agent.rounds <= Integer.MAX_VALUE;
  //@   ensures AgentSpec.isAgent(\result) && \result.rounds == \old(agent.rounds);
  //@   ensures Spec.num(\result.scale) == \old(AgentSpec.sumBelow(Spec.num(agent.scale), Spec.num(message.scale)));
  //@   ensures (\forall \bigint k; AgentSpec.massOf(\result, k) == \old(AgentSpec.sumAbove(
  //@       AgentSpec.massOf(agent, k), Spec.num(agent.scale), AgentSpec.massOf(message, k), Spec.num(message.scale))));
  //@   assignable \nothing;
  static ExactAgent receive(ExactAgent agent, ExactAgent message) {
    BigInteger divisor = commonDivisor(agent.scale, message.scale);
    BigInteger own = message.scale.divide(divisor);
    BigInteger theirs = agent.scale.divide(divisor);
    //@ assert Spec.num(own) > 0;
    BigInteger below = agent.scale.multiply(own);
    //@ assert Spec.num(below) > 0;
    int counter = agent.rounds;
    return new ExactAgent(combine(agent, own, message, theirs), below, counter);
  }

  /** Returns the numerator of entry k. */
  //@ normal_behavior
  //@   requires agent != null && agent.mass != null && 0 <= k;
  //@   ensures \result != null && Spec.num(\result) == AgentSpec.massOf(agent, k);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static BigInteger entry(ExactAgent agent, int k) {
    return k < agent.mass.length && agent.mass[k] != null ? agent.mass[k] : BigInteger.valueOf(0);
  }

  //@ normal_behavior
  //@   ensures \result <==> AgentSpec.isAgent(agent);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  static boolean check(ExactAgent agent) {
    return agent != null && agent.mass != null && agent.scale != null && agent.scale.signum() > 0;
  }

  //@ private normal_behavior
  //@   requires b != null && d != null && Spec.num(b) > 0 && Spec.num(d) > 0;
  //@   ensures \result != null && Spec.num(\result) == AgentSpec.common(Spec.num(b), Spec.num(d));
  //@   ensures Spec.num(\result) > 0 && Spec.num(d) / Spec.num(\result) * Spec.num(\result) == Spec.num(d);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static BigInteger commonDivisor(BigInteger b, BigInteger d) {
    BigInteger most = b.gcd(d);
    return most.signum() > 0 && divides(most, b) && divides(most, d) ? most : BigInteger.valueOf(1);
  }

  //@ private normal_behavior
  //@   requires d != null && x != null && Spec.num(d) > 0;
  //@   ensures \result <==> Spec.num(x) / Spec.num(d) * Spec.num(d) == Spec.num(x);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static boolean divides(BigInteger d, BigInteger x) {
    return x.divide(d).multiply(d).compareTo(x) == 0;
  }

  //@ private normal_behavior
  //@   requires one != null && one.mass != null && other != null && other.mass != null && p != null && q != null;
  //@   ensures \fresh(\result) && \result.length >= \old(one.mass.length) && \result.length >= \old(other.mass.length);
  //@   ensures (\forall int j; 0 <= j && j < \result.length; \result[j] != null && Spec.num(\result[j])
  //@       == \old(AgentSpec.massOf(one, j)) * Spec.num(p) + \old(AgentSpec.massOf(other, j)) * Spec.num(q));
  //@   assignable \nothing;
  private static BigInteger[] combine(ExactAgent one, BigInteger p, ExactAgent other, BigInteger q) {
    int most = one.mass.length < other.mass.length ? other.mass.length : one.mass.length;
    BigInteger[] sum = blank(most);
    //@ loop_invariant 0 <= k && k <= most;
    //@ loop_invariant (\forall int j; 0 <= j && j < k; sum[j] != null && Spec.num(sum[j])
    //@     == \old(AgentSpec.massOf(one, j)) * Spec.num(p) + \old(AgentSpec.massOf(other, j)) * Spec.num(q));
    //+KEY@ assignable sum[*];
    //-KEY@ loop_writes k, sum[*];
    //@ decreases most - k;
    for (int k = 0; k < most; k++) {
      BigInteger left = entry(one, k);
      BigInteger right = entry(other, k);
      //@ assert Spec.num(left) == \old(AgentSpec.massOf(one, k));
      //@ assert Spec.num(right) == \old(AgentSpec.massOf(other, k));
      sum[k] = left.multiply(p).add(right.multiply(q));
    }
    return sum;
  }

  //@ private normal_behavior
  //@   requires 0 <= size;
  //@   ensures \fresh(\result) && \result.length == size && \typeof(\result) == \type(BigInteger[]);
  //-KEY@ ensures \elemtype(\typeof(\result)) == \type(BigInteger);
  //@   ensures (\forall int j; 0 <= j && j < size; \result[j] == null);
  //@   assignable \nothing;
  private static BigInteger[] blank(int size) {
    return new BigInteger[size];
  }
}
