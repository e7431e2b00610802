package org.fibra.internal.base;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Sorts a run of nodes with their keys: by counting if the run is long and the keys are small, and
 * else by three-way quicksort. That is linear when keys are few, which keeps the whole refinement
 * O(m log n).
 */
final class KeySort {
  private static final int SHORT_RUN = 12;
  private static final int SMALL_KEY = 256;

  private final SplittableRandom pivots = new SplittableRandom(1);
  private long[] keys = new long[SHORT_RUN];
  private int[] nodes;
  private int offset;

  /** Returns the array in which to put this many keys, from place 0. */
  long[] keys(int count) {
    if (keys.length < count) {
      keys = new long[count];
    }
    return keys;
  }

  /** Sorts the keys, and with them the nodes from {@code low} to {@code high - 1}. */
  void sort(int[] order, int low, int high) {
    nodes = order;
    offset = low;
    int count = high - low;
    if (count >= SMALL_KEY && areSmall(count)) {
      sortByCounting(count);
    } else {
      sort(0, count);
    }
  }

  private void sort(int start, int high) {
    int low = start;
    while (high - low > SHORT_RUN) {
      long pivot = keys[pivots.nextInt(low, high)];
      int below = low;
      int above = high;
      for (int p = low; p < above; ) {
        if (keys[p] < pivot) {
          swap(p++, below++);
        } else if (keys[p] > pivot) {
          swap(p, --above);
        } else {
          p++;
        }
      }
      sort(low, below);
      low = above;
    }
    for (int p = low + 1; p < high; p++) {
      for (int q = p; q > low && keys[q - 1] > keys[q]; q--) {
        swap(q - 1, q);
      }
    }
  }

  private boolean areSmall(int count) {
    long bits = 0;
    for (int p = 0; p < count; p++) {
      bits |= keys[p];
    }
    return 0 <= bits && bits < SMALL_KEY;
  }

  private void sortByCounting(int count) {
    int[] small = new int[count];
    Arrays.setAll(small, p -> (int) keys[p]);
    int[] offsets = Bridge.offsets(SMALL_KEY, small);
    int[] run = Arrays.copyOfRange(nodes, offset, offset + count);
    System.arraycopy(Bridge.grouped(offsets, small, run), 0, nodes, offset, count);
    for (int key = 0; key < SMALL_KEY; key++) {
      Arrays.fill(keys, offsets[key], offsets[key + 1], key);
    }
  }

  private void swap(int p, int q) {
    long key = keys[p];
    keys[p] = keys[q];
    keys[q] = key;
    int node = nodes[offset + p];
    nodes[offset + p] = nodes[offset + q];
    nodes[offset + q] = node;
  }
}
