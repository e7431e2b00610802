package org.fibra.internal.base;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Splits;

/**
 * The coarsest partition in which the nodes of a class have one label and receive the same weight
 * from each class. This is Hopcroft's refinement: the largest part of a class that has served as a
 * splitter need not serve again, so an arc is read O(log n) times.
 *
 * <p>Classes are intervals of one array. A split leaves untouched nodes at the left and sorts the
 * others by rising key, which is the order in which the kernel replays it.
 */
final class Refinement {
  private static final int SHORT_RUN = 12;

  private final Graph graph;
  private final int[] weight;
  private final SplittableRandom pivots = new SplittableRandom(1);

  /** The nodes, class by class; {@code place} is its inverse. */
  private final int[] order;

  private final int[] place;
  private final int[] classOf;
  private final long[] key;

  /** A bit for each node that is alone in its class. It fits the cache where the rest does not. */
  private final long[] alone;

  private final int[] start;
  private final int[] end;
  private final int[] hits;
  private final boolean[] waiting;
  private int classes;

  private final int[] stack;
  private int height;
  private final int[] touchedNodes;
  private final int[] touchedClasses;

  /** By place, the time of the cut before it; by step, the places of its splitter. */
  private final int[] time;

  private final int[] from;
  private final int[] to;
  private int steps;

  /** Refines the partition by value, and by outdegree if asked. Weights are positive, by colour. */
  Refinement(Graph graph, boolean keepOutdegrees, int[] weight) {
    int n = graph.value.length;
    this.graph = graph;
    this.weight = weight;
    order = new int[n];
    place = new int[n];
    classOf = new int[n];
    key = new long[n];
    alone = new long[n / Long.SIZE + 1];
    start = new int[n];
    end = new int[n];
    hits = new int[n];
    waiting = new boolean[n];
    stack = new int[n];
    touchedNodes = new int[n];
    touchedClasses = new int[n];
    time = new int[n + 1];
    from = new int[n];
    to = new int[n];
    splitByLabel(keepOutdegrees);
    while (height > 0 && classes < n) {
      int splitter = stack[--height];
      waiting[splitter] = false;
      step(start[splitter], end[splitter]);
    }
  }

  private void splitByLabel(boolean keepOutdegrees) {
    for (int v = 0; v < order.length; v++) {
      order[v] = v;
      int outdegree = keepOutdegrees ? graph.first[v + 1] - graph.first[v] : 0;
      key[v] = (long) graph.value[v] << Integer.SIZE | outdegree;
    }
    classes = 1;
    end[0] = order.length;
    push(0);
    split(0, 0, 0);
    Arrays.fill(key, 0);
  }

  private void step(int low, int high) {
    int nodes = accumulate(low, high);
    int count = 0;
    for (int i = 0; i < nodes; i++) {
      int v = touchedNodes[i];
      int c = classOf[v];
      if (hits[c] == 0) {
        touchedClasses[count++] = c;
      }
      int free = end[c] - ++hits[c];
      int displaced = order[free];
      order[place[v]] = displaced;
      place[displaced] = place[v];
      order[free] = v;
    }
    int before = classes;
    for (int i = 0; i < count; i++) {
      int c = touchedClasses[i];
      int firstTouched = end[c] - hits[c];
      hits[c] = 0;
      split(c, firstTouched, steps + 1);
    }
    for (int i = 0; i < nodes; i++) {
      key[touchedNodes[i]] = 0;
    }
    if (classes > before) {
      from[steps] = low;
      to[steps++] = high;
    }
  }

  /** Adds up what each node receives from the splitter, and counts the nodes that receive any. */
  private int accumulate(int low, int high) {
    int[] first = graph.first;
    int[] target = graph.target;
    boolean plain = weight.length == 1;
    int count = 0;
    for (int p = low; p < high; p++) {
      int u = order[p];
      for (int a = first[u], last = first[u + 1]; a < last; a++) {
        int v = target[a];
        if ((alone[v >>> 6] & 1L << v) == 0) {
          if (key[v] == 0) {
            touchedNodes[count++] = v;
          }
          key[v] += weight[plain ? 0 : graph.colour[a]];
        }
      }
    }
    return count;
  }

  /** Splits a class by key. Its touched nodes come last; its first part keeps its number. */
  private void split(int c, int firstTouched, int now) {
    int high = end[c];
    sort(firstTouched, high);
    int firstNew = classes;
    int current = c;
    for (int p = firstTouched; p < high; p++) {
      int v = order[p];
      if (p > start[c] && (p == firstTouched || key[v] != key[order[p - 1]])) {
        end[current] = p;
        current = classes++;
        start[current] = p;
        time[p] = now;
      }
      place[v] = p;
      classOf[v] = current;
    }
    end[current] = high;
    if (current != c) {
      schedule(c, firstNew);
    }
  }

  /** Queues the parts of a class, but for the largest if the class itself has served. */
  private void schedule(int c, int firstNew) {
    int spared = c;
    markIfAlone(c);
    for (int part = firstNew; part < classes; part++) {
      markIfAlone(part);
      if (!waiting[c] && end[part] - start[part] > end[spared] - start[spared]) {
        spared = part;
      }
    }
    if (spared != c) {
      push(c);
    }
    for (int part = firstNew; part < classes; part++) {
      if (part != spared) {
        push(part);
      }
    }
  }

  private void markIfAlone(int c) {
    if (end[c] - start[c] == 1) {
      int v = order[start[c]];
      alone[v >>> 6] |= 1L << v;
    }
  }

  private void push(int c) {
    waiting[c] = true;
    stack[height++] = c;
  }

  /** Three-way quicksort by key: linear when keys are few, which keeps the whole O(m log n). */
  private void sort(int low, int high) {
    while (high - low > SHORT_RUN) {
      long pivot = key[order[pivots.nextInt(low, high)]];
      int below = low;
      int above = high;
      for (int p = low; p < above; ) {
        long k = key[order[p]];
        if (k < pivot) {
          swap(p++, below++);
        } else if (k > pivot) {
          swap(p, --above);
        } else {
          p++;
        }
      }
      sort(low, below);
      low = above;
    }
    for (int p = low + 1; p < high; p++) {
      for (int q = p; q > low && key[order[q - 1]] > key[order[q]]; q--) {
        swap(q - 1, q);
      }
    }
  }

  private void swap(int p, int q) {
    int v = order[p];
    order[p] = order[q];
    order[q] = v;
  }

  /** Returns the nodes, class by class. */
  int[] order() {
    return order;
  }

  /** Returns the place in {@link #order} at which each class starts, and then the last's end. */
  int[] cuts() {
    int[] cuts = new int[classes + 1];
    for (int i = 0; i < classes; i++) {
      cuts[i + 1] = end[classOf[order[cuts[i]]]];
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
