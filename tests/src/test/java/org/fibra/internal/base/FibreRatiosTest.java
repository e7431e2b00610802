package org.fibra.internal.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.fibra.kernel.Graph;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** The toolkit's solver finds the planted solution, whatever the shape of the base. */
class FibreRatiosTest {
  private static final long PRIME = (1L << 61) - 1;

  private static void assertSolved(Planted planted) {
    assertThat(FibreRatios.solve(planted.base(), planted.outdegree())).isEqualTo(planted.z());
  }

  private static Planted anyShape(int fibres, Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> Planted.wellConnected(fibres, 100_000, random);
      case 1 -> Planted.pathLike(fibres, random);
      case 2 -> Planted.gridLike(fibres, random);
      default -> Planted.withTail(fibres, fibres, 1000, random);
    };
  }

  @Property(seed = "1", tries = 60)
  void solvesAnyShape(@ForAll @IntRange(min = 1, max = 3000) int fibres, @ForAll Random random) {
    assertSolved(anyShape(fibres, random));
  }

  @Property(seed = "2", tries = 200)
  void eliminationAloneIsExact(
      @ForAll @IntRange(min = 1, max = 120) int fibres, @ForAll Random random) {
    Planted planted = anyShape(fibres, random);
    SparseElimination elimination = new SparseElimination(planted.base(), planted.outdegree());
    elimination.eliminateUpTo(Integer.MAX_VALUE);
    assertThat(elimination.core().size).isOne();
    assertThat(Residues.integers(elimination.extend(Iteration.solve(elimination.core(), 0))))
        .isEqualTo(planted.z());
  }

  @Example
  void solvesLargeBases() {
    Random random = new Random(3);
    assertSolved(Planted.wellConnected(30_000, 1000, random));
    assertSolved(Planted.pathLike(30_000, random));
    assertSolved(Planted.withTail(15_000, 15_000, 1000, random));
  }

  @Example
  void solvesAPathWhoseDriftDefeatsFloatingPoint() {
    // Arcs are three times as many towards the nearer end, so the two ends barely communicate.
    int k = 2000;
    int[] z = IntStream.range(0, k).map(i -> 1 + i % 2).toArray();
    IntStream.Builder pairs = IntStream.builder();
    int[] outdegree = new int[k];
    for (int i = 0; i < k; i++) {
      int outwards = i < k / 2 ? -1 : 1;
      for (int step : new int[] {outwards, outwards, outwards, -outwards, 2 * outwards}) {
        int j = i + step;
        if (j >= 0 && j < k) {
          pairs.add(i).add(j).add(i).add(j);
          outdegree[i] += 2 * z[j] / z[i];
        }
      }
    }
    assertSolved(new Planted(Samples.of(k, pairs.build().toArray()), outdegree, z));
  }

  @Property(seed = "4", tries = 20)
  void refusesASystemWithNoSolution(
      @ForAll @IntRange(min = 1, max = 400) int fibres, @ForAll Random random) {
    Planted planted = anyShape(fibres, random);
    planted.outdegree()[0]++;
    assertThat(FibreRatios.solve(planted.base(), planted.outdegree())).isNull();
  }

  @Example
  void refusesABaseThatIsNotStronglyConnected() {
    Graph arc = Samples.of(2, 0, 1);
    assertThat(FibreRatios.solve(arc, Bridge.outdegrees(arc))).isNull();
  }

  @Property(seed = "5")
  void residuesAgreeWithBigIntegers(
      @ForAll @LongRange(min = 0, max = PRIME - 1) long a,
      @ForAll @LongRange(min = 1, max = PRIME - 1) long b) {
    BigInteger p = BigInteger.valueOf(PRIME);
    BigInteger x = BigInteger.valueOf(a);
    BigInteger y = BigInteger.valueOf(b);
    assertThat(Residues.multiply(a, b)).isEqualTo(x.multiply(y).mod(p).longValueExact());
    assertThat(Residues.subtract(b, a)).isEqualTo(y.subtract(x).mod(p).longValueExact());
    assertThat(Residues.inverse(b)).isEqualTo(y.modInverse(p).longValueExact());
  }

  @Example
  void integersAreRecoveredUpToTheLimit() {
    int[] z = {Residues.LIMIT - 1, Residues.LIMIT, 6, 1};
    long[] scaled = Arrays.stream(z).mapToLong(x -> Residues.multiply(x, PRIME / 3)).toArray();
    assertThat(Residues.integers(scaled)).isEqualTo(z);
    assertThat(Residues.integers(new long[] {1, PRIME - 1})).isNull();
  }
}
