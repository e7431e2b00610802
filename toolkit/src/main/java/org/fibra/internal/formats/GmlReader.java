package org.fibra.internal.formats;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fibra.internal.builder.Declarations;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Entities;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads GML. A graph is undirected unless it says {@code directed 1}. */
public final class GmlReader {
  private static final Set<String> STRUCTURAL = Set.of("id", "source", "target");

  private final Source source;
  private final NetworkBuilder builder;
  private final Declarations nodes;
  private final Tally outside = new Tally();
  private Cursor cursor;
  private boolean directed;
  private int graphs;

  public GmlReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    nodes = new Declarations(source, builder);
  }

  /** Goes through the file twice, since the direction may be stated after the edges. */
  public void read() {
    eachInGraph(this::direction);
    if (graphs == 0) {
      throw source.error(0, "expected GML, but there is no 'graph [ ... ]'");
    }
    outside.note(source, "node or edge", "outside the graph's own list, ignored");
    eachInGraph(this::element);
    nodes.requireAll();
  }

  private void eachInGraph(Consumer<String> member) {
    cursor = new Cursor(source);
    graphs = 0;
    pairs(
        0,
        key -> {
          if (!key.equalsIgnoreCase("graph") || !cursor.accept("[")) {
            skipStray(key, 0);
          } else if (++graphs > 1) {
            throw cursor.error(NetworkBuilder.SECOND_GRAPH);
          } else {
            pairs(1, member);
          }
        });
  }

  private void direction(String key) {
    if (!key.equalsIgnoreCase("directed")) {
      skip(1);
      return;
    }
    String flag = scalar().toLowerCase(Locale.ROOT);
    if (!flag.matches("[01]|true|false")) {
      throw cursor.error("'directed' must be 0 or 1, not " + Source.quote(flag));
    }
    directed = flag.equals("1") || flag.equals("true");
  }

  private void element(String key) {
    if (!isElement(key)) {
      skip(1);
      return;
    }
    int line = cursor.line();
    if (!cursor.accept("[")) {
      throw cursor.expected("[");
    }
    Map<String, String> own = new LinkedHashMap<>();
    Map<String, String> attributes = new LinkedHashMap<>();
    pairs(2, name -> attribute(name, 2, own, attributes));
    if (key.equalsIgnoreCase("node")) {
      // A node that no edge names may go without an id.
      String id = own.getOrDefault("id", "node " + (builder.ids.size() + 1));
      builder.describe(nodes.declare(id, line), attributes, line);
    } else {
      int from = nodes.end(own.get("source"), "source", line);
      builder.link(from, nodes.end(own.get("target"), "target", line), directed, attributes, line);
    }
  }

  /** Reads one value; those in inner lists get names like {@code graphics.x}. */
  private void attribute(
      String key, int depth, Map<String, String> own, Map<String, String> attributes) {
    if (cursor.accept("[")) {
      String prefix = key.length() < Limits.DIGITS ? key + "." : ".";
      pairs(depth + 1, inner -> attribute(prefix + inner, depth + 1, own, attributes));
      return;
    }
    String value = Entities.decode(scalar());
    String lower = key.toLowerCase(Locale.ROOT);
    boolean repeated = STRUCTURAL.contains(lower) && own.put(lower, value) != null;
    if (repeated || (builder.asksFor(key) && attributes.containsKey(key))) {
      throw cursor.error(Source.quote(key) + " is given twice");
    }
    builder.put(attributes, key, value);
  }

  private static boolean isElement(String key) {
    return key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge");
  }

  private void skipStray(String key, int depth) {
    if (isElement(key)) {
      outside.add(cursor.line());
    }
    skip(depth);
  }

  private void skip(int depth) {
    if (cursor.accept("[")) {
      pairs(depth + 1, key -> skipStray(key, depth + 1));
    } else {
      scalar();
    }
  }

  /** Reads a list to its end, handing on each key with the cursor at its value. */
  private void pairs(int depth, Consumer<String> member) {
    if (depth > Limits.NESTING) {
      throw cursor.error(Limits.past(Limits.NESTING, "levels of nesting"));
    }
    cursor.skipSpace();
    while (depth == 0 ? cursor.peek() != Cursor.END : !cursor.accept("]")) {
      if (cursor.peek() < 0x80 && !Character.isLetter(cursor.peek()) && cursor.peek() != '_') {
        throw cursor.expected(depth == 0 ? "a key" : "a key or ]");
      }
      String key = word();
      cursor.skipSpace();
      member.accept(key);
      cursor.skipSpace();
    }
  }

  private String word() {
    return cursor.takeWord(c -> c > ' ' && c != '[' && c != ']' && c != '"');
  }

  private String scalar() {
    int line = cursor.line();
    if (cursor.accept("\"")) {
      String text = cursor.takeWhile(c -> c != '"');
      if (!cursor.accept("\"")) {
        throw source.error(line, "a quote is never closed");
      }
      return text;
    }
    String word = word();
    if (word.isEmpty()) {
      throw cursor.expected("a value");
    }
    return word;
  }
}
