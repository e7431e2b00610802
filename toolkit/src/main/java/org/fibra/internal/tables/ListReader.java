package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads rows that give a node and any number of targets: adjacency lists, and Cytoscape's SIF. */
final class ListReader {
  private static final Pattern NETWORKX = Pattern.compile("GMT \\w{3} \\w{3} .*\\d{4}");
  private static final Set<String> POINTERS = Set.of(":", "->", "=>", "\u2192");

  private record Interaction(int from, int kind, int to) {}

  private final Source source;
  private final NetworkBuilder builder;
  private final Sample sample;

  ListReader(Source source, Sample sample, NetworkBuilder builder) {
    this.source = source;
    this.sample = sample;
    this.builder = builder;
    builder.ids.mergeNumbers(false);
  }

  /** Tells whether the rows are like {@code a: b c}, or stand under NetworkX's comments. */
  static boolean shows(Source source, Sample sample) {
    return sample.comments().stream().anyMatch(c -> NETWORKX.matcher(c.text()).matches())
        || hasColons(source, sample);
  }

  private static boolean hasColons(Source source, Sample sample) {
    List<Row> rows =
        sample.rows().stream().limit(1).anyMatch(row -> row.text().contains(":"))
            ? Sample.take(source, Rows.SPACES, sample.skipped()).rows()
            : List.of();
    return rows.stream().anyMatch(row -> row.width() > 1)
        && rows.stream()
            .allMatch(
                row ->
                    !row.quoted()
                        && (row.cell(1).equals(":")
                            || (row.cell(0).matches("[^,;|]+:|\\(.*\\):")
                                && !row.cell(1).endsWith(":"))));
  }

  void readNeighbours() {
    boolean colons = hasColons(source, sample);
    Rows rows = Rows.ofTable(source, colons ? Rows.SPACES : sample.separator(), sample.skipped());
    while (rows.next()) {
      if (rows.startsWith(1, '{') || rows.startsWith(2, '{')) {
        throw rows.error("NetworkX's multiline lists are not read; save with write_edgelist");
      }
      List<String> names = colons ? withoutMarks(rows) : rows.texts();
      if (!colons && !rows.hasQuotes() && names.stream().anyMatch(name -> name.endsWith(":"))) {
        throw rows.error(
            "put a colon after each row's first name or after none, and quote a name that"
                + " holds a space");
      }
      int from = node(rows, names.get(0));
      for (int cell = 1; cell < names.size(); cell++) {
        if (!names.get(cell).isEmpty() && !(cell == 1 && POINTERS.contains(names.get(1)))) {
          builder.link(from, node(rows, names.get(cell)), true, Map.of(), rows.line());
        }
      }
    }
    rows.noteTrailingComment();
    source.note(
        0,
        "read as adjacency lists, with arcs from each row's first node" + builder.directionHint());
  }

  /** Splits a row like {@code a: [b, c]}. */
  private static List<String> withoutMarks(Rows rows) {
    List<String> names = new ArrayList<>(List.of(rows.text(0).replaceFirst(":$", "")));
    for (int cell = 1; cell < rows.width(); cell++) {
      String text = rows.text(cell);
      names.addAll(rows.hasQuotes() ? List.of(text) : List.of(text.split(" *+[,;\\[\\]] *+", -1)));
    }
    return names;
  }

  /** As in Cytoscape, an interaction that is given twice counts once. */
  void readInteractions() {
    Rows rows = sample.scan(source, sample.skipped());
    NameTable kinds = new NameTable();
    Set<Interaction> seen = new HashSet<>();
    Tally repeats = new Tally();
    String key =
        Stream.of("2", "type", "relation")
            .filter(builder::asksFor)
            .findFirst()
            .orElse("interaction");
    while (rows.next()) {
      if (rows.width() == 2) {
        throw rows.error("a row of SIF is a node alone, or a node, an interaction and targets");
      }
      int from = node(rows, rows.text(0));
      int kind = rows.intern(1, kinds);
      Map<String, Attribute> attributes = Map.of(key, Attribute.of(rows.text(1)));
      for (int cell = 2; cell < rows.width(); cell++) {
        int to = rows.isEmpty(cell) ? -1 : node(rows, rows.text(cell));
        if (to >= 0 && seen.add(new Interaction(from, kind, to))) {
          builder.link(from, to, true, attributes, rows.line());
        } else if (to >= 0) {
          repeats.add(rows.line());
        }
      }
    }
    rows.noteTrailingComment();
    repeats.note(source, "repeated interaction", "read once");
    source.note(
        0,
        "read as SIF, with arcs from each row's first node"
            + builder.directionHint()
            + (builder.asksFor(key) ? "" : "; --color-by interaction tells their kinds apart"));
  }

  private int node(Rows rows, String name) {
    if (name.isEmpty()) {
      throw rows.error("this row does not start with a node's name");
    } else if (Ends.isOpen(name) && !rows.hasQuotes()) {
      throw rows.error(
          Source.quote(name)
              + " opens a bracket that it does not close; quote a name that holds the separator");
    }
    return builder.node(name, rows.line());
  }
}
