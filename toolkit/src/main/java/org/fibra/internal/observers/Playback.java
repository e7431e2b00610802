package org.fibra.internal.observers;

import java.util.function.Predicate;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.kernel.HistoryTable;

/**
 * Goes through a run that the kernel has recorded, and whose outputs have been judged, for the
 * runner to trace and report. Reading one output costs as much as the whole table, so it has few
 * read.
 */
final class Playback implements Execution<Integer>, Observer<Integer> {
  /** The rows and messages that are read for a page's chart, over all of its outputs. */
  private static final long CHART_BUDGET = 500_000_000;

  private static final int FEWEST_CHARTED = 4;
  private static final int STEPS_A_CELL = 4;

  private final HistoryTable table;
  private final int last;
  private final boolean ripe;
  private final int settledAt;
  private int round;

  /** Takes whether all agents end ripe, and the round from which all are right. */
  Playback(HistoryTable table, boolean ripe, int settledAt) {
    this.table = table;
    this.last = table.firstRow.length - 1;
    this.ripe = ripe;
    this.settledAt = settledAt;
  }

  @Override
  public int round() {
    return round;
  }

  @Override
  public Integer state(int agent) {
    return KernelRounds.state(table, round, agent);
  }

  @Override
  public void step() {
    round++;
  }

  @Override
  public boolean isFinal(Execution<Integer> execution) {
    return ripe && round == last;
  }

  @Override
  public String outlook(Execution<Integer> execution) {
    return " has been run, and its outputs are being read";
  }

  @Override
  public boolean vouchesFor(int agent, Integer state, int after) {
    return after >= settledAt;
  }

  @Override
  public int wrongRound(Predicate<Integer> isRight) {
    return settledAt - 1;
  }

  @Override
  public long readingCost() {
    return STEPS_A_CELL * cells();
  }

  @Override
  public int leastRead() {
    return 1;
  }

  @Override
  public int tracedRounds() {
    long affordable = CHART_BUDGET / (Trace.agents(table.width) * cells());
    return (int) Math.min(Trace.ROUNDS, Math.max(FEWEST_CHARTED, affordable));
  }

  private long cells() {
    return (long) table.round.length + table.owner.length;
  }
}
