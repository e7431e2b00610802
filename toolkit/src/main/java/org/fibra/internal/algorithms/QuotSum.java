package org.fibra.internal.algorithms;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Input;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.functions.CensusFunction.Trait;
import org.fibra.internal.functions.Tolerance;
import org.fibra.kernel.PushSum;

/**
 * Averaging on two numbers (section 5.1): y over z tends to the quot-sum, which gives an average, a
 * sum or a count within a tolerance.
 *
 * <p>An agent's state is a row of longs, so that a million of them need no objects: a header, then
 * y and z as digits in base 2^30, the first signed. Each agent chooses from its own state to how
 * many digits it divides, and keeps the rest, so nothing is lost. As it goes to more digits, it
 * pays in those of its own input.
 */
public abstract class QuotSum {
  /** The entries of a row that come before its digits. */
  public static final int HEADER = 3;

  static final int PRECISION = 0;
  static final int DEGREE = 1;

  private static final int EXCHANGES = 2;
  private static final int BITS = Masses.BITS;
  private static final long MASK = (1L << BITS) - 1;
  private static final int SPARE_BITS = 32;
  private static final int ZERO = Integer.MIN_VALUE;

  /**
   * How many digits a row has room for. This is storage only: no number depends on it.
   *
   * @param whole the digits before the point
   * @param fraction the digits after it
   */
  public record Room(int whole, int fraction) {
    /** Returns the digits of one number. */
    public int width() {
      return whole + fraction;
    }
  }

  private final CensusFunction<?> function;
  private final Knowledge help;
  private final boolean told;
  private final int factor;
  private final int bits;

  QuotSum(CensusFunction<?> function, Knowledge help, Tolerance tolerance, boolean told) {
    this.function = function;
    this.help = help;
    this.told = told;
    int known = help.size() > 0 ? help.size() : help.leaders();
    this.factor = function.kind() == Kind.MULTISET ? known : 1;
    this.bits = tolerance.bits() + length(factor) + SPARE_BITS;
  }

  /** Tells whether the agents are to be told their outdegree. */
  public boolean told() {
    return told;
  }

  private BigFraction y(Input input) {
    return function.is(Trait.BLIND) ? BigFraction.ONE : input.value().number();
  }

  private BigFraction z(Input input) {
    boolean counted = function.kind() != Kind.MULTISET || help.size() > 0 || input.leader();
    return counted ? input.weight().number() : BigFraction.ZERO;
  }

  private static int length(long number) {
    return Long.SIZE - Long.numberOfLeadingZeros(number);
  }

  /** Returns the base 2 logarithm of a number's size, to within one; 0 for zero. */
  private static int log(BigFraction number) {
    int above = number.getNumerator().bitLength();
    return above == 0 ? 0 : above - number.getDenominator().bitLength();
  }

  /**
   * The last digit must be small beside z, by the tolerance, the ratio and the time spent mixing.
   */
  private int precision(int logY, int logZ, long exchanges) {
    int needed = bits + 2 * length(exchanges) + Math.max(logY, logZ) - 2 * logZ;
    return Math.max(1, (needed + BITS - 1) / BITS);
  }

  /** Returns the room that an agent needs at the start. */
  public Room room(Input input) {
    int logY = log(y(input));
    int logZ = log(z(input));
    return new Room(Math.max(0, Math.max(logY, logZ)) / BITS + 1, precision(logY, logZ, 0));
  }

  /** Fills a row of zeros with an agent's first state. */
  public void start(long[] row, Room room, Input input) {
    row[PRECISION] = room(input).fraction();
    payIn(row, room, input, 0);
  }

  /** Has an agent go to the digits that {@link #receive} asked for. */
  public void deepen(long[] row, Room room, Input input, int precision) {
    int paid = room.whole() + (int) row[PRECISION];
    row[PRECISION] = precision;
    payIn(row, room, input, paid);
  }

  private void payIn(long[] row, Room room, Input input, int from) {
    payIn(row, HEADER, room, y(input), from);
    payIn(row, HEADER + room.width(), room, z(input), from);
  }

  private static void payIn(long[] row, int start, Room room, BigFraction number, int from) {
    boolean whole = number.getDenominator().equals(BigInteger.ONE);
    if (whole && from > 0) {
      return;
    }
    int precision = whole ? 0 : (int) row[PRECISION];
    BigInteger rest = number.getNumerator().shiftLeft(BITS * precision);
    if (!whole) {
      rest = rest.subtract(rest.mod(number.getDenominator())).divide(number.getDenominator());
    }
    for (int k = room.whole() + precision - 1; k >= from; k--) {
      row[start + k] += k == 0 ? rest.longValueExact() : rest.longValue() & MASK;
      rest = k == 0 ? rest : rest.shiftRight(BITS);
    }
    carry(row, start, room.width());
  }

