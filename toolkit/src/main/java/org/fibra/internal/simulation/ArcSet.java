package org.fibra.internal.simulation;

import java.util.Arrays;

/** A set of {@linkplain Schedule#arc arcs} in the order of their coming, with no boxing. */
final class ArcSet {
  private final long[] arcs;

  /** Open addressing: an arc's place plus one, or 0. */
  private final int[] slots;

  private int size;

  /** Makes room for this many arcs. */
  ArcSet(long capacity) {
    if (capacity >= 1 << 29) {
      throw new OutOfMemoryError("the arcs outgrew their table");
    }
    arcs = new long[(int) capacity];
    slots = new int[Integer.highestOneBit(arcs.length * 3 / 2 + 1) * 2];
  }

  private int slot(long arc) {
    int slot = (int) ((arc * 0x9E3779B97F4A7C15L) >>> Integer.SIZE) & (slots.length - 1);
    while (slots[slot] != 0 && arcs[slots[slot] - 1] != arc) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  void add(long arc) {
    int slot = slot(arc);
    if (slots[slot] == 0) {
      arcs[size++] = arc;
      slots[slot] = size;
    }
  }

  boolean contains(long arc) {
    return slots[slot(arc)] != 0;
  }

  int size() {
    return size;
  }

  long[] toArray() {
    return Arrays.copyOf(arcs, size);
  }
}
