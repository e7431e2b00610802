package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.brief;
import static org.fibra.cli.report.Markup.count;
import static org.fibra.cli.report.Markup.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.agents.Run;
import org.fibra.agents.Witness;
import org.fibra.network.Network;

/** The page of {@code fibra run}: the outputs over the rounds, or the witness over its base. */
public final class RunPage {
  private static final int LISTED_FIBRES = 40;

  private final Page page;
  private final Run<?> run;

  private RunPage(String title, Run<?> run) {
    this.page = new Page("run", title);
    this.run = run;
  }

  /** Writes the page. Its size is bounded, however large the network. */
  public static void write(String title, Run<?> run, Writer out) throws IOException {
    RunPage report = new RunPage(title, run);
    List<Run.Sample> trace = run.trace();
    report.facts(trace);
    run.notes().forEach(report.page::paragraph);
    run.witness().ifPresentOrElse(report::witness, () -> report.outputs(trace));
    report.page.write(out);
  }

  private void facts(List<Run.Sample> trace) {
    String result = run.witness().isPresent() ? "not computable" : "not settled";
    if (run.settled()) {
      result = (run.exact() ? "" : "≈ ") + trace.get(trace.size() - 1).text();
    }
    List<String> facts = new ArrayList<>(List.of(run.function(), result, "Setting", run.setting()));
    facts.addAll(List.of("Agents", format("%,d", run.agents())));
    String diameter = run.dynamic() ? "Dynamic diameter" : "Diameter";
    run.diameter().ifPresent(d -> facts.addAll(List.of(diameter, format("%,d", d))));
    if (run.witness().isEmpty()) {
      facts.addAll(List.of("Algorithm", run.algorithm()));
      run.settledAt().ifPresent(t -> facts.addAll(List.of("Settled at round", format("%,d", t))));
      facts.addAll(List.of("Rounds run", format("%,d", run.rounds())));
    }
    page.facts(facts);
  }

  private void outputs(List<Run.Sample> trace) {
    Charts charts = new Charts(trace);
    String shown =
        charts.agents() < run.agents()
            ? format("%d of %,d agents", charts.agents(), run.agents())
            : "one for each agent";
    page.heading("Outputs over the rounds");
    if (charts.hasLines()) {
      page.figures(Page.figure("Output by round", "lines: " + shown, charts.lines()));
    }
    page.figures(Page.figure("Who is right, and when", "rows: " + shown, charts.rows()));
    page.add(Charts.legend());
    page.heading("Last outputs");
    if (run.exact()) {
      page.add(
          "<p>Every agent outputs " + brief(trace.get(trace.size() - 1).text(), 5_000) + ".</p>");
      return;
    }
    List<List<String>> table = new ArrayList<>();
    table.add(List.of("Agent", "Right", "Output"));
    for (Run.Sample last : trace.subList(trace.size() - charts.agents(), trace.size())) {
      String text = last.text() == null ? "<i>none yet</i>" : brief(last.text(), 300);
      table.add(List.of(brief(last.agent(), 60), last.right() ? "yes" : "no", text));
    }
    page.table("list", table);
  }

  private void witness(Witness witness) {
    Network base = witness.base();
    int[][] sizes = new int[2][base.nodes()];
    for (int i = 0; i < 2; i++) {
      Witness.Side side = witness.sides().get(i);
      for (int node = 0; node < side.network().nodes(); node++) {
        sizes[i][side.fibreOf(node)]++;
      }
    }
    Palette palette =
        new Palette(
            IntStream.range(0, base.nodes())
                .map(i -> Math.max(sizes[0][i], sizes[1][i]))
                .toArray());
    List<String> names =
        witness.includesOwnNetwork()
            ? List.of("Your network", "Another")
            : List.of("One network", "Another");
    page.heading("Two networks that no agent can tell apart");
    page.paragraph(
        "Both are legal in this setting, and the kernel checked that both fibre over the base"
            + " below. Agents with the same number go through the same states, whatever the"
            + " algorithm, so it is wrong on one of the two. The base shows the inputs and the"
            + " self-loops; a star marks a leader.");
    page.figures(
        IntStream.range(0, 2)
            .mapToObj(i -> side(names.get(i), witness.sides().get(i), sizes[i], palette))
            .toArray(String[]::new));
    witness
        .sides()
        .get(0)
        .rounds()
        .ifPresent(
            rounds ->
                page.paragraph(
                    format(
                        "Each is a cycle of %s, drawn here all at once; --json lists the rounds.",
                        count(rounds.period(), "round"))));
    if (Drawing.fits(base.nodes(), base.arcs())) {
      Witness.Side first = witness.sides().get(0);
      List<Integer> led = first.leaders().stream().map(first::fibreOf).toList();
      page.figures(
          Page.figure(
              "Their common base",
              count(base.nodes(), "node") + ", " + count(base.arcs(), "arc"),
              Drawing.svg(
                  base,
                  node -> node,
                  palette,
                  node -> (led.contains(node) ? "★ " : "") + base.value(node))));
      page.add(Drawing.legend(base));
    }
    fibres(base, names, sizes, palette);
  }

  private String side(String name, Witness.Side side, int[] sizes, Palette palette) {
    Network network = side.network();
    String value = side.value().toString();
    String detail =
        format(
            "%s, %s = %s",
            count(network.nodes(), "agent"),
            run.function(),
            value.length() > 80 ? value.substring(0, 80) + "…" : value);
    return Page.figure(
        name,
        detail,
        Drawing.fits(network.nodes(), network.arcs())
            ? Drawing.svg(
                withoutLoops(network),
                side::fibreOf,
                palette,
                node -> side.leaders().contains(node) ? "★" : "")
            : "<p>Too large to draw. Its fibres, by size:</p>" + Bars.ofSizes(sizes));
  }

  private static Network withoutLoops(Network network) {
    int[] kept =
        IntStream.range(0, network.arcs())
            .filter(a -> network.source(a) != network.target(a))
            .toArray();
    return Network.of(
        network.names(),
        IntStream.of(kept).map(network::source).toArray(),
        IntStream.of(kept).map(network::target).toArray());
  }

  /** Lists the fibres, those that differ between the two networks first. */
  private void fibres(Network base, List<String> names, int[][] sizes, Palette palette) {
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
            i ->
                table.add(
                    List.of(
                        palette.chip(i),
                        format("%,d", sizes[0][i]),
                        format("%,d", sizes[1][i]),
                        brief(base.value(i).toString(), 60))));
    page.table("list", table);
  }
}
