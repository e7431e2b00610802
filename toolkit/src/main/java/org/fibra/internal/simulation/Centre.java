package org.fibra.internal.simulation;

import java.util.function.Supplier;
import org.fibra.internal.arrays.Cores;

/**
 * An agent of a strongly connected round that soon hears from all and is soon heard by all. It is
 * the best of a few tries, each as near as can be to the agents that were far from earlier ones.
 * O(m).
 *
 * @param agent its place in the round
 * @param hears the rounds until it has heard from all
 * @param isHeard the rounds until all have heard from it
 * @param longest the longest distance that was met, so at most the diameter
 */
public record Centre(int agent, int hears, int isHeard, int longest) {
  private static final int TRIES = 3;

  public static Centre of(Round round) {
    Round reversed = round.reversed();
    int n = round.agents().length;
    int[] fromFar = new int[n];
    int[] toFar = new int[n];
    Centre best = null;
    int longest = 0;
    for (int tries = 1, agent = 0; ; tries++) {
      Supplier<int[]> outward = search(reversed, agent);
      int[] to = Reach.distancesTo(round, agent);
      int[] from = outward.get();
      int speaker = Arrivals.latest(to);
      int listener = Arrivals.latest(from);
      if (best == null || to[speaker] + from[listener] < best.hears + best.isHeard) {
        best = new Centre(agent, to[speaker], from[listener], 0);
      }
      if (tries == TRIES) {
        return new Centre(best.agent, best.hears, best.isHeard, longest);
      }
      Supplier<int[]> fromSpeaker = search(reversed, speaker);
      longest = Math.max(longest, raise(toFar, Reach.distancesTo(round, listener)));
      longest = Math.max(longest, raise(fromFar, fromSpeaker.get()));
      for (int v = 0; v < n; v++) {
        agent = fromFar[v] + toFar[v] < fromFar[agent] + toFar[agent] ? v : agent;
      }
    }
  }

  private static Supplier<int[]> search(Round round, int goal) {
    return Cores.start(round.from().length, () -> Reach.distancesTo(round, goal));
  }

  /** Raises each bound to a distance, and returns the longest of those. */
  private static int raise(int[] bound, int[] distance) {
    for (int v = 0; v < bound.length; v++) {
      bound[v] = Math.max(bound[v], distance[v]);
    }
    return distance[Arrivals.latest(distance)];
  }
}
