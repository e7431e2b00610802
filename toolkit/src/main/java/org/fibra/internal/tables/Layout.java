package org.fibra.internal.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/**
 * Where the rows of an edge list or a contact list start, and which column holds what. It follows
 * the options, then what the file declares, and leaves the rest to {@link TopRows} and {@link
 * Guess}.
 */
final class Layout {
  final Sample sample;
  final DatasetHeader dataset;
  final TopRows topRows;

  /** The index of the header among the rows, or -1. */
  final int header;

  /** The columns' names; empty if the file has none. */
  final List<String> headings;

  /** The last line above the data. */
  final int top;

  /** The first rows of data. */
  final List<Row> data;

  /** The column of times, or -1. */
  final int time;

  final Ends ends;

  private final Source source;
  private final Settings settings;
  private final int needed;

  /** The number of rows above the header or the data. */
  private int titles;

  Layout(Source source, Sample sample, Settings settings, boolean timed) {
    this.source = source;
    this.settings = settings;
    this.sample = sample;
    needed = timed ? 3 : 2;
    if (!settings.columns().isEmpty() && settings.columns().size() != needed) {
      throw source.error(0, "--columns needs " + (timed ? "TIME," : "") + "SOURCE,TARGET");
    }
    dataset = new DatasetHeader(sample, settings);
    topRows = new TopRows(source, sample, needed);
    int counts = countRows();
    header = counts > 0 ? counts - 1 : findHeader();
    sample.noteTitle(source, titles);
    int last = Math.max(header, titles - 1);
    boolean units =
        header >= 0
            && settings.header() == null
            && header + 2 < sample.rows().size()
            && topRows.isUnits(header + 1);
    last += units ? 1 : 0;
    top = last < 0 ? sample.skipped() : sample.rows().get(last).line();
    data = sample.below(last);
    headings = header < 0 || counts > 0 ? commentedHeader() : headingsAt(header);
    if (settings.columns().isEmpty()) {
      String by = settings.colourBy() == null ? "" : settings.colourBy();
      int colour =
          Headings.isIndex(by)
              ? Integer.parseInt(by) - 1
              : by.isEmpty() ? -1 : Headings.named(headings, by);
      Guess guess = new Guess(source, sample.separator(), data, headings, colour);
      time = timed ? clock(guess) : -1;
      ends =
          isKnownHeader(headings)
              ? headedEnds()
              : noted(guess.ends(firstColumn(), timed ? time : unusedClock(), timed));
    } else {
      int[] given =
          settings.columns().stream().mapToInt(name -> column(name, "--columns")).toArray();
      time = timed ? given[0] : -1;
      ends = new Ends(given[needed - 2], given[needed - 1], 1);
      if (IntStream.of(given).distinct().count() < needed) {
        throw source.error(top, "one column cannot serve twice; see --columns");
      }
    }
  }

