package org.fibra.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import org.fibra.kernel.Graph;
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

/**
 * nauty's refinement of an undirected graph, through its program dreadnaut in sparse mode. The
 * score includes reading the graph; nauty's own figure for the refinement alone is printed before
 * it. {@link ScalingBenchmark} and {@link BaseCommandBenchmark} run Fibra on the same shapes.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class NautyBenchmark {
  @Param("UNDIRECTED_5")
  public Shape shape;

  @Param("100000")
  public int nodes;

  private Graph graph;
  private Workshop workshop;

  @Setup
  public void write() throws IOException {
    graph = shape.of(nodes);
    workshop = new Workshop();
    try (Writer writer = Files.newBufferedWriter(workshop.file("graph.dre"))) {
      writer.write("As l=0 n=" + nodes + " g\n");
      for (int v = 0; v < nodes; v++) {
        for (int a = graph.first[v]; a < graph.first[v + 1]; a++) {
          writer.write(graph.target[a] > v ? graph.target[a] + " " : "");
        }
        writer.write(v + 1 < nodes ? ";\n" : ".\ni & q\n");
      }
    }
  }

  @Benchmark
  public void nauty() throws IOException, InterruptedException {
    workshop.run(
        new ProcessBuilder("dreadnaut").redirectInput(workshop.file("graph.dre").toFile()));
  }

  /** Reads a partition such as {@code [ 0 | 2:4 7 ]}. */
  @TearDown
  public void compare() throws IOException {
    String output = workshop.output();
    workshop.delete();
    System.out.println("nauty:" + output.lines().findFirst().orElseThrow());
    Integer[] cellOf = new Integer[nodes];
    String[] cells = output.substring(output.indexOf('[') + 1, output.indexOf(']')).split("\\|");
    for (int cell = 0; cell < cells.length; cell++) {
      for (String range : cells[cell].strip().split("\\s+")) {
        String[] ends = range.split(":");
        for (int v = Integer.parseInt(ends[0]); v <= Integer.parseInt(ends[ends.length - 1]); v++) {
          cellOf[v] = cell;
        }
      }
    }
    Answers.requireFibres(graph, v -> cellOf[v]);
  }
}
