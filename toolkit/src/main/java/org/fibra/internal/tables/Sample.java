package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;

/**
 * The first rows of a table, under the separator that fits them.
 *
 * @param comments the comment lines among the top rows, split as rows
 * @param skipped the last line that is no part of the table: Excel's {@code sep=;}, or 0
 */
record Sample(char separator, List<Row> rows, List<Row> comments, int skipped) {
  /** How many rows may stand above a header. */
  static final int TITLE_ROWS = 20;

  private static final int ROWS = 1000;
  private static final int HEAD_BYTES = 1 << 16;
  private static final int CELLS = 200_000;
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t;,|])\"?[\\r\\n]");
  private static final Pattern COMMA_IN_DATA = Pattern.compile("[+-]?\\d++,\\d++|\\{.*");

  /** A row with its line; it is quoted if its first cell is. */
  record Row(int line, List<String> cells, boolean quoted) {
    int width() {
      return cells.size();
    }

    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    List<String> from(int column) {
      return cells.subList(Math.min(column, width()), width());
    }

    /** Returns the cells with single spaces between them. */
    String text() {
      return String.join(" ", cells).strip().replaceAll("\\s++", " ");
    }

    String shown() {
      return Source.quote(String.join(" ", cells));
    }

    /** Tells whether the row could count a file's nodes and arcs. */
    boolean isCounts() {
      return width() <= 3 && cells.stream().allMatch(Numbers::isNatural);
    }
  }

  /**
   * Finds the separator: one that shows a known header, or else one that splits most rows. The
   * usual one is that which the file's format suggests.
   */
  static Sample of(Source source, char usual, Predicate<List<String>> isHeader) {
    Matcher declared = DECLARED.matcher(source.head(12));
    if (declared.lookingAt()) {
      return take(source, declared.group(1).charAt(0), 1);
    }
    Sample spaced = take(source, Rows.SPACES, 0);
    List<Sample> delimited = new ArrayList<>();
    String head = source.head(HEAD_BYTES);
    boolean sampled = spaced.rows.size() == ROWS && spaced.comments.size() <= TITLE_ROWS;
    for (char c : DELIMITERS) {
      if (head.indexOf(c) >= 0 || !sampled) {
        delimited.add(take(source, c, 0));
      }
    }
    for (Sample sample : delimited) {
      if (sample.header(isHeader) >= 0) {
        return sample;
      }
    }
    Sample best = spaced;
    for (Sample sample : delimited) {
      if (sample.split() > 0
          && !sample.isReallySpaced(spaced, usual)
          && !sample.splitsDictionary()) {
        if (2 * sample.split() > sample.rows.size()) {
          return sample;
        }
        best = sample.split() >= best.split() || usual != Rows.SPACES ? sample : best;
      }
    }
    if (best.separator != Rows.SPACES || usual == Rows.SPACES || spaced.isEven()) {
      return best;
    }
    // Spaces in only some rows of a CSV or TSV file are parts of names.
    return take(source, usual, 0);
  }

  /** Tells whether this separator is only inside the dictionaries that NetworkX writes. */
  private boolean splitsDictionary() {
    return rows.stream().anyMatch(row -> row.width() > 1 && row.cell(0).indexOf("{'") > 0);
  }

  private boolean isEven() {
    return split() > 0 && split() == rows.size();
  }

  /** Tells whether the tabs or the commas that this sample splits on are incidental. */
  private boolean isReallySpaced(Sample spaced, char usual) {
    if (separator == '\t') {
      return usual != '\t'
          && spaced.split() > split()
          && rows.stream().allMatch(r -> r.width() == 1 || !r.cell(0).contains(" "))
          && spaced.rows.stream().mapToInt(Row::width).filter(w -> w > 1).distinct().count() == 1;
    }
    return separator == ','
        && usual != ','
        && spaced.rows.size() == rows.size()
        && spaced.rows.stream().allMatch(Sample::hasCommasInDataOnly);
  }

  private static boolean hasCommasInDataOnly(Row row) {
    for (int column = 0; column < row.width(); column++) {
      String cell = row.cell(column);
      if (cell.contains(",") && (column < 2 || !COMMA_IN_DATA.matcher(cell).matches())) {
        return false;
      }
    }
    return true;
  }

  static Sample take(Source source, char separator, int skipped) {
    List<Row> rows = new ArrayList<>();
    List<Row> comments = new ArrayList<>();
    Rows scanner = Rows.ofTable(source, separator, skipped);
    scanner.onComment(
        (line, from, to) -> {
          if (rows.size() <= TITLE_ROWS
              && to - from < Limits.NAME_BYTES
              && comments.size() < ROWS) {
            String text = source.text(from, to).replaceFirst("^[#%/]++\\s*+", "");
            String parting = separator == Rows.SPACES ? "\\s++" : "[" + separator + "]";
            comments.add(new Row(line, split(text, parting), false));
          }
        });
    try {
      for (int cells = 0; cells < CELLS && rows.size() < ROWS && scanner.next(); ) {
        cells += scanner.width();
        rows.add(new Row(scanner.line(), scanner.texts(), scanner.startsQuoted()));
      }
    } catch (InputException wrongSeparator) {
      // If this separator is chosen even so, the reader meets the fault again and reports it.
      return new Sample(separator, rows, comments, skipped);
    }
    return new Sample(separator, rows, comments, skipped);
  }

  private static List<String> split(String comment, String parting) {
    return Stream.of(comment.split(parting)).map(cell -> cell.replace('"', ' ').strip()).toList();
  }

  /** Returns the cells of the last comment above a row, if they could head its cells. */
  List<String> commentAbove(Row row) {
    return comments.stream()
        .filter(c -> c.line() < row.line() && c.text().chars().anyMatch(Character::isLetterOrDigit))
        .reduce((earlier, later) -> later)
        .map(c -> c.width() == row.width() ? c.cells() : split(c.text(), "[,;]?\\s++|[,;]"))
        .filter(cells -> cells.size() == row.width())
        .orElse(List.of());
  }

  /** Starts on the rows of the whole file, below a line. */
  Rows scan(Source source, int top) {
    return Rows.ofTable(source, separator, top);
  }

  List<Row> below(int index) {
    return rows.subList(index + 1, rows.size());
  }

  private long split() {
    return rows.stream().filter(row -> row.width() > 1).count();
  }

  /** Returns the index of the first of the top rows that is a header, or -1. */
  int header(Predicate<List<String>> isHeader) {
    for (int i = 0; i < Math.min(rows.size(), TITLE_ROWS + 1); i++) {
      if (isHeader.test(rows.get(i).cells())) {
        return i;
      }
    }
    return -1;
  }

  /** Tells whether a text is a cell of one of the rows from an index on. */
  boolean occurs(String text, int from) {
    return rows.stream().skip(from).anyMatch(row -> row.cells().contains(text));
  }

  /** Tells whether the file may have exactly so many rows from an index on. */
  boolean mayHave(int from, int count) {
    boolean whole = rows.size() < ROWS && rows.stream().mapToInt(Row::width).sum() < CELLS;
    return whole ? rows.size() - from == count : rows.size() - from <= count;
  }

  /** Finds the column that an option gives by its heading or by its number, from 1. */
  int column(Source source, List<String> headings, String name, String option) {
    int width = Math.max(headings.size(), rows.stream().mapToInt(Row::width).max().orElse(0));
    int column = Headings.named(headings, name);
    if (column < 0 && Headings.isIndex(name) && Integer.parseInt(name) <= width) {
      column = Integer.parseInt(name) - 1;
    }
    if (column < 0) {
      throw source.error(
          0,
          option
              + " "
              + Source.quote(name)
              + ": no such column; "
              + (headings.isEmpty()
                  ? "the file has no header, so give a number from 1 to " + width
                  : "the columns are "
                      + Headings.describe(headings, IntStream.range(0, headings.size()))));
    }
    return column;
  }

  /** Notes that the rows above an index were taken for a title. */
  void noteTitle(Source source, int header) {
    if (header > 0) {
      source.note(
          rows.get(0).line(),
          "skipped " + Source.count(header, "title row") + " from " + rows.get(0).shown());
    }
  }
}
