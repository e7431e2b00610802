package org.fibra.internal.base;

import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;

/**
 * The coarsest partition in which the nodes of a class have one label and receive the same weight
 * from each class. This is Hopcroft's refinement: the largest part of a class that has served as a
 * splitter need not serve again, so an arc is read O(log n) times. It stops once all nodes are
 * apart.
 *
 * <p>Classes are intervals of one array, known by their first place. A split leaves untouched nodes
 * at the left and sorts the others by rising key, which is the order in which the kernel replays
 * it.
 *
 * <p>Cache misses dominate. So what is known of a node lies side by side, as does what is known of
 * a class, and splitters are taken in batches whose memory is {@linkplain #fetch fetched} at once.
 */
final class Refinement {
  private static final int BATCH = 64;

  /** The entries of a node in {@link #nodes}, and of a class in {@link #classes}. */
  private static final int NODE = 2;

  private static final int CLASS = 2;

  private final Graph graph;
  private final int[] weight;
  private final KeySort sorter = new KeySort();

  /** The nodes, class by class. */
  private final int[] order;

  /** By node: its key, then its class and its place in the halves of a long. */
  private final long[] nodes;

  /** By class: its end, then how many of its nodes the splitter has touched. */
  private final int[] classes;

  /** A bit for each node that is alone in its class. It fits the cache where the rest does not. */
  private final long[] alone;

  /** A bit for each class that has yet to serve as a splitter. */
  private final long[] waiting;

  private int classCount = 1;
  private final int[] stack;
  private int height;
  private final int[] touchedNodes;
  private final int[] touchedClasses;

  /** For each of the touched classes, the place of its first touched node. */
  private final int[] firstTouched;

  /** By place, the time of the cut before it; by step, the places of its splitter. */
  private final int[] time;

  private final int[] from;
  private final int[] to;
  private int steps;

  private final int[] senders = new int[BATCH];
  private final int[] hearers = new int[16 * BATCH];

  @SuppressWarnings("unused") // It keeps the compiler from dropping the reads of fetch.
  private long fetched;

  /** Refines the partition by value, and by outdegree if asked. Weights are positive, by colour. */
  Refinement(Graph graph, boolean keepOutdegrees, int[] weight) {
    int n = graph.value.length;
    this.graph = graph;
    this.weight = weight;
    order = new int[n];
    nodes = new long[Math.multiplyExact(NODE, n)];
    classes = new int[CLASS * n];
    alone = new long[n / Long.SIZE + 1];
    waiting = new long[n / Long.SIZE + 1];
    stack = new int[n];
    touchedNodes = new int[n];
    touchedClasses = new int[n / 2 + 1];
    firstTouched = new int[n / 2 + 1];
    time = new int[n + 1];
    from = new int[n];
    to = new int[n];
    splitByLabel(keepOutdegrees);
    int[] batch = new int[BATCH];
    while (height > 0 && classCount < n) {
      int size = takeBatch(batch);
      for (int i = 0; i < size; i++) {
        waiting[batch[i] >>> 6] &= ~(1L << batch[i]);
        step(batch[i], end(batch[i]));
      }
    }
  }

  private static boolean has(long[] bits, int index) {
    return (bits[index >>> 6] & 1L << index) != 0;
  }

  private int end(int c) {
    return classes[CLASS * c];
  }

  private int classOf(int v) {
    return (int) (nodes[NODE * v + 1] >>> Integer.SIZE);
  }

  private int placeOf(int v) {
    return (int) nodes[NODE * v + 1];
  }

  private void put(int v, int c, int place) {
    nodes[NODE * v + 1] = (long) c << Integer.SIZE | place;
    order[place] = v;
  }

  private void splitByLabel(boolean keepOutdegrees) {
    for (int v = 0; v < order.length; v++) {
      put(v, 0, v);
      int outdegree = keepOutdegrees ? graph.first[v + 1] - graph.first[v] : 0;
      nodes[NODE * v] = (long) graph.value[v] << Integer.SIZE | outdegree;
    }
    classes[0] = order.length;
    push(0);
    split(0, 0, 0);
  }

