package org.fibra.cli;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Sets the catalogue's plain text in LaTeX, with its formulas in math mode. It needs no package.
 */
final class Tex {
  private static final String NAME = "alpha|beta|delta|epsilon|phi|psi|log|max|min|gcd";
  private static final String SYMBOL = "(?:" + NAME + "|[A-Za-z])(?![A-Za-z])";

  /** A word made of symbols, digits and signs. Alone, a, A and I are English. */
  private static final String WORD =
      "(?![aAI][.,:;]?(?: |$))(?:" + SYMBOL + "|[-+/^=<>|()\\d]|[,.](?=\\w))++(?=[.,:;]?(?: |$))";

  private static final Pattern FORMULA = Pattern.compile("(?<=^| )" + WORD + "(?: " + WORD + ")*");
  private static final Pattern NUMBERS = Pattern.compile("[\\d.,() ]*");

  private Tex() {}

  static String of(String text) {
    StringBuilder tex = new StringBuilder();
    int done = 0;
    for (MatchResult formula : FORMULA.matcher(text).results().toList()) {
      if (!NUMBERS.matcher(formula.group()).matches()) {
        tex.append(prose(text.substring(done, formula.start()))).append(math(formula.group()));
        done = formula.end();
      }
    }
    return tex + prose(text.substring(done));
  }

  private static String math(String formula) {
    return "$"
        + formula
            .replaceAll("\\^(?:\\(([^()]*)\\)|(-?\\w+)|)", "^{$1$2}")
            .replaceAll(NAME, "\\\\$0 ")
            .replace("<=", "\\le ")
            .replace(">=", "\\ge ")
        + "$";
  }

  /** Escapes the signs that TeX would not print. */
  private static String prose(String text) {
    return Pattern.compile("[#$%&_{}^~<>|\\\\]|\"([^\"]*)\"")
        .matcher(text)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(
                    switch (found.group()) {
                      case "\\" -> "$\\backslash$";
                      case "<", ">", "|" -> "$" + found.group() + "$";
                      case "^", "~" -> "\\" + found.group() + "{}";
                      default ->
                          found.group(1) == null
                              ? "\\" + found.group()
                              : "``" + prose(found.group(1)) + "''";
                    }));
  }
}
