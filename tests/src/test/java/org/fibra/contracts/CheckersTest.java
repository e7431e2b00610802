package org.fibra.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Certificates;
import org.fibra.kernel.Fibrations;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Lifting;
import org.fibra.kernel.Ratios;
import org.fibra.oracle.Lift;
import org.fibra.oracle.Mutations;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** The kernel's checkers against naive definitions, on inputs that are right or nearly so. */
class CheckersTest {
  private static void assertAgree(boolean actual, boolean expected) {
    assertThat(actual).isEqualTo(expected);
    Statistics.collect(expected);
    Statistics.coverage(
        seen -> {
          seen.check(true).percentage(share -> share > 5);
          seen.check(false).percentage(share -> share > 5);
        });
  }

  private static boolean isTable(int[] entries, int length, int low, int high) {
    return entries.length == length && Arrays.stream(entries).allMatch(x -> low <= x && x < high);
  }

  private static boolean isWellFormed(Graph g) {
    int n = g.value.length;
    int m = g.source.length;
    int[] first =
        IntStream.rangeClosed(0, n)
            .map(v -> (int) Arrays.stream(g.source).filter(u -> u < v).count())
            .toArray();
    return n > 0
        && isTable(g.source, m, 0, n)
        && isTable(g.target, m, 0, n)
        && g.colour.length == m
        && Arrays.equals(g.source, Arrays.stream(g.source).sorted().toArray())
        && Arrays.equals(g.first, first);
  }

  @Property(seed = "1", tries = 2000)
  void graphCheck(@ForAll Random random) {
    Graph g = Mutations.any(Samples.small(5, random), random);
    assertAgree(Graph.check(g), isWellFormed(g));
  }

  @Property(seed = "2", tries = 1000)
  void outdegreeCheck(@ForAll Random random) {
    Planted planted = Planted.wellConnected(1 + random.nextInt(4), 4, random);
    Lift lift = planted.lift(1, random);
    Graph g = lift.graph();
    boolean inMap = random.nextBoolean();
    int[] map = inMap ? Mutations.any(lift.nodeMap(), random) : lift.nodeMap();
    int[] claimed = inMap ? planted.outdegree() : Mutations.any(planted.outdegree(), random);
    assertAgree(
        Fibrations.checkOutdegrees(g, map, claimed),
        isTable(map, g.value.length, 0, claimed.length)
            && Arrays.equals(Lift.compose(map, claimed), Naive.counts(g.source, map.length)));
  }

  @Property(seed = "3", tries = 1000)
  void ratioCheck(@ForAll Random random) {
    int k = 1 + random.nextInt(4);
    Planted planted = Planted.wellConnected(k, 5, random);
    int part = random.nextInt(3);
    int[] b = part == 0 ? Mutations.any(planted.outdegree(), random) : planted.outdegree();
    int factor = part == 1 ? random.nextInt(4) - 1 : 1;
    int[] scaled = Arrays.stream(planted.z()).map(entry -> entry * factor).toArray();
    int[] z = part == 2 ? Mutations.any(scaled, random) : scaled;
    assertAgree(
        Ratios.check(planted.base(), b, z),
        isTable(b, k, 0, Integer.MAX_VALUE)
            && isTable(z, k, 1, Integer.MAX_VALUE)
            && Arrays.equals(z, Naive.reduced(z))
            && Arrays.stream(Naive.matrix(planted.base(), b).operate(Naive.overLast(z)))
                .allMatch(BigFraction.ZERO::equals));
  }

  @Example
  void ratioCheckIsNotFooledByOverflow() {
    // In 32 bits, 641 * 6700417 is 1, and both rows would balance.
    Graph ring = Samples.of(2, 0, 1, 1, 0);
    assertThat(Ratios.check(ring, new int[] {641, 6_700_417}, new int[] {6_700_417, 1})).isFalse();
  }

  @Property(seed = "4", tries = 2000)
  void rootCheck(@ForAll Random random) {
    Graph g = Samples.small(4, random);
    int n = g.value.length;
    int[] distance = Mutations.any(IntStream.range(0, n).toArray(), random);
    assertAgree(
        Ratios.checkRoot(g, distance),
        isTable(distance, n, 0, Integer.MAX_VALUE)
            && IntStream.range(0, g.source.length)
                    .filter(a -> g.source[a] > 0 && distance[g.target[a]] < distance[g.source[a]])
                    .map(a -> g.source[a])
                    .distinct()
                    .count()
                == n - 1);
  }

  @Property(seed = "5", tries = 3000)
  void reportedFrequenciesAreAlwaysThoseOfTheNetwork(@ForAll Random random) {
    int k = 1 + random.nextInt(4);
    Planted planted = Planted.wellConnected(k, 4, random);
    Lift lift = planted.lift(1 + random.nextInt(2), random);
    int[] distance = IntStream.range(0, k).map(i -> (k - i) % k).toArray();
    int[][] tables = {lift.nodeMap(), lift.arcMap(), planted.outdegree(), planted.z(), distance};
    int part = random.nextInt(tables.length + 2);
    if (part < tables.length) {
      tables[part] = Mutations.any(tables[part], random);
    }
    Graph g = part == tables.length ? Mutations.any(lift.graph(), random) : lift.graph();
    Graph base = part > tables.length ? Mutations.any(lift.base(), random) : lift.base();
    long[] shares =
        Certificates.frequencies(g, base, tables[0], tables[1], tables[2], tables[3], tables[4], k);
    Statistics.collect(shares != null);
    Statistics.coverage(seen -> seen.check(true).percentage(share -> share > 10));
    if (shares != null) {
      int[] counts = Naive.counts(g.value, k);
      long total = Arrays.stream(shares).sum();
      assertThat(total).isPositive();
      for (int x = 0; x < k; x++) {
        assertThat(shares[x] * g.value.length).isEqualTo(counts[x] * total);
      }
    }
  }

  @Property(seed = "6", tries = 500)
  void liftingCopiesFibrewise(@ForAll Random random) {
    int[] values = random.ints(4).toArray();
    Object[] states = Arrays.stream(values).boxed().toArray();
    int[] map = Mutations.any(random.ints(6, 0, 4).toArray(), random);
    boolean fits = isTable(map, map.length, 0, 4);
    assertAgree(Lifting.valuation(map, values) != null, fits);
    assertThat(Lifting.valuation(map, values)).isEqualTo(fits ? Lift.compose(map, values) : null);
    assertThat(Lifting.states(map, states))
        .isEqualTo(fits ? Arrays.stream(map).mapToObj(i -> states[i]).toArray() : null);
  }
}
