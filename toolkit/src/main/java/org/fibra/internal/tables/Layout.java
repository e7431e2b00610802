package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
  final DatasetHeader dataset;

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

  Layout(Source source, Sample sample, Settings settings, boolean timed) {
    this.source = source;
    this.settings = settings;
    needed = timed ? 3 : 2;
    if (!settings.columns().isEmpty() && settings.columns().size() != needed) {
      throw source.error(0, "--columns needs " + (timed ? "TIME," : "") + "SOURCE,TARGET");
    }
    this.sample = sample;
    dataset = new DatasetHeader(sample, settings);
    int counts = countRows();
    int header = counts > 0 ? counts - 1 : findHeader();
    sample.noteTitle(source, counts > 0 ? 0 : header);
    top = header < 0 ? sample.skipped() : sample.rows().get(header).line();
    data = sample.rows().subList(header + 1, sample.rows().size());
    headings = header < 0 || counts > 0 ? commentedHeader() : headingsAt(header);
    int[] columns = columns(timed);
    time = timed ? columns[0] : -1;
    from = columns[needed - 2];
    to = columns[needed - 1];
    if (IntStream.of(columns).distinct().count() < needed) {
      throw source.error(top, "one column cannot serve twice; see --columns");
    }
    if (settings.columns().isEmpty() && !isKnownHeader(headings)) {
      Lookalikes.refuse(source, data, from, to);
      if (!timed && to == from + 1 && settings.colourBy() == null) {
        Lookalikes.refuseContacts(source, data, from);
      }
    }
  }

  private boolean isKnownHeader(List<String> cells) {
    return Headings.nameEnds(cells, settings.columns());
  }

  /** With --header, up to two short rows of numbers count nodes and arcs, and name no column. */
  private int countRows() {
    List<Row> rows = sample.rows();
    int width = rows.stream().limit(3).mapToInt(Row::width).max().orElse(0);
    int count = 0;
    while (Boolean.TRUE.equals(settings.header())
        && count < Math.min(2, rows.size())
        && rows.get(count).isCounts()
        && rows.get(count).width() < (count == 0 ? width : 2)) {
      count++;
    }
    return count;
  }

  private List<String> headingsAt(int index) {
    List<String> cells = sample.rows().get(index).cells();
    if (!settings.columns().isEmpty()
        && settings.columns().stream().allMatch(Headings::isIndex)
        && data.stream().allMatch(row -> row.width() == cells.size() + 1)) {
      // The user's numbers show which column lacks its heading.
      return settings.columns().contains("1")
          ? Stream.concat(cells.stream(), Stream.of("")).toList()
          : Headings.afterRowNames(cells);
    }
    return headsRowNames(index) ? Headings.afterRowNames(cells) : cells;
  }

  private boolean headsRowNames(int index) {
    Row row = sample.rows().get(index);
    List<Row> below = sample.rows().subList(index + 1, sample.rows().size());
    return row.cells().stream().noneMatch(Numbers::looksNumeric)
        && !sample.occurs(row.cell(0), index + 1)
        && ColumnSigns.haveRowNames(row, below, isKnownHeader(row.cells()));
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
    while (first < Math.min(Sample.TITLE_ROWS, rows.size() - 1)
        && isTitle(first)
        && !headsRowNames(first)) {
      first++;
    }
    if (settings.header() != null || headsRowNames(first)) {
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
    return settings.columns().stream().allMatch(Headings::isIndex)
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
    if (row.width() > needed
        && row.cell(0).isEmpty()
        && row.cell(1).equals("0")
        && row.cell(2).equals("1")) {
      return true; // pandas numbers the columns that have no names.
    }
    List<String> words = row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    if (row.width() < needed
        || below.isEmpty()
        || words.stream().limit(needed + 1L).anyMatch(Numbers::looksNumeric)
        || words.stream().limit(needed).anyMatch(word -> sample.occurs(word, index + 1))) {
      return false;
    }
    String pair = Headings.plain(row.cell(needed - 2)) + " " + Headings.plain(row.cell(needed - 1));
    return LETTER_PAIRS.contains(pair)
        || (Headings.time(row.cells()) == 0
            && LETTER_PAIRS.contains(
                Headings.plain(row.cell(1)) + " " + Headings.plain(row.cell(2))))
        || (settings.colourBy() != null && Headings.named(row.cells(), settings.colourBy()) >= 0)
        || headsNumbers(row, below)
        || new ColumnSigns(below).hasStamps(Headings.time(row.cells()));
  }

  private static boolean headsNumbers(Row row, List<Row> below) {
    return IntStream.range(0, Math.min(row.width(), Sample.TITLE_ROWS))
        .anyMatch(c -> !Numbers.looksNumeric(row.cell(c)) && isNumeric(below, c));
  }

  static boolean isNumeric(List<Row> rows, int column) {
    List<String> cells = rows.stream().map(r -> r.cell(column)).filter(c -> !c.isEmpty()).toList();
    return !cells.isEmpty() && cells.stream().allMatch(Numbers::looksNumeric);
  }

  /** SNAP and NumPy put the header in the last comment, and KONECT has fixed columns. */
  private List<String> commentedHeader() {
    if (sample.comments().isEmpty() || data.isEmpty()) {
      return List.of();
    }
    Row last = sample.comments().get(sample.comments().size() - 1);
    boolean timeFirst =
        Headings.time(last.cells()) == 0
            && last.width() > 2
            && last.width() < 6
            && last.cells().stream().skip(1).limit(2).allMatch(cell -> cell.length() == 1);
    return (isKnownHeader(last.cells()) || timeFirst) && last.width() == data.get(0).width()
        ? last.cells()
        : dataset.headings(width());
  }

  private int[] columns(boolean timed) {
    if (!settings.columns().isEmpty()) {
      return settings.columns().stream().mapToInt(name -> column(name, "--columns")).toArray();
    }

    int next = hasRowNames() ? 1 : 0;
    int clock = timed ? clock(next) : isTimeFirst(next) ? next : -1;
    List<Integer> order = new ArrayList<>();
    if (isKnownHeader(headings)) {
      order.add(end(Headings.SOURCE));
      order.add(end(Headings.TARGET));
    }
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

  /** Tells whether a table that is read as one network is a contact list, by its first heading. */
  private boolean isTimeFirst(int first) {
    boolean found =
        !isKnownHeader(headings)
            && Headings.time(headings) == first
            && headings.size() > first + 2
            && (isNumeric(data, first + 1) || !isNumeric(data, first + 2));
    if (found) {
      source.note(
          top,
          Source.quote(headings.get(first))
              + " holds times; all contacts were read as one network. See --dynamic and --simple");
    }
    return found;
  }

  /** Finds the column of times; -1 leaves it to be the first that holds no end. */
  private int clock(int first) {
    int clock = Headings.time(headings);
    if (clock >= 0 || isKnownHeader(headings)) {
      if (clock >= width() && top == sample.skipped()) {
        throw source.error(0, "--dynamic needs times, which this file's rows lack; see --columns");
      }
      return clock;
    }
    clock = new ColumnSigns(data).time(first, width());
    if (clock < 0) {
      throw source.error(
          data.get(0).line(),
          String.format(
              Locale.ROOT,
              "it is not clear which column holds the times; give --columns TIME,SOURCE,TARGET, as in"
                  + " --columns %d,%d,%d if they come last",
              width(),
              first + 1,
              first + 2));
    } else if (clock > first) {
      source.note(0, "column " + (clock + 1) + " was read as the times; see --columns");
    }
    return clock;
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

  /** Finds the column that an option gives by its heading or by its number, from 1. */
  int column(String name, String option) {
    return sample.column(source, headings, name, option);
  }

  /** Returns the number of cells in the longest of the first rows of data. */
  int width() {
    return data.stream().mapToInt(Row::width).max().orElse(0);
  }

  /** pandas and R write row numbers first, under an empty heading. */
  boolean hasRowNames() {
    return !headings.isEmpty() && headings.get(0).isEmpty();
  }
}
