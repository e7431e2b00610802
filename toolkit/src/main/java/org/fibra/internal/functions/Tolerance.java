package org.fibra.internal.functions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Input;
import org.fibra.network.Value;

/**
 * Approximate results: numbers, or maps to numbers, that are each within a distance of the truth.
 *
 * @param epsilon that distance
 */
public record Tolerance(BigFraction epsilon) {
  private static final int SPARE_DIGITS = 2;

  /** Returns the number of bits that tell apart numbers this close. */
  public int bits() {
    return epsilon.getDenominator().divide(epsilon.getNumerator()).bitLength();
  }

  /**
   * Returns a number of bits whose largest, over the inputs, covers how much a quot-sum magnifies
   * an error in the frequencies: the largest value times the largest weight, over the square of the
   * least weight.
   */
  public static int leverage(Input input) {
    return 4 * Math.max(length(input.value()), length(input.weight()));
  }

  private static int length(Value value) {
    return value.isNumber()
        ? Math.abs(
            value.number().getNumerator().bitLength() - value.number().getDenominator().bitLength())
        : 0;
  }

  /** Returns the double nearest to a fraction, however long its two parts are. */
  public static double roughly(BigFraction number) {
    return new BigDecimal(number.getNumerator())
        .divide(new BigDecimal(number.getDenominator()), MathContext.DECIMAL128)
        .doubleValue();
  }

  private BigDecimal decimal(Value value) {
    int digits = (int) Math.ceil(bits() * Math.log10(2)) + SPARE_DIGITS;
    return new BigDecimal(value.number().getNumerator())
        .divide(new BigDecimal(value.number().getDenominator()), digits, RoundingMode.HALF_EVEN);
  }

  private static Object each(Object result, Function<Value, Object> change) {
    if (result instanceof Map<?, ?> map) {
      Map<Object, Object> changed = new TreeMap<>();
      map.forEach((key, number) -> changed.put(key, change.apply((Value) number)));
      return changed;
    }
    return change.apply((Value) result);
  }

  /** Rounds a result of a named function to the decimals that are printed. */
  @SuppressWarnings("unchecked") // Only named functions are continuous, and they return Object.
  public <R> R shorten(R result) {
    return (R) each(result, number -> Value.of(fraction(decimal(number))));
  }

  private static BigFraction fraction(BigDecimal decimal) {
    return new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  public String text(Object result) {
    return each(result, number -> decimal(number).toPlainString()).toString();
  }

  public boolean accepts(Object result, Object truth) {
    if (result instanceof Map<?, ?> map && truth instanceof Map<?, ?> right) {
      return map.keySet().equals(right.keySet())
          && map.keySet().stream().allMatch(key -> accepts(map.get(key), right.get(key)));
    }
    BigFraction one = ((Value) result).number();
    BigFraction other = ((Value) truth).number();
    // Subtracting fractions would reduce the result, which is slow for long ones.
    BigInteger gap =
        one.getNumerator()
            .multiply(other.getDenominator())
            .subtract(other.getNumerator().multiply(one.getDenominator()))
            .abs();
    BigInteger unit = one.getDenominator().multiply(other.getDenominator());
    return gap.multiply(epsilon.getDenominator()).compareTo(unit.multiply(epsilon.getNumerator()))
        <= 0;
  }
}
