package org.fibra.kernel;

import java.math.BigInteger;

/** What an {@link ExactAgent} outputs for one value, by the help that it has (sections 5.4 and 5.5 of the paper). */
public final /*@ nullable_by_default @*/ class ExactOutputs {
  private ExactOutputs() {}

  /**
   * With a bound on the size: returns the denominator q of the value's frequency, or 0 for no output. The numerator is
   * {@code count(agent, value, q)}. With no help, the bound is {@code agent.rounds}.
   */
  //@ public normal_behavior
  //@   ensures AgentSpec.isAgent(agent) && 0 <= value
  //@       ? AgentSpec.isDenominator(AgentSpec.massOf(agent, 2 + value), AgentSpec.massOf(agent, 0), bound, \result)
  //@       : \result == 0;
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static int denominator(ExactAgent agent, int value, int bound) {
    if (!ExactAgent.check(agent) || value < 0) {
      return 0;
    }
    return Rounding.denominator(valueMass(agent, value), ExactAgent.entry(agent, 0), bound);
  }

  /** With the size known: returns how many agents have the value, or null for no output. */
  //@ public normal_behavior
  //@   ensures \result != null <==> AgentSpec.isAgent(agent) && 0 <= value && AgentSpec.massOf(agent, 0) > 0;
  //@   ensures \result != null ==>
  //@       Spec.num(\result) == Spec.nearest(AgentSpec.massOf(agent, 2 + value), AgentSpec.massOf(agent, 0), size);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static BigInteger count(ExactAgent agent, int value, int size) {
    if (!ExactAgent.check(agent) || value < 0) {
      return null;
    }
    return Rounding.numerator(valueMass(agent, value), ExactAgent.entry(agent, 0), size);
  }

  /** With the number of leaders known: returns how many agents have the value, or null for no output. */
  //@ public normal_behavior
  //@   ensures \result != null <==> AgentSpec.isAgent(agent) && 0 <= value && AgentSpec.massOf(agent, 1) > 0;
  //@   ensures \result != null ==>
  //@       Spec.num(\result) == Spec.nearest(AgentSpec.massOf(agent, 2 + value), AgentSpec.massOf(agent, 1), leaders);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  public static BigInteger countByLeaders(ExactAgent agent, int value, int leaders) {
    if (!ExactAgent.check(agent) || value < 0) {
      return null;
    }
    return Rounding.numerator(valueMass(agent, value), ExactAgent.entry(agent, 1), leaders);
  }

  //@ private normal_behavior
  //@   requires AgentSpec.isAgent(agent) && 0 <= value;
  //@   ensures \result != null && Spec.num(\result) == AgentSpec.massOf(agent, 2 + value);
  //+KEY@ assignable \strictly_nothing;
  //-KEY@ assignable \nothing;
  private static BigInteger valueMass(ExactAgent agent, int value) {
    return value < agent.mass.length - 2 ? ExactAgent.entry(agent, 2 + value) : BigInteger.valueOf(0);
  }
}
