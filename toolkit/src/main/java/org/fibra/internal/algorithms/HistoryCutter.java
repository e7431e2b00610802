package org.fibra.internal.algorithms;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Drops the oldest rounds of histories, which merges those that only these rounds told apart. */
final class HistoryCutter {
  private final Histories histories;

  /** By the number of rounds dropped, and then by history, what is left of it. */
  private final Map<Integer, Map<Integer, Integer>> cuts = new HashMap<>();

  HistoryCutter(Histories histories) {
    this.histories = histories;
  }

  /** Returns the history that an agent would have if all had started so many rounds later. */
  int cut(int history, int rounds) {
    if (rounds == 0) {
      return history;
    }
    Map<Integer, Integer> known = cuts.computeIfAbsent(rounds, unused -> new HashMap<>());
    // A history can be thousands of rounds high, which is too deep to recurse.
    Deque<Integer> open = new ArrayDeque<>(List.of(history));
    while (!open.isEmpty()) {
      int top = open.peek();
      Histories.Node node = histories.node(top);
      if (known.containsKey(top)) {
        open.pop();
      } else if (node.round() <= rounds) {
        known.put(top, histories.start(histories.input(top)));
      } else if (!opensAny(node, known, open)) {
        int[] heard = node.heard().clone();
        Arrays.setAll(heard, i -> known.get(heard[i]));
        Arrays.sort(heard);
        known.put(
            top,
            histories.extend(known.get(node.parent()), node.round() - rounds, node.sent(), heard));
      }
    }
    return known.get(history);
  }

  /** Queues the earlier histories that are yet to be cut, and tells whether there are any. */
  private static boolean opensAny(
      Histories.Node node, Map<Integer, Integer> known, Deque<Integer> open) {
    int before = open.size();
    if (!known.containsKey(node.parent())) {
      open.push(node.parent());
    }
    for (int heard : node.heard()) {
      if (!known.containsKey(heard)) {
        open.push(heard);
      }
    }
    return open.size() > before;
  }
}
