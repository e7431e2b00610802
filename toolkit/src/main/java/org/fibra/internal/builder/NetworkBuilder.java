package org.fibra.internal.builder;

import java.util.BitSet;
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
import org.fibra.internal.text.Source;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** A network while it is read. Every reader fills one, so all formats share limits and notes. */
public final class NetworkBuilder {
  private static final Set<String> MEANINGFUL =
      Set.of("label", "name", "weight", "value", "dir", "key");
  private static final Set<String> WEIGHTS = Set.of("weight", "value");
  private static final Pattern SERIAL = Pattern.compile("n?\\d++(?:::n\\d++)*+");
  private static final int LISTED = 20;

  /** The nodes, by what arcs call them. */
  public final NameTable ids;

  public final ArcColours colours;
  public final NodeValues values;
  public final GraphChoice graphs;

  private final Source source;
  private final Settings settings;
  private final Links links = new Links();

  private final Map<Integer, String> labels = new HashMap<>();

  private final Set<String> nodeAttributes = new TreeSet<>();
  private final Set<String> arcAttributes = new TreeSet<>();
  private boolean namedByLabel = true;
  private boolean lacksColours;
  private boolean hasColours;
  private boolean export;
  private boolean weighted;

  public NetworkBuilder(Source source, Settings settings) {
    this.source = source;
    this.settings = settings;
    ids = new NameTable(source.bytes().length);
    colours = new ArcColours(source, settings.colourBy());
    values = new NodeValues(source);
    graphs = new GraphChoice(source, settings.graph());
  }

