package org.fibra.internal.formats;

import java.util.Locale;
import java.util.Set;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;

/** Splits DOT into names, keywords and marks, with one token of look-ahead. */
final class DotLexer {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "subgraph", "node", "edge");

  private final Source source;
  private final Cursor cursor;
  private String token;
  private boolean name;
  private int line;

  DotLexer(Source source) {
    this.source = source;
    cursor = new Cursor(source);
    advance();
  }

  int line() {
    return line;
  }

  boolean atName() {
    return name;
  }

  /** Tells whether a keyword or a mark comes next; the empty mark is the end of the file. */
  boolean at(String mark) {
    return !name && token.equals(mark);
  }

  boolean accept(String mark) {
    boolean found = at(mark);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String mark) {
    if (!accept(mark)) {
      throw expected(mark);
    }
  }

  /** Passes over a body in braces. */
  void skipBraces() {
    expect("{");
    for (int depth = 1; depth > 0; advance()) {
      if (at("")) {
        throw expected("}");
      }
      depth += at("{") ? 1 : at("}") ? -1 : 0;
    }
  }

  String name() {
    if (!name) {
      throw expected("a name");
    }
    String taken = token;
    advance();
    return taken;
  }

  InputException expected(String what) {
    return source.error(
        line,
        "expected " + what + (at("") ? ", but the file ends" : ", not " + Source.quote(token)));
  }

  private void advance() {
    skipSpace();
    line = cursor.line();
    int c = cursor.peek();
    name = true;
    if (c == '"') {
      token = quoted();
    } else if (c == '<') {
      token = html();
    } else if (isDigit(c) || (c == '-' && isDigit(cursor.peek(1)))) {
      token = numeral();
    } else if (isLetter(c)) {
      token = cursor.takeWord(DotLexer::isLetter);
      name = !KEYWORDS.contains(token.toLowerCase(Locale.ROOT));
      token = name ? token : token.toLowerCase(Locale.ROOT);
    } else {
      name = false;
      int from = cursor.offset();
      if (!cursor.accept("->") && !cursor.accept("--")) {
        cursor.advance();
      }
      token = cursor.since(from);
    }
  }

  private static boolean isDigit(int c) {
    return (c >= '0' && c <= '9') || c == '.';
  }

  private static boolean isLetter(int c) {
    return c >= 0x80 || c == '_' || Character.isLetterOrDigit(c);
  }

  private String numeral() {
    int from = cursor.offset();
    cursor.accept("-");
    cursor.skipWhile(DotLexer::isDigit);
    if (cursor.accept("e-") || cursor.accept("e+") || cursor.accept("E-") || cursor.accept("E+")) {
      if (!isDigit(cursor.peek())) {
        throw cursor.error("a name that starts with a digit needs quotes");
      }
    }
    // Graphviz would split 2a into two nodes, with a warning; it is meant as one.
    cursor.takeWord(DotLexer::isLetter);
    return cursor.since(from);
  }

  private void skipSpace() {
    while (true) {
      cursor.skipSpace();
      int opened = cursor.line();
      if (cursor.accept("//")) {
        cursor.skipLine();
      } else if (cursor.accept("/*")) {
        while (!cursor.accept("*/")) {
          stepWithin("a comment", opened);
        }
      } else {
        return;
      }
    }
  }

  private void stepWithin(String what, int opened) {
    if (cursor.peek() == Cursor.END) {
      throw source.error(opened, what + " is never closed");
    }
    cursor.advance();
  }

  private String quoted() {
    StringBuilder text = new StringBuilder();
    do {
      skipSpace();
      if (!cursor.accept("\"")) {
        throw cursor.expected("a quoted text after +");
      }
      while (!cursor.accept("\"")) {
        if (cursor.peek() == Cursor.END) {
          throw source.error(line, "a quote is never closed");
        } else if (!cursor.accept("\\")) {
          text.append(cursor.takeWhile(c -> c != '"' && c != '\\'));
        } else if (cursor.accept("\"")) {
          text.append('"');
        } else if (!cursor.accept("\r\n") && !cursor.accept("\n") && !cursor.accept("\r")) {
          cursor.accept("\\");
          text.append('\\');
        }
      }
      skipSpace();
    } while (cursor.accept("+"));
    return text.toString();
  }

  private String html() {
    int from = cursor.offset();
    int depth = 0;
    do {
      depth += cursor.peek() == '<' ? 1 : 0;
      depth -= cursor.peek() == '>' ? 1 : 0;
      stepWithin("a <", line);
    } while (depth > 0);
    String text = cursor.since(from);
    return text.substring(1, text.length() - 1);
  }
}
