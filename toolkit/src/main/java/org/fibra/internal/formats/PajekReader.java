package org.fibra.internal.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Entities;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads a Pajek network or project: its arcs and edges, and its partitions and vectors. */
public final class PajekReader {
  private static final List<String> COORDINATES = List.of("x", "y", "z");

  /** A partition or a vector that answers to --value-by, with the line of each entry. */
  private record Column(
      String kind, String key, int line, List<String> entries, List<Integer> lines) {}

  private final Source source;
  private final NetworkBuilder builder;
  private final Rows rows;
  private final BitSet described = new BitSet();
  private final Tally timed = new Tally();
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, String> relations = new HashMap<>();
  private boolean more;

  /** Whether a *Network line still waits for its *Vertices. */
  private boolean named;

  private boolean inNetwork;
  private boolean wanted;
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
    builder.graphs.requireFound();
    if (nodes < 0) {
      throw source.error(0, "the file has no network: expected *Network or *Vertices");
    }
    takeValues();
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
    if (keyword.matches("partition|vector|permutation|cluster|hierarchy")) {
      column(keyword, words);
      return;
    } else if (keyword.equals("network") || (keyword.equals("vertices") && !named)) {
      wanted = builder.graphs.enter(rows.line());
      inNetwork = true;
    }
    boolean early = !inNetwork || (named && !keyword.equals("vertices"));
    if (early && !keyword.equals("network")) {
      throw rows.error("expected *Vertices before " + Source.quote(rows.text(rest - 1)));
    }
    named = keyword.equals("network");
    if (wanted) {
      networkSection(keyword, words, rest);
    } else {
      boolean inside = true;
      while (inside) {
        inside = nextInSection();
      }
    }
  }

  private void networkSection(String keyword, List<String> words, int rest) {
    relation = null;
    if (!words.isEmpty() && words.get(0).startsWith(":")) {
      relation = words.get(0).substring(1);
      if (words.size() > 1) {
        relations.put(relation, words.get(words.size() - 1));
      }
    }
    switch (keyword) {
      case "network" -> {
        if (nextInSection()) {
          throw rows.error("expected *Vertices");
        }
      }
      case "vertices" -> vertices(rest);
      case "arcs", "edges" -> pairs(keyword.equals("arcs"));
      case "arcslist", "edgeslist" -> lists(keyword.equals("arcslist"));
      case "matrix" -> matrix();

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
      Map<String, Attribute> attributes = new LinkedHashMap<>();
      builder.put(attributes, "label", Entities.decode(rows.text(1)));
      int next = 2;
      for (; next < 5 && Numbers.looksNumeric(rows.text(next)); next++) {
        builder.put(attributes, COORDINATES.get(next - 2), rows.text(next));
      }
      if (rows.text(next).matches("(?i)ellipse|box|diamond|triangle|cross|empty|house|(wo)?man")) {
        builder.put(attributes, "shape", rows.text(next++));
      } else if (next == 2 && rows.width() > 2 && !rows.hasQuotes() && !isParameter(rows.text(2))) {
        throw rows.error("a label with spaces needs quotes");
      }
      builder.describe(node, keyed(attributes, next), rows.line());
    }
  }

  private static boolean isParameter(String word) {
    return word.matches("(?i)[ibl]c|[xy]_fact|s_size|\\[.*");
  }

  private Map<String, Attribute> keyed(Map<String, Attribute> attributes, int from) {
    for (int cell = from; cell + 1 < rows.width(); cell += 2) {
      builder.put(attributes, rows.text(cell), Entities.decode(rows.text(cell + 1)));
    }
    return attributes;
  }

  private Map<String, Attribute> arcAttributes() {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    if (relation != null) {
      builder.put(attributes, "relation", relations.getOrDefault(relation, relation));
    }
    return attributes;
  }

  private void pairs(boolean directed) {
    while (nextInSection()) {
      Map<String, Attribute> attributes = arcAttributes();
      int cell = 0;
      if (rows.width() > 2 && rows.text(0).endsWith(":")) {
        String number = rows.text(cell++).replace(":", "");
        builder.put(attributes, "relation", relations.getOrDefault(number, number));
      }
      int from = vertex(cell++);
      int to = vertex(cell++);
      if (Numbers.looksNumeric(rows.text(cell))
          || (!rows.isEmpty(cell) && Numbers.isMissing(rows.text(cell)))) {
        builder.put(attributes, "weight", rows.text(cell++));
      }
      if (rows.startsWith(rows.width() - 1, '[')) {
        timed.add(rows.line());
      }
      builder.link(from, to, directed, keyed(attributes, cell), rows.line());
    }
  }

  private void lists(boolean directed) {
    Map<String, Attribute> attributes = arcAttributes();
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
    long width = (long) nodes - firstMode;
    long entries = (firstMode > 0 ? firstMode : nodes) * width;
    long entry = 0;
    Map<String, Attribute> attributes = arcAttributes();
    while (nextInSection()) {
      for (int cell = 0; cell < rows.width(); cell++, entry++) {
        String weight = rows.text(cell);
        if (entry == entries || !Numbers.looksNumeric(weight)) {
          throw rows.error("expected " + entries + " numbers in all, not " + Source.quote(weight));
        }
        if (!Numbers.isZero(weight)) {
          builder.put(attributes, "weight", weight);
          int to = firstMode + (int) (entry % width);
          builder.link((int) (entry / width), to, firstMode == 0, attributes, rows.line());
        }
      }
    }
    if (entry < entries) {
      throw source.error(line, "the matrix has " + entry + " of its " + entries + " numbers");
    }
  }

  /** Reads one number a vertex, which --value-by knows by the section's name or by its kind. */
  private void column(String kind, List<String> words) {
    String name = words.isEmpty() ? kind : String.join(" ", words);
    String key = builder.asksFor(kind) ? kind : name;
    Column column = new Column(kind, key, rows.line(), new ArrayList<>(), new ArrayList<>());
    boolean asked = builder.asksFor(key);
    if (asked) {
      columns.add(column);
    } else {
      source.note(
          rows.line(), "the " + kind + " " + Source.quote(name) + " is ignored; see --value-by");
    }
    boolean inside = nextInSection();
    if (!inside && more && rows.text(0).equalsIgnoreCase("*vertices")) {
      inside = nextInSection();
    }
    for (; inside; inside = nextInSection()) {
      for (int cell = 0; asked && cell < rows.width(); cell++) {
        column.entries().add(rows.text(cell).replace(',', '.'));
        column.lines().add(rows.line());
      }
    }
  }

  /** A project does not say which network a partition is of; only its length can tell. */
  private void takeValues() {
    if (columns.isEmpty()) {
      return;
    }
    List<Column> fitting = columns.stream().filter(c -> c.entries().size() == nodes).toList();
    Column column = fitting.isEmpty() ? columns.get(0) : fitting.get(0);
    if (fitting.isEmpty()) {
      throw source.error(
          column.line(),
          "the "
              + column.kind()
              + " has "
              + column.entries().size()
              + " entries for "
              + nodes
              + " nodes");
    } else if (fitting.size() > 1) {
      throw source.error(
          fitting.get(1).line(),
          "a second section answers to " + Source.quote(column.key()) + "; give its own name");
    }
    for (int node = 0; node < nodes; node++) {
      int line = column.lines().get(node);
      builder.values.put(node, Numbers.plain(source, line, column.entries().get(node)), line);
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
