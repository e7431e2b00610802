package org.fibra.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.fibra.internal.base.FibreRatios;
import org.fibra.oracle.Planted;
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

/** ker M on a large sparse base with uneven fibres, from a cold JVM, with the kernel's check. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class SparseSolverBenchmark {
  @Param({"well-connected", "path-like", "grid-like", "with-tail"})
  public String shape;

  @Param("100000")
  public int fibres;

  private Planted planted;
  private int[] z;

  @Setup
  public void build() {
    Random random = new Random(1);
    planted =
        switch (shape) {
          case "well-connected" -> Planted.wellConnected(fibres, 1000, random);
          case "path-like" -> Planted.pathLike(fibres, random);
          case "grid-like" -> Planted.gridLike(fibres, random);
          case "with-tail" -> Planted.withTail(fibres / 2, fibres / 2, 1000, random);
          default -> throw new IllegalArgumentException("no such shape: " + shape);
        };
  }

  @Benchmark
  public void fibra() {
    z = FibreRatios.solve(planted.base(), planted.outdegree());
  }

  @TearDown
  public void compare() {
    Answers.require(Arrays.equals(z, planted.z()));
  }
}
