package org.fibra.internal.observers;

import org.fibra.internal.algorithms.QuotSum;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Value;

/**
 * Stops averaging on two numbers. A round never widens the interval that holds the outputs, up to
 * rounding far below the tolerance, so outputs that are all right stay so.
 */
final class QuotSumObserver implements Observer<long[]> {
  /** Leaves room for the rounding of an output to its printed decimals. */
  private static final double SAFE_SHARE = 0.95;

  private static final double ROUNDOFF = 0x1p-44;

  private final QuotSum agent;
  private final Setup setup;
  private final double truth;
  private final double epsilon;
  private final double safe;
  private final Forecast forecast = new Forecast();

  QuotSumObserver(QuotSum agent, Setup setup, Value truth, Tolerance tolerance) {
    this.agent = agent;
    this.setup = setup;
    this.truth = Tolerance.roughly(truth.number());
    this.epsilon = Tolerance.roughly(tolerance.epsilon());
    this.safe = SAFE_SHARE * epsilon - ROUNDOFF * Math.abs(this.truth) - Double.MIN_NORMAL;
  }

  private double error(long[] row) {
    return Math.abs(agent.roughOutput(row) - truth);
  }

  @Override
  public boolean vouchesFor(int node, long[] row, int round) {
    return error(row) < safe;
  }

  @Override
  public boolean isFinal(Execution<long[]> execution) {
    return AveragingObserver.contracts(setup, execution.round());
  }

  @Override
  public String outlook(Execution<long[]> execution) {
    double error =
        setup.sample(10_000).mapToDouble(v -> error(execution.state(v))).max().orElseThrow();
    return forecast.at(execution.round(), error, epsilon);
  }

  @Override
  public long readingCost() {
    return 1_000;
  }
}
