package org.fibra.internal.simulation;

import java.util.Arrays;

/**
 * How long each agent of a strongly connected round waits to hear from all others: the longest wait
 * exactly, and a bound on each.
 *
 * <p>An agent waits at most one round longer than any that it hears. So one search bounds the waits
 * of many, and only those whose bound is above the longest known wait are searched from, 64 at a
 * time in the bits of a word. O(nm) at worst, and far less unless all waits are alike.
 */
public final class Eccentricities {
  private static final int WIDE = 8;
  private static final int WALK = 3;

  private final Round round;
  private final Round reversed;
  private final int[] bound;
  private final long[] seen;
  private final long[] arriving;
  private final long[] news;
  private int[] front;
  private int[] next;
  private long searches;
  private int diameter = -1;
  private int slowest;

  /** Measures a round. Agents are known by their places in it. */
  public Eccentricities(Round round) {
    int n = round.agents().length;
    this.round = round;
    this.reversed = round.reversed();
    bound = new int[n];
    Arrays.fill(bound, Integer.MAX_VALUE);
    seen = new long[n];
    arriving = new long[n];
    news = new long[n];
    front = new int[n];
    next = new int[n];
    // Hubs come first: they wait little, and bound many others.
    float[] into = walks(round);
    float[] outOf = walks(reversed);
    long[] hubs = new long[n];
    Arrays.setAll(hubs, v -> (long) -Float.floatToIntBits(into[v] * outOf[v]) << Integer.SIZE | v);
    Arrays.sort(hubs);
    // The agent that is farthest from a hub is likely to wait longest.
    int[] distance = Reach.distancesTo(reversed, (int) hubs[0]);
    int[] batch = new int[Long.SIZE];
    for (int v = 0; v < n; v++) {
      batch[0] = distance[v] > distance[batch[0]] ? v : batch[0];
    }
    search(batch, 1);
    for (int done = 0; done < n; ) {
      int size = 0;
      for (; done < n && size < batch.length; done++) {
        if (bound[(int) hubs[done]] > diameter) {
          batch[size++] = (int) hubs[done];
        }
      }
      if (size > 0) {
        search(batch, size);
      }
    }
  }

  private void search(int[] goals, int count) {
    Arrays.fill(seen, 0);
    searches = -1L >>> -count;
    for (int i = 0; i < count; i++) {
      seen[goals[i]] = 1L << i;
      news[i] = 1L << i;
      front[i] = goals[i];
    }
    int[] waits = new int[count];
    for (int size = expand(count), wait = 1; size > 0; size = expand(size), wait++) {
      long moving = 0;
      for (int i = 0; i < size; i++) {
        moving |= news[i];
      }
      for (; moving != 0; moving &= moving - 1) {
        waits[Long.numberOfTrailingZeros(moving)] = wait;
      }
    }
    for (int i = 0; i < count; i++) {
      if (waits[i] > diameter) {
        diameter = waits[i];
        slowest = goals[i];
      }
    }
    for (int i = 0; i < count; i++) {
      tighten(goals[i], waits[i]);
    }
  }

  /** Moves every search one arc back, and returns the size of the new front. */
  private int expand(int size) {
    int count = size > seen.length / WIDE ? pull() : push(size);
    for (int i = 0; i < count; i++) {
      news[i] = arriving[next[i]];
      seen[next[i]] |= news[i];
      arriving[next[i]] = 0;
    }
    int[] spare = front;
    front = next;
    next = spare;
    return count;
  }

  private int push(int size) {
    int[] first = round.first();
    int[] from = round.from();
    int count = 0;
    for (int i = 0; i < size; i++) {
      for (int a = first[front[i]], end = first[front[i] + 1]; a < end; a++) {
        int u = from[a];
        long fresh = news[i] & ~seen[u];
        if (fresh != 0) {
          if (arriving[u] == 0) {
            next[count++] = u;
          }
          arriving[u] |= fresh;
        }
      }
    }
    return count;
  }

  /** Where the front is wide, it is cheaper for each agent to look at all that hear it. */
  private int pull() {
    int[] first = reversed.first();
    int[] from = reversed.from();
    int count = 0;
    for (int u = 0; u < seen.length; u++) {
      if (seen[u] != searches) {
        long heard = 0;
        for (int a = first[u], end = first[u + 1]; a < end; a++) {
          heard |= seen[from[a]];
        }
        arriving[u] = heard & ~seen[u];
        next[count] = u;
        count += arriving[u] == 0 ? 0 : 1;
      }
    }
    return count;
  }

  /** Returns, by agent, how many short walks end at it. */
  private static float[] walks(Round round) {
    float[] walks = new float[round.agents().length];
    Arrays.fill(walks, 1);
    for (int step = 0; step < WALK; step++) {
      float[] longer = new float[walks.length];
      for (int v = 0; v < walks.length; v++) {
        for (int a = round.first()[v]; a < round.first()[v + 1]; a++) {
          longer[v] += walks[round.from()[a]];
        }
      }
      walks = longer;
    }
    return walks;
  }

  private void tighten(int source, int wait) {
    bound[source] = wait;
    next[0] = source;
    for (int head = 0, tail = 1; head < tail && bound[next[head]] < diameter; head++) {
      int u = next[head];
      for (int a = reversed.first()[u]; a < reversed.first()[u + 1]; a++) {
        int v = reversed.from()[a];
        if (bound[v] > bound[u] + 1) {
          bound[v] = bound[u] + 1;
          next[tail++] = v;
        }
      }
    }
  }

  /** Returns the longest wait; 0 for one agent. */
  public int diameter() {
    return diameter;
  }

  /** Returns an agent that waits longest. */
  public int slowest() {
    return slowest;
  }

  /** Returns a bound on an agent's wait, no more than the diameter. */
  public int atMost(int agent) {
    return bound[agent];
  }
}
