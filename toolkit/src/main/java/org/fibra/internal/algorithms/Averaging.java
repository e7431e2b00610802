package org.fibra.internal.algorithms;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.Tolerance;
import org.fibra.kernel.Rounding;

/**
 * What Push-Sum and the Metropolis algorithms share: their state, and how an agent rounds it.
 *
 * <p>An agent starts with a mass of one for its own input. Its weight z is the sum of its masses:
 * one weight for all values, as the corrected Algorithm 1 needs. Each mass over z tends to that
 * input's frequency. Precision is counted from the leading digit of the masses and grows with the
 * clock, so no weight is too small and no network too slow.
 */
public abstract class Averaging implements Agent<Averaging.State> {
  private static final int LEAST_BITS = 72;

  /**
   * A state, and also a message.
   *
   * @param masses the masses held, or sent
   * @param degree the degree that the agent goes by, self-loop included
   * @param clock the length of the longest chain of exchanges that has led here
   */
  public record State(Masses masses, int degree, int clock) implements Comparable<State> {
    private static final Comparator<State> ORDER =
        Comparator.comparing(State::masses)
            .thenComparingInt(State::degree)
            .thenComparingInt(State::clock);

    @Override
    public int compareTo(State other) {
      return ORDER.compare(this, other);
    }
  }

  private final Alphabet alphabet = new Alphabet();
  private final Knowledge help;
  private final Tolerance tolerance;

  /** Makes agents that are precise enough to round exactly, and to meet a tolerance unless null. */
  Averaging(Knowledge help, Tolerance tolerance) {
    this.help = help;
    this.tolerance = tolerance;
  }

  /**
   * Returns masses with the precision that the help, the clock and the inputs heard of call for.
   */
  private Masses precise(Masses masses, int clock) {
    int extra = 0;
    for (int place = 0; tolerance != null && place < masses.size(); place++) {
      extra = Math.max(extra, Tolerance.leverage(input(masses.code(place))));
    }
    extra += tolerance == null ? 0 : tolerance.bits();
    extra += help.bounded() ? 2 * length(help.limit()) : 0;
    return masses.withPrecision(LEAST_BITS + extra + 2 * length(clock));
  }

