package org.fibra.agents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.witness.CommonBase;
import org.fibra.internal.witness.Lift;
import org.fibra.internal.witness.LiftPair;
import org.fibra.internal.witness.Rounds;
import org.fibra.kernel.Graph;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/**
 * Why no algorithm computes a function: two networks of the setting on which it differs, and which
 * fibre over one base. Agents over the same base node have the same outputs in both, for ever: that
 * is the statement {@code impossibility}. The kernel has checked that both networks are legal, fit
 * the help and fibre over the base. Unproved code has found that the two values differ.
 */
public final class Witness {
  /** One of the two networks. */
  public static final class Side {
    private final Network network;
    private final DynamicNetwork rounds;
    private final List<Integer> leaders;
    private final int[] nodeMap;
    private final Object value;

    private Side(LiftPair pair, int which, CensusFunction<?> function) {
      Lift lift = pair.lifts().get(which);
      List<Input> inputs = pair.common().inputs(lift.graph());
      Rounds listed = (which == 0 ? pair.claim().one() : pair.claim().other()).network();
      this.network = valued(lift.network(which == 0 ? pair.ownNames() : null).simple(), inputs);
      this.rounds = listed.round() == null ? null : rounds(listed, network);
      this.leaders =
          IntStream.range(0, inputs.size()).filter(v -> inputs.get(v).leader()).boxed().toList();
      this.nodeMap = lift.nodeMap();
      this.value = function.apply(Census.of(inputs));
    }

    private static DynamicNetwork rounds(Rounds listed, Network union) {
      int[] start = Bridge.offsets(listed.period(), listed.round());
      List<int[]> sources = new ArrayList<>();
      List<int[]> targets = new ArrayList<>();
      for (int r = 0; r < listed.period(); r++) {
        sources.add(Arrays.copyOfRange(listed.source(), start[r], start[r + 1]));
        targets.add(Arrays.copyOfRange(listed.target(), start[r], start[r + 1]));
      }
      DynamicNetwork rounds =
          DynamicNetwork.of(union.names(), sources, targets).withValues(union.values());
      return union.hasWeights() ? rounds.withWeights(union.weights()) : rounds;
    }

    /**
     * Returns the network, with its values and self-loops. The order of a node's arcs gives its
     * ports. If there are {@link #rounds}, it has each arc that some round has.
     */
    public Network network() {
      return network;
    }

    /** Returns the cycle of rounds, without self-loops, unless the network is static. */
    public Optional<DynamicNetwork> rounds() {
      return Optional.ofNullable(rounds);
    }

    /** Returns the nodes that are leaders. */
    public List<Integer> leaders() {
      return leaders;
    }

    /** Returns the base node under a node. */
    public int fibreOf(int node) {
      return nodeMap[node];
    }

    /** Returns the function's value on this network. */
    public Object value() {
      return value;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Side that
          && network.equals(that.network)
          && Objects.equals(rounds, that.rounds)
          && leaders.equals(that.leaders)
          && Arrays.equals(nodeMap, that.nodeMap)
          && value.equals(that.value);
    }

    @Override
    public int hashCode() {
      return Objects.hash(network, rounds, leaders, Arrays.hashCode(nodeMap), value);
    }

    @Override
    public String toString() {
      String led = leaders.isEmpty() ? "" : ", leaders " + leaders;
      return "Side[" + value + " on " + (rounds == null ? network : rounds) + led + "]";
    }
  }

  private final Network base;
  private final List<Side> sides;
  private final boolean own;
  private final Model model;

  Witness(LiftPair pair, CensusFunction<?> function) {
    CommonBase common = pair.common();
    Graph graph = common.base();
    base = valued(Lift.identity(graph).network(null), common.inputs(graph));
    own = pair.ownNames() != null;
    model = common.setting().model();
    sides = List.of(new Side(pair, 0, function), new Side(pair, 1, function));
  }

  private static Network valued(Network network, List<Input> inputs) {
    Network valued = network.withValues(inputs.stream().map(Input::value).toList());
    return inputs.stream().allMatch(input -> input.weight().equals(Value.of(1)))
        ? valued
        : valued.withWeights(inputs.stream().map(Input::weight).toList());
  }

  /** Returns the two networks. */
  public List<Side> sides() {
    return sides;
  }

  /** Returns the common base, a multigraph with values. */
  public Network base() {
    return base;
  }

  /** Returns the model in which no algorithm tells the two apart. */
  public Model model() {
    return model;
  }

  /** Tells whether the first of the two is the network that the experiment was made on. */
  public boolean includesOwnNetwork() {
    return own;
  }

  /** Tells whether the other witness has equal sides over an equal base. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Witness that && sides.equals(that.sides) && base.equals(that.base);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sides, base);
  }

  @Override
  public String toString() {
    return "Witness[" + sides.get(0) + " and " + sides.get(1) + " over " + base + "]";
  }
}
