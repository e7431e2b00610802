package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.brief;
import static org.fibra.cli.report.Markup.count;
import static org.fibra.cli.report.Markup.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fibra.internal.base.BaseResult;
import org.fibra.network.Model;
import org.fibra.network.Network;

/** The page of {@code fibra base}: the network beside its base, the matrix M with z, the fibres. */
public final class BasePage {
  private static final int MATRIX_FIBRES = 30;
  private static final int LISTED_FIBRES = 100;
  private static final int LISTED_MEMBERS = 20;

  private final Page page;
  private final BaseResult result;
  private final Network base;
  private final int[] sizes;
  private final int[] ratios;
  private final int[] outdegrees;
  private final int[] listed;
  private final Palette palette;

  private BasePage(String title, BaseResult result) {
    this.result = result;
    page = new Page("base", title);
    base = result.base();
    sizes = IntStream.range(0, result.fibreCount()).map(result::size).toArray();
    ratios = result.ratios();
    outdegrees = result.outdegrees();
    palette = new Palette(sizes);
    listed =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(Comparator.comparing(fibre -> sizes.length > LISTED_FIBRES ? -sizes[fibre] : 0))
            .limit(LISTED_FIBRES)
            .mapToInt(Integer::intValue)
            .toArray();
  }

  /** Writes the page. Its size is bounded, however large the network. */
  public static void write(
      String title, Network network, Model model, BaseResult result, Writer out)
      throws IOException {
    BasePage report = new BasePage(title, result);
    report.page.facts(
        List.of(
            "Nodes", format("%,d", result.nodes()),
            "Arcs", format("%,d", result.arcs()),
            "Fibres", format("%,d", result.fibreCount()),
            "Model", model.toString(),
            "Checked by the kernel", report.checked()));
    report.pictures(network);
    report.matrix();
    report.fibres();
    report.page.write(out);
  }

  private String checked() {
    return "fibration"
        + (result.verdict().minimal() ? ", minimal" : "")
        + (ratios == null ? "" : ", ratios");
  }

  private void pictures(Network network) {
    boolean whole = Drawing.fits(network.nodes(), network.arcs());
    boolean small = Drawing.fits(base.nodes(), base.arcs());
    List<String> figures = new ArrayList<>();
    String size = count(network.nodes(), "node") + ", " + count(network.arcs(), "arc");
    figures.add(
        whole
            ? Page.figure(
                "Network", size, Drawing.svg(network, result::fibreOf, palette, network::name))
            : Page.figure(
                "Fibres by size",
                "nodes in a fibre, and how many such fibres",
                Bars.ofSizes(sizes)));
    if (small) {
      figures.add(
          Page.figure(
              "Minimum base",
              count(base.nodes(), "node") + ", " + count(base.arcs(), "arc"),
              Drawing.svg(base, fibre -> fibre, palette, this::caption)));
    }
    page.figures(figures.toArray(String[]::new));
    if (small) {
      page.add(Drawing.legend(base));
    }
    if (small && palette.hasGrey()) {
      page.paragraph("A grey node is alone in its fibre. Point at a node to see its name.");
    }
    if (!whole) {
      page.paragraph(
          format(
              "The network %s too large to draw: pictures stop at %,d nodes or %,d arcs. The base has"
                  + " %s; --export writes it for a graph viewer.",
              small ? "is" : "and its base are",
              Drawing.MAX_NODES,
              Drawing.MAX_ARCS,
              count(base.arcs(), "arc")));
    }
  }

  private String caption(int fibre) {
    return base.name(fibre) + (sizes[fibre] > 1 ? " +" + (sizes[fibre] - 1) : "");
  }

  /** Returns the entries of some rows of M; without outdegrees, the bare counts of arcs. */
  private Map<Integer, SortedMap<Integer, Integer>> rows(int[] fibres) {
    Map<Integer, SortedMap<Integer, Integer>> rows = new TreeMap<>();
    for (int fibre : fibres) {
      rows.put(fibre, new TreeMap<>(Map.of(fibre, outdegrees == null ? 0 : -outdegrees[fibre])));
    }
    for (int arc = 0; arc < base.arcs(); arc++) {
      SortedMap<Integer, Integer> row = rows.get(base.source(arc));
      if (row != null) {
        row.merge(base.target(arc), 1, Integer::sum);
      }
    }
    return rows;
  }

