package org.fibra.internal.formats;

import java.io.StringReader;
import java.util.Map;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graph6.Graph6Sparse6EventDrivenImporter;

/**
 * Reads one graph in graph6, sparse6 or digraph6. JGraphT decodes the first two, once the size and
 * the length are known to be sound.
 */
public final class Graph6Reader {
  private static final int BIAS = 63;
  private static final int BITS = 6;

  /** JGraphT counts a graph's bits in an int. */
  private static final int DENSE_NODES = 46_000;

  private final Source source;
  private final NetworkBuilder builder;
  private int line;

  public Graph6Reader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
  }

  public void read() {
    Cursor cursor = new Cursor(source);
    cursor.skipSpace();
    do {
      if (cursor.accept(">>")) {
        cursor.skipWhile(Character::isLetterOrDigit);
        if (!cursor.accept("<<")) {
          throw cursor.expected("a header like >>graph6<<");
        }
        cursor.skipSpace();
      }
      line = cursor.line();
      if (builder.graphs.enter(line)) {
        graph(cursor);
      } else {
        cursor.skipWhile(c -> c > ' ');
      }
      cursor.skipSpace();
    } while (cursor.peek() != Cursor.END);
  }

  private void graph(Cursor cursor) {
    boolean sparse = cursor.accept(":");
    boolean directed = !sparse && cursor.accept("&");
    String code = cursor.takeWhile(c -> c >= BIAS && c <= '~');
    if (code.isEmpty() || cursor.peek() > ' ') {
      throw cursor.expected("graph6, whose characters go from ? to ~");
    }
    int from = code.startsWith("~~") ? 2 : code.startsWith("~") ? 1 : 0;
    int to = from == 0 ? 1 : 4 * from;
    if (code.length() < to) {
      throw source.error(line, "the graph is cut short");
    }
    long nodes = 0;
    for (int i = from; i < to; i++) {
      nodes = nodes << BITS | (code.charAt(i) - BIAS);
    }
    builder.expect(nodes, 0, line);
    if (!sparse) {
      checkLength(nodes, directed ? nodes * nodes : nodes * (nodes - 1) / 2, code.length() - to);
    }
    builder.numberNodes(nodes, 0, line);
    if (directed) {
      readMatrix(code.substring(to), (int) nodes);
    } else if (nodes > 0) {
      readEdges((sparse ? ":" : "") + code);
    }
  }

  private void checkLength(long nodes, long bits, int length) {
    long needed = (bits + BITS - 1) / BITS;
    if (length != needed) {
      throw source.error(
          line,
          "graph6 for "
              + Source.count(nodes, "node")
              + " has "
              + needed
              + " characters after the size, not "
              + length
              + "; see --format");
    }
    if (nodes > DENSE_NODES) {
      throw source.error(line, Limits.past(DENSE_NODES, "nodes in graph6; use sparse6"));
    }
  }

  private void readMatrix(String code, int nodes) {
    for (int bit = 0; bit < nodes * nodes; bit++) {
      if (((code.charAt(bit / BITS) - BIAS) >> (BITS - 1 - bit % BITS) & 1) == 1) {
        builder.link(bit / nodes, bit % nodes, true, Map.of(), line);
      }
    }
  }

  private void readEdges(String code) {
    var importer = new Graph6Sparse6EventDrivenImporter();
    importer.addEdgeConsumer(
        edge -> {
          int low = Math.min(edge.getFirst(), edge.getSecond());
          builder.link(low, Math.max(edge.getFirst(), edge.getSecond()), false, Map.of(), line);
        });
    try {
      importer.importInput(new StringReader(code));
    } catch (ImportException e) {
      throw source.error(line, e.getMessage());
    }
  }
}
