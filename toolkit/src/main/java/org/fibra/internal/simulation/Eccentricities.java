package org.fibra.internal.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fibra.internal.arrays.Cores;

/**
 * How long each agent of a strongly connected round waits to hear from all others: the longest wait
 * exactly, and a bound on each.
 *
 * <p>An agent waits at most one round longer than any that it hears. So one search bounds the waits
 * of many, and only those whose bound is above the longest known wait are searched from, 64 at a
 * time in the bits of a word. A few remote agents lengthen all waits, and so weaken those bounds;
 * their news is followed first, and left out of the others' searches. O(nm) at worst, and far less
 * unless all waits are alike. Where bounds will do, the work is limited instead: each round by
 * which they may pass the longest known wait saves most of the searches that are left.
 */
public final class Eccentricities {
  private static final int WIDE = 8;
  private static final int BLOCK = 1 << 15;
  private static final int WALK = 6;
  private static final int AGENTS_A_REMOTE = 1_000;

  /** The arcs that batches of searches may read before bounds may be one round looser. */
  private static final long BUDGET = 100_000_000;

  /** Each further round is allowed after that part of the budget. */
  private static final int LATER_SHARE = 8;

  private final Round round;
  private final Round reversed;
  private final BitSet remote = new BitSet();

  /** By agent, its wait for the remote agents, and a bound on its wait for the others. */
  private final int[] remoteWait;

  private final int[] bound;
  private final long[] seen;
  private final long[] arriving;
  private final long[] news;
  private int[] front;
  private int[] next;
  private long searches;
  private int diameter;
  private int slowest;

  /** A bound up to this needs no search, even if it is above the longest known wait. */
  private int allowed;

  /** Measures a round. Agents are known by their places in it. */
  public Eccentricities(Round round) {
    this(round, 0);
  }

  /** Measures a round, but on a very large one settles for bounds that are at most so high. */
  public Eccentricities(Round round, int enough) {
    this(round, enough, BUDGET);
  }

  Eccentricities(Round round, int enough, long budget) {
    int n = round.agents().length;
    this.round = round;
    Supplier<float[]> inward = Cores.start(round.from().length, () -> walks(round));
    this.reversed = round.reversed();
    remoteWait = new int[n];
    bound = new int[n];
    Arrays.fill(bound, Integer.MAX_VALUE);
    seen = new long[n];
    arriving = new long[n];
    news = new long[n];
    front = new int[n];
    next = new int[n];
    // Hubs come first: they wait little, and bound many others.
    float[] outOf = walks(reversed);
    float[] into = inward.get();
    long[] hubs = new long[n];
    Arrays.setAll(hubs, v -> (long) -Float.floatToIntBits(into[v] * outOf[v]) << Integer.SIZE | v);
    Arrays.sort(hubs);
    int[] order = farthest(Reach.distancesTo(round, (int) hubs[0]), outOf);
    long left = budget;
    for (int done = 0; done <= n / AGENTS_A_REMOTE; done += Long.SIZE) {
      left -= round.from().length;
      followRemote(Arrays.copyOfRange(order, done, Math.min(n, done + Long.SIZE)));
      if (diameter < enough && 4 * left < 3 * budget) {
        // The other searches take ten times as long, so the budget will not do for exact bounds.
        left = 0;
        break;
      }
    }
    int[] batch = new int[Long.SIZE];
    for (int done = 0; done < n; ) {
      int size = 0;
      for (; done < n && size < batch.length; done++) {
        if (bound[(int) hubs[done]] > goal()) {
          batch[size++] = (int) hubs[done];
        }
      }
      if (size > 0) {
        search(batch, size);
        left -= round.from().length;
      }
      if (left < 0 && goal() < enough && done < n) {
        loosen();
        left = budget / LATER_SHARE;
      }
    }
  }

  private int goal() {
    return Math.max(diameter, allowed);
  }

  /** Allows one more round, which bounds all that hear an agent with a bound. */
  private void loosen() {
    allowed = goal() + 1;
    for (int v = 0; v < bound.length; v++) {
      for (int a = round.first()[v]; bound[v] > allowed && a < round.first()[v + 1]; a++) {
        bound[v] = bound[round.from()[a]] < allowed ? allowed : bound[v];
      }
    }
  }

  /** Orders the agents from the one that is hardest to hear: far from a hub, with few walks. */
  private static int[] farthest(int[] toHub, float[] outOf) {
    long[] order = new long[toHub.length];
    Arrays.setAll(
        order,
        v -> (long) Float.floatToIntBits(Math.scalb(outOf[v], -toHub[v])) << Integer.SIZE | v);
    Arrays.sort(order);
    return Arrays.stream(order).mapToInt(entry -> (int) entry).toArray();
  }

  /** Finds each agent's wait for up to 64 more remote agents. */
  private void followRemote(int[] sources) {
    Arrays.stream(sources).forEach(remote::set);
    begin(sources, sources.length);
    for (int size = sources.length, wait = 0;
        size > 0;
        size = expand(size, reversed, round), wait++) {
      for (int i = 0; i < size; i++) {
        remoteWait[front[i]] = Math.max(remoteWait[front[i]], wait);
      }
      if (wait > diameter) {
        diameter = wait;
        slowest = front[0];
      }
    }
  }

  private void begin(int[] starts, int count) {
    Arrays.fill(seen, 0);
    searches = -1L >>> -count;
    for (int i = 0; i < count; i++) {
      seen[starts[i]] = 1L << i;
      news[i] = 1L << i;
      front[i] = starts[i];
    }
  }

  private void search(int[] goals, int count) {
    begin(goals, count);
    int[] waits = new int[count];
    for (int size = count, wait = 0; size > 0; size = expand(size, round, reversed), wait++) {
      long moving = 0;
      for (int i = 0; i < size; i++) {
        moving |= remote.get(front[i]) ? 0 : news[i];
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

  /** Moves every search one arc back in a round, and returns the size of the new front. */
  private int expand(int size, Round arcs, Round opposite) {
    int count = size > seen.length / WIDE ? pull(opposite) : push(size, arcs);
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

  private int push(int size, Round arcs) {
    int[] first = arcs.first();
    int[] from = arcs.from();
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
  private int pull(Round opposite) {
    IntStream.rangeClosed(0, seen.length / BLOCK)
        .parallel()
        .forEach(block -> pull(opposite, block));
    int count = 0;
    for (int u = 0; u < seen.length; u++) {
      next[count] = u;
      count += arriving[u] == 0 ? 0 : 1;
    }
    return count;
  }

  private void pull(Round opposite, int block) {
    int[] first = opposite.first();
    int[] from = opposite.from();
    for (int u = block * BLOCK, last = Math.min(seen.length, u + BLOCK); u < last; u++) {
      if (seen[u] != searches) {
        long heard = 0;
        for (int a = first[u], end = first[u + 1]; a < end; a++) {
          heard |= seen[from[a]];
        }
        arriving[u] = heard & ~seen[u];
      }
    }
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
    for (int head = 0, tail = 1; head < tail && bound[next[head]] < goal(); head++) {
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

  /** Tells whether no bound is above the longest wait that was found. */
  public boolean isExact() {
    return allowed <= diameter;
  }

  /** Returns the longest wait that was found; 0 for one agent. */
  public int diameter() {
    return diameter;
  }

  /** Returns an agent that waits that long. */
  public int slowest() {
    return slowest;
  }

  /** Returns a bound on an agent's wait, no more than the diameter if that is exact. */
  public int atMost(int agent) {
    return Math.max(bound[agent], remoteWait[agent]);
  }
}
