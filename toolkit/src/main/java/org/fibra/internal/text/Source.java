package org.fibra.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.fibra.network.InputException;

/** A file's text in UTF-8, with the means to report on it. */
public record Source(String name, byte[] bytes, Consumer<String> notes) {
  private static final int SHOWN = 60;
  private static final int LISTED = 5;

  /** Returns the error to throw; line 0 is the file as a whole. */
  public InputException error(long line, String cause) {
    return new InputException(name, line, cause.replaceAll("\\p{Cc}", " "));
  }

  /** Tells the user how something was read, or that it was left out. */
  public void note(long line, String text) {
    notes.accept(name + (line > 0 ? ", line " + line : "") + ": " + text);
  }

  public String head(int length) {
    return text(0, Math.min(length, bytes.length));
  }

  public String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  /** Tells whether a line ends with this byte, whichever of LF, CR LF and CR the file uses. */
  public boolean endsLine(int at) {
    return bytes[at] == '\n'
        || (bytes[at] == '\r' && (at + 1 == bytes.length || bytes[at + 1] != '\n'));
  }

  /** Returns the line of a byte. Linear time: for messages only. */
  public int lineAt(int offset) {
    int line = 1;
    for (int at = 0; at < offset; at++) {
      line += endsLine(at) ? 1 : 0;
    }
    return line;
  }

  /** Quotes a piece of a file for a message: short, and without control characters. */
  public static String quote(String text) {
    String shown =
        text.codePointCount(0, text.length()) > SHOWN
            ? text.substring(0, text.offsetByCodePoints(0, SHOWN)) + "..."
            : text;
    return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Quotes the first few of some names. */
  public static String listed(List<String> names) {
    return names.stream().limit(LISTED).map(Source::quote).collect(Collectors.joining(", "))
        + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
  }

  /** Writes a count with its noun. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
