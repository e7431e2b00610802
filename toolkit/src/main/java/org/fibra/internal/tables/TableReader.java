package org.fibra.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads edge lists and contact lists, with any separator. */
final class TableReader {
  private static final byte[] UNDIRECTED = "undirected".getBytes(UTF_8);

  private final Source source;
  private final Settings settings;
  private final NetworkBuilder builder;
  private final Timeline timeline;
  private final Layout layout;
  private final Rows rows;
  private final FirstRow firstRow;
  private final int colour;

  /** Whether the colours come from a dictionary at the end of each row. */
  private final boolean keyed;

  private final TableValues values;
  private final int type;
  private final int width;
  private final byte[] fromHeading;
  private final byte[] toHeading;
  private final Tally alone = new Tally();
  private final Tally headers = new Tally();
  private final Tally hidden = new Tally();
  private final Tally edges = new Tally();
  private int widest;
  private boolean wanted = true;

  /** Prepares to read; the timeline is null unless the rows have times. */
  TableReader(
      Source source, Layout layout, Settings settings, NetworkBuilder builder, Timeline timeline) {
    this.source = source;
    this.settings = settings;
    this.builder = builder;
    this.timeline = timeline;
    this.layout = layout;
    firstRow = new FirstRow(source, layout);
    rows = new Rows(source, layout.sample.separator());
    String by = settings.colourBy();
    keyed =
        by != null
            && !Headings.isIndex(by)
            && Headings.named(layout.headings, by) < 0
            && layout.data.stream().anyMatch(row -> Dictionary.is(row.cell(row.width() - 1)));
    // With no header, a weight is where all weighted edge lists have it.
    boolean third =
        layout.headings.isEmpty()
            && settings.columns().isEmpty()
            && ("3".equals(by)
                || ("weight".equalsIgnoreCase(by)
                    && layout.width() == 3
                    && Layout.isNumeric(layout.data, 2)));
    colour = by == null || keyed ? -1 : layout.column(third ? "3" : by, "--color-by");
    builder.colours.fromColumn(
        layout.sample.separator(),
        third || (colour >= 0 && colour == Headings.find(layout.headings, Headings.WEIGHT)));
    values =
        settings.valueBy() == null
            ? null
            : new TableValues(source, layout.headings, settings.valueBy());
    if (layout.headings.contains("source_fibre_size")) {
      rows.dropFormulaGuards();
      builder.markAsExport();
    }
    type = Headings.named(layout.headings, "type");
    width =
        layout.headings.isEmpty()
            ? layout.data.stream().mapToInt(Row::width).filter(w -> w > 1).findFirst().orElse(2)
            : layout.headings.size();
    fromHeading = heading(layout.from);
    toHeading = heading(layout.to);
  }

  private byte[] heading(int column) {
    return column < layout.headings.size() && settings.header() == null
        ? layout.headings.get(column).getBytes(UTF_8)
        : null;
  }

  void read() {
    layout.dataset.follow(source, layout, settings);
    wanted = builder.graphs.enter(layout.top);
    rows.onComment(this::comment);
    int previous = 0;
    while (rows.next()) {
      if (rows.line() <= layout.top) {
        continue;
      }
      if (fromHeading != null
          && toHeading != null
          && rows.holds(layout.from, fromHeading)
          && rows.holds(layout.to, toHeading)
          && String.join(",", rows.texts()).equalsIgnoreCase(String.join(",", layout.headings))) {
        if (settings.graph() == null) {
          headers.add(rows.line());
        } else {
          wanted = builder.graphs.enter(rows.line());
        }
      } else if (wanted) {
        if (previous > 0 && rows.line() > previous + 1) {
          refuseSecondTable();
        }
        row();
      }
      previous = rows.line();
    }
    if (values != null) {
      values.giveTo(builder, layout.sample.separator());
    }
    report();
  }

  /** After a gap, a row of headings starts another table, which would be misread as arcs. */
  private void refuseSecondTable() {
    if (settings.header() != null || rows.width() < 2 || Numbers.looksNumeric(rows.text(1))) {
      return;
    }
    List<String> cells = rows.texts();
    List<String> rest = cells.subList(1, cells.size());
    boolean ofArcs = Headings.nameEnds(cells) && Headings.find(cells, Headings.SERIES) < 0;
    boolean ofNodes =
        Headings.find(cells, Headings.NAME) == 0
            && (Headings.find(rest, Headings.VALUE) >= 0 || cells.get(0).equalsIgnoreCase("id"));
    if (ofArcs || ofNodes) {
      throw rows.error(
          Source.quote(String.join(" ", cells))
              + " seems to head a second table; keep one in a file. If it is an arc, give "
              + (layout.top > layout.sample.skipped() ? "--header" : "--no-header"));
    }
  }

  /** A column that went through floating point writes node 2 as 2.0. */
  private void noteTwins() {
    Set<String> whole = new HashSet<>();
    for (String name : builder.ids.names()) {
      if (name.endsWith(".0") && Numbers.looksNumeric(name)) {
        whole.add(name.substring(0, name.length() - 2));
      }
    }
    if (!whole.isEmpty()) {
      builder.ids.names().stream()
          .filter(whole::contains)
          .findFirst()
          .ifPresent(
              name ->
                  source.note(
                      0,
                      Source.quote(name)
                          + " and "
                          + Source.quote(name + ".0")
                          + " were read as two nodes, since names are text"));
    }
  }

