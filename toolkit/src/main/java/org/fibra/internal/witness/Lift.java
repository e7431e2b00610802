package org.fibra.internal.witness;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.simulation.Reach;
import org.fibra.internal.simulation.Schedule;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;

/**
 * A graph with its maps to a base.
 *
 * @param graph the graph; its values and colours are those of the base
 * @param nodeMap the base node of each node
 * @param arcMap the base arc of each arc
 */
public record Lift(Graph graph, int[] nodeMap, int[] arcMap) {
  /** Returns a graph over itself. */
  public static Lift identity(Graph graph) {
    return new Lift(graph, upTo(graph.value.length), upTo(graph.source.length));
  }

  /**
   * Returns a random lift with fibres of the given sizes. The first loop of each base node becomes
   * the self-loops. Arcs are dealt evenly, so outdegrees, ports and symmetry are kept whenever the
   * sizes allow it. The result may have parallel arcs, or fall apart: see {@link #isNetwork}.
   */
  public static Lift over(Graph base, int[] sizes, Model model, Random random) {
    return new Dealer(base, sizes, random, true).deal(model == Model.SYMMETRIC);
  }

  /**
   * As {@link #over}, with each fibre turned and not shuffled. Shuffles connect k copies of a ring
   * only once in k tries, and turns do so far more often.
   */
  static Lift turned(Graph base, int[] sizes, Model model, Random random) {
    return new Dealer(base, sizes, random, false).deal(model == Model.SYMMETRIC);
  }

  /** Tells whether the graph is a static network of the model, given that it has its self-loops. */
  public boolean isNetwork(Model model) {
    Schedule schedule = Schedule.of(Network.numbered(nodeMap.length, graph.source, graph.target));
    return schedule.merged() == 0
        && isStrong()
        && (model != Model.SYMMETRIC || schedule.oneWayArcs(1).length == 0);
  }

  boolean isStrong() {
    return Reach.isStrong(graph.source, graph.target);
  }

  /** Returns the bare arcs, in the order of their ports; nodes are numbered if names is null. */
  public Network network(List<String> names) {
    int[] order = arcsByPort();
    int[] sources = select(graph.source, order);
    int[] targets = select(graph.target, order);
    return names == null
        ? Network.numbered(nodeMap.length, sources, targets)
        : Network.of(names, sources, targets);
  }

  private int[] arcsByPort() {
    long[] keys = new long[arcMap.length];
    Arrays.setAll(keys, a -> (long) graph.colour[a] << Integer.SIZE | a);
    for (int v = 0; v < nodeMap.length; v++) {
      Arrays.sort(keys, graph.first[v], graph.first[v + 1]);
    }
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }

  public static int[] select(int[] entries, int[] places) {
    return Arrays.stream(places).map(place -> entries[place]).toArray();
  }

  /** Gives each node, for each base arc into its fibre, one sender from that arc's source fibre. */
  private static final class Dealer {
    private final Graph base;
    private final int[] sizes;
    private final Random random;
    private final boolean shuffles;
    private final int[] start;
    private final int[] dealt;
    private final int twist;
    private final IntStream.Builder sources = IntStream.builder();
    private final IntStream.Builder targets = IntStream.builder();
    private final IntStream.Builder images = IntStream.builder();

    Dealer(Graph base, int[] sizes, Random random, boolean shuffles) {
      this.shuffles = shuffles;
      this.base = base;
      this.sizes = sizes;
      this.random = random;
      start = new int[sizes.length + 1];
      for (int i = 0; i < sizes.length; i++) {
        start[i + 1] = start[i] + sizes[i];
      }
      dealt = new int[sizes.length];
      twist = random.nextInt(2);
    }

    Lift deal(boolean symmetric) {
      Map<Long, List<Integer>> bundles = new LinkedHashMap<>();
      for (int e = 0; e < base.source.length; e++) {
        long pair = Schedule.arc(base.source[e], base.target[e]);
        bundles.computeIfAbsent(pair, unused -> new ArrayList<>()).add(e);
      }
      bundles.forEach(
          (pair, arcs) -> {
            int i = Schedule.source(pair);
            int j = Schedule.target(pair);
            if (i == j) {
              within(i, arcs, symmetric);
            } else if (!symmetric || i < j) {
              across(i, j, arcs, symmetric ? bundles.get(Schedule.arc(j, i)) : null);
            }
          });
      int[] nodeMap = new int[start[sizes.length]];
      for (int i = 0; i < sizes.length; i++) {
        Arrays.fill(nodeMap, start[i], start[i + 1], i);
      }
      int[] source = sources.build().toArray();
      int[] image = images.build().toArray();
      Graph graph =
          Bridge.graph(
              select(base.value, nodeMap),
              source,
              targets.build().toArray(),
              select(base.colour, image));
      return new Lift(graph, nodeMap, select(image, Bridge.order(nodeMap.length, source)));
    }

    /** Makes a circulant, with the shifts 0, 1, 2, ... or, if symmetric, 0, 1, -1, 2, -2, ... */
    private void within(int i, List<Integer> loops, boolean symmetric) {
      for (int t = 0; t < loops.size(); t++) {
        int shift = t;
        if (symmetric) {
          shift = t % 2 == 0 ? -t / 2 : t + 1 == loops.size() ? sizes[i] / 2 : (t + 1) / 2;
        }
        for (int c = 0; c < sizes[i]; c++) {
          add(start[i] + Math.floorMod(c - shift, sizes[i]), start[i] + c, loops.get(t));
        }
      }
    }

    private void across(int i, int j, List<Integer> arcs, List<Integer> back) {
      List<Integer> receivers = new ArrayList<>();
      IntStream.range(start[j], start[j + 1]).forEach(receivers::add);
      if (shuffles) {
        Collections.shuffle(receivers, random);
      } else {
        Collections.rotate(receivers, random.nextInt(sizes[j]));
      }
      int[] answered = new int[sizes[i]];
      for (int c = 0; c < sizes[j]; c++) {
        for (int t = 0; t < arcs.size(); t++) {
          int sender = sizes[i] == sizes[j] ? (c + t) % sizes[i] : nextSender(i);
          add(start[i] + sender, receivers.get(c), arcs.get(t));
          if (back != null) {
            add(receivers.get(c), start[i] + sender, back.get(answered[sender]++));
          }
        }
      }
    }

    /** Takes turns; a twist starts each pass one further on, which helps to connect the lift. */
    private int nextSender(int i) {
      int turn = dealt[i]++;
      return (turn % sizes[i] + twist * (turn / sizes[i])) % sizes[i];
    }

    private void add(int source, int target, int image) {
      sources.add(source);
      targets.add(target);
      images.add(image);
    }
  }
}
