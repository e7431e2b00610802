package org.fibra.internal.builder;

import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.fibra.internal.text.Source;

/** For formats in which each node is declared once, before or after the arcs that name it. */
public final class Declarations {
  private final Source source;
  private final NetworkBuilder builder;
  private final BitSet declared = new BitSet();
  private final Map<Integer, Long> awaited = new TreeMap<>();

  public Declarations(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
  }

  public int declare(String id, long line) {
    int node = builder.node(id, line);
    if (declared.get(node)) {
      throw source.error(line, "a second node has the id " + Source.quote(id));
    }
    declared.set(node);
    awaited.remove(node);
    return node;
  }

  /** Returns the node at one end of an arc. */
  public int end(String id, String which, long line) {
    if (id == null) {
      throw source.error(line, "an edge has no " + which);
    }
    int node = builder.node(id, line);
    if (!declared.get(node)) {
      awaited.putIfAbsent(node, line);
    }
    return node;
  }

  public void requireAll() {
    if (!awaited.isEmpty()) {
      Map.Entry<Integer, Long> first = awaited.entrySet().iterator().next();
      throw source.error(
          first.getValue(),
          "an edge names "
              + Source.quote(builder.ids.names().get(first.getKey()))
              + ", which is no node's id");
    }
  }
}
