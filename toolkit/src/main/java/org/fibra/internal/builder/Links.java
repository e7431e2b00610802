package org.fibra.internal.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.fibra.internal.arrays.Cores;
import org.fibra.internal.arrays.Draft;
import org.fibra.network.Network;

/** The arcs and edges read so far. An edge is stored once, and no entry is moved as more come. */
final class Links {
  private static final int BLOCK = 1 << 12;

  /** A source and a target by turns; the target of an edge is inverted. */
  private final List<int[]> blocks = new ArrayList<>();

  private int[] block = new int[0];
  private int used;
  private int arcs;
  private int edges;

  /** A checksum that is 0 if the edges are listed as often from one end as from the other. */
  private long balance;

  void add(int from, int to, boolean edge) {
    if (used == block.length) {
      block = new int[BLOCK];
      blocks.add(block);
      used = 0;
    }
    block[used++] = from;
    block[used++] = edge ? ~to : to;
    arcs++;
    if (edge) {
      arcs++;
      edges++;
      balance += NetworkBuilder.imbalance(from, to);
    }
  }

  int arcs() {
    return arcs;
  }

  /** Tells whether there are several edges, and each is listed from both ends. */
  boolean areMirrored() {
    return edges > 2 && balance == 0;
  }

  /** Makes the network, and lets go of the links. The names must never change. */
  Network between(List<String> names) {
    Supplier<int[]> targets = Cores.start(arcs, () -> ends(1));
    Draft draft = new Draft(names, ends(0), targets.get());
    blocks.clear();
    return Network.of(draft);
  }

  /** Returns the source of each arc for 0, and its target for 1. */
  private int[] ends(int side) {
    int[] ends = new int[arcs];
    int arc = 0;
    for (int[] each : blocks) {
      arc = spread(each, side, ends, arc);
    }
    return ends;
  }

  private static int spread(int[] block, int side, int[] ends, int first) {
    int arc = first;
    for (int i = 0; i < block.length && arc < ends.length; i += 2) {
      boolean edge = block[i + 1] < 0;
      int to = edge ? ~block[i + 1] : block[i + 1];
      ends[arc++] = side == 0 ? block[i] : to;
      if (edge) {
        ends[arc++] = side == 0 ? to : block[i];
      }
    }
    return arc;
  }
}
