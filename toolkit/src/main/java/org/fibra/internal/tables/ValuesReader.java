package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.builder.NodeValues;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;
import org.fibra.network.Value;

/** Reads {@code name,value} rows, with weights in an optional third column. */
public final class ValuesReader {
  private record Entry(int line, String name, String value, String weight) {}

  private final Source source;
  private final List<String> names;
  private final List<Map<String, Integer>> namings = new ArrayList<>();
  private final ValueLayout layout;
  private final NodeValues values;
  private final NodeValues weights;

  /**
   * Prepares to read. The file may name all nodes by one of the aliases instead; {@code column} is
   * the user's column of values, or null.
   */
  public ValuesReader(
      Source source, List<String> names, List<List<String>> aliases, String column) {
    this.source = source;
    this.names = names;
    for (List<String> naming : Stream.concat(Stream.of(names), aliases.stream()).toList()) {
      Map<String, Integer> index = new HashMap<>(2 * naming.size());
      IntStream.range(0, naming.size()).forEach(v -> index.put(NameTable.clean(naming.get(v)), v));
      if (namings.isEmpty() || index.size() == names.size()) {
        namings.add(index);
      }
    }
    layout = new ValueLayout(source, this::isNode, column);
    values = new NodeValues(source);
    weights = new NodeValues(source);
  }

  private boolean isNode(String name) {
    return namings.stream().anyMatch(naming -> node(naming, name) != null);
  }

  /** Returns the node with a name, or null. NumPy and pandas may write node 7 as 7.0. */
  private static Integer node(Map<String, Integer> naming, String name) {
    Integer node = naming.get(name);
    return node == null ? naming.get(Numbers.whole(name)) : node;
  }

  /** Returns the values of the kept nodes. If lenient, a row for another node is no error. */
  public List<Value> read(BitSet kept, boolean lenient) {
    List<Row> rows = layout.sample.rows();
    // Values with no names stand in one column, or in one row.
    boolean single = rows.size() == 1 && layout.asked == null && Row.widest(rows) == names.size();
    boolean bare = Row.widest(rows) == 1 || (single && rows.get(0).isNumeric());
    List<Entry> entries = bare ? bare() : entries();
    var naming = Collections.max(namings, Comparator.comparingLong(n -> matches(n, entries)));
    List<String> written = entries.stream().flatMap(e -> Stream.of(e.value(), e.weight())).toList();
    Numbers numbers = new Numbers(source, layout.sample.separator(), written);
    Tally repeats = new Tally();
    Tally outside = new Tally();
    for (Entry entry : entries) {
      Integer node = node(naming, entry.name);
      if (entry.name.isEmpty()) {
        throw source.error(entry.line, "this row has no node's name");
      } else if (lenient && (node == null || !kept.get(node))) {
        outside.add(entry.line, entry.name);
      } else if (node == null) {
        throw source.error(entry.line, "the network has no node " + unknown(entry.name));
      } else if (entry.value.isEmpty()) {
        throw source.error(entry.line, "no value for node " + Source.quote(entry.name));
      } else if (!give(node, entry, numbers)) {
        repeats.add(entry.line, entry.name);
      }
    }
    outside.note(source, "row", "for no node of the network, skipped");
    repeats.note(source, "row", "given twice, read once");
    return values.of(kept, names, "value");
  }

  /** Returns the weights that {@link #read} found for the kept nodes, or an empty list. */
  public List<Value> weights(BitSet kept) {
    String hint = layout.sample.separator() == ',' ? " (a decimal comma needs quotes here)" : "";
    List<Value> found = weights.isEmpty() ? List.of() : weights.of(kept, names, "weight" + hint);
    if (!found.isEmpty() && layout.headings.isEmpty()) {
      String read = "column 3 was read as weights, which only quot-sum uses";
      source.note(0, read + hint + "; see --value-column");
    }
    return found;
  }

