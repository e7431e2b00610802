package org.fibra.internal.formats;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads a square Matrix Market matrix: entry (i, j) is an arc from i to j. */
public final class MatrixMarketReader {
  private static final Pattern BANNER =
      Pattern.compile(
          "%%?\\h*+matrixmarket\\h++matrix\\h++(coordinate|array)\\h++"
              + "(pattern|real|double|(?:unsigned-)?integer|complex)\\h++"
              + "(general|symmetric|skew-symmetric|hermitian)\\b");
  private static final Pattern ANY_BANNER = Pattern.compile("(?i)%%?\\h*+matrixmarket\\h");

  private final Source source;
  private final NetworkBuilder builder;
  private final Rows rows;
  private final boolean colouring;
  private final Tally zeros = new Tally();
  private String banner;
  private int bannerLine = 1;
  private boolean wanted;
  private int lastRow;
  private String symmetry;
  private int numbers;
  private int nodes;
  private boolean below;
  private boolean above;

  public MatrixMarketReader(Source source, Settings settings, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    rows = new Rows(source, Rows.SPACES);
    colouring = settings.colourBy() != null;
  }

  public void read() {
    rows.onComment(this::comment);
    boolean found = next();
    while (found && !wanted && banner != null) {
      found = next();
    }
    builder.graphs.requireFound();
    Matcher kind = BANNER.matcher(banner == null ? "" : banner.toLowerCase(Locale.ROOT));
    if (!kind.lookingAt()) {
      throw source.error(
          bannerLine,
          "expected a banner like '%%MatrixMarket matrix coordinate pattern general'; for a plain"
              + " list of pairs, give --format edges");
    } else if (!found || !wanted) {
      throw source.error(0, "the line with the matrix's size is missing");
    }
    numbers = Map.of("pattern", 0, "complex", 2).getOrDefault(kind.group(2), 1);
    symmetry = kind.group(3);
    long size = rows.natural(0, "the number of rows");
    long columns = rows.natural(1, "the number of columns");
    builder.expect(Math.max(size, columns), 0, rows.line());
    if (size != columns) {
      throw rows.error("the matrix is " + size + " by " + columns + ", but a network's is square");
    }
    nodes = (int) size;
    if (kind.group(1).equals("array")) {
      readArray();
    } else {
      readCoordinates();
    }
    if (next() && wanted) {
      throw rows.error("there are more entries than the size line announces");
    }
    zeros.note(source, "stored zero", "read as no arc");
    if (above && below && !symmetry.equals("general")) {
      source.note(0, "a " + symmetry + " matrix has entries in both triangles; each is an edge");
    }
    builder.numberNodes(nodes, 1, 0);
  }

  /** Each banner starts a matrix, unless it only repeats the one just above it. */
  private void comment(int line, int from, int to) {
    String text = source.text(from, to);
    if (ANY_BANNER.matcher(text).lookingAt() && (banner == null || lastRow > 0)) {
      lastRow = 0;
      wanted = builder.graphs.enter(line);
      banner = text;
      bannerLine = line;
    }
  }

  private boolean next() {
    boolean found = rows.next();
    lastRow = rows.line();
    return found;
  }

  private void readCoordinates() {
    long entries = rows.natural(2, "the number of entries");
    builder.expect(nodes, entries, rows.line());
    for (long entry = 0; entry < entries; entry++) {
      advance(entry, entries);
      if (rows.width() < 2 + numbers || rows.width() > 2 + Math.max(numbers, 1)) {
        throw rows.error("expected " + (2 + numbers) + " numbers, not " + rows.width());
      }
      if (!entry(index(0), index(1), 2)) {
        zeros.add(rows.line());
      }
    }
  }

  private void readArray() {
    int skip = symmetry.startsWith("skew") ? 1 : 0;
    boolean whole = symmetry.equals("general");
    long entries = whole ? (long) nodes * nodes : (long) nodes * (nodes + 1 - 2 * skip) / 2;
    long entry = 0;
    for (int column = 0; column < nodes; column++) {
      for (int row = whole ? 0 : column + skip; row < nodes; row++) {
        advance(entry++, entries);
        if (rows.width() != numbers) {
          throw rows.error("expected " + Source.count(numbers, "number") + " on each line");
        }
        entry(row, column, 0);
      }
    }
  }

  private void advance(long done, long entries) {
    if (!next() || !wanted) {
      throw source.error(0, "the matrix ends after " + done + " of its " + entries + " entries");
    }
  }

  private int index(int cell) {
    long index = rows.natural(cell, "an index");
    if (index < 1 || index > nodes) {
      throw rows.error("the index " + Source.quote(rows.text(cell)) + " is not in 1.." + nodes);
    }
    return (int) index - 1;
  }

  /** Adds an entry's arcs, unless its numbers, which start at a cell, are zero. */
  private boolean entry(int row, int column, int cell) {
    Map<String, Attribute> attributes = Map.of();
    if (rows.width() > cell) {
      List<String> parts =
          rows.width() > cell + 1
              ? List.of(rows.text(cell), rows.text(cell + 1))
              : List.of(rows.text(cell));
      if (Numbers.isZero(parts.get(0)) && Numbers.isZero(parts.get(parts.size() - 1))) {
        return false;
      }
      attributes = Map.of("weight", Attribute.of(weight(parts)));
    }
    above |= row < column;
    below |= row > column;
    if (colouring
        && (symmetry.startsWith("skew") || (symmetry.equals("hermitian") && numbers > 1))) {
      throw rows.error("--color-by needs both arcs' weights; save the matrix as general");
    }
    builder.link(row, column, symmetry.equals("general"), attributes, rows.line());
    return true;
  }

  /** Spells a complex weight in one way only, so that equal ones are one colour. */
  private String weight(List<String> parts) {
    if (parts.size() == 1 || !colouring) {
      return parts.get(0);
    }
    return parts.stream()
        .map(part -> Numbers.plain(source, rows.line(), part).toString())
        .collect(Collectors.joining(" "));
  }
}
