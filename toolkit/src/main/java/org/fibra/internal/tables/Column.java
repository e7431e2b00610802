package org.fibra.internal.tables;

import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.text.Numbers;
import org.fibra.network.Value;

/** One column of a table's first rows, with the facts about it that a {@link Guess} weighs. */
record Column(List<String> cells, Set<String> names) {
  /** How many of the first columns are worth weighing. */
  static final int WIDEST = 12;

  static final String YEAR = "(19|20)\\d\\d";

  /** Seconds since 1970 or finer, a date, or a time of day. */
  private static final Pattern STAMP =
      Pattern.compile("\\d{9,19}(\\.\\d+)?|\\d{4}([-/]\\d\\d){2}.*|\\d\\d?:\\d\\d(:[\\d.]+)?");

  private static final Pattern BIT = Pattern.compile("(?i)[01]([.,]0*+)?(e\\+0++)?|true|false");

  static Column of(List<String> cells) {
    return new Column(cells, cells.stream().filter(c -> !c.isEmpty()).collect(Collectors.toSet()));
  }

  static Column of(List<Row> rows, int column) {
    return of(rows.stream().map(row -> row.cell(column)).toList());
  }

  static boolean isTime(String cell) {
    return Numbers.looksNumeric(cell) || STAMP.matcher(cell).matches();
  }

  static boolean isBit(String cell) {
    return BIT.matcher(cell).matches();
  }

  /** Tells whether a cell could be an entry of a matrix. */
  static boolean isEntry(String cell) {
    return Numbers.looksNumeric(cell) || isBit(cell);
  }

  /** Returns a cell's number, roughly; NaN if it is none, like the address 10.0.0.1. */
  static double number(String cell) {
    try {
      Value value = Value.parse(cell.replace(',', '.').replace("%", "e-2"));
      return value.isNumber() ? value.number().doubleValue() : Double.NaN;
    } catch (IllegalArgumentException pastTheLimits) {
      return Double.NaN;
    }
  }

  /** Returns the number of distinct names. */
  int size() {
    return names.size();
  }

  /** Tells whether there are names, and all of them pass. */
  boolean all(Predicate<String> test) {
    return !names.isEmpty() && names.stream().allMatch(test);
  }

  boolean matches(String pattern) {
    return all(Pattern.compile(pattern).asMatchPredicate());
  }

  boolean any(Predicate<String> test) {
    return names.stream().anyMatch(test);
  }

  boolean isNumeric() {
    return all(Numbers::looksNumeric);
  }

  boolean hasFractions() {
    return any(cell -> !Numbers.isNatural(cell) && Math.abs(number(cell) % 1) > 0);
  }

  /** Tells whether the column has no gap, no dictionary, and no fraction among numbers. */
  boolean mayHoldNodes() {
    return !cells.contains("") && !all(Dictionary::is) && !(isNumeric() && hasFractions());
  }

  boolean hasStamps() {
    return all(STAMP.asMatchPredicate());
  }

  boolean hasTimes() {
    return all(Column::isTime);
  }

  /** Tells whether whole numbers never fall down the column; or, for -1, never rise. */
  boolean isSorted(int way) {
    IntToLongFunction at = i -> way * Long.parseLong(cells.get(i));
    return cells.stream().allMatch(Numbers::isNatural)
        && rows().skip(1).allMatch(i -> at.applyAsLong(i - 1) <= at.applyAsLong(i));
  }

  boolean rises() {
    return names.size() > 1 && isSorted(1);
  }

  /** Tells whether the cells count up from a number, after a prefix. */
  boolean counts(String prefix, int first) {
    return rows().allMatch(i -> cells.get(i).equalsIgnoreCase(prefix + (first + i)));
  }

  boolean isDistinct() {
    return names.size() == cells.size();
  }

  boolean hasFewValues() {
    return 3 * names.size() <= cells.size();
  }

  /** Tells whether a cell of this column settles that of the other, but for a few slips. */
  boolean determines(Column other) {
    long pairs = rows().mapToObj(i -> List.of(cells.get(i), other.cells.get(i))).distinct().count();
    return 10 * pairs <= 11L * names.size();
  }

  /** Tells whether each column determines the other, as an id and a name do. */
  boolean isTwin(Column other) {
    return determines(other) && other.determines(this);
  }

  /** Returns how the names look: letters or words, in which letter case, with digits or without. */
  Set<String> looks() {
    return names.stream().map(Column::looks).collect(Collectors.toSet());
  }

  private static String looks(String name) {
    String first = Character.isUpperCase(name.charAt(0)) ? "A" : "a";
    String rest = name.chars().skip(1).anyMatch(Character::isLowerCase) ? "a" : "A";
    return first + (name.length() > 1 ? rest : "") + name.chars().anyMatch(Character::isDigit);
  }

  boolean looksLike(Column other) {
    return other.looks().stream().anyMatch(looks()::contains);
  }

  long loops(Column other) {
    return rows().filter(i -> cells.get(i).equals(other.cells.get(i))).count();
  }

  /** Counts the names that are in both columns, in rows where the two differ. */
  int shared(Column other) {
    int[] apart = rows().filter(i -> !cells.get(i).equals(other.cells.get(i))).toArray();
    Set<String> own = of(IntStream.of(apart).mapToObj(cells::get).toList()).names;
    return of(IntStream.of(apart).mapToObj(other.cells::get).filter(own::contains).toList()).size();
  }

  /** Takes the cells two by two, and counts the pairs whose names stand in no other. */
  long isolatedPairs() {
    IntPredicate once = i -> cells.indexOf(cells.get(i)) == cells.lastIndexOf(cells.get(i));
    return rows().filter(i -> i % 2 == 1 && once.test(i) && once.test(i - 1)).count();
  }

  /** Returns the share of the two columns' names that are in both. */
  double overlap(Column other) {
    int shared = shared(other);
    return shared == 0 ? 0 : (double) shared / (names.size() + other.names.size() - shared);
  }

  private IntStream rows() {
    return IntStream.range(0, cells.size());
  }
}
