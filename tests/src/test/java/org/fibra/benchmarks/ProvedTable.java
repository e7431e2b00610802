package org.fibra.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The default agents with the kernel's checks, as whole processes. Each answer is checked, and this
 * build's must be proved.
 *
 * @param workshop where the files are
 * @param other the jar of a build that does each job too, or null
 */
record ProvedTable(Workshop workshop, String other) {
  void print() throws IOException, InterruptedException {
    System.out.println("| Job | Build | Rounds | Time | Processor | Peak | Load |");
    RunTable jobs = new RunTable(workshop);
    jobs.writeContacts();
    compare("A contact list", 2, Integer.toString(RunTable.PEOPLE), RunTable.COUNTING);
    for (int agents : new int[] {100_000, 1_000_000}) {
      jobs.writeRandom(agents, agents);
      compare(
          String.format(Locale.ROOT, "Exact average, %,d agents", agents),
          agents < 1_000_000 ? 2 : 4,
          (agents - 1) + "/2",
          "--function average",
          "--values",
          workshop.file("values.csv").toString());
    }
  }

  private void compare(String job, int heap, String truth, String options, String... more)
      throws IOException, InterruptedException {
    List<String> all =
        new ArrayList<>(List.of("run", workshop.file("network.txt").toString(), "--json"));
    all.addAll(List.of(options.split(" ", -1)));
    all.addAll(List.of(more));
    String[] arguments = all.toArray(String[]::new);
    JsonNode json = report(job + " | This", workshop.fibra(Workshop.JAR, heap, arguments), truth);
    Answers.require(json.get("provedFrom").isInt());
    if (other != null) {
      try {
        report(job + " | Other", workshop.fibra(other, heap, arguments), truth);
      } catch (IOException e) {
        List<String> said = e.getMessage().lines().toList();
        Tables.row("| %s | Other | | %s | | |", job, said.get(said.size() - 1));
      }
    }
  }

  private JsonNode report(String row, Workshop.Usage used, String truth) throws IOException {
    JsonNode json = new ObjectMapper().readTree(workshop.output());
    Answers.require(json.get("value").asText().equals(truth));
    Tables.row(
        "| %s | %,d | %.1f s | %.1f s | %,d MiB |",
        row, json.get("rounds").asInt(), used.seconds(), used.processor(), used.peak() / 1024);
    return json;
  }
}
