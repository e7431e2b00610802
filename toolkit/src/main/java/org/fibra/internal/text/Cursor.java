package org.fibra.internal.text;

import java.util.function.IntPredicate;
import org.fibra.network.InputException;

/** A place in a text, which knows its line. */
public final class Cursor {
  public static final int END = -1;

  private final Source source;
  private int at;
  private int line = 1;

  public Cursor(Source source) {
    this.source = source;
  }

  /** Returns a byte at or after this place, or {@link #END}. */
  public int peek(int ahead) {
    return at + ahead < source.bytes().length ? source.bytes()[at + ahead] & 0xff : END;
  }

  public int peek() {
    return peek(0);
  }

  public void advance() {
    if (peek() != END && source.endsLine(at++)) {
      line++;
    }
  }

  /** Passes over a mark in ASCII if it comes next. */
  public boolean accept(String mark) {
    for (int i = 0; i < mark.length(); i++) {
      if (peek(i) != mark.charAt(i)) {
        return false;
      }
    }
    mark.chars().forEach(unused -> advance());
    return true;
  }

  public void skipWhile(IntPredicate test) {
    while (peek() != END && test.test(peek())) {
      advance();
    }
  }

  public String takeWhile(IntPredicate test) {
    int from = at;
    skipWhile(test);
    return since(from);
  }

  /** As {@link #takeWhile}, but stops at a no-break space. */
  public String takeWord(IntPredicate test) {
    return takeWhile(c -> test.test(c) && !(c == 0xc2 && peek(1) == 0xa0));
  }

  /** Passes over spaces, and over comments from # to the end of the line. */
  public void skipSpace() {
    while (true) {
      skipWhile(c -> c <= ' ');
      if (peek() == '#') {
        skipLine();
      } else if (!accept("\302\240") && !accept("\357\273\277")) {
        return;
      }
    }
  }

  public void skipLine() {
    skipWhile(c -> c != '\n' && c != '\r');
  }

  /** Returns the text from here to the end of the line, or null if it is longer than a name. */
  public String restOfLine() {
    for (int ahead = 0; ahead <= Limits.NAME_BYTES; ahead++) {
      if (peek(ahead) == END || peek(ahead) == '\n' || peek(ahead) == '\r') {
        return source.text(at, at + ahead);
      }
    }
    return null;
  }

  public int offset() {
    return at;
  }

  public String since(int from) {
    return source.text(from, at);
  }

  public int line() {
    return line;
  }

  public InputException error(String cause) {
    return source.error(line, cause);
  }

  /** Says what was expected here, and what came. */
  public InputException expected(String what) {
    int end = (int) Math.min(at + 20L, source.bytes().length);
    while (end < source.bytes().length && (source.bytes()[end] & 0xc0) == 0x80) {
      end++; // To the end of a character.
    }
    String rest = source.text(at, end);
    return error(
        "expected "
            + what
            + (rest.isEmpty()
                ? ", but the file ends"
                : ", not " + Source.quote(rest.lines().findFirst().orElse(""))));
  }
}
