package org.fibra.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;
import org.fibra.network.Value;

/**
 * Where an adjacency matrix starts in a table, and which names it has. This also tells a matrix
 * from a list of weighted pairs that happens to be square.
 *
 * @param top the last line above the entries
 * @param columns the names of the columns; empty if there are none
 * @param rowNames whether each row starts with its name
 */
record MatrixShape(int top, List<String> columns, boolean rowNames) {
  private static final Pattern BIT = Pattern.compile("(?i)[01]([.,]0*+)?(e\\+0++)?|true|false");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all");

  /** Lists of pairs are seldom wider than this. */
  private static final int WIDEST_PAIRS = 6;

  private static final int VERY_WIDE = 100;

  private enum Reading {
    MATRIX,
    EITHER,
    PAIRS
  }

  /** A shape that fits the first rows, with what their entries suggest. */
  private record Candidate(MatrixShape shape, Reading verdict, int index) {}

  /** Returns the shape if the table is a matrix, and null if it is not. Refuses a doubtful one. */
  static MatrixShape find(Source source, Sample sample, Boolean header) {
    Candidate found = search(sample, header);
    if (found == null || found.verdict() == Reading.PAIRS) {
      return null;
    } else if (found.verdict() == Reading.EITHER) {
      throw source.error(
          sample.rows().get(found.index()).line(),
          "this could be an adjacency matrix or a list of pairs; give --format matrix, or --columns "
              + (found.shape().rowNames() ? "2,3" : "1,2")
              + " for pairs");
    }
    sample.noteTitle(source, found.index());
    return found.shape();
  }

  /** Tells whether the table is a matrix beyond doubt. */
  static boolean isPlainly(Sample sample) {
    Candidate found = search(sample, null);
    return found != null && found.verdict() == Reading.MATRIX;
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
    boolean named = first.cell(0).isEmpty() || !isEntry(last.cell(0));
    return (header == null ? first.cell(0).isEmpty() || !isEntry(first.cell(1)) : header)
        ? new MatrixShape(
            first.line(), from(first, named && first.width() >= last.width() ? 1 : 0), named)
        : new MatrixShape(sample.skipped(), List.of(), named);
  }

  private static Candidate search(Sample sample, Boolean header) {
    List<Row> rows = sample.rows();
    for (int index = 0; index < Math.min(rows.size(), Sample.TITLE_ROWS + 1); index++) {
      Row head = rows.get(index);
      Candidate found = Boolean.FALSE.equals(header) ? null : named(sample, index);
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
      if (!counts && from(head, 1).stream().anyMatch(MatrixShape::isEntry)) {
        return null;
      }
    }
    return null;
  }

  /** Tries a header whose names also start the rows, with a cell in the corner or without. */
  private static Candidate named(Sample sample, int index) {
    Row head = sample.rows().get(index);
    List<Row> below = sample.rows().subList(index + 1, sample.rows().size());
    for (int corner = 1; corner >= 0 && !below.isEmpty(); corner--) {
      List<String> names = from(head, corner);
      Set<String> known = new HashSet<>(names);
      boolean blank = corner == 1 && head.cell(0).isEmpty();
      if (names.size() < 2
          || known.contains("")
          || !below.stream().allMatch(row -> row.width() <= names.size() + 1)
          || !below.stream()
              .allMatch(row -> known.contains(row.cell(0)) || known.contains(inR(row.cell(0))))
          || below.stream().map(row -> row.cell(0)).distinct().count() != below.size()
          || !sample.mayHave(index + 1, names.size())) {
        continue;
      }
      List<List<String>> body = body(below, 1);
      Reading verdict = Reading.MATRIX;
      if (!blank && !all(body, cell -> isEntry(cell) || Numbers.isMissing(cell))) {
        continue;
      } else if (TOTAL.matcher(names.get(names.size() - 1)).matches()) {
        verdict = Reading.EITHER;
      } else if (!blank
          && !head.quoted()
          && head.cells().stream().allMatch(Numbers::looksNumeric)) {
        // Numbers all over: the first row may be no header.
        verdict =
            names.size() < 3
                ? Reading.PAIRS
                : judge(body) == Reading.MATRIX ? Reading.MATRIX : Reading.EITHER;
        if (verdict == Reading.PAIRS || isLists(body(below, 0))) {
          continue;
        }
      } else if (blank && names.size() <= 3 && isCount(names, "", 0)) {
        // pandas numbers the rows and columns of a list of pairs in the same way.
        if (!all(body, cell -> isEntry(cell) || Numbers.isMissing(cell))) {
          return null;
        }
        verdict =
            all(body, BIT.asMatchPredicate())
                    || judge(body) == Reading.MATRIX
                    || hasZeroDiagonal(body)
                ? Reading.MATRIX
                : Reading.EITHER;
      }
      return new Candidate(new MatrixShape(head.line(), names, true), verdict, index);
    }
    return null;
  }

