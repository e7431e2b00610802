package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fibra.internal.arrays.Cores;

/** How fast news spreads in a network. The observer's tool; no agent calls it. */
public final class Reach {
  private Reach() {}

  /** Returns the distance from each listed agent of a round to one of them, or -1. O(m). */
  public static int[] distancesTo(Round round, int goal) {
    int[] distance = new int[round.agents().length];
    int[] queue = new int[distance.length];
    Arrays.fill(distance, -1);
    distance[goal] = 0;
    queue[0] = goal;
    for (int head = 0, tail = 1; head < tail; head++) {
      int v = queue[head];
      for (int a = round.first()[v]; a < round.first()[v + 1]; a++) {
        int u = round.from()[a];
        if (distance[u] < 0) {
          distance[u] = distance[v] + 1;
          queue[tail++] = u;
        }
      }
    }
    return distance;
  }

  /** Returns the nodes with no path to node 0. Every node must be on some arc. */
  public static int[] cutOff(int[] sources, int[] targets) {
    int[] distance = distancesTo(Round.of(sources, targets), 0);
    return IntStream.range(0, distance.length).filter(v -> distance[v] < 0).toArray();
  }

  /** Tells whether each node reaches each other. Every node must be on some arc. */
  public static boolean isStrong(int[] sources, int[] targets) {
    return cutOff(sources, targets).length == 0 && cutOff(targets, sources).length == 0;
  }

  /** Tells whether, within one round, each of so many agents reaches each other. */
  public static boolean isStrong(Round round, int agents) {
    if (agents == 1 || round.agents().length < agents) {
      return agents == 1;
    }
    Supplier<Boolean> inward = Cores.start(round.from().length, () -> allReachFirst(round));
    return allReachFirst(round.reversed()) && inward.get();
  }

  private static boolean allReachFirst(Round round) {
    return Arrays.stream(distancesTo(round, 0)).allMatch(distance -> distance >= 0);
  }

  /** Returns the dynamic diameter, at least 1, of a cycle whose union is strongly connected. */
  public static int diameter(Schedule schedule) {
    if (schedule.period() == 1) {
      return schedule.nodes() == 1 ? 1 : new Eccentricities(schedule.round(1)).diameter();
    }
    int diameter = 1;
    for (int source = 0; source < schedule.nodes(); source++) {
      diameter = Math.max(diameter, flood(schedule, source));
    }
    return diameter;
  }

  /**
   * Spreads what a source sends in each round of the cycle. Returns the longest time that any of it
   * takes to reach an agent.
   */
  private static int flood(Schedule schedule, int source) {
    int last = schedule.period();
    int[] latest = new int[schedule.nodes()];
    int[] before = new int[schedule.nodes()];
    int longest = 0;
    for (int t = 1, waiting = schedule.nodes() - 1; waiting > 0; t++) {
      Round round = schedule.round(t);
      int[] agents = round.agents();
      latest[source] = Math.min(t, last);
      for (int i = 0; i < agents.length; i++) {
        before[i] = latest[agents[i]];
      }
      for (int i = 0; i < agents.length; i++) {
        int news = before[i];
        for (int a = round.first()[i]; a < round.first()[i + 1]; a++) {
          news = Math.max(news, before[round.from()[a]]);
        }
        if (news > before[i]) {
          longest = Math.max(longest, t - before[i]);
          latest[agents[i]] = news;
          waiting -= news == last ? 1 : 0;
        }
      }
    }
    return longest;
  }
}