  private static long matches(Map<String, Integer> naming, List<Entry> entries) {
    return entries.stream().filter(entry -> node(naming, entry.name) != null).count();
  }

  /** Quotes a name that no node has, with one that is like it. */
  private String unknown(String name) {
    String plain = Headings.plain(name);
    Stream<String> known = namings.stream().flatMap(naming -> naming.keySet().stream());
    String like = known.filter(n -> Headings.plain(n).equals(plain)).findAny().orElse(names.get(0));
    return Source.quote(name) + "; it has " + Source.quote(like);
  }

  /** Gives a node its value and its weight, and tells whether they are new. */
  private boolean give(int node, Entry entry, Numbers numbers) {
    Value value = numbers.parse(entry.line, entry.value);
    Value weight = entry.weight.isEmpty() ? null : numbers.parse(entry.line, entry.weight);
    if (weight != null && !weight.isNumber()) {
      String fix = "a row is: name, value, and perhaps a weight. See --value-column";
      throw source.error(entry.line, Source.quote(entry.weight) + " is no weight; " + fix);
    } else if (values.get(node) == null) {
      values.put(node, value, entry.line);
      if (weight != null) {
        weights.put(node, weight, entry.line);
      }
      return true;
    } else if (value.equals(values.get(node)) && Objects.equals(weight, weights.get(node))) {
      return false;
    }
    String earlier = " has another value on line " + values.line(node);
    throw source.error(entry.line, Source.quote(entry.name) + earlier);
  }

  /** Gives values that have no names to the nodes, if those are numbered from 0 or from 1. */
  private List<Entry> bare() {
    List<Entry> entries = new ArrayList<>();
    int first = isNode("0") ? 0 : 1;
    List<Row> rows = new ArrayList<>();
    for (Rows scanner = layout.sample.scan(0); scanner.next(); ) {
      rows.add(Row.of(scanner));
    }
    String top = rows.get(0).cell(0);
    boolean extra = rows.size() == names.size() + 1 && top.matches("0|\\p{L}.*");
    for (Row row : rows.subList(extra || Headings.VALUE.is(top) ? 1 : 0, rows.size())) {
      for (String cell : row.cells()) {
        entries.add(new Entry(row.line(), "" + (first + entries.size()), cell, ""));
      }
    }
    if (entries.size() != names.size()) {
      String nodes = Source.count(names.size(), "node");
      throw source.error(0, "this has one column, which needs a value for each of " + nodes);
    } else if (namings.stream().noneMatch(naming -> matches(naming, entries) == names.size())) {
      throw source.error(0, "this has one column, but the nodes have names; write name,value rows");
    }
    source.note(0, "the values have no names, and were given in order to the nodes from " + first);
    return entries;
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    List<String> headings = layout.headings;
    Rows rows = layout.sample.scan(layout.start);
    boolean chosen = layout.asked != null;
    boolean plain = headings.isEmpty() && !chosen;
    int width = plain ? 3 : headings.size();
    while (rows.next()) {
      if (rows.width() == headings.size() && rows.texts().equals(headings)) {
        continue;
      }
      width = width == 0 && rows.width() > layout.value ? rows.width() : width;
      // Between spaces an empty cell leaves no trace, and those after it would move up.
      boolean even = chosen && layout.sample.isSpaced() && width > 0;
      boolean open = chosen && headings.isEmpty() && !even;
      if ((rows.width() > width && !open) || (even && rows.width() < width)) {
        String found = Source.count(rows.width(), "cell") + ", not " + (plain ? "2 or 3" : width);
        String fix = "; quote a name or a number that holds the separator";
        throw rows.error("this row has " + found + fix + (plain ? ", or give --value-column" : ""));
      }
      String weight = layout.weight < 0 ? "" : rows.text(layout.weight);
      entries.add(new Entry(rows.line(), rows.text(layout.name), rows.text(layout.value), weight));
    }
    rows.noteTrailingComment();
    return entries;
  }
}
