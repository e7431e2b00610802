package org.fibra.internal.planning;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;

/**
 * The round from which the kernel's exact agents are proved to be right, as the contracts of the
 * lemma class {@code Exactness} give it.
 */
public final class ProvedRound {
  /** The longest number that is written out. */
  private static final int MOST_DIGITS = 300;

  private ProvedRound() {}

  /** Returns that round, unless it has hundreds of digits. */
  public static Optional<BigInteger> of(Setup setup) {
    int d = setup.diameter();
    if ((d + 1.0) * Math.log10(setup.agents()) > MOST_DIGITS) {
      return Optional.empty();
    }
    BigInteger halving =
        BigInteger.valueOf(setup.agents()).pow(d + 1).multiply(BigInteger.valueOf(d));
    BigInteger round = halving.multiply(halvings(setup, halving));
    // Over symmetric links, the first round is spent on greetings.
    return Optional.of(setup.model() == Model.SYMMETRIC ? round.add(BigInteger.ONE) : round)
        .filter(t -> t.toString().length() <= MOST_DIGITS);
  }

  /** Returns how often the error must halve, for the way in which the agents round. */
  private static BigInteger halvings(Setup setup, BigInteger halving) {
    Knowledge help = setup.help();
    BigInteger n = BigInteger.valueOf(setup.agents());
    BigInteger precision;
    if (help.size() > 0) {
      precision = n.shiftLeft(1);
    } else if (help.leaders() > 0) {
      precision = n.pow(2).shiftLeft(3);
    } else if (help.bounded()) {
      precision = BigInteger.valueOf(help.limit()).pow(2).shiftLeft(1);
    } else {
      return halving.add(BigInteger.valueOf(18));
    }
    return BigInteger.valueOf(precision.bitLength());
  }

  /** Says whether the proof speaks of any round of a run that stopped in the given one. */
  static String against(Setup setup, int lastRound) {
    Optional<BigInteger> proved = of(setup);
    String from =
        proved
            .map(ProvedRound::words)
            .orElse("a round whose number has over " + MOST_DIGITS + " digits");
    boolean reached =
        proved.filter(t -> t.compareTo(BigInteger.valueOf(lastRound)) <= 0).isPresent();
    return reached
        ? "It covers their outputs from " + from + " on, which this run reached."
        : String.format(
            Locale.ROOT,
            "It covers their outputs only from %s on. This run stopped in round %,d, so its outputs were"
                + " compared with the true value, and no proof covers them.",
            from,
            lastRound);
  }

  private static String words(BigInteger round) {
    return round.bitLength() < Long.SIZE
        ? String.format(Locale.ROOT, "round %,d", round)
        : String.format(Locale.ROOT, "about round %.1e", new BigDecimal(round));
  }
}
