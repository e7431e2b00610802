package org.fibra.internal.observers;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.algorithms.ExactReader;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Execution;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.Rounding;

/**
 * Stops the kernel's exact agents. The estimates that round right form an interval, and a round
 * never widens the one that holds the agents' estimates. With no help the first shrinks, so the run
 * goes on to the horizon of {@link AveragingObserver}.
 */
final class ExactObserver implements Observer<ExactAgent> {
  private final ExactReader reader;
  private final Setup setup;
  private final Knowledge help;
  private final int agents;
  private final int[] counts;
  private final Forecast forecast = new Forecast();

  ExactObserver(ExactReader reader, Setup setup) {
    this.reader = reader;
    this.setup = setup;
    this.help = setup.help();
    this.agents = setup.agents();
    int[] codes = setup.inputs().stream().mapToInt(reader::code).toArray();
    counts = new int[IntStream.of(codes).max().orElseThrow() + 1];
    IntStream.of(codes).forEach(code -> counts[code]++);
  }

  @Override
  public boolean isFinal(Execution<ExactAgent> execution) {
    return IntStream.range(0, agents)
        .mapToObj(execution::state)
        .allMatch(
            agent -> IntStream.range(0, counts.length).allMatch(code -> staysRight(agent, code)));
  }

  private boolean staysRight(ExactAgent agent, int code) {
    BigInteger count = BigInteger.valueOf(counts[code]);
    if (help.fixesScale()) {
      return count.equals(reader.multiplicity(agent, code));
    }
    return (help.bounded() || agent.rounds >= agents)
        && Rounding.isNear(
            mass(agent, code), ExactReader.mass(agent, 0), count, agents, bound(agent));
  }

  private int bound(ExactAgent agent) {
    long horizon = AveragingObserver.horizon(setup, agent.rounds);
    return (int) (help.bounded() ? help.limit() : Math.min(Integer.MAX_VALUE, horizon));
  }

  private static BigInteger mass(ExactAgent agent, int code) {
    return ExactReader.mass(agent, ExactReader.FIRST_INPUT + code);
  }

  @Override
  public String outlook(Execution<ExactAgent> execution) {
    ExactAgent agent = execution.state(0);
    BigInteger n = BigInteger.valueOf(agents);
    BigInteger weight = ExactReader.mass(agent, 0);
    BigInteger gap =
        IntStream.range(0, counts.length)
            .mapToObj(
                code ->
                    mass(agent, code)
                        .multiply(n)
                        .subtract(weight.multiply(BigInteger.valueOf(counts[code])))
                        .abs())
            .reduce(BigInteger.ZERO, BigInteger::max);
    double target =
        0.5 / (help.size() > 0 ? agents : Math.pow(help.leaders() > 0 ? agents : bound(agent), 2));
    return forecast.at(
        execution.round(), Tolerance.roughly(new BigFraction(gap, weight.multiply(n))), target);
  }
}
