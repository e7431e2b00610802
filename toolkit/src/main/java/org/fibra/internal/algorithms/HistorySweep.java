package org.fibra.internal.algorithms;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Histories.Node;
import org.fibra.internal.algorithms.HistoryTree.Reading;
import org.fibra.internal.functions.Census;

/**
 * Reads a history (Viglietta, arXiv 2404.02673, section 3.3). Agents with equal histories form a
 * class. The sweep takes the earliest stretch of rounds in which no class splits and whose {@link
 * Flow} connects all classes, and solves it for their sizes.
 */
final class HistorySweep {
  private final Histories histories;
  private final Knowledge help;
  private final boolean symmetric;

  /** By stretch: its classes at the end, and its first round. These determine all its messages. */
  private final Map<IntBuffer, Optional<Census>> solved = new HashMap<>();

  HistorySweep(Histories histories, Knowledge help, boolean symmetric) {
    this.histories = histories;
    this.help = help;
    this.symmetric = symmetric;
  }

  /** Reads what some agents know together. Linear in their histories, apart from one solution. */
  Optional<Reading> read(List<HistoryTree.State> tips) {
    int[] lastSeen = lastSeen(tips);
    long[] events =
        IntStream.range(0, lastSeen.length)
            .filter(history -> lastSeen[history] >= 0)
            .mapToLong(history -> (long) histories.node(history).round() << Integer.SIZE | history)
            .toArray();
    Arrays.sort(events);
    int[] places = new int[lastSeen.length];
    int[] classes = level(events, 0);
    // Under a small bound, the first exchange tells a lone class its size.
    if (classes.length == 1 && (help.limit() > 3 || events.length == 1)) {
      return reading(classes, new Flow(1), 0, 0, 1);
    }
    Flow flow = restart(classes, places);
    int first = 1;
    for (int done = classes.length; done < events.length; ) {
      int[] level = level(events, done);
      done += level.length;
      int round = histories.node(level[0]).round();
      int[] heirs = new int[classes.length];
      for (int event : level) {
        heirs[places[histories.node(event).parent()]]++;
      }
      int total = 0;
      for (int i = 0; i < heirs.length; i++) {
        heirs[i] += lastSeen[classes[i]] >= round ? 1 : 0;
        if (heirs[i] == 0) {
          return Optional.empty();
        }
        total += heirs[i];
      }
      if (total > heirs.length) {
        IntStream idle = Arrays.stream(classes).filter(history -> lastSeen[history] >= round);
        classes = IntStream.concat(Arrays.stream(level), idle).toArray();
        flow = restart(classes, places);
        first = round + 1;
        continue;
      }
      for (int event : level) {
        Node node = histories.node(event);
        flow.add(node, history -> places[history]);
        places[event] = places[node.parent()];
        classes[places[event]] = event;
      }
      if (flow.connects(symmetric)) {
        return reading(classes, flow, first, round, histories.node(level[0]).heard().length + 1);
      }
    }
    return Optional.empty();
  }

  /** Returns, by history, the last round after which an agent is known to have had it, or -1. */
  private int[] lastSeen(List<HistoryTree.State> tips) {
    int[] last =
        new int[tips.stream().mapToInt(HistoryTree.State::history).max().orElseThrow() + 1];
    Arrays.fill(last, -1);
    for (HistoryTree.State tip : tips) {
      last[tip.history()] = Math.max(last[tip.history()], tip.round());
    }
    for (int history = last.length - 1; history >= 0; history--) {
      Node node = last[history] < 0 ? null : histories.node(history);
      if (node != null && node.parent() >= 0) {
        last[node.parent()] = Math.max(last[node.parent()], node.round() - 1);
        for (int heard : node.heard()) {
          last[heard] = Math.max(last[heard], node.round() - 1);
        }
      }
    }
    return last;
  }

  /** Returns the histories from a place in the sorted events on, while they are of one round. */
  private static int[] level(long[] events, int start) {
    int end = start + 1;
    while (end < events.length && events[end] >> Integer.SIZE == events[start] >> Integer.SIZE) {
      end++;
    }
    int[] level = new int[end - start];
    Arrays.setAll(level, i -> (int) events[start + i]);
    return level;
  }

  private static Flow restart(int[] classes, int[] places) {
    for (int i = 0; i < classes.length; i++) {
      places[classes[i]] = i;
    }
    return new Flow(classes.length);
  }

  private Optional<Reading> reading(int[] classes, Flow flow, int first, int round, int heard) {
    int[] stretch = IntStream.concat(Arrays.stream(classes), IntStream.of(first)).toArray();
    return solved
        .computeIfAbsent(
            IntBuffer.wrap(stretch),
            unused ->
                Optional.ofNullable(flow.sizes(symmetric))
                    .map(sizes -> help.scale(histories.census(classes, sizes), heard)))
        .map(census -> new Reading(census, round));
  }
}
