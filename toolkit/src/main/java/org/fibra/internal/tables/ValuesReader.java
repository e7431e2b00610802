package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** Reads {@code name,value} rows, with weights in an optional third column. */
public final class ValuesReader {
  private record Entry(int line, String name, String value, String weight) {}

  private final Source source;
  private final Network network;
  private final List<Map<String, Integer>> namings = new ArrayList<>();
  private final Sample sample;
  private List<String> headings = List.of();
  private int top;
  private int name;
  private int value = 1;
  private int weight = 2;

  /** Prepares to read; the file may name all nodes by one of the aliases instead. */
  public ValuesReader(Source source, Network network, List<List<String>> aliases) {
    this.source = source;
    this.network = network;
    Stream.concat(Stream.of(network.names()), aliases.stream())
        .distinct()
        .map(ValuesReader::index)
        .filter(naming -> namings.isEmpty() || naming.size() == network.nodes())
        .forEachOrdered(namings::add);
    sample = chooseSample();
  }

  private static Map<String, Integer> index(List<String> names) {
    Map<String, Integer> index = new HashMap<>();
    for (int node = 0; node < names.size(); node++) {
      index.put(NameTable.clean(names.get(node)), node);
    }
    return index;
  }

  /** In {@code a 1,5} the comma is a decimal mark, which only the nodes' names can show. */
  private Sample chooseSample() {
    Sample usual = Sample.of(source, ',', this::isKnownHeader);
    Sample spaced = Sample.take(source, Rows.SPACES, usual.skipped());
    return nodesIn(usual) == 0 && nodesIn(spaced) > 0 && usual.header(this::isKnownHeader) < 0
        ? spaced
        : usual;
  }

  private long nodesIn(Sample rows) {
    return rows.rows().stream().filter(row -> isNode(row.cell(0))).count();
  }

  private boolean isNode(String text) {
    return namings.stream().anyMatch(naming -> naming.containsKey(text));
  }

  private boolean isKnownHeader(List<String> cells) {
    int column = Headings.find(cells, Headings.NAME);
    return cells.size() > 1
        && column >= 0
        && (Headings.find(cells, Headings.VALUE) >= 0
            || (!isNode(cells.get(0)) && cells.stream().noneMatch(Numbers::looksNumeric)));
  }

  public Network read() {
    findHeader();
    List<Entry> entries = entries();
    Map<String, Integer> naming = namings.get(0);
    for (Map<String, Integer> other : namings) {
      naming = matches(other, entries) > matches(naming, entries) ? other : naming;
    }
    Numbers numbers =
        new Numbers(
            source,
            sample.separator(),
            entries.stream().flatMap(e -> Stream.of(e.value(), e.weight())).toList());
    Value[] values = new Value[network.nodes()];
    Value[] weights = new Value[network.nodes()];
    int[] lines = new int[network.nodes()];
    Tally repeats = new Tally();
    Tally texts = new Tally();
    for (Entry entry : entries) {
      int node = node(naming, entry);
      Value given = numbers.parse(entry.line(), entry.value());
      Value heavy = weight(numbers, entry);
      if (lines[node] > 0
          && !(given.equals(values[node]) && Objects.equals(heavy, weights[node]))) {
        throw source.error(
            entry.line(), Source.quote(entry.name()) + " has another value on line " + lines[node]);
      } else if (lines[node] > 0) {
        repeats.add(entry.line(), entry.name());
      }
      if (!given.isNumber()) {
        texts.add(entry.line(), entry.value());
      }
      lines[node] = entry.line();
      values[node] = given;
      weights[node] = heavy;
    }
    NetworkBuilder.requireAll(source, network.names(), Arrays.asList(values), "value");
    repeats.note(source, "row", "given twice, read once");
    if (Arrays.stream(values).anyMatch(v -> v.isNumber() || v.toString().matches("\\W*\\d.*"))) {
      texts.note(source, "value", "read as text, not as a number");
    }
    Network valued = network.withValues(Arrays.asList(values));
    if (Arrays.stream(weights).allMatch(Objects::isNull)) {
      return valued;
    }
    NetworkBuilder.requireAll(
        source, network.names(), Arrays.asList(weights), "weight" + commaHint());
    if (headings.isEmpty()) {
      source.note(0, "column 3 was read as weights, which only quot-sum uses" + commaHint());
    }
    return valued.withWeights(Arrays.asList(weights));
  }

