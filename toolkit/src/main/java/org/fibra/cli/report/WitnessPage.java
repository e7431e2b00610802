package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.brief;
import static org.fibra.cli.report.Markup.count;
import static org.fibra.cli.report.Markup.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.agents.Witness;
import org.fibra.network.Network;

/**
 * The part of a run's page that shows a witness: what differs, and the networks over their base.
 */
final class WitnessPage {
  private static final int LISTED_FIBRES = 40;
  private static final int LISTED_KEYS = 8;

  private final Page page;
  private final Witness witness;
  private final String function;
  private final Network base;
  private final List<String> names;
  private final int[][] sizes;

  /** The number under which each base node is shown, and the base node of each number. */
  private final int[] numberOf;

  private final int[] nodeOf;

  private final boolean[] led;
  private final Palette palette;
  private final WitnessArcs arcs;

  WitnessPage(Page page, Witness witness, String function) {
    this.page = page;
    this.witness = witness;
    this.function = function;
    base = witness.base();
    names = List.of(witness.includesOwnNetwork() ? "Your network" : "One network", "Another");
    // Fibres are numbered in the order of their first nodes, as on the page of the base.
    nodeOf =
        IntStream.range(0, side(0).network().nodes()).map(side(0)::fibreOf).distinct().toArray();
    numberOf = new int[nodeOf.length];
    IntStream.range(0, nodeOf.length).forEach(number -> numberOf[nodeOf[number]] = number);
    sizes = new int[2][base.nodes()];
    led = new boolean[base.nodes()];
    for (int i = 0; i < 2; i++) {
      Witness.Side side = side(i);
      for (int node = 0; node < side.network().nodes(); node++) {
        sizes[i][fibre(side, node)]++;
      }
      side.leaders().forEach(node -> led[fibre(side, node)] = true);
    }
    palette =
        new Palette(
            IntStream.range(0, base.nodes())
                .map(i -> Math.max(sizes[0][i], sizes[1][i]))
                .toArray());
    arcs = new WitnessArcs(witness);
  }

  private Witness.Side side(int i) {
    return witness.sides().get(i);
  }

  private int fibre(Witness.Side side, int node) {
    return numberOf[side.fibreOf(node)];
  }

  void write() {
    differences();
    drawings();
    fibres();
  }

  private void differences() {
    page.heading("What differs");
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("", names.get(0), names.get(1)));
    table.add(
        row(
            "Agents",
            format("%,d", side(0).network().nodes()),
            format("%,d", side(1).network().nodes())));
    if (side(0).value() instanceof Map<?, ?> one && side(1).value() instanceof Map<?, ?> other) {
      List<?> keys =
          one.keySet().stream()
              .filter(key -> !Objects.equals(one.get(key), other.get(key)))
              .toList();
      for (Object key : keys.subList(0, Math.min(LISTED_KEYS, keys.size()))) {
        table.add(row(function + ", for the input " + key, one.get(key), other.get(key)));
      }
      if (keys.size() > LISTED_KEYS) {
        table.add(row(format("and for %,d more", keys.size() - LISTED_KEYS), "", ""));
      }
    } else {
      table.add(row(function, side(0).value(), side(1).value()));
    }
    page.table("differs", table);
  }

  /** Returns a row whose two entries stand out if they differ. */
  private static List<String> row(String caption, Object one, Object other) {
    return List.of(brief(caption, 60), cell(one, other), cell(other, one));
  }

  private static String cell(Object own, Object other) {
    String html = brief(String.valueOf(own), 40);
    return Objects.equals(own, other) ? html : "<mark>" + html + "</mark>";
  }

  private void drawings() {
    page.heading("Two networks that no agent can tell apart");
    page.paragraph(
        "The kernel checked that both are legal in this setting and fibre over the base below."
            + " Agents with the same number go through the same states, under any deterministic algorithm, so"
            + " it is wrong on one of the two. A small network shows the inputs, with a star"
            + " for a leader. Only the base shows the self-loops.");
    page.figures(figure(0), figure(1));
    page.add("<div class=\"onto\" aria-hidden=\"true\"><span>↘</span><span>↙</span></div>");
    boolean fits = Drawing.fits(base.nodes(), base.arcs());
    Network drawn = fits ? arcs.ofBase() : base;
    page.add(
        "<div class=\"below\">"
            + Page.figure(
                "Their common base",
                count(base.nodes(), "node") + ", " + count(drawn.arcs(), "arc"),
                fits
                    ? Drawing.svg(
                        drawn, node -> numberOf[node], palette, node -> input(numberOf[node]))
                    : "<p>Too large to draw.</p>")
            + "</div>");
    if (fits) {
      page.add(Drawing.legend(drawn));
    }
    side(0)
        .rounds()
        .ifPresent(
            rounds ->
                page.paragraph(
                    format(
                        "Each is a cycle of %s, drawn here all at once; --json lists the rounds.",
                        count(rounds.period(), "round"))));
  }

  private String figure(int i) {
    Witness.Side side = side(i);
    Network network = side.network();
    return Page.figure(
        names.get(i),
        count(network.nodes(), "agent"),
        Drawing.fits(network.nodes(), network.arcs())
            ? Drawing.svg(
                arcs.of(side), node -> fibre(side, node), palette, node -> input(fibre(side, node)))
            : "<p>Too large to draw. " + summary(i));
  }

  private String summary(int side) {
    if (base.nodes() > LISTED_KEYS) {
      return "Its fibres, by size:</p>" + Bars.ofSizes(sizes[side]);
    }
    return IntStream.range(0, base.nodes())
        .mapToObj(i -> palette.chip(i) + format(" × %,d", sizes[side][i]))
        .collect(Collectors.joining(", ", "It has ", ".</p>"));
  }

  private String input(int fibre) {
    return (led[fibre] ? "★ " : "")
        + base.value(nodeOf[fibre])
        + (base.hasWeights() ? ", weight " + base.weights().get(nodeOf[fibre]) : "");
  }

  /** Lists the fibres, those that differ between the two networks first. */
  private void fibres() {
    page.heading("Agents in each fibre");
    if (base.nodes() > LISTED_FIBRES) {
      page.paragraph(format("%d of %,d fibres; --json has them all.", LISTED_FIBRES, base.nodes()));
    }
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Fibre", names.get(0), names.get(1), "Input"));
    IntStream.concat(
            IntStream.range(0, base.nodes()).filter(i -> sizes[0][i] != sizes[1][i]),
            IntStream.range(0, base.nodes()).filter(i -> sizes[0][i] == sizes[1][i]))
        .limit(LISTED_FIBRES)
        .forEach(
            i -> {
              String one = format("%,d", sizes[0][i]);
              String other = format("%,d", sizes[1][i]);
              table.add(
                  List.of(
                      palette.chip(i), cell(one, other), cell(other, one), brief(input(i), 60)));
            });
    page.table("list", table);
  }
}
