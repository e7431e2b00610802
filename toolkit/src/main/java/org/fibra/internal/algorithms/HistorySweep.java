package org.fibra.internal.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.HistoryTree.Node;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.FibreRatios;
import org.fibra.internal.functions.Census;
import org.jgrapht.alg.util.UnionFind;

/**
 * Reads a history. Agents with equal histories form a class. Over rounds in which no class splits,
 * as many messages go from one class to another as come back, which gives the ratio of their sizes.
 * The sweep takes the earliest such stretch whose messages connect all classes.
 */
public final class HistorySweep {
  /** The sizes found, and the last round that was needed. */
  public record Reading(Census census, int round) {}

  private final List<Node> nodes;
  private final Help help;

  /** For each history met, the last round after which some agent is known to have had it. */
  private final int[] lastSeen;

  private final int[] places;
  private final SortedMap<Integer, List<Integer>> byRound = new TreeMap<>();

  HistorySweep(List<Node> nodes, Help help, List<HistoryTree.State> tips) {
    this.nodes = nodes;
    this.help = help;
    int newest = tips.stream().mapToInt(HistoryTree.State::history).max().orElseThrow();
    this.lastSeen = new int[newest + 1];
    this.places = new int[newest + 1];
    Arrays.fill(lastSeen, -1);
    Deque<Integer> pending = new ArrayDeque<>();
    tips.forEach(tip -> see(tip.history(), tip.round(), pending));
    while (!pending.isEmpty()) {
      int number = pending.pop();
      Node node = nodes.get(number);
      byRound.computeIfAbsent(node.round(), round -> new ArrayList<>()).add(number);
      if (node.parent() >= 0) {
        see(node.parent(), node.round() - 1, pending);
        node.heard().forEach(heard -> see(heard, node.round() - 1, pending));
      }
    }
  }

  private void see(int history, int round, Deque<Integer> pending) {
    if (lastSeen[history] < 0) {
      pending.push(history);
    }
    lastSeen[history] = Math.max(lastSeen[history], Math.max(round, nodes.get(history).round()));
  }

  Optional<Reading> read() {
    Stretch stretch = new Stretch(byRound.get(0));
    // Under a small bound, the first exchange tells a lone class its size.
    boolean sizing = help.limit() <= 3 && byRound.size() > 1;
    if (stretch.classes.length == 1 && !sizing) {
      return stretch.reading(0, 1);
    }
    for (Map.Entry<Integer, List<Integer>> level : byRound.tailMap(1).entrySet()) {
      int round = level.getKey();
      List<Integer> events = level.getValue();
      int[] heirs = new int[stretch.classes.length];
      events.forEach(event -> heirs[places[nodes.get(event).parent()]]++);
      int total = 0;
      for (int i = 0; i < heirs.length; i++) {
        heirs[i] += lastSeen[stretch.classes[i]] >= round ? 1 : 0;
        if (heirs[i] == 0) {
          return Optional.empty();
        }
        total += heirs[i];
      }
      if (total > heirs.length) {
        List<Integer> classes = new ArrayList<>(events);
        Arrays.stream(stretch.classes).filter(c -> lastSeen[c] >= round).forEach(classes::add);
        stretch = new Stretch(classes);
      } else if (stretch.advance(events)) {
        return stretch.reading(round, nodes.get(events.get(0)).heard().size() + 1);
      }
    }
    return Optional.empty();
  }

  /** Rounds in which no class splits, with the messages between the classes. */
  private final class Stretch {
    private final int[] classes;
    private final UnionFind<Integer> linked;
    private final IntStream.Builder sources = IntStream.builder();
    private final IntStream.Builder targets = IntStream.builder();

    Stretch(List<Integer> histories) {
      classes = histories.stream().mapToInt(Integer::intValue).toArray();
      linked =
          new UnionFind<>(IntStream.range(0, classes.length).boxed().collect(Collectors.toSet()));
      for (int i = 0; i < classes.length; i++) {
        places[classes[i]] = i;
        sources.add(i);
        targets.add(i);
      }
    }

    /** Takes in one round, and tells whether all classes are now connected. */
    boolean advance(List<Integer> events) {
      for (int event : events) {
        int place = places[nodes.get(event).parent()];
        for (int heard : nodes.get(event).heard()) {
          sources.add(places[heard]);
          targets.add(place);
          linked.union(places[heard], place);
        }
        places[event] = place;
        classes[place] = event;
      }
      return linked.numberOfSets() == 1;
    }

    Optional<Reading> reading(int round, int heard) {
      int[] values = new int[classes.length];
      int[] z =
          FibreRatios.balance(
              Bridge.graph(values, sources.build().toArray(), targets.build().toArray(), null));
      List<Input> inputs = Arrays.stream(classes).mapToObj(c -> nodes.get(c).input()).toList();
      return Optional.ofNullable(z == null ? null : help.scale(Census.of(inputs, z), heard))
          .map(census -> new Reading(census, round));
    }
  }
}
