package org.fibra.internal.functions;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Input;
import org.fibra.network.InputException;
import org.fibra.network.Value;

/**
 * How many agents have each input. Where the size is unknown, only the proportions mean anything.
 *
 * @param counts a positive number for each input
 * @param unit the count that stands for one agent; 1 unless the census is an estimate
 */
public record Census(Map<Input, BigInteger> counts, BigInteger unit) {
  /** Reducing a fraction takes time quadratic in its length: about a second at this one. */
  private static final int MOST_DIGITS = 40_000;

  public static Census of(Map<Input, BigInteger> counts) {
    return new Census(counts, BigInteger.ONE);
  }

  public static Census of(List<Input> inputs) {
    return of(inputs, i -> BigInteger.ONE);
  }

  /** Returns the census in which {@code sizes[i]} agents have the input {@code inputs.get(i)}. */
  public static Census of(List<Input> inputs, int[] sizes) {
    return of(inputs, i -> BigInteger.valueOf(sizes[i]));
  }

  private static Census of(List<Input> inputs, IntFunction<BigInteger> size) {
    Map<Input, BigInteger> counts = new HashMap<>();
    for (int i = 0; i < inputs.size(); i++) {
      counts.merge(inputs.get(i), size.apply(i), BigInteger::add);
    }
    return of(counts);
  }

  public BigInteger total() {
    return counts.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  public BigInteger leaders() {
    return counts.entrySet().stream()
        .filter(entry -> entry.getKey().leader())
        .map(Map.Entry::getValue)
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns the counts times a fraction, or null unless they all stay whole. */
  public Census times(long numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      return null;
    }
    Map<Input, BigInteger> scaled = new HashMap<>();
    for (Map.Entry<Input, BigInteger> entry : counts.entrySet()) {
      BigInteger[] parts =
          entry.getValue().multiply(BigInteger.valueOf(numerator)).divideAndRemainder(denominator);
      if (parts[1].signum() != 0) {
        return null;
      }
      scaled.put(entry.getKey(), parts[0]);
    }
    return of(scaled);
  }

  /** Returns each value's count over the given denominator. */
  public SortedMap<Value, BigFraction> byValue(BigInteger denominator) {
    SortedMap<Value, BigFraction> shares = new TreeMap<>();
    counts.forEach(
        (input, count) ->
            shares.merge(input.value(), new BigFraction(count, denominator), BigFraction::add));
    return shares;
  }

  /**
   * Adds up one number of each input, as many times as it is counted.
   *
   * @throws InputException if their common denominator is too long to work with
   */
  public BigFraction sum(Function<Input, Value> part) {
    // Adding fractions costs a gcd, so they are added as integers and reduced once.
    Map<BigInteger, BigInteger> byDenominator = new HashMap<>();
    counts.forEach(
        (input, count) -> {
          BigFraction number = part.apply(input).number();
          byDenominator.merge(
              number.getDenominator(), number.getNumerator().multiply(count), BigInteger::add);
        });
    BigInteger above = BigInteger.ZERO;
    BigInteger below = BigInteger.ONE;
    for (Map.Entry<BigInteger, BigInteger> term : byDenominator.entrySet()) {
      BigInteger common = below.gcd(term.getKey());
      BigInteger factor = term.getKey().divide(common);
      above = above.multiply(factor).add(term.getValue().multiply(below.divide(common)));
      below = below.multiply(factor);
      if (below.bitLength() * Math.log10(2) > MOST_DIGITS) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "the values are fractions whose common denominator has more than %,d digits, which is too"
                    + " long to add exactly; write them as decimals",
                MOST_DIGITS));
      }
    }
    return new BigFraction(above, below);
  }
}
