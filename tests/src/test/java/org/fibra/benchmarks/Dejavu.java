package org.fibra.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fibra.kernel.Graph;

/** An installed dejavu: the program that the variable DEJAVU names, or else the one on the path. */
final class Dejavu {
  private Dejavu() {}

  /** What a run took as far as the first refinement: that step, the clock, and the processor. */
  record Usage(double refinement, double seconds, double processor) {}

  /** Writes an undirected graph in DIMACS, with the arcs in the given order. */
  static Path write(Graph graph, int[] arcs, Path file) throws IOException {
    try (Writer writer = Files.newBufferedWriter(file)) {
      writer.write("p edge " + graph.value.length + " " + graph.source.length / 2 + "\n");
      for (int a : arcs) {
        if (graph.source[a] < graph.target[a]) {
          writer.write("e " + (graph.source[a] + 1) + " " + (graph.target[a] + 1) + "\n");
        }
      }
    }
    return file;
  }

  /** Returns the least seconds that dejavu's log gives to its first refinement. */
  static String refinement(Graph graph, int classes, Path file, int runs) throws IOException {
    write(graph, IntStream.range(0, graph.source.length).toArray(), file);
    double least = Double.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      Usage used = run(file, graph, classes);
      if (used == null) {
        return "not installed";
      }
      least = Math.min(least, used.refinement());
    }
    return String.format(Locale.ROOT, "%.3f", least);
  }

  /** Reads the log as far as the first refinement, and stops there. Null if it is not installed. */
  static Usage run(Path file, Graph graph, int classes) throws IOException {
    String program = Objects.requireNonNullElse(System.getenv("DEJAVU"), "dejavu");
    long began = System.nanoTime();
    Process process;
    try {
      process = new ProcessBuilder(program, file.toString()).redirectErrorStream(true).start();
    } catch (IOException e) {
      return null;
    }
    try (BufferedReader log = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = log.readLine(); line != null; line = log.readLine()) {
        // A step's line has the total time, its own time, its name, the nodes, and the classes or
        // arcs.
        String[] cells = line.strip().split("\\s+", -1);
        if (cells.length == 5 && (cells[2].equals("colorref") || cells[2].equals("discrete"))) {
          Answers.require(
              classes
                  == (cells[2].equals("discrete")
                      ? graph.value.length
                      : Integer.parseInt(cells[4])));
          return new Usage(
              Double.parseDouble(cells[1]) / 1e3,
              (System.nanoTime() - began) / 1e9,
              process
                  .info()
                  .totalCpuDuration()
                  .map(used -> used.toNanos() / 1e9)
                  .orElse(Double.NaN));
        }
      }
      throw new IOException("dejavu's log has no line for its refinement");
    } finally {
      process.destroy();
    }
  }
}
