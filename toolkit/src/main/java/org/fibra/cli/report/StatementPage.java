package org.fibra.cli.report;

import static org.fibra.cli.report.Formal.badge;
import static org.fibra.cli.report.Formal.link;
import static org.fibra.cli.report.Formal.texts;
import static org.fibra.cli.report.Markup.escape;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.fibra.cli.report.Blueprint.Box;

/** One statement: its wording beside its contracts, what it rests on, and its definitions. */
final class StatementPage {
  /** With more contracts than this below a statement, a box stands for a class. */
  private static final int MAX_BOXES = 24;

  private final JsonNode statement;
  private final Formal formal;
  private final List<String> contracts;
  private final Set<String> below;
  private final List<String> definitions = new ArrayList<>();

  StatementPage(JsonNode statement, Formal formal) {
    this.statement = statement;
    this.formal = formal;
    contracts = texts(statement.path("contracts"));
    below = formal.closure(contracts);
    statement.at("/evidence/definitions").fieldNames().forEachRemaining(definitions::add);
  }

  static String address(JsonNode statement) {
    return statement.path("id").asText() + ".html";
  }

  /** Escapes a text of the catalogue, and raises its exponents. */
  static String prose(String text) {
    return escape(text).replaceAll("\\^(?:\\(([^()]*)\\)|(-?\\w+))", "<sup>$1$2</sup>");
  }

  void fill(Page page, List<JsonNode> statements) {
    page.add("<div class=\"beside\"><div class=\"words\">" + words() + "</div>");
    page.add("<div>" + contracts() + "</div></div>");
    if (!contracts.isEmpty()) {
      page.heading("What it rests on");
      page.paragraph(
          "Each box rests on those that it is joined to below. A line that follows from others is"
              + " left out"
              + (below.size() > MAX_BOXES ? ", as is one that leads back up to a class." : "."));
      page.add(blueprint());
      List<String> others =
          statements.stream()
              .filter(other -> !other.equals(statement) && !other.path("contracts").isEmpty())
              .filter(other -> below.containsAll(texts(other.path("contracts"))))
              .map(other -> link(address(other), other.path("id").asText()))
              .toList();
      if (!others.isEmpty()) {
        page.add("<p>Among these are all the contracts of " + String.join(", ", others) + ".</p>");
      }
    }
    if (!definitions.isEmpty()) {
      page.heading("Definitions, each before those that it uses");
      definitions.forEach(id -> page.add(formal.block(id, definitions::contains)));
    }
    if (statement.hasNonNull("bibtex")) {
      page.heading("Cite it");
      page.add("<pre>" + escape(statement.path("bibtex").asText()) + "</pre>");
    }
  }

  private String field(String name) {
    return statement.path(name).asText();
  }

  private String words() {
    StringBuilder html = new StringBuilder("<h2>Statement</h2>");
    int assumed = statement.path("assumptions").size();
    html.append("<p>" + badge(field("status")) + " " + escape(field("source")))
        .append(assumed == 0 ? "" : "; given " + Markup.count(assumed, "assumed contract"))
        .append("</p>");
    if (statement.has("wording")) {
      html.append("<p class=\"wording\">" + prose(field("wording")) + "</p>");
    }
    html.append("<p><b>Claim.</b> " + prose(field("claim")) + "</p>");
    for (String limit : texts(statement.path("limits"))) {
      html.append("<p class=\"limit\">" + prose(limit) + "</p>");
    }
    if (statement.has("otherCode")) {
      html.append("<p class=\"uses\">" + prose(field("otherCode")) + "</p>");
    }
    if (statement.hasNonNull("pin")) {
      html.append("<pre>fibra theorems --require " + escape(field("pin")) + "</pre>");
    }
    return html.toString();
  }

  private String contracts() {
    List<String> whenever = texts(statement.at("/directions/if"));
    List<String> onlyIf = texts(statement.at("/directions/onlyIf"));
    StringBuilder html = new StringBuilder("<h2>Contracts</h2>");
    if (contracts.isEmpty()) {
      html.append(
          "<p>None. Its tests: "
              + escape(String.join(", ", texts(statement.path("tests"))))
              + "</p>");
    }
    List<String> titles = List.of("Both directions", "If", "Only if", "Besides");
    for (int part = 0; part < titles.size(); part++) {
      String title = statement.has("directions") ? "<h3>" + titles.get(part) + "</h3>" : "";
      for (String id : contracts) {
        if ((whenever.contains(id) ? 0 : 2) + (onlyIf.contains(id) ? 0 : 1) == part) {
          html.append(title).append(formal.block(id, definitions::contains));
          title = "";
        }
      }
    }
    return html.toString();
  }

  private String blueprint() {
    Blueprint blueprint = new Blueprint();
    Box top = new Box(field("id"), field("status"), "#", "top " + field("status"));
    contracts.forEach(id -> blueprint.rests(top, box(id)));
    below.forEach(id -> formal.uses(id).forEach(used -> blueprint.rests(box(id), box(used))));
    return blueprint.svg();
  }

  private Box box(String id) {
    String owner = Formal.owner(id);
    if (contracts.contains(id) || below.size() <= MAX_BOXES) {
      String address = contracts.contains(id) ? "#" + id : Formal.address(id);
      return new Box(id.substring(owner.length() + 1), owner, address, formal.status(id));
    }
    List<String> statuses =
        below.stream()
            .filter(other -> Formal.owner(other).equals(owner) && !contracts.contains(other))
            .map(formal::status)
            .toList();
    String worst = statuses.stream().filter(s -> !s.equals("proved")).findFirst().orElse("proved");
    String count = Markup.count(statuses.size(), "contract");
    return new Box(
        owner, worst.equals("proved") ? count : count + ", " + worst, Formal.page(owner), worst);
  }
}
