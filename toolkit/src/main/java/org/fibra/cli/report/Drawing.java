package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.brief;
import static org.fibra.cli.report.Markup.format;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.fibra.network.Network;

/** Draws a small network as SVG, with each node in the colour of its fibre. */
final class Drawing {
  static final int MAX_NODES = 300;
  static final int MAX_ARCS = 4000;

  private static final int WIDTH = 520;
  private static final int HEIGHT = 400;
  private static final int CAPTIONED_NODES = 24;
  private static final int LABELLED_ARCS = 30;
  private static final int NUMBERED_NODES = 70;
  private static final String GREY = "#7b8594";

  /** Parallel arcs of one colour, which are drawn as one. */
  private record Bundle(int from, int to, int colour) {}

  private final Network network;
  private final Map<Bundle, Integer> bundles = new LinkedHashMap<>();
  private final StringBuilder shapes = new StringBuilder();
  private final StringBuilder labels = new StringBuilder();
  private final Placement at;
  private final double radius;

  /** For each node, the directions in which something is already drawn. */
  private final List<List<Double>> taken = new ArrayList<>();

  private Drawing(Network network) {
    this.network = network;
    for (int arc = 0; arc < network.arcs(); arc++) {
      bundles.merge(
          new Bundle(network.source(arc), network.target(arc), network.colour(arc)),
          1,
          Integer::sum);
    }
    radius = Math.max(3.5, Math.min(14, 60 / Math.sqrt(network.nodes())));
    double margin = network.nodes() <= CAPTIONED_NODES ? 2 * 52 : 2 * 3.5 * radius;
    at = Placement.of(network, WIDTH - 1.3 * margin, HEIGHT - margin);
    network.names().forEach(unused -> taken.add(new ArrayList<>()));
  }

  static boolean fits(int nodes, int arcs) {
    return nodes <= MAX_NODES && arcs <= MAX_ARCS;
  }

  /** Draws a network that {@link #fits}; captions are shown where there is room. */
  static String svg(
      Network network, IntUnaryOperator fibreOf, Palette palette, IntFunction<String> caption) {
    Drawing drawing = new Drawing(network);
    drawing.links();
    drawing.loops();
    for (int node = 0; node < network.nodes(); node++) {
      drawing.node(node, fibreOf.applyAsInt(node), palette, caption.apply(node));
    }
    return format(
        "<svg class=\"graph\" role=\"img\" aria-label=\"A graph of %s\" viewBox=\"%d %d %d %d\">%s%s</svg>",
        Markup.count(network.nodes(), "node"),
        -WIDTH / 2,
        -HEIGHT / 2,
        WIDTH,
        HEIGHT,
        drawing.shapes,
        drawing.labels);
  }

  private void links() {
    Map<List<Integer>, List<Bundle>> byPair = new LinkedHashMap<>();
    bundles.forEach(
        (bundle, count) -> {
          if (bundle.from() != bundle.to() && (bundle.from() < bundle.to() || !isEdge(bundle))) {
            List<Integer> pair =
                List.of(Math.min(bundle.from(), bundle.to()), Math.max(bundle.from(), bundle.to()));
            byPair.computeIfAbsent(pair, unused -> new ArrayList<>()).add(bundle);
          }
        });
    for (List<Bundle> fan : byPair.values()) {
      double gap = Math.min(0.3, 1.2 / fan.size());
      for (int i = 0; i < fan.size(); i++) {
        Bundle bundle = fan.get(i);
        double bend = gap * (i - (fan.size() - 1) / 2.0);
        link(bundle, bundle.from() < bundle.to() ? bend : -bend);
      }
    }
  }

  /** Arcs that have their like in the other direction are drawn as a line with no head. */
  private boolean isEdge(Bundle bundle) {
    Bundle back = new Bundle(bundle.to(), bundle.from(), bundle.colour());
    return bundles.get(bundle).equals(bundles.get(back));
  }

  private void link(Bundle bundle, double bend) {
    int u = bundle.from();
    int v = bundle.to();
    double controlX = (at.x[u] + at.x[v]) / 2 - bend * (at.y[v] - at.y[u]);
    double controlY = (at.y[u] + at.y[v]) / 2 + bend * (at.x[v] - at.x[u]);
    double leaves = Math.atan2(controlY - at.y[u], controlX - at.x[u]);
    double enters = Math.atan2(controlY - at.y[v], controlX - at.x[v]);
    taken.get(u).add(leaves);
    taken.get(v).add(enters);
    path(
        bundle,
        format(
            "M%sQ%.1f %.1f %s",
            point(u, leaves, radius), controlX, controlY, point(v, enters, radius)));
    if (!isEdge(bundle)) {
      head(bundle, enters);
    }
    label(bundle, (at.x[u] + at.x[v] + 2 * controlX) / 4, (at.y[u] + at.y[v] + 2 * controlY) / 4);
  }

