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
  /** What a process took: seconds on the clock and of processor time, and its peak in KiB. */
  record Usage(double seconds, double processor, long peak) {}

  static final String JAR = "toolkit/target/fibra.jar";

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
  Usage fibra(String... arguments) throws IOException, InterruptedException {
    return fibra(JAR, 2, arguments);
  }

  /** Runs some build's jar in a heap of so many GB. */
  Usage fibra(String jar, int heap, String... arguments) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-Xmx" + heap + "g", "-jar", jar));
    command.addAll(List.of(arguments));
    return run(new ProcessBuilder(command));
  }

  /** Runs a process to its end under GNU time, which says what it used. */
  Usage run(ProcessBuilder process) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("time", "-f", "%e %U %S %M", "-o", file("peak").toString()));
    command.addAll(process.command());
    process
        .command(command)
        .redirectOutput(file("out").toFile())
        .redirectError(file("err").toFile());
    if (process.start().waitFor() != 0) {
      throw new IOException(command + " failed: " + Files.readString(file("err")));
    }
    String[] used = Files.readString(file("peak")).strip().split(" ", -1);
    long peak = Long.parseLong(used[3]);
    PeakMemory.ofChild(peak);
    return new Usage(
        Double.parseDouble(used[0]),
        Double.parseDouble(used[1]) + Double.parseDouble(used[2]),
        peak);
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
