package org.fibra.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;

/** Prints the two tables, then every statement. Each scope is printed once, as a numbered note. */
final class TheoremsList {
  private final JsonNode all;
  private final PrintWriter out;
  private final List<String> scopes;

  TheoremsList(JsonNode all, PrintWriter out) {
    this.all = all;
    this.out = out;
    scopes =
        all.path("statements")
            .valueStream()
            .filter(statement -> statement.has("scope"))
            .map(statement -> statement.path("scope").asText())
            .distinct()
            .toList();
  }

  void print() {
    all.path("tables").forEach(this::table);
    out.println(
        TheoremsText.wrap(
            "The agents can compute just the functions of the set of their inputs, of the"
                + " frequencies, or of the multiset. Each statement gives any small sizes that"
                + " are exceptions."));
    out.println();
    for (JsonNode s : all.path("statements")) {
      out.printf("%-23s %-11s %s%n", s.path("id").asText(), status(s), s.path("title").asText());
    }
    out.println();
    out.println(
        "proved: by KeY, within any scope noted. tested: by tests, and not proved in full.");
    for (int i = 0; i < scopes.size(); i++) {
      out.println(TheoremsText.wrap("[" + (i + 1) + "] " + scopes.get(i)));
    }
    out.printf(
        "%nProvers: KeY %s; OpenJML %s%s%n",
        all.path("key").asText(),
        all.path("openJml").asText("not run"),
        all.path("openJmlStale").asBoolean() ? " (stale)" : "");
    out.println(TheoremsText.commit(all));
    out.println("To read, pin or cite one: fibra theorems ID");
  }

  private void table(JsonNode table) {
    out.printf("%s%n%n", table.path("title").asText());
    line("Help", table.at("/rows/0"), cell -> cell.path("model").asText());
    for (JsonNode row : table.path("rows")) {
      line(row.path("help").asText(), row, this::summary);
      line("", row, cell -> "  " + cell.path("statement").asText("no statement"));
    }
    out.println();
  }

  private void line(String head, JsonNode row, Function<JsonNode, String> text) {
    StringBuilder line = new StringBuilder("%-12s".formatted(head));
    row.path("cells").forEach(cell -> line.append(" %-21s".formatted(text.apply(cell))));
    out.println(line.toString().stripTrailing());
  }

  private String summary(JsonNode cell) {
    JsonNode statement = Theorems.find(all.path("statements"), cell.path("statement").asText());
    return cell.path("functions").asText().replace("-based", "")
        + ": "
        + (statement.isMissingNode() ? "not proved" : status(statement));
  }

  private String status(JsonNode statement) {
    int scope = scopes.indexOf(statement.path("scope").asText()) + 1;
    return statement.path("status").asText() + (scope > 0 ? " [" + scope + "]" : "");
  }
}