  /** Refuses a size that a file announces, before anything is made for it. */
  public void expect(long nodes, long moreArcs, long line) {
    if (nodes > Limits.NODES) {
      throw source.error(line, Limits.past(Limits.NODES, "nodes"));
    }
    if (moreArcs > Limits.ARCS - links.arcs()) {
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
  public void put(Map<String, Attribute> attributes, String key, Attribute value) {
    if (attributes.size() < LISTED
        || asksFor(key)
        || MEANINGFUL.contains(key.toLowerCase(Locale.ROOT))) {
      attributes.put(key, value);
    }
  }

  /** As {@link #put(Map, String, Attribute)}, for an attribute of no declared type. */
  public void put(Map<String, Attribute> attributes, String key, String text) {
    put(attributes, key, Attribute.of(text));
  }

  /**
   * Says that the file is an export of Fibra's. Its colours are distinct as they are spelled, and a
   * value is a text only if it spells no number or if its {@code value_type} says so.
   */
  public void markAsExport() {
    export = true;
    values.trust();
  }

  /** Takes a node's label, and its value if one was asked for, from its attributes. */
  public void describe(int node, Map<String, Attribute> attributes, long line) {
    remember(nodeAttributes, attributes);
    Attribute label = get(attributes, "label");
    label = label == null ? get(attributes, "name") : label;
    if (label != null && label.text().length() <= Limits.NAME_BYTES) {
      labels.put(node, label.text());
    }
    Attribute value = get(attributes, settings.valueBy());
    if (value == null && export && settings.valueBy() != null) {
      value = get(attributes, settings.valueBy() + "_text");
    }
    if (value != null && export) {
      Attribute type = get(attributes, settings.valueBy() + "_type");
      boolean text = type != null && type.text().equals("text");
      value = text ? Attribute.string(value.text()) : Attribute.of(value.text());
    }
    if (value != null) {
      values.put(node, value, line);
    }
  }

  /** Names the nodes by their ids; value files may still use the labels. */
  public void keepIds() {
    namedByLabel = false;
  }

  /** Adds an arc, or both arcs of an edge, with a colour from {@link #colours}. */
  public void link(int from, int to, boolean directed, int colour, long line) {
    boolean both = from != to && (!directed || settings.undirected());
    expect(ids.size(), both ? 2 : 1, line);
    links.add(from, to, both);
    for (int arc = both ? 2 : 1; arc > 0 && settings.colourBy() != null; arc--) {
      colours.add(colour);
    }
  }

  /** Adds links with no colour between the nodes that an array's first entries hold, two by two. */
  public void link(int[] nodes, int count, boolean directed, long line) {
    for (int i = 0; i < count; i += 2) {
      links.add(
          nodes[i], nodes[i + 1], nodes[i] != nodes[i + 1] && (!directed || settings.undirected()));
    }
    expect(ids.size(), 0, line);
  }

  /** Adds an arc or an edge, with the colour taken from attributes. */
  public void link(
      int from, int to, boolean directed, Map<String, Attribute> attributes, long line) {
    int colour = 0;
    if (settings.colourBy() != null) {
      remember(arcAttributes, attributes);
      Attribute given = get(attributes, settings.colourBy());
      lacksColours |= given == null;
      hasColours |= given != null;
      colour = colours.of(given, line);
    }
    if (!weighted && !attributes.isEmpty()) {
      weighted = WEIGHTS.stream().anyMatch(key -> !asksFor(key) && get(attributes, key) != null);
    }
    link(from, to, directed, colour, line);
  }

  /** Returns a number that is cancelled by that of the opposite arc, and hardly by any other. */
  public static long imbalance(int from, int to) {
    return scramble(from, to) - scramble(to, from);
  }

  private static long scramble(int from, int to) {
    long mixed = ((long) from << Integer.SIZE | to) * 0x9e3779b97f4a7c15L;
    mixed = (mixed ^ (mixed >>> 31)) * 0xbf58476d1ce4e5b9L;
    return mixed ^ (mixed >>> 29);
  }

  /** Returns the end of a note on a file that does not say whether its links are directed. */
  public String directionHint() {
    return settings.undirected() ? ", and back" : "; see --undirected";
  }

  public int arcs() {
    return links.arcs();
  }

  private static void remember(Set<String> seen, Map<String, Attribute> attributes) {
    if (seen.size() < 50 * LISTED) {
      seen.addAll(attributes.keySet());
    }
  }

  /** Looks an attribute up, in another letter case if need be; null if it is absent or blank. */
  private static Attribute get(Map<String, Attribute> attributes, String key) {
    if (key == null) {
      return null;
    }
    Attribute found = attributes.get(key);
    if (found == null) {
      for (Map.Entry<String, Attribute> entry : attributes.entrySet()) {
        if (entry.getKey().equalsIgnoreCase(key)) {
          found = entry.getValue();
          break;
        }
      }
    }
    String text = found == null ? "" : NameTable.clean(found.text());
    return text.isEmpty() ? null : new Attribute(text, found.type());
  }

  /** As {@link #keepIds}, unless all ids are serial numbers, like 7 or n7, and all have labels. */
  public void keepTellingIds() {
    namedByLabel =
        labels.size() == ids.size() && ids.names().stream().allMatch(SERIAL.asMatchPredicate());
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

  /** Returns the nodes and the arcs, with their colours. */
  public Network finish() {
    graphs.requireFound();
    if (ids.size() == 0) {
      throw source.error(0, "the file has no nodes");
    }
    expect(ids.size(), 0, 0);
    Network network = links.between(names());
    if (!settings.simple() && links.areMirrored()) {
      source.note(0, "each edge is listed from both ends, and counts twice; --simple merges them");
    }
    NameTable.Twins twins = ids.twins();
    if (twins != null) {
      source.note(
          0,
          Source.quote(twins.first())
              + " and "
              + Source.quote(twins.second())
              + (twins.merged()
                  ? " are one number, and were read as one node"
                  : " were read as two nodes, since names are text"));
    }
    if (weighted) {
      source.note(0, "arc weights are ignored; --color-by can tell arcs apart by them");
    }
    if (lacksColours && !hasColours) {
      throw source.error(0, absent("--color-by", settings.colourBy(), "arc", arcAttributes));
    }
    return settings.colourBy() != null && arcs() > 0 ? colours.giveTo(network, export) : network;
  }

  /** Returns the values of the kept nodes, or an empty list if none were asked for or given. */
  public List<Value> valuesOf(BitSet kept, List<String> names) {
    if (settings.valueBy() == null) {
      return values.isEmpty() ? List.of() : values.of(kept, names, "value");
    } else if (values.isEmpty()) {
      throw source.error(0, absent("--value-by", settings.valueBy(), "node", nodeAttributes));
    }
    return values.of(kept, names, Source.quote(settings.valueBy()));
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
