package org.fibra.specs;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/**
 * The contracts of specs/assumed/BigInteger.java, against schoolbook arithmetic on decimal digits.
 * Each property also checks that the call leaves its operands as they were.
 */
class AssumedContractsTest {
  private static final int DIGITS = 4100;

  /** An integer as signed decimal digits, lowest first, which all have the integer's sign. */
  private record Decimal(int sign, List<Long> digits) {
    static Decimal of(Object number) {
      String text = number.toString();
      long[] columns = new long[DIGITS];
      for (int i = text.length() - 1; i >= 0 && text.charAt(i) != '-'; i--) {
        columns[text.length() - 1 - i] = (text.charAt(i) - '0') * (text.startsWith("-") ? -1L : 1L);
      }
      return carried(columns);
    }

    static Decimal carried(long[] columns) {
      for (int sign : new int[] {1, -1}) {
        long[] digits = new long[DIGITS];
        long carry = 0;
        int length = 0;
        for (int i = 0; i < DIGITS; i++) {
          carry += sign * columns[i];
          digits[i] = sign * (long) Math.floorMod(carry, 10);
          carry = Math.floorDiv(carry, 10);
          length = digits[i] == 0 ? length : i + 1;
        }
        if (carry == 0) {
          return new Decimal(
              length == 0 ? 0 : sign, Arrays.stream(digits, 0, length).boxed().toList());
        }
      }
      throw new ArithmeticException("more than " + DIGITS + " digits");
    }

    /** Returns this plus the product of two others. */
    Decimal plus(Decimal left, Decimal right) {
      long[] columns = Arrays.copyOf(toArray(), DIGITS);
      long[] a = left.toArray();
      long[] b = right.toArray();
      for (int i = 0; i < a.length; i++) {
        for (int j = 0; j < b.length; j++) {
          columns[i + j] += a[i] * b[j];
        }
      }
      return carried(columns);
    }

    Decimal minus(Decimal other) {
      return plus(of(-1), other);
    }

    Decimal magnitude() {
      return of(0).plus(of(sign), this);
    }

    private long[] toArray() {
      return digits.stream().mapToLong(Long::longValue).toArray();
    }
  }

  /** Numbers around the word sizes, and past those at which the JDK changes its algorithms. */
  @Provide
  Arbitrary<String> numbers() {
    Arbitrary<String> magnitudes =
        Arbitraries.oneOf(
            Arbitraries.of("0", "1", "2", "2147483648", "4294967296", "9223372036854775808"),
            Arbitraries.strings().numeric().ofMinLength(1).ofMaxLength(40),
            Arbitraries.strings().numeric().ofMinLength(800).ofMaxLength(2000));
    return Combinators.combine(Arbitraries.of("", "-"), magnitudes).as(String::concat);
  }

  private static <T> T apply(String a, String b, BiFunction<BigInteger, BigInteger, T> call) {
    BigInteger left = new BigInteger(a);
    BigInteger right = new BigInteger(b);
    T result = call.apply(left, right);
    assertThat(Decimal.of(left)).isEqualTo(Decimal.of(a));
    assertThat(Decimal.of(right)).isEqualTo(Decimal.of(b));
    return result;
  }

  @Property(seed = "1", tries = 200)
  void valueOf(@ForAll long number) {
    assertThat(Decimal.of(BigInteger.valueOf(number))).isEqualTo(Decimal.of(number));
  }

  @Property(seed = "2", tries = 200)
  void add(@ForAll("numbers") String a, @ForAll("numbers") String b) {
    assertThat(Decimal.of(apply(a, b, BigInteger::add)))
        .isEqualTo(Decimal.of(a).plus(Decimal.of(1), Decimal.of(b)));
  }

  @Property(seed = "3", tries = 200)
  void subtract(@ForAll("numbers") String a, @ForAll("numbers") String b) {
    assertThat(Decimal.of(apply(a, b, BigInteger::subtract)))
        .isEqualTo(Decimal.of(a).minus(Decimal.of(b)));
  }

  @Property(seed = "4", tries = 200)
  void multiply(@ForAll("numbers") String a, @ForAll("numbers") String b) {
    assertThat(Decimal.of(apply(a, b, BigInteger::multiply)))
        .isEqualTo(Decimal.of(0).plus(Decimal.of(a), Decimal.of(b)));
  }

  /** JML's division rounds towards zero: the rest is smaller than b, with the sign of a. */
  @Property(seed = "5", tries = 200)
  void divide(@ForAll("numbers") String a, @ForAll("numbers") String b) {
    Assume.that(Decimal.of(b).sign() != 0);
    Decimal quotient = Decimal.of(apply(a, b, BigInteger::divide));
    Decimal rest = Decimal.of(a).minus(Decimal.of(0).plus(quotient, Decimal.of(b)));
    assertThat(rest.sign()).isIn(0, Decimal.of(a).sign());
    assertThat(rest.magnitude().minus(Decimal.of(b).magnitude()).sign()).isEqualTo(-1);
  }

  @Property(seed = "6", tries = 200)
  void abs(@ForAll("numbers") String a) {
    assertThat(Decimal.of(apply(a, a, (x, y) -> x.abs()))).isEqualTo(Decimal.of(a).magnitude());
  }

  /** Only this is assumed: it returns, and the two numbers alone decide what. */
  @Property(seed = "9", tries = 200)
  void gcd(@ForAll("numbers") String a, @ForAll("numbers") String b) {
    BigInteger shift = BigInteger.ONE.shiftLeft(100);
    BigInteger roundabout =
        apply(a, b, (x, y) -> x.add(shift).subtract(shift).gcd(y.negate().negate()));
    assertThat(Decimal.of(apply(a, b, BigInteger::gcd))).isEqualTo(Decimal.of(roundabout));
  }

  @Property(seed = "7", tries = 200)
  void signum(@ForAll("numbers") String a) {
    int sign = apply(a, a, (x, y) -> x.signum());
    assertThat(sign).isEqualTo(Decimal.of(a).sign());
  }

  @Property(seed = "8", tries = 200)
  void compareTo(@ForAll("numbers") String a, @ForAll("numbers") String b) {
    int order = apply(a, b, BigInteger::compareTo);
    assertThat(order).isEqualTo(Decimal.of(a).minus(Decimal.of(b)).sign());
  }
}
