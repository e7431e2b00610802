package org.fibra.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;

/**
 * A scenario as a lift of its minimum base. The fibration keeps the inputs, the round of each arc
 * and what the model tells a sender, and the kernel has checked it. It ignores late starts.
 */
public final class Fibration {
  /**
   * An arc of the base. Each agent over its target hears, for it, one agent over its source.
   *
   * @param round its round in the cycle, from 0
   * @param source the base node that sends
   * @param target the base node that receives
   * @param outdegree the outdegree of the agents over the source; 0 under broadcast
   * @param port the sender's port, from 1; 0 in a model without ports
   */
  public record BaseArc(int round, int source, int target, int outdegree, int port) {}

  private record Colour(int round, int outdegree, int port) {}

  /** What the agents of a fibre share: their input, and the outdegree told in each round. */
  private record Valuation(Input input, Map<Integer, Integer> outdegrees) {}

  private final Scenario lift;
  private final List<Input> baseInputs;
  private final List<BaseArc> baseArcs = new ArrayList<>();
  private final List<Integer> fibres;

  private Fibration(Scenario lift) {
    this.lift = lift;
    DynamicNetwork network = lift.network();
    List<Colour> colours = colours(network, lift.setting().model());
    List<Valuation> valuations =
        lift.inputs().stream().map(input -> new Valuation(input, new HashMap<>())).toList();
    for (int a = 0; a < colours.size(); a++) {
      Colour told = colours.get(a);
      valuations.get(network.union().source(a)).outdegrees().put(told.round(), told.outdegree());
    }
    List<Valuation> alphabet = valuations.stream().distinct().toList();
    List<Colour> palette = colours.stream().distinct().toList();
    Map<Colour, Integer> codes = new HashMap<>();
    palette.forEach(colour -> codes.put(colour, codes.size()));
    Graph graph =
        Bridge.graph(
            valuations.stream().mapToInt(alphabet::indexOf).toArray(),
            network.union().sources(),
            network.union().targets(),
            colours.stream().mapToInt(codes::get).toArray());
    Quotient least = Quotient.minimum(graph, false);
    Graph base = least.base();
    if (!Fibrations.check(graph, base, least.nodeMap(), least.arcMap())) {
      throw new IllegalStateException("the kernel rejected the fibration of " + lift);
    }
    baseInputs = Arrays.stream(base.value).mapToObj(code -> alphabet.get(code).input()).toList();
    fibres = IntStream.of(least.nodeMap()).boxed().toList();
    for (int e = 0; e < base.source.length; e++) {
      Colour told = palette.get(base.colour[e]);
      baseArcs.add(
          new BaseArc(told.round(), base.source[e], base.target[e], told.outdegree(), told.port()));
    }
  }

  /** Finds the minimum base of a scenario. */
  public static Fibration of(Scenario scenario) {
    return new Fibration(scenario);
  }

  private static List<Colour> colours(DynamicNetwork network, Model model) {
    List<Colour> colours = new ArrayList<>();
    for (int round = 0; round < network.period(); round++) {
      int[] outdegree = new int[network.nodes()];
      int[] used = new int[network.nodes()];
      Arrays.stream(network.sources(round)).forEach(source -> outdegree[source]++);
      for (int source : network.sources(round)) {
        used[source]++;
        colours.add(
            new Colour(
                round,
                model == Model.BROADCAST ? 0 : outdegree[source],
                model == Model.PORTS ? used[source] : 0));
      }
    }
    return colours;
  }

  /** Returns the scenario that lies over the base. */
  public Scenario lift() {
    return lift;
  }

  /** Returns the base node under each agent. */
  public List<Integer> fibres() {
    return fibres;
  }

  /** Returns the input of each base node. */
  public List<Input> baseInputs() {
    return baseInputs;
  }

  /** Returns the arcs of the base, a multigraph, with its loops. */
  public List<BaseArc> baseArcs() {
    return List.copyOf(baseArcs);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fibration that && lift.equals(that.lift);
  }

  @Override
  public int hashCode() {
    return lift.hashCode();
  }

  @Override
  public String toString() {
    return lift + "; over the base nodes " + fibres;
  }
}
