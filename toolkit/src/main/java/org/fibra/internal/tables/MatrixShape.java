package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.Numbers;

/**
 * One way to read a table as an adjacency matrix, with the facts that a {@link Guess} weighs.
 *
 * @param titles how many rows stand above it
 * @param headed whether its first row names the columns
 * @param skip 1 if each row starts with its name, else 0
 */
record MatrixShape(Sample sample, int titles, boolean headed, int skip) {
  /** Lists the shapes that agree with the user's word on a header, which may be null. */
  static List<MatrixShape> all(Sample sample, Boolean header) {
    List<MatrixShape> shapes = new ArrayList<>();
    for (int titles = 0; titles <= Sample.TITLE_ROWS; titles++) {
      Row head = sample.row(titles);
      for (boolean headed : List.of(true, false)) {
        if (header == null || header == headed || (header && titles > 0)) {
          shapes.add(new MatrixShape(sample, titles, headed, 1));
          shapes.add(new MatrixShape(sample, titles, headed, 0));
        }
      }
      // A title is no header and holds no entries, but it may give the size twice.
      boolean size = head.text().equals("%1$s %1$s".formatted(sample.last().width()));
      boolean heads = head.width() > 1 && (head.quoted() || head.cell(0).isEmpty());
      boolean entries = !size && Column.of(head.from(1)).any(Column::isEntry);
      if (heads || entries || Headings.nameEnds(head.cells())) {
        break;
      }
    }
    shapes.removeIf(shape -> shape.headed && shape.skip == 0 && shape.head().cell(0).isEmpty());
    return shapes;
  }

  Row head() {
    return sample.row(headed ? titles : -1);
  }

  /** Returns the index of the first row of entries. */
  int start() {
    return titles + (headed ? 1 : 0);
  }

  List<Row> body() {
    return sample.from(start());
  }

  /** Returns the names of the columns, without a cell in the corner; empty if there are none. */
  List<String> columns() {
    boolean corner = head().cell(0).isEmpty() || head().width() >= Row.widest(body());
    return head().from(corner ? skip : 0);
  }

  int size() {
    return headed ? columns().size() : sample.row(start()).width() - skip;
  }

  /** Tells whether all rows are equally long, and hold entries. */
  boolean isBlock() {
    int width = size() + skip;
    return body().stream().allMatch(r -> r.width() == width)
        && all(c -> !c.isEmpty() && !isText(c));
  }

  static boolean isText(String cell) {
    return !Column.isEntry(cell) && !Numbers.isMissing(cell);
  }

  /** Returns the share of the rows that start with a column's name. */
  double namedRows() {
    Set<String> known = columns().stream().map(MatrixShape::loosely).collect(Collectors.toSet());
    Stream<String> names = Column.of(body(), 0).names().stream().map(MatrixShape::loosely);
    return (double) skip * names.filter(known::contains).count() / body().size();
  }

  /** Tells whether the columns have the names that R gives for lack of others. */
  boolean hasDefaultNames() {
    Column names = Column.of(columns());
    return skip == 1 && (names.counts("V", 1) || names.counts("X", 1)) && namedRows() < 1;
  }

  /** Tells whether a row, or the first cell of each, would be entries if they were no names. */
  boolean hasNumbersForNames() {
    Stream<Row> named = skip == 1 ? body().stream().filter(row -> !row.quoted()) : Stream.empty();
    return (headed ? columns().stream() : named.map(row -> row.cell(0))).anyMatch(Column::isEntry);
  }

  boolean all(Predicate<String> test) {
    return body().stream().allMatch(row -> row.from(skip).stream().allMatch(test));
  }

  /** Returns a column of entries. */
  Column column(int index) {
    return Column.of(body(), skip + index);
  }

  Column diagonal() {
    int size = Math.min(size(), body().size());
    return Column.of(IntStream.range(0, size).mapToObj(i -> body().get(i).cell(skip + i)).toList());
  }

  boolean hasZeroDiagonal() {
    return diagonal().cells().stream().allMatch(c -> Numbers.isZero(c) || Numbers.isMissing(c));
  }

  boolean isSymmetric() {
    return IntStream.range(0, body().size())
        .allMatch(i -> body().get(i).from(skip).equals(column(i).cells()));
  }

  boolean hasEqualSums() {
    Stream<List<String>> rows = body().stream().map(row -> row.from(skip));
    return rows.map(row -> row.stream().mapToDouble(Column::number).sum()).distinct().count() == 1;
  }

  /** Returns a name in lower case, and as R spells it over a column: X7 for 7, and a.b for a b. */
  static String loosely(String name) {
    String dotted = name.replaceAll("[^\\p{L}\\p{N}._]", ".").toLowerCase(Locale.ROOT);
    return !name.isEmpty() && Character.isLetter(name.charAt(0)) ? dotted : "x" + dotted;
  }
}