  private void loops() {
    for (Bundle bundle : bundles.keySet()) {
      int v = bundle.from();
      if (v == bundle.to()) {
        double angle = claimDirection(v);
        path(
            bundle,
            format(
                "M%sC%s %s %s",
                point(v, angle - 0.5, radius),
                point(v, angle - 0.55, 3.4 * radius),
                point(v, angle + 0.55, 3.4 * radius),
                point(v, angle + 0.5, radius)));
        head(bundle, angle + 0.5);
        label(
            bundle,
            at.x[v] + 3.1 * radius * Math.cos(angle),
            at.y[v] + 3.1 * radius * Math.sin(angle));
      }
    }
  }

  /** Returns the middle of the widest free angle around a node, which is then taken. */
  private double claimDirection(int node) {
    double[] angles =
        taken.get(node).stream()
            .mapToDouble(angle -> Math.IEEEremainder(angle, 2 * Math.PI))
            .sorted()
            .toArray();
    double best = Math.PI / 2;
    double widest = 0;
    for (int i = 0; i < angles.length; i++) {
      double gap = (i + 1 < angles.length ? angles[i + 1] : angles[0] + 2 * Math.PI) - angles[i];
      if (gap > widest) {
        widest = gap;
        best = angles[i] + gap / 2;
      }
    }
    taken.get(node).add(best);
    return best;
  }

  private String point(int node, double angle, double distance) {
    return format(
        "%.1f %.1f",
        at.x[node] + distance * Math.cos(angle), at.y[node] + distance * Math.sin(angle));
  }

  private String stroke(Bundle bundle) {
    return network.hasColours() ? Palette.stroke(bundle.colour()) : GREY;
  }

  private String text(Bundle bundle, boolean withColour) {
    int count = bundles.get(bundle);
    String colour =
        withColour && network.hasColours()
            ? brief(network.colourNames().get(bundle.colour()), 14)
            : "";
    return (colour + (count > 1 ? " ×" + count : "")).strip();
  }

  private void path(Bundle bundle, String outline) {
    double thin = bundles.size() > 4 * LABELLED_ARCS ? 0.6 : 1.2;
    shapes.append(
        format(
            "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\"><title>%s %s %s %s</title></path>\n",
            outline,
            stroke(bundle),
            bundles.get(bundle) > 1 ? 1.8 * thin : thin,
            brief(network.name(bundle.from()), 40),
            isEdge(bundle) && bundle.from() != bundle.to() ? "↔" : "→",
            brief(network.name(bundle.to()), 40),
            text(bundle, true)));
  }

  private void head(Bundle bundle, double angle) {
    int v = bundle.to();
    double back = radius + Math.max(4, 0.65 * radius);
    shapes.append(
        format(
            "<path d=\"M%sL%sL%sz\" fill=\"%s\"/>",
            point(v, angle, radius),
            point(v, angle - 0.17, back),
            point(v, angle + 0.17, back),
            stroke(bundle)));
  }

  private void label(Bundle bundle, double x, double y) {
    // The legend names the colours, unless there are so many that strokes repeat.
    boolean named =
        bundles.size() <= LABELLED_ARCS && network.colourNames().size() > Palette.strokes();
    String text = text(bundle, named);
    if (!text.isEmpty() && bundles.size() <= 3 * LABELLED_ARCS) {
      labels.append(format("<text class=\"halo\" x=\"%.1f\" y=\"%.1f\">%s</text>", x, y, text));
    }
  }

  private void node(int node, int fibre, Palette palette, String caption) {
    shapes.append(
        format(
            "<g><title>%s (fibre %d)</title><circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.1f\" fill=\"%s\""
                + " stroke=\"#47505d\" stroke-width=\"0.8\"/>",
            brief(caption, 200), fibre + 1, at.x[node], at.y[node], radius, palette.fill(fibre)));
    if (network.nodes() <= NUMBERED_NODES) {
      shapes.append(
          format(
              "<text x=\"%.1f\" y=\"%.1f\" style=\"font-size:%.1fpx\">%d</text>",
              at.x[node], at.y[node], Math.min(13, 1.1 * radius), fibre + 1));
    }
    shapes.append("</g>\n");
    if (network.nodes() <= CAPTIONED_NODES) {
      double angle = claimDirection(node);
      // The text is centred, so it moves out by half its own estimated size.
      double half = 3.4 * Math.min(caption.length(), 18);
      double x = at.x[node] + (radius + 4) * Math.cos(angle);
      x += half * Math.max(-1, Math.min(1, 2 * Math.cos(angle)));
      labels.append(
          format(
              "<text class=\"halo\" x=\"%.1f\" y=\"%.1f\">%s</text>",
              Math.max(half - WIDTH / 2.0, Math.min(WIDTH / 2.0 - half, x)),
              at.y[node] + (radius + 10) * Math.sin(angle),
              brief(caption, 18)));
    }
  }

  /** Explains the strokes of a network's drawing. */
  static String legend(Network network) {
    StringBuilder html =
        new StringBuilder(
            "<p>A node shows the number of its fibre. A line with no head is an arc each way; a thick"
                + " one is several arcs.");
    List<String> colours = network.colourNames();
    for (int colour = 0; colour < Math.min(colours.size(), 14); colour++) {
      html.append(
          format(
              " <span style=\"color:%s;white-space:nowrap\">━ %s</span>",
              Palette.stroke(colour), brief(colours.get(colour), 30)));
    }
    return html + (colours.size() > 14 ? " …</p>" : "</p>");
  }
}
