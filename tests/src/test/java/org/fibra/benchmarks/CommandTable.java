package org.fibra.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fibra.internal.base.Refinements;
import org.fibra.kernel.Graph;
import org.fibra.oracle.Samples;

/**
 * The launcher as a user runs it, by turns with dejavu on the same edges in the same order. The
 * counts of classes must agree.
 */
record CommandTable(Workshop workshop) {
  private static final int RUNS = 5;
  private static final int NODES = 1_000_000;
  private static final String FIRST_COMMAND =
      "./fibra run examples/sensors.csv --values examples/sensors-values.csv --function average";

  void print() throws IOException, InterruptedException {
    // The first use of each command builds what it needs.
    launch(FIRST_COMMAND);
    launch("./fibra base examples/sensors.csv");
    System.out.println("| Job | dejavu | Fibra | Ratio | Peak | Load |");
    row("Tree", Shape.TREE);
    row("Random, 5,000,000 edges", Shape.UNDIRECTED_10);
    List<Workshop.Usage> own = new ArrayList<>();
    for (int run = 0; run < 3 * RUNS; run++) {
      own.add(launch(FIRST_COMMAND));
      Answers.require(workshop.output().contains("992/55"));
    }
    print("The README's first command", List.of(), own);
  }

  private Workshop.Usage launch(String command, String... more)
      throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(command.split(" ")));
    words.addAll(List.of(more));
    return workshop.run(new ProcessBuilder(words));
  }

  private void row(String name, Shape shape) throws IOException, InterruptedException {
    Random random = new Random(2);
    Graph graph = RefinementTable.shuffled(shape.of(NODES), random);
    int[] edges =
        Arrays.stream(Samples.permutation(graph.source.length, random))
            .filter(a -> graph.source[a] < graph.target[a])
            .toArray();
    int classes = Refinements.classes(graph);
    // An edge list leaves out the isolated nodes, which are one class.
    boolean isolated =
        IntStream.range(0, NODES).anyMatch(v -> graph.first[v] == graph.first[v + 1]);
    String fibres = String.format(Locale.ROOT, ": %,d fibres", classes - (isolated ? 1 : 0));
    Path dimacs = Dejavu.write(graph, edges, workshop.file("graph.dimacs"));
    Path list = workshop.edgeList(graph, edges);
    List<Dejavu.Usage> peer = new ArrayList<>();
    List<Workshop.Usage> own = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      Dejavu.Usage used = Dejavu.run(dimacs, graph, classes);
      if (used != null) {
        peer.add(used);
      }
      own.add(launch("./fibra base --undirected", list.toString()));
      Answers.require(workshop.output().contains(fibres));
    }
    print(name, peer, own);
  }

  private static void print(String name, List<Dejavu.Usage> peer, List<Workshop.Usage> own) {
    double theirs = median(peer, Dejavu.Usage::seconds);
    double ours = median(own, Workshop.Usage::seconds);
    Tables.row(
        "| %s | %s | %.2f (%.2f) | %s | %,.0f MiB |",
        name,
        peer.isEmpty()
            ? ""
            : String.format(
                Locale.ROOT, "%.2f (%.2f)", theirs, median(peer, Dejavu.Usage::processor)),
        ours,
        median(own, Workshop.Usage::processor),
        peer.isEmpty() ? "" : String.format(Locale.ROOT, "%.2f", ours / theirs),
        median(own, used -> used.peak() / 1024.0));
  }

  private static <T> double median(List<T> runs, ToDoubleFunction<T> figure) {
    return runs.stream()
        .mapToDouble(figure)
        .sorted()
        .skip(runs.size() / 2)
        .findFirst()
        .orElse(Double.NaN);
  }
}
