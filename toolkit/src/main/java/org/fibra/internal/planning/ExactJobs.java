package org.fibra.internal.planning;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.observers.Job;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.InputException;

/** Refuses the runs that are too large for the kernel's exact agent. */
final class ExactJobs {
  /** The work that a run may take, in steps of about a nanosecond. */
  private static final double BUDGET = 20e9;

  /** With fewer affordable rounds than this, even looking ahead is too slow. */
  private static final int FEWEST_ROUNDS = 40;

  private ExactJobs() {}

  /**
   * Refuses a run if the fast Push-Sum does not settle in the rounds that exact fractions afford.
   */
  static void requireAffordable(
      Setup setup, CensusFunction<?> function, int roundLimit, AlgorithmName faster) {
    int affordable = affordableRounds(setup, roundLimit);
    if (affordable == roundLimit) {
      return;
    }
    // Exact agents with no help round to a finer fraction, which takes about twice as long.
    Knowledge help = setup.help();
    int ahead = help.bounded() || help.fixesScale() ? affordable : affordable / 2;
    Job look = new Job(AlgorithmName.PUSH_SUM, null, false, ahead, round -> {}, words -> {});
    if (affordable < FEWEST_ROUNDS || Runs.run(setup, function, look, null).value() == null) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "this job is too large for exact-push-sum, whose fractions grow in every round: it affords only %,d"
                  + " rounds here; use the faster --algorithm %s",
              affordable,
              faster));
    }
  }

  /** A round lengthens the denominators by at most the least common multiple of its outdegrees. */
  private static int affordableRounds(Setup setup, int roundLimit) {
    Knowledge help = setup.help();
    double masses = setup.census().counts().size() + 2;
    double words = 0;
    double work = 0;
    double growth = 0;
    for (int t = 1; t <= roundLimit; t++) {
      Round round = setup.schedule().round(t);
      if (t == 1 || setup.schedule().period() > 1) {
        growth = Math.log(lcm(round.outdegree())) / Math.log(2) / Integer.SIZE;
      }
      words += growth;
      double arcs = round.from().length + setup.agents() - round.agents().length;
      // An output costs a try for each denominator. With no help, few are tried in the later half
      // of a run.
      double tries = help.fixesScale() ? 1 : help.bounded() ? help.limit() : t / 8.0;
      work += arcs * (600 + 30 * words + masses * (150 + 6 * words)) + tries * (600 + 25 * words);
      if (work > BUDGET) {
        return t - 1;
      }
    }
    return roundLimit;
  }

  private static double lcm(int[] numbers) {
    BigInteger lcm =
        Arrays.stream(numbers)
            .distinct()
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
    return Math.min(Double.MAX_VALUE, lcm.doubleValue());
  }
}
