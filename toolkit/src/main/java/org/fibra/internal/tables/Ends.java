package org.fibra.internal.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Source;

/**
 * One way to read a row as an arc: the columns of its ends, which are equal if one cell holds both.
 *
 * @param span how many cells make one name: more than one if its spaces were taken for separators
 */
record Ends(int from, int to, int span) {
  /** Cytoscape's {@code a (binds) b}, and {@code a->b}. */
  private static final Pattern JOINED =
      Pattern.compile("([^>]{1,999}?)(?: \\([^()]++\\) | ?(?:--?>|\\u2192) ?)([^>]++)");

  /** Returns the name of the source or the target; empty if the row has none. */
  String name(Row row, boolean source) {
    int column = source ? from : to;
    if (from == to) {
      Matcher joined = JOINED.matcher(row.cell(column));
      return joined.matches() ? joined.group(source ? 1 : 2) : "";
    }
    return span == 1
        ? row.cell(column)
        : row.from(column).stream().limit(span).collect(Collectors.joining(" "));
  }

  Column names(List<Row> rows, boolean source) {
    return Column.of(rows.stream().map(row -> name(row, source)).toList());
  }

  /** Tells whether a name was cut off inside its brackets. */
  static boolean isOpen(String name) {
    return name.matches("[(\\[][^)\\]]*+");
  }

  static boolean isTuple(String name) {
    return name.matches("[(\\[][^, ]*+[, ].*");
  }

  /** Tells whether each name is one whole cell. */
  boolean areCells() {
    return span == 1 && from != to;
  }

  Ends reversed() {
    return new Ends(to, from, span);
  }

  boolean holds(int column) {
    return (column >= from && column < from + span) || (column >= to && column < to + span);
  }

  /** Shows the first arcs that the rows give. */
  String show(List<Row> rows, int count) {
    return rows.stream()
        .limit(count)
        .map(row -> Source.quote(name(row, true)) + " -> " + Source.quote(name(row, false)))
        .collect(Collectors.joining(", "));
  }

  /** Gives the option for this reading, with the column of times or -1, and what it would read. */
  String option(int time, List<Row> rows) {
    return "--columns "
        + (time < 0 ? "" : (time + 1) + ",")
        + (from + 1)
        + ","
        + (to + 1)
        + " to read "
        + show(rows, 2);
  }

  @Override
  public String toString() {
    return from == to
        ? "the two parts of column " + (from + 1)
        : span > 1
            ? "names of " + span + " words each"
            : "columns " + (from + 1) + " and " + (to + 1);
  }
}
