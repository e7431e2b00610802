package org.fibra.internal.algorithms;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Census;
import org.fibra.kernel.HistoryReading;
import org.fibra.kernel.HistoryTable;
import org.fibra.network.Model;

/**
 * Numbers the inputs for the kernel's agents that keep histories, and gathers an agent's outputs
 * into a census. Each output, for one input, is the kernel's.
 */
public final class KernelReader {
  /** With this limit the kernel tries only whether all classes have one size. */
  private static final int EQUAL_SIZES = 2;

  private final Alphabet alphabet = new Alphabet();
  private final boolean symmetric;
  private final Knowledge help;
  private final boolean counts;
  private long[] lastShares;
  private Census lastCensus;

  /** Makes agents that count each input, or else gossip and output only which there are. */
  public KernelReader(Model model, Knowledge help, boolean counts) {
    this.symmetric = model == Model.SYMMETRIC;
    this.help = help;
    this.counts = counts;
  }

  /** Tells whether the agents count, for which they remember their outdegrees. */
  public boolean counts() {
    return counts;
  }

  /** Returns the number of an input, which stands for its value, its weight and its lead. */
  public int code(Input input) {
    return alphabet.code(input);
  }

  /**
   * Returns the output of a state, or null if it has none. If the state is known to be ripe, that
   * is the kernel's reading, with or without advice. Otherwise it is withheld if the solver has no
   * advice, as the kernel's own search could take very long, or if the view is plainly partial.
   */
  public Census census(HistoryTable table, int state, boolean ripe) {
    long[] shares = counts ? shares(table, state, ripe) : ones(HistoryReading.inputs(table, state));
    if (!Arrays.equals(shares, lastShares)) {
      lastShares = shares;
      lastCensus = shares == null ? null : gather(shares);
    }
    return lastCensus;
  }

  private long[] shares(HistoryTable table, int state, boolean ripe) {
    if (!ripe && Closure.losesSomebodyEarly(table, state)) {
      return null;
    }
    HistoryReading reading = HistoryReading.of(table, state, null, EQUAL_SIZES);
    if (reading.view.end < 0 || !(ripe || Closure.losesNobody(table, reading.view))) {
      return null;
    }
    if (!isFit(table, reading, ripe)) {
      int[] advice = SizeAdvice.on(table, reading.view, symmetric);
      if (advice == null && !ripe) {
        return null;
      }
      int limit = ripe ? Integer.MAX_VALUE : IntStream.of(advice).max().orElseThrow() + 1;
      reading = HistoryReading.of(table, state, advice, limit);
    }
    return isFit(table, reading, ripe) ? reading.shares : null;
  }

  private static boolean isFit(HistoryTable table, HistoryReading reading, boolean ripe) {
    return reading.shares != null && (ripe || Closure.losesNoMessage(table, reading));
  }

  private static long[] ones(boolean[] found) {
    return IntStream.range(0, found.length).mapToLong(code -> found[code] ? 1 : 0).toArray();
  }

  /** The known number is that of all agents, or else that of the leaders. */
  private Census gather(long[] shares) {
    boolean scales = counts && help.fixesScale();
    boolean[] isKnown = new boolean[shares.length];
    for (int code = 0; scales && code < shares.length; code++) {
      isKnown[code] = shares[code] > 0 && (help.size() > 0 || alphabet.input(code).leader());
    }
    BigInteger total = HistoryReading.total(shares, isKnown);
    int known = help.size() > 0 ? help.size() : help.leaders();
    Map<Input, BigInteger> found = new HashMap<>();
    for (int code = 0; code < shares.length; code++) {
      if (shares[code] > 0) {
        BigInteger count =
            scales
                ? HistoryReading.multiplicity(shares[code], total, known)
                : BigInteger.valueOf(shares[code]);
        if (count == null || count.signum() == 0) {
          return null;
        }
        found.put(alphabet.input(code), count);
      }
    }
    return Census.of(found);
  }

  /** Shows a state, for a trace. */
  public String text(HistoryTable table, int state) {
    if (counts) {
      return "history " + state + " of input " + alphabet.text(table.input[state]);
    }
    boolean[] found = HistoryReading.inputs(table, state);
    return IntStream.range(0, found.length)
        .filter(code -> found[code])
        .mapToObj(alphabet::text)
        .collect(Collectors.joining(", ", "heard of {", "}"));
  }
}
