package org.fibra.oracle;

import java.util.Arrays;
import java.util.Random;
import org.fibra.kernel.Graph;

/** Small changes to arrays and graphs, of the kind that a faulty caller makes. */
public final class Mutations {
  private static final int[] EXTREMES = {-1, Integer.MIN_VALUE, Integer.MAX_VALUE, 1 << 20};

  private Mutations() {}

  /** Returns a copy with one entry changed or two swapped, all within {@code 0..range-1}. */
  public static int[] within(int[] entries, int range, Random random) {
    int[] copy = entries.clone();
    if (copy.length > 0) {
      int i = random.nextInt(copy.length);
      int j = random.nextInt(copy.length);
      if (random.nextBoolean()) {
        copy[i] = random.nextInt(range);
      } else {
        copy[i] = entries[j];
        copy[j] = entries[i];
      }
    }
    return copy;
  }

  /** Returns a copy that may also be shorter, longer, or hold an extreme number. */
  public static int[] any(int[] entries, Random random) {
    int kind = entries.length == 0 ? 0 : random.nextInt(8);
    if (kind < 2) {
      return Arrays.copyOf(entries, entries.length + (kind == 0 ? 1 : -1));
    }
    if (kind == 2) {
      int[] copy = entries.clone();
      copy[random.nextInt(copy.length)] = EXTREMES[random.nextInt(EXTREMES.length)];
      return copy;
    }
    return within(entries, Math.min(Arrays.stream(entries).max().orElseThrow(), 99) + 2, random);
  }

  /** Returns a well formed graph in which one value, target or colour may differ. */
  public static Graph within(Graph g, Random random) {
    int part = random.nextInt(3);
    return new Graph(
        part == 0 ? within(g.value, 2, random) : g.value,
        g.first,
        g.source,
        part == 1 ? within(g.target, g.value.length, random) : g.target,
        part == 2 ? within(g.colour, 3, random) : g.colour);
  }

  /** Returns a graph in which any one array is changed in any way. */
  public static Graph any(Graph g, Random random) {
    int[][] parts = {g.value, g.first, g.source, g.target, g.colour};
    int part = random.nextInt(parts.length);
    parts[part] = any(parts[part], random);
    return new Graph(parts[0], parts[1], parts[2], parts[3], parts[4]);
  }
}
