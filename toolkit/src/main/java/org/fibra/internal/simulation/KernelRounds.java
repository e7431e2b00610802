package org.fibra.internal.simulation;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.fibra.internal.arrays.Cores;
import org.fibra.kernel.Graph;
import org.fibra.kernel.HistoryRounds;
import org.fibra.kernel.HistoryTable;

/** Hands each round's graph to the kernel, which steps its own agents that keep histories. */
public final class KernelRounds {
  private final Schedule schedule;
  private final int[] codes;
  private final boolean told;
  private Graph graph;

  /** Takes the number of each agent's input, and whether agents remember their outdegrees. */
  public KernelRounds(Schedule schedule, int[] codes, boolean told) {
    this.schedule = schedule;
    this.codes = codes;
    this.told = told;
  }

  /** Returns the state of an agent after a round of a whole table. */
  public static int state(HistoryTable table, int round, int agent) {
    return table.firstRow[round] + table.seat[table.firstRow[round] + agent];
  }

  /** Returns the table of round 0. */
  public HistoryTable start() {
    return accepted(HistoryRounds.start(codes));
  }

  /** Returns the table of the round after that of the given one. */
  public HistoryTable next(HistoryTable last) {
    if (graph == null || schedule.period() > 1) {
      graph = hearing(schedule.round(last.round[0] + 1));
    }
    return accepted(HistoryRounds.round(last, graph, told));
  }

  /** Runs so many rounds, and has the kernel join their tables. That takes room for two. */
  public HistoryTable joined(int rounds, IntConsumer onRound) {
    HistoryTable last = start();
    Deque<HistoryTable> parts = new ArrayDeque<>();
    parts.push(last);
    for (int t = 1; t <= rounds; t++) {
      onRound.accept(t);
      last = next(last);
      HistoryTable tail = last;
      // Joining parts of equal length copies each row only log t times.
      while (!parts.isEmpty()
          && (t == rounds || parts.peek().firstRow.length == tail.firstRow.length)) {
        tail = accepted(HistoryTable.join(parts.pop(), tail));
      }
      parts.push(tail);
    }
    return parts.pop();
  }

  /** Returns an empty table for so many rounds. Clearing its memory is worth a second core. */
  public HistoryTable room(int rounds) {
    int rows = Math.multiplyExact(codes.length, rounds + 1);
    int messages = Math.toIntExact(new TableSize(schedule).messages(rounds));
    Supplier<int[][]> half =
        Cores.start(rows, () -> new int[][] {new int[messages], new int[rows], new int[rows]});
    int[][] own = {new int[messages], new int[rows], new int[rows], new int[rows]};
    int[][] other = half.get();
    return new HistoryTable(
        codes.length,
        own[1],
        own[2],
        own[3],
        other[1],
        other[2],
        own[0],
        other[0],
        new int[rounds + 1],
        new int[rounds + 1]);
  }

  /** Returns what {@link #joined} does, in half the room, by copying each round into its place. */
  public HistoryTable copiedInto(HistoryTable all, IntConsumer onRound) {
    int n = codes.length;
    HistoryTable last = start();
    for (int t = 0; t < all.firstRow.length; t++) {
      if (t > 0) {
        onRound.accept(t);
        last = next(last);
      }
      int row = last.firstRow[0];
      int message = last.arcEnd[0] - last.owner.length;
      System.arraycopy(last.round, 0, all.round, row, n);
      System.arraycopy(last.input, 0, all.input, row, n);
      System.arraycopy(last.parent, 0, all.parent, row, n);
      System.arraycopy(last.sent, 0, all.sent, row, n);
      System.arraycopy(last.seat, 0, all.seat, row, n);
      System.arraycopy(last.owner, 0, all.owner, message, last.owner.length);
      System.arraycopy(last.heard, 0, all.heard, message, last.heard.length);
      all.firstRow[t] = row;
      all.arcEnd[t] = last.arcEnd[0];
    }
    return all;
  }

  private static HistoryTable accepted(HistoryTable table) {
    if (table == null) {
      throw new IllegalStateException("the kernel refused a round of histories");
    }
    return table;
  }

  /** Returns a round on all agents, with an arc from each to each that it hears. */
  private Graph hearing(Round round) {
    int n = codes.length;
    int[] listed = round.agents();
    int[] first = new int[n + 1];
    int[] listener = new int[round.from().length + n - listed.length];
    int[] speaker = new int[listener.length];
    for (int v = 0, place = 0, arc = 0; v < n; v++) {
      if (place < listed.length && listed[place] == v) {
        for (int a = round.first()[place]; a < round.first()[place + 1]; a++) {
          listener[arc] = v;
          speaker[arc++] = listed[round.from()[a]];
        }
        place++;
      } else {
        listener[arc] = v;
        speaker[arc++] = v;
      }
      first[v + 1] = arc;
    }
    return new Graph(codes, first, listener, speaker, new int[listener.length]);
  }
}
