package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;

/**
 * The first rows of a table, under the separator that fits them.
 *
 * @param comments the comment lines among the top rows, split as rows
 * @param skipped the last line that is no part of the table: Excel's {@code sep=;}, or 0
 */
record Sample(Source source, char separator, List<Row> rows, List<Row> comments, int skipped) {
  /** How many rows may stand above a header. */
  static final int TITLE_ROWS = 20;

  private static final int ROWS = 1000;
  private static final int HEAD_BYTES = 1 << 16;
  private static final int CELLS = 200_000;
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\\t;,|])\"?[\\r\\n]");
  private static final Predicate<String> COMMA_IN_DATA =
      Pattern.compile("[^,]*+|[+-]?\\d++,\\d++|\\{.*").asMatchPredicate();

  /**
   * Finds the separator: one that shows a known header, or else one that splits most rows. The
   * usual one is that which the file's format suggests.
   */
  static Sample of(Source source, char usual, Predicate<List<String>> isHeader) {
    String head = source.head(HEAD_BYTES);
    Matcher declared = DECLARED.matcher(head);
    if (declared.lookingAt()) {
      return take(source, declared.group(1).charAt(0), 1);
    }
    Sample spaced = take(source, Rows.SPACES, 0);
    boolean sampled = spaced.rows.size() == ROWS && spaced.comments.size() <= TITLE_ROWS;
    List<Sample> delimited =
        Stream.of('\t', ';', ',', '|')
            .filter(c -> head.indexOf(c) >= 0 || !sampled)
            .map(c -> take(source, c, 0))
            .toList();
    for (Sample sample : delimited) {
      if (sample.header(isHeader) >= 0) {
        return sample;
      }
    }
    Sample best = spaced;
    for (Sample sample : delimited) {
      if (sample.split() > 0 && !sample.isIncidental(spaced, usual)) {
        if (2 * sample.split() > sample.rows.size()) {
          return sample;
        }
        best = sample.split() >= best.split() || usual != Rows.SPACES ? sample : best;
      }
    }
    // Spaces in only some rows of a CSV or TSV file are parts of names.
    boolean even = spaced.split() > 0 && spaced.split() == spaced.rows.size();
    return !best.isSpaced() || usual == Rows.SPACES || even ? best : take(source, usual, 0);
  }

  /** Tells whether this separator only stands for spaces, or is inside numbers or dictionaries. */
  private boolean isIncidental(Sample spaced, char usual) {
    if (rows.stream().anyMatch(row -> row.width() > 1 && row.cell(0).indexOf("{'") > 0)) {
      return true;
    } else if (separator == '\t' && usual != '\t') {
      return spaced.split() > split()
          && rows.stream().allMatch(r -> r.width() == 1 || !r.cell(0).contains(" "))
          && spaced.rows.stream().mapToInt(Row::width).filter(w -> w > 1).distinct().count() == 1;
    }
    Stream<String> names = spaced.rows.stream().flatMap(row -> row.cells().stream().limit(2));
    Stream<String> data = spaced.rows.stream().flatMap(row -> row.from(2).stream());
    boolean commas = separator == ',' && usual != ',' && spaced.rows.size() == rows.size();
    return commas && names.noneMatch(name -> name.contains(",")) && data.allMatch(COMMA_IN_DATA);
  }

  private static Sample take(Source source, char separator, int skipped) {
    List<Row> rows = new ArrayList<>();
    List<Row> comments = new ArrayList<>();
    Sample sample = new Sample(source, separator, rows, comments, skipped);
    Rows scanner = sample.scan(0);
    scanner.onComment(
        (line, from, to) -> {
          boolean early = rows.size() <= TITLE_ROWS && comments.size() < ROWS;
          if (early && to - from < Limits.NAME_BYTES) {
            String text = source.text(from, to).replaceFirst("^[#%/]++\\s*+", "");
            comments.add(new Row(line, cells(text, sample.parting()), false));
          }
        });
    try {
      for (int cells = 0; cells < CELLS && rows.size() < ROWS && scanner.next(); ) {
        cells += scanner.width();
        rows.add(Row.of(scanner));
      }
    } catch (InputException wrongSeparator) {
      // If this separator is chosen even so, the reader meets the fault again and reports it.
    }
    return sample;
  }

  InputException error(int line, String cause) {
    return source.error(line, cause);
  }

  void note(int line, String text) {
    source.note(line, text);
  }

  void note(Row row, String text) {
    note(row.line(), row.shown() + " " + text);
  }

  /** Returns the same rows, parted at spaces. */
  Sample spaced() {
    return take(source, Rows.SPACES, skipped);
  }

  boolean isSpaced() {
    return separator == Rows.SPACES;
  }

  /** Returns the separator as a regular expression. */
  String parting() {
    return isSpaced() ? "\\s++" : "[" + separator + "]";
  }

  private static List<String> cells(String comment, String parting) {
    return Stream.of(comment.split(parting)).map(cell -> cell.replace('"', ' ').strip()).toList();
  }

  /** Returns the cells of the last comment above a row, if they could head its cells. */
  List<String> commentAbove(Row row) {
    return comments.stream()
        .filter(c -> c.line() < row.line() && c.text().chars().anyMatch(Character::isLetterOrDigit))
        .reduce((earlier, later) -> later)
        .map(c -> c.width() == row.width() ? c.cells() : cells(c.text(), "[,;]?\\s++|[,;]"))
        .filter(cells -> cells.size() == row.width())
        .orElse(List.of());
  }

  /** Starts on the rows of the whole file, from an index on. */
  Rows scan(int index) {
    return Rows.ofTable(source, separator, row(index - 1).line());
  }

  /** Returns a row, or an empty one on the skipped line if there is none at this index. */
  Row row(int index) {
    return index >= 0 && index < rows.size() ? rows.get(index) : new Row(skipped, List.of(), false);
  }

  Row last() {
    return row(rows.size() - 1);
  }

  List<Row> from(int index) {
    return rows.subList(Math.min(index, rows.size()), rows.size());
  }

  private long split() {
    return rows.stream().filter(row -> row.width() > 1).count();
  }

  /** Returns the index of the first of the top rows that is a header, or -1. */
  int header(Predicate<List<String>> isHeader) {
    return Headings.first(rows.stream().limit(TITLE_ROWS + 1).map(Row::cells).toList(), isHeader);
  }

  /** Tells whether the file may have exactly so many rows from an index on. */
  boolean mayHave(int index, int count) {
    boolean whole = rows.size() < ROWS && rows.stream().mapToInt(Row::width).sum() < CELLS;
    return whole ? from(index).size() == count : from(index).size() <= count;
  }

  /** Finds the column that an option gives by its heading or by its number, from 1. */
  int column(List<String> headings, String name, String option) {
    int width = Math.max(headings.size(), Row.widest(rows));
    int column = Headings.column(headings, name);
    if (column < 0 || column >= width) {
      String all = Headings.describe(headings, IntStream.range(0, width));
      String hint = headings.isEmpty() ? "give a number up to " + width : "the file has " + all;
      throw error(0, option + " " + Source.quote(name) + ": no such column; " + hint);
    }
    return column;
  }

  /** Notes that so many rows were taken for a title. */
  void noteTitle(int count) {
    if (count > 0) {
      Row top = row(0);
      note(top.line(), "skipped " + Source.count(count, "title row") + " from " + top.shown());
    }
  }
}
