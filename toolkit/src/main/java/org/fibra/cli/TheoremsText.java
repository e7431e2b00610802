package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.text.WordUtils;

/** Prints one statement that {@link Theorems} describes, in brief or with all its evidence. */
final class TheoremsText {
  private static final int WIDTH = 100;

  private final JsonNode all;
  private final JsonNode statement;
  private final JsonNode evidence;
  private final PrintWriter out;

  TheoremsText(JsonNode all, PrintWriter out) {
    this.all = all;
    this.out = out;
    statement = all.path("statements").path(0);
    evidence = statement.path("evidence");
  }

  void print(boolean full) {
    out.printf("%s: %s (%s)%n%n", field("id"), field("title"), field("source"));
    if (statement.has("wording")) {
      out.printf("%s%n%n", wrap(field("wording")));
    }
    out.println(wrap("Claim: " + field("claim")));
    statement.path("limits").forEach(limit -> out.println(wrap(limit.asText())));
    out.println();
    printStatus();
    out.println();
    out.print(
        statement
            .path("bibtex")
            .asText("No citation: these are not the sources that were proved.\n"));
    if (full) {
      printContracts();
      printRest();
    } else {
      out.printf("%nAdd --full for the contracts and definitions, or --latex for a paper.%n");
    }
  }

  private String field(String name) {
    return statement.path(name).asText();
  }

  private void printStatus() {
    int contracts = statement.path("contracts").size();
    int assumed = statement.path("assumptions").size();
    out.println(
        "Status: "
            + field("status")
            + (field("status").equals("tested") ? ", and not proved" : "")
            + (assumed == 0 ? "" : ", given " + assumed + " assumed contracts of the JDK"));
    StringJoiner provers = new StringJoiner("; ").setEmptyValue("none");
    for (Map.Entry<String, JsonNode> prover : statement.path("provers").properties()) {
      int closed = prover.getValue().path("closed").asInt();
      provers.add(
          prover.getKey()
              + " "
              + prover.getValue().path("version").asText()
              + (closed == contracts ? "" : " (" + closed + " of " + contracts + " contracts)"));
    }
    out.println("Provers: " + provers);
    out.println(commit(all));
    if (statement.hasNonNull("pin")) {
      out.println("Pin it: fibra theorems --require " + field("pin"));
    }
  }

  private void printContracts() {
    Set<String> rest = new LinkedHashSet<>(ids(statement.path("contracts")));
    Set<String> whenever = ids(statement.at("/directions/if"));
    Set<String> onlyIf = ids(statement.at("/directions/onlyIf"));
    Set<String> both = new LinkedHashSet<>(whenever);
    both.retainAll(onlyIf);
    rest.removeAll(whenever);
    rest.removeAll(onlyIf);
    whenever.removeAll(both);
    onlyIf.removeAll(both);
    section("Contracts for both directions", both, this::contract);
    section("Contracts for \"if\"", whenever, this::contract);
    section("Contracts for \"only if\"", onlyIf, this::contract);
    section(statement.has("directions") ? "Other contracts" : "Contracts", rest, this::contract);
    JsonNode definitions = evidence.path("definitions");
    section(
        "Definitions, each before those that it uses",
        ids(definitions),
        id -> comment(id) + definitions.path(id).asText());
  }

  private String contract(String id) {
    JsonNode contract = evidence.path("contracts").path(id);
    String second = contract.path("openJml").asText();
    return "In %s. KeY: %s.%s%n%s%s"
        .formatted(
            contract.path("file").asText(),
            contract.path("key").asText(),
            second.equals("not run") ? "" : " OpenJML: " + second + ".",
            comment(id),
            contract.path("text").asText());
  }

  private String comment(String id) {
    String text = evidence.path("comments").path(id).asText();
    return wrap(text).lines().map(line -> "// " + line + "\n").collect(Collectors.joining());
  }

  private void printRest() {
    JsonNode assumed = evidence.path("assumptions");
    section(
        "Assumptions",
        ids(assumed),
        id ->
            assumed.path(id).path("text").asText()
                + "\n"
                + wrap(assumed.path(id).path("reason").asText()));
    JsonNode errata = evidence.path("errata");
    section("Errata", ids(errata), id -> wrap(errata.path(id).path("text").asText()));
    out.println();
    if (statement.has("commands") && statement.path("commands").isEmpty()) {
      out.println("No command executes code that its contracts are about.");
    }
    for (Map.Entry<String, JsonNode> command : statement.path("commands").properties()) {
      out.println(wrap("fibra " + command.getKey() + " executes " + join(command.getValue())));
    }
    if (statement.has("otherCode")) {
      out.println(wrap(field("otherCode")));
    }
    out.println(wrap("Tests: " + join(statement.path("tests"))));
    out.println("Statement hash: " + field("hash"));
    for (JsonNode former : statement.path("formerHashes")) {
      out.println("Former hash: " + former.path("hash").asText());
      out.print(wrap(former.path("reason").asText()).indent(2));
    }
  }

  private void section(String title, Set<String> ids, Function<String, String> text) {
    if (!ids.isEmpty()) {
      out.printf("%n%s:%n", title);
    }
    for (String id : ids) {
      out.printf("%n  %s%n%s", id, text.apply(id).indent(4));
    }
  }

  /** Returns the entries of an array, or the keys of an object, in their order. */
  private static Set<String> ids(JsonNode holder) {
    Set<String> ids = new LinkedHashSet<>();
    if (holder.isArray()) {
      holder.forEach(id -> ids.add(id.asText()));
    } else {
      holder.fieldNames().forEachRemaining(ids::add);
    }
    return ids;
  }

  static String commit(JsonNode all) {
    return "Commit: "
        + all.path("commit").asText("unknown")
        + (all.path("uncommittedChanges").asBoolean() ? ", with uncommitted changes" : "");
  }

  static String wrap(String text) {
    return WordUtils.wrap(text, WIDTH);
  }

  static String join(JsonNode names) {
    return names.valueStream().map(JsonNode::asText).collect(Collectors.joining(", "));
  }
}
