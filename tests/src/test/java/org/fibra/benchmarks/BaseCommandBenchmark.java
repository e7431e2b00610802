package org.fibra.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.internal.base.Quotient;
import org.fibra.kernel.Graph;
import org.fibra.oracle.Samples;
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

/** {@code fibra base} as a whole process, from an edge list whose lines are shuffled. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class BaseCommandBenchmark {
  @Param({"PATH", "GRID", "TREE", "LIFT", "RANDOM_10"})
  public Shape shape;

  @Param({"100000", "1000000"})
  public int nodes;

  private Graph graph;
  private Workshop workshop;
  private Path file;

  @Setup
  public void write() throws IOException {
    graph = shape.of(nodes);
    workshop = new Workshop();
    file = workshop.edgeList(graph, Samples.permutation(graph.source.length, new Random(2)));
  }

  @Benchmark
  public void fibra() throws IOException, InterruptedException {
    workshop.fibra("base", file.toString());
  }

  /** An edge list leaves out isolated nodes, so only the fibres of the others are counted. */
  @TearDown
  public void compare() throws IOException {
    String output = workshop.output();
    workshop.delete();
    int[] fibreOf = Quotient.minimum(graph, false).nodeMap();
    long fibres =
        IntStream.concat(IntStream.of(graph.source), IntStream.of(graph.target))
            .map(v -> fibreOf[v])
            .distinct()
            .count();
    Answers.require(output.contains(String.format(Locale.ROOT, ": %,d fibres", fibres)));
  }
}