  private void row() {
    if (rows.width() != width) {
      checkWidth();
    }
    widest = Math.max(widest, rows.width());
    if (timeline != null) {
      timeline.row(rows, layout.time, builder.arcs());
    }
    boolean hasFrom = !rows.isEmpty(layout.from);
    if (hasFrom && !rows.isEmpty(layout.to)) {
      pair();
    } else if (hasFrom) {
      loneNode();
    } else if (timeline == null || !rows.isEmpty(layout.to)) {
      throw rows.error("the source is empty; a node with no arc goes in the source column");
    }
  }

  private void pair() {
    boolean edge = type >= 0 && rows.holds(type, UNDIRECTED);
    if (edge) {
      edges.add(rows.line());
    }
    int from = node(layout.from, "L");
    int to = node(layout.to, "R");
    firstRow.pair(from, to);
    boolean directed = !edge && !layout.dataset.hasEdges();
    if (keyed) {
      builder.link(from, to, directed, Dictionary.of(rows, builder), rows.line());
    } else {
      builder.link(
          from, to, directed, colour < 0 ? 0 : builder.colours.of(rows, colour), rows.line());
    }
    if (values != null) {
      values.take(from, rows, true);
      values.take(to, rows, false);
    }
  }

  private int node(int column, String side) {
    return layout.dataset.needsPrefixes()
        ? builder.node(side + rows.text(column), rows.line())
        : rows.intern(column, builder.ids);
  }

  /** Rows of uneven length are how split names and adjacency lists show. */
  private void checkWidth() {
    int ends = Math.max(layout.time, Math.max(layout.from, layout.to)) + 1;
    boolean spaced = layout.sample.separator() == Rows.SPACES;
    boolean fits;
    if (!layout.headings.isEmpty()) {
      fits = rows.width() < width;
    } else if (rows.width() < ends || !settings.columns().isEmpty()) {
      fits = true;
    } else if (Math.max(width, rows.width()) == ends + 1) {
      Row first = layout.data.stream().filter(row -> row.width() == width).findFirst().orElse(null);
      String extra = rows.width() > width || first == null ? rows.text(ends) : first.cell(ends);
      fits = !spaced || colour == ends || Numbers.looksNumeric(extra) || extra.startsWith("{");
    } else {
      fits = false;
    }
    if (!fits) {
      throw rows.error(
          "this row has "
              + Source.count(rows.width(), "cell")
              + ", but the "
              + (layout.headings.isEmpty() ? "first row" : "header")
              + " has "
              + width
              + ". Quote a name or a number that holds "
              + (spaced ? "a space" : "the separator")
              + ", start a title with #, and write one arc a row; "
              + (layout.headings.isEmpty()
                  ? "for adjacency lists, give --format adjlist"
                  : "if each row has a cell with no heading, give --columns by number"));
    }
  }

  private void loneNode() {
    int known = builder.ids.size();
    int node = node(layout.from, "L");
    builder.expect(builder.ids.size(), 0, rows.line());
    String name = builder.ids.names().get(node);
    if (timeline != null && rows.width() == 2 && layout.headings.isEmpty() && width == 2) {
      throw rows.error("with --dynamic, a row is: time, source, target");
    }
    if (rows.width() == 1 && layout.headings.isEmpty() && name.matches("(?s).*[,;\\t].*")) {
      throw rows.error(Source.quote(name) + " has another separator than the other rows");
    }
    if (values != null) {
      values.take(node, rows, true);
    }
    if (node == known || name.contains(" ")) {
      alone.add(rows.line(), name);
    }
  }

  /** A hashtag, or a name that starts with %, looks like a comment. */
  private void comment(int line, int from, int to) {
    if (line <= layout.top || to - from < 2 || to - from > Limits.NAME_BYTES) {
      return;
    }
    String text = source.text(from, to);
    String parting =
        layout.sample.separator() == Rows.SPACES ? "\\s+" : "[" + layout.sample.separator() + "]";
    if (Character.isLetterOrDigit(text.charAt(1))
        && text.split(parting, -1).length == width
        && (layout.headings.isEmpty() || layout.top > 0 || firstRow.pairs() > 0)) {
      hidden.add(line, text);
    }
  }

  private void report() {
    if (!layout.data.isEmpty() && timeline == null && settings.header() == null) {
      firstRow.judge(builder.ids.names());
    }
    rows.noteTrailingComment();
    noteTwins();
    headers.note(
        source,
        "repeated header",
        "skipped; if it is an arc, give --header, and if it starts a graph, --graph N");
    hidden.note(source, "comment", "skipped, though shaped like a row; quote a name to keep it");
    edges.note(source, "row", "of type Undirected, read as two arcs each");
    alone.note(source, "row", "with one name, read as a node; start a title with #");
    String ignored =
        Headings.describe(
            layout.headings,
            IntStream.range(0, keyed ? widest - 1 : widest)
                .filter(c -> c != layout.from && c != layout.to && c != layout.time)
                .filter(c -> c > 0 || !layout.hasRowNames())
                .filter(c -> c != colour && (c != type || edges.isEmpty()))
                .filter(c -> values == null || (c != values.ofSource && c != values.ofTarget)));
    if (!ignored.isEmpty()) {
      source.note(
          0,
          "weights and other columns are ignored: "
              + ignored
              + (timeline != null
                  ? ""
                  : "; see --color-by"
                      + (layout.headings.isEmpty() ? ", --columns and --dynamic" : "")));
    }
  }
}
