package org.fibra.internal.functions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.Value;

/** Compares, adds and shows outputs, whichever of Java's types hold their numbers. */
public final class Outputs {
  private static final Value ZERO = Value.of(0);
  private static final int DOUBLE_BITS = 53;
  private static final int SHOWN_BITS = 40;
  private static final int SHOWN_CHARACTERS = 300;
  private static final MathContext SHOWN_DIGITS = new MathContext(12);

  /** An output of another language that is no number, text, set or map. */
  public record Foreign(String text, String type) {
    @Override
    public String toString() {
      return text + " (of type " + type + ")";
    }
  }

  private Outputs() {}

  /** Copies an output, with each number as a {@link Double} or, if it is exact, a {@link Value}. */
  public static Object plain(Object output) {
    if (output instanceof Set<?> set) {
      return set.stream().map(Outputs::key).collect(Collectors.toSet());
    }
    if (output instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new HashMap<>();
      map.forEach((key, value) -> copy.put(key(key), plain(value)));
      return copy;
    }
    return output instanceof Number number ? number(number) : output;
  }

  private static Object number(Number number) {
    if (number instanceof BigFraction fraction) {
      return Value.of(fraction);
    }
    if (number instanceof BigInteger whole) {
      return Value.of(new BigFraction(whole));
    }
    if (number instanceof BigDecimal decimal) {
      BigFraction unit = new BigFraction(10).pow(-decimal.scale());
      return Value.of(unit.multiply(decimal.unscaledValue()));
    }
    boolean whole = number instanceof Long || number instanceof Integer || number instanceof Short;
    return whole ? Value.of(number.longValue()) : (Object) number.doubleValue();
  }

  /** A double that names an input stands for the decimal that it prints as. */
  private static Object key(Object key) {
    Object plain = plain(key);
    return plain instanceof Double real && Double.isFinite(real)
        ? number(BigDecimal.valueOf(real))
        : plain;
  }

  /**
   * Returns the largest difference between the numbers of two plain outputs: 0 only if they are
   * equal, and infinite if they differ in more than numbers. A double equals the fractions that it
   * is the nearest double to, and a key that a map lacks counts as 0.
   */
  public static double distance(Object left, Object right) {
    return compare(left, right, Outputs::difference);
  }

  /** Returns the place of the first output that is farthest from what is due. */
  public static int farthest(List<Object> outputs, Object due) {
    int worst = 0;
    double largest = 0;
    for (int v = 0; v < outputs.size(); v++) {
      double error = distance(outputs.get(v), due);
      if (error > largest) {
        worst = v;
        largest = error;
      }
    }
    return worst;
  }

  /** As {@link #distance}, but relative for numbers above 1, whose rounding errors are. */
  public static double disagreement(Object left, Object right) {
    return compare(left, right, Outputs::relativeDifference);
  }

  private static double relativeDifference(Object left, Object right) {
    double apart = difference(left, right);
    double scale = Math.max(1, Math.min(size(left), size(right)));
    return apart == 0 ? 0 : Math.max(Double.MIN_VALUE, apart / scale);
  }

  private static double size(Object number) {
    return Math.min(Double.MAX_VALUE, Math.abs(real(number)));
  }

  private static double compare(Object left, Object right, ToDoubleBiFunction<Object, Object> gap) {
    if (left instanceof Map<?, ?> one && right instanceof Map<?, ?> two) {
      double largest = 0;
      for (Object key : keys(one, two)) {
        largest = Math.max(largest, compare(entry(one, key), entry(two, key), gap));
      }
      return largest;
    }
    if (Objects.deepEquals(left, right)) {
      return 0;
    }
    double apart = isNumber(left) && isNumber(right) ? gap.applyAsDouble(left, right) : Double.NaN;
    return Double.isNaN(apart) ? Double.POSITIVE_INFINITY : apart;
  }

  private static double difference(Object left, Object right) {
    if (!(left instanceof Value one && right instanceof Value two)) {
      return Math.abs(real(left) - real(right));
    }
    BigInteger below = one.number().getDenominator();
    BigInteger under = two.number().getDenominator();
    BigInteger gap =
        one.number()
            .getNumerator()
            .multiply(under)
            .subtract(two.number().getNumerator().multiply(below));
    return Math.max(Double.MIN_VALUE, real(gap.abs(), below.multiply(under)));
  }

