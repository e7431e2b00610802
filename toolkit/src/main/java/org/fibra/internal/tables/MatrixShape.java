package org.fibra.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.tables.Entries.Reading;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;

/**
 * Where an adjacency matrix starts in a table, and which names it has. This also tells a matrix
 * from a list of weighted pairs that happens to be square.
 *
 * @param top the last line above the entries
 * @param columns the names of the columns; empty if there are none
 * @param rowNames whether each row starts with its name
 */
record MatrixShape(int top, List<String> columns, boolean rowNames) {
  private static final int VERY_WIDE = 100;

  /** A shape that fits the first rows, with what their entries suggest. */
  private record Candidate(MatrixShape shape, Reading reading, int index) {}

  /** Returns the shape if the table is a matrix, and null if it is not. Refuses a doubtful one. */
  static MatrixShape find(Source source, Sample sample, Boolean header) {
    Candidate found = search(sample, header);
    if (found == null || found.reading() == Reading.PAIRS) {
      return null;
    } else if (found.reading() == Reading.EITHER) {
      int skip = found.shape().rowNames() ? 1 : 0;
      List<Row> rows = sample.rows().stream().filter(r -> r.line() > found.shape().top()).toList();
      throw source.error(
          sample.rows().get(found.index()).line(),
          "this could be an adjacency matrix or a list of pairs. Give --format matrix to read "
              + Source.quote(String.join(" ", rows.get(0).from(skip)))
              + " as the weights of the first node's arcs; or "
              + new Ends(skip, skip + 1, 1).option(-1, rows)
              + (found.shape().top() == sample.skipped()
                  ? ". --header says that the first row has names"
                  : ""));
    }
    sample.noteTitle(source, found.index());
    return found.shape();
  }

  /** Tells whether the table is a matrix beyond doubt. */
  static boolean isPlainly(Sample sample) {
    Candidate found = search(sample, null);
    return found != null && found.reading() == Reading.MATRIX;
  }

  /** Returns the shape of a table that is known to be a matrix. */
  static MatrixShape of(Source source, Sample sample, Boolean header) {
    Candidate found = search(sample, header);
    if (found != null) {
      sample.noteTitle(source, found.index());
      return found.shape();
    } else if (sample.rows().isEmpty()) {
      return new MatrixShape(sample.skipped(), List.of(), false);
    }
    // No square fits, or an entry is bad; the reader will say which.
    Row first = sample.rows().get(0);
    Row last = sample.rows().get(sample.rows().size() - 1);
    boolean named = first.cell(0).isEmpty() || !Entries.isEntry(last.cell(0));
    return (header == null ? first.cell(0).isEmpty() || !Entries.isEntry(first.cell(1)) : header)
        ? new MatrixShape(
            first.line(), first.from(named && first.width() >= last.width() ? 1 : 0), named)
        : new MatrixShape(sample.skipped(), List.of(), named);
  }

  private static Candidate search(Sample sample, Boolean header) {
    List<Row> rows = sample.rows();
    for (int index = 0; index < Math.min(rows.size(), Sample.TITLE_ROWS + 1); index++) {
      Row head = rows.get(index);
      Candidate found = Boolean.FALSE.equals(header) ? null : named(sample, index, header != null);
      if (found == null && Headings.nameEnds(head.cells())) {
        return null;
      } else if (found == null && !Boolean.FALSE.equals(header)) {
        found = headed(sample, index);
      }
      if (found == null && (index > 0 || !Boolean.TRUE.equals(header))) {
        found = unheaded(sample, index);
      }
      if (found != null) {
        return found;
      }
      String size = Integer.toString(rows.get(rows.size() - 1).width());
      boolean counts =
          index == 0 && head.width() < 3 && head.cells().stream().allMatch(size::equals);
      if (!counts && head.from(1).stream().anyMatch(Entries::isEntry)) {
        return null;
      }
    }
    return null;
  }

  /** Tries a header whose names also start the rows, with a cell in the corner or without. */
  private static Candidate named(Sample sample, int index, boolean stated) {
    Row head = sample.rows().get(index);
    List<Row> below = sample.below(index);
    for (int corner = 1; corner >= 0 && !below.isEmpty(); corner--) {
      List<String> names = head.from(corner);
      if (names.size() < 2
          || names.contains("")
          || !sample.mayHave(index + 1, names.size())
          || below.stream().anyMatch(row -> row.width() > names.size() + 1)
          || rowsNamedIn(names, below) < below.size()) {
        continue;
      }
      MatrixShape shape = new MatrixShape(head.line(), names, true);
      Entries body = Entries.of(below, 1);
      boolean blank = head.cell(0).isEmpty();
      boolean entries = body.areNumbersOrGaps();
      boolean numbers = !head.quoted() && head.cells().stream().allMatch(Numbers::looksNumeric);
      if (blank && names.size() <= 3 && isCount(names, "", 0)) {
        // pandas numbers the rows and columns of a list of pairs in the same way.
        boolean sure = body.judge() == Reading.MATRIX || body.hasZeroDiagonal() || body.areBits();
        return entries ? new Candidate(shape, sure ? Reading.MATRIX : Reading.EITHER, index) : null;
      } else if (numbers && corner == 1 && !stated) {
        // The first row and column of any symmetric matrix agree, so these may be entries.
        boolean doubt =
            names.size() > 2 && isCount(names, "", 1) && entries && !Entries.of(below, 0).isLists();
        return doubt ? new Candidate(unnamed(sample, index, false), Reading.EITHER, index) : null;
      } else if (blank || (entries && (!numbers || names.size() > 2))) {
        boolean total = Headings.TOTAL.matcher(names.get(names.size() - 1)).matches();
        return new Candidate(shape, total ? Reading.EITHER : Reading.MATRIX, index);
      }
    }
    return null;
  }

