package org.fibra.internal.base;

/** Arithmetic modulo the prime 2^61 - 1, and the way back to small integers. */
final class Residues {
  /** The largest entry that can be recovered: twice its square is below the prime. */
  static final int LIMIT = (1 << 30) - 1;

  private static final int BITS = 61;
  private static final long PRIME = (1L << BITS) - 1;

  private Residues() {}

  static long add(long a, long b) {
    long sum = a + b - PRIME;
    return sum + (sum >> 63 & PRIME);
  }

  static long subtract(long a, long b) {
    return add(a, PRIME - b);
  }

  static long multiply(long a, long b) {
    long low = a * b;
    return add(low & PRIME, Math.multiplyHigh(a, b) << (Long.SIZE - BITS) | low >>> BITS);
  }

  /** Returns the inverse, or 0 for 0. */
  static long inverse(long a) {
    return a == 0 ? 0 : Math.floorMod(cofactor(a, 1), PRIME);
  }

  /** Runs Euclid's algorithm down to a remainder r of at most the bound; returns t with t a = r. */
  private static long cofactor(long a, long bound) {
    long previous = PRIME;
    long remainder = a;
    long before = 0;
    long factor = 1;
    while (remainder > bound) {
      long quotient = previous / remainder;
      long nextRemainder = previous - quotient * remainder;
      long nextFactor = before - quotient * factor;
      previous = remainder;
      before = factor;
      remainder = nextRemainder;
      factor = nextFactor;
    }
    return factor;
  }

  /** Returns the least positive integers proportional to the residues, or null past the limit. */
  static int[] integers(long[] residues) {
    long scale = inverse(residues[0]);
    long denominator = 1;
    for (long residue : residues) {
      long factor = cofactor(multiply(residue, scale), LIMIT);
      if (factor <= 0 || factor > LIMIT / denominator) {
        return null;
      }
      denominator *= factor;
      scale = multiply(scale, factor);
    }
    int[] integers = new int[residues.length];
    for (int i = 0; i < integers.length; i++) {
      long entry = multiply(residues[i], scale);
      if (entry == 0 || entry > LIMIT) {
        return null;
      }
      integers[i] = (int) entry;
    }
    return integers;
  }
}
