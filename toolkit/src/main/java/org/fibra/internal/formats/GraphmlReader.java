package org.fibra.internal.formats;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads GraphML, with its keys' types and defaults, nested graphs and yEd's labels. */
public final class GraphmlReader extends XmlReader {
  private final Deque<Boolean> directed = new ArrayDeque<>();
  private final Map<String, Element> keys = new HashMap<>();
  private final Map<String, Attribute> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, Attribute> edgeDefaults = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final Tally nested = new Tally();
  private final Tally unstated = new Tally();
  private boolean stated;

  /** How many elements are open from a data, default or desc element inwards. */
  private int inData;

  public GraphmlReader(Source source, NetworkBuilder builder) {
    super(source, builder, "GraphML");
  }

  public void read() {
    parse();
    nested.note(source, "nested graph", "read into the one network; a group stays a node");
    unstated.note(source, "edge", "with no stated direction, read as directed; see --undirected");
  }

  @Override
  void start(Element element) {
    String tag = element.tag();
    if (inData > 0 || tag.equals("data") || tag.equals("default") || tag.equals("desc")) {
      if (inData++ > 0) {
        open.element().data().putIfAbsent("text", Attribute.of(text.toString()));
      }
      text.setLength(0);
      return;
    }
    switch (tag) {
      case "key" -> keys.put(element.own().getOrDefault("id", ""), element);
      case "graph" -> startGraph(element);
      case "node", "edge" -> {
        if (directed.isEmpty()) {
          throw error("a " + tag + " stands outside the graph");
        }
        startMember(element, tag.equals("node") ? nodeDefaults : edgeDefaults);
      }
      case "hyperedge" -> throw error("a hyperedge is no arc; replace it by edges");
      case "locator" -> throw error("part of the graph is in another file, which is not read");
      default -> {}
    }
  }

  private void startGraph(Element graph) {
    if (!directed.isEmpty()) {
      nested.add(graph.line());
    } else if (open.size() > 1 && !builder.graphs.enter(graph.line())) {
      throw error("--graph picks only among graphs that stand directly in the root element");
    }
    String word = graph.own().getOrDefault("edgedefault", "");
    directed.push(word.isEmpty() ? directed.isEmpty() || directed.peek() : isDirected(word));
    stated |= !word.isEmpty();
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (inData > 0) {
      text.append(chars, start, length);
    }
  }

  @Override
  void end(Element element) {
    if (inData > 0) {
      inData--;
      endData(element);
    } else if (element.tag().equals("graph")) {
      directed.pop();
    } else if (element.tag().equals("node")) {
      endNode(element);
    } else if (element.tag().equals("edge")) {
      String own = element.own().get("directed");
      if (own == null && !stated) {
        unstated.add(element.line());
      }
      endEdge(element, own == null ? directed.peek() : isDirected(own));
    }
  }

  private void endData(Element element) {
    Element owner = open.stream().skip(inData).findFirst().orElseThrow();
    String content = text.toString();
    text.setLength(0);
    if (element.tag().equals("nodelabel") || element.tag().equals("edgelabel")) {
      // yEd keeps labels among its drawing instructions, with more of those after the text.
      Attribute label = element.data().getOrDefault("text", Attribute.of(content));
      if (!label.text().isBlank()) {
        owner.data().putIfAbsent("label", label);
      }
    } else if (inData == 0 && element.tag().equals("data")) {
      String id = element.own().getOrDefault("key", "");
      if (keys.containsKey(id)) {
        put(owner.data(), keys.get(id), content);
      } else {
        builder.put(owner.data(), id, content);
      }
    } else if (inData == 0 && element.tag().equals("default")) {
      String domain = owner.own().getOrDefault("for", "all").toLowerCase(Locale.ROOT);
      if (domain.equals("node") || domain.equals("all")) {
        put(nodeDefaults, owner, content);
      }
      if (domain.equals("edge") || domain.equals("all")) {
        put(edgeDefaults, owner, content);
      }
    }
  }

  private void put(Map<String, Attribute> into, Element key, String content) {
    String name = key.own().getOrDefault("attr.name", key.own().getOrDefault("id", ""));
    if (name.equals("fibra_export")) {
      builder.markAsExport();
    }
    builder.put(
        into, name, new Attribute(content, Attribute.Type.named(key.own().get("attr.type"))));
  }
}
