package org.fibra.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.io.Sample.Row;

/** Reads edge lists and contact lists, with any separator. */
final class TableReader {
  private static final byte[] UNDIRECTED = "undirected".getBytes(UTF_8);

  private record Cell(int node, int line, String text) {}

  private final Source source;
  private final Settings settings;
  private final Draft draft;
  private final Timeline timeline;
  private final Layout layout;
  private final Rows rows;
  private final int colour;
  private final int value;
  private final int type;
  private final int width;
  private final byte[] fromHeading;
  private final byte[] toHeading;
  private final List<Cell> values = new ArrayList<>();
  private final Tally alone = new Tally();
  private final Tally headers = new Tally();
  private final Tally hidden = new Tally();
  private final Tally edges = new Tally();
  private int widest;
  private int pairs;

  /** Prepares to read; the timeline is null unless the rows have times. */
  TableReader(Source source, Format format, Settings settings, Draft draft, Timeline timeline) {
    this.source = source;
    this.settings = settings;
    this.draft = draft;
    this.timeline = timeline;
    layout = new Layout(source, format, settings, timeline != null);
    rows = new Rows(source, layout.sample.separator());
    colour = settings.colourBy() == null ? -1 : layout.column(settings.colourBy(), "--color-by");
    value = settings.valueBy() == null ? -1 : layout.column(settings.valueBy(), "--value-by");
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

  char separator() {
    return layout.sample.separator();
  }

  void read() {
    rows.onComment(this::comment);
    while (rows.next()) {
      if (rows.line() <= layout.top) {
        continue;
      }
      if (fromHeading != null
          && toHeading != null
          && rows.holds(layout.from, fromHeading)
          && rows.holds(layout.to, toHeading)) {
        headers.add(rows.line());
      } else {
        row();
      }
    }
    readValues();
    report();
  }

  private void row() {
    if (rows.width() != width) {
      checkWidth();
    }
    widest = Math.max(widest, rows.width());
    if (timeline != null) {
      timeline.row(rows, layout.time, draft.arcs());
    }
    boolean hasFrom = !rows.isEmpty(layout.from);
    if (hasFrom && !rows.isEmpty(layout.to)) {
      boolean edge = type >= 0 && rows.holds(type, UNDIRECTED);
      if (edge) {
        edges.add(rows.line());
      }
      pairs++;
      draft.link(
          rows.intern(layout.from, draft.ids),
          rows.intern(layout.to, draft.ids),
          !edge,
          colour < 0 ? 0 : rows.intern(colour, draft.colours),
          rows.line());
    } else if (hasFrom) {
      loneNode();
    } else if (timeline == null || !rows.isEmpty(layout.to)) {
      throw rows.error("the source is empty; a node with no arc goes in the source column");
    }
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
              + ", start a title with #, and write one arc a row");
    }
  }

  private void loneNode() {
    int known = draft.ids.size();
    int node = rows.intern(layout.from, draft.ids);
    draft.expect(draft.ids.size(), 0, rows.line());
    String name = draft.ids.names().get(node);
    if (timeline != null && rows.width() == 2 && layout.headings.isEmpty() && width == 2) {
      throw rows.error("with --dynamic, a row is: time, source, target");
    }
    if (rows.width() == 1 && layout.headings.isEmpty() && name.matches("(?s).*[,;\\t].*")) {
      throw rows.error(Source.quote(name) + " has another separator than the other rows");
    }
    if (value >= 0 && !rows.isEmpty(value)) {
      values.add(new Cell(node, rows.line(), rows.text(value)));
    } else if (node == known || name.contains(" ")) {
      alone.add(rows.line(), name);
    }
  }

  /** A hashtag, or a name that starts with %, looks like a comment. */
  private void comment(int line, int from, int to) {
    if (line <= layout.top || to - from < 2 || to - from > Limits.NAME_BYTES) {
      return;
    }
    String text = source.text(from, to);
    String parting = layout.sample.separator() == Rows.SPACES ? "\\s+" : "[" + layout.sample.separator() + "]";
    if (Character.isLetterOrDigit(text.charAt(1))
        && text.split(parting, -1).length == width
        && (layout.headings.isEmpty() || layout.top > 0 || pairs > 0)) {
      hidden.add(line, text);
    }
  }

  private void readValues() {
    if (value >= 0 && values.isEmpty()) {
      throw source.error(
          0,
          "--value-by reads a table's values from rows that have a source and no target, and there"
              + " are none; give --values FILE");
    }
    Numbers numbers =
        new Numbers(source, layout.sample.separator(), values.stream().map(Cell::text).toList());
    Map<Integer, Cell> seen = new HashMap<>();
    for (Cell cell : values) {
      Cell earlier = seen.putIfAbsent(cell.node(), cell);
      if (earlier != null && !earlier.text().equals(cell.text())) {
        throw source.error(cell.line(), "this node has another value on line " + earlier.line());
      }
      draft.value(cell.node(), numbers.parse(cell.line(), cell.text()));
    }
  }

  private void report() {
    rows.noteTrailingComment();
    headers.note(source, "repeated header", "skipped; if it is an arc, give --header");
    hidden.note(source, "comment", "skipped, though shaped like a row; quote a name to keep it");
    edges.note(source, "row", "of type Undirected, read as two arcs each");
    alone.note(source, "row", "with one name, read as a node; start a title with #");
    String ignored =
        layout.describe(
            IntStream.range(0, widest)
                .filter(c -> c != layout.from && c != layout.to && c != layout.time)
                .filter(c -> c != colour && c != value && (c != type || edges.isEmpty())));
    if (!ignored.isEmpty()) {
      source.note(
          0,
          "weights and other columns are ignored: "
              + ignored
              + (timeline != null
                  ? ""
                  : "; see --color-by" + (layout.headings.isEmpty() ? ", --columns and --dynamic" : "")));
    }
    if (!layout.data.isEmpty() && timeline == null) {
      doubtFirstRow(layout.data.get(0));
    }
  }

  private void doubtFirstRow(Row first) {
    if (settings.header() != null) {
      return;
    }
    List<String> names = draft.ids.names();
    if (layout.top > layout.sample.skipped()) {
      if (fromHeading != null && names.contains(layout.headings.get(layout.from))) {
        source.note(layout.top, "read as a header, though a node has that name; see --no-header");
      }
    } else if (first.width() > 1 && pairs > 2) {
      if (first.cell(0).equals(Integer.toString(names.size()))
          || first.cell(0).equals(Integer.toString(names.size() - 1))
          || first.cell(0).equals(Integer.toString(names.size() - 2))) {
        if (first.cell(first.width() - 1).equals(Integer.toString(pairs - 1))) {
          source.note(
              first.line(),
              first.shown() + " was read as an arc; if it counts nodes and arcs, give --header");
        }
      } else if (first.cells().stream()
          .limit(2)
          .noneMatch(cell -> Numbers.looksNumeric(cell) || layout.sample.occurs(cell, 1))) {
        source.note(
            first.line(), first.shown() + " was read as an arc; if it is a header, give --header");
      }
    }
  }
}
