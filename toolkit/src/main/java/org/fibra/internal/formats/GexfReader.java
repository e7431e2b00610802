package org.fibra.internal.formats;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/**
 * Reads Gephi's GEXF, versions 1.0 to 1.3. An edge is undirected unless the file says otherwise.
 */
public final class GexfReader extends XmlReader {
  private static final List<String> TIMES =
      List.of("start", "end", "startopen", "endopen", "timestamp", "timestamps", "intervals");

  /** The attributes that the file declares for nodes, or those for edges. */
  private record Schema(Map<String, Element> declared, Map<String, Attribute> defaults) {
    Schema() {
      this(new HashMap<>(), new LinkedHashMap<>());
    }
  }

  private final Schema ofNodes = new Schema();
  private final Schema ofEdges = new Schema();
  private final StringBuilder text = new StringBuilder();
  private final Tally timed = new Tally();
  private final Tally nested = new Tally();
  private final Tally unstated = new Tally();
  private Schema declaring = ofNodes;
  private String defaultType;

  /** The value that the open node or edge has under each key that an option asks for. */
  private final Map<String, String> asked = new HashMap<>();

  public GexfReader(Source source, NetworkBuilder builder) {
    super(source, builder, "GEXF");
  }

  public void read() {
    parse();
    timed.note(source, "element", "with times, which are ignored; --dynamic reads contact lists");
    nested.note(source, "nested node", "read into the one network; a group stays a node");
    unstated.note(source, "edge", "with no stated direction, read as undirected, as GEXF says");
  }

  @Override
  void start(Element element) {
    Map<String, String> own = element.own();
    text.setLength(0);
    if (!element.tag().equals("graph") && TIMES.stream().anyMatch(own::containsKey)) {
      timed.add(element.line());
    }
    switch (element.tag()) {
      case "graph" -> defaultType = own.get("defaultedgetype");
      case "attributes" ->
          declaring = "edge".equalsIgnoreCase(own.get("class")) ? ofEdges : ofNodes;
      case "attribute" -> declaring.declared().put(own.getOrDefault("id", ""), element);
      case "node", "edge" -> {
        if (member() != null) {
          nested.add(element.line());
        }
        asked.clear();
        startMember(element, schema(element).defaults());
      }
      case "attvalue" -> value(own.getOrDefault("for", own.getOrDefault("id", "")), own);
      default -> {}
    }
  }

  /** Returns the innermost open node or edge, or null. */
  private Element member() {
    for (Element element : open) {
      if (element.tag().equals("node") || element.tag().equals("edge")) {
        return element;
      }
    }
    return null;
  }

  private Schema schema(Element member) {
    return member.tag().equals("node") ? ofNodes : ofEdges;
  }

  private void value(String id, Map<String, String> own) {
    Element member = member();
    if (member == null) {
      return;
    }
    Element declared = schema(member).declared().get(id);
    String name = declared == null ? id : title(declared);
    String content = own.getOrDefault("value", "");
    if (builder.asksFor(name) && !asked.computeIfAbsent(name, unused -> content).equals(content)) {
      throw error(Source.quote(name) + " has a second value here; keep one, as times are not read");
    }
    builder.put(
        member.data(), name, declared == null ? Attribute.of(content) : typed(declared, content));
  }

  private static String title(Element declared) {
    return declared.own().getOrDefault("title", declared.own().getOrDefault("id", ""));
  }

  private static Attribute typed(Element declared, String content) {
    return new Attribute(content, Attribute.Type.named(declared.own().get("type")));
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (open.element().tag().equals("default")) {
      text.append(chars, start, length);
    }
  }

  @Override
  void end(Element element) {
    switch (element.tag()) {
      case "default" ->
          builder.put(
              declaring.defaults(), title(open.element()), typed(open.element(), text.toString()));
      case "node" -> endNode(element);
      case "edge" -> {
        String type = element.own().getOrDefault("type", defaultType);
        if (type == null) {
          unstated.add(element.line());
        }
        endEdge(element, type != null && isDirected(type));
      }
      default -> {}
    }
  }
}
