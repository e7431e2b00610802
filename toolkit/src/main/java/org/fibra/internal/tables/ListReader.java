package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads rows that give a node and any number of targets: adjacency lists, and Cytoscape's SIF. */
record ListReader(Sample sample, NetworkBuilder builder) {
  private static final Set<String> POINTERS = Set.of(":", "->", "=>", "\u2192");

  /** Tells whether the rows are like {@code a: b c}. */
  static boolean hasColons(Sample sample) {
    List<Row> rows = sample.row(0).text().contains(":") ? sample.spaced().rows() : List.of();
    return Row.widest(rows) > 1 && rows.stream().allMatch(row -> !row.quoted() && hasColon(row));
  }

  private static boolean hasColon(Row row) {
    return row.cell(1).equals(":")
        || (row.cell(0).matches("[^,;|]+:|\\(.*\\):") && !row.cell(1).endsWith(":"));
  }

  /** Reads the rows; in SIF, the second cell of each is the interaction. */
  void read(boolean sif) {
    builder.ids.mergeNumbers(false);
    boolean colons = !sif && hasColons(sample);
    Stream<String> asked = Stream.of("2", "type", "relation").filter(builder::asksFor);
    String key = asked.findFirst().orElse("interaction");
    // As in Cytoscape, an interaction that is given twice counts once.
    Set<List<Object>> seen = new HashSet<>();
    Tally repeats = new Tally();
    Rows rows = (colons ? sample.spaced() : sample).scan(0);
    while (rows.next()) {
      List<String> names = colons ? withoutMarks(rows) : rows.texts();
      boolean stray = names.stream().anyMatch(name -> name.endsWith(":"));
      if (sif && rows.width() == 2) {
        throw rows.error("a row of SIF is a node alone, or a node, an interaction and targets");
      } else if (!sif && (rows.startsWith(1, '{') || rows.startsWith(2, '{'))) {
        throw rows.error("NetworkX's multiline lists are not read; save with write_edgelist");
      } else if (!sif && !colons && !rows.hasQuotes() && stray) {
        throw rows.error("put a colon after all first names or none; quote a name with a space");
      }
      int from = node(rows, names.get(0));
      String kind = names.size() > 1 ? names.get(1) : "";
      Map<String, Attribute> attributes = sif ? Map.of(key, Attribute.of(kind)) : Map.of();
      for (int cell = sif || POINTERS.contains(kind) ? 2 : 1; cell < names.size(); cell++) {
        int to = names.get(cell).isEmpty() ? -1 : node(rows, names.get(cell));
        if (to >= 0 && (!sif || seen.add(List.of(from, kind, to)))) {
          builder.link(from, to, true, attributes, rows.line());
        } else if (to >= 0) {
          repeats.add(rows.line());
        }
      }
    }
    rows.noteTrailingComment();
    repeats.note(sample.source(), "repeated interaction", "read once");
    String read = (sif ? "SIF" : "adjacency lists") + ", with arcs from each row's first node";
    String kinds =
        sif && !builder.asksFor(key) ? "; --color-by interaction tells their kinds apart" : "";
    sample.note(0, "read as " + read + builder.directionHint() + kinds);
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

  private int node(Rows rows, String name) {
    if (name.isEmpty()) {
      throw rows.error("this row does not start with a node's name");
    } else if (Ends.isOpen(name) && !rows.hasQuotes()) {
      throw rows.error(Source.quote(name) + " opens a bracket; close it, or quote the name");
    }
    return builder.node(name, rows.line());
  }
}
