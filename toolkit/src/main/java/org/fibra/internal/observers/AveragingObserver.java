package org.fibra.internal.observers;

import java.math.BigInteger;
import java.util.Map;
import org.fibra.agents.Input;
import org.fibra.internal.algorithms.Averaging;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.algorithms.Masses;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;

/**
 * Stops Push-Sum and Metropolis. A round never widens the interval that holds the agents' estimates
 * of a frequency, up to rounding far below the margins here. So once every estimate is well within
 * the distance at which it rounds right, it rounds right from then on.
 *
 * <p>With no help, that distance shrinks as 1/t. The run then stops when the error is small enough
 * up to the {@link #horizon}, even if it never fell further.
 */
final class AveragingObserver implements Observer<Averaging.State> {
  private static final int HORIZON = 1000;

  /** Digits enough to measure any error that matters, and few enough for a double's range. */
  private static final int MOST_DIGITS = 8;

  private final Averaging agent;
  private final Setup setup;
  private final Tolerance tolerance;
  private final Forecast forecast = new Forecast();
  private final Map<Input, BigInteger> truth;
  private final Masses[] measured;
  private final double[] errors;
  private final long[] counts;
  private int suspect;

  AveragingObserver(Averaging agent, Setup setup, Tolerance tolerance) {
    this.agent = agent;
    this.tolerance = tolerance;
    this.setup = setup;
    this.truth = setup.census().counts();
    this.measured = new Masses[setup.agents()];
    this.errors = new double[setup.agents()];
    this.counts = new long[truth.size()];
  }

  /**
   * Returns a thousand times the rounds run, or the cycle: an error may stand still for most of
   * one.
   */
  static long horizon(Setup setup, int round) {
    return HORIZON * Math.max(round + 1L, setup.schedule().period());
  }

  /** Tells whether every update is now convex: MaxMetropolis must first see all its degrees. */
  static boolean contracts(Setup setup, int round) {
    return round >= setup.lastStart() - 1 + setup.schedule().period();
  }

  /** Returns an error in the frequencies below which an agent with this clock rounds right. */
  private double margin(double clock) {
    Knowledge help = setup.help();
    double n = setup.agents();
    if (help.size() > 0) {
      return 1 / (4 * n);
    }
    if (help.bounded()) {
      return 1 / (4.0 * help.limit() * help.limit());
    }
    return help.leaders() > 0 ? 1 / (16 * n * (n + 1)) : 1 / (16 * n * clock);
  }

  @Override
  public boolean vouchesFor(int node, Averaging.State state, int round) {
    boolean ready =
        setup.help().bounded() || setup.help().leaders() > 0 || state.clock() >= setup.agents();
    return tolerance == null && ready && error(node, state.masses()) < margin(state.clock());
  }

  @Override
  public boolean isFinal(Execution<Averaging.State> execution) {
    double margin = margin((double) horizon(setup, execution.round()));
    // A continuous function is a ratio of linear forms, so its range never widens either.
    for (int i = 0; tolerance == null && i < errors.length; i++) {
      if (!vouchesFor(suspect, execution.state(suspect), execution.round())
          || errors[suspect] >= margin) {
        return false;
      }
      suspect = (suspect + 1) % errors.length;
    }
    return contracts(setup, execution.round());
  }

  @Override
  public String outlook(Execution<Averaging.State> execution) {
    double error =
        setup
            .sample(100)
            .mapToDouble(v -> error(v, execution.state(v).masses()))
            .max()
            .orElseThrow();
    double target =
        tolerance == null
            ? margin((double) horizon(setup, execution.round()))
            : Tolerance.roughly(tolerance.epsilon());
    return forecast.at(execution.round(), error < 1 ? error : Double.NaN, target);
  }

  @SuppressWarnings("ReferenceEquality") // The same object needs no second look.
  private double error(int node, Masses masses) {
    if (measured[node] != masses) {
      measured[node] = masses;
      errors[node] = masses.size() < counts.length ? 1 : error(masses);
    }
    return errors[node];
  }

  /** Returns the largest |y/z - count/n|. The leading digits of n y - count z cancel exactly. */
  private double error(Masses masses) {
    int lead = masses.lead();
    int end = Math.min(masses.width(), lead + MOST_DIGITS);
    long[] weight = new long[end];
    double z = 0;
    for (int position = lead; position < end; position++) {
      for (int place = 0; place < counts.length; place++) {
        weight[position] += masses.digit(place, position);
      }
      z = Math.scalb(z, Masses.BITS) + (double) weight[position];
    }
    if (z <= 0) {
      return 1;
    }
    for (int position = end - 1; position > lead; position--) {
      weight[position - 1] += weight[position] >> Masses.BITS;
      weight[position] &= (1L << Masses.BITS) - 1;
    }
    double worst = 0;
    for (int place = 0; place < counts.length; place++) {
      if (counts[place] == 0) {
        counts[place] = truth.get(agent.input(masses.code(place))).longValue();
      }
      double gap = 0;
      for (int position = lead; position < end; position++) {
        long digit =
            setup.agents() * masses.digit(place, position) - counts[place] * weight[position];
        gap = gap * (1L << Masses.BITS) + (double) digit;
      }
      worst = Math.max(worst, Math.abs(gap));
    }
    return worst / z / setup.agents();
  }
}
