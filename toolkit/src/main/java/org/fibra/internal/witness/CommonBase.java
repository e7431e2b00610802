package org.fibra.internal.witness;

import java.util.Arrays;
import java.util.List;
import org.fibra.agents.Input;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.Census;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;

/**
 * A base on which to build a witness.
 *
 * @param base the base; under ports, its colours are the ports
 * @param alphabet the input that each of its values stands for
 * @param model what a fibration must keep
 * @param rounds the base arcs of each round, self-loops apart; empty if the base is static
 */
public record CommonBase(Graph base, List<Input> alphabet, Model model, List<int[]> rounds) {
  public List<Input> inputs(Graph graph) {
    return Arrays.stream(graph.value).mapToObj(alphabet::get).toList();
  }

  Census census(int[] sizes) {
    return Census.of(inputs(base), sizes);
  }

  /** Has the kernel check both fibrations and, where agents are told them, the outdegrees. */
  void requireFibrations(Lift first, Lift second) {
    int[] outdegree = new int[base.value.length];
    int[] told = Bridge.outdegrees(first.graph());
    for (int v = 0; v < told.length; v++) {
      outdegree[first.nodeMap()[v]] = told[v];
    }
    for (Lift lift : List.of(first, second)) {
      if (!Fibrations.check(lift.graph(), base, lift.nodeMap(), lift.arcMap())
          || (model != Model.BROADCAST
              && !Fibrations.checkOutdegrees(lift.graph(), lift.nodeMap(), outdegree))) {
        throw new IllegalStateException("the kernel rejected a fibration of a witness");
      }
    }
  }
}
