package org.fibra.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Source;

/** The words by which columns are recognised, whatever their letter case and punctuation. */
final class Headings {
  private static final int LISTED = 20;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final String NODE = "(?:node|vertex|id|name|gene|protein|person|user|agent)";
  private static final String ROLE =
      "tf|regulat(?:or|ed)|parent|child|calle[re]|followe[red]|predator|prey|cit(?:ing|ed)";
  private static final String SUFFIX = NODE + "{0,2}";

  static final Pattern SOURCE =
      Pattern.compile(
          SUFFIX
              + "(?:source|src|from|tail|sender|origin|start|ego)"
              + SUFFIX
              + "|"
              + NODE
              + "[1a]");
  static final Pattern TARGET =
      Pattern.compile(
          SUFFIX
              + "(?:target|tgt|trg|dst|dest|destination|to|head|receiver|recipient|end|alter)"
              + SUFFIX
              + "|"
              + NODE
              + "[2b]");

  /** Names like node7 and geneC. The first two of such a series are headings too. */
  static final Pattern SERIES = Pattern.compile(NODE + "(?:\\d++|[a-z])");

  static final Pattern TIME =
      Pattern.compile(
          "t|ts|time|timestamp|timestep|step|round|date|datetime|day|contacttime|unixts|"
              + "unixtime|epoch");
  static final Pattern NAME = Pattern.compile(NODE + "{1,2}|nodes|names|label|sensor");
  static final Pattern VALUE = Pattern.compile("values?|val|input");
  static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?|sum|all");
  static final Pattern WEIGHT = Pattern.compile("weights?");

  /** What a column says of an arc, so that it holds no end. */
  static final Pattern ATTRIBUTE =
      Pattern.compile(
          "weights?|score|type|kind|sign|mode|effect|layer|relation|interaction(type)?|index|edgeid");

  /** Any of these, or a role that a node may have in an arc. */
  private static final Pattern USUAL =
      Pattern.compile(
          "\\d*+(?:%s|%s|%s|%s|%s|(?:%s)%s)"
              .formatted(SOURCE, TARGET, NAME, SERIES, ATTRIBUTE, ROLE, SUFFIX));

  private Headings() {}

  static boolean isUsual(String cell) {
    return find(List.of(cell), USUAL) == 0;
  }

  /** Tells whether the ends are headed by letters, as in {@code u v} or {@code t i j}. */
  static boolean areLetters(List<String> cells) {
    return cells.stream()
        .skip(time(cells) == 0 ? 1 : 0)
        .limit(2)
        .map(Headings::plain)
        .collect(Collectors.joining(" "))
        .matches(time(cells) == 0 ? ". ." : "u v|i j");
  }

  static String plain(String heading) {
    return PUNCTUATION.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Returns the first column whose heading is one of these words, or -1. */
  static int find(List<String> headings, Pattern words) {
    for (int column = 0; column < Math.min(headings.size(), 1000); column++) {
      if (headings.get(column).length() < 40
          && words.matcher(plain(headings.get(column))).matches()) {
        return column;
      }
    }
    return -1;
  }

  /** Returns the column with this heading, exactly or else in another letter case, or -1. */
  static int named(List<String> headings, String name) {
    String wanted = NameTable.clean(name);
    int found = headings.indexOf(wanted);
    for (int column = 0; found < 0 && column < headings.size(); column++) {
      found = headings.get(column).equalsIgnoreCase(wanted) ? column : -1;
    }
    return found;
  }

  /** Tells whether a row has the usual headings of both ends. */
  static boolean nameEnds(List<String> cells) {
    return find(cells, SOURCE) >= 0 && find(cells, TARGET) >= 0;
  }

  /** Tells whether a row has the headings that the user gave, or else the usual ones. */
  static boolean nameEnds(List<String> cells, List<String> columns) {
    List<String> asked = columns.stream().filter(c -> !isIndex(c)).toList();
    return asked.isEmpty()
        ? nameEnds(cells)
        : asked.stream().allMatch(name -> named(cells, name) >= 0);
  }

  /** Returns the column of times, or -1. A mere t gives way to another, as in {@code s,t,time}. */
  static int time(List<String> headings) {
    int other = find(headings.stream().map(h -> h.equalsIgnoreCase("t") ? "" : h).toList(), TIME);
    return other >= 0 && named(headings, "s") >= 0 ? other : find(headings, TIME);
  }

  /** Tells whether an option gives a column by its number. */
  static boolean isIndex(String name) {
    return name.matches("[1-9]\\d{0,5}");
  }

  /** Names some columns for a message, by heading or by number. */
  static String describe(List<String> headings, IntStream columns) {
    return columns
        .limit(LISTED)
        .mapToObj(
            c ->
                c < headings.size() && !headings.get(c).isEmpty()
                    ? Source.quote(headings.get(c))
                    : "column " + (c + 1))
        .collect(Collectors.joining(", "));
  }

  /** Returns the headings after an empty one, for rows that start with their own names. */
  static List<String> afterRowNames(List<String> headings) {
    return Stream.concat(Stream.of(""), headings.stream()).toList();
  }
}