  private Ends noted(Ends guessed) {
    List<Row> arcs =
        data.stream().filter(row -> !guessed.name(row, false).isEmpty()).limit(1).toList();
    if (!arcs.isEmpty()) {
      String when = time < 0 ? "" : " and column " + (time + 1) + " as the times";
      source.note(
          arcs.get(0).line(),
          "read %s as the ends%s, so the first arc is %s; see --columns"
              .formatted(guessed, when, guessed.show(arcs, 1)));
    }
    return guessed;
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
    return topRows.headsRowNames(index, isKnownHeader(sample.rows().get(index).cells()));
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
      titles = known;
      return known;
    }
    // A comment that declares the layout stands above the data, so the rows above it are a title.
    int declared =
        sample.comments().stream()
            .filter(c -> isKnownHeader(c.cells()))
            .mapToInt(Row::line)
            .findFirst()
            .orElse(dataset.line());
    int first = 0;
    while (first < Math.min(Sample.TITLE_ROWS, rows.size() - 1)
        && isTitle(first, declared)
        && !headsRowNames(first)) {
      first++;
    }
    Row row = rows.get(first);
    boolean headed = settings.header() != null || headsRowNames(first);
    if (!headed && topRows.isHeader(first, settings.colourBy())) {
      source.note(
          row.line(), row.shown() + " was read as a header; if it is an arc, give --no-header");
      headed = true;
    }
    // Nor is a title a node if the nodes are numbered, or if only it has several words and a gap
    // follows.
    List<Column> names =
        first == 0 || row.width() < needed ? List.of() : Column.first(sample.below(first - 1), 2);
    boolean apart =
        first > 0
            && row.line() > rows.get(first - 1).line() + 1
            && rows.get(0).text().contains(" ");
    boolean titled = first > 0 && rows.get(first - 1).line() < declared;
    titled |=
        !names.isEmpty()
            && names.stream()
                .allMatch(c -> c.hasTimes() || (apart && c.all(name -> !name.contains(" "))));
    titles = headed || titled ? first : 0;
    return headed ? first : -1;
  }

  /** Tells whether a row like {@code node1 node2} is an arc, as others name {@code node3}. */
  private boolean startsSeries(int index) {
    Row row = sample.rows().get(index);
    List<Row> others = sample.rows().stream().filter(r -> !r.cells().equals(row.cells())).toList();
    return settings.columns().stream().allMatch(Headings::isIndex)
        && Headings.find(row.cells(), Headings.SERIES) >= 0
        && others.stream().anyMatch(r -> Headings.find(r.cells(), Headings.SERIES) >= 0)
        && IntStream.range(0, row.width())
            .limit(Sample.TITLE_ROWS)
            .noneMatch(c -> !Numbers.looksNumeric(row.cell(c)) && Column.of(others, c).isNumeric());
  }

  /** Tells whether a row names nodes of later rows, or only numbers, so that it is no title. */
  private boolean isPair(Row row, int later) {
    return row.width() == sample.rows().get(later - 1).width()
        && (row.cells().stream().allMatch(Numbers::looksNumeric)
            || sample.occurs(row.cell(0), later)
            || sample.occurs(row.cell(1), later));
  }

  private boolean isTitle(int index, int declared) {
    Row row = sample.rows().get(index);
    Row last = sample.rows().get(sample.rows().size() - 1);
    boolean above = row.line() < declared && !isPair(row, index + 1);
    boolean uneven =
        row.width() < needed || (sample.separator() == Rows.SPACES && row.width() != last.width());
    return (above || uneven)
        && !Numbers.looksNumeric(row.cell(0))
        && !sample.occurs(row.cell(0), index + 1);
  }

  /** SNAP, STRING and NumPy put the header in the last comment, and KONECT has fixed columns. */
  private List<String> commentedHeader() {
    List<String> cells = data.isEmpty() ? List.of() : sample.commentAbove(data.get(0));
    boolean asked =
        settings.colourBy() != null
            && !Headings.isIndex(settings.colourBy())
            && Headings.named(cells, settings.colourBy()) > 1;
    return asked
            || isKnownHeader(cells)
            || (Headings.time(cells) == 0 && Headings.areLetters(cells))
        ? cells
        : dataset.headings(width());
  }

  /** Returns the column of times in a contact list that is read as one network, or -1. */
  private int unusedClock() {
    int first = firstColumn();
    if (Headings.time(headings) != first
        || headings.size() <= first + 2
        || (!Column.of(data, first + 1).isNumeric() && Column.of(data, first + 2).isNumeric())) {
      return -1;
    }
    source.note(
        top,
        Source.quote(headings.get(first))
            + " holds times; all contacts were read as one network. See --dynamic and --simple");
    return first;
  }

  private int clock(Guess guess) {
    int clock = Headings.time(headings);
    if (clock >= width() && header < 0) {
      throw source.error(0, "--dynamic needs times, which this file's rows lack; see --columns");
    } else if (clock >= 0 || !isKnownHeader(headings)) {
      return clock >= 0 ? clock : guess.time(firstColumn());
    }
    Ends known = new Ends(end(Headings.SOURCE), end(Headings.TARGET), 1);
    clock =
        IntStream.iterate(firstColumn(), c -> c + 1)
            .filter(c -> !known.holds(c))
            .findFirst()
            .orElseThrow();
    source.note(top, "column " + (clock + 1) + " was read as the times; see --columns");
    return clock;
  }

  private Ends headedEnds() {
    Ends found = new Ends(end(Headings.SOURCE), end(Headings.TARGET), 1);
    // In graph theory an arc ends at its head, but a knowledge graph's triple starts there.
    boolean triple = Headings.named(headings, "head") == found.to() && found.to() < found.from();
    return triple
        ? noted(Headings.named(headings, "relation") < 0 ? found : found.reversed())
        : found;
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
      if (other.matches("source|target")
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

  /** Returns 1 if row numbers come first, as pandas and R write them under an empty heading. */
  int firstColumn() {
    return !headings.isEmpty() && headings.get(0).isEmpty() ? 1 : 0;
  }
}