  /** Tries a header whose names are not those of the rows. */
  private static Candidate headed(Sample sample, int index) {
    Row head = sample.rows().get(index);
    List<Row> below = sample.rows().subList(index + 1, sample.rows().size());
    if (below.isEmpty()) {
      return null;
    }
    int skip = head.cell(0).isEmpty() || below.get(0).width() == head.width() + 1 ? 1 : 0;
    List<String> names = from(head, head.cell(0).isEmpty() ? 1 : 0);
    List<List<String>> body = body(below, skip);
    boolean generic = isCount(names, "V", 1) || isCount(names, "X", 1);
    boolean numbered = names.size() > 2 && (isCount(names, "", 0) || isCount(names, "", 1));
    if (!isBlock(body, names.size())
        || (!numbered && names.stream().anyMatch(MatrixShape::isEntry))) {
      return null;
    }
    MatrixShape shape =
        new MatrixShape(head.line(), generic && skip == 1 ? List.of() : names, skip == 1);
    if (sample.mayHave(index + 1, names.size()) && (skip == 0 || generic)) {
      Reading verdict = judge(body);
      if (!numbered && verdict == Reading.EITHER && names.size() > 3 && hasZeroDiagonal(body)) {
        verdict = Reading.MATRIX;
      }
      return numbered && verdict != Reading.MATRIX ? null : new Candidate(shape, verdict, index);
    }
    // A matrix between two kinds of nodes, or with a total; the reader refuses it.
    boolean named = head.cell(0).isEmpty() && !isEntry(below.get(0).cell(0)) && names.size() > 3;
    return names.size() > 2
            && below.size() > 1
            && head.cell(0).isEmpty()
            && (named || all(body, BIT.asMatchPredicate()))
        ? new Candidate(shape, Reading.MATRIX, index)
        : null;
  }

  /** Tries entries with no header, perhaps after the rows' names. */
  private static Candidate unheaded(Sample sample, int index) {
    List<Row> rows = sample.rows().subList(index, sample.rows().size());
    int skip = rows.stream().noneMatch(row -> isEntry(row.cell(0))) ? 1 : 0;
    List<List<String>> body = body(rows, skip);
    int size = body.get(0).size();
    if (!isBlock(body, size)) {
      return null;
    }
    int top = index == 0 ? sample.skipped() : sample.rows().get(index - 1).line();
    MatrixShape shape = new MatrixShape(top, List.of(), skip == 1);
    if (sample.mayHave(index, size)) {
      return new Candidate(shape, judge(body), index);
    }
    // Not square, yet hardly pairs; the reader refuses it.
    return rows.size() > 2
            && ((size > 3 && all(body, BIT.asMatchPredicate()))
                || (size > VERY_WIDE && hasBitDiagonal(body)))
        ? new Candidate(shape, Reading.MATRIX, index)
        : null;
  }

