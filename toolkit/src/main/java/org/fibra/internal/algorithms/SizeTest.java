package org.fibra.internal.algorithms;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Histories.Node;
import org.fibra.internal.functions.Census;

/**
 * The core test of Di Luna and Viglietta (arXiv 2611.01761, section 3.1). In round 2m - 1 an agent
 * asks whether levels 0 to m of its history fit a network of m agents. With leaders, and every
 * round strongly connected, they fit only if m = n. A level is the histories of one round that
 * occur in the agent's own, sorted.
 *
 * <p>Here level 0 also tells inputs apart. Their argument needs only that one class of leaders has
 * no more agents than the test supposes, which still holds.
 */
final class SizeTest {
  /** What a level and those under it show: the census if the test passes, and their widest. */
  private record Finding(Optional<Census> census, int widest) {}

  private final Histories histories;
  private final int leaders;
  private final boolean symmetric;

  /** By history, a number of agents that it shows to exist. It only spares tests that must fail. */
  private int[] atLeast = new int[0];

  /** The findings of the size under test, by level: agents soon see the same levels. */
  private final Map<IntBuffer, Finding> found = new HashMap<>();

  private int size;

  SizeTest(Histories histories, int leaders, boolean symmetric) {
    this.histories = histories;
    this.leaders = leaders;
    this.symmetric = symmetric;
  }

  /** Returns the output of an agent that halts with this history. Takes each new history once. */
  Optional<Census> examine(int history) {
    Node node = histories.node(history);
    if (atLeast.length <= history) {
      atLeast = Arrays.copyOf(atLeast, 2 * history);
    }
    int least = Math.max(leaders, atLeast[node.parent()]);
    for (int heard : node.heard()) {
      least = Math.max(least, atLeast[heard]);
    }
    atLeast[history] = least;
    if (node.round() % 2 == 0 || node.round() < 2 * least - 1) {
      return Optional.empty();
    }
    if (size != (node.round() + 1) / 2) {
      size = (node.round() + 1) / 2;
      found.clear();
    }
    Finding finding = descend(history);
    atLeast[history] = Math.max(least, finding.widest());
    return finding.census();
  }

  private Finding descend(int history) {
    List<int[]> path = new ArrayList<>();
    Finding finding = null;
    for (int[] level = {history}; finding == null; level = below(level)) {
      path.add(level);
      finding = found.get(IntBuffer.wrap(level));
      if (finding == null && histories.node(level[0]).round() == size) {
        finding = test(level);
      }
    }
    for (int i = path.size() - 1; i >= 0; i--) {
      finding = new Finding(finding.census(), Math.max(finding.widest(), path.get(i).length));
      found.put(IntBuffer.wrap(path.get(i)), finding);
    }
    return finding;
  }

  private int[] below(int[] level) {
    IntStream.Builder builder = IntStream.builder();
    for (int history : level) {
      builder.add(histories.node(history).parent());
      for (int heard : histories.node(history).heard()) {
        builder.add(heard);
      }
    }
    int[] all = builder.build().toArray();
    Arrays.sort(all);
    int count = 0;
    for (int history : all) {
      if (count == 0 || all[count - 1] != history) {
        all[count++] = history;
      }
    }
    return Arrays.copyOf(all, count);
  }

  private Finding test(int[] top) {
    int[][] levels = new int[size + 1][];
    levels[size] = top;
    int anchor = 0;
    int[] descendants = new int[top.length];
    Arrays.fill(descendants, 1);
    int[] underAnchor = null;
    for (int r = size; r > 0; r--) {
      levels[r - 1] = below(levels[r]);
      if (anchor == 0 && levels[r - 1].length == levels[r].length) {
        anchor = r;
        underAnchor = descendants;
      }
      descendants = byParent(levels[r], descendants, levels[r - 1]);
      if (Arrays.stream(descendants).anyMatch(count -> count == 0)) {
        return new Finding(Optional.empty(), levels[r - 1].length);
      }
    }
    int[] sizes =
        anchor == 0 || top.length > size ? null : solve(levels[anchor], levels[anchor - 1]);
    boolean fits = sizes != null && isWithin(underAnchor, sizes) && balances(levels, anchor, sizes);
    return new Finding(
        fits ? Optional.of(histories.census(levels[anchor], sizes)) : Optional.empty(), top.length);
  }

  private static boolean isWithin(int[] counts, int[] limits) {
    return IntStream.range(0, counts.length).allMatch(i -> counts[i] <= limits[i]);
  }

  private int parentPlace(int history, int[] lower) {
    return Arrays.binarySearch(lower, histories.node(history).parent());
  }

  /** Adds up a number of each history of a level, by its parent. */
  private int[] byParent(int[] level, int[] numbers, int[] lower) {
    int[] sums = new int[lower.length];
    for (int i = 0; i < level.length; i++) {
      sums[parentPlace(level[i], lower)] += numbers[i];
    }
    return sums;
  }

  /** Returns the sizes of a flat level's classes if they are whole and add up, or else null. */
  private int[] solve(int[] level, int[] lower) {
    Flow flow = new Flow(lower.length);
    for (int history : level) {
      flow.add(histories.node(history), earlier -> Arrays.binarySearch(lower, earlier));
    }
    int[] z = flow.sizes(symmetric);
    if (z == null) {
      return null;
    }
    long total = 0;
    long leading = 0;
    for (int i = 0; i < z.length; i++) {
      total += z[i];
      leading += histories.input(lower[i]).leader() ? z[i] : 0;
    }
    // As z is coprime, whole sizes are a multiple of it.
    int factor = (int) (size / total);
    return factor * total == size && factor * leading == leaders
        ? Arrays.stream(level).map(history -> factor * z[parentPlace(history, lower)]).toArray()
        : null;
  }

  /** Tells whether, with these sizes, all that each class sent up to the anchor was heard. */
  private boolean balances(int[][] levels, int anchor, int[] anchorSizes) {
    int[] sizes = anchorSizes;
    for (int r = anchor; r > 0; r--) {
      int[] lower = levels[r - 1];
      long[] unheard = new long[lower.length];
      for (int i = 0; i < sizes.length; i++) {
        Node node = histories.node(levels[r][i]);
        unheard[parentPlace(levels[r][i], lower)] += (long) node.sent() * sizes[i];
        for (int heard : node.heard()) {
          unheard[Arrays.binarySearch(lower, heard)] -= sizes[i];
        }
      }
      if (Arrays.stream(unheard).anyMatch(count -> count != 0)) {
        return false;
      }
      sizes = byParent(levels[r], sizes, lower);
    }
    return true;
  }
}
