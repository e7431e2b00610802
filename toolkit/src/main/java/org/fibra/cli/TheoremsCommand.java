package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fibra theorems}: the catalogue of statements, with the status that the ledger gives. */
@Command(
    name = "theorems",
    description = "List the paper's statements, with what is proved and what is only tested.",
    footer = {"", "Examples:", "  fibra theorems", "  fibra theorems lemma-3.1"})
final class TheoremsCommand implements Callable<Integer> {
  private static final int WIDTH = 100;

  @Parameters(
      paramLabel = "ID",
      arity = "0..1",
      description = "Show one statement: its contracts, its assumptions and a BibTeX entry.")
  private String id;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Spec private CommandSpec spec;

  @Override
  public Integer call() throws IOException {
    String version = spec.version()[0].replaceFirst("^fibra ", "");
    JsonNode all = new Theorems(TheoremsCommand::packed, version).describe(id);
    PrintWriter out = spec.commandLine().getOut();
    if (!all.path("changedSinceProof").isEmpty()) {
      spec.commandLine()
          .getErr()
          .println(
              "fibra: nothing counts as proved, as these changed after the ledger was written: "
                  + join(all.path("changedSinceProof"))
                  + ". Run ./fibra verify --update-ledger.");
    }
    if (json) {
      out.println(all);
    } else if (id == null) {
      printTable(all, out);
    } else {
      printStatement(all, out);
    }
    return ExitCode.DONE;
  }

  private static String packed(String path) throws IOException {
    try (InputStream in = TheoremsCommand.class.getResourceAsStream("/META-INF/fibra/" + path)) {
      return in == null ? null : new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  static void printTable(JsonNode all, PrintWriter out) {
    String row = "%-15s %-7s %-46s %s%n";
    out.printf(row, "id", "status", "statement", "evidence");
    for (JsonNode s : all.path("statements")) {
      String evidence = count(s.path("tests").size(), "test class", "test classes");
      if (!s.path("contracts").isEmpty()) {
        evidence =
            "%d/%d contracts%s, %s"
                .formatted(
                    s.path("provedContracts").asInt(),
                    s.path("contracts").size(),
                    s.has("gap") ? " (partial cover)" : "",
                    evidence);
      }
      if (!s.path("errata").isEmpty()) {
        evidence += ", " + count(s.path("errata").size(), "erratum", "errata");
      }
      out.printf(
          row,
          s.path("id").asText(),
          s.path("status").asText(),
          s.path("title").asText(),
          evidence);
    }
    out.println();
    out.println(
        "proved: for all sizes, by KeY. tested: by property tests, and not proved in full.");
    printProvenance(all, out);
    out.println("For the contracts and a citation: fibra theorems ID");
  }

  private static String count(int count, String one, String several) {
    return count + " " + (count == 1 ? one : several);
  }

  static void printStatement(JsonNode all, PrintWriter out) {
    JsonNode s = all.path("statements").path(0);
    out.printf(
        "%s: %s (%s)%n",
        s.path("id").asText(), s.path("title").asText(), s.path("source").asText());
    out.println("Status: " + s.path("status").asText());
    out.println(wrap(s.path("claim").asText()));
    if (s.has("scope")) {
      out.println(wrap("Scope: " + s.path("scope").asText()));
    }
    if (s.has("gap")) {
      out.println(wrap("The contracts cover only a part. " + s.path("gap").asText()));
    }
    JsonNode evidence = s.path("evidence");
    section(
        out,
        "Contracts",
        evidence.path("contracts"),
        c ->
            "%s%nKeY: %s. OpenJML: %s.%n%s"
                .formatted(
                    c.path("file").asText(),
                    c.path("key").asText(),
                    c.path("openJml").asText(),
                    c.path("text").asText()));
    section(out, "Definitions", evidence.path("definitions"), JsonNode::asText);
    section(
        out,
        "Assumptions",
        evidence.path("assumptions"),
        a -> a.path("text").asText() + "\n" + wrap(a.path("reason").asText()));
    section(out, "Errata", evidence.path("errata"), e -> wrap(e.path("text").asText()));
    out.println();
    out.println("Tests: " + join(s.path("tests")));
    out.println("Statement hash: " + s.path("hash").asText());
    printProvenance(all, out);
    out.println();
    out.print(s.path("bibtex").asText());
  }

  private static void section(
      PrintWriter out, String title, JsonNode entries, Function<JsonNode, String> text) {
    out.printf("%n%s:%s%n", title, entries.isEmpty() ? " none" : "");
    for (Map.Entry<String, JsonNode> entry : entries.properties()) {
      out.println("  " + entry.getKey());
      out.print(text.apply(entry.getValue()).indent(4));
    }
  }

  private static void printProvenance(JsonNode all, PrintWriter out) {
    out.printf(
        "Provers: KeY %s; OpenJML %s%s%nCommit: %s%s%n",
        all.path("key").asText(),
        all.path("openJml").asText("not run"),
        all.path("openJmlStale").asBoolean() ? " (stale)" : "",
        all.path("commit").asText("unknown"),
        all.path("uncommittedChanges").asBoolean() ? ", with uncommitted changes" : "");
  }

  private static String wrap(String text) {
    return WordUtils.wrap(text, WIDTH);
  }

  private static String join(JsonNode names) {
    return names.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
  }
}