  /** Judges a square of numbers by what its first two columns would be as the ends of arcs. */
  private static Reading judge(List<List<String>> body) {
    int size = body.get(0).size();
    boolean fractions =
        body.stream().anyMatch(row -> row.stream().limit(2).anyMatch(MatrixShape::isFraction));
    if (size < 3) {
      boolean shares =
          all(body, cell -> BIT.matcher(cell).matches() || (isFraction(cell) && number(cell) < 1));
      return (fractions && shares) || all(body, TRUTH.asMatchPredicate())
          ? Reading.MATRIX
          : Reading.PAIRS;
    } else if (fractions) {
      return Reading.MATRIX;
    } else if (all(body, BIT.asMatchPredicate())) {
      boolean unitWeights =
          size == 3 && body.stream().allMatch(row -> row.size() == 3 && number(row.get(2)) == 1);
      return unitWeights ? Reading.EITHER : Reading.MATRIX;
    } else if (size == 3) {
      return hasZeroDiagonal(body) ? Reading.EITHER : Reading.PAIRS;
    } else if (isLists(body)) {
      return size > WIDEST_PAIRS || hasBitDiagonal(body) ? Reading.EITHER : Reading.PAIRS;
    } else if (size > WIDEST_PAIRS || hasZeroDiagonal(body)) {
      return Reading.MATRIX;
    }
    long zeros = body.stream().flatMap(row -> row.stream().skip(2)).filter(Numbers::isZero).count();
    return hasBitDiagonal(body) || zeros > 1 ? Reading.EITHER : Reading.PAIRS;
  }

  /** The adjacency lists of a complete graph are square too; no row of them repeats a number. */
  private static boolean isLists(List<List<String>> body) {
    return !hasZeroDiagonal(body)
        && body.stream().allMatch(row -> new HashSet<>(row).size() == row.size());
  }

  private static boolean hasZeroDiagonal(List<List<String>> body) {
    return diagonal(body).allMatch(cell -> Numbers.isZero(cell) || Numbers.isMissing(cell));
  }

  private static boolean hasBitDiagonal(List<List<String>> body) {
    return diagonal(body).allMatch(BIT.asMatchPredicate());
  }

  private static Stream<String> diagonal(List<List<String>> body) {
    return IntStream.range(0, body.size())
        .filter(i -> i < body.get(i).size())
        .mapToObj(i -> body.get(i).get(i));
  }

  private static boolean isBlock(List<List<String>> body, int width) {
    return width > 1
        && body.stream().allMatch(row -> row.size() == width)
        && all(body, cell -> isEntry(cell) || (!cell.isEmpty() && Numbers.isMissing(cell)));
  }

  private static boolean all(List<List<String>> body, Predicate<String> test) {
    return body.stream().allMatch(row -> row.stream().allMatch(test));
  }

  private static List<List<String>> body(List<Row> rows, int skip) {
    return rows.stream().map(row -> from(row, skip)).toList();
  }

  private static List<String> from(Row row, int column) {
    return row.cells().subList(Math.min(column, row.width()), row.width());
  }

  private static boolean isCount(List<String> names, String prefix, int first) {
    return IntStream.range(0, names.size())
        .allMatch(i -> names.get(i).equalsIgnoreCase(prefix + (first + i)));
  }

  static boolean isEntry(String cell) {
    return Numbers.looksNumeric(cell) || TRUTH.matcher(cell).matches();
  }

  private static boolean isFraction(String cell) {
    return Math.abs(number(cell) % 1) > 0;
  }

  /** Returns a cell's number, roughly; NaN if it is none, like the address 10.0.0.1. */
  private static double number(String cell) {
    try {
      Value value = Value.parse(cell.replace(',', '.'));
      return value.isNumber() ? value.number().doubleValue() : Double.NaN;
    } catch (IllegalArgumentException pastTheLimits) {
      return Double.NaN;
    }
  }

  /** Returns the name as R's data frames spell it over a column: X7 for 7, and a.b for a b. */
  static String inR(String name) {
    String dotted = name.replaceAll("[^\\p{L}\\p{N}._]", ".");
    return !name.isEmpty() && Character.isLetter(name.charAt(0)) ? dotted : "X" + dotted;
  }
}
