package org.fibra.cli.report;

import java.util.Locale;

/** Turns texts and numbers into pieces of XML and HTML. */
final class Markup {
  private Markup() {}

  /** Escapes a text for content or for an attribute; what XML cannot hold becomes U+FFFD. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\'', '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isLegal(c) ? c : 0xfffd);
              }
            });
    return out.toString();
  }

  private static boolean isLegal(int c) {
    return c >= ' ' && c != 0xfffe && c != 0xffff && Character.getType(c) != Character.SURROGATE;
  }

  /** Escapes a text, cut to a length. */
  static String brief(String text, int length) {
    return escape(
        text.codePointCount(0, text.length()) <= length
            ? text
            : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…");
  }

  /** Formats in the same way whatever the user's locale. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among our dependencies.
  static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }

  static String count(long count, String noun) {
    return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
