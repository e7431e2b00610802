package org.fibra.oracle;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.ExactPushSum;
import org.fibra.kernel.Graph;

/** Push-Sum on a whole network, by the kernel's exact round. Values must be integers. */
public final class ExactRun {
  private final Instance instance;
  private BigInteger[] y;
  private BigInteger[] z;
  private BigInteger scale = BigInteger.ONE;
  private int round;

  /** Starts with the network's values as y, and the given weights as z. */
  public ExactRun(Instance instance, int... weights) {
    this.instance = instance;
    y = instance.values().stream().map(v -> v.number().getNumerator()).toArray(BigInteger[]::new);
    z = IntStream.of(weights).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  /** Returns positive weights that may differ a thousandfold. */
  public static int[] weights(Instance instance, Random random) {
    return random.ints(instance.size(), 0, 11).map(power -> 1 << power).toArray();
  }

  /** Runs so many more rounds. */
  public ExactRun run(int count) {
    for (int i = 0; i < count; i++) {
      Graph graph = instance.graph(++round);
      BigInteger next =
          IntStream.of(Bridge.outdegrees(graph))
              .distinct()
              .mapToObj(BigInteger::valueOf)
              .reduce(scale, BigInteger::multiply);
      y = ExactPushSum.round(graph, y, all(scale), all(next));
      z = ExactPushSum.round(graph, z, all(scale), all(next));
      scale = next;
    }
    return this;
  }

  private BigInteger[] all(BigInteger number) {
    return Collections.nCopies(y.length, number).toArray(BigInteger[]::new);
  }

  /** Returns y, by agent. */
  public List<BigFraction> y() {
    return Arrays.stream(y).map(mass -> new BigFraction(mass, scale)).toList();
  }

  /** Returns z, by agent. */
  public List<BigFraction> z() {
    return Arrays.stream(z).map(mass -> new BigFraction(mass, scale)).toList();
  }

  /** Returns the outputs y/z, by agent. */
  public List<BigFraction> x() {
    return IntStream.range(0, y.length).mapToObj(v -> new BigFraction(y[v], z[v])).toList();
  }

  /** Returns the largest output less the smallest. */
  public BigFraction spread() {
    List<BigFraction> x = x();
    return Collections.max(x).subtract(Collections.min(x));
  }

  /** Adds up fractions. */
  public static BigFraction total(List<BigFraction> fractions) {
    return fractions.stream().reduce(BigFraction.ZERO, BigFraction::add);
  }
}