  private static int length(int number) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(number);
  }

  public Input input(int code) {
    return alphabet.input(code);
  }

  State start(Input input, int degree) {
    return new State(precise(Masses.unit(alphabet.code(input)), 1), degree, 1);
  }

  /** Returns the state after an exchange. */
  State next(Masses masses, int degree, List<State> messages) {
    int clock = 0;
    for (State message : messages) {
      clock = Math.max(clock, message.clock());
    }
    clock += clock < Integer.MAX_VALUE ? 1 : 0;
    return new State(precise(masses, clock), degree, clock);
  }

  private BigInteger weight(Masses masses, Predicate<Input> counted) {
    BigInteger weight = BigInteger.ZERO;
    for (int position = 0; position < masses.width(); position++) {
      long column = 0;
      for (int place = 0; place < masses.size(); place++) {
        column += counted.test(input(masses.code(place))) ? masses.digit(place, position) : 0;
      }
      weight = weight.shiftLeft(Masses.BITS).add(BigInteger.valueOf(column));
    }
    return weight;
  }

  /** Returns the weight of the agents whose number is known: all of them, or else the leaders. */
  private BigInteger knownWeight(Masses masses) {
    return weight(masses, input -> help.size() > 0 || input.leader());
  }

  private int knownNumber() {
    return help.size() > 0 ? help.size() : help.leaders();
  }

  @Override
  public Census estimate(State state) {
    Masses masses = state.masses();
    BigInteger factor = BigInteger.valueOf(Math.max(1, knownNumber()));
    Map<Input, BigInteger> counts = new HashMap<>();
    for (int place = 0; place < masses.size(); place++) {
      BigInteger mass = masses.mass(place);
      if (mass.signum() < 0) {
        return null;
      }
      counts.put(input(masses.code(place)), mass.multiply(factor));
    }
    BigInteger unit = help.fixesScale() ? knownWeight(masses) : weight(masses, input -> true);
    return unit.signum() > 0 ? new Census(counts, unit) : null;
  }

  @Override
  public String text(State state) {
    Masses masses = state.masses();
    BigInteger one = BigInteger.ONE.shiftLeft(Masses.BITS * (masses.width() - 1));
    return IntStream.range(0, masses.size())
        .mapToObj(
            place ->
                alphabet.text(masses.code(place)) + ": " + Masses.text(masses.mass(place), one))
        .collect(Collectors.joining(", ", "masses {", "}, clock " + state.clock()));
  }

  @Override
  public Census census(State state) {
    if (help.size() > 0 || (help.leaders() > 0 && !help.bounded())) {
      return roundMultiplicities(state.masses());
    }
    Census census = roundFrequencies(state);
    return census == null ? null : help.scale(census);
  }

  /** Rounds each multiplicity to the nearest integer. */
  private Census roundMultiplicities(Masses masses) {
    BigInteger z = knownWeight(masses);
    Map<Input, BigInteger> counts = new HashMap<>();
    for (int place = 0; place < masses.size(); place++) {
      BigInteger y = masses.mass(place);
      if (z.signum() <= 0 || y.signum() <= 0) {
        return null;
      }
      BigInteger count = Rounding.numerator(y, z, knownNumber());
      if (count.signum() <= 0) {
        return null;
      }
      counts.put(input(masses.code(place)), count);
    }
    Census census = Census.of(counts);
    BigInteger known = help.size() > 0 ? census.total() : census.leaders();
    return known.equals(BigInteger.valueOf(knownNumber())) ? census : null;
  }

  /** Rounds each frequency to a fraction whose denominator is at most the bound, or the clock. */
  private Census roundFrequencies(State state) {
    Masses masses = state.masses();
    int limit = help.bounded() ? help.limit() : state.clock();
    BigInteger z = weight(masses, input -> true);
    Map<Input, BigFraction> frequencies = new HashMap<>();
    BigInteger common = BigInteger.ONE;
    for (int place = 0; place < masses.size(); place++) {
      BigFraction frequency = nearest(masses.mass(place), z, limit);
      if (frequency == null) {
        return null;
      }
      common =
          common
              .divide(common.gcd(frequency.getDenominator()))
              .multiply(frequency.getDenominator());
      if (common.compareTo(BigInteger.valueOf(limit)) > 0) {
        return null;
      }
      frequencies.put(input(masses.code(place)), frequency);
    }
    Map<Input, BigInteger> counts = new HashMap<>();
    for (Map.Entry<Input, BigFraction> entry : frequencies.entrySet()) {
      counts.put(entry.getKey(), entry.getValue().multiply(common).getNumerator());
    }
    Census census = Census.of(counts);
    return census.total().equals(common) ? census : null;
  }

  /**
   * Returns the positive fraction nearest to y/z with a denominator up to a limit, or null unless
   * the kernel finds it near. The candidate is the last convergent of the continued fraction.
   */
  private BigFraction nearest(BigInteger y, BigInteger z, int limit) {
    if (y.signum() <= 0 || y.compareTo(z) > 0) {
      return null;
    }
    long[] before = {1, 0};
    long[] last = {0, 1};
    BigInteger dividend = z;
    for (BigInteger divisor = y; divisor.signum() > 0; ) {
      BigInteger[] step = dividend.divideAndRemainder(divisor);
      long term = step[0].min(BigInteger.valueOf(limit + 1L)).longValue();
      long[] next = {term * last[0] + before[0], term * last[1] + before[1]};
      if (next[1] > limit) {
        break;
      }
      before = last;
      last = next;
      dividend = divisor;
      divisor = step[1];
    }
    int q = (int) last[1];
    // With no bound, being within 1/(2 q limit) already makes p/q the nearest of its kind.
    int bound = help.bounded() ? limit : (int) Math.ceil(Math.sqrt((double) q * limit));
    return last[0] > 0 && Rounding.isNear(y, z, BigInteger.valueOf(last[0]), q, bound)
        ? new BigFraction(last[0], last[1])
        : null;
  }
}
