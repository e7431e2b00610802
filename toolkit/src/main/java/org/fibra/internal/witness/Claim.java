package org.fibra.internal.witness;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.functions.Census;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.Certificates;
import org.fibra.kernel.Graph;
import org.fibra.kernel.WitnessCheck;
import org.fibra.network.InputException;
import org.fibra.network.Model;

/**
 * That two networks are legal in a setting, and that no algorithm tells them apart. Of a network
 * and itself, it says just that the network is legal.
 *
 * @param setting the setting
 * @param inputs the input that each number in a valuation stands for
 * @param base the common base
 * @param one one network
 * @param other the other
 */
public record Claim(
    NetworkClass setting, List<Input> inputs, Rounds base, Fibred one, Fibred other) {
  /** The kernel takes each round as a whole graph: about this for a node, and for the graph. */
  private static final int NODE_BYTES = 7 * Integer.BYTES;

  private static final int ROUND_BYTES = 512;

  /** Returns the claim that the network of a run is legal. */
  public static Claim legal(Setup setup) {
    CommonBase own = CommonBase.of(setup);
    return legal(own.setting(), own.alphabet(), own.listed(Lift.identity(own.base())).network());
  }

  public static Claim legal(NetworkClass setting, List<Input> inputs, Rounds network) {
    Fibred identity = Fibred.identity(network);
    return new Claim(setting, inputs, network, identity, identity);
  }

  /** Estimates the memory that the kernel's check needs for the self-loops of so many nodes. */
  static double bytes(int period, long nodes) {
    return (double) period * (nodes * NODE_BYTES + ROUND_BYTES);
  }

  /**
   * Has the kernel decide.
   *
   * @throws InputException if the rounds cannot fit in memory
   */
  public boolean accepted() {
    if (!fitsItsKind()) {
      return false;
    }
    requireRoom();
    Evidence evidence = new Evidence(this);
    Knowledge help = setting.help();
    return WitnessCheck.check(
        evidence.base(),
        evidence.one(),
        evidence.other(),
        kind(),
        help.bounded() ? help.limit() : 0,
        help.size(),
        help.leaders());
  }

  /** The kernel takes any period. A static setting has one round, and only it has ports. */
  boolean fitsItsKind() {
    return setting.dynamic() ? setting.model() != Model.PORTS : base.period() == 1;
  }

  private void requireRoom() {
    long nodes =
        base.nodes()
            + (one.equals(other) ? 0L : (long) one.network().nodes() + other.network().nodes());
    double bytes = bytes(base.period(), nodes);
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the kernel needs about %,.1f GB to check %,d rounds of %,d nodes; give Java more, as in"
                  + " JAVA_OPTS=-Xmx%.0fg",
              bytes / 1e9,
              base.period(),
              nodes,
              Math.ceil(2 * bytes / 1e9)));
    }
  }

  private int kind() {
    return switch (setting.model()) {
      case BROADCAST -> WitnessCheck.BROADCAST;
      case SYMMETRIC -> WitnessCheck.SYMMETRIC;
      case OUTDEGREE -> WitnessCheck.OUTDEGREE;
      case PORTS -> WitnessCheck.PORTS;
    };
  }

  /** Looks for the reason why the claim was rejected. This has no part in the decision. */
  public String reason() {
    return new Faults(this).first();
  }

  /** Has the kernel count the inputs of a network of an accepted claim, as its own base. */
  public Census census(Rounds network) {
    Graph union = network.union();
    Lift same = Lift.identity(union);
    int[] ones = new int[network.nodes()];
    Arrays.fill(ones, 1);
    long[] counts =
        Certificates.frequencies(
            union,
            union,
            same.nodeMap(),
            same.arcMap(),
            Bridge.outdegrees(union),
            ones,
            Evidence.tree(network, true).depth,
            inputs.size());
    int[] held = Arrays.stream(Lift.upTo(counts.length)).filter(x -> counts[x] > 0).toArray();
    return Census.of(
        Arrays.stream(held).mapToObj(inputs::get).toList(),
        Arrays.stream(held).map(x -> (int) counts[x]).toArray());
  }
}
