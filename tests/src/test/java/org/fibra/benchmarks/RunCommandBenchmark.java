package org.fibra.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.agents.Generators;
import org.fibra.io.NetworkReader;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Samples;
import org.fibra.oracle.Truth;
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

/** {@code fibra run --function average} with views, as a whole process. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 3)
public class RunCommandBenchmark {
  private static final int AGENTS = 1000;

  /**
   * {@code random} has a different value at each agent. {@code ring} has one odd value, which makes
   * it take 2n - 2 rounds. Anything else is a file: give {@code -p network=FILE}.
   */
  @Param({"random", "ring"})
  public String network;

  private Workshop workshop;
  private Path file;
  private Object average;

  @Setup
  public void write() throws IOException {
    workshop = new Workshop();
    file =
        switch (network) {
          case "random" ->
              edgeList(
                  Instance.of(Model.OUTDEGREE, Generators.random(Model.OUTDEGREE, AGENTS, 1))
                      .union());
          case "ring" ->
              edgeList(
                  Samples.of(
                      AGENTS,
                      IntStream.rangeClosed(1, 2 * AGENTS).map(i -> i / 2 % AGENTS).toArray()));
          default -> Path.of(network);
        };
    List<String> names = new NetworkReader().read(file).names();
    List<Value> values =
        IntStream.range(0, names.size())
            .mapToObj(v -> Value.of(network.equals("ring") ? Math.min(v, 1) : v))
            .toList();
    Files.write(
        workshop.file("values.csv"),
        IntStream.range(0, names.size())
            .mapToObj(v -> names.get(v) + "," + values.get(v))
            .toList());
    average = Truth.of("average", values);
  }

  private Path edgeList(Graph graph) throws IOException {
    return workshop.edgeList(graph, IntStream.range(0, graph.source.length).toArray());
  }

  @Benchmark
  public void fibra() throws IOException, InterruptedException {
    String values = workshop.file("values.csv").toString();
    workshop.fibra(
        "run",
        file.toString(),
        "--values",
        values,
        "--function",
        "average",
        "--algorithm",
        "views",
        "--json");
  }

  @TearDown
  public void compare() throws IOException {
    JsonNode json = new ObjectMapper().readTree(workshop.output());
    workshop.delete();
    Answers.require(json.get("value").asText().equals(average.toString()));
  }
}