  /** Returns the length of the longest denominator in a plain output. */
  public static int bits(Object plain) {
    if (plain instanceof Map<?, ?> map) {
      return map.values().stream().mapToInt(Outputs::bits).max().orElse(0);
    }
    return plain instanceof Value value && value.isNumber()
        ? value.number().getDenominator().bitLength()
        : 0;
  }

  /** Adds two plain numbers, or two maps of them. */
  public static Object sum(Object left, Object right) {
    if (left instanceof Map<?, ?> one && right instanceof Map<?, ?> two) {
      Map<Object, Object> sum = new HashMap<>();
      keys(one, two).forEach(key -> sum.put(key, sum(entry(one, key), entry(two, key))));
      return sum;
    }
    if (!isNumber(left) || !isNumber(right)) {
      throw new IllegalArgumentException(
          "a quantity is a number or a map of numbers, not " + show(isNumber(left) ? right : left));
    }
    return left instanceof Value one && right instanceof Value two
        ? Value.of(one.number().add(two.number()))
        : (Object) (real(left) + real(right));
  }

  private static Set<Object> keys(Map<?, ?> one, Map<?, ?> two) {
    Set<Object> keys = new HashSet<>(one.keySet());
    keys.addAll(two.keySet());
    return keys;
  }

  private static Object entry(Map<?, ?> map, Object key) {
    return map.containsKey(key) ? map.get(key) : ZERO;
  }

  private static boolean isNumber(Object plain) {
    return plain instanceof Double || (plain instanceof Value value && value.isNumber());
  }

  private static double real(Object number) {
    if (number instanceof Double real) {
      return real;
    }
    BigFraction exact = ((Value) number).number();
    return real(exact.getNumerator(), exact.getDenominator());
  }

  private static double real(BigInteger above, BigInteger below) {
    if (Math.max(above.bitLength(), below.bitLength()) <= DOUBLE_BITS) {
      return above.doubleValue() / below.doubleValue();
    }
    int shift = 2 * DOUBLE_BITS - above.bitLength() + below.bitLength();
    return Math.scalb(above.shiftLeft(shift).divide(below).doubleValue(), -shift);
  }

  /** Returns a plain number as a double, and NaN for any other output. */
  public static double asDouble(Object plain) {
    return isNumber(plain) ? real(plain) : Double.NaN;
  }

  /** Returns a plain output with each double as the decimal that it prints as. */
  public static Object decimals(Object plain) {
    if (plain instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new HashMap<>();
      map.forEach((key, value) -> copy.put(key, decimals(value)));
      return copy;
    }
    return key(plain);
  }

  /** Shows a plain output on one short line. */
  public static String show(Object plain) {
    return shortLine(text(plain));
  }

  /** Returns the start of a text, on one line. */
  public static String shortLine(String text) {
    String start =
        text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    return start.replaceAll("\\p{Cc}", " ");
  }

  /** Shows a plain output whole. */
  public static String text(Object plain) {
    if (plain instanceof Map<?, ?> map) {
      return braced(sorted(map.keySet()).map(key -> text(key) + ": " + text(map.get(key))));
    }
    if (plain instanceof Set<?> set) {
      return braced(sorted(set).map(Outputs::text));
    }
    if (plain instanceof Value value
        && value.isNumber()
        && value.number().getDenominator().bitLength() > SHOWN_BITS) {
      BigDecimal above = new BigDecimal(value.number().getNumerator());
      return "about " + above.divide(new BigDecimal(value.number().getDenominator()), SHOWN_DIGITS);
    }
    if (plain == null || plain instanceof Value || plain instanceof Double) {
      return plain == null ? "nothing" : plain.toString();
    }
    return plain instanceof Foreign
        ? plain.toString()
        : plain
            + " (of type "
            + (plain instanceof List ? "List" : plain.getClass().getSimpleName())
            + ")";
  }

  private static Stream<?> sorted(Set<?> keys) {
    return keys.stream().allMatch(Value.class::isInstance) ? keys.stream().sorted() : keys.stream();
  }

  private static String braced(Stream<String> items) {
    return items.collect(Collectors.joining(", ", "{", "}"));
  }
}
