package org.fibra.internal.formats;

import java.util.Map;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;

/**
 * Reads the graphs of the DIMACS challenges: {@code p edge NODES EDGES}, then {@code e} for an
 * edge, {@code a} for an arc and {@code n} for a node's value. In PACE's dialect an edge has no
 * letter.
 */
public final class DimacsReader {
  private final Source source;
  private final NetworkBuilder builder;
  private final Rows rows;
  private long nodes = -1;
  private long announced;
  private long links;

  public DimacsReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    rows = new Rows(source, Rows.SPACES);
    rows.commentsStartWith('c');
  }

  public void read() {
    while (rows.next()) {
      if (nodes < 0) {
        problem();
      } else if (starts('e') || starts('a')) {
        link(1, starts('a'));
      } else if (starts('n')) {
        builder.describe(node(1), Map.of("value", Attribute.of(rows.text(2))), rows.line());
      } else {
        link(0, false);
      }
    }
    // Some files count an edge once and list it twice, and others the other way round.
    if (links != announced && links != 2 * announced && 2 * links != announced) {
      throw source.error(
          0, "the DIMACS file announces " + Source.count(announced, "edge") + ", but has " + links);
    } else if (links != announced) {
      source.note(
          0, "the file announces " + Source.count(announced, "edge") + ", but has " + links);
    }
  }

  private boolean starts(char letter) {
    return rows.startsWith(0, letter) || rows.startsWith(0, Character.toUpperCase(letter));
  }

  private void problem() {
    if (!starts('p') || rows.width() != 4 || rows.text(1).matches("(?i)w?cnf|hs")) {
      throw rows.error("a DIMACS graph starts with 'p edge NODES EDGES'");
    }
    nodes = rows.natural(2, "the number of nodes");
    announced = rows.natural(3, "the number of edges");
    builder.numberNodes(nodes, 1, rows.line());
  }

  private void link(int cell, boolean directed) {
    links++;
    Map<String, Attribute> weight =
        rows.width() == cell + 3 ? Map.of("weight", Attribute.of(rows.text(cell + 2))) : Map.of();
    if (rows.width() > cell + 3) {
      throw rows.error("a DIMACS edge has two nodes, and perhaps a weight");
    }
    builder.link(node(cell), node(cell + 1), directed, weight, rows.line());
  }

  private int node(int cell) {
    long node = rows.natural(cell, "a node's number");
    if (node < 1 || node > nodes) {
      throw rows.error(
          "there is no node " + rows.text(cell) + ": DIMACS counts from 1, here to " + nodes);
    }
    return (int) node - 1;
  }
}
