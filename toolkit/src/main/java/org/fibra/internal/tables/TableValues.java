package org.fibra.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;

/**
 * Reads node attribute X of an edge list from its columns {@code source_X} and {@code target_X}.
 */
final class TableValues {
  private record Cell(int line, String text) {}

  /** The two columns. */
  final int ofSource;

  final int ofTarget;

  private final Source source;
  private final Map<Integer, Cell> cells = new HashMap<>();

  TableValues(Source source, List<String> headings, String attribute) {
    this.source = source;
    List<String> plain = headings.stream().map(Headings::plain).toList();
    ofSource = plain.indexOf(Headings.plain("source" + attribute));
    ofTarget = plain.indexOf(Headings.plain("target" + attribute));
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

  void take(int node, int line, String text) {
    Cell earlier = text.isEmpty() ? null : cells.putIfAbsent(node, new Cell(line, text));
    if (earlier != null && !earlier.text().equals(text)) {
      throw source.error(
          line, Source.quote(text) + " differs from this node's value on line " + earlier.line());
    }
  }

  void giveTo(NetworkBuilder builder, char separator) {
    Numbers numbers =
        new Numbers(source, separator, cells.values().stream().map(Cell::text).toList());
    cells.forEach((node, cell) -> builder.value(node, numbers.parse(cell.line(), cell.text())));
  }
}
