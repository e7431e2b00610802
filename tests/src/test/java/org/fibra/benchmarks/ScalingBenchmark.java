package org.fibra.benchmarks;

import org.fibra.internal.base.BaseResult;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.oracle.Samples;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The minimum base of a network in memory, with the kernel's checks, by shape and size. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ScalingBenchmark {
  @Param({"PATH", "GRID", "TREE", "LIFT"})
  public Shape shape;

  @Param({"100000", "1000000"})
  public int nodes;

  private Network network;

  @Setup
  public void build() {
    network = Samples.network(shape.of(nodes));
  }

  /** This throws unless the kernel accepts the answer. */
  @Benchmark
  public BaseResult fibra() {
    return BaseResult.of(network, Model.BROADCAST);
  }
}
