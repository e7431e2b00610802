package org.fibra.internal.tables;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Source;

/**
 * The words by which columns are recognised, whatever their letter case and punctuation. In their
 * patterns, N stands for any word for a node.
 */
enum Headings {
  SOURCE("N{0,2}(source|src|from|tail|sender|origin|start|ego)N{0,2}|N[1a]"),
  TARGET(
      "N{0,2}(target|tgt|trg|dst|dest(ination)?|to|head|receiver|recipient|end|alter)N{0,2}|N[2b]"),
  NAME("N{1,2}|nodes|names|label|sensor"),
  /** Names like node7 and geneC. The first two of such a series are headings too. */
  SERIES("N(\\d++|[a-z])"),
  /** What a column says of an arc, so that it holds no end. */
  ATTRIBUTE(
      "weights?|score|type|kind|sign|mode|effect|layer|relation|predicate|interaction(type)?|"
          + "index|edge(id)?"),
  ROLE(
      "(tf|regulat(or|ed)|parent|child|calle[re]|followe[red]|predator|prey|cit(ing|ed)|"
          + "(sub|ob)ject|(pre|post)synaptic|(ex|im)porter)N{0,2}"),
  TIME("t|ts|(date|contact|unix)?time|timestamp|timestep|step|round|date|day|unixts|epoch"),
  VALUE("values?|val|input"),
  TOTAL("(grand)?totals?|sum|all"),
  WEIGHT("weights?");

  private static final int LISTED = 20;
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");

  /** Two headings that differ in one such word, as from_bus and to_bus, or bus0 and bus1. */
  private static final String PAIRED =
      "(?:source|src|from|origin|start|pre)(\\w+) (?:target|dst|to|dest(?:ination)?|end|post)\\1|"
          + "(n|\\D{3,40}?)(?:a \\2b|0 \\2[1]|1 \\2[2])|u v|i j";

  private final Pattern words;

  Headings(String words) {
    String node = "(?:node|vertex|id|name|gene|protein|person|user|agent)";
    this.words = Pattern.compile(words.replace("N", node));
  }

  boolean is(String cell) {
    return cell.length() < 40 && words.matcher(plain(cell)).matches();
  }

  /** Returns the first column that has such a heading, or -1. */
  int in(List<String> cells) {
    return first(cells.subList(0, Math.min(cells.size(), 1000)), this::is);
  }

  /** Returns the index of the first item that passes, or -1. */
  static <T> int first(List<T> items, Predicate<T> test) {
    IntStream all = IntStream.range(0, items.size());
    return all.filter(i -> test.test(items.get(i))).findFirst().orElse(-1);
  }

  static String plain(String heading) {
    return PUNCTUATION.matcher(heading).replaceAll("").toLowerCase(Locale.ROOT);
  }

  /** Tells whether a cell is a usual heading in an edge list, perhaps after its number. */
  static boolean isUsual(String cell) {
    return EnumSet.range(SOURCE, ROLE).stream().anyMatch(h -> h.is(cell.replaceFirst("^\\d+", "")));
  }

  /** Tells whether the ends are headed by letters, as in {@code u v} or {@code t i j}. */
  static boolean areLetters(List<String> cells) {
    String all = cells.stream().limit(3).map(Headings::plain).collect(Collectors.joining(" "));
    return all.matches(time(cells) == 0 ? "\\w++ . ." : "(u v|i j)( .*)?");
  }

  static boolean arePaired(List<String> cells, Ends ends) {
    Row row = new Row(0, cells, false);
    String both = plain(row.cell(ends.from())) + " " + plain(row.cell(ends.to()));
    return both.matches(PAIRED) && !both.matches(".*(time|date|year|type|score).*");
  }

  /** Returns the column with this heading, exactly or else in another letter case, or -1. */
  static int named(List<String> headings, String name) {
    String wanted = name == null ? null : NameTable.clean(name);
    int exact = first(headings, heading -> heading.equals(wanted));
    return exact >= 0 ? exact : first(headings, heading -> heading.equalsIgnoreCase(wanted));
  }

  /** Tells whether an option gives a column by its number. */
  static boolean isIndex(String name) {
    return name != null && name.matches("[1-9]\\d{0,5}");
  }

  /** Returns the column that an option gives by its heading or by its number from 1, or -1. */
  static int column(List<String> headings, String name) {
    int column = named(headings, name);
    return column < 0 && isIndex(name) ? Integer.parseInt(name) - 1 : column;
  }

  /** Tells whether a row has the usual headings of both ends. */
  static boolean nameEnds(List<String> cells) {
    return SOURCE.in(cells) >= 0 && TARGET.in(cells) >= 0;
  }

  /** Tells whether a row has the headings that the user gave, or else the usual ones. */
  static boolean nameEnds(List<String> cells, List<String> columns) {
    List<String> asked = columns.stream().filter(c -> !isIndex(c)).toList();
    return asked.isEmpty() ? nameEnds(cells) : asked.stream().allMatch(c -> named(cells, c) >= 0);
  }

  /** Returns the column of times, or -1. A mere t gives way to another, as in {@code s,t,time}. */
  static int time(List<String> headings) {
    int other = first(headings, h -> TIME.is(h) && !h.equalsIgnoreCase("t"));
    return other >= 0 && named(headings, "s") >= 0 ? other : TIME.in(headings);
  }

  /** Names some columns for a message, by heading or by number. */
  static String describe(List<String> headings, IntStream columns) {
    Row row = new Row(0, headings, false);
    return columns
        .limit(LISTED)
        .mapToObj(c -> row.cell(c).isEmpty() ? "column " + (c + 1) : Source.quote(row.cell(c)))
        .collect(Collectors.joining(", "));
  }
}
