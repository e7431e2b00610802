package org.fibra.internal.tables;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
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

  Ends(int from, int to) {
    this(from, to, 1);
  }

  /** Returns the name of the source or the target; empty if the row has none. */
  String name(Row row, boolean source) {
    int column = source ? from : to;
    if (from == to) {
      Matcher joined = JOINED.matcher(row.cell(column));
      return joined.matches() ? joined.group(source ? 1 : 2) : "";
    }
    return row.from(column).stream().limit(span).collect(Collectors.joining(" "));
  }

  Column names(List<Row> rows, boolean source) {
    return Column.of(rows.stream().map(row -> name(row, source)).toList());
  }

  /** Tells whether a name was cut off inside its brackets. */
  static boolean isOpen(String name) {
    return name.matches("[(\\[][^)\\]]*+");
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
        .filter(row -> !name(row, false).isEmpty())
        .limit(count)
        .map(row -> Source.quote(name(row, true)) + " -> " + Source.quote(name(row, false)))
        .collect(Collectors.joining(", "));
  }

  /** Gives the option for this reading, with the column of times or -1, and what it would read. */
  String option(int time, List<Row> rows) {
    String times = time < 0 ? "" : (time + 1) + ",";
    return "--columns " + times + (from + 1) + "," + (to + 1) + " to read " + show(rows, 2);
  }

  @Override
  public String toString() {
    String parts = "the two parts of column " + (from + 1);
    String words = "names of " + span + " words each";
    return from == to ? parts : span > 1 ? words : "columns " + (from + 1) + " and " + (to + 1);
  }
}
