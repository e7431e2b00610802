package org.fibra.internal.tables;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;

/**
 * Tells from a table's first rows which columns hold nodes and which hold times. The two ends of
 * arcs share names; a column of times, weights or row numbers shares few with either.
 */
final class ColumnSigns {
  /** Seconds since 1970 or finer, a date, or a time of day. */
  private static final Pattern STAMP =
      Pattern.compile(
          "\\d{9,19}(\\.\\d++)?|\\d{4}[-/]\\d\\d[-/]\\d\\d.*|\\d\\d?:\\d\\d(:[\\d.]++)?");

  private final List<Row> rows;

  /** Takes those of the rows that have three cells or more. */
  ColumnSigns(List<Row> data) {
    rows = data.stream().filter(row -> row.width() > 2).toList();
  }

  private Stream<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column));
  }

  /** Returns the share of the names in a column or the next that are in both. */
  double overlap(int column) {
    long all = Stream.concat(cells(column), cells(column + 1)).distinct().count();
    return all == 0 ? 0 : (double) shared(column) / all;
  }

  private long shared(int column) {
    Set<String> next = cells(column + 1).collect(Collectors.toSet());
    return cells(column).distinct().filter(next::contains).count();
  }

  private boolean hasLoops(int column) {
    return rows.stream().anyMatch(row -> row.cell(column).equals(row.cell(column + 1)));
  }

  boolean hasStamps(int column) {
    return !rows.isEmpty() && cells(column).allMatch(STAMP.asMatchPredicate());
  }

  private boolean hasTimes(int column) {
    return hasStamps(column) || (!rows.isEmpty() && cells(column).allMatch(Numbers::looksNumeric));
  }

  /** Tells whether whole numbers rise down a column, with ties. */
  private boolean rises(int column) {
    return isSorted(column) && cells(column).distinct().count() > 1;
  }

  private boolean isSorted(int column) {
    if (!cells(column).allMatch(cell -> cell.matches("\\d{1,18}"))) {
      return false;
    }
    long[] numbers = cells(column).mapToLong(Long::parseLong).toArray();
    return IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] <= numbers[i]);
  }

  /** Tells whether a column holds times or row numbers, and the two after it the nodes. */
  boolean standsBeforeEnds(int column) {
    if (!hasTimes(column)
        || shared(column + 1) == 0
        || overlap(column + 1) <= 2 * overlap(column)) {
      return false;
    }
    boolean plain = !hasTimes(column + 1) || (hasStamps(column) && !hasStamps(column + 1));
    return plain
        || (rises(column)
            && shared(column + 1) > (shared(column) == 0 ? 1 : 5)
            && overlap(column + 1) >= 0.2
            && !hasLoops(column + 1));
  }

  /**
   * Returns the column of times of a contact list that has no heading for it: the first, unless the
   * rows show another; or -1 if they leave a doubt.
   */
  int time(int first, int width) {
    int[] later =
        IntStream.range(first + 2, Math.min(width, first + 4)).filter(this::hasTimes).toArray();
    int[] stamps = IntStream.of(later).filter(this::hasStamps).toArray();
    boolean stamped = stamps.length == 1 && !hasStamps(first) && !hasStamps(first + 1);
    boolean endsFirst = overlap(first) > 2 * overlap(first + 1);
    if (later.length == 0 || (hasStamps(first) && !hasStamps(first + 1))) {
      return first;
    } else if (cells(first).noneMatch(cell -> !cell.isEmpty() && Character.isDigit(cell.charAt(0)))
        && !hasTimes(first)) {
      return stamped ? stamps[0] : later.length == 1 ? later[0] : -1;
    } else if (stamped && (endsFirst || overlap(first + 1) == 0)) {
      return endsFirst ? stamps[0] : -1;
    }
    // Small times are often nodes' names too, but then they come in order.
    boolean likeTimes = IntStream.of(later).anyMatch(this::rises) || overlap(first) >= 0.5;
    boolean doubt = !isSorted(first) || (shared(first + 1) == 0 && likeTimes);
    return endsFirst && !hasLoops(first) && doubt ? -1 : first;
  }

  /**
   * Tells whether rows that are one cell longer than their header start with row names, as R writes
   * them: distinct, and either in quotes or before two columns of nodes.
   */
  static boolean haveRowNames(Row header, List<Row> data, boolean knownHeader) {
    if (data.isEmpty()
        || header.width() < 2
        || !data.stream().allMatch(row -> row.width() == header.width() + 1)
        || data.stream().map(row -> row.cell(0)).distinct().count() < data.size()) {
      return false;
    }
    ColumnSigns signs = new ColumnSigns(data);
    boolean counted =
        IntStream.range(0, data.size())
            .allMatch(i -> data.get(i).cell(0).equals(Integer.toString(i + 1)));
    boolean quoted =
        header.quoted()
            && data.stream().allMatch(row -> row.quoted() && row.cell(0).matches("\\d++"));
    return quoted
        || (signs.overlap(1) > signs.overlap(0)
            && (counted || (knownHeader && signs.overlap(0) == 0)))
        || (knownHeader && counted && signs.overlap(0) == 0 && !signs.hasTimes(2));
  }
}
