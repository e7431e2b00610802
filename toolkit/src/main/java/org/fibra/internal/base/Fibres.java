package org.fibra.internal.base;

import java.util.Arrays;

/** The fibres of a map onto a base, numbered in order of their first nodes. */
final class Fibres {
  /** The fibre over each node of the kernel's base, and the node under each fibre. */
  final int[] over;

  final int[] under;

  /** The fibre of each node of the network. */
  final int[] of;

  /** The nodes, fibre by fibre, and where each fibre starts among them. */
  final int[] members;

  final int[] starts;

  Fibres(Quotient quotient) {
    int[] nodeMap = quotient.nodeMap();
    over = new int[quotient.base().value.length];
    Arrays.fill(over, -1);
    under = new int[over.length];
    of = new int[nodeMap.length];
    int count = 0;
    for (int v = 0; v < nodeMap.length; v++) {
      if (over[nodeMap[v]] < 0) {
        under[count] = nodeMap[v];
        over[nodeMap[v]] = count++;
      }
      of[v] = over[nodeMap[v]];
    }
    starts = Bridge.offsets(count, of);
    members = Bridge.order(starts, of);
  }
}
