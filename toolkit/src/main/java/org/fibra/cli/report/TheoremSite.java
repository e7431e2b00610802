package org.fibra.cli.report;

import static org.fibra.cli.report.Formal.badge;
import static org.fibra.cli.report.Formal.link;
import static org.fibra.cli.report.Markup.escape;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The pages of {@code fibra theorems --html}: the tables, each statement, and each class. */
public final class TheoremSite {
  /** Every page holds this, so that a later run knows which files it may replace. */
  public static final String MARK = "<header><p>fibra theorems</p>";

  private static final String INDEX = "index.html";

  private final JsonNode all;
  private final List<JsonNode> statements;
  private final Formal formal;
  private final Map<String, Page> pages = new TreeMap<>();

  private TheoremSite(JsonNode all, List<JsonNode> statements, JsonNode ledger) {
    this.all = all;
    this.statements = statements;
    formal = new Formal(ledger);
  }

  /**
   * Returns the text of each page by its file name.
   *
   * @param all what {@code theorems --json} prints
   * @param statements each statement as {@code theorems ID --json} prints it
   * @param ledger the ledger, with the status that each contract has for these sources
   */
  public static Map<String, String> pages(JsonNode all, List<JsonNode> statements, JsonNode ledger)
      throws IOException {
    TheoremSite site = new TheoremSite(all, statements, ledger);
    site.index();
    statements.forEach(site::statement);
    site.formal.ids().stream().collect(Collectors.groupingBy(Formal::owner)).forEach(site::members);
    Map<String, String> texts = new TreeMap<>();
    for (Map.Entry<String, Page> page : site.pages.entrySet()) {
      StringWriter text = new StringWriter();
      page.getValue().write(text);
      texts.put(page.getKey(), text.toString());
    }
    return texts;
  }

  private Page page(String file, String title) {
    Page page = new Page("theorems", title);
    page.style("theorems.css");
    page.add(
        "<nav>%s%sKeY %s · commit %.12s%s</nav>"
            .formatted(
                file.equals(INDEX) ? "" : link(INDEX, "All statements"),
                file.equals(INDEX) ? "" : " · ",
                escape(all.path("key").asText()),
                escape(all.path("commit").asText("unknown")),
                all.path("uncommittedChanges").asBoolean() ? ", with uncommitted changes" : ""));
    if (!all.path("changedSinceProof").isEmpty()) {
      page.add("<p class=\"limit\">The sources have changed since the proofs: none counts.</p>");
    }
    pages.put(file, page);
    return page;
  }

  private void index() {
    Page page = page(INDEX, "What anonymous agents can compute");
    page.paragraph(
        "After Charron-Bost and Lambein-Monette, Know your audience (arXiv:2311.17728). Each cell"
            + " gives the functions that n agents can compute, by what they know and how they"
            + " communicate. Its statement gives any limit, and any small sizes that are"
            + " exceptions.");
    for (JsonNode table : all.path("tables")) {
      page.heading(table.path("title").asText());
      List<List<String>> rows = new ArrayList<>();
      rows.add(new ArrayList<>(List.of("Help")));
      table.at("/rows/0/cells").forEach(c -> rows.get(0).add(escape(c.path("model").asText())));
      for (JsonNode row : table.path("rows")) {
        List<String> cells = new ArrayList<>(List.of(escape(row.path("help").asText())));
        row.path("cells").forEach(cell -> cells.add(cell(cell)));
        rows.add(cells);
      }
      page.table("cells", rows);
    }
    page.heading("All statements");
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Statement", "Status", "Says"));
    for (JsonNode s : statements) {
      rows.add(
          List.of(
              link(StatementPage.address(s), s.path("id").asText()),
              status(s),
              StatementPage.prose(s.path("title").asText())));
    }
    page.table("list statements", rows);
  }

  private static String status(JsonNode statement) {
    return badge(statement.path("status").asText())
        + (statement.has("scope") ? " <small>within a scope</small>" : "");
  }

  private String cell(JsonNode cell) {
    String functions = escape(cell.path("functions").asText());
    return statements.stream()
        .filter(s -> s.path("id").equals(cell.path("statement")))
        .findFirst()
        .map(
            s ->
                "<a class=\"cell %s\" href=\"%s\"><b>%s</b> <span>%s</span> <span>%s</span></a>"
                    .formatted(
                        functions,
                        escape(StatementPage.address(s)),
                        functions,
                        escape(s.path("id").asText()),
                        status(s)))
        .orElse(
            "<div class=\"cell\"><b>%s</b> <span>no statement</span> <span>not proved</span></div>"
                .formatted(functions));
  }

  private void statement(JsonNode statement) {
    String title = statement.path("id").asText() + ": " + statement.path("title").asText();
    new StatementPage(statement, formal)
        .fill(page(StatementPage.address(statement), title), statements);
  }

  private void members(String owner, List<String> ids) {
    Page page = page(Formal.page(owner), owner);
    page.paragraph(formal.comment(owner));
    ids.forEach(id -> page.add(formal.block(id, ids::contains)));
  }
}
