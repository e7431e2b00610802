package org.fibra.internal.witness;

import java.util.Arrays;
import java.util.OptionalInt;
import org.fibra.agents.Algorithm;
import org.fibra.internal.base.Quotient;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Lifting;
import org.fibra.network.Model;

/** Runs an algorithm on a network and on its minimum base, which must agree (Lemma 3.1). */
public final class LiftingCheck {
  private LiftingCheck() {}

  /** Returns the first round after which some agent's state is not that of its base node. */
  public static <S> OptionalInt firstFailure(Setup setup, Algorithm<S, ?> algorithm, int rounds) {
    CommonBase itself = CommonBase.of(setup);
    Graph graph = itself.base();
    Quotient least = Quotient.minimum(graph, setup.model() != Model.BROADCAST);
    CommonBase common = itself.with(least.base());
    Lift lift = new Lift(graph, least.nodeMap(), least.arcMap());
    if (!common.claim(lift, lift).accepted()) {
      throw new IllegalStateException("the kernel rejected the minimum base");
    }
    // A base node sends with the outdegree of its fibre, not with its own.
    Round round = Round.of(least.base(), least.outdegrees(graph));
    Simulator<S> above = setup.simulate(algorithm, setup.initial(algorithm));
    Simulator<S> below = Simulator.of(algorithm, common.inputs(least.base()), t -> round);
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
