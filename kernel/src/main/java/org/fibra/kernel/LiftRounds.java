package org.fibra.kernel;

/** A network whose rounds repeat for ever, with its maps to a base. See {@link WitnessCheck}. */
public final /*@ nullable_by_default @*/ class LiftRounds {
  /** The graph of each round, loops included. With ports, an arc's colour is its port, from 0. */
  public final Graph[] graph;

  /** The base node of each node, the same in all rounds. */
  public final int[] nodeMap;

  /** For each round, the base arc of each arc. */
  public final int[][] arcMap;

  /** For each round, the opposite of each arc. Only the symmetric model reads a round's entry. */
  public final int[][] opposite;

  /** Paths from every node to node 0. */
  public final Tree inward;

  /** Paths from node 0 to every node. */
  public final Tree outward;

  /** Wraps the arrays without copying them. */
  //@ public normal_behavior
  //@   ensures this.graph == graph && this.nodeMap == nodeMap && this.arcMap == arcMap;
  //@   ensures this.opposite == opposite && this.inward == inward && this.outward == outward;
  //@   assignable \nothing;
  public LiftRounds(Graph[] graph, int[] nodeMap, int[][] arcMap, int[][] opposite, Tree inward, Tree outward) {
    this.graph = graph;
    this.nodeMap = nodeMap;
    this.arcMap = arcMap;
    this.opposite = opposite;
    this.inward = inward;
    this.outward = outward;
  }
}
