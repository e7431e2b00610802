package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Prints what {@link Theorems} describes, for a reader. */
final class TheoremsText {
  private static final int WIDTH = 100;

  private TheoremsText() {}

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
      if (s.has("scope")) {
        evidence += ", scope below";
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
        "proved: by KeY, within its scope. tested: by property tests, and not proved in full.");
    for (JsonNode s : all.path("statements")) {
      if (s.has("scope")) {
        out.println(wrap("Scope of " + s.path("id").asText() + ": " + s.path("scope").asText()));
      }
    }
    out.printf(
        "Provers: KeY %s; OpenJML %s%s%n",
        all.path("key").asText(),
        all.path("openJml").asText("not run"),
        all.path("openJmlStale").asBoolean() ? " (stale)" : "");
    printCommit(all, out);
    out.println("For the contracts and a citation: fibra theorems ID");
  }

  private static String count(int count, String one, String several) {
    return count + " " + (count == 1 ? one : several);
  }

  static void printStatement(JsonNode all, PrintWriter out) {
    JsonNode s = all.path("statements").path(0);
    printClaim(s, out);
    printCommands(s, out);
    JsonNode evidence = s.path("evidence");
    section(out, "Contracts", evidence.path("contracts"), TheoremsText::contract);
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
    for (JsonNode former : s.path("formerHashes")) {
      out.println("Former hash: " + former.path("hash").asText());
      out.print(wrap(former.path("reason").asText()).indent(2));
    }
    printProvers(s, out);
    printCommit(all, out);
    out.println();
    out.print(
        s.path("bibtex").asText("No citation: these are not the sources that were proved.\n"));
  }

  private static void printClaim(JsonNode s, PrintWriter out) {
    out.printf(
        "%s: %s (%s)%n%n",
        s.path("id").asText(), s.path("title").asText(), s.path("source").asText());
    if (s.has("wording")) {
      out.println(wrap(s.path("wording").asText()));
      out.println();
    }
    out.println("Status: " + s.path("status").asText());
    out.println(wrap("Claim: " + s.path("claim").asText()));
    if (s.has("scope")) {
      out.println(wrap("Scope: " + s.path("scope").asText()));
    }
    if (s.has("gap")) {
      out.println(wrap("The contracts cover only a part. " + s.path("gap").asText()));
    }
    if (s.has("directions")) {
      out.println(wrap("If: " + join(s.path("directions").path("if"))));
      out.println(wrap("Only if: " + join(s.path("directions").path("onlyIf"))));
    }
  }

  private static void printCommands(JsonNode s, PrintWriter out) {
    if (!s.has("commands")) {
      return;
    }
    out.println();
    out.println(
        s.path("commands").isEmpty()
            ? "No command executes code that its contracts are about."
            : "Commands that execute its code:");
    for (Map.Entry<String, JsonNode> command : s.path("commands").properties()) {
      out.print(wrap("fibra " + command.getKey() + ": " + join(command.getValue())).indent(2));
    }
    if (s.has("otherCode")) {
      out.println(wrap(s.path("otherCode").asText()));
    }
  }

  private static String contract(JsonNode contract) {
    String second = contract.path("openJml").asText();
    return "%s%nKeY: %s.%s%n%s"
        .formatted(
            contract.path("file").asText(),
            contract.path("key").asText(),
            second.equals("not run") ? "" : " OpenJML: " + second + ".",
            contract.path("text").asText());
  }

  private static void section(
      PrintWriter out, String title, JsonNode entries, Function<JsonNode, String> text) {
    out.printf("%n%s:%s%n", title, entries.isEmpty() ? " none" : "");
    for (Map.Entry<String, JsonNode> entry : entries.properties()) {
      out.println("  " + entry.getKey());
      out.print(text.apply(entry.getValue()).indent(4));
    }
  }

  private static void printProvers(JsonNode s, PrintWriter out) {
    StringJoiner provers = new StringJoiner("; ").setEmptyValue("none");
    int contracts = s.path("contracts").size();
    for (Map.Entry<String, JsonNode> prover : s.path("provers").properties()) {
      int closed = prover.getValue().path("closed").asInt();
      provers.add(
          prover.getKey()
              + " "
              + prover.getValue().path("version").asText()
              + (closed == contracts ? "" : " (" + closed + " of " + contracts + " contracts)"));
    }
    out.println("Provers: " + provers);
  }

  private static void printCommit(JsonNode all, PrintWriter out) {
    out.printf(
        "Commit: %s%s%n",
        all.path("commit").asText("unknown"),
        all.path("uncommittedChanges").asBoolean() ? ", with uncommitted changes" : "");
  }

  static String wrap(String text) {
    return WordUtils.wrap(text, WIDTH);
  }

  static String join(JsonNode names) {
    return names.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
  }
}
