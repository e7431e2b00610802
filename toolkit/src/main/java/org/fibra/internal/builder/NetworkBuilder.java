package org.fibra.internal.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** A network while it is read. Every reader fills one, so all formats share limits and notes. */
public final class NetworkBuilder {
  public static final String SECOND_GRAPH =
      "a second graph starts here; keep one network in a file";

  private static final Set<String> MEANINGFUL = Set.of("label", "name", "weight", "value", "dir");
  private static final Set<String> WEIGHTS = Set.of("weight", "value");
  private static final Pattern SERIAL = Pattern.compile("n?\\d++(?:::n\\d++)*+");
  private static final int LISTED = 20;

  /** The nodes, by what arcs call them. */
  public final NameTable ids = new NameTable();

  public final NameTable colours = new NameTable();

  private final Source source;
  private final Settings settings;
  private final IntStream.Builder sources = IntStream.builder();
  private final IntStream.Builder targets = IntStream.builder();
  private final IntStream.Builder arcColours = IntStream.builder();
  private final Map<Integer, String> labels = new HashMap<>();
  private final Map<Integer, Value> values = new HashMap<>();
  private final Set<String> nodeAttributes = new TreeSet<>();
  private final Set<String> arcAttributes = new TreeSet<>();
  private boolean namedByLabel = true;
  private int arcs;
  private int uncoloured;
  private boolean weighted;
  private int edges;

  /** A checksum that is 0 if the edges are listed as often from one end as from the other. */
  private long balance;

  public NetworkBuilder(Source source, Settings settings) {
    this.source = source;
    this.settings = settings;
  }

  /** Refuses a size that a file announces, before anything is made for it. */
  public void expect(long nodes, long moreArcs, long line) {
    if (nodes > Limits.NODES) {
      throw source.error(line, Limits.past(Limits.NODES, "nodes"));
    }
    if (moreArcs > Limits.ARCS - arcs) {
      throw source.error(line, Limits.past(Limits.ARCS, "arcs"));
    }
  }

  /** Returns the node with this id, which is added if it is new. */
  public int node(String id, long line) {
    if (id.length() > Limits.NAME_BYTES) {
      throw source.error(line, Limits.past(Limits.NAME_BYTES, "bytes in a name"));
    }
    // Drawings of automata have a node with an empty name, which no table could refer to.
    int node = ids.intern(id.isEmpty() ? "\"\"" : NameTable.composed(id));
    expect(ids.size(), 0, line);
    return node;
  }

  /** Adds nodes named by consecutive numbers. */
  public void numberNodes(long count, int first, long line) {
    expect(count, 0, line);
    for (int node = 0; node < count; node++) {
      ids.intern(Integer.toString(first + node));
    }
  }

  /** Tells whether an option names this attribute. */
  public boolean asksFor(String key) {
    return key.equalsIgnoreCase(settings.valueBy()) || key.equalsIgnoreCase(settings.colourBy());
  }

  /** Stores an attribute if it matters, or if there is room to list it in a message. */
  public void put(Map<String, String> attributes, String key, String value) {
    if (attributes.size() < LISTED
        || asksFor(key)
        || MEANINGFUL.contains(key.toLowerCase(Locale.ROOT))) {
      attributes.put(key, value);
    }
  }

  /** Takes a node's label, and its value if one was asked for, from its attributes. */
  public void describe(int node, Map<String, String> attributes, long line) {
    remember(nodeAttributes, attributes);
    String label = get(attributes, "label");
    label = label == null ? get(attributes, "name") : label;
    if (label != null && label.length() <= Limits.NAME_BYTES) {
      labels.put(node, label);
    }
    String value = get(attributes, settings.valueBy());
    if (value != null) {
      value(node, Numbers.plain(source, line, value));
    }
  }

  public void value(int node, Value value) {
    values.put(node, value);
  }

  /** Names the nodes by their ids; value files may still use the labels. */
  public void keepIds() {
    namedByLabel = false;
  }

  /** Adds an arc, or both arcs of an edge, with a colour from {@link #colours}. */
  public void link(int from, int to, boolean directed, int colour, long line) {
    boolean both = from != to && (!directed || settings.undirected());
    expect(ids.size(), both ? 2 : 1, line);
    add(from, to, colour);
    if (both) {
      add(to, from, colour);
      edges++;
      balance += scramble(from, to) - scramble(to, from);
    }
  }

  /** Adds an arc or an edge, with the colour taken from attributes. */
  public void link(int from, int to, boolean directed, Map<String, String> attributes, long line) {
    int colour = 0;
    if (settings.colourBy() != null) {
      remember(arcAttributes, attributes);
      String name = get(attributes, settings.colourBy());
      uncoloured += name == null ? 1 : 0;
      colour = colours.intern(name == null ? "" : name);
    }
    if (!weighted && !attributes.isEmpty()) {
      weighted = WEIGHTS.stream().anyMatch(key -> !asksFor(key) && get(attributes, key) != null);
    }
    link(from, to, directed, colour, line);
  }

  private static long scramble(int from, int to) {
    long mixed = ((long) from << Integer.SIZE | to) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xbf58476d1ce4e5b9L;
    return mixed ^ (mixed >>> 29);
  }

