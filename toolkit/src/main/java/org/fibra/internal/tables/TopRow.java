package org.fibra.internal.tables;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.Numbers;

/** A row that may be a title or a header, with the facts that a {@link Guess} weighs. */
record TopRow(Row row, List<Row> below) {
  /** What pandas and R write above row numbers. */
  static final String UNNAMED = "|Unnamed: 0";

  /** How pandas, R and spreadsheets head the first two columns if they have no names. */
  private static final Pattern NUMBERED =
      Pattern.compile("(|[VvnX]|(?i:col|column|var|field)[ ._]?)(?:0 \\1[1]|1 \\1[2])");

  static TopRow at(Sample sample, int index) {
    return new TopRow(sample.row(index), sample.from(index + 1));
  }

  Column under(int column) {
    return Column.of(below, column);
  }

  /** Returns the two cells of each later row from a column on. */
  Column names(int from) {
    return Column.of(below.stream().flatMap(r -> r.from(from).stream().limit(2)).toList());
  }

  /** Returns the columns that are worth weighing. */
  IntStream columns() {
    return IntStream.range(0, Math.min(row.width(), Column.WIDEST));
  }

  /** Tells whether a text is a cell of a later row. */
  boolean recurs(String text) {
    return !text.isEmpty() && below.stream().anyMatch(later -> later.cells().contains(text));
  }

  /** Tells whether the row has a number, or a later row has one of its first few names. */
  boolean mayBeArc(int names) {
    boolean numbers = row.cells().stream().anyMatch(Numbers::looksNumeric);
    return numbers || row.range(0, names).stream().anyMatch(this::recurs);
  }

  /** Tells whether the row names nodes of later rows, or only numbers, so that it is no title. */
  boolean isPair() {
    return row.isNumeric() || recurs(row.cell(0)) || recurs(row.cell(1));
  }

  /** Tells whether the row comes too late to be a header: after an arc, or at the very end. */
  boolean follows(List<Row> above) {
    Stream<Row> alike = above.stream().filter(earlier -> earlier.width() == row.width());
    return below.isEmpty() ? !above.isEmpty() : alike.anyMatch(r -> new TopRow(r, below).isPair());
  }

  /** Tells whether the row is like {@code V1 V2} or {@code 0 1}, and the names below are not. */
  boolean isDefault(boolean delimited) {
    int first = row.cell(0).matches(UNNAMED) ? 1 : 0;
    Matcher names = NUMBERED.matcher(row.cell(first) + " " + row.cell(first + 1));
    if (!names.matches() || first == 1) {
      return names.matches();
    }
    Predicate<String> alike = name -> name.matches(Pattern.quote(names.group(1)) + "[\\d.]++");
    Predicate<String> node = below.size() > 1 && !under(1).any(alike) ? row.cell(0)::equals : alike;
    // Among numbered nodes, pandas' 0,1 shows as the only arc that is there twice.
    Column arcs = Column.of(below.stream().map(r -> r.cell(0) + "," + r.cell(1)).toList());
    boolean twice = arcs.size() > 3 && arcs.isDistinct() && arcs.names().contains("0,1");
    return !under(0).any(node) || (twice && delimited && row.cell(0).equals("0"));
  }

  /** Tells whether a row like {@code node1 node2} is an arc, as others name {@code node3}. */
  boolean isInSeries(List<Row> rows) {
    List<Row> others = rows.stream().filter(r -> !r.cells().equals(row.cells())).toList();
    IntPredicate heads = c -> !Column.isEntry(row.cell(c)) && Column.of(others, c).isNumeric();
    Predicate<Row> serial = r -> Headings.SERIES.in(r.cells()) >= 0;
    return serial.test(row) && others.stream().anyMatch(serial) && columns().noneMatch(heads);
  }

  /** Counts the cells that are words above numbers or times, or usual headings above others. */
  long headings() {
    // One usual heading may be a name, like the gene SRC, if the names below it look alike.
    boolean several = columns().filter(c -> Headings.isUsual(row.cell(c))).count() > 1;
    IntPredicate usual = c -> Headings.isUsual(row.cell(c)) && !under(c).any(Headings::isUsual);
    IntPredicate apart = c -> several || !under(c).looksLike(Column.of(List.of(row), c));
    IntPredicate word = c -> !Numbers.isMissing(row.cell(c)) && !Column.isTime(row.cell(c));
    return columns().filter(word).filter(usual.and(apart).or(c -> under(c).hasTimes())).count();
  }

  /** Tells whether a heading like weight or time stands above numbers. */
  boolean headsMeasures() {
    Predicate<String> usual = cell -> Headings.ATTRIBUTE.is(cell) || Headings.TIME.is(cell);
    return columns().anyMatch(c -> usual.test(row.cell(c)) && under(c).hasTimes());
  }

  boolean isAllQuoted() {
    return row.quoted() && below.stream().allMatch(Row::quoted);
  }

  /** Tells whether the rows below have one cell more. */
  boolean isOneShort() {
    return !below.isEmpty() && below.stream().allMatch(r -> r.width() == row.width() + 1);
  }

  /** Tells whether the row agrees with the numbers of other nodes and of rows that are arcs. */
  boolean mayCount(boolean stray, int nodes, int pairs) {
    double count = Column.number(row.cell(0));
    Row next = below.get(0);
    if (row.width() == 1) {
      boolean both = next.cell(0).equals("" + pairs) && count >= nodes;
      return stray && (next.width() == 1 ? both : count >= nodes || count == pairs);
    }
    // A list that runs downwards starts with the largest numbers too; and in a short list the
    // numbers may agree by chance, so the names must fit the count as well.
    boolean downwards = under(0).isSorted(-1) && Column.number(next.cell(0)) <= count;
    Column names = names(0);
    double limit = count + (names.names().contains("0") ? 0 : 1);
    boolean fits = pairs > 10 || (count == nodes && !names.any(n -> Column.number(n) >= limit));
    return fits && count >= nodes && !downwards && row.text().endsWith(" " + (pairs - 1));
  }
}
