package org.fibra.internal.tables;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;

/**
 * Decides whether a row at the top of a table is an arc, where nothing declares it. As in {@link
 * Guess}, the plain reading says that it is, and stands unless the other rows speak against it.
 */
final class TopRows {
  /** How pandas, R and spreadsheets head the first two columns if they have no names. */
  private static final Pattern NUMBERED =
      Pattern.compile("(|[VvnX]|(?i:col|column|var|field)[ ._]?)(?:0 \\1[1]|1 \\1[2])");

  /** Above fewer rows, a first row may well be the only one that stands apart by chance. */
  private static final int FEW_ROWS = 5;

  private final Source source;
  private final Sample sample;
  private final int needed;
  private boolean doubtful;

  /** Takes the number of cells that an arc needs. */
  TopRows(Source source, Sample sample, int needed) {
    this.source = source;
    this.sample = sample;
    this.needed = needed;
  }

  /** Tells whether a row is clearly a header. A doubt waits for {@link #confirm}. */
  boolean isHeader(int index, String colourBy) {
    Row row = sample.rows().get(index);
    List<Row> below = sample.below(index).stream().filter(r -> r.width() >= needed).toList();
    List<String> words = row.cells().stream().filter(c -> !c.isEmpty()).limit(needed + 1L).toList();
    if (words.size() < needed || below.isEmpty()) {
      return false;
    }
    List<Column> under = Column.first(below, row.width());
    Matcher numbered = NUMBERED.matcher(words.get(0) + " " + words.get(1));
    if (numbered.matches()) {
      Predicate<String> alike =
          Pattern.compile(Pattern.quote(numbered.group(1)) + "[\\d.]++").asMatchPredicate();
      boolean apart = under.stream().limit(2).allMatch(c -> c.all(alike.negate()));
      boolean mixed =
          below.size() > 1
              && under.get(1).all(alike.negate())
              && !under.get(0).names().contains(words.get(0));
      return row.cell(0).isEmpty() || apart || mixed || under.get(0).all(alike.negate());
    } else if (words.stream()
        .limit(needed)
        .anyMatch(w -> Numbers.looksNumeric(w) || sample.occurs(w, index + 1))) {
      return false;
    }
    boolean weighted = words.stream().anyMatch(Column::isTime);
    boolean named =
        Headings.areLetters(words)
            || (colourBy != null && Headings.named(row.cells(), colourBy) >= 0);
    return (!weighted && (named || headed(row, under) > 0))
        || standsOut(row, below, under, weighted);
  }

  /** Counts the cells that are words above numbers or times, or usual headings above others. */
  private static long headed(Row row, List<Column> under) {
    // One usual heading may be a name, like the gene SRC, if the names below it look alike.
    boolean several =
        row.cells().stream().limit(under.size()).filter(Headings::isUsual).count() > 1;
    return IntStream.range(0, under.size())
        .filter(c -> !Numbers.isMissing(row.cell(c)) && !Column.isTime(row.cell(c)))
        .filter(
            c ->
                under.get(c).hasTimes()
                    || (Headings.isUsual(row.cell(c))
                        && (several || !under.get(c).looksLike(Column.of(List.of(row), c)))
                        && under.get(c).all(name -> !Headings.isUsual(name))))
        .count();
  }

