package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.escape;
import static org.fibra.cli.report.Markup.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graphs;
import org.jgrapht.alg.TransitiveReduction;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DirectedAcyclicGraph;

/** Draws what rests on what, as linked boxes in rows: each box lies above all that it uses. */
final class Blueprint {
  /** A box, with the address that it links to and its class in the style sheet. */
  record Box(String name, String detail, String link, String style) {
    double width() {
      return Math.max(name.length() * 7.3, detail.length() * 5.9) + 18;
    }
  }

  private static final int WIDTH = 1100;
  private static final int HEIGHT = 38;
  private static final int ROW = 72;
  private static final int GAP = 14;

  private final DirectedAcyclicGraph<Box, DefaultEdge> graph =
      new DirectedAcyclicGraph<>(DefaultEdge.class);
  private final Map<Box, Integer> row = new HashMap<>();
  private final Map<Box, Double> centre = new HashMap<>();

  /** Adds an arrow, unless it would close a circle, as it can between boxes that are files. */
  void rests(Box upper, Box lower) {
    graph.addVertex(upper);
    graph.addVertex(lower);
    if (BFSShortestPath.findPathBetween(graph, lower, upper) == null) {
      graph.addEdge(upper, lower);
    }
  }

  String svg() {
    TransitiveReduction.INSTANCE.reduce(graph);
    List<List<Box>> rows = rows();
    rows.forEach(this::place);
    StringBuilder svg =
        new StringBuilder(
            format(
                "<svg class=\"blueprint\" viewBox=\"0 0 %d %d\" role=\"img\">",
                WIDTH, (rows.size() - 1) * ROW + HEIGHT + 2));
    for (DefaultEdge edge : graph.edgeSet()) {
      Box upper = graph.getEdgeSource(edge);
      Box lower = graph.getEdgeTarget(edge);
      int from = top(upper) + HEIGHT;
      int middle = (from + top(lower)) / 2;
      svg.append(
          format(
              "<path d=\"M%1$.0f %2$dC%1$.0f %3$d %4$.0f %3$d %4$.0f %5$d\"/>",
              centre.get(upper), from, middle, centre.get(lower), top(lower)));
    }
    rows.stream().flatMap(List::stream).forEach(box -> svg.append(draw(box)));
    return svg + "</svg>";
  }

  /** Puts each box in the first row below its users that has room for it. */
  private List<List<Box>> rows() {
    List<List<Box>> rows = new ArrayList<>();
    for (Box box : graph) {
      int at =
          Graphs.predecessorListOf(graph, box).stream().mapToInt(row::get).max().orElse(-1) + 1;
      while (at < rows.size() && width(rows.get(at)) + box.width() > WIDTH) {
        at++;
      }
      if (at == rows.size()) {
        rows.add(new ArrayList<>());
      }
      rows.get(at).add(box);
      row.put(box, at);
    }
    return rows;
  }

  private static double width(List<Box> boxes) {
    return boxes.stream().mapToDouble(box -> box.width() + GAP).sum();
  }

  /** Orders a row by where each box's users are, and spreads it about the middle. */
  private void place(List<Box> boxes) {
    boxes.sort(Comparator.comparingDouble(this::belowUsers));
    double spare = Math.min(90, Math.max(0, WIDTH - width(boxes)) / boxes.size());
    double left = (WIDTH - width(boxes) + GAP - spare * (boxes.size() - 1)) / 2;
    for (Box box : boxes) {
      centre.put(box, left + box.width() / 2);
      left += box.width() + GAP + spare;
    }
  }

  private double belowUsers(Box box) {
    return Graphs.predecessorListOf(graph, box).stream()
        .mapToDouble(centre::get)
        .average()
        .orElse(0);
  }

  private int top(Box box) {
    return row.get(box) * ROW + 1;
  }

  private String draw(Box box) {
    double x = centre.get(box);
    return format(
        "<a href=\"%s\" class=\"%s\"><rect x=\"%.0f\" y=\"%d\" width=\"%.0f\" height=\"%d\" rx=\"7\"/>"
            + "<text x=\"%.0f\" y=\"%d\">%s</text>"
            + "<text class=\"faint\" x=\"%.0f\" y=\"%d\">%s</text></a>%n",
        escape(box.link()),
        escape(box.style()),
        x - box.width() / 2,
        top(box),
        box.width(),
        HEIGHT,
        x,
        top(box) + 12,
        escape(box.name()),
        x,
        top(box) + 27,
        escape(box.detail()));
  }
}
