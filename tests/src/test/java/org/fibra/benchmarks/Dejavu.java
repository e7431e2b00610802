package org.fibra.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.fibra.kernel.Graph;

/** An installed dejavu: the program that the variable DEJAVU names, or else the one on the path. */
final class Dejavu {
  private Dejavu() {}

  /** Returns the least seconds that dejavu's log gives to its first refinement. */
  static String refinement(Graph graph, int classes, Path file, int runs) throws IOException {
    try (Writer writer = Files.newBufferedWriter(file)) {
      writer.write("p edge " + graph.value.length + " " + graph.source.length / 2 + "\n");
      for (int a = 0; a < graph.source.length; a++) {
        if (graph.source[a] < graph.target[a]) {
          writer.write("e " + (graph.source[a] + 1) + " " + (graph.target[a] + 1) + "\n");
        }
      }
    }
    String program = Objects.requireNonNullElse(System.getenv("DEJAVU"), "dejavu");
    double least = Double.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      Process process;
      try {
        process = new ProcessBuilder(program, file.toString()).redirectErrorStream(true).start();
      } catch (IOException e) {
        return "not installed";
      }
      least = Math.min(least, seconds(process, graph, classes));
    }
    return String.format(Locale.ROOT, "%.3f", least);
  }

  /** Reads the log as far as the first refinement, and stops the process there. */
  private static double seconds(Process process, Graph graph, int classes) throws IOException {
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
          return Double.parseDouble(cells[1]) / 1e3;
        }
      }
      throw new IOException("dejavu's log has no line for its refinement");
    } finally {
      process.destroy();
    }
  }
}