  private void add(int from, int to, int colour) {
    sources.add(from);
    targets.add(to);
    if (settings.colourBy() != null) {
      arcColours.add(colour);
    }
    arcs++;
  }

  public int arcs() {
    return arcs;
  }

  private static void remember(Set<String> seen, Map<String, String> attributes) {
    if (seen.size() < 50 * LISTED) {
      seen.addAll(attributes.keySet());
    }
  }

  /** Looks an attribute up, in another letter case if need be; null if it is absent or blank. */
  private static String get(Map<String, String> attributes, String key) {
    if (key == null) {
      return null;
    }
    String found = attributes.get(key);
    if (found == null) {
      for (Map.Entry<String, String> entry : attributes.entrySet()) {
        if (entry.getKey().equalsIgnoreCase(key)) {
          found = entry.getValue();
          break;
        }
      }
    }
    found = found == null ? "" : NameTable.clean(found);
    return found.isEmpty() ? null : found;
  }

  /** Tells whether every id is a mere serial number, like 7 or n7, and every node has a label. */
  public boolean hasSerialIds() {
    return labels.size() == ids.size() && ids.names().stream().allMatch(SERIAL.asMatchPredicate());
  }

  /** Returns the other names by which a value file may know the nodes. */
  public List<List<String>> aliases() {
    return labels.isEmpty() ? List.of() : List.of(ids.names(), labelled());
  }

  private List<String> labelled() {
    return IntStream.range(0, ids.size())
        .mapToObj(node -> labels.getOrDefault(node, ids.names().get(node)))
        .toList();
  }

  private List<String> names() {
    if (labels.isEmpty() || !namedByLabel) {
      return ids.names();
    }
    List<String> names = labelled();
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        source.note(
            0, "the label " + Source.quote(name) + " is repeated, so nodes are named by their ids");
        return ids.names();
      }
    }
    return names;
  }

  public Network finish() {
    if (ids.size() == 0) {
      throw source.error(0, "the file has no nodes");
    }
    expect(ids.size(), 0, 0);
    Network network = Network.of(names(), sources.build().toArray(), targets.build().toArray());
    if (edges > 2 && balance == 0 && !settings.simple()) {
      source.note(0, "each edge is listed from both ends, and counts twice; --simple merges them");
    }
    if (weighted) {
      source.note(0, "arc weights are ignored; --color-by can tell arcs apart by them");
    }
    if (settings.colourBy() != null && arcs > 0) {
      network = coloured(network);
    }
    return settings.valueBy() == null ? network : valued(network);
  }

  private Network coloured(Network network) {
    if (uncoloured > 0 && colours.size() == 1) {
      throw source.error(0, absent("--color-by", settings.colourBy(), "arc", arcAttributes));
    }
    if (colours.names().contains("")) {
      source.note(0, "arcs with no " + Source.quote(settings.colourBy()) + " share one colour");
    }
    // 1, 1.0 and 1e+00 are one colour, under the spelling that comes first.
    Map<Value, Integer> distinct = new HashMap<>();
    List<String> palette = new ArrayList<>();
    int[] merged = new int[colours.size()];
    for (int colour = 0; colour < merged.length; colour++) {
      String name = colours.names().get(colour);
      String number = name.matches("[+-]?\\d++,\\d++") ? name.replace(',', '.') : name;
      Value key = isPlainNumber(number) ? Value.parse(number) : Value.text(name);
      merged[colour] = distinct.computeIfAbsent(key, unused -> palette.size());
      if (merged[colour] == palette.size()) {
        palette.add(name);
      }
    }
    return network.withColours(arcColours.build().map(c -> merged[c]).toArray(), palette);
  }

  private static boolean isPlainNumber(String text) {
    return text.matches("[+-]?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?([eE][+-]\\d{1,2})?");
  }

  private Network valued(Network network) {
    if (values.isEmpty()) {
      throw source.error(0, absent("--value-by", settings.valueBy(), "node", nodeAttributes));
    }
    List<Value> list = IntStream.range(0, network.nodes()).mapToObj(values::get).toList();
    requireAll(source, network.names(), list, Source.quote(settings.valueBy()));
    return network.withValues(list);
  }

  /** Refuses a list with gaps, naming the nodes that have nothing. */
  public static void requireAll(Source source, List<String> names, List<Value> given, String what) {
    List<String> missing =
        IntStream.range(0, names.size())
            .filter(node -> given.get(node) == null)
            .mapToObj(names::get)
            .toList();
    if (!missing.isEmpty()) {
      throw source.error(
          0,
          "no " + what + " for node" + (missing.size() > 1 ? "s " : " ") + Source.listed(missing));
    }
  }

  private static String absent(String option, String name, String owner, Set<String> present) {
    return String.format(
        Locale.ROOT,
        "%s %s: no %s has this attribute; %ss here have %s",
        option,
        Source.quote(name),
        owner,
        owner,
        present.isEmpty()
            ? "none"
            : present.stream().limit(LISTED).map(Source::quote).collect(Collectors.joining(", ")));
  }
}
