package org.fibra.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Network;

/**
 * A network as the paper has it: a cycle of rounds, each with one self-loop at every agent and no
 * parallel arcs. A static network is a cycle of one round.
 */
public final class Schedule {
  private final int nodes;
  private final boolean dynamic;
  private final List<long[]> arcs = new ArrayList<>();
  private final List<Round> rounds = new ArrayList<>();
  private long merged;

  private Schedule(int nodes, boolean dynamic) {
    this.nodes = nodes;
    this.dynamic = dynamic;
  }

  public static Schedule of(Network network) {
    Schedule schedule = new Schedule(network.nodes(), false);
    schedule.add(network.sources(), network.targets());
    return schedule;
  }

  public static Schedule of(DynamicNetwork network) {
    Schedule schedule = new Schedule(network.nodes(), true);
    for (int r = 0; r < network.period(); r++) {
      schedule.add(network.sources(r), network.targets(r));
    }
    return schedule;
  }

  public static long arc(int source, int target) {
    // The offset spreads the hash codes of arcs between close nodes.
    return (long) source << Integer.SIZE | Integer.toUnsignedLong(target + source * 0x9E3779B1);
  }

  public static int source(long arc) {
    return (int) (arc >>> Integer.SIZE);
  }

  public static int target(long arc) {
    return (int) arc - source(arc) * 0x9E3779B1;
  }

  private static long reverse(long arc) {
    return arc(/* source= */ target(arc), /* target= */ source(arc));
  }

  private void add(int[] sources, int[] targets) {
    ArcSet kept = new ArcSet(sources.length + Math.min(nodes, 2L * sources.length));
    for (int a = 0; a < sources.length; a++) {
      kept.add(arc(sources[a], targets[a]));
    }
    merged += sources.length - kept.size();
    BitSet looped = new BitSet();
    for (int a = 0; a < 2 * sources.length; a++) {
      int end = (a % 2 == 0 ? sources : targets)[a / 2];
      if (!looped.get(end)) {
        looped.set(end);
        kept.add(arc(end, end));
      }
    }
    arcs.add(kept.toArray());
    rounds.add(round(arcs.get(arcs.size() - 1)));
  }

  private static Round round(long[] arcs) {
    return Round.of(sources(arcs), targets(arcs));
  }

  public static int[] sources(long[] arcs) {
    return Arrays.stream(arcs).mapToInt(Schedule::source).toArray();
  }

  public static int[] targets(long[] arcs) {
    return Arrays.stream(arcs).mapToInt(Schedule::target).toArray();
  }

  /** Returns round {@code t}, from 1. */
  public Round round(int t) {
    return rounds.get((t - 1) % period());
  }

  /** Returns round {@code t} among the agents that have started. */
  public Round round(int t, IntPredicate started) {
    return round(
        Arrays.stream(arcs(t))
            .filter(arc -> started.test(source(arc)) && started.test(target(arc)))
            .toArray());
  }

  /** Returns the arcs of round {@code t}, without the self-loops of the agents that are alone. */
  public long[] arcs(int t) {
    return arcs.get((t - 1) % period());
  }

  /** Returns each arc of any round once, in order, and every self-loop. */
  public Network union() {
    ArcSet all = new ArcSet(size() + nodes);
    arcs.forEach(round -> Arrays.stream(round).forEach(all::add));
    for (int v = 0; v < nodes; v++) {
      all.add(arc(v, v));
    }
    long[] union = all.toArray();
    return Network.numbered(nodes, sources(union), targets(union));
  }

  /** Returns the arcs of round {@code t} whose reverse is missing from it. */
  public long[] oneWayArcs(int t) {
    ArcSet present = new ArcSet(arcs(t).length);
    Arrays.stream(arcs(t)).forEach(present::add);
    return Arrays.stream(arcs(t)).filter(arc -> !present.contains(reverse(arc))).toArray();
  }

  public int nodes() {
    return nodes;
  }

  public int period() {
    return rounds.size();
  }

  public boolean dynamic() {
    return dynamic;
  }

  /** Returns how many parallel arcs were merged into another. */
  public long merged() {
    return merged;
  }

  /** Returns the number of arcs in the whole cycle. */
  public long size() {
    return arcs.stream().mapToLong(round -> round.length).sum();
  }
}
