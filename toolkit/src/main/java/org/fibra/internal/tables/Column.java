package org.fibra.internal.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;

/** One column of a table's first rows, with the facts about it that a {@link Guess} weighs. */
record Column(List<String> cells, Set<String> names) {
  /** Seconds since 1970 or finer, a date, or a time of day. */
  private static final Pattern STAMP =
      Pattern.compile(
          "\\d{9,19}(\\.\\d++)?|\\d{4}[-/]\\d\\d[-/]\\d\\d.*|\\d\\d?:\\d\\d(:[\\d.]++)?");

  private static final int WIDEST = 12;

  static Column of(List<String> cells) {
    Set<String> names = new HashSet<>(cells);
    names.remove("");
    return new Column(cells, names);
  }

  static Column of(List<Row> rows, int column) {
    return of(rows.stream().map(row -> row.cell(column)).toList());
  }

  /** Returns the first columns, as many as are worth weighing. */
  static List<Column> first(List<Row> rows, int width) {
    return IntStream.range(0, Math.min(width, WIDEST)).mapToObj(c -> of(rows, c)).toList();
  }

  /** Tells whether there are names, and all of them pass. */
  boolean all(Predicate<String> test) {
    return !names.isEmpty() && names.stream().allMatch(test);
  }

  boolean isNumeric() {
    return all(Numbers::looksNumeric);
  }

  /** Tells whether the column has no gap, no dictionary, and no fraction among numbers. */
  boolean mayHoldNodes() {
    return !cells.contains("")
        && !all(Dictionary::is)
        && !(isNumeric() && names.stream().anyMatch(Entries::isFraction));
  }

  boolean hasStamps() {
    return all(STAMP.asMatchPredicate());
  }

  boolean hasTimes() {
    return all(Column::isTime);
  }

  static boolean isTime(String cell) {
    return Numbers.looksNumeric(cell) || STAMP.matcher(cell).matches();
  }

  /** Tells whether whole numbers never fall down the column; or, for -1, never rise. */
  boolean isSorted(int way) {
    return cells.stream().allMatch(Numbers::isNatural)
        && IntStream.range(1, cells.size())
            .allMatch(
                i -> way * Long.parseLong(cells.get(i - 1)) <= way * Long.parseLong(cells.get(i)));
  }

  boolean rises() {
    return names.size() > 1 && isSorted(1);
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

  /** Returns how a name looks: a letter or a word, its letter case, and whether it has digits. */
  static String looks(String name) {
    return (name.chars().limit(1).anyMatch(Character::isUpperCase) ? "A" : "a")
        + (name.length() < 2
            ? ""
            : name.chars().skip(1).anyMatch(Character::isLowerCase) ? "a" : "A")
        + (name.chars().anyMatch(Character::isDigit) ? "0" : "");
  }

  boolean looksLike(Column other) {
    Set<String> own = names.stream().map(Column::looks).collect(Collectors.toSet());
    return other.names.stream().map(Column::looks).anyMatch(own::contains);
  }

  long loops(Column other) {
    return rows().filter(i -> cells.get(i).equals(other.cells.get(i))).count();
  }

  /** Counts the names that are in both columns, in rows where the two differ. */
  int shared(Column other) {
    Set<String> both = apart(other);
    both.retainAll(other.apart(this));
    return both.size();
  }

  private Set<String> apart(Column other) {
    return rows()
        .filter(i -> !cells.get(i).isEmpty() && !cells.get(i).equals(other.cells.get(i)))
        .mapToObj(cells::get)
        .collect(Collectors.toCollection(HashSet::new));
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
