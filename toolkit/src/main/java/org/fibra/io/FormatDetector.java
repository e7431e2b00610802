package org.fibra.io;

import java.util.Locale;
import java.util.regex.Pattern;
import org.fibra.internal.text.Source;

/** Finds a file's format from how it starts, and failing that from its name. */
final class FormatDetector {
  private static final int HEAD_BYTES = 1 << 18;
  private static final Pattern XML =
      Pattern.compile("<(\\?xml|!--|!doctype|(\\w++:)?(graphml|gexf))");
  private static final Pattern ROOT = Pattern.compile("<(?:\\w++:)?(graphml|gexf)\\b");
  private static final Pattern ENTITY = Pattern.compile("entity\\h*+\\(\\h*+-?\\d++\\h*+[,;\\h]");
  private static final Pattern PAJEK =
      Pattern.compile(
          "\\*\\h*+(vertices|network|partition|vector|permutation|cluster|hierarchy)\\b");
  private static final Pattern GML = Pattern.compile("(?m)^\\h*+graph\\s*+\\[");
  private static final Pattern DOT =
      Pattern.compile("(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\\[,;]*+)\\s*+\\{");
  private static final Pattern GRAPH6 = Pattern.compile(">>(di)?(graph|sparse)6<<");
  private static final Pattern BARE_GRAPH6 = Pattern.compile("[:&]?[?-~]++\\s*+");
  private static final Pattern BARRED = Pattern.compile("[a-z_]++(\\|[a-z_]++)++\\s*+");
  private static final Pattern BANNER = Pattern.compile("(?m)^\\h*+%%?\\h*+matrixmarket\\h");
  private static final Pattern JSON = Pattern.compile("(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:");
  private static final Pattern LIKE_JSON = Pattern.compile("[\\[{]\\s*+[\"\\[{]");
  private static final Pattern FILLER =
      Pattern.compile("(?s)\\s++|(?:[#%]|//)[^\\r\\n]*+|/\\*.*?\\*/");

  private static final Pattern DIMACS =
      Pattern.compile(
          "(?:c(?:\\h[^\\r\\n]*+)?[\\r\\n]\\s*+)*+p\\h++[a-z]++\\h++\\d++\\h++\\d++\\h*+(?:[\\r\\n]|$)");
  private static final Pattern GDF = Pattern.compile("(node|edge)def\\h*+>");

  /** The start of a format below a title, which that format's reader will point out. */
  private static final Pattern TITLED =
      Pattern.compile(
          "(?m)^(?:%%matrixmarket\\h|\\*vertices\\h++\\d|nodedef>|p (?:edge|col|sp) \\d++ \\d++$)");

  /** Formats that are not read, though their rows would pass for a table's. */
  private static final Pattern UNREAD =
      Pattern.compile(
          "dl[\\s,]++n[rc]?\\h*+=|leda\\.graph|\\(tlp\\b|\\*(node|tie) (data|properties)");

  private static final Pattern UNREAD_NAME = Pattern.compile("(?i)\\.(metis|tgf|lgl)(\\.gz)?$");
  private static final int TITLE_CHARACTERS = 2000;

  private FormatDetector() {}

  private static int bodyStart(String head) {
    var filler = FILLER.matcher(head);
    int start = 0;
    while (filler.region(start, head.length()).lookingAt()) {
      start = filler.end();
    }
    return start;
  }

  /** Finds the format. If it is wary, it refuses other formats that look like tables. */
  static Format detect(Source source, boolean wary) {
    String head = source.head(TITLE_CHARACTERS).toLowerCase(Locale.ROOT);
    int start = bodyStart(head);
    // What starts with a number is a table, so a large one need not be searched any further.
    if (start == head.length() || !Character.isDigit(head.charAt(start))) {
      head = source.head(HEAD_BYTES).toLowerCase(Locale.ROOT);
      start = bodyStart(head);
    }
    String body = head.substring(start);
    Format named = Format.ofName(source.name());
    if (BANNER.matcher(head).region(0, start).find()) {
      return Format.MTX;
    } else if (XML.matcher(body).lookingAt()) {
      var root = ROOT.matcher(body);
      return root.find() && root.group(1).equals("gexf") ? Format.GEXF : Format.GRAPHML;
    } else if (JSON.matcher(body).lookingAt()) {
      return Format.JSON;
    } else if (ENTITY.matcher(body).lookingAt()) {
      return Format.VIGLIETTA;
    } else if (PAJEK.matcher(body).lookingAt()) {
      return Format.PAJEK;
    } else if (DOT.matcher(body).lookingAt()) {
      return Format.DOT;
    } else if (GRAPH6.matcher(body).lookingAt()) {
      return Format.GRAPH6;
    } else if (DIMACS.matcher(body).lookingAt()) {
      return Format.DIMACS;
    } else if (GDF.matcher(body).lookingAt()) {
      return Format.GDF;
    } else if (wary
        && (UNREAD.matcher(body).lookingAt() || UNREAD_NAME.matcher(source.name()).find())) {
      throw source.error(
          0,
          "METIS, TGF, LGL, UCINET's DL, LEDA, Tulip and VNA are not read: save the network as pairs."
              + " If its rows are pairs, give --columns 1,2");
    }
    var titled = TITLED.matcher(head).region(0, Math.min(head.length(), TITLE_CHARACTERS));
    if (wary && (named == null || named.isTable()) && titled.find()) {
      throw source.error(
          head.substring(0, titled.end()).lines().count(),
          "a file in another format starts here; remove the lines above it");
    } else if (named != null) {
      return named;
    } else if (GML.matcher(body).find()) {
      return Format.GML;
    } else if ((LIKE_JSON.matcher(body).lookingAt() && body.contains("\""))
        || (source.name().matches("(?i).*\\.json(\\.gz)?")
            && (body.startsWith("{") || body.startsWith("[")))) {
      return Format.JSON;
    }
    // Pairs like a|b are written in graph6's alphabet too.
    return BARE_GRAPH6.matcher(body.lines().findFirst().orElse("")).matches()
            && !body.lines().allMatch(line -> line.isBlank() || BARRED.matcher(line).matches())
            && body.lines().allMatch(line -> line.isBlank() || BARE_GRAPH6.matcher(line).matches())
        ? Format.GRAPH6
        : Format.EDGES;
  }
}
