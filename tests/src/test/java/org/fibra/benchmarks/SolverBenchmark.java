package org.fibra.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.kernel.Solver;
import org.fibra.oracle.Naive;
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

/** ker M on a small base: the kernel's solver, which checks itself, beside Commons Math. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
  @Param("200")
  public int fibres;

  /** The random arcs that leave each fibre, before those that make its size fit. */
  @Param({"2", "100"})
  public int arcs;

  private Planted planted;
  private int[] z;
  private BigFraction[] fractions;

  @Setup
  public void build() {
    planted = Planted.dense(fibres, arcs, 1000, new Random(1));
  }

  @Benchmark
  public void fibra() {
    z = Solver.solve(planted.base(), planted.outdegree());
  }

  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void commonsMath() {
    fractions = Naive.solveByLu(planted.base(), planted.outdegree());
  }

  @TearDown
  public void compare() {
    Answers.require(
        Arrays.equals(z, planted.z()) || Arrays.equals(fractions, Naive.overLast(planted.z())));
  }
}
