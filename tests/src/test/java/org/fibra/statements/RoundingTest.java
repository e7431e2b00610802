package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Rounding;
import org.fibra.oracle.Instances;

/** An estimate less than 1/(2 N^2) from a fraction with denominator at most N rounds to it. */
class RoundingTest {
  private static final int STEPS = 1000;

  @Property(seed = "1", tries = 500)
  void anyNearEstimateRoundsToTheFraction(
      @ForAll @IntRange(min = 1, max = 200) int bound,
      @ForAll @IntRange(min = 1 - STEPS, max = STEPS - 1) int offset,
      @ForAll long seed) {
    Random random = new Random(seed);
    int q = 1 + random.nextInt(bound);
    BigFraction fraction = new BigFraction(random.nextInt(q + 1), q);
    assertThat(round(fraction.add(radius(bound).multiply(new BigFraction(offset, STEPS))), bound))
        .contains(fraction);
    Instances.require("at the edge", Math.abs(offset) > STEPS * 0.9);
  }

  @Example
  void everyFractionOfASmallBoundIsFoundFromJustInsideAndNotFromTheEdge() {
    for (int bound = 1; bound <= 20; bound++) {
      for (int q = 1; q <= bound; q++) {
        for (int p = 0; p <= q; p++) {
          BigFraction fraction = new BigFraction(p, q);
          for (BigFraction edge : List.of(radius(bound), radius(bound).negate())) {
            BigFraction inside = edge.multiply(new BigFraction(STEPS - 1, STEPS));
            assertThat(round(fraction.add(inside), bound)).contains(fraction);
            assertThat(round(fraction.add(edge), bound)).isEmpty();
          }
        }
      }
    }
  }

  @Example
  void twiceTheDistanceWouldNotDo() {
    BigFraction estimate =
        new BigFraction(1, 10).add(radius(10).multiply(new BigFraction(199, 100)));
    assertThat(round(estimate, 10)).contains(new BigFraction(1, 9));
  }

  private static BigFraction radius(int bound) {
    return new BigFraction(1, 2 * bound * bound);
  }

  private static Optional<BigFraction> round(BigFraction estimate, int bound) {
    BigInteger y = estimate.getNumerator();
    BigInteger z = estimate.getDenominator();
    int q = Rounding.denominator(y, z, bound);
    return q == 0
        ? Optional.empty()
        : Optional.of(new BigFraction(Rounding.numerator(y, z, q), BigInteger.valueOf(q)));
  }
}
