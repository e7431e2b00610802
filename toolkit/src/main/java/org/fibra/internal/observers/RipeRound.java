package org.fibra.internal.observers;

import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fibra.internal.arrays.Cores;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.kernel.HistoryReading;
import org.fibra.kernel.HistoryTable;
import org.fibra.kernel.RipeCheck;

/**
 * Asks the kernel from which round its theorems cover the outputs of a run. Nothing else decides
 * that. Each answer is empty if the kernel does not accept what it is shown.
 */
public final class RipeRound {
  private RipeRound() {}

  /** Returns the round, if every agent's state after it is ripe. */
  public static OptionalInt byEveryState(HistoryTable table, int round) {
    return states(table, round).allMatch(state -> isRipe(table, state))
        ? OptionalInt.of(round)
        : OptionalInt.empty();
  }

  /** Returns the round by which all agents have heard of a state, if that is ripe. */
  public static OptionalInt byRipeHub(HistoryTable table, int hub) {
    Supplier<OptionalInt> heard = Cores.start(table.owner.length, () -> heardByAll(table, hub));
    return isRipe(table, hub) ? heard.get() : OptionalInt.empty();
  }

  /** For gossip: returns the round by which all agents have heard of each state of round 0. */
  public static OptionalInt byEveryInput(HistoryTable table) {
    int[] rounds = states(table, 0).map(state -> RipeCheck.heardByAll(table, state)).toArray();
    return IntStream.of(rounds).allMatch(round -> round >= 0)
        ? IntStream.of(rounds).max()
        : OptionalInt.empty();
  }

  /** For gossip: returns the round by which all have heard of a state, if that has every input. */
  public static OptionalInt byInformedHub(HistoryTable table, int hub) {
    boolean[] found = HistoryReading.inputs(table, hub);
    return found != null && IntStream.range(0, table.width).allMatch(v -> found[table.input[v]])
        ? heardByAll(table, hub)
        : OptionalInt.empty();
  }

  private static boolean isRipe(HistoryTable table, int state) {
    RipeCheck check = RipeCheck.of(table, state);
    return check != null && check.ripe;
  }

  private static OptionalInt heardByAll(HistoryTable table, int state) {
    int round = RipeCheck.heardByAll(table, state);
    return round < 0 ? OptionalInt.empty() : OptionalInt.of(round);
  }

  private static IntStream states(HistoryTable table, int round) {
    return IntStream.range(0, table.width).map(v -> KernelRounds.state(table, round, v)).distinct();
  }
}
