package org.fibra.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.network.Value;

/** The cells in a table's first rows that would be the entries of an adjacency matrix. */
record Entries(List<List<String>> body) {
  /** What a square of numbers is. */
  enum Reading {
    MATRIX,
    EITHER,
    PAIRS
  }

  private static final Pattern BIT = Pattern.compile("(?i)[01]([.,]0*+)?(e\\+0++)?|true|false");
  private static final Pattern TRUTH = Pattern.compile("(?i)true|false");

  /** Lists of pairs are seldom wider than this. */
  private static final int WIDEST_PAIRS = 6;

  /** Takes the rows from a column on. */
  static Entries of(List<Row> rows, int column) {
    return new Entries(rows.stream().map(row -> row.from(column)).toList());
  }

  int width() {
    return body.get(0).size();
  }

  boolean areBits() {
    return all(BIT.asMatchPredicate());
  }

  boolean areNumbersOrGaps() {
    return all(cell -> isEntry(cell) || Numbers.isMissing(cell));
  }

  /** Judges a square of numbers by what its first two columns would be as the ends of arcs. */
  Reading judge() {
    int size = width();
    boolean fractions =
        body.stream().anyMatch(row -> row.stream().limit(2).anyMatch(Entries::isFraction));
    if (size < 3) {
      boolean shares =
          all(cell -> BIT.matcher(cell).matches() || (isFraction(cell) && number(cell) < 1));
      return (fractions && shares) || all(TRUTH.asMatchPredicate())
          ? Reading.MATRIX
          : Reading.PAIRS;
    } else if (fractions) {
      return Reading.MATRIX;
    } else if (areBits()) {
      boolean unitWeights =
          size == 3 && body.stream().allMatch(row -> row.size() == 3 && number(row.get(2)) == 1);
      return unitWeights ? Reading.EITHER : Reading.MATRIX;
    } else if (size == 3) {
      // As pairs, it would have an arc that weighs nothing, or a loop and a symmetry by chance.
      Column third = Column.of(body.stream().map(row -> row.get(row.size() - 1)).toList());
      boolean zero =
          third.names().stream().anyMatch(Numbers::isZero)
              && !(third.rises() && third.names().size() == size);
      boolean loop = body.stream().anyMatch(row -> row.size() > 1 && row.get(0).equals(row.get(1)));
      return hasZeroDiagonal() || zero || (loop && isSymmetric()) ? Reading.EITHER : Reading.PAIRS;
    } else if (isLists()) {
      return size > WIDEST_PAIRS || hasBitDiagonal() ? Reading.EITHER : Reading.PAIRS;
    } else if (size > WIDEST_PAIRS || hasZeroDiagonal()) {
      return Reading.MATRIX;
    }
    long zeros = body.stream().flatMap(row -> row.stream().skip(2)).filter(Numbers::isZero).count();
    return hasBitDiagonal() || zeros > 1 || isSymmetric() ? Reading.EITHER : Reading.PAIRS;
  }

  /** The adjacency lists of a complete graph are square too; no row of them repeats a number. */
  boolean isLists() {
    return !hasZeroDiagonal()
        && body.stream().allMatch(row -> new HashSet<>(row).size() == row.size());
  }

  private boolean isSymmetric() {
    return isBlock(body.size())
        && IntStream.range(0, width())
            .allMatch(i -> body.get(i).equals(body.stream().map(row -> row.get(i)).toList()));
  }

  boolean hasZeroDiagonal() {
    return diagonal().allMatch(cell -> Numbers.isZero(cell) || Numbers.isMissing(cell));
  }

  boolean hasBitDiagonal() {
    return diagonal().allMatch(BIT.asMatchPredicate());
  }

  private Stream<String> diagonal() {
    return IntStream.range(0, body.size())
        .filter(i -> i < body.get(i).size())
        .mapToObj(i -> body.get(i).get(i));
  }

  boolean isBlock(int width) {
    return width > 1
        && body.stream().allMatch(row -> row.size() == width)
        && all(cell -> isEntry(cell) || (!cell.isEmpty() && Numbers.isMissing(cell)));
  }

  private boolean all(Predicate<String> test) {
    return body.stream().allMatch(row -> row.stream().allMatch(test));
  }

  static boolean isEntry(String cell) {
    return Numbers.looksNumeric(cell) || TRUTH.matcher(cell).matches();
  }

  static boolean isFraction(String cell) {
    return Math.abs(number(cell) % 1) > 0;
  }

  /** Returns a cell's number, roughly; NaN if it is none, like the address 10.0.0.1. */
  private static double number(String cell) {
    try {
      Value value = Value.parse(cell.replace(',', '.').replace("%", "e-2"));
      return value.isNumber() ? value.number().doubleValue() : Double.NaN;
    } catch (IllegalArgumentException pastTheLimits) {
      return Double.NaN;
    }
  }
}
