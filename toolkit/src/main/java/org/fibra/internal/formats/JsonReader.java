package org.fibra.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.Declarations;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/**
 * Reads node-link JSON, as NetworkX, D3 and Cytoscape.js write it, and NetworkX's adjacency JSON.
 * It builds no tree. Since keys come in any order, it streams through the file three times: for the
 * direction, the nodes and the links.
 */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING + 1).build())
          .build();
  private static final Set<String> STRUCTURAL =
      Set.of("id", "key", "name", "source", "target", "from", "to", "directed", "undirected");

  /** Takes one key of the graph, with the parser at its value, and leaves it at the value's end. */
  @FunctionalInterface
  private interface Pass {
    void take(String key) throws IOException;
  }

  /** A node or a link: the keys that give the structure, in lower case, and all attributes. */
  private record Member(Map<String, Attribute> own, Map<String, Attribute> attributes, int line) {
    Attribute first(String... keys) {
      return Stream.of(keys).map(own::get).filter(Objects::nonNull).findFirst().orElse(null);
    }
  }

  private final Source source;
  private final NetworkBuilder builder;
  private final Declarations nodes;
  private final Tally unstated = new Tally();
  private JsonParser parser;
  private Boolean directed;
  private int chosen = -1;
  private boolean hasLinks;
  private boolean hasNumberedIds;
  private boolean byPosition;
  private int declared;
  private long balance;

  public JsonReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    nodes = new Declarations(source, builder);
  }

  public void read() {
    pass(this::survey, true);
    builder.graphs.requireFound();
    if (!hasLinks) {
      throw source.error(
          0,
          "expected node-link JSON: an object with 'nodes', and 'links', 'edges' or 'adjacency'");
    }
    pass(key -> list(key.equals("nodes"), this::node), false);
    declared = builder.ids.size();
    pass(this::links, false);
    if (declared > 0) {
      nodes.requireAll();
    }
    if (byPosition) {
      source.note(
          0, "no id is a number, so a link's numbers were read as places in 'nodes', from 0");
    }
    unstated.note(source, "link", "with no stated direction, read as directed; see --undirected");
    builder.keepTellingIds();
  }

  /** Goes through the graphs: the objects at the top, one after another or in a list. */
  private void pass(Pass pass, boolean choosing) {
    try (JsonParser opened = FACTORY.createParser(source.bytes())) {
      parser = opened;
      int graph = 0;
      for (JsonToken token = next(); token != null; token = next()) {
        if (token == JsonToken.START_OBJECT) {
          chosen = choosing && builder.graphs.enter(line()) ? graph : chosen;
          keys(graph++ == chosen ? pass : key -> skip());
        } else if (!token.isStructStart() && !token.isStructEnd()) {
          throw source.error(line(), "expected node-link JSON: an object with 'nodes' and 'links'");
        }
      }
    } catch (JsonProcessingException e) {
      // Jackson's own advice is for programmers.
      String cause =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s)( \\((start marker|for \\w+ starting|not recognized)|: enable|, from `).*",
                  "");
      throw source.error(
          e.getLocation() == null ? 0 : e.getLocation().getLineNr(), "bad JSON: " + cause);
    } catch (IOException e) {
      throw new UncheckedIOException("bytes in memory could not be read", e);
    }
  }

  private JsonToken next() throws IOException {
    JsonToken token = parser.nextToken();
    if (parser.getParsingContext().getNestingDepth() > Limits.NESTING) {
      throw source.error(line(), Limits.past(Limits.NESTING, "levels of nesting"));
    }
    return token;
  }

  private void skip() throws IOException {
    int depth = parser.currentToken().isStructStart() ? 1 : 0;
    while (depth > 0) {
      JsonToken token = next();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    }
  }

  private void keys(Pass pass) throws IOException {
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName().toLowerCase(Locale.ROOT);
      if (next() == JsonToken.START_OBJECT && key.equals("elements")) {
        keys(pass);
      } else {
        pass.take(key);
      }
    }
  }

  private static boolean isLinks(String key) {
    return key.equals("links") || key.equals("edges") || key.equals("adjacency");
  }

  private void survey(String key) throws IOException {
    if (key.equals("directed")) {
      directed = flag(Attribute.of(parser.getText()), line());
    } else if (isLinks(key) && hasLinks) {
      throw source.error(
          line(), "the graph has two of 'links', 'edges' and 'adjacency'; keep one list");
    }
    hasLinks |= isLinks(key);
    skip();
  }

  private boolean flag(Attribute word, int line) {
    if (!word.text().matches("(?i)[01]|true|false")) {
      throw source.error(line, "a direction is true or false, not " + Source.quote(word.text()));
    }
    return word.text().matches("(?i)1|true");
  }

  private void list(boolean wanted, Consumer<Member> taker) throws IOException {
    if (!wanted) {
      skip();
      return;
    } else if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw source.error(line(), "nodes and links must stand in lists, in [ ]");
    }
    while (next() != JsonToken.END_ARRAY) {
      Member member = new Member(new HashMap<>(), new LinkedHashMap<>(), line());
      if (parser.currentToken() == JsonToken.START_OBJECT) {
        fields(member);
      } else {
        take(member, "id");
      }
      taker.accept(member);
    }
  }

  private void fields(Member member) throws IOException {
    while (next() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      if (next() == JsonToken.START_OBJECT && (key.equals("data") || key.equals("attributes"))) {
        fields(member);
      } else {
        take(member, key);
      }
    }
  }

  private void take(Member member, String key) throws IOException {
    String lower = key.toLowerCase(Locale.ROOT);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NULL) {
      return;
    } else if (token.isStructStart() && !STRUCTURAL.contains(lower) && !builder.asksFor(key)) {
      skip();
      return;
    }
    Attribute value =
        token.isNumeric()
            ? new Attribute(parser.getText(), Attribute.Type.NUMBER)
            : Attribute.string(token.isStructStart() ? compound() : text());
    if (STRUCTURAL.contains(lower) && (key.equals(lower) || !member.own().containsKey(lower))) {
      member.own().put(lower, value);
    }
    builder.put(member.attributes(), key, value);
  }

  private String text() throws IOException {
    String text = parser.getText();
    if (text.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
      throw source.error(line(), "a text holds an escape that stands for no character");
    }
    return text;
  }

  /** Spells a list or an object in one way. NetworkX writes a grid's nodes as [0, 1]. */
  private String compound() throws IOException {
    boolean list = parser.currentToken() == JsonToken.START_ARRAY;
    List<String> parts = new ArrayList<>();
    for (JsonToken token = next(); !token.isStructEnd(); token = next()) {
      if (token.isStructStart()) {
        parts.add(compound());
      } else if (token == JsonToken.VALUE_STRING || token == JsonToken.FIELD_NAME) {
        parts.add("'" + text().replace("'", "''") + "'");
      } else {
        parts.add(Numbers.plain(source, line(), parser.getText()).toString());
      }
    }
    return (list ? "[" : "{") + String.join(", ", parts) + (list ? "]" : "}");
  }

  private void node(Member node) {
    Attribute id = node.first("id", "key", "name");
    hasNumberedIds |= node.first("id", "key") != null && Numbers.looksNumeric(id.text());
    String name = id == null ? Integer.toString(builder.ids.size()) : id.text();
    builder.describe(nodes.declare(name, node.line()), node.attributes(), node.line());
  }

  private void links(String key) throws IOException {
    if (!key.equals("adjacency")) {
      list(isLinks(key), this::link);
      return;
    } else if (parser.currentToken() != JsonToken.START_ARRAY) {
      throw source.error(line(), "'adjacency' must be a list of lists, in [ ]");
    }
    int count = 0;
    for (; next() != JsonToken.END_ARRAY && count < declared; count++) {
      int from = count;
      list(true, neighbour -> neighbour(from, neighbour));
    }
    if (count != declared || parser.currentToken() != JsonToken.END_ARRAY) {
      throw source.error(line(), "'adjacency' must have one list for each of the 'nodes'");
    } else if (balance != 0) {
      throw source.error(
          line(), "the graph is undirected, but 'adjacency' lists an edge from one end only");
    }
  }

  /** An undirected graph lists each edge from both ends, and the earlier end gives both arcs. */
  private void neighbour(int from, Member neighbour) {
    Attribute id = neighbour.first("id", "name");
    int to = nodes.end(id == null ? null : id.text(), "'id'", neighbour.line());
    boolean arc = directed == null || directed;
    balance += arc ? 0 : NetworkBuilder.imbalance(from, to);
    if (arc || from <= to) {
      builder.link(from, to, arc, neighbour.attributes(), neighbour.line());
    }
  }

  private void link(Member link) {
    int from = end(link.first("source", "from"), "source", link.line());
    int to = end(link.first("target", "to"), "target", link.line());
    Boolean arc = directed;
    if (link.own().containsKey("directed")) {
      arc = flag(link.first("directed"), link.line());
    } else if (link.own().containsKey("undirected")) {
      arc = !flag(link.first("undirected"), link.line());
    } else if (arc == null) {
      unstated.add(link.line());
    }
    builder.link(from, to, arc == null || arc, link.attributes(), link.line());
  }

  /** Finds an end by its id; or, as in D3, by its place if it is a number and no id is. */
  private int end(Attribute end, String which, int line) {
    if (end == null || end.type() != Attribute.Type.NUMBER || hasNumberedIds || declared == 0) {
      return nodes.end(end == null ? null : end.text(), which, line);
    } else if (!end.text().matches("\\d{1,9}") || Integer.parseInt(end.text()) >= declared) {
      throw source.error(
          line, Source.quote(end.text()) + " is no node's id, and no place in 'nodes'");
    }
    byPosition = true;
    return Integer.parseInt(end.text());
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }
}
