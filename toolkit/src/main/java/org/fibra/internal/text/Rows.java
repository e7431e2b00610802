package org.fibra.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import org.fibra.network.InputException;

/**
 * Scans a table row by row, making no objects. It takes any line ends and the quotes of RFC 4180,
 * trims cells, and passes over comments, rules, empty rows and empty cells at the end of a row.
 */
public final class Rows {
  /** The separator that stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  private static final String RULE = "-=+|: \t";

  /** Is told of each comment line. */
  @FunctionalInterface
  public interface Comments {
    void seen(int line, int from, int to);
  }

  private final Source source;
  private final byte[] bytes;
  private final char separator;
  private final boolean[] endsCell = new boolean[256];
  private Comments comments = (line, from, to) -> {};
  private int at;
  private int nextLine = 1;
  private int line;
  private int top;
  private char commentLetter = '#';

  /** The last line on which a bracket was found that is never closed. */
  private int unclosed;

  private int trailingComment;
  private byte[] cells = new byte[256];
  private int[] ends = new int[16];
  private int width;
  private boolean guarded;
  private int lastQuotedLine;
  private boolean startsQuoted;

  public Rows(Source source, char separator) {
    this.source = source;
    this.bytes = source.bytes();
    this.separator = separator;
    endsCell['\n'] = true;
    endsCell['\r'] = true;
    endsCell['#'] = true;
    endsCell[separator] = true;
    endsCell['\t'] |= separator == SPACES;
  }

  /**
   * Scans a table below a line. Unless tabs part the cells, brackets hold a cell together, as in
   * the name {@code (0, 1)}.
   */
  public static Rows ofTable(Source source, char separator, int top) {
    Rows rows = new Rows(source, separator);
    rows.top = top;
    rows.endsCell['('] = separator != '\t';
    rows.endsCell['['] = separator != '\t';
    return rows;
  }

  /** Takes the lines that start with this letter for comments too. */
  public void commentsStartWith(char letter) {
    commentLetter = letter;
  }

  public void onComment(Comments listener) {
    comments = listener;
  }

  /**
   * Drops the apostrophe that an export puts before what a spreadsheet would take for a formula.
   */
  public void dropFormulaGuards() {
    guarded = true;
  }

  /** Moves to the next row that holds something; false at the end of the file. */
  public boolean next() {
    width = 0;
    while (width == 0 && at < bytes.length) {
      line = nextLine;
      if (bytes[at] == (byte) 0xef && Unpacker.hasAt(bytes, at, "\357\273\277")) {
        at += 3;
      }
      skipBlanks();
      if (is(at, '#') || is(at, commentLetter) || is(at, '%') || (is(at, '/') && is(at + 1, '/'))) {
        int from = at;
        skipLine();
        comments.seen(line, from, at);
      } else if (atRule()) {
        skipLine();
      } else {
        scanCells();
        width = line > top ? width : 0;
      }
      at += is(at, '\r') && is(at + 1, '\n') ? 2 : 1;
      nextLine++;
    }
    return width > 0;
  }

  /**
   * Takes the next rows as long as each is two plain integers and then so many short numbers, as in
   * most large files. Returns how many integers it put in the array; {@link #next} goes on from
   * there.
   */
  public int nextPairs(int[] integers, int others) {
    int count = 0;
    while (count < integers.length) {
      int end = pair(integers, count, others);
      if (end == 0) {
        break;
      }
      at = end;
      count += 2;
    }
    nextLine += count / 2;
    line = count > 0 ? nextLine - 1 : line;
    return count;
  }

  /** Returns where the next row starts, or 0 if this one is not so plain. */
  private int pair(int[] integers, int count, int others) {
    int end = integer(at, integers, count);
    end = parts(end) ? integer(end + 1, integers, count + 1) : bytes.length;
    for (int cell = 0; cell < others; cell++) {
      int start = parts(end) ? end + 1 : bytes.length;
      end = start;
      while (end < bytes.length
          && (bytes[end] == '.' || (bytes[end] >= '0' && bytes[end] <= '9'))) {
        end++;
      }
      end = end > start && end - start < Limits.DIGITS ? end : bytes.length;
    }
    return is(end, '\n') ? end + 1 : is(end, '\r') && is(end + 1, '\n') ? end + 2 : 0;
  }

  private boolean parts(int place) {
    return is(place, separator) || (separator == SPACES && is(place, '\t'));
  }

