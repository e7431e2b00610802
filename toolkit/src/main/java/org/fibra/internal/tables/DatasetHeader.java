package org.fibra.internal.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/** What the comments above an edge list of KONECT or SNAP say about its rows. */
final class DatasetHeader {
  private static final Pattern KONECT =
      Pattern.compile(
          "(sym|asym|bip)(?: (unweighted|positive|dynamic|(?:multi)?(?:signed|(?:pos)?weighted)))?");
  private static final Pattern SNAP = Pattern.compile("undirected(\\W*+| (graph|network)\\b.*)");
  private static final List<String> COLUMNS = List.of("source", "target", "weight", "time");

  /** KONECT's sym, asym or bip; "undirected" for SNAP; or empty. */
  private String kind = "";

  private String weights = "";
  private int line;
  private boolean edges;
  private boolean prefixed;

  /** Reads the comments, unless the user said that there is no header. */
  DatasetHeader(Sample sample, Settings settings) {
    for (Row comment : sample.comments()) {
      String text = comment.text().toLowerCase(Locale.ROOT);
      Matcher konect = KONECT.matcher(text);
      boolean late =
          sample.rows().stream()
              .anyMatch(
                  row ->
                      row.line() < comment.line()
                          && Numbers.looksNumeric(row.cell(0))
                          && Numbers.looksNumeric(row.cell(1)));
      if (line > 0 || late || Boolean.FALSE.equals(settings.header())) {
        break;
      } else if (konect.matches()) {
        kind = konect.group(1);
        weights = Objects.requireNonNullElse(konect.group(2), "");
        line = comment.line();
      } else if (SNAP.matcher(text).matches()) {
        kind = "undirected";
        line = comment.line();
      }
    }
  }

  /** Returns the line of the comment, or 0 if there is none. */
  int line() {
    return line;
  }

  /** Returns the columns that every KONECT file has, or an empty list for another file. */
  List<String> headings(int width) {
    if (line == 0 || kind.equals("undirected")) {
      return List.of();
    }
    return IntStream.range(0, Math.max(width, COLUMNS.size()))
        .mapToObj(column -> column < COLUMNS.size() ? COLUMNS.get(column) : "")
        .toList();
  }

  /** Decides how the rows are read, which takes a pass through them, and says so. */
  void follow(Source source, Layout layout, Settings settings) {
    if (line == 0) {
      return;
    }
    NameTable names = new NameTable();
    BitSet left = new BitSet();
    BitSet right = new BitSet();
    long balance = 0;
    boolean links = false;
    Rows rows = layout.sample.scan(source, layout.top);
    while (rows.next()) {
      if (!rows.isEmpty(layout.ends.to())) {
        int from = rows.intern(layout.ends.from(), names);
        int to = rows.intern(layout.ends.to(), names);
        left.set(from);
        right.set(to);
        links |= from != to;
        balance += NetworkBuilder.imbalance(from, to);
        if (weights.equals("dynamic") && rows.startsWith(2, '-') && settings.columns().isEmpty()) {
          throw rows.error(
              "this row removes a link, which is not read; to take every row as a link,"
                  + " give --columns");
        }
      }
    }
    prefixed = kind.equals("bip") && left.intersects(right);
    // Where links can repeat, a row and its opposite are two edges.
    boolean single =
        kind.equals("undirected") || weights.matches("|unweighted|posweighted|signed|weighted");
    boolean mirrored = links && balance == 0 && single && layout.time < 0 && !kind.equals("bip");
    edges = !kind.equals("asym") && !mirrored;
    source.note(line, "the header says " + meaning());
  }

  private String meaning() {
    if (kind.equals("asym")) {
      return "directed, so each row is an arc";
    } else if (kind.equals("bip")) {
      return "bipartite, so each row is an edge"
          + (prefixed
              ? "; nodes are named L1, L2, ... in column 1 and R1, R2, ... in column 2"
              : "");
    }
    return edges
        ? "undirected, so each row is an edge"
        : "undirected, and each edge is listed from both ends, so each row is one arc";
  }

  /** Tells whether a row stands for two arcs. */
  boolean hasEdges() {
    return edges;
  }

  /** Tells whether the two sides of a bipartite file need a prefix to keep their nodes apart. */
  boolean needsPrefixes() {
    return prefixed;
  }
}