  private String commaHint() {
    return sample.separator() == ',' ? " (a decimal comma needs quotes here)" : "";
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
              .orElse("; its first node is " + Source.quote(network.name(0)));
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
              + " is not a number; a row is: name, value, and perhaps a weight");
    }
    return heavy;
  }

  private void findHeader() {
    List<Row> rows = sample.rows();
    int data = 0;
    while (data < rows.size() && !isNode(rows.get(data).cell(0))) {
      data++;
    }
    int header = sample.header(this::isKnownHeader);
    if (header < 0
        || (header > data && Headings.find(rows.get(header).cells(), Headings.NAME) == 0)) {
      header = unknownHeader(data);
    }
    top = header < 0 ? sample.skipped() : rows.get(header).line();
    if (header >= 0 && rows.get(header).width() == 1) {
      sample.noteTitle(source, header + 1);
    } else if (header >= 0) {
      sample.noteTitle(source, header);
      headings = rows.get(header).cells();
      chooseColumns();
    }
  }

  /** The rows above the first node are a title and a header if none of them gives a value. */
  private int unknownHeader(int data) {
    List<Row> rows = sample.rows();
    if (data == 0 || data == rows.size() || data > Sample.TITLE_ROWS) {
      return -1;
    }
    Row last = rows.get(data - 1);
    boolean numeric = Numbers.looksNumeric(rows.get(data).cell(1));
    if (rows.stream()
            .limit(data)
            .anyMatch(row -> row.width() <= 3 && Numbers.looksNumeric(row.cell(1)))
        || (last.width() > 1 && !numeric && Headings.find(last.cells(), Headings.VALUE) < 0)) {
      return -1;
    }
    if (last.width() > 1) {
      source.note(last.line(), last.shown() + " names no node, and was read as a header");
    }
    return data - 1;
  }

  private void chooseColumns() {
    name = Math.max(0, Headings.find(headings, Headings.NAME));
    for (int c = 0; c < Math.min(headings.size(), Sample.TITLE_ROWS); c++) {
      if (Headings.find(List.of(headings.get(c)), Headings.NAME) == 0
          && nodesAt(c) > nodesAt(name)) {
        name = c;
      }
    }
    List<Integer> rest =
        IntStream.range(0, headings.size())
            .filter(c -> c != name && !headings.get(c).isEmpty())
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    value = Headings.find(headings, Headings.VALUE);
    weight = rest.size() > 1 ? Headings.find(headings, Headings.WEIGHT) : -1;
    rest.removeAll(List.of(value, weight));
    if (value < 0 && rest.size() != 1) {
      throw source.error(top, "it is not clear which column holds the values; head it 'value'");
    }
    value = value < 0 ? rest.remove(0) : value;
    if (!rest.isEmpty()) {
      source.note(
          top,
          "ignored the columns "
              + Source.listed(rest.stream().map(headings::get).toList())
              + "; weights go under the heading 'weight'");
    }
  }

  private long nodesAt(int column) {
    return sample.rows().stream().filter(row -> isNode(row.cell(column))).count();
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    Rows rows = new Rows(source, sample.separator());
    int width = headings.isEmpty() ? 3 : headings.size();
    while (rows.next()) {
      if (rows.line() <= top
          || (rows.width() == headings.size() && rows.texts().equals(headings))) {
        continue;
      }
      if (rows.width() > width) {
        throw rows.error(
            "this row has "
                + rows.width()
                + " cells, not "
                + (headings.isEmpty() ? "2 or 3" : width)
                + "; quote a name or a number that holds the separator");
      }
      entries.add(
          new Entry(
              rows.line(), rows.text(name), rows.text(value), weight < 0 ? "" : rows.text(weight)));
    }
    rows.noteTrailingComment();
    return entries;
  }
}
