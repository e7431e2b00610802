package org.fibra.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Source;

/** Refuses tables that would read without a fault as edge lists, but give another network. */
final class Lookalikes {
  private static final Pattern ARROW = Pattern.compile("<?[-=]++>?|[\\u2190\\u2192\\u2194]");
  private static final Pattern UNREAD = Pattern.compile("(?i)\\.(metis|tgf|lgl)(\\.gz)?$");
  private static final String IF_PAIRS = ". If its rows are pairs, give --columns ";

  private Lookalikes() {}

  /** Takes the first rows of data, and the columns of an arc's ends. */
  static void refuse(Source source, List<Row> data, int from, int to) {
    List<Row> pairs = data.stream().filter(row -> !row.cell(to).isEmpty()).toList();
    if (pairs.isEmpty()) {
      return;
    }
    String before = from == 0 ? "" : "1,";
    String ends = before + (from + 1) + "," + (to + 1);
    Row first = pairs.get(0);
    if (UNREAD.matcher(source.name()).find()) {
      throw source.error(
          0, "METIS, TGF and LGL are not read: save the network as pairs" + IF_PAIRS + ends);
    } else if (first.width() > to + 1
        && pairs.stream().allMatch(row -> ARROW.matcher(row.cell(to)).matches())) {
      throw source.error(
          first.line(),
          Source.quote(first.cell(to))
              + " seems to stand between two nodes; give --columns "
              + before
              + (from + 1)
              + ","
              + (to + 2)
              + ", and --undirected if they are edges");
    } else if (pairs.stream().allMatch(row -> isOpen(row.cell(from)))) {
      throw source.error(
          first.line(),
          Source.quote(first.cell(from))
              + " opens a bracket that it does not close: remove brackets around a pair, and quote"
              + " a name that holds the separator"
              + IF_PAIRS
              + ends);
    }
  }

  static boolean isOpen(String name) {
    return (name.startsWith("(") && !name.contains(")"))
        || (name.startsWith("[") && !name.contains("]"));
  }

  /** Refuses a table whose first column seems to hold times or row numbers, and no nodes. */
  static void refuseContacts(Source source, List<Row> data, int first) {
    if (new ColumnSigns(data).standsBeforeEnds(first)) {
      throw source.error(
          data.get(0).line(),
          String.format(
              Locale.ROOT,
              "column %d seems to hold times or row numbers. Give --columns %d,%d for one network of"
                  + " all rows, or --dynamic for rounds; if it does hold nodes, give --columns %d,%d",
              first + 1,
              first + 2,
              first + 3,
              first + 1,
              first + 2));
    }
  }
}
