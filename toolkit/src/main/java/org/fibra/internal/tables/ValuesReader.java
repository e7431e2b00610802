package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.builder.NodeValues;
import org.fibra.internal.tables.Sample.Row;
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
    Stream.concat(Stream.of(names), aliases.stream().filter(alias -> !alias.equals(names)))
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
    Map<String, Integer> index = new HashMap<>(names.size() * 4 / 3 + 1);
    for (int node = 0; node < names.size(); node++) {
      index.put(NameTable.clean(names.get(node)), node);
    }
    return index;
  }

  /** Returns the values of the kept nodes. If lenient, a row for another node is no error. */
  public List<Value> read(BitSet kept, boolean lenient) {
    List<Entry> entries =
        layout.sample.rows().stream().allMatch(this::isBare) && !layout.sample.rows().isEmpty()
            ? bare()
            : entries();
    Map<String, Integer> naming = namings.get(0);
    for (Map<String, Integer> other : namings.subList(1, namings.size())) {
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

  /** Tells whether a row has values and no name: it has one cell, or is the only row. */
  private boolean isBare(Row row) {
    boolean only = layout.sample.rows().size() == 1 && !chosen && row.width() == names.size();
    return row.width() == 1 || (only && row.cells().stream().allMatch(Numbers::looksNumeric));
  }

  /** Gives values that have no names to the nodes, if those are numbered from 0 or from 1. */
  private List<Entry> bare() {
    int first = namings.stream().anyMatch(naming -> naming.containsKey("0")) ? 0 : 1;
    List<Entry> cells = new ArrayList<>();
    for (Rows rows = layout.sample.scan(source, layout.sample.skipped()); rows.next(); ) {
      int line = rows.line();
      rows.texts().forEach(text -> cells.add(new Entry(line, "", text, "")));
    }
    int skip =
        cells.size() == names.size() + 1 && cells.get(0).value().matches("0|\\p{L}.*") ? 1 : 0;
    List<String> numbers =
        IntStream.range(first, first + names.size()).mapToObj(Integer::toString).toList();
    if (namings.stream().noneMatch(naming -> naming.keySet().containsAll(numbers))) {
      throw source.error(
          0, "this has one column, and the nodes are not numbered; write name,value rows");
    } else if (cells.size() - skip != names.size()
        || (skip == 0 && Headings.VALUE.matcher(cells.get(0).value()).matches())) {
      throw source.error(
          0,
          "this has one column, which needs a value for each of "
              + Source.count(names.size(), "node"));
    }
    source.note(
        cells.get(skip).line(),
        "the values have no names, and were given to the nodes in order, from node " + first);
    return IntStream.range(0, names.size())
        .mapToObj(
            v ->
                new Entry(
                    cells.get(v + skip).line(), numbers.get(v), cells.get(v + skip).value(), ""))
        .toList();
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    List<String> headings = layout.headings;
    Rows rows = layout.sample.scan(source, layout.top);
    int width = headings.isEmpty() && !chosen ? 3 : headings.size();
    while (rows.next()) {
      if (rows.width() == headings.size() && rows.texts().equals(headings)) {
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
