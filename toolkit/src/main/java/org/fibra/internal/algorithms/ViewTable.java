package org.fibra.internal.algorithms;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Views, stored once each. A view is a tree whose leaves all lie at its depth, and is known by a
 * number: equal trees get equal numbers. The table is only an encoding of those trees.
 *
 * <p>A branch is a child with the port that it came by, packed in a long.
 */
public final class ViewTable {
  private static final long[] LEAF = {};

  private int count;
  private int[] input = new int[16];
  private int[] outdegree = new int[16];
  private int[] depth = new int[16];
  private int[] shorter = new int[16];
  private int[] hash = new int[16];
  private int[] first = new int[17];
  private long[] branches = new long[16];

  /** Open addressing: a view's number plus one, or 0. */
  private int[] slots = new int[32];

  static long branch(int child, int port) {
    return (long) child << Integer.SIZE | port;
  }

  static int child(long branch) {
    return (int) (branch >>> Integer.SIZE);
  }

  static int port(long branch) {
    return (int) branch;
  }

  public int size() {
    return count;
  }

  public int input(int view) {
    return input[view];
  }

  int outdegree(int view) {
    return outdegree[view];
  }

  public int depth(int view) {
    return depth[view];
  }

  /** Returns the view without its deepest level. */
  public int shorter(int view) {
    return shorter[view];
  }

  long[] branches(int view) {
    return Arrays.copyOfRange(branches, first[view], first[view + 1]);
  }

  /** Returns the view cut to a depth, unless it is that shallow already. */
  int cut(int view, int limit) {
    int cut = view;
    while (depth[cut] > limit) {
      cut = shorter[cut];
    }
    return cut;
  }

  int leaf(int rootInput, int rootOutdegree) {
    return view(rootInput, rootOutdegree, LEAF);
  }

  /** Returns the view with another label at its root. */
  int relabel(int view, int rootInput, int rootOutdegree) {
    return input[view] == rootInput && outdegree[view] == rootOutdegree
        ? view
        : view(rootInput, rootOutdegree, branches(view));
  }

  /** Returns the view with this root over children of one depth. It sorts the given array. */
  public int view(int rootInput, int rootOutdegree, long[] children) {
    Deque<long[]> missing = new ArrayDeque<>(2);
    long[] level = children;
    int view;
    while (true) {
      Arrays.sort(level);
      view = slots[slot(rootInput, rootOutdegree, level)] - 1;
      if (view >= 0) {
        break;
      }
      missing.push(level);
      if (level.length == 0) {
        break;
      }
      level = shortened(level);
    }
    while (!missing.isEmpty()) {
      view = add(rootInput, rootOutdegree, missing.pop(), view);
    }
    return view;
  }

  private long[] shortened(long[] level) {
    if (depth[child(level[0])] == 0) {
      return LEAF;
    }
    long[] lower = new long[level.length];
    Arrays.setAll(lower, i -> branch(shorter[child(level[i])], port(level[i])));
    return lower;
  }

  private static int hash(int rootInput, int rootOutdegree, long[] level) {
    long mixed = branch(rootInput, rootOutdegree) * 0x9E3779B97F4A7C15L;
    for (long branch : level) {
      mixed = (Long.rotateLeft(mixed, 29) ^ branch) * 0x9E3779B97F4A7C15L;
    }
    return (int) (((mixed ^ (mixed >>> 31)) * 0x9E3779B97F4A7C15L) >>> Integer.SIZE);
  }

  private int slot(int rootInput, int rootOutdegree, long[] level) {
    int code = hash(rootInput, rootOutdegree, level);
    int slot = code & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int view = slots[slot] - 1;
      if (hash[view] == code
          && input[view] == rootInput
          && outdegree[view] == rootOutdegree
          && Arrays.equals(branches, first[view], first[view + 1], level, 0, level.length)) {
        break;
      }
    }
    return slot;
  }

  private int add(int rootInput, int rootOutdegree, long[] level, int below) {
    if (count == input.length) {
      grow();
    }
    long end = (long) first[count] + level.length;
    if (end > branches.length) {
      branches = Arrays.copyOf(branches, doubled(end));
    }
    input[count] = rootInput;
    outdegree[count] = rootOutdegree;
    shorter[count] = below;
    depth[count] = below < 0 ? 0 : depth[below] + 1;
    hash[count] = hash(rootInput, rootOutdegree, level);
    System.arraycopy(level, 0, branches, first[count], level.length);
    first[count + 1] = (int) end;
    place(count);
    return count++;
  }

  private static int doubled(long length) {
    if (length >= 1 << 30) {
      throw new OutOfMemoryError("the views outgrew their table");
    }
    return (int) length * 2;
  }

  private void grow() {
    slots = new int[doubled(slots.length)];
    int length = doubled(count);
    input = Arrays.copyOf(input, length);
    outdegree = Arrays.copyOf(outdegree, length);
    depth = Arrays.copyOf(depth, length);
    shorter = Arrays.copyOf(shorter, length);
    hash = Arrays.copyOf(hash, length);
    first = Arrays.copyOf(first, length + 1);
    for (int view = 0; view < count; view++) {
      place(view);
    }
  }

  private void place(int view) {
    int slot = hash[view] & (slots.length - 1);
    while (slots[slot] != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    slots[slot] = view + 1;
  }

  /** Returns how many children a view has. */
  int indegree(int view) {
    return first[view + 1] - first[view];
  }

  /** Returns one of a view's children. */
  int childAt(int view, int place) {
    return child(branches[first[view] + place]);
  }
}
