package org.fibra.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.network.Value;
import org.fibra.oracle.Samples;

/** {@code fibra run} as a whole process, one run for each row. Each answer is checked. */
record RunTable(Workshop workshop) {
  private static final String TOLERANCE = "--algorithm push-sum --tolerance 1e-6";
  static final String COUNTING =
      "--dynamic --undirected --model symmetric --function count --leader 0";
  static final int PEOPLE = 113;
  private static final int ROWS = 21_000;
  private static final int ROUNDS = 5_200;

  void print() throws IOException, InterruptedException {
    System.out.println("| Job | Agents | Rounds | Time | Processor | Peak | Load |");

    for (int agents : new int[] {1_000, 100_000, 1_000_000}) {
      average("Push-Sum within 1e-6", agents, agents, TOLERANCE);
    }
    average("History trees that halt", 300, 300, "--leader 0 --halt");
    average("The kernel's exact agent, 5 inputs", 30, 5, "--algorithm exact-push-sum");
  }

  private void average(String job, int agents, int inputs, String options)
      throws IOException, InterruptedException {
    writeRandom(agents, inputs);
    measure(
        job,
        agents,
        new BigFraction(inputs - 1, 2),
        "--function average " + options,
        "--values",
        workshop.file("values.csv").toString());
  }

  /** The network is a shuffled ring with three more random arcs an agent. */
  void writeRandom(int agents, int inputs) throws IOException {
    Random random = new Random(1);
    int[] ring = Samples.permutation(agents, random);
    try (Writer arcs = Files.newBufferedWriter(workshop.file("network.txt"));
        Writer values = Files.newBufferedWriter(workshop.file("values.csv"))) {
      for (int v = 0; v < agents; v++) {
        values.write(v + "," + v % inputs + "\n");
        arcs.write(ring[v] + " " + ring[(v + 1) % agents] + "\n");
        for (int i = 0; i < 3; i++) {
          arcs.write(random.nextInt(agents) + " " + random.nextInt(agents) + "\n");
        }
      }
    }
  }

  /**
   * Generated, in the size of a conference's list. A few people have most of the contacts, which
   * last.
   */
  void writeContacts() throws IOException {
    Random random = new Random(1);
    try (Writer rows = Files.newBufferedWriter(workshop.file("network.txt"))) {
      for (int written = 0; written < ROWS; ) {
        int one = (int) (PEOPLE * Math.pow(random.nextDouble(), 2));
        int other = (one + 1 + random.nextInt(PEOPLE - 1)) % PEOPLE;
        int start = random.nextInt(ROUNDS);
        if (!isPresent(one, start) || !isPresent(other, start)) {
          continue;
        }
        for (int t = start, end = Math.min(ROUNDS, start + 1 + random.nextInt(7));
            t < end;
            t++, written++) {
          rows.write(1_000 + 20 * t + " " + one + " " + other + "\n");
        }
      }
    }
  }

  /** One person in four comes on only one of the three days. */
  private static boolean isPresent(int person, int round) {
    return person % 4 < 3 || person % 3 == 3 * round / ROUNDS;
  }

  private void measure(String job, int agents, BigFraction truth, String options, String... more)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of("run", workshop.file("network.txt").toString(), "--json"));
    arguments.addAll(List.of(options.split(" ", -1)));
    arguments.addAll(List.of(more));
    Workshop.Usage used = workshop.fibra(arguments.toArray(String[]::new));
    JsonNode json = new ObjectMapper().readTree(workshop.output());
    BigFraction error = Value.parse(json.get("value").asText()).number().subtract(truth).abs();
    Answers.require(error.doubleValue() <= (options.contains(TOLERANCE) ? 1e-6 : 0));
    Tables.row(
        "| %s | %,d | %,d | %.1f s | %.1f s | %,d MiB |",
        job,
        agents,
        json.get("rounds").asInt(),
        used.seconds(),
        used.processor(),
        used.peak() / 1024);
  }
}