  /** Takes one splitter from the stack, or several that are small together. */
  private int takeBatch(int[] batch) {
    int size = 0;
    int count = 0;
    while (height > 0 && count + end(stack[height - 1]) - stack[height - 1] <= BATCH) {
      int c = stack[--height];
      batch[size++] = c;
      for (int p = c; p < end(c); p++) {
        senders[count++] = order[p];
      }
    }
    if (size == 0) {
      batch[size++] = stack[--height];
    } else if (count > 2) {
      fetchClasses(fetch(senders, 0, count));
    }
    return size;
  }

  /**
   * Brings the arcs of some nodes, and the nodes that those enter, into the cache. Each loop is so
   * short that its misses overlap. Returns how many {@link #hearers} it listed.
   */
  private int fetch(int[] list, int low, int high) {
    int[] first = graph.first;
    int[] target = graph.target;
    long touched = 0;
    for (int i = low; i < high; i++) {
      touched += first[list[i]];
    }
    for (int i = low; i < high && target.length > 0; i++) {
      touched +=
          target[Math.min(first[list[i]], target.length - 1)]
              + target[Math.max(0, first[list[i] + 1] - 1)];
    }
    int count = 0;
    for (int i = low; i < high; i++) {
      int last = Math.min(first[list[i] + 1], first[list[i]] + hearers.length - count);
      for (int a = first[list[i]]; a < last; a++) {
        int v = target[a];
        hearers[count] = v;
        count += (int) (~alone[v >>> 6] >>> v) & 1;
      }
    }
    for (int i = 0; i < count; i++) {
      touched += nodes[NODE * hearers[i]];
    }
    fetched += touched;
    return count;
  }

  private void fetchClasses(int count) {
    long touched = 0;
    for (int i = 0; i < count; i++) {
      touched += end(classOf(hearers[i])) + order[placeOf(hearers[i])];
    }
    fetched += touched;
  }

  private void step(int low, int high) {
    int before = classCount;
    if (classCount == 1) {
      splitByAllArcs();
    } else {
      splitTouched(accumulate(low, high));
    }
    if (classCount > before) {
      from[steps] = low;
      to[steps++] = high;
    }
  }

  /** Where the splitter is the whole graph, its arcs can be read in their own order. */
  private void splitByAllArcs() {
    int[] target = graph.target;
    if (weight.length == 1) {
      // Counting in a small array misses the cache less often. This is the first step, so it holds
      // zeros.
      for (int v : target) {
        touchedNodes[v]++;
      }
      for (int v = 0; v < order.length; v++) {
        nodes[NODE * v] = (long) weight[0] * touchedNodes[v];
      }
    } else {
      for (int a = 0; a < target.length; a++) {
        nodes[NODE * target[a]] += weight[graph.colour[a]];
      }
    }
    split(0, 0, steps + 1);
  }

  private void splitTouched(int touched) {
    int count = 0;
    for (int i = 0; i < touched; i++) {
      int c = classOf(touchedNodes[i]);
      if (classes[CLASS * c + 1]++ == 0) {
        touchedClasses[count++] = c;
      }
    }
    // A class that was touched whole needs no moves. Its count goes to 0, as will those of the
    // others.
    for (int i = 0; i < count; i++) {
      int c = touchedClasses[i];
      int hits = classes[CLASS * c + 1];
      firstTouched[i] = end(c) - hits;
      classes[CLASS * c + 1] = firstTouched[i] == c ? 0 : hits;
    }
    for (int i = 0; i < touched; i++) {
      int v = touchedNodes[i];
      int c = classOf(v);
      if (classes[CLASS * c + 1] > 0) {
        int free = end(c) - classes[CLASS * c + 1]--;
        put(order[free], c, placeOf(v));
        put(v, c, free);
      }
    }
    for (int i = 0; i < count; i++) {
      int c = touchedClasses[i];
      if (firstTouched[i] == end(c) - 1) {
        splitOffLast(c, steps + 1);
      } else {
        split(c, firstTouched[i], steps + 1);
      }
    }
  }

