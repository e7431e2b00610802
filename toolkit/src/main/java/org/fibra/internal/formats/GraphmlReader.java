package org.fibra.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.fibra.internal.builder.Declarations;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;
import org.fibra.network.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Reads GraphML. It opens no DTD, schema or entity, and refuses a file that declares entities. */
public final class GraphmlReader extends DefaultHandler2 {
  /** An open element; {@code own} has its XML attributes, and {@code data} its GraphML ones. */
  private record Element(String tag, Map<String, String> own, Map<String, String> data, int line) {}

  private final Source source;
  private final NetworkBuilder builder;
  private final Declarations nodes;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Deque<Boolean> directed = new ArrayDeque<>();
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, String> nodeDefaults = new LinkedHashMap<>();
  private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private final Tally nested = new Tally();
  private final Tally unstated = new Tally();
  private Locator locator;
  private int skippedLines;
  private boolean seenGraph;
  private boolean stated;

  /** How many elements are open from a data, default or desc element inwards. */
  private int inData;

  public GraphmlReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    nodes = new Declarations(source, builder);
  }

  public void read() {
    Cursor start = new Cursor(source);
    start.skipSpace();
    skippedLines = start.line() - 1;
    byte[] bytes = source.bytes();
    var in = new ByteArrayInputStream(bytes, start.offset(), bytes.length - start.offset());
    try {
      parser().parse(new InputSource(new InputStreamReader(in, UTF_8)), this);
    } catch (SAXParseException e) {
      throw source.error(e.getLineNumber() + skippedLines, "bad XML: " + e.getMessage());
    } catch (SAXException | IOException e) {
      throw error("bad XML: " + e.getMessage());
    }
    nodes.requireAll();
    nested.note(source, "nested graph", "read into the one network; a group stays a node");
    unstated.note(source, "edge", "with no stated direction, read as directed; see --undirected");
    if (!builder.hasSerialIds()) {
      builder.keepIds();
    }
  }

  private SAXParser parser() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      SAXParser parser = factory.newSAXParser();
      parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
      parser.setProperty("http://xml.org/sax/properties/lexical-handler", this);
      return parser;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("this JDK's XML parser cannot be made safe", e);
    }
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  /** With an unread DTD, the parser would drop unknown entities from attributes without a word. */
  @Override
  public void startDTD(String name, String publicId, String systemId) {
    Cursor cursor = new Cursor(source);
    while (systemId != null && cursor.peek() != Cursor.END) {
      cursor.skipWhile(c -> c != '&');
      cursor.advance();
      String entity = cursor.takeWhile(c -> c > ' ' && "#&;<\"'".indexOf(c) < 0);
      if (cursor.peek() == ';' && !entity.matches("|amp|lt|gt|quot|apos")) {
        throw cursor.error(refusal(entity));
      }
    }
  }

  @Override
  public void internalEntityDecl(String name, String value) {
    throw error(refusal(name));
  }

  @Override
  public void externalEntityDecl(String name, String publicId, String systemId) {
    throw error(refusal(name));
  }

  @Override
  public void skippedEntity(String name) {
    throw error(refusal(name));
  }

  private static String refusal(String entity) {
    return "XML entities are not read; write the text of " + Source.quote(entity) + " in place";
  }

  @Override
  public void startElement(String uri, String local, String qualified, Attributes given) {
    if (open.size() >= Limits.NESTING) {
      throw error(Limits.past(Limits.NESTING, "levels of nesting"));
    }
    String tag = qualified.substring(qualified.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    Map<String, String> own = new HashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      own.put(given.getQName(i).toLowerCase(Locale.ROOT), given.getValue(i));
    }
    Element element = new Element(tag, own, new LinkedHashMap<>(), line());
    if (open.isEmpty() && !tag.equals("graphml")) {
      throw error("expected GraphML, but the root element is " + Source.quote(qualified));
    }
    if (inData > 0 || tag.equals("data") || tag.equals("default") || tag.equals("desc")) {
      if (inData++ > 0) {
        open.element().data().putIfAbsent("text", text.toString());
      }
      text.setLength(0);
    } else {
      start(element);
    }
    open.push(element);
  }

  private void start(Element element) {
    Map<String, String> own = element.own();
    switch (element.tag()) {
      case "key" -> keyNames.put(own.getOrDefault("id", ""), keyName(element));
      case "graph" -> startGraph(own.getOrDefault("edgedefault", ""));
      case "node", "edge" -> startMember(element);
      case "hyperedge" -> throw error("a hyperedge is no arc; replace it by edges");
      case "locator" -> throw error("part of the graph is in another file, which is not read");
      default -> {}
    }
  }

  private static String keyName(Element key) {
    return key.own().getOrDefault("attr.name", key.own().getOrDefault("id", ""));
  }

  private void startGraph(String edgeDefault) {
    if (!directed.isEmpty()) {
      nested.add(line());
    } else if (seenGraph) {
      throw error(NetworkBuilder.SECOND_GRAPH);
    }
    seenGraph = true;
    directed.push(
        edgeDefault.isEmpty() ? directed.isEmpty() || directed.peek() : flag(edgeDefault));
    stated |= !edgeDefault.isEmpty();
  }

  private boolean flag(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "directed", "true", "1" -> true;
      case "undirected", "false", "0" -> false;
      default -> throw error(Source.quote(word) + " does not say whether edges are directed");
    };
  }

  private void startMember(Element element) {
    if (directed.isEmpty()) {
      throw error("a " + element.tag() + " stands outside the graph");
    }
    boolean node = element.tag().equals("node");
    element.data().putAll(node ? nodeDefaults : edgeDefaults);
    element.own().forEach((key, value) -> builder.put(element.data(), key, value));
    if (node) {
      if (!element.own().containsKey("id")) {
        throw error("a node has no id");
      }
      nodes.declare(element.own().get("id"), element.line());
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (inData > 0) {
      text.append(chars, start, length);
    }
  }

  @Override
  public void endElement(String uri, String local, String qualified) {
    Element element = open.pop();
    if (inData > 0) {
      inData--;
      endData(element);
    } else if (element.tag().equals("graph")) {
      directed.pop();
    } else if (element.tag().equals("node")) {
      int node = builder.node(element.own().get("id"), element.line());
      builder.describe(node, element.data(), element.line());
    } else if (element.tag().equals("edge")) {
      endEdge(element);
    }
  }

  private void endData(Element element) {
    Element owner = open.stream().skip(inData).findFirst().orElseThrow();
    String content = text.toString();
    text.setLength(0);
    if (element.tag().equals("nodelabel") || element.tag().equals("edgelabel")) {
      // yEd keeps labels among its drawing instructions, with more of those after the text.
      String label = element.data().getOrDefault("text", content);
      if (!label.isBlank()) {
        owner.data().putIfAbsent("label", label);
      }
    } else if (inData == 0 && element.tag().equals("data")) {
      String key = element.own().getOrDefault("key", "");
      builder.put(owner.data(), keyNames.getOrDefault(key, key), content);
    } else if (inData == 0 && element.tag().equals("default")) {
      String name = keyName(owner);
      String domain = owner.own().getOrDefault("for", "all").toLowerCase(Locale.ROOT);
      if (domain.equals("node") || domain.equals("all")) {
        builder.put(nodeDefaults, name, content);
      }
      if (domain.equals("edge") || domain.equals("all")) {
        builder.put(edgeDefaults, name, content);
      }
    }
  }

  private void endEdge(Element edge) {
    int from = nodes.end(edge.own().get("source"), "source", edge.line());
    int to = nodes.end(edge.own().get("target"), "target", edge.line());
    String own = edge.own().get("directed");
    if (own == null && !stated) {
      unstated.add(edge.line());
    }
    builder.link(from, to, own == null ? directed.peek() : flag(own), edge.data(), edge.line());
  }

  private int line() {
    return locator == null ? 0 : locator.getLineNumber() + skippedLines;
  }

  private InputException error(String cause) {
    return source.error(line(), cause);
  }
}
