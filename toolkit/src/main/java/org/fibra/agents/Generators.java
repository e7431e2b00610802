package org.fibra.agents;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Schedule;
import org.fibra.internal.witness.Lift;
import org.fibra.kernel.Graph;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;

/**
 * Networks that are legal in a model: strongly connected, without parallel arcs, and symmetric if
 * the model is. The same arguments give the same network. Nodes have values from 1 to 3.
 */
public final class Generators {
  private static final int VALUES = 3;
  private static final int LARGEST_FIBRE = 4;

  private Generators() {}

  /** Returns a random static network, with up to twice the arcs that connect it. */
  public static Network random(Model model, int nodes, long seed) {
    Random random = random(nodes, seed);
    long[] arcs = connected(nodes, model == Model.SYMMETRIC, random);
    return Network.numbered(nodes, Schedule.sources(arcs), Schedule.targets(arcs))
        .withValues(values(nodes, random));
  }

  /**
   * Returns a cycle of rounds, among which the arcs of a {@link #random} network are spread. A
   * single round may be disconnected, or empty.
   */
  public static DynamicNetwork dynamic(Model model, int nodes, int period, long seed) {
    if (period < 1) {
      throw new IllegalArgumentException("a cycle needs a round");
    }
    Random random = random(nodes, seed);
    boolean symmetric = model == Model.SYMMETRIC;
    List<Set<Long>> rounds = new ArrayList<>();
    IntStream.range(0, period).forEach(unused -> rounds.add(new LinkedHashSet<>()));
    for (long arc : connected(nodes, symmetric, random)) {
      link(
          rounds.get(random.nextInt(period)),
          Schedule.source(arc),
          Schedule.target(arc),
          symmetric);
    }
    return DynamicNetwork.of(
            IntStream.range(0, nodes).mapToObj(Integer::toString).toList(),
            rounds.stream().map(round -> Schedule.sources(array(round))).toList(),
            rounds.stream().map(round -> Schedule.targets(array(round))).toList())
        .withValues(values(nodes, random));
  }

  /**
   * Returns a static network that fibres over a random multigraph with so many nodes, keeping what
   * the model lets agents see. Fibres have one to four nodes, and are uneven except under ports.
   */
  public static Network lifted(Model model, int fibres, long seed) {
    Random random = random(fibres, seed);
    while (true) {
      int[] sizes = random.ints(fibres, 1, LARGEST_FIBRE + 1).toArray();
      if (model == Model.PORTS) {
        Arrays.fill(sizes, sizes[0]);
      }
      Lift lift = Lift.over(base(model, sizes, random), sizes, model, random);
      if (lift.isNetwork(model)) {
        return lift.network(null)
            .withValues(Arrays.stream(lift.graph().value).mapToObj(Value::of).toList());
      }
    }
  }

  /** Returns a base on which the sizes satisfy equation (1), and in a symmetric model (4). */
  private static Graph base(Model model, int[] sizes, Random random) {
    boolean symmetric = model == Model.SYMMETRIC;
    List<Long> arcs = new ArrayList<>();
    for (int i = 0; i < sizes.length; i++) {
      int loops = 1 + random.nextInt(sizes[i]);
      loops -= symmetric && loops % 2 == 0 && sizes[i] % 2 == 1 ? 1 : 0;
      arcs.addAll(Collections.nCopies(loops, Schedule.arc(i, i)));
    }
    for (long arc : connected(sizes.length, symmetric, random)) {
      int size = sizes[Schedule.source(arc)];
      BigInteger common =
          BigInteger.valueOf(size).gcd(BigInteger.valueOf(sizes[Schedule.target(arc)]));
      arcs.addAll(Collections.nCopies(size / common.intValue(), arc));
    }
    long[] all = arcs.stream().mapToLong(Long::longValue).toArray();
    Network shape = Network.numbered(sizes.length, Schedule.sources(all), Schedule.targets(all));
    return Bridge.graph(
        random.ints(sizes.length, 1, VALUES + 1).toArray(),
        shape.sources(),
        shape.targets(),
        model == Model.PORTS ? Bridge.ports(shape) : null);
  }

  /**
   * Returns a directed path in which every node also sends to the first. Push-Sum's weight at the
   * far end falls exponentially with the length: below any double from some 1,100 nodes on.
   */
  public static Network starving(int nodes, long seed) {
    Random random = random(nodes, seed);
    Set<Long> arcs = new LinkedHashSet<>();
    for (int v = 1; v < nodes; v++) {
      link(arcs, v - 1, v, false);
      link(arcs, v, 0, false);
    }
    return Network.numbered(nodes, Schedule.sources(array(arcs)), Schedule.targets(array(arcs)))
        .withValues(values(nodes, random));
  }

  private static Random random(int nodes, long seed) {
    if (nodes < 1) {
      throw new IllegalArgumentException("a network needs a node");
    }
    // The first draws of Random are nearly the same for nearby seeds.
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /** Returns a random tree if symmetric, or else paths that leave and rejoin; then more arcs. */
  private static long[] connected(int nodes, boolean symmetric, Random random) {
    Set<Long> arcs = new LinkedHashSet<>();
    for (int v = 1; v < nodes; ) {
      int end = symmetric ? v + 1 : v + 1 + random.nextInt(nodes - v);
      int back = random.nextInt(v);
      link(arcs, random.nextInt(v), v, symmetric);
      for (v++; v < end; v++) {
        link(arcs, v - 1, v, false);
      }
      if (!symmetric) {
        link(arcs, end - 1, back, false);
      }
    }
    for (int extra = random.nextInt(nodes); extra > 0; extra--) {
      link(arcs, random.nextInt(nodes), random.nextInt(nodes), symmetric);
    }
    return array(arcs);
  }

  private static void link(Set<Long> arcs, int source, int target, boolean symmetric) {
    if (source != target) {
      arcs.add(Schedule.arc(source, target));
      if (symmetric) {
        arcs.add(Schedule.arc(target, source));
      }
    }
  }

  private static long[] array(Set<Long> arcs) {
    return arcs.stream().mapToLong(Long::longValue).toArray();
  }

  private static List<Value> values(int nodes, Random random) {
    return random.ints(nodes, 1, VALUES + 1).mapToObj(Value::of).toList();
  }
}
