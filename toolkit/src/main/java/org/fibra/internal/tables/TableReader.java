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
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads edge lists and contact lists, with any separator. */
final class TableReader {
  private static final String EXPORTED = "source_fibre_size";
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
  private final Row first;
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
  TableReader(Layout layout, Settings settings, NetworkBuilder builder, Timeline timeline) {
    Sample sample = layout.sample;
    source = sample.source();
    this.settings = settings;
    this.builder = builder;
    this.timeline = timeline;
    this.layout = layout;
    batches = new int[2][2 * Math.min(BATCH_ROWS, source.bytes().length / 4 + 1)];
    ends = layout.ends;
    rows = sample.scan(layout.start);
    List<String> headings = layout.headings;
    String by = settings.colourBy();
    boolean unnamed = by != null && Headings.column(headings, by) < 0;
    keyed = unnamed && layout.data.stream().anyMatch(Dictionary::ends);
    // With no header, a weight is where all weighted edge lists have it.
    boolean weights = "weight".equalsIgnoreCase(by) && Row.widest(layout.data) == 3;
    boolean third = "3".equals(by) || (weights && Column.of(layout.data, 2).isNumeric());
    third &= headings.isEmpty() && settings.columns().isEmpty();
    colour = by == null || keyed ? -1 : sample.column(headings, third ? "3" : by, "--color-by");
    boolean headed = colour >= 0 && colour == Headings.WEIGHT.in(headings);
    builder.colours.fromColumn(sample.separator(), third || headed);
    String attribute = settings.valueBy();
    values = attribute == null ? null : new TableValues(source, headings, attribute);
    if (headings.contains(EXPORTED)) {
      rows.dropFormulaGuards();
      builder.markAsExport();
    } else {
      Stream<Column> names = Stream.of(true, false).map(end -> ends.names(layout.data, end));
      builder.ids.mergeNumbers(names.allMatch(end -> end.all(name -> Numbers.whole(name) != null)));
    }
    type = Headings.named(headings, "type");
    first = layout.data.stream().filter(r -> r.width() > 1).findFirst().orElse(sample.last());
    width = headings.isEmpty() ? Math.max(first.width(), ends.areCells() ? 2 : 1) : headings.size();
    fromHeading = heading(ends.from());
    toHeading = heading(ends.to());
  }

