package org.fibra.internal.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.arrays.Cores;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.builder.Timeline;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads edge lists and contact lists, with any separator. */
final class TableReader {
  private static final byte[] UNDIRECTED = "undirected".getBytes(UTF_8);
  private static final int BATCH_ROWS = 1 << 15;

  private final Source source;
  private final Settings settings;
  private final NetworkBuilder builder;
  private final Timeline timeline;
  private final Layout layout;
  private final Rows rows;
  private final Ends ends;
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

  /** A bit for each of the first two nodes that has an arc below the first row. */
  private int recurring;

  /** Two batches of plain rows: one is scanned while the other is linked. */
  private final int[][] batches;

  private int pairs;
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
    batches = new int[2][2 * Math.min(BATCH_ROWS, source.bytes().length / 4 + 1)];
    ends = layout.ends;
    rows = layout.sample.scan(source, layout.top);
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
                    && Column.of(layout.data, 2).isNumeric()));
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
    } else {
      builder.ids.mergeNumbers(
          Stream.of(true, false)
              .allMatch(
                  end -> ends.names(layout.data, end).all(name -> Numbers.whole(name) != null)));
    }
    type = Headings.named(layout.headings, "type");
    width =
        layout.headings.isEmpty()
            ? layout.data.stream()
                .mapToInt(Row::width)
                .filter(w -> w > 1)
                .findFirst()
                .orElse(ends.areCells() ? 2 : 1)
            : layout.headings.size();
    fromHeading = heading(ends.from());
    toHeading = heading(ends.to());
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
    boolean plain =
        ends.from() == 0
            && ends.to() == 1
            && timeline == null
            && settings.colourBy() == null
            && values == null
            && !layout.dataset.needsPrefixes()
            && layout.headings.stream().noneMatch(Numbers::isNatural);
    int previous = 0;
    while (rows.next()) {
      if (fromHeading != null
          && toHeading != null
          && rows.holds(ends.from(), fromHeading)
          && rows.holds(ends.to(), toHeading)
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
        if (plain && pairs > 0) {
          plainRows();
        }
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
              + (layout.header >= 0 ? "--header" : "--no-header"));
    }
  }

  /** Reads rows of mere numbers in batches, so that the cache misses of their names overlap. */
  private void plainRows() {
    int count = rows.nextPairs(batches[0], width - 2);
    for (int turn = 0; count > 0; turn = 1 - turn) {
      int line = rows.line();
      int[] spare = batches[1 - turn];
      Supplier<Integer> next = Cores.start(count, () -> rows.nextPairs(spare, width - 2));
      link(batches[turn], count, line);
      count = next.get();
    }
  }

  private void link(int[] batch, int count, int line) {
    pairs += count / 2;
    widest = Math.max(widest, width);
    builder.ids.intern(batch, count);
    for (int i = 0; i < count && recurring < 7; i++) {
      recurring |= 1 << Math.min(batch[i], 2);
    }
    builder.link(batch, count, !layout.dataset.hasEdges(), line);
  }

  private void row() {
    if (rows.width() != width) {
      checkWidth();
    }
    widest = Math.max(widest, rows.width());
    if (timeline != null) {
      timeline.row(rows, layout.time, builder.arcs());
    }
    boolean hasFrom = !rows.isEmpty(ends.from());
    if (hasFrom && !rows.isEmpty(ends.to())) {
      pair();
    } else if (hasFrom
        && rows.width() > 2
        && !layout.headings.contains("source_fibre_size")
        && Headings.TOTAL.matcher(rows.text(ends.from())).matches()) {
      throw rows.error("this row seems to give totals; remove it, or start it with #");
    } else if (hasFrom) {
      loneNode();
    } else if (timeline == null || !rows.isEmpty(ends.to())) {
      throw rows.error("the source is empty; a node with no arc goes in the source column");
    }
  }

  private void pair() {
    boolean edge = type >= 0 && rows.holds(type, UNDIRECTED);
    if (edge) {
      edges.add(rows.line());
    }
    int from = node(true);
    int to = node(false);
    pairs++;
    if (rows.line() > layout.data.get(0).line()) {
      recurring |= 1 << Math.min(from, 2) | 1 << Math.min(to, 2);
    }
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

  private int node(boolean isSource) {
    if (ends.areCells() && !layout.dataset.needsPrefixes()) {
      return rows.intern(isSource ? ends.from() : ends.to(), builder.ids);
    }
    String name = ends.name(new Row(rows.line(), rows.texts(), false), isSource);
    if (name.isEmpty()) {
      throw rows.error("this row does not name two nodes as the first rows do; see --columns");
    }
    return builder.node(
        (layout.dataset.needsPrefixes() ? isSource ? "L" : "R" : "") + name, rows.line());
  }

  /** Rows of uneven length are how split names and adjacency lists show. */
  private void checkWidth() {
    int least = Math.max(layout.time, Math.max(ends.from(), ends.to())) + 1;
    boolean spaced = layout.sample.separator() == Rows.SPACES;
    boolean fits;
    if (!layout.headings.isEmpty()) {
      fits = rows.width() < width;
    } else if (rows.width() < least || !settings.columns().isEmpty()) {
      fits = ends.span() == 1;
    } else if (Math.max(width, rows.width()) == least + 1 && ends.span() == 1) {
      Row first = layout.data.stream().filter(row -> row.width() == width).findFirst().orElse(null);
      String extra = rows.width() > width || first == null ? rows.text(least) : first.cell(least);
      boolean adjacent = ends.to() == ends.from() + 1;
      fits =
          (!spaced && adjacent)
              || colour == least
              || Numbers.looksNumeric(extra)
              || extra.startsWith("{");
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
                  ? "for adjacency lists, give --format adjlist or --format sif"
                  : "if each row has a cell with no heading, give --columns by number"));
    }
  }

  private void loneNode() {
    int known = builder.ids.size();
    int node = node(true);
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
        && (layout.headings.isEmpty() || layout.top > 0 || pairs > 0)) {
      hidden.add(line, text);
    }
  }

  private void judgeFirstRow() {
    if (layout.header >= 0) {
      if (layout.headings.stream().limit(2).anyMatch(builder.ids::has)) {
        source.note(layout.top, "read as a header, though a node has that name; see --no-header");
      }
    } else if (timeline == null && layout.headings.isEmpty()) {
      Row first = layout.data.get(0);
      Row second = layout.data.get(Math.min(1, layout.data.size() - 1));
      String other =
          first.width() > 1
              ? first.cell(ends.to())
              : second.width() > 1 ? first.cell(0) : second.cell(0);
      int own = other.equals(first.cell(ends.from())) ? 1 : 2;
      int strays = own - Integer.bitCount(recurring % (1 << own));
      layout.topRows.confirm(layout.data, ends, strays, builder.ids.size() - strays, pairs);
    }
  }

  private void report() {
    if (!layout.data.isEmpty() && settings.header() == null) {
      judgeFirstRow();
    }
    rows.noteTrailingComment();
    Stream.of("NA", "NaN", "nan", "N/A", "#N/A", "NULL", "null", "None")
        .filter(builder.ids::has)
        .findFirst()
        .ifPresent(
            name ->
                source.note(
                    0,
                    Source.quote(name)
                        + " was read as a node; for no target, leave the cell empty"));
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
                .filter(c -> !ends.holds(c) && c != layout.time)
                .filter(c -> c >= layout.firstColumn())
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
