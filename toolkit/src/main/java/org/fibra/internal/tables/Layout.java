package org.fibra.internal.tables;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.text.Numbers;

/**
 * Where the rows of an edge list or a contact list start, and which column holds what. It follows
 * the options, then what the file declares, and leaves the rest to {@link Guess}.
 */
final class Layout {
  final Sample sample;
  final DatasetHeader dataset;
  final Guess guess;
  final List<Row> data;
  final Ends ends;

  /** The indexes among the rows of the header, or -1, and of the first row of data. */
  final int header;

  int start;

  /** The last line above the data. */
  final int top;

  /** The columns' names; empty if the file has none. */
  final List<String> headings;

  /** The column of times, or -1. */
  final int time;

  private final Settings settings;
  private final List<String> given;

  Layout(Sample sample, Settings settings, boolean timed) {
    this.sample = sample;
    this.settings = settings;
    given = settings.columns();
    guess = new Guess(sample, settings, timed);
    if (!given.isEmpty() && given.size() != guess.needed) {
      throw sample.error(0, "--columns needs " + (timed ? "TIME," : "") + "SOURCE,TARGET");
    }
    dataset = new DatasetHeader(sample, settings);
    int counts = countRows();
    header = counts > 0 ? counts - 1 : findHeader();
    sample.noteTitle(start);
    start = Math.max(start, header + 1);
    if (header >= 0 && settings.header() == null && guess.isUnits(TopRow.at(sample, start))) {
      start++;
    }
    top = sample.row(start - 1).line();
    data = sample.from(start);
    headings = header < 0 || counts > 0 ? commentedHeader() : headings();
    guess.look(this);
    int[] picked = given.stream().mapToInt(c -> sample.column(headings, c, "--columns")).toArray();
    if (IntStream.of(picked).distinct().count() < picked.length) {
      throw sample.error(top, "one column cannot serve twice; see --columns");
    }
    boolean named = given.isEmpty() && Headings.nameEnds(headings);
    Ends headed = named ? new Ends(end(Headings.SOURCE), end(Headings.TARGET)) : null;
    time = !timed ? -1 : given.isEmpty() ? clock(headed) : picked[0];
    int from = guess.needed - 2;
    ends = given.isEmpty() ? guess.ends(headed) : new Ends(picked[from], picked[from + 1]);
  }

  private int clock(Ends headed) {
    int clock = Headings.time(headings);
    if (clock >= Row.widest(data) && header < 0) {
      throw sample.error(0, "--dynamic needs times, which this file's rows lack; see --columns");
    } else if (clock >= 0 || headed == null) {
      return clock >= 0 ? clock : guess.time();
    }
    int free = IntStream.range(firstColumn(), 4).filter(c -> !headed.holds(c)).toArray()[0];
    sample.note(top, "column " + (free + 1) + " was read as the times; see --columns");
    return free;
  }

  /** Finds an end's column: the first that fits, so that names come before their ids. */
  private int end(Headings words) {
    String exact = Headings.plain(words.name());
    List<String> plain = headings.stream().map(Headings::plain).toList();
    int first = words.in(headings);
    String found = plain.get(first);
    if (first < plain.lastIndexOf(found)) {
      throw sample.error(top, "two columns are headed '" + found + "'; give --columns by number");
    }
    // With no target beside it, a source may only say where an arc was found.
    if (plain.containsAll(List.of("source", "target")) && !found.contains(exact)) {
      return plain.indexOf(exact);
    }
    // Beside other headings for the ends, start and end are times.
    int next = words.in(headings.subList(first + 1, headings.size()));
    boolean weak = found.matches("start|end") && next >= 0;
    return weak && !plain.get(first + 1 + next).contains(found) ? first + 1 + next : first;
  }

  private boolean isKnownHeader(List<String> cells) {
    return Headings.nameEnds(cells, given);
  }

  /** With --header, up to two short rows of numbers count nodes and arcs, and name no column. */
  private int countRows() {
    int width = Row.widest(sample.rows().stream().limit(3).toList());
    boolean counts = sample.row(0).isCounts() && sample.row(0).width() < width;
    boolean second = sample.row(1).isCounts() && sample.row(1).width() == 1;
    return counts && Boolean.TRUE.equals(settings.header()) ? second ? 2 : 1 : 0;
  }

  private List<String> headings() {
    Row row = sample.row(header);
    // The user's numbers show which column lacks its heading.
    boolean numbers = !given.isEmpty() && given.stream().allMatch(Headings::isIndex);
    boolean lacks = numbers ? new TopRow(row, data).isOneShort() : guess.headsRowNames(header);
    int from = lacks && !given.contains("1") ? -1 : 0;
    return row.range(from, from + row.width() + (lacks ? 1 : 0));
  }

  /** Returns the index of the header, or -1, and moves the start past a title. */
  private int findHeader() {
    List<Row> rows = sample.rows();
    if (Boolean.FALSE.equals(settings.header()) || rows.isEmpty()) {
      return -1;
    }
    boolean said = settings.header() != null;
    int known = sample.header(this::isKnownHeader);
    TopRow head = TopRow.at(sample, known);
    boolean stated = said || !given.stream().allMatch(Headings::isIndex);
    if (known >= 0 && (stated || !head.isInSeries(rows)) && !head.follows(rows.subList(0, known))) {
      start = known;
      return known;
    }
    // A comment that declares the layout stands above the data, so the rows above it are a title.
    Stream<Row> headers = sample.comments().stream().filter(c -> isKnownHeader(c.cells()));
    int declared = headers.mapToInt(Row::line).findFirst().orElse(dataset.line);
    int first = 0;
    while (first < Math.min(Sample.TITLE_ROWS, rows.size() - 1) && mayBeTitle(first, declared)) {
      first++;
    }
    boolean headed = said || guess.headsRowNames(first) || guess.isHeader(first);
    boolean titled = first > 0 && (rows.get(first - 1).line() < declared || guess.isTitle(first));
    start = headed || titled ? first : 0;
    return headed ? first : -1;
  }

  private boolean mayBeTitle(int index, int declared) {
    TopRow title = TopRow.at(sample, index);
    Row row = title.row();
    boolean uneven = row.width() != sample.last().width() && sample.isSpaced();
    boolean above = row.line() < declared && !title.isPair();
    boolean node = Numbers.looksNumeric(row.cell(0)) || title.recurs(row.cell(0));
    return (uneven || above || row.width() < guess.needed) && !node && !guess.headsRowNames(index);
  }

  /** SNAP, STRING and NumPy put the header in the last comment, and KONECT has fixed columns. */
  private List<String> commentedHeader() {
    List<String> cells = sample.commentAbove(sample.row(start));
    String by = settings.colourBy();
    boolean asked = !Headings.isIndex(by) && Headings.named(cells, by) > 1;
    boolean letters = Headings.time(cells) == 0 && Headings.areLetters(cells);
    boolean paired = !sample.isSpaced() && Headings.arePaired(cells, new Ends(1, 2));
    boolean heads = asked || letters || paired || isKnownHeader(cells);
    return heads ? cells : dataset.headings(Row.widest(data));
  }

  /** Returns 1 if row numbers come first, as pandas and R write them under an empty heading. */
  int firstColumn() {
    return !headings.isEmpty() && headings.get(0).matches(TopRow.UNNAMED) ? 1 : 0;
  }
}
