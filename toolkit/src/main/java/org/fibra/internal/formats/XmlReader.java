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
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.Declarations;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/**
 * What the XML formats share. It opens no DTD, schema or entity, and refuses a file that declares
 * entities. Tags and attribute names lose their letter case, and tags their prefix.
 */
abstract class XmlReader extends DefaultHandler2 {
  /** An open element; {@code own} has its XML attributes, and {@code data} those of the graph. */
  record Element(String tag, Map<String, String> own, Map<String, Attribute> data, int line) {}

  final Source source;
  final NetworkBuilder builder;
  final Declarations nodes;

  /** The open elements, innermost first. An element is not among them as it starts or ends. */
  final Deque<Element> open = new ArrayDeque<>();

  private final String root;
  private Locator locator;
  private int skippedLines;

  /** How many elements are open within a graph that was not asked for. */
  private int skipping;

  XmlReader(Source source, NetworkBuilder builder, String root) {
    this.source = source;
    this.builder = builder;
    this.root = root;
    nodes = new Declarations(source, builder);
  }

  abstract void start(Element element);

  abstract void end(Element element);

  final void parse() {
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
    builder.keepTellingIds();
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
    if (open.size() + skipping >= Limits.NESTING) {
      throw error(Limits.past(Limits.NESTING, "levels of nesting"));
    }
    String tag = qualified.substring(qualified.indexOf(':') + 1).toLowerCase(Locale.ROOT);
    if (open.isEmpty() && !tag.equalsIgnoreCase(root)) {
      throw error("expected " + root + ", but the root element is " + Source.quote(qualified));
    }
    if (skipping > 0
        || (open.size() == 1 && tag.equals("graph") && !builder.graphs.enter(line()))) {
      skipping++;
      return;
    }
    Map<String, String> own = new HashMap<>();
    for (int i = 0; i < given.getLength(); i++) {
      own.put(given.getQName(i).toLowerCase(Locale.ROOT), given.getValue(i));
    }
    Element element = new Element(tag, own, new LinkedHashMap<>(), line());
    start(element);
    open.push(element);
  }

  @Override
  public void endElement(String uri, String local, String qualified) {
    if (skipping > 0) {
      skipping--;
    } else {
      end(open.pop());
    }
  }

  /** Gives a node or an edge its defaults and its XML attributes, and declares a node. */
  final void startMember(Element element, Map<String, Attribute> defaults) {
    element.data().putAll(defaults);
    element.own().forEach((key, value) -> builder.put(element.data(), key, value));
    if (element.tag().equals("node")) {
      if (!element.own().containsKey("id")) {
        throw error("a node has no id");
      }
      nodes.declare(element.own().get("id"), element.line());
    }
  }

  final void endNode(Element node) {
    builder.describe(builder.node(node.own().get("id"), node.line()), node.data(), node.line());
  }

  final void endEdge(Element edge, boolean directed) {
    int from = nodes.end(edge.own().get("source"), "source", edge.line());
    int to = nodes.end(edge.own().get("target"), "target", edge.line());
    builder.link(from, to, directed, edge.data(), edge.line());
  }

  /** Reads a word for the direction of edges. */
  final boolean isDirected(String word) {
    return switch (word.strip().toLowerCase(Locale.ROOT)) {
      case "directed", "true", "1" -> true;
      case "undirected", "mutual", "false", "0" -> false;
      default -> throw error(Source.quote(word) + " does not say whether edges are directed");
    };
  }

  private int line() {
    return locator == null ? 0 : locator.getLineNumber() + skippedLines;
  }

  final InputException error(String cause) {
    return source.error(line(), cause);
  }
}