  /** Reads up to 9 digits with no leading 0, and returns their end; or that of the file if none. */
  private int integer(int from, int[] integers, int place) {
    int integer = 0;
    int end = from;
    for (; end < bytes.length && (char) (bytes[end] - '0') < 10; end++) {
      integer = 10 * integer + bytes[end] - '0';
    }
    integers[place] = integer;
    return end == from || end - from > 9 || (bytes[from] == '0' && end - from > 1)
        ? bytes.length
        : end;
  }

  /** Tells whether the line is a code fence, or a rule like those that SQL and Markdown draw. */
  private boolean atRule() {
    if (is(at, '`')) {
      return Unpacker.hasAt(bytes, at, "```");
    }
    int end = at;
    int dashes = 0;
    for (; end < bytes.length && RULE.indexOf(bytes[end]) >= 0; end++) {
      dashes += bytes[end] == '-' || bytes[end] == '=' ? 1 : 0;
    }
    return dashes > 2 && (end == bytes.length || is(end, '\n') || is(end, '\r'));
  }

  private void scanCells() {
    startsQuoted = is(at, '"');
    while (!atLineEnd()) {
      if (width + 1 == ends.length) {
        if (width > Limits.ROW_CELLS) {
          throw error(Limits.past(Limits.ROW_CELLS, "cells in a row"));
        }
        ends = Arrays.copyOf(ends, Math.min(2 * ends.length, Limits.ROW_CELLS + 2));
      }
      width++;
      ends[width] = ends[width - 1];
      if (bytes[at] == '"') {
        scanQuoted();
      } else {
        scanPlain();
      }
      skipBlanks();
      if (separator != SPACES && is(at, separator)) {
        at++;
        skipBlanks();
      }
      if (atTrailingComment()) {
        trailingComment = trailingComment == 0 ? line : trailingComment;
        skipLine();
      }
    }
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
  }

  private void scanPlain() {
    int from = at;
    if (width > 2 && bytes[at] == '{' && (separator == SPACES || is(at + 1, '\''))) {
      skipDictionary();
    }
    int to = at;
    while (true) {
      while (to < bytes.length && !endsCell[bytes[to] & 0xff]) {
        to++;
      }
      at = to;
      if (is(to, '(') || is(to, '[')) {
        to = closing(to);
      } else if (!is(to, '#') || (to > from && atTrailingComment())) {
        break;
      }
      to++;
    }
    while (to > from && isBlank(bytes[to - 1])) {
      to--;
    }
    append(from, to);
  }

  /** Returns the place of the bracket that closes one, or that one's own if none does. */
  private int closing(int open) {
    int depth = 0;
    for (int end = open; unclosed < line && end < bytes.length; end++) {
      byte b = bytes[end];
      depth += b == '(' || b == '[' ? 1 : b == ')' || b == ']' ? -1 : 0;
      if (depth == 0) {
        return end;
      } else if (b == '\n' || b == '\r' || b == '\t' || b == '"') {
        break;
      }
    }
    unclosed = line;
    return open;
  }

  /** NetworkX ends a row with a dictionary, whatever separators that holds. */
  private void skipDictionary() {
    int depth = 0;
    byte quote = 0;
    do {
      byte b = bytes[at++];
      if (quote != 0) {
        at += b == '\\' && !atLineEnd() ? 1 : 0;
        quote = b == quote ? 0 : quote;
      } else if (b == '\'' || b == '"') {
        quote = b;
      } else {
        depth += b == '{' ? 1 : b == '}' ? -1 : 0;
      }
    } while (depth > 0 && !atLineEnd());
  }

  private void scanQuoted() {
    lastQuotedLine = line;
    int from = ++at;
    while (guarded && is(at, '\'')) {
      at++;
    }
    if (at > from && at < bytes.length && "=+-@\t\r".indexOf(bytes[at]) >= 0) {
      from++;
    }
    while (!is(at, '"') || is(at + 1, '"')) {
      if (at >= bytes.length) {
        throw error("a quote is never closed");
      }
      if (bytes[at] == '"') {
        append(from, ++at);
        from = at + 1;
      } else if (source.endsLine(at)) {
        nextLine++;
      }
      at++;
    }
    append(from, at++);
    int closed = at;
    skipBlanks();
    boolean parted = separator == SPACES ? at > closed : is(at, separator);
    if (!parted && !atLineEnd() && !atTrailingComment()) {
      throw error("text follows a closing quote; inside quotes, write a quote twice");
    }
  }

