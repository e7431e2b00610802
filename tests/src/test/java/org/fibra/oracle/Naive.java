package org.fibra.oracle;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.fraction.BigFractionField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.fibra.kernel.Graph;
import org.fibra.network.Network;

/** The paper's definitions, written as directly as possible and with no thought for speed. */
public final class Naive {
  private Naive() {}

  /** Tells whether the maps are a surjective morphism that lifts each arc uniquely. */
  public static boolean isFibration(Graph g, Graph base, int[] nodeMap, int[] arcMap) {
    if (!isOnto(nodeMap, g.value.length, base.value.length)
        || !isOnto(arcMap, g.source.length, base.source.length)) {
      return false;
    }
    boolean holds = true;
    for (int a = 0; a < arcMap.length; a++) {
      holds &= nodeMap[g.source[a]] == base.source[arcMap[a]];
      holds &= nodeMap[g.target[a]] == base.target[arcMap[a]];
      holds &= g.colour[a] == base.colour[arcMap[a]];
    }
    for (int v = 0; v < nodeMap.length; v++) {
      holds &= g.value[v] == base.value[nodeMap[v]];
      for (int e = 0; e < base.target.length; e++) {
        int lifts = 0;
        for (int a = 0; a < arcMap.length; a++) {
          lifts += arcMap[a] == e && g.target[a] == v ? 1 : 0;
        }
        holds &= base.target[e] != nodeMap[v] || lifts == 1;
      }
    }
    return holds;
  }

  private static boolean isOnto(int[] map, int size, int range) {
    return map.length == size
        && Arrays.equals(
            Arrays.stream(map).distinct().sorted().toArray(), IntStream.range(0, range).toArray());
  }

  /** Refines the classes of equal value and equal second label, round by round. */
  public static int[] coarsest(Graph g, int[] second) {
    int[] classes = numbered(g.value.length, v -> List.of(g.value[v], second[v]));
    while (true) {
      int[] old = classes;
      List<Map<List<Integer>, Integer>> heard = new ArrayList<>();
      Arrays.stream(old).forEach(c -> heard.add(new HashMap<>()));
      for (int a = 0; a < g.source.length; a++) {
        heard.get(g.target[a]).merge(List.of(old[g.source[a]], g.colour[a]), 1, Integer::sum);
      }
      classes = numbered(old.length, v -> List.of(old[v], heard.get(v)));
      if (Arrays.equals(classes, old)) {
        return classes;
      }
    }
  }

  /** Numbers labels in order of first appearance, so that equal partitions are equal arrays. */
  public static int[] numbered(int size, IntFunction<Object> label) {
    Map<Object, Integer> numbers = new HashMap<>();
    return IntStream.range(0, size)
        .map(v -> numbers.computeIfAbsent(label.apply(v), unseen -> numbers.size()))
        .toArray();
  }

  /** Counts how often each number, from 0, occurs. */
  public static int[] counts(int[] entries, int range) {
    int[] counts = new int[range];
    Arrays.stream(entries).forEach(entry -> counts[entry]++);
    return counts;
  }

  /** Returns the numbers over their greatest common divisor. */
  public static int[] reduced(int[] numbers) {
    BigInteger divisor =
        Arrays.stream(numbers).mapToObj(BigInteger::valueOf).reduce(BigInteger::gcd).orElseThrow();
    return Arrays.stream(numbers).map(number -> number / divisor.intValueExact()).toArray();
  }

  /** Tells whether every node reaches every other, by Warshall's closure. */
  public static boolean isStronglyConnected(Graph g) {
    int n = g.value.length;
    BigInteger[] reaches = new BigInteger[n];
    Arrays.setAll(reaches, BigInteger.ZERO::setBit);
    for (int a = 0; a < g.source.length; a++) {
      reaches[g.source[a]] = reaches[g.source[a]].setBit(g.target[a]);
    }
    for (int via = 0; via < n; via++) {
      for (int v = 0; v < n; v++) {
        reaches[v] = reaches[v].testBit(via) ? reaches[v].or(reaches[via]) : reaches[v];
      }
    }
    return Arrays.stream(reaches).allMatch(row -> row.bitCount() == n);
  }

  /** Returns d: the number of arcs from each node to each other. */
  public static int[][] multiplicities(Network network) {
    int[][] d = new int[network.nodes()][network.nodes()];
    IntStream.range(0, network.arcs()).forEach(a -> d[network.source(a)][network.target(a)]++);
    return d;
  }

  /** Returns the matrix M of section 4.2. */
  public static FieldMatrix<BigFraction> matrix(Graph base, int[] outdegree) {
    int k = outdegree.length;
    FieldMatrix<BigFraction> m = new Array2DRowFieldMatrix<>(BigFractionField.getInstance(), k, k);
    for (int i = 0; i < k; i++) {
      m.setEntry(i, i, new BigFraction(-outdegree[i]));
    }
    for (int a = 0; a < base.source.length; a++) {
      m.addToEntry(base.source[a], base.target[a], BigFraction.ONE);
    }
    return m;
  }

  /**
   * Solves all rows of M x = 0 but the last, with the last entry 1, by Commons Math's LU
   * decomposition. It throws unless that solution is unique, that is unless ker M is at most a
   * line.
   */
  public static BigFraction[] solveByLu(Graph base, int[] outdegree) {
    int last = outdegree.length - 1;
    FieldMatrix<BigFraction> m = matrix(base, outdegree);
    for (int j = 0; j <= last; j++) {
      m.setEntry(last, j, j == last ? BigFraction.ONE : BigFraction.ZERO);
    }
    return new FieldLUDecomposition<>(m).getSolver().solve(m.getRowVector(last)).toArray();
  }

  /** Returns the entries as fractions of the last. */
  public static BigFraction[] overLast(int[] z) {
    return Arrays.stream(z)
        .mapToObj(entry -> new BigFraction(entry, z[z.length - 1]))
        .toArray(BigFraction[]::new);
  }
}
