package org.fibra.internal.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/** A row of a table, with its line. It is quoted if its first cell is. */
record Row(int line, List<String> cells, boolean quoted) {
  static Row of(Rows scanner) {
    return new Row(scanner.line(), scanner.texts(), scanner.startsQuoted());
  }

  static int widest(List<Row> rows) {
    return rows.stream().mapToInt(Row::width).max().orElse(0);
  }

  int width() {
    return cells.size();
  }

  String cell(int column) {
    return column >= 0 && column < width() ? cells.get(column) : "";
  }

  /** Returns the cells of some columns, with empty ones before the first and past the last. */
  List<String> range(int from, int to) {
    return IntStream.range(from, to).mapToObj(this::cell).toList();
  }

  List<String> from(int column) {
    return cells.subList(Math.min(column, width()), width());
  }

  /** Returns the cells with single spaces between them. */
  String text() {
    return String.join(" ", cells).strip().replaceAll("\\s++", " ");
  }

  String shown() {
    return Source.quote(String.join(" ", cells));
  }

  boolean isNumeric() {
    return cells.stream().allMatch(Numbers::looksNumeric);
  }

  /** Tells whether the row heads both ends. One like {@code node1 node2} may be an arc instead. */
  boolean isHeader() {
    return Headings.nameEnds(cells) && Headings.SERIES.in(cells) < 0;
  }

  /** Tells whether the row could count a file's nodes and arcs. */
  boolean isCounts() {
    return width() <= 3 && cells.stream().allMatch(Numbers::isNatural);
  }
}
