package org.fibra.internal.tables;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fibra.internal.text.NameTable;

/** The words by which columns are recognised, whatever their letter case and punctuation. */
final class Headings {
  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]++");
  private static final String NODE = "(?:node|vertex|id|name|gene|protein|person|user|agent)";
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
      Pattern.compile("t|ts|time|timestamp|timestep|step|round|date|datetime|day|contacttime");
  static final Pattern NAME = Pattern.compile(NODE + "{1,2}|nodes|names|label|sensor");
  static final Pattern VALUE = Pattern.compile("values?|val|input");
  static final Pattern WEIGHT = Pattern.compile("weights?");

  private Headings() {}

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
}
