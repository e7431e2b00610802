package org.fibra.internal.formats;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Entities;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads a Pajek network: all its sections of arcs and edges, and its partitions and vectors. */
public final class PajekReader {
  private static final List<String> COORDINATES = List.of("x", "y", "z");

  private final Source source;
  private final NetworkBuilder builder;
  private final Rows rows;
  private final BitSet described = new BitSet();
  private final Tally timed = new Tally();
  private boolean columnTaken;
  private boolean more;
  private boolean named;
  private int nodes = -1;
  private int firstMode;
  private String relation;

  public PajekReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    rows = new Rows(source, Rows.SPACES);
  }

  public void read() {
    more = rows.next();
    Tally title = new Tally();
    while (more && !rows.startsWith(0, '*')) {
      title.add(rows.line(), String.join(" ", rows.texts()));
      more = rows.next();
    }
    if (!more) {
      throw source.error(0, "expected Pajek's *Vertices; for a list of pairs, give --format edges");
    }
    title.note(source, "line", "above the first section, skipped");
    while (more) {
      section();
    }
    timed.note(source, "link", "with times, which are ignored; --dynamic reads contact lists");
  }

  /** Moves on, and tells whether the row belongs to the same section. */
  private boolean nextInSection() {
    more = rows.next();
    return more && !rows.startsWith(0, '*');
  }

  private void section() {
    // Both "*Arcs" and "* Arcs" occur.
    int rest = rows.text(0).equals("*") ? 2 : 1;
    String keyword = rows.text(rest - 1).replace("*", "").toLowerCase(Locale.ROOT);
    List<String> words = rows.texts().stream().skip(rest).toList();
    if (keyword.equals("network") || keyword.equals("vertices")) {
      if (nodes >= 0 || (named && keyword.equals("network"))) {
        throw rows.error(NetworkBuilder.SECOND_GRAPH);
      }
    } else if (nodes < 0) {
      throw rows.error("expected *Vertices before " + Source.quote(rows.text(rest - 1)));
    }
    relation =
        !words.isEmpty() && words.get(0).startsWith(":") ? words.get(words.size() - 1) : null;
    switch (keyword) {
      case "network" -> {
        named = true;
        if (nextInSection()) {
          throw rows.error("expected *Vertices");
        }
      }
      case "vertices" -> vertices(rest);
      case "arcs", "edges" -> pairs(keyword.equals("arcs"));
      case "arcslist", "edgeslist" -> lists(keyword.equals("arcslist"));
      case "matrix" -> matrix();
      case "partition", "vector", "permutation", "cluster", "hierarchy" -> column(keyword, words);
      default -> throw rows.error("unknown section " + Source.quote("*" + keyword));
    }
  }

  private void vertices(int cell) {
    long count = rows.natural(cell, "the number of vertices");
    builder.numberNodes(count, 1, rows.line());
    nodes = (int) count;
    long first = rows.isEmpty(cell + 1) ? 0 : rows.natural(cell + 1, "the first mode's size");
    firstMode = first < nodes ? (int) first : 0;
    while (nextInSection()) {
      int node = vertex(0);
      if (described.get(node)) {
        throw rows.error("vertex " + (node + 1) + " is given twice");
      }
      described.set(node);
      Map<String, String> attributes = new LinkedHashMap<>();
      attributes.put("label", Entities.decode(rows.text(1)));
      int next = 2;
      for (; next < 5 && Numbers.looksNumeric(rows.text(next)); next++) {
        attributes.put(COORDINATES.get(next - 2), rows.text(next));
      }
      if (rows.text(next).matches("(?i)ellipse|box|diamond|triangle|cross|empty|house|(wo)?man")) {
        attributes.put("shape", rows.text(next++));
      } else if (next == 2 && rows.width() > 2 && !rows.hasQuotes() && !isParameter(rows.text(2))) {
        throw rows.error("a label with spaces needs quotes");
      }
      builder.describe(node, keyed(attributes, next), rows.line());
    }
  }

  private static boolean isParameter(String word) {
    return word.matches("(?i)[ibl]c|[xy]_fact|s_size|\\[.*");
  }

  private Map<String, String> keyed(Map<String, String> attributes, int from) {
    for (int cell = from; cell + 1 < rows.width(); cell += 2) {
      builder.put(attributes, rows.text(cell), Entities.decode(rows.text(cell + 1)));
    }
    return attributes;
  }

  private Map<String, String> arcAttributes() {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (relation != null) {
      attributes.put("relation", relation.replaceFirst("^:", ""));
    }
    return attributes;
  }

  private void pairs(boolean directed) {
    while (nextInSection()) {
      Map<String, String> attributes = arcAttributes();
      int cell = 0;
      if (rows.width() > 2 && rows.text(0).endsWith(":")) {
        attributes.put("relation", rows.text(cell++).replace(":", ""));
      }
      int from = vertex(cell++);
      int to = vertex(cell++);
      if (Numbers.looksNumeric(rows.text(cell))) {
        attributes.put("weight", rows.text(cell++));
      }
      if (rows.startsWith(rows.width() - 1, '[')) {
        timed.add(rows.line());
      }
      builder.link(from, to, directed, keyed(attributes, cell), rows.line());
    }
  }

  private void lists(boolean directed) {
    Map<String, String> attributes = arcAttributes();
    while (nextInSection()) {
      int from = vertex(0);
      for (int cell = 1; cell < rows.width(); cell++) {
        builder.link(from, vertex(cell), directed, attributes, rows.line());
      }
    }
  }

  /** A two-mode matrix has the first mode's rows and the second's columns, and gives edges. */
  private void matrix() {
    int line = rows.line();
    long columns = (long) nodes - firstMode;
    long entries = (firstMode > 0 ? firstMode : nodes) * columns;
    long entry = 0;
    Map<String, String> attributes = arcAttributes();
    while (nextInSection()) {
      for (int cell = 0; cell < rows.width(); cell++, entry++) {
        String weight = rows.text(cell);
        if (entry == entries || !Numbers.looksNumeric(weight)) {
          throw rows.error("expected " + entries + " numbers in all, not " + Source.quote(weight));
        }
        if (!Numbers.isZero(weight)) {
          attributes.put("weight", weight);
          int to = firstMode + (int) (entry % columns);
          builder.link((int) (entry / columns), to, firstMode == 0, attributes, rows.line());
        }
      }
    }
    if (entry < entries) {
      throw source.error(line, "the matrix has " + entry + " of its " + entries + " numbers");
    }
  }

  /** Reads one number a vertex, which --value-by knows by the section's name or by its kind. */
  private void column(String kind, List<String> words) {
    int line = rows.line();
    String name = words.isEmpty() ? kind : String.join(" ", words);
    String key = builder.asksFor(kind) ? kind : name;
    boolean wanted = builder.asksFor(key);
    if (wanted && columnTaken) {
      throw rows.error("a second section answers to " + Source.quote(key) + "; give its own name");
    }
    columnTaken |= wanted;
    int count = 0;
    boolean inside = nextInSection();
    if (!inside && more && rows.text(0).equalsIgnoreCase("*vertices")) {
      inside = nextInSection();
    }
    for (; inside; inside = nextInSection()) {
      for (int cell = 0; cell < rows.width(); cell++, count++) {
        if (wanted && count < nodes) {
          builder.value(
              count, Numbers.plain(source, rows.line(), rows.text(cell).replace(',', '.')));
        }
      }
    }
    if (wanted && count != nodes) {
      throw source.error(
          line, "the " + kind + " has " + count + " entries for " + nodes + " nodes");
    } else if (!wanted) {
      source.note(line, "the " + kind + " " + Source.quote(name) + " is ignored; see --value-by");
    }
  }

  private int vertex(int cell) {
    long number = rows.natural(cell, "a vertex's number");
    if (number < 1 || number > nodes) {
      throw rows.error("vertex " + Source.quote(rows.text(cell)) + " is not in 1.." + nodes);
    }
    return (int) number - 1;
  }
}