  private void append(int from, int to) {
    int start = ends[width];
    if (to - from > cells.length - start) {
      if (to - from > Limits.ROW_BYTES - start) {
        throw error(Limits.past(Limits.ROW_BYTES, "bytes in a row"));
      }
      cells = Arrays.copyOf(cells, Math.min(2 * (start + to - from), Limits.ROW_BYTES));
    }
    System.arraycopy(bytes, from, cells, start, to - from);
    ends[width] = start + to - from;
  }

  /** A # with a space on each side ends a row. */
  private boolean atTrailingComment() {
    return is(at, '#') && (bytes[at - 1] == ' ' || bytes[at - 1] == '\t') && is(at + 1, ' ');
  }

  private boolean is(int place, char c) {
    return place < bytes.length && bytes[place] == c;
  }

  private boolean atLineEnd() {
    return at >= bytes.length || bytes[at] == '\n' || bytes[at] == '\r';
  }

  private boolean isBlank(byte b) {
    return b == ' ' || (b == '\t' && separator != '\t') || b == '\f';
  }

  private void skipBlanks() {
    while (at < bytes.length && isBlank(bytes[at])) {
      at++;
    }
  }

  private void skipLine() {
    while (!atLineEnd()) {
      at++;
    }
  }

  public int line() {
    return line;
  }

  public int width() {
    return width;
  }

  /** Notes a comment at the end of a row where it could have been part of a name. */
  public void noteTrailingComment() {
    if (trailingComment > 0 && separator != SPACES) {
      source.note(trailingComment, "' # ' was read as the start of a comment; quote it to keep it");
    }
  }

  public boolean hasQuotes() {
    return lastQuotedLine == line;
  }

  /** Tells whether the row's first cell is in quotes. */
  public boolean startsQuoted() {
    return startsQuoted;
  }

  /** Tells whether a cell is a plain zero, like 0 or 0.0e+00: most cells of a matrix are. */
  public boolean isPlainZero(int cell) {
    for (int i = ends[cell]; i < ends[cell + 1]; i++) {
      if (cells[i] != '0' && cells[i] != '.' && cells[i] != 'e' && cells[i] != '+') {
        return false;
      }
    }
    return startsWith(cell, '0');
  }

  public boolean isEmpty(int cell) {
    return cell >= width || ends[cell] == ends[cell + 1];
  }

  public boolean startsWith(int cell, char c) {
    return !isEmpty(cell) && cells[ends[cell]] == c;
  }

  /** Tells whether a cell holds this text, which is in UTF-8, whatever its ASCII letter case. */
  public boolean holds(int cell, byte[] text) {
    if (cell >= width || ends[cell + 1] - ends[cell] != text.length) {
      return false;
    }
    for (int i = 0; i < text.length; i++) {
      if (Character.toLowerCase(cells[ends[cell] + i]) != Character.toLowerCase(text[i])) {
        return false;
      }
    }
    return true;
  }

  public String text(int cell) {
    return isEmpty(cell)
        ? ""
        : NameTable.clean(new String(cells, ends[cell], ends[cell + 1] - ends[cell], UTF_8));
  }

  public List<String> texts() {
    String[] texts = new String[width];
    Arrays.setAll(texts, this::text);
    return List.of(texts);
  }

  public int intern(int cell, NameTable table) {
    if (isEmpty(cell)) {
      return table.intern("");
    }
    if (ends[cell + 1] - ends[cell] > Limits.NAME_BYTES) {
      throw error(Limits.past(Limits.NAME_BYTES, "bytes in a name"));
    }
    return table.intern(cells, ends[cell], ends[cell + 1]);
  }

  /** Reads a whole number that is not negative; one too large for any limit is cut down. */
  public long natural(int cell, String what) {
    long number = isEmpty(cell) ? -1 : 0;
    for (int i = ends[Math.min(cell, width)]; number >= 0 && i < ends[cell + 1]; i++) {
      int digit = cells[i] - '0';
      number = digit < 0 || digit > 9 ? -1 : Math.min(10 * number + digit, 1L << 56);
    }
    if (number < 0) {
      throw error("expected " + what + (isEmpty(cell) ? "" : ", not " + Source.quote(text(cell))));
    }
    return number;
  }

  public InputException error(String cause) {
    return source.error(line, cause);
  }
}
