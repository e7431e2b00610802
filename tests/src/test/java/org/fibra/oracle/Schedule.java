package org.fibra.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A dynamic network of up to eight agents, which need not be periodic. A graph is a set of bits,
 * one for each {@link #arc}. Rounds count from 1, and each has all the loops.
 */
public record Schedule(int size, IntToLongFunction graphs) {
  /** The most agents that a graph has bits for. */
  public static final int MOST = 8;

  /** Returns the graph with this one arc. */
  public static long arc(int from, int to) {
    return 1L << (MOST * from + to);
  }

  /** Repeats some graphs. One graph makes a static network. */
  public static Schedule of(int size, long... graphs) {
    return new Schedule(size, t -> graphs[(t - 1) % graphs.length]);
  }

  /** Returns the static ring, in one direction or in both. */
  public static Schedule ring(int size, boolean symmetric) {
    long graph = 0;
    for (int v = 0; v < size; v++) {
      graph |= link(v, (v + 1) % size, symmetric);
    }
    return of(size, graph);
  }

  private static long link(int from, int to, boolean symmetric) {
    return arc(from, to) | (symmetric ? arc(to, from) : 0);
  }

  /** Returns every strongly connected static network of this size. */
  public static List<Schedule> allStatic(int size, boolean symmetric) {
    List<Long> graphs = new ArrayList<>(List.of(0L));
    for (int u = 0; u < size; u++) {
      for (int v = symmetric ? u + 1 : 0; v < size; v++) {
        for (long graph : u == v ? List.<Long>of() : List.copyOf(graphs)) {
          graphs.add(graph | link(u, v, symmetric));
        }
      }
    }
    return graphs.stream().map(graph -> of(size, graph)).filter(s -> s.isConnected(0, 1)).toList();
  }

  /** Draws sparse graphs to repeat. They are strongly connected together, or if asked each is. */
  public static Schedule random(
      int size, int period, boolean symmetric, boolean eachConnected, Random random) {
    long[] graphs = new long[period];
    Schedule schedule = of(size, graphs);
    for (int t = 0; t < period; t++) {
      while (!(eachConnected ? schedule.isConnected(t, t + 1) : schedule.isConnected(0, period))) {
        graphs[eachConnected ? t : random.nextInt(period)] |=
            link(random.nextInt(size), random.nextInt(size), symmetric);
      }
    }
    return schedule;
  }

  /** Returns this network with j - 1 silent rounds before its round j. */
  public Schedule withGrowingSilences() {
    return new Schedule(
        size,
        t -> {
          int j = (int) Math.sqrt(2.0 * t);
          return j * (j + 1) == 2 * t ? graphs.applyAsLong(j) : 0;
        });
  }

  /** Tells whether one agent hears another in round t. */
  public boolean has(int t, int from, int to) {
    return from == to || (graphs.applyAsLong(t) & arc(from, to)) != 0;
  }

  /** Counts the arcs that leave an agent in round t, its loop among them. */
  public int outdegree(int t, int from) {
    return (int) IntStream.range(0, size).filter(to -> has(t, from, to)).count();
  }

  /** Tells whether the graphs of rounds a + 1 to b are together strongly connected. */
  public boolean isConnected(int a, int b) {
    long union = IntStream.rangeClosed(a + 1, b).mapToLong(graphs).reduce(0, (x, y) -> x | y);
    Schedule merged = of(size, union);
    return IntStream.range(0, size).allMatch(v -> merged.allReach(0, size, v));
  }

  /** Tells whether what each agent holds after round a reaches v by round b. */
  public boolean allReach(int a, int b, int v) {
    int heard = 1 << v;
    for (int t = b; t > a; t--) {
      int later = heard;
      for (int from = 0; from < size; from++) {
        for (int to = 0; to < size; to++) {
          heard |= (later >> to & 1) == 1 && has(t, from, to) ? 1 << from : 0;
        }
      }
    }
    return heard == (1 << size) - 1;
  }

  /** Returns the fewest rounds after round t in which all reach all. There must be some. */
  public int delay(int t) {
    int end = t;
    for (int v = 0; v < size; v++) {
      while (!allReach(t, end, v)) {
        end++;
      }
    }
    return end - t;
  }

  /** Returns the dynamic diameter of a network that has this period. */
  public int diameter(int period) {
    return IntStream.range(0, period).map(this::delay).max().orElseThrow();
  }
}
