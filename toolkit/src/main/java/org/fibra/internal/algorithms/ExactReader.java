package org.fibra.internal.algorithms;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.ExactOutputs;

/**
 * Numbers the inputs for the kernel's {@link ExactAgent}, and gathers its outputs into a census.
 * Each output, for one input, is the kernel's.
 */
public final class ExactReader {
  /** The entries of an agent's masses that come before those of the inputs. */
  public static final int FIRST_INPUT = 2;

  private final Alphabet alphabet = new Alphabet();
  private final Knowledge help;

  /** Reads by the size if it is known, or else by the leaders, the bound, or the round. */
  public ExactReader(Knowledge help) {
    this.help = help;
  }

  /** Returns the number of an input. The kernel keeps the leaders' mass apart. */
  public int code(Input input) {
    return alphabet.code(new Input(input.value(), input.weight(), false));
  }

  /** Returns an agent's first state. */
  public ExactAgent start(Input input) {
    return ExactAgent.start(code(input), input.leader());
  }

  /**
   * Returns the multiplicity that an agent outputs, or null. The size or the leaders must be known.
   */
  public BigInteger multiplicity(ExactAgent agent, int code) {
    return help.size() > 0
        ? ExactOutputs.count(agent, code, help.size())
        : ExactOutputs.countByLeaders(agent, code, help.leaders());
  }

  /** Returns an agent's outputs, or null if one is missing or together they are absurd. */
  public Census census(ExactAgent agent) {
    int inputs = agent.mass.length - FIRST_INPUT;
    int total = help.fixesScale() ? help.size() : commonDenominator(agent, inputs);
    if (total < 0) {
      return null;
    }
    Map<Input, BigInteger> counts = new HashMap<>();
    for (int code = 0; code < inputs; code++) {
      BigInteger count = help.fixesScale() ? multiplicity(agent, code) : share(agent, code, total);
      if (count == null) {
        return null;
      }
      if (count.signum() > 0) {
        counts.put(alphabet.input(code), count);
      }
    }
    Census census = Census.of(counts);
    boolean addsUp = total == 0 || census.total().equals(BigInteger.valueOf(total));
    return addsUp && !counts.isEmpty() ? census : null;
  }

  private int bound(ExactAgent agent) {
    return help.bounded() ? help.limit() : agent.rounds;
  }

  /**
   * Returns the least common denominator of the frequencies, or -1 if there is none in the bound.
   */
  private int commonDenominator(ExactAgent agent, int inputs) {
    long common = 1;
    for (int code = 0; code < inputs; code++) {
      common = ArithmeticUtils.lcm(common, ExactOutputs.denominator(agent, code, bound(agent)));
      if (common == 0 || common > bound(agent)) {
        return -1;
      }
    }
    return (int) common;
  }

  private BigInteger share(ExactAgent agent, int code, int common) {
    int q = ExactOutputs.denominator(agent, code, bound(agent));
    return ExactOutputs.count(agent, code, q).multiply(BigInteger.valueOf(common / q));
  }

  /**
   * Returns the masses as they are, before any rounding; null while the agent cannot scale them.
   */
  public Census estimate(ExactAgent agent) {
    boolean led = help.size() == 0 && help.leaders() > 0;
    BigInteger unit = mass(agent, led ? 1 : 0);
    BigInteger known = BigInteger.valueOf(led ? help.leaders() : Math.max(1, help.size()));
    Map<Input, BigInteger> counts = new HashMap<>();
    for (int entry = FIRST_INPUT; entry < agent.mass.length; entry++) {
      if (mass(agent, entry).signum() > 0) {
        counts.put(alphabet.input(entry - FIRST_INPUT), mass(agent, entry).multiply(known));
      }
    }
    return unit.signum() > 0 ? new Census(counts, unit) : null;
  }

  /** Shows an agent's masses and its weight, rounded. */
  public String text(ExactAgent agent) {
    return IntStream.range(FIRST_INPUT, agent.mass.length)
        .mapToObj(
            entry ->
                alphabet.text(entry - FIRST_INPUT)
                    + ": "
                    + Masses.text(mass(agent, entry), agent.scale))
        .collect(
            Collectors.joining(
                ", ", "masses {", "}, weight " + Masses.text(mass(agent, 0), agent.scale)));
  }

  /** Returns the numerator of an entry of the masses: entry 0 is the weight, and 1 the leaders'. */
  public static BigInteger mass(ExactAgent agent, int entry) {
    return entry < agent.mass.length && agent.mass[entry] != null
        ? agent.mass[entry]
        : BigInteger.ZERO;
  }
}
