package org.fibra.internal.tables;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/** What the comments above an edge list of KONECT or SNAP say about its rows. */
final class DatasetHeader {
  private static final Pattern KONECT_OR_SNAP =
      Pattern.compile(
          "(?i)(sym|asym|bip)( (unweighted|positive|dynamic|(multi)?(signed|(pos)?weighted)))?"
              + "|undirected(\\W*+| (graph|network)\\b.*)");

  /** The line of the comment, or 0 if there is none. */
  int line;

  private String says = "";
  private boolean edges;
  private boolean prefixed;

  /** Reads the comments, unless the user said that there is no header. */
  DatasetHeader(Sample sample, Settings settings) {
    boolean wanted = !Boolean.FALSE.equals(settings.header());
    for (Row comment : sample.comments()) {
      Stream<Row> above = sample.rows().stream().takeWhile(row -> row.line() < comment.line());
      boolean late = above.anyMatch(r -> Column.isEntry(r.cell(0)) && Column.isEntry(r.cell(1)));
      if (wanted && line == 0 && !late && KONECT_OR_SNAP.matcher(comment.text()).matches()) {
        line = comment.line();
        says = comment.text().toLowerCase(Locale.ROOT);
      }
    }
  }

  /** Returns the columns that every KONECT file has, or an empty list for another file. */
  List<String> headings(int width) {
    Row konect = new Row(line, List.of("source", "target", "weight", "time"), false);
    return says.matches("|undirected.*") ? List.of() : konect.range(0, Math.max(width, 4));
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
    boolean removals = says.matches("\\w+ dynamic") && settings.columns().isEmpty();
    for (Rows rows = layout.sample.scan(layout.start); rows.next(); ) {
      if (removals && rows.startsWith(2, '-')) {
        throw rows.error("this row removes a link; to take every row as a link, give --columns");
      } else if (!rows.isEmpty(layout.ends.to())) {
        int from = rows.intern(layout.ends.from(), names);
        int to = rows.intern(layout.ends.to(), names);
        left.set(from);
        right.set(to);
        links |= from != to;
        balance += NetworkBuilder.imbalance(from, to);
      }
    }
    // Where links can repeat, a row and its opposite are two edges.
    boolean repeats = layout.time >= 0 || says.matches("bip.*|sym (positive|dynamic|multi.*)");
    edges = !says.startsWith("asym") && (repeats || !links || balance != 0);
    prefixed = says.startsWith("bip") && left.intersects(right);
    source.note(line, "the header says " + meaning());
  }

  private String meaning() {
    if (says.startsWith("asym")) {
      return "directed, so each row is an arc";
    } else if (says.startsWith("bip")) {
      String names = "; nodes are named L1, L2, ... in column 1 and R1, R2, ... in column 2";
      return "bipartite, so each row is an edge" + (prefixed ? names : "");
    }
    String arcs = "and each edge is listed from both ends, so each row is one arc";
    return "undirected, " + (edges ? "so each row is an edge" : arcs);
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
