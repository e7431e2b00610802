package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.brief;
import static org.fibra.cli.report.Markup.format;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import org.fibra.agents.Run;
import org.fibra.internal.observers.Trace;

/** The page of {@code fibra run}: the outputs over the rounds, or the witness over its base. */
public final class RunPage {
  private final Page page;
  private final Run<?> run;

  private RunPage(String title, Run<?> run) {
    this.page = new Page("run", title);
    this.run = run;
  }

  /**
   * Writes the page, given the value as the summary shows it, or null. Its size is bounded, however
   * large the network.
   */
  public static void write(String title, Run<?> run, String value, Writer out) throws IOException {
    RunPage report = new RunPage(title, run);
    List<Run.Sample> trace = run.trace();
    report.facts(value);
    run.notes().forEach(report.page::paragraph);
    run.witness()
        .ifPresentOrElse(
            witness -> new WitnessPage(report.page, witness, run.function()).write(),
            () -> report.outputs(trace));
    report.page.write(out);
  }

  private void facts(String value) {
    String result = run.witness().isPresent() ? "not computable" : "not settled";
    if (run.settled()) {
      result = (run.exact() ? "" : "≈ ") + value;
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
    SortedMap<Integer, Double> errors = run.errors();
    if (errors.values().stream().anyMatch(error -> error > 0 && Double.isFinite(error))) {
      Plot plot = new Plot("round", "largest error", false);
      plot.line(run.algorithm(), 0, errors);
      page.figures(
          plot.figure(
              "Error by round",
              "the largest among " + Trace.among(run.agents()) + ", before any rounding",
              "error.svg"));
    }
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
}
