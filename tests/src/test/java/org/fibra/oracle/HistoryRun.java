package org.fibra.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.HistoryRounds;
import org.fibra.kernel.HistoryTable;
import org.fibra.network.Value;
import org.fibra.oracle.Instance.Arc;

/** The kernel's histories on an instance, by its own calls in a plain loop. */
public final class HistoryRun {
  private HistoryRun() {}

  /** Returns the number of each agent's input. */
  public static int[] codes(Instance instance) {
    return Naive.numbered(instance.size(), instance.values()::get);
  }

  /** Returns the table of so many rounds. */
  public static HistoryTable of(Instance instance, int[] codes, boolean told, int rounds) {
    HistoryTable last = HistoryRounds.start(codes);
    HistoryTable all = last;
    for (int t = 1; t <= rounds; t++) {
      List<Arc> arcs = instance.arcs(t);
      int[] listeners = arcs.stream().mapToInt(Arc::to).toArray();
      int[] speakers = arcs.stream().mapToInt(Arc::from).toArray();
      last = HistoryRounds.round(last, Bridge.graph(codes, listeners, speakers, null), told);
      all = HistoryTable.join(all, last);
    }
    return all;
  }

  /** Returns an agent's state after a round. */
  public static int state(HistoryTable table, int round, int agent) {
    return table.firstRow[round] + table.seat[table.firstRow[round] + agent];
  }

  /** Returns two networks side by side, with no arc between them. The first keeps its numbers. */
  public static Instance beside(Instance one, Instance other) {
    List<List<Arc>> rounds = new ArrayList<>();
    for (int t = 1; t <= one.rounds().size() * other.rounds().size(); t++) {
      List<Arc> arcs = new ArrayList<>(one.arcs(t));
      arcs.addAll(moved(other.arcs(t), v -> v + one.size()));
      rounds.add(arcs);
    }
    List<Value> values = new ArrayList<>(one.values());
    values.addAll(other.values());
    return new Instance(one.model(), values, rounds);
  }

  /** Returns the network in which agent v has the number {@code place[v]}. */
  public static Instance renumbered(Instance instance, int[] place) {
    List<Value> values = new ArrayList<>(instance.values());
    IntStream.range(0, place.length).forEach(v -> values.set(place[v], instance.values().get(v)));
    return new Instance(
        instance.model(),
        values,
        instance.rounds().stream().map(round -> moved(round, v -> place[v])).toList());
  }

  private static List<Arc> moved(List<Arc> arcs, IntUnaryOperator place) {
    return arcs.stream()
        .map(arc -> new Arc(place.applyAsInt(arc.from()), place.applyAsInt(arc.to())))
        .toList();
  }
}
