package org.fibra.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fibra.kernel.Graph;

/** A temporary folder, and the whole processes that are timed on the files in it. */
final class Workshop {
  private final Path folder = Files.createTempDirectory("fibra-benchmark");

  Workshop() throws IOException {}

  Path file(String name) {
    return folder.resolve(name);
  }

  /** Writes an edge list, with the arcs in the given order. */
  Path edgeList(Graph graph, int[] arcs) throws IOException {
    Path file = file("graph.txt");
    try (Writer writer = Files.newBufferedWriter(file)) {
      for (int a : arcs) {
        writer.write(graph.source[a] + " " + graph.target[a] + "\n");
      }
    }
    return file;
  }

  /** Runs the packaged jar in a 2 GB heap. */
  void fibra(String... arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx2g", "-jar", "toolkit/target/fibra.jar"));
    command.addAll(List.of(arguments));
    run(new ProcessBuilder(command));
  }

  /** Runs a process to its end under GNU time, which gives its peak memory. */
  void run(ProcessBuilder process) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("time", "-f", "%M", "-o", file("peak").toString()));
    command.addAll(process.command());
    process
        .command(command)
        .redirectOutput(file("out").toFile())
        .redirectError(file("err").toFile());
    if (process.start().waitFor() != 0) {
      throw new IOException(command + " failed: " + Files.readString(file("err")));
    }
    PeakMemory.ofChild(Long.parseLong(Files.readString(file("peak")).strip()));
  }

  /** Returns what the last process printed. */
  String output() throws IOException {
    return Files.readString(file("out"));
  }

  void delete() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }
}
