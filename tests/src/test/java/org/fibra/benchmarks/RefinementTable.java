package org.fibra.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntSupplier;
import org.fibra.internal.base.BaseResult;
import org.fibra.internal.base.Bridge;
import org.fibra.internal.base.Refinements;
import org.fibra.kernel.Graph;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.oracle.Samples;

/**
 * The minimum base of shuffled undirected graphs, beside dejavu's refinement. The counts of classes
 * must agree.
 */
record RefinementTable(Workshop workshop) {
  private static final int RUNS = 3;
  private static final long WARM_UP_NANOS = 2_000_000_000L;

  void print() throws IOException, InterruptedException {
    System.out.println(
        "| Graph | Nodes | dejavu | Refinement | With base and checks | Whole process | Peak | Load |");
    row("Random", Shape.UNDIRECTED_10, 100_000);
    row("Random", Shape.UNDIRECTED_10, 1_000_000);
    row("Tree", Shape.TREE, 1_000_000);
    row("Grid", Shape.GRID, 1_000_000);
    row("Lift", Shape.UNDIRECTED_LIFT, 1_000_000);
  }

  private void row(String name, Shape shape, int nodes) throws IOException, InterruptedException {
    Random random = new Random(2);
    Graph graph = shuffled(shape.of(nodes), random);
    Network network = Samples.network(graph);
    int classes = Refinements.classes(graph);
    String alone = best(() -> Refinements.classes(graph), classes);
    String whole = best(() -> BaseResult.of(network, Model.BROADCAST).fibreCount(), classes);
    String peer = Dejavu.refinement(graph, classes, workshop.file("graph.dimacs"), RUNS);
    Workshop.Usage used =
        workshop.fibra(
            "base",
            workshop.edgeList(graph, Samples.permutation(graph.source.length, random)).toString());
    Tables.row(
        "| %s | %,d | %s | %s | %s | %.1f (%.1f) | %,d MiB |",
        name, nodes, peer, alone, whole, used.seconds(), used.processor(), used.peak() / 1024);
  }

  static Graph shuffled(Graph graph, Random random) {
    int[] renamed = Samples.permutation(graph.value.length, random);
    return Bridge.graph(
        graph.value,
        Arrays.stream(graph.source).map(v -> renamed[v]).toArray(),
        Arrays.stream(graph.target).map(v -> renamed[v]).toArray(),
        null);
  }

  /**
   * Returns the least seconds on the clock, and in brackets of processor time, all threads counted.
   */
  private static String best(IntSupplier job, int classes) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    for (long began = System.nanoTime(); System.nanoTime() - began < WARM_UP_NANOS; ) {
      Answers.require(job.getAsInt() == classes);
    }
    double clock = Double.MAX_VALUE;
    double processor = Double.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long began = System.nanoTime();
      long used = system.getProcessCpuTime();
      Answers.require(job.getAsInt() == classes);
      clock = Math.min(clock, (System.nanoTime() - began) / 1e9);
      processor = Math.min(processor, (system.getProcessCpuTime() - used) / 1e9);
    }
    return String.format(Locale.ROOT, "%.3f (%.2f)", clock, processor);
  }
}
