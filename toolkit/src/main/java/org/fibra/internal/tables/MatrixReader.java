package org.fibra.internal.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads an adjacency matrix in a table: an entry (i, j) other than zero is an arc from i to j. */
final class MatrixReader {
  private static final String IF_PAIRS = ". If the rows are pairs, give --columns";

  private final Source source;
  private final char separator;
  private final MatrixShape shape;
  private final NetworkBuilder builder;
  private final int skip;
  private final Tally unset = new Tally();
  private boolean weighted;

  MatrixReader(Source source, char separator, MatrixShape shape, NetworkBuilder builder) {
    this.source = source;
    this.separator = separator;
    this.shape = shape;
    this.builder = builder;
    skip = shape.rowNames() ? 1 : 0;
  }

  void read() {
    int[] targets = nameNodes();
    builder.colours.fromColumn(separator, false);
    Rows rows = Rows.ofTable(source, separator, shape.top());
    for (int from = 0; rows.next(); from++) {
      // With a name before it, a row that ends in empty cells is whole.
      boolean padded = separator != Rows.SPACES && !shape.columns().isEmpty() && shape.rowNames();
      if (rows.width() - skip > targets.length
          || (rows.width() - skip < targets.length && !padded)) {
        throw rows.error(
            "this row of the adjacency matrix has "
                + (rows.width() - skip)
                + " entries, not "
                + targets.length
                + IF_PAIRS);
      }
      for (int cell = skip; cell < rows.width(); cell++) {
        if (!rows.isEmpty(cell) && !rows.isPlainZero(cell)) {
          entry(rows, from, targets[cell - skip], rows.text(cell));
        }
      }
    }
    source.note(0, "read as an adjacency matrix, with arcs from rows to columns");
    unset.note(source, "gap", "on the diagonal, read as no loop");
  }

  /** Adds the nodes in the order of the rows, and returns the node of each column. */
  private int[] nameNodes() {
    Rows rows = Rows.ofTable(source, separator, shape.top());
    List<String> columns = shape.columns();
    int size = 0;
    int width = columns.size();
    for (; rows.next(); size++) {
      width = width == 0 ? rows.width() - skip : width;
      String name =
          shape.rowNames()
              ? rows.text(0)
              : size < columns.size() ? columns.get(size) : Integer.toString(size);
      if (builder.node(name, rows.line()) < size && size < width) {
        throw rows.error("the matrix names " + Source.quote(name) + " twice" + IF_PAIRS);
      }
    }
    if (size != width) {
      throw source.error(
          0,
          "this looks like an adjacency matrix, but has "
              + Source.count(size, "row")
              + " and "
              + Source.count(width, "column")
              + "; a network's is square"
              + IF_PAIRS);
    }
    return shape.rowNames() && !columns.isEmpty()
        ? match(columns)
        : IntStream.range(0, size).toArray();
  }

  private int[] match(List<String> columns) {
    List<String> names = builder.ids.names();
    Map<String, Integer> nodes = new HashMap<>();
    Map<String, Integer> alike = new HashMap<>();
    IntStream.range(0, names.size())
        .forEach(v -> alike.merge(MatrixShape.loosely(names.get(v)), v, (one, other) -> -1));
    IntStream.range(0, names.size()).forEach(v -> nodes.put(names.get(v), v));
    BitSet taken = new BitSet();
    int[] targets = new int[columns.size()];
    for (int column = 0; column < targets.length; column++) {
      String name = columns.get(column);
      int node = nodes.getOrDefault(name, alike.getOrDefault(MatrixShape.loosely(name), -1));
      if (node < 0 || taken.get(node)) {
        throw source.error(
            shape.top(),
            "the column "
                + Source.quote(name)
                + " of the adjacency matrix has no row of its own; rows and columns must"
                + " name the same nodes"
                + IF_PAIRS);
      }
      taken.set(node);
      targets[column] = node;
    }
    return targets;
  }

  private void entry(Rows rows, int from, int to, String text) {
    if (from == to && Numbers.isMissing(text)) {
      unset.add(rows.line(), text);
    } else if (!Entries.isEntry(text)) {
      throw rows.error(
          Source.quote(text)
              + " in the adjacency matrix is no number; write 0 for no arc"
              + IF_PAIRS);
    } else if (!Numbers.isZero(text) && !text.equalsIgnoreCase("false")) {
      String weight = text.equalsIgnoreCase("true") ? "1" : text;
      weighted = weighted || !weight.matches("1([.,]0*+)?([eE]\\+0++)?");
      boolean asked = builder.asksFor("weight");
      builder.link(
          from,
          to,
          true,
          asked || weighted ? Map.of("weight", Attribute.of(weight)) : Map.of(),
          rows.line());
    }
  }
}
