package org.fibra.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;

/**
 * A strongly connected base built around fibre sizes that were chosen first, so that the solution
 * of M z = 0 is known. Arcs are added to a fibre until its size divides what it sends. The systems
 * are not symmetric, so no spanning tree solves them.
 */
public record Planted(Graph base, int[] outdegree, int[] z) {
  private static final int LOCAL_SIZES = 6;

  /** Returns a ring with two random arcs from each fibre, and sizes from 1 up to the largest. */
  public static Planted wellConnected(int fibres, int largest, Random random) {
    return withTail(fibres, 0, largest, random);
  }

  /** As {@link #wellConnected}, with any number of random arcs from each fibre. */
  public static Planted dense(int fibres, int arcs, int largest, Random random) {
    return build(fibres, arcs, 0, largest, random);
  }

  /** Returns a well connected base from which hangs a path-like tail. */
  public static Planted withTail(int head, int tail, int largest, Random random) {
    return build(head, 2, tail, largest, random);
  }

  private static Planted build(int head, int arcs, int tail, int largest, Random random) {
    int[] z = localSizes(head + tail, random);
    TreeMap<Integer, List<Integer>> bySize = new TreeMap<>();
    for (int i = 0; i < head; i++) {
      z[i] = i == 0 ? 1 : 1 + random.nextInt((int) Math.min(largest, 4L * bySize.lastKey()));
      bySize.computeIfAbsent(z[i], size -> new ArrayList<>()).add(i);
    }
    Builder builder = new Builder(z);
    for (int i = 0; i < head; i++) {
      builder.add(i, i + 1 < z.length ? i + 1 : 0);
      builder.add(i, i + 1 == head ? 0 : random.nextInt(head));
      for (int arc = 1; arc < arcs; arc++) {
        builder.add(i, random.nextInt(head));
      }
      while (builder.missing(i) > 0) {
        List<Integer> fitting = bySize.floorEntry(builder.missing(i)).getValue();
        builder.add(i, fitting.get(random.nextInt(fitting.size())));
      }
    }
    builder.addLocal(head, new int[] {-1, 1, -2, 2, -3, 3}, random);
    return builder.build();
  }

  /** Returns a base in which arcs join fibres at most three apart, with sizes from 1 to 6. */
  public static Planted pathLike(int fibres, Random random) {
    return local(fibres, new int[] {-1, 1, -2, 2, -3, 3}, random);
  }

  /** Returns a base shaped as a square grid that is wound into a tube, with sizes from 1 to 6. */
  public static Planted gridLike(int fibres, Random random) {
    int side = (int) Math.sqrt(fibres);
    return local(fibres, new int[] {-1, 1, -side, side}, random);
  }

  private static Planted local(int fibres, int[] steps, Random random) {
    Builder builder = new Builder(localSizes(fibres, random));
    builder.addLocal(0, steps, random);
    return builder.build();
  }

  private static int[] localSizes(int fibres, Random random) {
    int[] z = random.ints(fibres, 1, LOCAL_SIZES + 1).toArray();
    z[0] = 1;
    return z;
  }

  /** Returns a random graph that fibres over the base, with fibres of {@code copies} times z. */
  public Lift lift(int copies, Random random) {
    return Lift.over(base, Arrays.stream(z).map(size -> size * copies).toArray(), random);
  }

  private static final class Builder {
    private final int[] z;
    private final long[] sent;
    private final IntStream.Builder sources = IntStream.builder();
    private final IntStream.Builder targets = IntStream.builder();

    Builder(int[] z) {
      this.z = z;
      sent = new long[z.length];
    }

    void add(int i, int j) {
      if (j >= 0 && j < z.length) {
        sources.add(i);
        targets.add(j);
        sent[i] += z[j];
      }
    }

    int missing(int i) {
      return Math.floorMod(-sent[i], z[i]);
    }

    void addLocal(int from, int[] steps, Random random) {
      for (int i = from; i < z.length; i++) {
        for (int step : steps) {
          add(i, i + step);
        }
        while (missing(i) > 0) {
          add(i, i + steps[random.nextInt(steps.length)]);
        }
      }
    }

    Planted build() {
      int[] value = IntStream.range(0, z.length).toArray();
      Graph base = Bridge.graph(value, sources.build().toArray(), targets.build().toArray(), null);
      int[] outdegree = Arrays.stream(value).map(i -> Math.toIntExact(sent[i] / z[i])).toArray();
      return new Planted(base, outdegree, z);
    }
  }
}