  /** Weighs a row whose names do not come again: one more sign makes a doubt, and two a header. */
  private boolean standsOut(Row row, List<Row> below, List<Column> under, boolean weighted) {
    List<String> own = row.cells().subList(needed - 2, needed);
    List<List<String>> pairs =
        below.stream().map(r -> r.cells().subList(needed - 2, needed)).toList();
    Map<String, Long> names =
        pairs.stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(n -> n, Collectors.counting()));
    List<String> looks = names.keySet().stream().map(Column::looks).distinct().toList();
    boolean unlike = own.stream().map(Column::looks).noneMatch(looks::contains);
    boolean coded = weighted || own.stream().anyMatch(name -> name.matches(".|.*\\d.*"));
    if (below.size() < 2
        || (coded && !unlike)
        || IntStream.range(needed, under.size())
            .anyMatch(c -> under.get(c).names().contains(row.cell(c)))) {
      return false;
    }
    boolean alone =
        50 * pairs.stream().filter(p -> p.stream().allMatch(n -> names.get(n) == 1)).count()
            <= pairs.size();
    boolean odd = under.stream().skip(needed).anyMatch(Column::hasFewValues);
    int longest = names.keySet().stream().mapToInt(String::length).max().orElse(0);
    boolean wordy = own.stream().allMatch(name -> name.length() > longest);
    doubtful =
        unlike
            ? alone || odd || looks.size() == 1
            : alone && (odd || wordy || below.size() >= FEW_ROWS);
    return unlike && (alone || odd) && below.size() > 2 && !coded;
  }

  /** Tells whether the row under a header gives units or types, or is a second header. */
  boolean isUnits(int index) {
    Row row = sample.rows().get(index);
    List<Column> under = Column.first(sample.below(index), row.width());
    List<String> ends = row.cells().stream().limit(needed).toList();
    long words = headed(row, under);
    // Units may leave the cells of the ends empty, or fill them with dashes.
    boolean blank =
        ends.stream().allMatch(cell -> cell.matches("-?|\\(\\p{L}++\\)|\\[\\p{L}++]"))
            && (ends.size() < needed || ends.contains("") || ends.contains("-"));
    words += blank ? 2 : 0;
    if (words == 0
        || (ends.size() < needed && !blank)
        || under.stream().noneMatch(words > 1 ? column -> true : Column::hasTimes)
        || row.cells().stream().anyMatch(Numbers::looksNumeric)
        || ends.stream().anyMatch(c -> !c.isEmpty() && sample.occurs(c, index + 1))) {
      return false;
    } else if (words == 1 && ends.stream().distinct().count() == needed) {
      throw source.error(
          row.line(),
          row.shown()
              + " could be an arc, or give units. Start it with # to skip it, or give --header to read it");
    }
    source.note(
        row.line(), row.shown() + " was skipped as a row of units; if it is an arc, give --header");
    return true;
  }

  /**
   * Tells whether rows that are one cell longer than their header start with row names, as R writes
   * them: distinct, and either in quotes or before two columns of nodes.
   */
  boolean headsRowNames(int index, boolean known) {
    Row header = sample.rows().get(index);
    List<Row> data = sample.below(index);
    if (header.width() < 2
        || !data.stream().allMatch(row -> row.width() == header.width() + 1)
        || header.cells().stream().anyMatch(Numbers::looksNumeric)
        || sample.occurs(header.cell(0), index + 1)
        || Column.of(data, 0).names().size() < Math.max(1, data.size())) {
      return false;
    }
    List<Column> under = Column.first(data, 3);
    double first = under.get(0).overlap(under.get(1));
    boolean counted =
        IntStream.range(0, data.size()).allMatch(i -> data.get(i).cell(0).equals("" + (i + 1)));
    return (header.quoted()
            && data.stream().allMatch(Row::quoted)
            && under.get(0).all(Numbers::isNatural))
        || (under.get(1).overlap(under.get(2)) > first && (counted || (known && first == 0)))
        || (known && counted && first == 0 && !under.get(2).hasTimes());
  }

  /**
   * Once the whole file is read, judges a first row that was taken for data.
   *
   * @param strays how many of its names no later arc has
   * @param nodes how many other nodes there are
   * @param pairs how many rows are arcs
   */
  void confirm(List<Row> data, Ends ends, int strays, int nodes, int pairs) {
    Row first = data.get(0);
    boolean counts =
        first.isCounts() && ends.from() == 0 && pairs > 0 && mayCount(data, strays, nodes, pairs);
    if (counts || (doubtful && strays == 2)) {
      List<Row> rest = data.stream().skip(1).filter(row -> row.width() > 1).toList();
      throw source.error(
          first.line(),
          "%s could %s. Give --header to skip it, and read %s; or --no-header to read %s"
              .formatted(
                  first.shown(),
                  counts ? "count the nodes or arcs" : "be a header",
                  ends.show(rest, 2),
                  first.width() > 1 ? ends.show(data, 2) : "a node"));
    } else if (strays == 2
        && first.width() > 1
        && pairs > 1
        && !Numbers.looksNumeric(first.cell(ends.from()))) {
      source.note(
          first.line(), first.shown() + " was read as an arc; if it is a header, give --header");
    }
  }

  private static boolean mayCount(List<Row> data, int strays, int nodes, int pairs) {
    Row first = data.get(0);
    Row second = data.get(Math.min(1, data.size() - 1));
    long count = Long.parseLong(first.cell(0));
    if (first.width() == 1) {
      return strays > 0
          && (second.width() > 1
              ? count >= nodes || count == pairs
              : count >= nodes && second.cell(0).equals("" + pairs));
    } else if (!first.cell(first.width() - 1).equals("" + (pairs - 1))) {
      return false;
    }
    // A list that runs downwards starts with the largest numbers too; and in a short list the
    // numbers may agree by chance, so the names must fit the count as well.
    var names =
        data.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream().limit(2))
            .filter(Numbers::isNatural)
            .mapToLong(Long::parseLong)
            .summaryStatistics();
    return !Column.of(data, 0).isSorted(-1)
        && (pairs > 10
            ? count >= nodes
            : count == nodes && names.getMax() < count + Math.min(1, names.getMin()));
  }
}