  /** Counts the distinct names of rows that are also names of columns. */
  private static long rowsNamedIn(List<String> names, List<Row> rows) {
    Set<String> known = names.stream().map(MatrixShape::loosely).collect(Collectors.toSet());
    return rows.stream()
        .map(row -> row.cell(0))
        .distinct()
        .map(MatrixShape::loosely)
        .filter(known::contains)
        .count();
  }

  private static MatrixShape unnamed(Sample sample, int index, boolean rowNames) {
    int top = index == 0 ? sample.skipped() : sample.rows().get(index - 1).line();
    return new MatrixShape(top, List.of(), rowNames);
  }

  /** Tries a header whose names are not those of the rows. */
  private static Candidate headed(Sample sample, int index) {
    Row head = sample.rows().get(index);
    List<Row> below = sample.below(index);
    if (below.isEmpty()) {
      return null;
    }
    int skip = head.cell(0).isEmpty() || below.get(0).width() == head.width() + 1 ? 1 : 0;
    List<String> names = head.from(head.cell(0).isEmpty() ? 1 : 0);
    Entries body = Entries.of(below, skip);
    boolean generic = isCount(names, "V", 1) || isCount(names, "X", 1);
    boolean numbered = names.size() > 2 && (isCount(names, "", 0) || isCount(names, "", 1));
    if (!body.isBlock(names.size()) || (!numbered && names.stream().anyMatch(Entries::isEntry))) {
      return flawed(head, below, index);
    }
    MatrixShape shape =
        new MatrixShape(head.line(), generic && skip == 1 ? List.of() : names, skip == 1);
    if (sample.mayHave(index + 1, names.size()) && (skip == 0 || generic)) {
      Reading reading = body.judge();
      if (!numbered && reading == Reading.EITHER && names.size() > 3 && body.hasZeroDiagonal()) {
        reading = Reading.MATRIX;
      }
      return numbered && reading != Reading.MATRIX ? null : new Candidate(shape, reading, index);
    }
    return flawed(head, below, index);
  }

  /**
   * Tries a matrix with a total or a remark, or one between two kinds of nodes. It is no list of
   * pairs, and the reader will say why it is no network either.
   */
  private static Candidate flawed(Row head, List<Row> below, int index) {
    List<String> names = head.from(1);
    boolean blank = head.cell(0).isEmpty();
    boolean words = names.stream().noneMatch(Entries::isEntry);
    if (names.size() < 2
        || below.size() < 2
        || !(words || (blank && names.size() > 3))
        || !below.stream()
            .allMatch(row -> Entries.isEntry(row.cell(1)) || Numbers.isMissing(row.cell(1)))) {
      return null;
    }
    Entries body = Entries.of(below, 1);
    boolean labels = below.stream().noneMatch(row -> Entries.isEntry(row.cell(0)));
    boolean block = names.size() > 2 && body.isBlock(names.size());
    long known = rowsNamedIn(names, below);
    return (known > 1 && 2 * known > below.size())
            || (block && (blank || labels) && body.areBits())
            || (block && blank && labels && names.size() > 3)
        ? new Candidate(new MatrixShape(head.line(), names, true), Reading.MATRIX, index)
        : null;
  }

  /** Tries entries with no header, perhaps after the rows' names. */
  private static Candidate unheaded(Sample sample, int index) {
    List<Row> rows = sample.rows().subList(index, sample.rows().size());
    int skip = rows.stream().noneMatch(row -> Entries.isEntry(row.cell(0))) ? 1 : 0;
    Entries body = Entries.of(rows, skip);
    int size = body.width();
    if (!body.isBlock(size)) {
      return null;
    }
    MatrixShape shape = unnamed(sample, index, skip == 1);
    if (sample.mayHave(index, size)) {
      return new Candidate(shape, body.judge(), index);
    }
    // Not square, yet hardly pairs; the reader refuses it.
    return rows.size() > 2
            && ((size > 3 && body.areBits()) || (size > VERY_WIDE && body.hasBitDiagonal()))
        ? new Candidate(shape, Reading.MATRIX, index)
        : null;
  }

  private static boolean isCount(List<String> names, String prefix, int first) {
    return IntStream.range(0, names.size())
        .allMatch(i -> names.get(i).equalsIgnoreCase(prefix + (first + i)));
  }

  /** Returns a name in lower case, and as R spells it over a column: X7 for 7, and a.b for a b. */
  static String loosely(String name) {
    String dotted = name.replaceAll("[^\\p{L}\\p{N}._]", ".").toLowerCase(Locale.ROOT);
    return !name.isEmpty() && Character.isLetter(name.charAt(0)) ? dotted : "x" + dotted;
  }
}
