package org.fibra.benchmarks;

import java.util.function.IntFunction;
import org.fibra.Fibra;
import org.fibra.internal.base.BaseResult;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.oracle.Samples;
import org.jgrapht.alg.color.ColorRefinementAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The minimum base of a random digraph, beside JGraphT's colour refinement. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class JgraphtBenchmark {
  @Param("100000")
  public int nodes;

  private Graph graph;
  private Network network;
  private final SimpleDirectedGraph<Integer, DefaultEdge> peerGraph =
      new SimpleDirectedGraph<>(DefaultEdge.class);
  private IntFunction<Object> answer;

  @Setup
  public void build() {
    graph = Shape.RANDOM_5.of(nodes);
    network = Samples.network(graph);
    for (int v = 0; v < nodes; v++) {
      peerGraph.addVertex(v);
    }
    for (int a = 0; a < network.arcs(); a++) {
      peerGraph.addEdge(network.source(a), network.target(a));
    }
  }

  @Benchmark
  public void fibra() {
    answer = BaseResult.of(network, Model.BROADCAST)::fibreOf;
  }

  /** Includes the conversion from the very graph that JGraphT is given. */
  @Benchmark
  public void fibraFromJgrapht() {
    answer = Fibra.minimumBase(peerGraph, Model.BROADCAST)::fibreOf;
  }

  /**
   * JGraphT refines by out-neighbours, so it gets the reversed graph. It gets a larger heap too: in
   * 2 GB much of its time goes to garbage collection.
   */
  @Benchmark
  @Fork(jvmArgsAppend = {"-Xmx8g", "-Xms8g", "-XX:+UseParallelGC"})
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void jgrapht() {
    answer =
        new ColorRefinementAlgorithm<>(new EdgeReversedGraph<>(peerGraph)).getColoring().getColors()
            ::get;
  }

  @TearDown
  public void compare() {
    Answers.requireFibres(graph, answer);
  }
}