  private void matrix() {
    if (outdegrees == null) {
      page.heading("Arcs of the base");
      page.paragraph(
          "Entry (i, j) counts the base's arcs from fibre i to fibre j. The matrix M also needs the"
              + " outdegrees, which this model hides: --model outdegree gives M and z.");
    } else {
      page.heading(ratios == null ? "The matrix M" : "M z = 0");
      page.paragraph(
          "Entry (i, j) of M counts the base's arcs from fibre i to fibre j, less the outdegree of"
              + " fibre i's nodes on the diagonal. "
              + (ratios == null
                  ? "The network is not strongly connected, so no z is given."
                  : "The fibres' sizes are a multiple of z."));
    }
    if (sizes.length <= MATRIX_FIBRES) {
      denseMatrix();
    } else {
      sparseRows();
    }
  }

  private void denseMatrix() {
    List<List<String>> table = new ArrayList<>();
    List<String> head = new ArrayList<>(List.of(""));
    Arrays.stream(listed).mapToObj(palette::chip).forEach(head::add);
    head.addAll(ratios == null ? List.of() : List.of("", "z"));
    table.add(head);
    rows(listed)
        .forEach(
            (fibre, entries) -> {
              List<String> row = new ArrayList<>(List.of(palette.chip(fibre)));
              for (int column : listed) {
                int entry = entries.getOrDefault(column, 0);
                row.add(entry == 0 ? "<span class=\"zero\">0</span>" : signed(entry));
              }
              row.addAll(ratios == null ? List.of() : List.of("", signed(ratios[fibre])));
              table.add(row);
            });
    page.table(ratios == null ? "matrix" : "matrix solved", table);
  }

  private void sparseRows() {
    int[] fibres = Arrays.copyOf(listed, MATRIX_FIBRES / 2);
    page.paragraph(
        format(
            "Here are %d of its %,d rows, each entry after its column.",
            fibres.length, sizes.length));
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Row", "Entries that are not 0"));
    rows(fibres)
        .forEach(
            (fibre, entries) -> {
              entries.values().removeIf(entry -> entry == 0);
              String shown =
                  entries.entrySet().stream()
                      .limit(LISTED_MEMBERS)
                      .map(
                          entry ->
                              palette.chip(entry.getKey()) + "&nbsp;" + signed(entry.getValue()))
                      .collect(Collectors.joining("&emsp;"));
              String cell = entries.isEmpty() ? "<i>none</i>" : shown + rest(entries.size());
              table.add(List.of(palette.chip(fibre), cell));
            });
    page.table("list", table);
  }

  private static String signed(int number) {
    return Integer.toString(number).replace('-', '−');
  }

  private static String rest(int all) {
    return all > LISTED_MEMBERS ? format(" <i>and %,d more</i>", all - LISTED_MEMBERS) : "";
  }

  private void fibres() {
    page.heading("Fibres");
    if (listed.length < sizes.length) {
      page.paragraph(
          format("The %d largest of %,d; --json lists them all.", listed.length, sizes.length));
    }
    List<List<String>> table = new ArrayList<>();
    table.add(row("Fibre", "Size", "z", "Outdegree", "Value", "Nodes"));
    for (int fibre : listed) {
      String members =
          Arrays.stream(result.members(fibre))
              .limit(LISTED_MEMBERS)
              .mapToObj(node -> brief(result.name(node), 60))
              .collect(Collectors.joining(", "));
      table.add(
          row(
              palette.chip(fibre),
              format("%,d", sizes[fibre]),
              ratios == null ? "" : signed(ratios[fibre]),
              outdegrees == null ? "" : signed(outdegrees[fibre]),
              base.hasValues() ? brief(base.value(fibre).toString(), 30) : "",
              members + rest(sizes[fibre])));
    }
    page.table("list", table);
  }

  /** Keeps the cells of the columns that this result has. */
  private List<String> row(String... cells) {
    boolean[] kept = {true, true, ratios != null, outdegrees != null, base.hasValues(), true};
    return IntStream.range(0, cells.length).filter(i -> kept[i]).mapToObj(i -> cells[i]).toList();
  }
}