  /** Adds up what each node receives from the splitter, and counts the nodes that receive any. */
  private int accumulate(int low, int high) {
    int[] first = graph.first;
    int[] target = graph.target;
    boolean plain = weight.length == 1;
    int count = 0;
    for (int p = low; p < high; p++) {
      if (high - low > BATCH && (p - low) % BATCH == 0) {
        fetch(order, p, Math.min(high, p + BATCH));
      }
      int u = order[p];
      for (int a = first[u], last = first[u + 1]; a < last; a++) {
        int v = target[a];
        if (!has(alone, v)) {
          if (nodes[NODE * v] == 0) {
            touchedNodes[count++] = v;
          }
          nodes[NODE * v] += weight[plain ? 0 : graph.colour[a]];
        }
      }
    }
    return count;
  }

  /** Does what {@link #split} does, in its commonest case: one node of several was touched. */
  private void splitOffLast(int c, int now) {
    int last = --classes[CLASS * c];
    int v = order[last];
    nodes[NODE * v] = 0;
    put(v, last, last);
    classes[CLASS * last] = last + 1;
    time[last] = now;
    classCount++;
    alone[v >>> 6] |= 1L << v;
    if (last == c + 1) {
      alone[order[c] >>> 6] |= 1L << order[c];
    }
    push(last);
  }

  /** Splits a class by key, and clears the keys. Its touched nodes come last. */
  private void split(int c, int low, int now) {
    int high = end(c);
    long[] keys = sorter.keys(high - low);
    boolean mixed = false;
    for (int p = low; p < high; p++) {
      keys[p - low] = nodes[NODE * order[p]];
      nodes[NODE * order[p]] = 0;
      mixed |= keys[p - low] != keys[0];
    }
    if (mixed) {
      sorter.sort(order, low, high);
    } else if (low == c) {
      return;
    }
    int current = c;
    for (int p = low; p < high; p++) {
      if (p > c && (p == low || keys[p - low] != keys[p - low - 1])) {
        classes[CLASS * current] = p;
        current = p;
        time[p] = now;
        classCount++;
      }
      put(order[p], current, p);
    }
    classes[CLASS * current] = high;
    schedule(c, high);
  }

  /** Queues the parts of a class, but for the largest if the class itself has served. */
  private void schedule(int c, int high) {
    int spared = c;
    boolean served = !has(waiting, c);
    for (int part = c; part < high; part = end(part)) {
      if (end(part) - part == 1) {
        alone[order[part] >>> 6] |= 1L << order[part];
      }
      if (served && end(part) - part > end(spared) - spared) {
        spared = part;
      }
    }
    for (int part = c; part < high; part = end(part)) {
      if (part != spared) {
        push(part);
      }
    }
  }

  private void push(int c) {
    waiting[c >>> 6] |= 1L << c;
    stack[height++] = c;
  }

  /** Returns the nodes, class by class. */
  int[] order() {
    return order;
  }

  /** Returns the place in {@link #order} at which each class starts, and then the last's end. */
  int[] cuts() {
    int[] cuts = new int[classCount + 1];
    for (int i = 0; i < classCount; i++) {
      cuts[i + 1] = end(cuts[i]);
    }
    return cuts;
  }

  /** Returns the history of the refinement, on the classes numbered from left to right. */
  Splits splits(int[] cuts) {
    int[] cutAt = new int[order.length + 1];
    int[] times = new int[cuts.length];
    for (int i = 0; i < cuts.length; i++) {
      cutAt[cuts[i]] = i;
      times[i] = time[cuts[i]];
    }
    int[] lows = new int[steps];
    int[] highs = new int[steps];
    for (int s = 0; s < steps; s++) {
      lows[s] = cutAt[from[s]];
      highs[s] = cutAt[to[s]];
    }
    return new Splits(times, lows, highs, weight);
  }
}
