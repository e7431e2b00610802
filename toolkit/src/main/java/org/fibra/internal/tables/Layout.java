package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/** Where the rows of an edge list or a contact list start, and which column holds what. */
final class Layout {
  private static final Set<String> LETTER_PAIRS = Set.of("u v", "i j", "v1 v2", "n1 n2");
  private static final Pattern FIRST_CHOICE = Pattern.compile("source|target");

  final Sample sample;

  /** The columns' names; empty if the file has none. */
  final List<String> headings;

  /** The last line above the data. */
  final int top;

  /** The first rows of data. */
  final List<Row> data;

  /** The column of times, or -1. */
  final int time;

  final int from;
  final int to;

  private final Source source;
  private final Settings settings;
  private final int needed;

  Layout(Source source, char usual, Settings settings, boolean timed) {
    this.source = source;
    this.settings = settings;
    needed = timed ? 3 : 2;
    if (!settings.columns().isEmpty() && settings.columns().size() != needed) {
      throw source.error(0, "--columns needs " + (timed ? "TIME," : "") + "SOURCE,TARGET");
    }
    sample = Sample.of(source, usual, this::isKnownHeader);
    int header = findHeader();
    sample.noteTitle(source, header);
    top = header < 0 ? sample.skipped() : sample.rows().get(header).line();
    data = sample.rows().subList(header + 1, sample.rows().size());
    headings = header < 0 ? commentedHeader() : sample.rows().get(header).cells();
    int[] columns = columns(timed);
    time = timed ? columns[0] : -1;
    from = columns[needed - 2];
    to = columns[needed - 1];
    if (IntStream.of(columns).distinct().count() < needed) {
      throw source.error(top, "one column cannot serve twice; see --columns");
    }
    if (settings.columns().isEmpty() && !isKnownHeader(headings)) {
      Lookalikes.refuse(source, sample.rows(), data, from, to);
    }
  }

  private boolean isKnownHeader(List<String> cells) {
    List<String> asked = settings.columns().stream().filter(c -> !isIndex(c)).toList();
    return asked.isEmpty()
        ? Headings.find(cells, Headings.SOURCE) >= 0 && Headings.find(cells, Headings.TARGET) >= 0
        : asked.stream().allMatch(name -> Headings.named(cells, name) >= 0);
  }

  private int findHeader() {
    List<Row> rows = sample.rows();
    if (Boolean.FALSE.equals(settings.header()) || rows.isEmpty()) {
      return -1;
    }
    int known = sample.header(this::isKnownHeader);
    if (known >= 0
        && (known == 0 || known < rows.size() - 1)
        && (settings.header() != null || !startsSeries(known))
        && rows.stream().limit(known).noneMatch(row -> isPair(row, known + 1))) {
      return known;
    }
    int first = 0;
    while (first < Math.min(Sample.TITLE_ROWS, rows.size() - 1) && isTitle(first)) {
      first++;
    }
    if (settings.header() != null) {
      return first;
    }
    if (!looksLikeHeader(first)) {
      return -1;
    }
    source.note(
        rows.get(first).line(),
        rows.get(first).shown() + " was read as a header; if it is an arc, give --no-header");
    return first;
  }

  /** Tells whether a row like {@code node1 node2} is an arc, as others name {@code node3}. */
  private boolean startsSeries(int index) {
    Row row = sample.rows().get(index);
    List<Row> others = sample.rows().stream().filter(r -> !r.cells().equals(row.cells())).toList();
    return settings.columns().stream().allMatch(Layout::isIndex)
        && Headings.find(row.cells(), Headings.SERIES) >= 0
        && others.stream().anyMatch(r -> Headings.find(r.cells(), Headings.SERIES) >= 0)
        && !headsNumbers(row, others);
  }

  /** Tells whether a row names nodes of later rows, or only numbers, so that it is no title. */
  private boolean isPair(Row row, int later) {
    return row.width() == sample.rows().get(later - 1).width()
        && (row.cells().stream().allMatch(Numbers::looksNumeric)
            || sample.occurs(row.cell(0), later)
            || sample.occurs(row.cell(1), later));
  }

  private boolean isTitle(int index) {
    Row row = sample.rows().get(index);
    Row last = sample.rows().get(sample.rows().size() - 1);
    return (row.width() < needed
            || (sample.separator() == Rows.SPACES && row.width() != last.width()))
        && !Numbers.looksNumeric(row.cell(0))
        && !sample.occurs(row.cell(0), index + 1);
  }

