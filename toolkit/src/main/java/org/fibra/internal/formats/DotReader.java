package org.fibra.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fibra.internal.builder.Attribute;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Limits;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;

/** Reads Graphviz's DOT, with subgraphs, default attributes, keyed edges and strict graphs. */
public final class DotReader {
  /** A graph or a subgraph: its defaults, and its nodes, which the root does not collect. */
  private static final class Scope {
    final Scope parent;
    final int depth;
    final Map<String, Attribute> node = new LinkedHashMap<>();
    final Map<String, Attribute> edge = new LinkedHashMap<>();
    final Set<Integer> members = new LinkedHashSet<>();

    Scope(Scope parent) {
      this.parent = parent;
      depth = parent == null ? 0 : parent.depth + 1;
      if (parent != null) {
        node.putAll(parent.node);
        edge.putAll(parent.edge);
      }
    }
  }

  private record Edge(int from, int to, Map<String, Attribute> attributes, int line) {}

  /** What makes two statements name one edge. In a strict graph the key is empty. */
  private record Identity(long ends, String key) {}

  private final Source source;
  private final NetworkBuilder builder;
  private final DotLexer lexer;
  private final Map<String, Scope> subgraphs = new HashMap<>();
  private final Map<Identity, Edge> identified = new HashMap<>();

  /** The edges from the first that a later statement may still change, in their order. */
  private final List<Edge> waiting = new ArrayList<>();

  private final Tally merged = new Tally();
  private final Tally redrawn = new Tally();
  private boolean strict;
  private boolean directed;

  public DotReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    lexer = new DotLexer(source);
  }

  public void read() {
    do {
      graph();
      lexer.accept(";");
    } while (lexer.at("strict") || lexer.at("graph") || lexer.at("digraph"));
    if (!lexer.at("")) {
      throw lexer.expected("the end of the file");
    }
    redrawn.note(source, "edge", "with a 'dir' attribute, which is ignored: only -> and -- count");
    builder.keepIds();
  }

  private void graph() {
    boolean wanted = builder.graphs.enter(lexer.line());
    strict = lexer.accept("strict");
    directed = lexer.accept("digraph");
    if (!directed && !lexer.accept("graph")) {
      throw lexer.expected("graph or digraph");
    }
    if (lexer.atName()) {
      lexer.name();
    }
    if (!wanted) {
      lexer.skipBraces();
      return;
    }
    body(new Scope(null));
    waiting.forEach(this::link);
    merged.note(
        source,
        "repeated edge",
        strict ? "merged, as the graph is strict" : "merged, as its key is the same");
  }

  private void body(Scope scope) {
    if (scope.depth > Limits.NESTING) {
      throw source.error(lexer.line(), Limits.past(Limits.NESTING, "levels of nesting"));
    }
    lexer.expect("{");
    while (!lexer.accept("}")) {
      if (lexer.accept("node")) {
        attributes(scope.node);
      } else if (lexer.accept("edge")) {
        attributes(scope.edge);
      } else if (lexer.accept("graph")) {
        attributes(new HashMap<>());
      } else if (!lexer.accept(";")) {
        statement(scope);
      }
    }
  }

  private void statement(Scope scope) {
    int line = lexer.line();
    String first = lexer.atName() ? lexer.name() : null;
    if (first != null && lexer.accept("=")) {
      lexer.name();
      if (first.equals("fibra_export")) {
        builder.markAsExport();
      }
      return;
    }
    List<List<Integer>> ends = new ArrayList<>();
    ends.add(first == null ? subgraph(scope) : nodes(scope, first, line));
    long arcs = waiting.size();
    while (lexer.accept(directed ? "->" : "--")) {
      List<Integer> next = lexer.atName() ? nodes(scope, lexer.name(), line) : subgraph(scope);
      arcs += (long) ends.get(ends.size() - 1).size() * next.size();
      builder.expect(0, arcs, line);
      ends.add(next);
    }
    if (lexer.at("->") || lexer.at("--")) {
      throw lexer.expected(directed ? "-> in a digraph" : "-- in a graph");
    }
    Map<String, Attribute> given = attributes(new LinkedHashMap<>());
    if (ends.size() == 1 && first != null) {
      ends.get(0).forEach(node -> builder.describe(node, given, line));
    }
    for (int i = 1; i < ends.size(); i++) {
      for (int from : ends.get(i - 1)) {
        for (int to : ends.get(i)) {
          edge(new Edge(from, to, new LinkedHashMap<>(scope.edge), line), given);
        }
      }
    }
  }

  private void edge(Edge fresh, Map<String, Attribute> given) {
    Edge edge = fresh;
    boolean repeated = false;
    if (strict || given.containsKey("key")) {
      long from = directed ? edge.from() : Math.min(edge.from(), edge.to());
      int to = directed ? edge.to() : Math.max(edge.from(), edge.to());
      String key = strict ? "" : given.get("key").text();
      Edge earlier = identified.putIfAbsent(new Identity(from * Limits.NODES + to, key), fresh);
      if (earlier != null) {
        merged.add(fresh.line());
        edge = earlier;
        repeated = true;
      }
    }
    for (Map.Entry<String, Attribute> entry : given.entrySet()) {
      builder.put(edge.attributes(), entry.getKey(), entry.getValue());
    }
    if (identified.isEmpty()) {
      link(edge);
    } else if (!repeated) {
      waiting.add(edge);
    }
  }

  private void link(Edge edge) {
    String usual = directed ? "forward" : "none";
    Attribute drawn = edge.attributes().get("dir");
    if (drawn != null && !drawn.text().equalsIgnoreCase(usual)) {
      redrawn.add(edge.line());
    }
    builder.link(edge.from(), edge.to(), directed, edge.attributes(), edge.line());
  }

  /** Reads the rest of {@code a:port, b}. */
  private List<Integer> nodes(Scope scope, String first, int line) {
    List<Integer> nodes = new ArrayList<>();
    for (String id = first; id != null; id = lexer.accept(",") ? lexer.name() : null) {
      int known = builder.ids.size();
      int node = builder.node(id, line);
      if (node == known) {
        builder.describe(node, scope.node, line);
      }
      Scope holder = scope;
      while (holder.parent != null && holder.members.add(node)) {
        holder = holder.parent;
      }
      nodes.add(node);
      while (lexer.accept(":")) {
        lexer.name();
      }
    }
    return nodes;
  }

  /** Reads a subgraph, and returns its nodes. */
  private List<Integer> subgraph(Scope parent) {
    if (!lexer.at("{") && !lexer.accept("subgraph")) {
      throw lexer.expected("a node, a subgraph or }");
    }
    String name = lexer.atName() ? lexer.name() : null;
    Scope earlier = subgraphs.get(name);
    Scope scope = earlier != null && earlier.parent == parent ? earlier : new Scope(parent);
    if (name != null) {
      subgraphs.put(name, scope);
    }
    if (earlier != null && !lexer.at("{")) {
      return List.copyOf(earlier.members);
    }
    body(scope);
    return List.copyOf(scope.members);
  }

  private Map<String, Attribute> attributes(Map<String, Attribute> into) {
    while (lexer.accept("[")) {
      while (!lexer.accept("]")) {
        String key = lexer.name();
        builder.put(into, key, lexer.accept("=") ? lexer.name() : "true");
        if (!lexer.accept(",")) {
          lexer.accept(";");
        }
      }
    }
    return into;
  }
}