  private static void carry(long[] row, int start, int width) {
    for (int i = start + width - 1; i > start; i--) {
      row[i - 1] += row[i] >> BITS;
      row[i] &= MASK;
    }
  }

  /** Returns the number of entries of a message. */
  public abstract int messageLength(Room room);

  /**
   * Writes an agent's message, and leaves in its row what it keeps and the outdegree that it was
   * told. An untold outdegree is 0.
   */
  public abstract void send(long[] row, Room room, int outdegree, long[] message);

  /** Adds to the digits of {@code gain} what one message brings an agent. */
  public abstract void hear(long[] row, Room room, long[] message, long[] gain);

  /** Returns the degree that an untold agent goes by, once it has counted a round's messages. */
  abstract long degree(long before, int messages);

  /**
   * Divides the leading digits of a number, and writes the share of each part. Returns the
   * remainder, in units of the last of those digits.
   */
  static long divide(long[] number, int from, int digits, int parts, long[] share, int to) {
    // The kernel divides no debts.
    long loan = number[from] < 0 ? Math.floorDiv(number[from], parts) : 0;
    long rest = 0;
    for (int i = 0; i < digits; i++) {
      long mass = (rest << BITS) + number[from + i] - (i == 0 ? loan * parts : 0);
      share[to + i] = PushSum.share(mass, parts);
      rest = PushSum.remainder(mass, parts);
    }
    share[to] += loan;
    return rest;
  }

  /**
   * Adds what an agent's messages brought to its row. Returns the digits after the point that it
   * now wants, if that is more than it has; otherwise 0.
   */
  public int receive(long[] row, Room room, long[] gain, int messages) {
    for (int i = 0; i < gain.length; i++) {
      row[HEADER + i] = Math.addExact(row[HEADER + i], gain[i]);
    }
    carry(row, HEADER, room.width());
    carry(row, HEADER + room.width(), room.width());
    // An agent that hears nobody may still have sent, and its masses then shrink.
    boolean alone = messages == 1 && (!told || row[DEGREE] == 1);
    row[DEGREE] = degree(row[DEGREE], messages);
    row[EXCHANGES] += alone ? 0 : 1;
    int logZ = log(row, HEADER + room.width(), room);
    int wanted =
        logZ == ZERO || alone ? 0 : precision(log(row, HEADER, room), logZ, row[EXCHANGES]);
    return wanted > row[PRECISION] ? wanted : 0;
  }

  private static int log(long[] row, int start, Room room) {
    long lead = 0;
    for (int k = 0; k < room.width(); k++) {
      lead = (lead << BITS) + row[start + k];
      if (lead != 0 && lead != -1) {
        return length(Math.abs(lead)) - 1 + BITS * (room.whole() - 1 - k);
      }
    }
    return ZERO;
  }

  /** Returns an agent's output, or null while it has no weight. */
  public BigFraction output(long[] row) {
    int width = (row.length - HEADER) / 2;
    BigInteger z = number(row, HEADER + width, width);
    return z.signum() > 0
        ? new BigFraction(number(row, HEADER, width).multiply(BigInteger.valueOf(factor)), z)
        : null;
  }

  /** Shows an agent's two numbers, rounded. */
  public String text(long[] row, Room room) {
    int width = (row.length - HEADER) / 2;
    BigInteger one = BigInteger.ONE.shiftLeft(BITS * (width - room.whole()));
    return "y "
        + Masses.text(number(row, HEADER, width), one)
        + ", z "
        + Masses.text(number(row, HEADER + width, width), one);
  }

  private static BigInteger number(long[] row, int start, int width) {
    BigInteger number = BigInteger.ZERO;
    for (int i = start; i < start + width; i++) {
      number = number.shiftLeft(BITS).add(BigInteger.valueOf(row[i]));
    }
    return number;
  }

  /** Returns the output with a relative error below 2^-45, or NaN if doubles cannot hold it. */
  public double roughOutput(long[] row) {
    int width = (row.length - HEADER) / 2;
    double y = 0;
    double z = 0;
    for (int i = HEADER; i < HEADER + width; i++) {
      y = y * (1L << BITS) + (double) row[i];
      z = z * (1L << BITS) + (double) row[i + width];
    }
    return Double.isFinite(y + z) && z > 0 ? y / z * factor : Double.NaN;
  }
}
