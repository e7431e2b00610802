package org.fibra.network;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;

/** An agent's input: an exact rational number or a text. Numbers sort before texts. Immutable. */
public final class Value implements Comparable<Value> {
  private static final int MAX_DIGITS = 1000;
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE]([+-]?\\d++))?");
  private static final Pattern FRACTION = Pattern.compile("([+-]?\\d++) ?/ ?(\\d++)");

  private final BigFraction number;
  private final String text;

  private Value(BigFraction number, String text) {
    this.number = number;
    this.text = text;
  }

  /** Returns the given integer as a value. */
  public static Value of(long number) {
    return of(new BigFraction(number));
  }

  /** Returns the given fraction as a value. */
  public static Value of(BigFraction number) {
    return new Value(Objects.requireNonNull(number), null);
  }

  /** Returns the given text as a value, even if it looks like a number. */
  public static Value text(String text) {
    return new Value(null, Objects.requireNonNull(text));
  }

  /**
   * Reads {@code 4}, {@code 0.1}, {@code 1e-3} and {@code 7/3} as exact numbers, and anything else
   * as a text.
   *
   * @throws IllegalArgumentException if a number divides by zero, has over 1,000 characters, or has
   *     an exponent beyond 1,000
   */
  public static Value parse(String written) {
    String trimmed = written.strip();
    String plain = trimmed.replace('\u2212', '-');
    Matcher decimal = DECIMAL.matcher(plain);
    Matcher fraction = FRACTION.matcher(plain);
    boolean isDecimal = decimal.matches();
    if (!isDecimal && !fraction.matches()) {
      return text(trimmed);
    }
    if (plain.length() > MAX_DIGITS) {
      throw new IllegalArgumentException("a number has more than " + MAX_DIGITS + " digits");
    }
    return isDecimal ? ofDecimal(plain, decimal.group(1)) : ofFraction(fraction);
  }

  private static Value ofDecimal(String written, String exponent) {
    if (exponent != null
        && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(MAX_DIGITS)) > 0) {
      throw new IllegalArgumentException("the exponent of " + written + " is beyond " + MAX_DIGITS);
    }
    BigDecimal decimal = new BigDecimal(written);
    return decimal.scale() <= 0
        ? of(new BigFraction(decimal.toBigIntegerExact()))
        : of(new BigFraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale())));
  }

  private static Value ofFraction(Matcher fraction) {
    BigInteger denominator = new BigInteger(fraction.group(2));
    if (denominator.signum() == 0) {
      throw new IllegalArgumentException(fraction.group() + " divides by zero");
    }
    return of(new BigFraction(new BigInteger(fraction.group(1)), denominator));
  }

  /** Tells whether this is a number. */
  public boolean isNumber() {
    return number != null;
  }

  /**
   * Returns the number.
   *
   * @throws IllegalStateException if this is a text
   */
  public BigFraction number() {
    if (number == null) {
      throw new IllegalStateException("'" + text + "' is not a number");
    }
    return number;
  }

  @Override
  public int compareTo(Value other) {
    if (isNumber() != other.isNumber()) {
      return isNumber() ? -1 : 1;
    }
    if (!isNumber()) {
      return text.compareTo(other.text);
    }
    return number.getDenominator().equals(other.number.getDenominator())
        ? number.getNumerator().compareTo(other.number.getNumerator())
        : number.compareTo(other.number);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Value value && compareTo(value) == 0;
  }

  @Override
  public int hashCode() {
    return isNumber() ? number.hashCode() : text.hashCode();
  }

  /** Returns the text, or the number in lowest terms, as {@code 7/3} or {@code 4}. */
  @Override
  public String toString() {
    if (!isNumber()) {
      return text;
    }
    return number.getDenominator().equals(BigInteger.ONE)
        ? number.getNumerator().toString()
        : number.getNumerator() + "/" + number.getDenominator();
  }
}
