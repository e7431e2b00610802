package org.fibra.internal.formats;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.Declarations;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Entities;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads GML. An edge is undirected unless it, or else its graph, says {@code directed 1}. */
public final class GmlReader {
  private static final Set<String> STRUCTURAL = Set.of("id", "source", "target", "directed");
  private static final Pattern GEPHI = Pattern.compile("(?i)creator\\s++\"gephi");

  /** The rest of a line that has only words, the first of which is no usual key. */
  private static final Pattern MORE_WORDS =
      Pattern.compile(
          "(?i)\\h++(?!(?:id|label|source|target|directed|value|weight|"
              + "graphics)\\b)[^\\s\"\\[\\]#][^\"\\[\\]]*+");

  private final Source source;
  private final NetworkBuilder builder;
  private final Declarations nodes;
  private final Tally outside = new Tally();
  private final boolean gephi;
  private Cursor cursor;
  private boolean directed;
  private int graphs;
  private int chosen;
  private int searchedLine;

  public GmlReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    nodes = new Declarations(source, builder);
    gephi = GEPHI.matcher(source.head(1 << 12)).find();
  }

  /** Goes through the file twice, since the direction may be stated after the edges. */
  public void read() {
    eachInGraph(this::direction, () -> builder.graphs.enter(cursor.line()));
    if (graphs == 0) {
      throw source.error(0, "expected GML, but there is no 'graph [ ... ]'");
    }
    outside.note(source, "node or edge", "outside the graph's own list, ignored");
    eachInGraph(this::element, () -> graphs == chosen);
    nodes.requireAll();
  }

  private void eachInGraph(Consumer<String> member, BooleanSupplier wanted) {
    cursor = new Cursor(source);
    graphs = 0;
    pairs(
        0,
        key -> {
          if (!key.equalsIgnoreCase("graph") || !cursor.accept("[")) {
            skipStray(key, 0);
            return;
          }
          graphs++;
          if (wanted.getAsBoolean()) {
            chosen = graphs;
            pairs(1, member);
          } else {
            pairs(1, inner -> skip(inner, 1));
          }
        });
  }

  private void direction(String key) {
    if (!key.equalsIgnoreCase("directed")) {
      skip(key, 1);
      return;
    }
    directed = flag(scalar(key));
  }

  private boolean flag(String word) {
    if (!word.matches("(?i)[01]|true|false")) {
      throw cursor.error("'directed' must be 0 or 1, not " + Source.quote(word));
    }
    return word.equals("1") || word.equalsIgnoreCase("true");
  }

  private void element(String key) {
    if (!isElement(key)) {
      skip(key, 1);
      return;
    }
    int line = cursor.line();
    if (!cursor.accept("[")) {
      throw cursor.expected("[");
    }
    Map<String, String> own = new LinkedHashMap<>();
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    pairs(2, name -> attribute(name, 2, own, attributes));
    if (key.equalsIgnoreCase("node")) {
      // A node that no edge names may go without an id.
      String id = own.getOrDefault("id", "node " + (builder.ids.size() + 1));
      builder.describe(nodes.declare(id, line), attributes, line);
    } else {
      int from = nodes.end(own.get("source"), "source", line);
      int to = nodes.end(own.get("target"), "target", line);
      boolean arc = own.containsKey("directed") ? flag(own.get("directed")) : directed;
      builder.link(from, to, arc, attributes, line);
    }
  }

  /** Reads one value; those in inner lists get names like {@code graphics.x}. */
  private void attribute(
      String key, int depth, Map<String, String> own, Map<String, Attribute> attributes) {
    if (cursor.accept("[")) {
      String prefix = key.length() < Limits.DIGITS ? key + "." : ".";
      pairs(depth + 1, inner -> attribute(prefix + inner, depth + 1, own, attributes));
      return;
    }
    boolean quoted = cursor.peek() == '"';
    String value = Entities.decode(scalar(key));
    String lower = key.toLowerCase(Locale.ROOT);
    boolean repeated = STRUCTURAL.contains(lower) && own.put(lower, value) != null;
    if (repeated || (builder.asksFor(key) && attributes.containsKey(key))) {
      throw cursor.error(Source.quote(key) + " is given twice");
    }
    builder.put(attributes, key, quoted ? Attribute.string(value) : Attribute.of(value));
  }

  private static boolean isElement(String key) {
    return key.equalsIgnoreCase("node") || key.equalsIgnoreCase("edge");
  }

  private void skipStray(String key, int depth) {
    if (isElement(key)) {
      outside.add(cursor.line());
    }
    skip(key, depth);
  }

  private void skip(String name, int depth) {
    if (cursor.accept("[")) {
      pairs(depth + 1, key -> skipStray(key, depth + 1));
    } else {
      scalar(name);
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

  private String scalar(String key) {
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
    return STRUCTURAL.contains(key.toLowerCase(Locale.ROOT)) ? word + restOfId() : word;
  }

  /**
   * Gephi writes an id without quotes, spaces and all, to the end of its line. In another file the
   * words count as a part of the id only if they cannot be pairs of a key and a value.
   */
  private String restOfId() {
    if (cursor.peek() != ' ' || cursor.line() == searchedLine) {
      return "";
    }
    String rest = cursor.restOfLine();
    if (rest == null || !MORE_WORDS.matcher(rest).matches()) {
      // A file can be one long line, which is not to be searched again for each id.
      searchedLine = cursor.line();
      return "";
    } else if (!gephi && rest.strip().split("\\s++").length % 2 == 0) {
      return "";
    }
    cursor.skipLine();
    return rest.stripTrailing();
  }
}