  /**
   * Returns the heading by which a repeated header shows, or null if an arc could look the same.
   */
  private byte[] heading(int column) {
    boolean known = column < layout.headings.size() && settings.header() == null;
    boolean numbers = known && Numbers.isNatural(layout.headings.get(0));
    boolean arc = numbers && Column.of(layout.data, column).isNumeric();
    return known && !arc ? layout.headings.get(column).getBytes(UTF_8) : null;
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
    Row row = Row.of(rows);
    boolean valued = Headings.VALUE.in(row.from(1)) >= 0 || row.cell(0).equalsIgnoreCase("id");
    if (row.isHeader() || (valued && Headings.NAME.is(row.cell(0)))) {
      String fix = "if it is an arc, give " + (layout.header >= 0 ? "--header" : "--no-header");
      throw rows.error(row.shown() + " seems to head a second table, which must go; " + fix);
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
      int kind = colour < 0 ? 0 : builder.colours.of(rows, colour);
      builder.link(from, to, directed, kind, rows.line());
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
    String name = ends.name(Row.of(rows), isSource);
    if (name.isEmpty()) {
      throw rows.error("this row does not name two nodes as the first rows do; see --columns");
    }
    String side = isSource ? "L" : "R";
    return builder.node(layout.dataset.needsPrefixes() ? side + name : name, rows.line());
  }

  /** Rows of uneven length are how split names and adjacency lists show. */
  private void checkWidth() {
    int least = Math.max(layout.time, Math.max(ends.from(), ends.to())) + 1;
    boolean spaced = layout.sample.isSpaced();
    boolean headed = !layout.headings.isEmpty();
    // Only some rows may have a weight.
    String extra = rows.width() > width ? rows.text(least) : first.cell(least);
    boolean data = colour == least || Numbers.looksNumeric(extra) || extra.startsWith("{");
    boolean weight = data || (!spaced && ends.to() == ends.from() + 1);
    boolean optional = weight && Math.max(width, rows.width()) == least + 1;
    boolean fits = rows.width() < least || optional || !settings.columns().isEmpty();
    if (headed ? rows.width() > width : !fits || ends.span() > 1) {
      throw rows.error(
          "this row has "
              + Source.count(rows.width(), "cell")
              + (headed ? ", but the header has " : ", but the first row has ")
              + width
              + ". Quote a name or a number that holds "
              + (spaced ? "a space" : "the separator")
              + ", start a title with #, and write one arc a row; "
              + (headed
                  ? "if each row has a cell with no heading, give --columns by number"
                  : "for adjacency lists, give --format adjlist or --format sif"));
    }
  }

  private void loneNode() {
    int known = builder.ids.size();
    int node = node(true);
    builder.expect(builder.ids.size(), 0, rows.line());
    String name = builder.ids.names().get(node);
    if (rows.width() > 2 && Headings.TOTAL.is(name) && !layout.headings.contains(EXPORTED)) {
      throw rows.error("this row seems to give totals; remove it, or start it with #");
    } else if (timeline != null && rows.width() == 2 && layout.headings.isEmpty() && width == 2) {
      throw rows.error("with --dynamic, a row is: time, source, target");
    } else if (rows.width() == 1 && layout.headings.isEmpty() && name.matches("(?s).*[,;\\t].*")) {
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
    String text = line > layout.top && to - from <= Limits.NAME_BYTES ? source.text(from, to) : "";
    boolean tag = text.length() > 1 && Character.isLetterOrDigit(text.charAt(1));
    boolean heads = !layout.headings.isEmpty() && layout.top == 0 && pairs == 0;
    if (tag && !heads && text.split(layout.sample.parting(), -1).length == width) {
      hidden.add(line, text);
    }
  }

  private void judgeFirstRow() {
    if (layout.header >= 0 && layout.headings.stream().limit(2).anyMatch(builder.ids::has)) {
      source.note(layout.top, "read as a header, though a node has that name; see --no-header");
    } else if (timeline == null && layout.headings.isEmpty()) {
      Row top = layout.data.get(0);
      Row next = layout.sample.row(layout.start + 1);
      String other =
          top.width() > 1 ? top.cell(ends.to()) : (next.width() == 1 ? next : top).cell(0);
      int own = other.equals(top.cell(ends.from())) ? 1 : 2;
      int strays = own - Integer.bitCount(recurring % (1 << own));
      layout.guess.confirm(ends, strays, builder.ids.size() - strays, pairs);
    }
  }

  private void report() {
    if (!layout.data.isEmpty() && settings.header() == null) {
      judgeFirstRow();
    }
    rows.noteTrailingComment();
    for (String name : List.of("NA", "NaN", "nan", "N/A", "#N/A", "NULL", "null", "None")) {
      if (builder.ids.has(name)) {
        source.note(0, Source.quote(name) + " was read as a node; for none, leave the cell empty");
      }
    }
    headers.note(source, "repeated header", "skipped; see --header and --graph");
    hidden.note(source, "comment", "skipped, though shaped like a row; quote a name to keep it");
    edges.note(source, "row", "of type Undirected, read as two arcs each");
    alone.note(source, "row", "with one name, read as a node; start a title with #");
    IntStream others =
        IntStream.range(layout.firstColumn(), keyed ? widest - 1 : widest)
            .filter(c -> !ends.holds(c) && c != layout.time)
            .filter(c -> c != colour && (c != type || edges.isEmpty()))
            .filter(c -> values == null || !values.columns.subList(0, 2).contains(c));
    String ignored = Headings.describe(layout.headings, others);
    if (!ignored.isEmpty()) {
      String more = layout.headings.isEmpty() ? ", --columns and --dynamic" : "";
      String see = timeline == null ? "; see --color-by" + more : "";
      source.note(0, "weights and other columns are ignored: " + ignored + see);
    }
  }
}
