package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/** Where the rows of a value file start, and which columns hold names, values and weights. */
final class ValueLayout {
  private static final Predicate<String> YEAR = Pattern.compile("(19|20)\\d\\d").asMatchPredicate();

  final Sample sample;

  /** The columns' names; empty if the file has none. */
  List<String> headings = List.of();

  /** The last line above the data. */
  int top;

  int name;
  int value = 1;

  /** The column of weights, or -1. */
  int weight = 2;

  private final Source source;
  private final Predicate<String> isNode;
  private final String asked;

  /** Finds the layout; {@code asked} is the user's column of values, or null. */
  ValueLayout(Source source, Predicate<String> isNode, String asked) {
    this.source = source;
    this.isNode = isNode;
    this.asked = asked;
    sample = chooseSample();
    findHeader();
    if (asked != null) {
      value = sample.column(source, headings, asked, "--value-column");
      weight = Headings.find(headings, Headings.WEIGHT);
      weight = weight == value ? -1 : weight;
    } else if (!headings.isEmpty()) {
      chooseValue();
    }
  }

  private boolean isKnownHeader(List<String> cells) {
    if (cells.size() < 2) {
      return false;
    } else if (asked != null && Headings.named(cells, asked) >= 0) {
      // A number may also count the columns, and be a value in a first row that heads none.
      boolean counts =
          Headings.isIndex(asked)
              && (Integer.parseInt(asked) <= cells.size() || isNode.test(cells.get(0)));
      return !counts || headsNames(cells.get(0));
    }
    return (asked == null || Headings.isIndex(asked))
        && Headings.find(cells, Headings.NAME) >= 0
        && (Headings.find(cells, Headings.VALUE) >= 0
            || (!isNode.test(cells.get(0)) && cells.stream().noneMatch(Numbers::looksNumeric)));
  }

  private boolean headsNames(String cell) {
    return !isNode.test(cell) && (cell.isEmpty() || Headings.isUsual(cell));
  }

  /** In {@code a 1,5} the comma is a decimal mark, which only the nodes' names can show. */
  private Sample chooseSample() {
    Sample usual = Sample.of(source, ',', this::isKnownHeader);
    Sample spaced = Sample.take(source, Rows.SPACES, usual.skipped());
    return nodesIn(usual) == 0 && nodesIn(spaced) > 0 && usual.header(this::isKnownHeader) < 0
        ? spaced
        : usual;
  }

  private long nodesIn(Sample rows) {
    return rows.rows().stream().filter(row -> isNode.test(row.cell(0))).count();
  }

  private void findHeader() {
    List<Row> rows = sample.rows();
    int data = 0;
    while (data < rows.size() && !isNode.test(rows.get(data).cell(0))) {
      data++;
    }
    int header = sample.header(this::isKnownHeader);
    if (header < 0 && data == 1 && rows.get(0).quoted() && hasRowNames(0)) {
      header = 0;
    } else if (header < 0
        || (header > data && Headings.find(rows.get(header).cells(), Headings.NAME) == 0)) {
      header = unknownHeader(data);
    }
    top = header < 0 ? sample.skipped() : rows.get(header).line();
    if (header >= 0 && rows.get(header).width() == 1 && (asked == null || !hasRowNames(header))) {
      sample.noteTitle(source, header + 1);
    } else if (header >= 0) {
      sample.noteTitle(source, header);
      List<String> cells = rows.get(header).cells();
      headings = hasRowNames(header) ? Headings.afterRowNames(cells) : cells;
      chooseName();
    } else if (!rows.isEmpty()) {
      // NumPy and graph-tool put the header in a comment, but so may a remark be.
      List<String> cells = sample.commentAbove(rows.get(0));
      boolean usual =
          Headings.find(cells, Headings.VALUE) >= 0
              && (Headings.find(cells, Headings.VALUE) != 1 || cells.size() > 3);
      if (asked == null
          ? usual
          : Headings.named(cells, asked) > 0 && cells.stream().noneMatch(isNode)) {
        headings = cells;
        chooseName();
      }
    }
  }

  /** The rows above the first node are a title and a header if none of them gives a value. */
  private int unknownHeader(int data) {
    List<Row> rows = sample.rows();
    if (data == 0 || data == rows.size() || data > Sample.TITLE_ROWS) {
      return -1;
    }
    Row last = rows.get(data - 1);
    boolean numeric = Numbers.looksNumeric(rows.get(data).cell(1));
    // Columns are also headed by years, and by their own numbers.
    boolean years = last.from(1).stream().allMatch(YEAR) && !YEAR.test(rows.get(data).cell(1));
    boolean headed = headsNames(last.cell(0)) || years || last.text().matches("0 1( 2)?");
    if (rows.stream()
            .limit(headed ? data - 1 : data)
            .anyMatch(row -> row.width() <= 3 && Numbers.looksNumeric(row.cell(1)))
        || (last.width() > 1
            && !numeric
            && !headed
            && Headings.find(last.cells(), Headings.VALUE) < 0)) {
      return -1;
    }
    if (last.width() > 1) {
      source.note(last.line(), last.shown() + " names no node, and was read as a header");
    }
    return data - 1;
  }

  /** Tells whether the rows start with names that have no heading, as R writes them. */
  private boolean hasRowNames(int header) {
    Row head = sample.rows().get(header);
    List<Row> below = sample.below(header);
    int names = Headings.find(head.cells(), Headings.NAME);
    return !below.isEmpty()
        && below.stream().allMatch(row -> row.width() == head.width() + 1)
        && ((head.quoted() && below.stream().allMatch(Row::quoted))
            || (names >= 0 && nodesAt(names + 1) > nodesAt(names))
            || (names < 0 && asked != null && Headings.named(head.cells(), asked) >= 0));
  }

  private void chooseName() {
    name = Math.max(0, Headings.find(headings, Headings.NAME));
    // With a column of values named, the nodes may be in any other.
    boolean anywhere = asked != null && nodesAt(name) == 0;
    for (int c = 0; c < Math.min(headings.size(), Sample.TITLE_ROWS); c++) {
      boolean fits =
          Headings.find(List.of(headings.get(c)), Headings.NAME) == 0
              || (anywhere && c != sample.column(source, headings, asked, "--value-column"));
      if (fits && nodesAt(c) > nodesAt(name)) {
        name = c;
      }
    }
  }

  private void chooseValue() {
    List<Integer> rest =
        IntStream.range(0, headings.size())
            .filter(c -> c != name && !headings.get(c).isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    value = Headings.find(headings, Headings.VALUE);
    weight = rest.size() > 1 ? Headings.find(headings, Headings.WEIGHT) : -1;
    rest.removeAll(List.of(value, weight));
    if (value < 0 && rest.size() != 1) {
      throw source.error(
          top,
          "it is not clear which column holds the values; head it 'value', or give --value-column");
    }
    value = value < 0 ? rest.remove(0) : value;
    if (!rest.isEmpty()) {
      source.note(
          top,
          "ignored the columns "
              + Source.listed(rest.stream().map(headings::get).toList())
              + "; weights go under the heading 'weight'");
    }
  }

  private long nodesAt(int column) {
    return sample.rows().stream().filter(row -> isNode.test(row.cell(column))).count();
  }
}
