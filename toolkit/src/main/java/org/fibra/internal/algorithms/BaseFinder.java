package org.fibra.internal.algorithms;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;

/**
 * Extracts a candidate for the minimum base from one view, and from nothing else.
 *
 * <p>It walks down from the root and keeps the distinct subviews met so far, all cut to one depth.
 * When a level adds none, and no two of them differ only in their deepest level, they are the nodes
 * of a base. Let views of depth h tell all fibres apart, so h &lt; n, and let D be the diameter of
 * the minimum base. A true view of depth h + 1 + D or more then yields the minimum base.
 */
public final class BaseFinder {
  private final ViewTable table;
  private int[] marks = {};
  private int mark;

  public BaseFinder(ViewTable table) {
    this.table = table;
  }

  /** Returns the nodes of the candidate, as sorted views of one depth, or null. O(kD + arcs). */
  public int[] nodes(int root) {
    int[] known = {root};
    int[] lower = new int[1];
    int count = 1;
    for (int frontier = 0; shorten(known, count, lower); ) {
      int next = count;
      for (int i = frontier; i < count; i++) {
        for (int place = 0; place < table.indegree(known[i]); place++) {
          int child = table.childAt(known[i], place);
          if (marks[child] != mark) {
            marks[child] = mark;
            lower = next < lower.length ? lower : Arrays.copyOf(lower, 2 * next);
            lower[next++] = child;
          }
        }
      }
      if (next == count) {
        return sorted(known, count);
      }
      int[] spare = known.length < lower.length ? new int[lower.length] : known;
      known = lower;
      lower = spare;
      frontier = count;
      count = next;
    }
    return null;
  }

  private static int[] sorted(int[] views, int count) {
    int[] sorted = Arrays.copyOf(views, count);
    Arrays.sort(sorted);
    return sorted;
  }

  /** Cuts one level off each view, and marks the results; false if that merges any, or fails. */
  private boolean shorten(int[] views, int count, int[] lower) {
    if (table.depth(views[0]) == 0) {
      return false;
    }
    if (marks.length < table.size() || mark == Integer.MAX_VALUE) {
      marks = new int[2 * table.size()];
      mark = 0;
    }
    mark++;
    for (int i = 0; i < count; i++) {
      lower[i] = table.shorter(views[i]);
      if (marks[lower[i]] == mark) {
        return false;
      }
      marks[lower[i]] = mark;
    }
    return true;
  }

  /** Returns the same candidate at the least depth that shows it. */
  int[] shallowest(int[] nodes) {
    int[] upper = nodes;
    int[] middle = new int[nodes.length];
    int[] lower = new int[nodes.length];
    shorten(upper, nodes.length, middle);
    while (shorten(middle, nodes.length, lower)) {
      int[] spare = upper == nodes ? new int[nodes.length] : upper;
      upper = middle;
      middle = lower;
      lower = spare;
    }
    return sorted(upper, nodes.length);
  }

  /** Returns a candidate as a graph, valued with the codes of inputs and coloured with ports. */
  public Graph graph(int[] nodes) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int i = 0; i < nodes.length; i++) {
      places.put(table.shorter(nodes[i]), i);
    }
    IntStream.Builder sources = IntStream.builder();
    IntStream.Builder targets = IntStream.builder();
    IntStream.Builder ports = IntStream.builder();
    for (int i = 0; i < nodes.length; i++) {
      for (long branch : table.branches(nodes[i])) {
        sources.add(places.get(ViewTable.child(branch)));
        targets.add(i);
        ports.add(ViewTable.port(branch));
      }
    }
    return Bridge.graph(
        Arrays.stream(nodes).map(table::input).toArray(),
        sources.build().toArray(),
        targets.build().toArray(),
        ports.build().toArray());
  }
}