  /** A row of words is a header if a column below it is all numbers, or if an option names it. */
  private boolean looksLikeHeader(int index) {
    Row row = sample.rows().get(index);
    List<Row> below = sample.rows().subList(index + 1, sample.rows().size());
    List<String> words = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (row.width() < needed
        || below.isEmpty()
        || words.stream().limit(needed + 1L).anyMatch(Numbers::looksNumeric)
        || words.stream().limit(needed).anyMatch(word -> sample.occurs(word, index + 1))) {
      return false;
    }
    String pair = Headings.plain(row.cell(needed - 2)) + " " + Headings.plain(row.cell(needed - 1));
    return LETTER_PAIRS.contains(pair)
        || (settings.colourBy() != null && Headings.named(row.cells(), settings.colourBy()) >= 0)
        || headsNumbers(row, below);
  }

  private static boolean headsNumbers(Row row, List<Row> below) {
    return IntStream.range(0, Math.min(row.width(), Sample.TITLE_ROWS))
        .anyMatch(c -> !Numbers.looksNumeric(row.cell(c)) && isNumeric(below, c));
  }

  static boolean isNumeric(List<Row> rows, int column) {
    List<String> cells = rows.stream().map(r -> r.cell(column)).filter(c -> !c.isEmpty()).toList();
    return !cells.isEmpty() && cells.stream().allMatch(Numbers::looksNumeric);
  }

  /** SNAP and NumPy put the header in the last comment. */
  private List<String> commentedHeader() {
    if (sample.comments().isEmpty() || data.isEmpty()) {
      return List.of();
    }
    Row last = sample.comments().get(sample.comments().size() - 1);
    return isKnownHeader(last.cells()) && last.width() == data.get(0).width()
        ? last.cells()
        : List.of();
  }

  private int[] columns(boolean timed) {
    if (!settings.columns().isEmpty()) {
      return settings.columns().stream().mapToInt(name -> column(name, "--columns")).toArray();
    }
    int clock = timed ? Headings.find(headings, Headings.TIME) : -1;
    List<Integer> order = new ArrayList<>();
    if (isKnownHeader(headings)) {
      order.add(end(Headings.SOURCE));
      order.add(end(Headings.TARGET));
    }
    // pandas and R write row numbers first, under an empty heading.
    int next = !headings.isEmpty() && headings.get(0).isEmpty() ? 1 : 0;
    for (; order.size() < 2 || (timed && clock < 0); next++) {
      if (next == clock || order.contains(next)) {
        continue;
      }
      if (timed && clock < 0) {
        clock = next;
      } else {
        order.add(next);
      }
    }
    if (timed) {
      order.add(0, clock);
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Finds an end's column: the first that fits, so that names come before their ids. */
  private int end(Pattern words) {
    int first = Headings.find(headings, words);
    String found = Headings.plain(headings.get(first));
    for (int c = first + 1; c < headings.size(); c++) {
      String other = Headings.plain(headings.get(c));
      if (other.equals(found)) {
        throw source.error(
            top, "two columns are headed " + Source.quote(found) + "; give --columns by number");
      }
      if (FIRST_CHOICE.matcher(other).matches()
          && words.matcher(other).matches()
          && !found.contains(other)) {
        return c;
      }
    }
    return first;
  }

  private static boolean isIndex(String name) {
    return name.matches("[1-9]\\d{0,5}");
  }

  /** Finds the column that an option gives by its heading or by its number, from 1. */
  int column(String name, String option) {
    int column = Headings.named(headings, name);
    if (column < 0 && isIndex(name) && Integer.parseInt(name) <= width()) {
      column = Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw source.error(
          0,
          option
              + " "
              + Source.quote(name)
              + ": no such column; "
              + (headings.isEmpty()
                  ? "the file has no header, so give a number from 1 to " + width()
                  : "the columns are " + describe(IntStream.range(0, headings.size()))));
    }
    return column;
  }

  int width() {
    return Math.max(headings.size(), data.stream().mapToInt(Row::width).max().orElse(0));
  }

  String describe(IntStream columns) {
    return columns
        .limit(Sample.TITLE_ROWS)
        .mapToObj(
            c ->
                c < headings.size() && !headings.get(c).isEmpty()
                    ? Source.quote(headings.get(c))
                    : "column " + (c + 1))
        .collect(Collectors.joining(", "));
  }
}
