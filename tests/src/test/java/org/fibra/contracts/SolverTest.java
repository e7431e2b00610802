package org.fibra.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.kernel.Solver;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Planted;
import org.fibra.oracle.Samples;

/** The solver's contract lets it refuse. These tests show that it answers. */
class SolverTest {
  private static void assertAnswersOn(Graph network) {
    Quotient found = Quotient.minimum(network, true);
    int[] sizes = Naive.counts(found.nodeMap(), found.base().value.length);
    assertThat(Solver.solve(found.base(), found.outdegrees(network)))
        .isEqualTo(Naive.reduced(sizes));
  }

  private static void assertAnswersOn(Planted planted) {
    assertThat(Solver.solve(planted.base(), planted.outdegree())).isEqualTo(planted.z());
  }

  @Example
  void answersOnEveryStronglyConnectedDigraphOfUpToFourNodesWithTwoValues() {
    assertThat(Samples.stronglyConnected(4).count()).isEqualTo(1606);
    for (int n = 1; n <= 4; n++) {
      for (Graph g : Samples.stronglyConnected(n).toList()) {
        for (int mask = 0; mask < 1 << n; mask++) {
          int bits = mask;
          int[] value = new int[n];
          Arrays.setAll(value, v -> bits >> v & 1);
          assertAnswersOn(Bridge.graph(value, g.source, g.target, null));
        }
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void answersOnVeryUnevenFibres(
      @ForAll @IntRange(min = 1, max = 80) int fibres, @ForAll Random random) {
    assertAnswersOn(Planted.wellConnected(fibres, 10_000_000, random));
  }

  @Property(seed = "2", tries = 8)
  void answersOnBasesOfUpTo600Fibres(
      @ForAll @IntRange(min = 81, max = 600) int fibres, @ForAll Random random) {
    assertAnswersOn(Planted.wellConnected(fibres, 1_000_000, random));
    assertAnswersOn(Planted.pathLike(fibres, random));
    assertAnswersOn(Planted.gridLike(fibres, random));
  }

  @Example
  void answersOnANetworkWith600UnevenFibres() {
    Random random = new Random(3);
    Graph network = Planted.wellConnected(600, 30, random).lift(2, random).graph();
    assertThat(Quotient.minimum(network, true).base().value).hasSize(600);
    assertAnswersOn(network);
  }

  /** Builds a base from triples: a source, a target and a number of parallel arcs. */
  private static Graph withParallelArcs(int fibres, int... triples) {
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < triples.length; i += 3) {
      for (int arc = 0; arc < triples[i + 2]; arc++) {
        ends.add(triples[i]).add(triples[i + 1]);
      }
    }
    return Samples.of(fibres, ends.build().toArray());
  }

  /** The leading minor of order 2 is a b - 1, which is one of the solver's primes. */
  @Example
  void answersWhereAPrimeDividesAPivot() {
    for (int[] degree : new int[][] {{65530, 32771, 1, 1}, {38820, 55319, 1, 1}}) {
      int[] z = {1, 1, degree[0] - 1, degree[1] - 1};
      Graph base = withParallelArcs(4, 0, 1, 1, 0, 2, 1, 1, 0, 1, 1, 3, 1, 2, 0, z[2], 3, 0, z[3]);
      assertThat(Solver.solve(base, degree)).isEqualTo(z);
    }
  }

  @Example
  void answersWithTheLargestRatioThatItPromises() {
    Graph base = withParallelArcs(3, 0, 2, 1, 1, 0, 1 << 15, 2, 1, 1 << 15);
    assertThat(Solver.solve(base, new int[] {1 << 30, 1, 1})).containsExactly(1, 1 << 15, 1 << 30);
    Graph turned = withParallelArcs(3, 0, 1, 1 << 15, 1, 2, 1 << 15, 2, 0, 1);
    assertThat(Solver.solve(turned, new int[] {1, 1, 1 << 30}))
        .containsExactly(1 << 30, 1 << 15, 1);
  }

  @Example
  void answersOnABaseOf4096Fibres() {
    Graph path = Samples.path(4096);
    assertThat(Solver.solve(path, Bridge.outdegrees(path))).hasSize(4096).containsOnly(1);
  }

  @Example
  void refusesWhereThereIsNoPositiveSolution() {
    assertThat(Solver.solve(Samples.of(2, 0, 1, 1, 0), new int[] {2, 1})).isNull();
    assertThat(Solver.solve(Samples.of(2, 0, 1), new int[] {1, 1})).isNull();
  }

  @Example
  void refusesABaseOfMoreThan4096Fibres() {
    Graph path = Samples.path(4097);
    assertThat(Solver.solve(path, Bridge.outdegrees(path))).isNull();
  }
}
