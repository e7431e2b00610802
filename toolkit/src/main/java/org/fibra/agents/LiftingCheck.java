package org.fibra.agents;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Lifting;
import org.fibra.network.Model;

/** Runs an algorithm on a network and on its minimum base, which must agree (Lemma 3.1). */
final class LiftingCheck {
  private LiftingCheck() {}

  /** Returns the first round after which some agent's state is not that of its base node. */
  static <S> OptionalInt firstFailure(Scene scene, Algorithm<S, ?> algorithm, int rounds) {
    List<Input> alphabet = scene.inputs().stream().distinct().toList();
    Graph graph = scene.graph(alphabet);
    Quotient least = Quotient.minimum(graph, scene.model() != Model.BROADCAST);
    Ground ground = new Ground(least.base(), alphabet, scene.model(), List.of());
    Lift lift = new Lift(graph, least.nodeMap(), least.arcMap());
    ground.requireFibrations(lift, lift);
    // A base node sends with the outdegree of its fibre, not with its own.
    Round round = Round.of(least.base(), least.outdegrees(graph));
    Simulation<S> above = scene.simulate(algorithm, scene.initial(algorithm));
    Simulation<S> below = Simulation.of(algorithm, ground.inputs(least.base()), t -> round);
    while (Arrays.equals(
        above.states().toArray(), Lifting.states(least.nodeMap(), below.states().toArray()))) {
      if (above.round() >= rounds) {
        return OptionalInt.empty();
      }
      above.run(1);
      below.run(1);
    }
    return OptionalInt.of(above.round());
  }
}
