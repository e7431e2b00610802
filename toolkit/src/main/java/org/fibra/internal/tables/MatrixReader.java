package org.fibra.internal.tables;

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
import org.fibra.network.InputException;

/** Reads an adjacency matrix in a table: an entry (i, j) other than zero is an arc from i to j. */
final class MatrixReader {
  private final MatrixShape shape;
  private final Sample sample;
  private final NetworkBuilder builder;
  private final List<String> columns;
  private final Tally unset = new Tally();
  private boolean weighted;

  MatrixReader(MatrixShape shape, NetworkBuilder builder) {
    this.shape = shape;
    this.builder = builder;
    sample = shape.sample();
    columns = shape.hasDefaultNames() ? List.of() : shape.columns();
  }

  void read() {
    sample.noteTitle(shape.titles());
    int skip = shape.skip();
    int size = nameNodes();
    boolean framed = skip == 1 && !columns.isEmpty();
    int[] targets = framed ? match() : IntStream.range(0, size).toArray();
    builder.colours.fromColumn(sample.separator(), false);
    Rows rows = sample.scan(shape.start());
    for (int from = 0; rows.next(); from++) {
      int entries = rows.width() - skip;
      // With a name before it, a row that ends in empty cells is whole.
      if (entries > size || (entries < size && (!framed || sample.isSpaced()))) {
        throw fault(rows.line(), "has a row of " + entries + " entries, not " + size);
      }
      for (int cell = skip; cell < rows.width(); cell++) {
        if (!rows.isEmpty(cell) && !rows.isPlainZero(cell)) {
          entry(rows.line(), from, targets[cell - skip], rows.text(cell));
        }
      }
    }
    sample.note(0, "read as an adjacency matrix, with arcs from rows to columns; see --format");
    unset.note(sample.source(), "gap", "on the diagonal, read as no loop");
  }

  /** Adds the nodes in the order of the rows, and returns their number. */
  private int nameNodes() {
    int width = Math.max(0, shape.size());
    int size = 0;
    for (Rows rows = sample.scan(shape.start()); rows.next(); size++) {
      String heading = size < columns.size() ? columns.get(size) : Integer.toString(size);
      String name = shape.skip() == 1 ? rows.text(0) : heading;
      if (builder.node(name, rows.line()) < size && size < width) {
        throw fault(rows.line(), "names " + Source.quote(name) + " twice");
      }
    }
    if (size != width) {
      String sides = Source.count(size, "row") + " and " + Source.count(width, "column");
      throw fault(0, "has " + sides + ", but a network's is square");
    }
    return size;
  }

  /** Returns the node of each column. */
  private int[] match() {
    Map<String, Integer> nodes = new HashMap<>();
    Map<String, String> alike = new HashMap<>();
    for (String name : builder.ids.names()) {
      nodes.put(name, nodes.size());
      alike.merge(MatrixShape.loosely(name), name, (one, other) -> "");
    }
    int[] targets = new int[columns.size()];
    for (int column = 0; column < targets.length; column++) {
      String name = columns.get(column);
      String row = builder.ids.has(name) ? name : alike.get(MatrixShape.loosely(name));
      Integer node = nodes.remove(row);
      if (node == null) {
        String rule = "; rows and columns must name the same nodes";
        throw fault(shape.head().line(), "has no row for the column " + Source.quote(name) + rule);
      }
      targets[column] = node;
    }
    return targets;
  }

  private void entry(int line, int from, int to, String text) {
    if (from == to && Numbers.isMissing(text)) {
      unset.add(line, text);
    } else if (!Column.isEntry(text)) {
      throw fault(line, "has " + Source.quote(text) + ", which is no number; write 0 for no arc");
    } else if (!Numbers.isZero(text) && !text.equalsIgnoreCase("false")) {
      weighted = weighted || builder.asksFor("weight") || !Column.isBit(text);
      Attribute weight = Attribute.of(text.equalsIgnoreCase("true") ? "1" : text);
      builder.link(from, to, true, weighted ? Map.of("weight", weight) : Map.of(), line);
    }
  }

  private InputException fault(int line, String what) {
    return sample.error(line, "this adjacency matrix " + what + ". For pairs, give --columns");
  }
}
