package org.fibra.internal.algorithms;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.kernel.PushSum;

/**
 * A mass for each input heard of, in fixed point of any width. Immutable.
 *
 * <p>A mass is a signed whole part followed by digits in base 2^30. Division is long division, each
 * step of it the kernel's. Sums are exact, so what is sent and kept always adds up.
 */
public final class Masses implements Comparable<Masses> {
  public static final int BITS = 30;
  static final Masses NONE = new Masses(new int[0], 1, new long[0]);

  private static final long MASK = (1L << BITS) - 1;

  private final int[] codes;
  private final int width;
  private final long[] digits;

  private Masses(int[] codes, int width, long[] digits) {
    this.codes = codes;
    this.width = width;
    this.digits = digits;
  }

  /** Returns a mass of one for one input. */
  static Masses unit(int code) {
    return new Masses(new int[] {code}, 1, new long[] {1});
  }

  public int size() {
    return codes.length;
  }

  public int code(int place) {
    return codes[place];
  }

  public int width() {
    return width;
  }

  public long digit(int place, int position) {
    return digits[place * width + position];
  }

  /** Returns a mass, in units of the last digit. */
  BigInteger mass(int place) {
    BigInteger mass = BigInteger.ZERO;
    for (int position = 0; position < width; position++) {
      mass = mass.shiftLeft(BITS).add(BigInteger.valueOf(digit(place, position)));
    }
    return mass;
  }

  /** Shows a mass of any size to twelve digits, given what stands for one. */
  static String text(BigInteger mass, BigInteger one) {
    return new BigDecimal(mass).divide(new BigDecimal(one), new MathContext(12)).toString();
  }

  /** Returns the first position at which some mass has a digit. */
  public int lead() {
    int lead = 0;
    for (; lead < width - 1; lead++) {
      for (int place = 0; place < codes.length; place++) {
        if (digit(place, lead) != 0) {
          return lead;
        }
      }
    }
    return lead;
  }

  /** Returns these masses with at least this many bits after the leading digit. */
  Masses withPrecision(int bits) {
    return widened(lead() + 1 + (bits + BITS - 1) / BITS);
  }

  Masses widened(int least) {
    return least <= width ? this : sum(List.of(this, new Masses(new int[0], least, new long[0])));
  }

  /** Returns each mass divided into parts, rounded down. */
  Masses share(int parts) {
    if (parts == 1) {
      return this;
    }
    long[] shares = new long[digits.length];
    for (int start = 0; start < digits.length; start += width) {
      // MaxMetropolis can overdraw a mass for a while; the kernel divides no debts.
      long loan = digits[start] < 0 ? Math.floorDiv(digits[start], parts) : 0;
      long rest = 0;
      for (int i = start; i < start + width; i++) {
        long mass = (rest << BITS) + digits[i] - (i == start ? loan * parts : 0);
        shares[i] = PushSum.share(mass, parts);
        rest = PushSum.remainder(mass, parts);
      }
      shares[start] += loan;
    }
    return new Masses(codes, width, shares);
  }

  /** Returns what is left of each mass once that many shares are gone. */
  Masses remainder(int parts) {
    long[] rests = new long[digits.length];
    for (int start = 0; start < digits.length; start += width) {
      long rest = 0;
      for (int i = start; i < start + width; i++) {
        rest = PushSum.remainder((rest << BITS) + digits[i], parts);
      }
      rests[start + width - 1] = rest;
    }
    return carried(codes, width, rests);
  }

  Masses negated() {
    return carried(codes, width, Arrays.stream(digits).map(digit -> -digit).toArray());
  }

  public static Masses sum(List<Masses> terms) {
    int[] codes = terms.get(0).codes;
    int width = 1;
    for (Masses term : terms) {
      width = Math.max(width, term.width);
      codes = union(codes, term.codes);
    }
    long[] digits = new long[Math.multiplyExact(codes.length, width)];
    for (Masses term : terms) {
      for (int from = 0, to = 0; from < term.codes.length; from++) {
        while (codes[to] != term.codes[from]) {
          to++;
        }
        for (int position = 0; position < term.width; position++) {
          int i = to * width + position;
          digits[i] = Math.addExact(digits[i], term.digit(from, position));
        }
      }
    }
    return carried(codes, width, digits);
  }

  private static int[] union(int[] left, int[] right) {
    if (right.length == 0 || Arrays.equals(left, right)) {
      return left;
    }
    IntStream.Builder union = IntStream.builder();
    for (int i = 0, j = 0; i < left.length || j < right.length; ) {
      int next = j == right.length || (i < left.length && left[i] < right[j]) ? left[i] : right[j];
      union.add(next);
      i += i < left.length && left[i] == next ? 1 : 0;
      j += j < right.length && right[j] == next ? 1 : 0;
    }
    return union.build().toArray();
  }

  private static Masses carried(int[] codes, int width, long[] digits) {
    for (int start = 0; start < digits.length; start += width) {
      for (int i = start + width - 1; i > start; i--) {
        digits[i - 1] = Math.addExact(digits[i - 1], digits[i] >> BITS);
        digits[i] &= MASK;
      }
    }
    return new Masses(codes, width, digits);
  }

  @Override
  public int compareTo(Masses other) {
    int order = Arrays.compare(digits, other.digits);
    order = order != 0 ? order : Arrays.compare(codes, other.codes);
    return order != 0 ? order : Integer.compare(width, other.width);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Masses masses && compareTo(masses) == 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(digits);
  }
}
