package org.fibra.internal.tables;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;

/** Where the rows of a value file start, and which columns hold names, values and weights. */
final class ValueLayout {
  final Sample sample;
  final String asked;

  /** The index of the first row of data. */
  final int start;

  /** The columns' names; empty if the file has none. */
  final List<String> headings;

  /** The columns of the names, of the values, and of the weights or -1. */
  int name;

  int value = 1;
  int weight = 2;
  private final Predicate<String> isNode;

  /** Finds the layout; {@code asked} is the user's column of values, or null. */
  ValueLayout(Source source, Predicate<String> isNode, String asked) {
    this.isNode = isNode;
    this.asked = asked;
    Sample usual = Sample.of(source, ',', this::isKnownHeader);
    // In `a 1,5` the comma is a decimal mark, which only the nodes' names can show.
    boolean fits = nodes(usual, 0) > 0 || usual.header(this::isKnownHeader) >= 0;
    sample = fits || nodes(usual.spaced(), 0) == 0 ? usual : usual.spaced();
    start = findHeader() + 1;
    headings = start == 0 ? commentedHeader() : headings();
    sample.noteTitle(headings.isEmpty() ? start : start - 1);
    if (asked != null || !headings.isEmpty()) {
      chooseColumns();
    }
  }

  private boolean isKnownHeader(List<String> cells) {
    if (cells.size() < 2) {
      return false;
    }
    boolean node = isNode.test(cells.get(0));
    if (Headings.named(cells, asked) >= 0) {
      // A number may also count the columns, and be a value in a first row that heads none.
      boolean counts = Headings.isIndex(asked) && (node || Integer.parseInt(asked) <= cells.size());
      return !counts || headsNames(cells.get(0));
    }
    boolean words = !node && cells.stream().noneMatch(Numbers::looksNumeric);
    boolean usual = Headings.NAME.in(cells) >= 0 && (words || Headings.VALUE.in(cells) >= 0);
    return usual && (asked == null || Headings.isIndex(asked));
  }

  private boolean headsNames(String cell) {
    return !isNode.test(cell) && (cell.isEmpty() || Headings.isUsual(cell));
  }

  /** Failing a known header, it is the row above the first node, if none above has a value. */
  private int findHeader() {
    List<Row> above = sample.rows().stream().takeWhile(row -> !isNode.test(row.cell(0))).toList();
    int data = above.size();
    int known = sample.header(this::isKnownHeader);
    if (known >= 0 && (known <= data || !Headings.NAME.is(sample.row(known).cell(0)))) {
      return known;
    }
    Row last = sample.row(data - 1);
    String first = sample.row(data).cell(1);
    // Columns are also headed by years, and by their own numbers.
    boolean years = Column.of(last.from(1)).matches(Column.YEAR) && !first.matches(Column.YEAR);
    boolean headed = headsNames(last.cell(0)) || years || last.text().matches("0 1( 2)?");
    boolean likely = Numbers.looksNumeric(first) || Headings.VALUE.in(last.cells()) >= 0;
    Stream<Row> titles = above.stream().limit(headed && data > 0 ? data - 1 : data);
    if (data == sample.rows().size()
        || data > Sample.TITLE_ROWS
        || titles.anyMatch(row -> row.width() <= 3 && Numbers.looksNumeric(row.cell(1)))
        || !(headed || likely || last.width() == 1 || hasRowNames(data - 1))) {
      return -1;
    } else if (last.width() > 1) {
      sample.note(last, "names no node, and was read as a header");
    }
    return data - 1;
  }

  private List<String> headings() {
    Row row = sample.row(start - 1);
    boolean shifted = (row.width() > 1 || asked != null) && hasRowNames(start - 1);
    return shifted || row.width() > 1 ? row.range(shifted ? -1 : 0, row.width()) : List.of();
  }

  /** NumPy and graph-tool put the header in a comment, but so may a remark be. */
  private List<String> commentedHeader() {
    List<String> cells = sample.commentAbove(sample.row(0));
    int usual = Headings.VALUE.in(cells);
    boolean named = Headings.named(cells, asked) > 0 && cells.stream().noneMatch(isNode);
    boolean telling = asked != null ? named : usual >= 0 && (usual != 1 || cells.size() > 3);
    return telling ? cells : List.of();
  }

  /** Tells whether the rows start with names that have no heading, as R writes them. */
  private boolean hasRowNames(int header) {
    TopRow top = TopRow.at(sample, header);
    List<String> cells = top.row().cells();
    int names = Headings.NAME.in(cells);
    boolean named = names < 0 && Headings.named(cells, asked) >= 0;
    boolean shifted = named || (names >= 0 && nodes(sample, names + 1) > nodes(sample, names));
    return top.isOneShort() && (shifted || top.isAllQuoted());
  }

  private void chooseColumns() {
    value = Headings.VALUE.in(headings);
    value = asked == null ? value : sample.column(headings, asked, "--value-column");
    name = Math.max(0, Headings.NAME.in(headings));
    // With a column of values named, the nodes may be in any other.
    boolean anywhere = asked != null && nodes(sample, name) == 0;
    for (int c = 0; c < Math.min(headings.size(), Sample.TITLE_ROWS); c++) {
      boolean fits = Headings.NAME.is(headings.get(c)) || (anywhere && c != value);
      name = fits && nodes(sample, c) > nodes(sample, name) ? c : name;
    }
    IntStream headed = IntStream.range(0, headings.size()).filter(c -> !headings.get(c).isEmpty());
    List<Integer> others = headed.filter(c -> c != name).boxed().toList();
    weight = asked != null || others.size() > 1 ? Headings.WEIGHT.in(headings) : -1;
    weight = weight == value ? -1 : weight;
    List<Integer> rest = others.stream().filter(c -> c != value && c != weight).toList();
    int line = sample.row(start - 1).line();
    if (value < 0 && rest.size() != 1) {
      throw sample.error(line, "no column is headed 'value'; pick one with --value-column");
    } else if (value < 0) {
      value = rest.get(0);
    } else if (asked == null && !rest.isEmpty()) {
      String ignored = Source.listed(rest.stream().map(headings::get).toList());
      sample.note(line, "ignored the columns " + ignored + "; weights are headed 'weight'");
    }
  }

  private long nodes(Sample rows, int column) {
    return rows.rows().stream().filter(row -> isNode.test(row.cell(column))).count();
  }
}
