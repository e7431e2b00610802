package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
  private final boolean chosen;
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
    Stream.concat(Stream.of(names), aliases.stream())
        .distinct()
        .map(ValuesReader::index)
        .filter(naming -> namings.isEmpty() || naming.size() == names.size())
        .forEachOrdered(namings::add);
    layout =
        new ValueLayout(
            source, text -> namings.stream().anyMatch(n -> n.containsKey(text)), column);
    chosen = column != null;
    values = new NodeValues(source);
    weights = new NodeValues(source);
  }

  private static Map<String, Integer> index(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    for (int node = 0; node < names.size(); node++) {
      index.put(NameTable.clean(names.get(node)), node);
    }
    return index;
  }

  /** Returns the values of the kept nodes. If lenient, a row for another node is no error. */
  public List<Value> read(BitSet kept, boolean lenient) {
    List<Entry> entries = entries();
    Map<String, Integer> naming = namings.get(0);
    for (Map<String, Integer> other : namings) {
      naming = matches(other, entries) > matches(naming, entries) ? other : naming;
    }
    Numbers numbers =
        new Numbers(
            source,
            layout.sample.separator(),
            entries.stream().flatMap(e -> Stream.of(e.value(), e.weight())).toList());
    Tally repeats = new Tally();
    Tally outside = new Tally();
    for (Entry entry : entries) {
      Integer known = naming.get(entry.name());
      if (lenient && !entry.name().isEmpty() && (known == null || !kept.get(known))) {
        outside.add(entry.line(), entry.name());
        continue;
      }
      int node = node(naming, entry);
      Value given = numbers.parse(entry.line(), entry.value());
      Value heavy = weight(numbers, entry);
      if (values.get(node) == null) {
        values.put(node, given, entry.line());
        if (heavy != null) {
          weights.put(node, heavy, entry.line());
        }
      } else if (given.equals(values.get(node)) && Objects.equals(heavy, weights.get(node))) {
        repeats.add(entry.line(), entry.name());
      } else {
        throw source.error(
            entry.line(),
            Source.quote(entry.name()) + " has another value on line " + values.line(node));
      }
    }
    outside.note(source, "row", "for no node of the network, skipped");
    repeats.note(source, "row", "given twice, read once");
    return values.of(kept, names, "value");
  }

  /** Returns the weights that {@link #read} found for the kept nodes, or an empty list. */
  public List<Value> weights(BitSet kept) {
    if (weights.isEmpty()) {
      return List.of();
    }
    List<Value> found = weights.of(kept, names, "weight" + commaHint());
    if (layout.headings.isEmpty()) {
      source.note(
          0,
          "column 3 was read as weights, which only quot-sum uses"
              + commaHint()
              + "; see --value-column");
    }
    return found;
  }

  private String commaHint() {
    return layout.sample.separator() == ',' ? " (a decimal comma needs quotes here)" : "";
  }

  private static long matches(Map<String, Integer> naming, List<Entry> entries) {
    return entries.stream().filter(entry -> naming.containsKey(entry.name())).count();
  }

  private int node(Map<String, Integer> naming, Entry entry) {
    Integer node = naming.get(entry.name());
    if (entry.name().isEmpty()) {
      throw source.error(entry.line(), "this row has no node's name");
    } else if (node == null) {
      String similar =
          naming.keySet().stream()
              .filter(known -> Headings.plain(known).equals(Headings.plain(entry.name())))
              .findFirst()
              .map(known -> "; it has " + Source.quote(known))
              .orElse("; its first node is " + Source.quote(names.get(0)));
      throw source.error(
          entry.line(), "the network has no node " + Source.quote(entry.name()) + similar);
    }
    if (entry.value().isEmpty()) {
      throw source.error(entry.line(), "no value for node " + Source.quote(entry.name()));
    }
    return node;
  }

  private Value weight(Numbers numbers, Entry entry) {
    Value heavy = entry.weight().isEmpty() ? null : numbers.parse(entry.line(), entry.weight());
    if (heavy != null && !heavy.isNumber()) {
      throw source.error(
          entry.line(),
          "the weight "
              + Source.quote(entry.weight())
              + " is not a number; a row is: name, value, and perhaps a weight. To take the"
              + " values from another column, give --value-column");
    }
    return heavy;
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    List<String> headings = layout.headings;
    Rows rows = new Rows(source, layout.sample.separator());
    int width = headings.isEmpty() && !chosen ? 3 : headings.size();
    while (rows.next()) {
      if (rows.line() <= layout.top
          || (rows.width() == headings.size() && rows.texts().equals(headings))) {
        continue;
      }
      width = width == 0 && rows.width() > layout.value ? rows.width() : width;
      // Between spaces an empty cell leaves no trace, and those after it would move up.
      boolean even = chosen && layout.sample.separator() == Rows.SPACES && width > 0;
      boolean open = chosen && headings.isEmpty() && !even;
      if ((rows.width() > width && !open) || (even && rows.width() < width)) {
        throw rows.error(
            "this row has "
                + Source.count(rows.width(), "cell")
                + ", not "
                + (headings.isEmpty() && !chosen ? "2 or 3" : width)
                + "; quote a name or a number that holds the separator"
                + (chosen || !headings.isEmpty() ? "" : ", or give --value-column"));
      }
      String weight = layout.weight < 0 ? "" : rows.text(layout.weight);
      entries.add(new Entry(rows.line(), rows.text(layout.name), rows.text(layout.value), weight));
    }
    rows.noteTrailingComment();
    return entries;
  }
}
