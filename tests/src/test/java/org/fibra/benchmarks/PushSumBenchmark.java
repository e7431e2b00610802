package org.fibra.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.Graph;
import org.fibra.kernel.PushSum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** One fixed-point Push-Sum round in the kernel, beside a plain loop on doubles. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class PushSumBenchmark {
  @Param({"100000", "1000000"})
  public int nodes;

  private Graph graph;
  private long[] mass;
  private double[] realMass;

  /** Gives each node a loop, and draws five random arcs a node. */
  @Setup
  public void build() {
    Random random = new Random(1);
    graph = Bridge.graph(new int[nodes], ends(random), ends(random), null);
    mass = random.longs(nodes, 0, 1L << 40).toArray();
    realMass = Arrays.stream(mass).asDoubleStream().toArray();
  }

  private int[] ends(Random random) {
    return IntStream.concat(IntStream.range(0, nodes), random.ints(5L * nodes, 0, nodes)).toArray();
  }

  @Benchmark
  public long[] kernel() {
    return PushSum.round(graph, mass);
  }

  /** The part of a kernel round that validates the graph. */
  @Benchmark
  public boolean validation() {
    return Graph.check(graph);
  }

  @Benchmark
  public double[] doubles() {
    int[] first = graph.first;
    int[] target = graph.target;
    double[] next = new double[nodes];
    for (int v = 0; v < next.length; v++) {
      double share = realMass[v] / (first[v + 1] - first[v]);
      for (int a = first[v]; a < first[v + 1]; a++) {
        next[target[a]] += share;
      }
    }
    return next;
  }

  /** The two differ by less than one unit for each arc at a node. */
  @TearDown
  public void compare() {
    int[] slack = Bridge.outdegrees(graph);
    Arrays.stream(graph.target).forEach(v -> slack[v]++);
    long[] fixed = kernel();
    double[] real = doubles();
    Answers.require(
        IntStream.range(0, nodes).allMatch(v -> Math.abs(fixed[v] - real[v]) < slack[v]));
  }
}
