package org.fibra.internal.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Source;

/** Refuses tables that would read without a fault as edge lists, but give another network. */
final class Lookalikes {
  private static final Pattern ARROW = Pattern.compile("<?[-=]++>?|[\\u2190\\u2192\\u2194]");
  private static final Pattern SIF = Pattern.compile("(?i)\\.sif(\\.gz)?$");
  private static final Pattern LISTS = Pattern.compile("(?i)\\.(adjlist|adj|metis|tgf)(\\.gz)?$");
  private static final Pattern BIT = Pattern.compile("[01](\\.0*+(e\\+00)?)?");
  private static final String IF_PAIRS = ". If its rows are pairs, give --columns ";

  private Lookalikes() {}

  /** Takes the first rows, those of them that are data, and the columns of an arc's ends. */
  static void refuse(Source source, List<Row> rows, List<Row> data, int from, int to) {
    List<Row> pairs = data.stream().filter(row -> !row.cell(to).isEmpty()).toList();
    if (pairs.isEmpty()) {
      return;
    }
    String before = from == 0 ? "" : "1,";
    String ends = before + (from + 1) + "," + (to + 1);
    Row first = pairs.get(0);
    if (isMatrix(rows, data)) {
      throw source.error(
          0,
          "this looks like an adjacency matrix, which is not read from tables: save it as Matrix"
              + " Market or as pairs"
              + IF_PAIRS
              + ends);
    } else if (LISTS.matcher(source.name()).find()) {
      throw source.error(
          0, "adjacency lists and TGF are not read: save the network as pairs" + IF_PAIRS + ends);
    } else if (first.width() > to + 1
        && (SIF.matcher(source.name()).find()
            || pairs.stream().allMatch(row -> ARROW.matcher(row.cell(to)).matches()))) {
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

  private static boolean isOpen(String name) {
    return (name.startsWith("(") && !name.contains(")"))
        || (name.startsWith("[") && !name.contains("]"));
  }

  private static boolean isMatrix(List<Row> rows, List<Row> data) {
    if (rows.size() < 3) {
      return false;
    }
    List<String> labels = rows.stream().skip(1).map(row -> row.cell(0)).toList();
    List<String> across = rows.get(0).cells();
    if (across.size() > labels.size()
        && across.subList(1, labels.size() + 1).equals(labels)
        && (across.get(0).isEmpty() || (labels.size() > 2 && Layout.isNumeric(data, 1)))) {
      return true;
    }
    int width = data.get(0).width();
    // Three rows of three are as likely weighted arcs, unless all nine numbers are 0 or 1.
    return (width > 3 || (width == 3 && data.stream().allMatch(Lookalikes::isBits)))
        && (width == data.size() || width > 100)
        && data.stream().allMatch(row -> row.width() == width)
        && IntStream.range(0, width).allMatch(column -> Layout.isNumeric(data, column))
        && IntStream.range(0, Math.min(width, data.size()))
            .allMatch(i -> BIT.matcher(data.get(i).cell(i)).matches());
  }

  private static boolean isBits(Row row) {
    return row.cells().stream().allMatch(BIT.asMatchPredicate());
  }
}
