package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.escape;
import static org.fibra.cli.report.Markup.format;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The contracts, assumptions and definitions of a ledger as HTML, with every name a link. */
record Formal(JsonNode ledger) {
  private static final Pattern WORD =
      Pattern.compile(
          "(?:(\\w+)\\.)?(\\w+)(?=\\()|\\b(?:requires|ensures|assignable|measured_by|return)\\b"
              + "|\\\\(?:forall|exists|sum|product|result|old)\\b");

  static String owner(String id) {
    return id.split("\\.", 2)[0];
  }

  /** The prefix keeps a class apart from a statement of its name, where case does not count. */
  static String page(String owner) {
    return "class-" + owner + ".html";
  }

  static String address(String id) {
    return page(owner(id)) + "#" + id;
  }

  static String link(String address, String text) {
    return "<a href=\"" + escape(address) + "\">" + escape(text) + "</a>";
  }

  static String badge(String status) {
    return format("<span class=\"status %s\">%s</span>", escape(status), escape(status));
  }

  static List<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).toList();
  }

  /** Returns the ids of all definitions, contracts and assumptions. */
  List<String> ids() {
    List<String> ids = new ArrayList<>();
    for (String section : List.of("definitions", "contracts", "assumptions")) {
      ledger.path(section).fieldNames().forEachRemaining(ids::add);
    }
    return ids;
  }

  /** Returns the status of a contract, or "assumed"; and for a definition an empty text. */
  String status(String id) {
    return ledger.path("assumptions").has(id)
        ? "assumed"
        : ledger.path("contracts").path(id).path("status").asText();
  }

  String comment(String id) {
    return ledger.path("reading").path(id).path("comment").asText();
  }

  List<String> uses(String id) {
    return texts(ledger.path("contracts").path(id).path("uses"));
  }

  /** Returns some contracts and all that their proofs use, the nearest first. */
  Set<String> closure(List<String> contracts) {
    Set<String> seen = new LinkedHashSet<>(contracts);
    List<String> order = new ArrayList<>(seen);
    for (int i = 0; i < order.size(); i++) {
      uses(order.get(i)).stream().filter(seen::add).forEach(order::add);
    }
    return seen;
  }

  /** Shows one member. A name that is {@code here} links within the page. */
  String block(String id, Predicate<String> here) {
    JsonNode assumed = ledger.path("assumptions").path(id);
    String text =
        ledger.path("definitions").path(id).asText()
            + ledger.path("contracts").path(id).path("text").asText()
            + assumed.path("text").asText();
    String comment = (comment(id) + " " + assumed.path("reason").asText()).strip();
    List<String> used = uses(id).stream().map(other -> link(address(other), other)).toList();
    return format(
        "<section class=\"member\" id=\"%s\"><h4>%s %s</h4>%s<pre>%s</pre>%s</section>%n",
        escape(id),
        link(address(id), id),
        status(id).isEmpty() ? "" : badge(status(id)),
        comment.isEmpty() ? "" : "<p>" + escape(comment) + "</p>",
        linked(id, text, here),
        used.isEmpty()
            ? ""
            : "<p class=\"uses\">Its proof uses " + String.join(", ", used) + "</p>");
  }

  private String linked(String id, String text, Predicate<String> here) {
    StringBuilder html = new StringBuilder();
    int done = 0;
    for (MatchResult word : WORD.matcher(text).results().toList()) {
      html.append(escape(text.substring(done, word.start())));
      done = word.end();
      if (word.group(2) == null) {
        html.append("<b>" + escape(word.group()) + "</b>");
        continue;
      }
      String named = (word.group(1) == null ? owner(id) : word.group(1)) + "." + word.group(2);
      boolean known = ledger.path("definitions").has(named) || !status(named).isEmpty();
      html.append(
          known && !named.equals(id)
              ? link(here.test(named) ? "#" + named : address(named), word.group())
              : escape(word.group()));
    }
    return html + escape(text.substring(done));
  }
}
