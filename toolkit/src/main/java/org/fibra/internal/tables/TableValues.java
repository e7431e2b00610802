package org.fibra.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.Value;

/**
 * Reads node attribute X of an edge list from its columns {@code source_X} and {@code target_X}.
 */
final class TableValues {
  private record Cell(int line, String text, boolean isText) {}

  /** The two columns. */
  final int ofSource;

  final int ofTarget;

  /** The columns in which an export marks the values that are texts, or -1. */
  private final int[] types;

  private final Source source;
  private final Map<Integer, Cell> cells = new HashMap<>();

  TableValues(Source source, List<String> headings, String attribute) {
    this.source = source;
    List<String> plain = headings.stream().map(Headings::plain).toList();
    ofSource = plain.indexOf(Headings.plain("source" + attribute));
    ofTarget = plain.indexOf(Headings.plain("target" + attribute));
    types =
        Stream.of("source", "target")
            .mapToInt(end -> plain.indexOf(Headings.plain(end + attribute + "type")))
            .toArray();
    if (ofSource < 0 || ofTarget < 0) {
      throw source.error(
          0,
          "in a table, --value-by needs the columns "
              + Source.quote("source_" + attribute)
              + " and "
              + Source.quote("target_" + attribute)
              + "; or give the values with --values FILE");
    }
  }

  /** Takes the value of a row's source, or of its target. */
  void take(int node, Rows rows, boolean isSource) {
    String text = rows.text(isSource ? ofSource : ofTarget);
    int type = types[isSource ? 0 : 1];
    Cell cell = new Cell(rows.line(), text, type >= 0 && rows.text(type).equals("text"));
    Cell earlier = text.isEmpty() ? null : cells.putIfAbsent(node, cell);
    if (earlier != null && !earlier.text().equals(text)) {
      Numbers numbers = new Numbers(source, ',', List.of(text, earlier.text()));
      if (!numbers.parseOrKeep(text).equals(numbers.parseOrKeep(earlier.text()))) {
        throw rows.error(
            Source.quote(text) + " differs from this node's value on line " + earlier.line());
      }
    }
  }

  void giveTo(NetworkBuilder builder, char separator) {
    Numbers numbers =
        new Numbers(
            source,
            separator,
            cells.values().stream().filter(cell -> !cell.isText()).map(Cell::text).toList());
    cells.forEach(
        (node, cell) ->
            builder.values.put(
                node,
                cell.isText() ? Value.text(cell.text()) : numbers.parse(cell.line(), cell.text()),
                cell.line()));
  }
}
