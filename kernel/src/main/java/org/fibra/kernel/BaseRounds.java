package org.fibra.kernel;

/** The common base of a witness, round by round. A static one has one round. See {@link WitnessCheck}. */
public final /*@ nullable_by_default @*/ class BaseRounds {
  /** The base of each round. The values of the first are the inputs. */
  public final Graph[] graph;

  /** For each round, the outdegree in each fibre. Only the models that tell outdegrees read a round's entry. */
  public final int[][] degree;

  /** For each fibre, 1 if its agents are leaders, and otherwise 0. */
  public final int[] leader;

  /** Wraps the arrays without copying them. */
  //@ public normal_behavior
  //@   ensures this.graph == graph && this.degree == degree && this.leader == leader;
  //@   assignable \nothing;
  public BaseRounds(Graph[] graph, int[][] degree, int[] leader) {
    this.graph = graph;
    this.degree = degree;
    this.leader = leader;
  }
}
