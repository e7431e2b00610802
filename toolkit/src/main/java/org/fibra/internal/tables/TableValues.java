package org.fibra.internal.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.Value;

/** Reads node attribute X of an edge list from the columns source_X and target_X. */
final class TableValues {
  private record Cell(int node, String text, boolean isText) {}

  /** The two columns, and then those in which an export marks the values that are texts, or -1. */
  final List<Integer> columns;

  private final Source source;
  private final Map<Cell, Integer> lines = new LinkedHashMap<>();

  TableValues(Source source, List<String> headings, String attribute) {
    this.source = source;
    List<String> plain = headings.stream().map(Headings::plain).toList();
    columns =
        Stream.of("source%s", "target%s", "source%stype", "target%stype")
            .map(heading -> plain.indexOf(Headings.plain(heading.formatted(attribute))))
            .toList();
    if (columns.subList(0, 2).contains(-1)) {
      String needed = Source.listed(List.of("source_" + attribute, "target_" + attribute));
      throw source.error(0, "--value-by needs the columns " + needed + "; or give --values FILE");
    }
  }

  /** Takes the value of a row's source, or of its target. */
  void take(int node, Rows rows, boolean isSource) {
    String text = rows.text(columns.get(isSource ? 0 : 1));
    int type = columns.get(isSource ? 2 : 3);
    boolean isText = type >= 0 && rows.text(type).equals("text");
    if (!text.isEmpty()) {
      lines.putIfAbsent(new Cell(node, text, isText), rows.line());
    }
  }

  void giveTo(NetworkBuilder builder, char separator) {
    List<String> written = lines.keySet().stream().filter(c -> !c.isText).map(Cell::text).toList();
    Numbers numbers = new Numbers(source, separator, written);
    for (Cell cell : lines.keySet()) {
      int line = lines.get(cell);
      long earlier = builder.values.line(cell.node);
      Value value = cell.isText ? Value.text(cell.text) : numbers.parse(line, cell.text);
      if (earlier < 0) {
        builder.values.put(cell.node, value, line);
      } else if (!value.equals(builder.values.get(cell.node))) {
        throw source.error(
            line, Source.quote(cell.text) + " differs from this node's value on line " + earlier);
      }
    }
  }
}
