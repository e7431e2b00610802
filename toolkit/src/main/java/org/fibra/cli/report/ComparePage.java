package org.fibra.cli.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fibra.internal.observers.Trace;

/**
 * The page of {@code fibra compare}: the error against the rounds, the rounds against the agents,
 * and the table.
 */
public final class ComparePage {
  private ComparePage() {}

  /** Writes the page. */
  public static void write(String title, Comparison found, Writer out) throws IOException {
    Page page = new Page("compare", title);
    page.facts(List.of("Function", found.function(), "Setting", found.setting()));
    page.figures(
        Stream.of(errors(found), growth(found)).flatMap(Optional::stream).toArray(String[]::new));
    page.heading("Rounds to settle");
    page.table(
        "differs",
        found.table().stream()
            .map(row -> row.stream().map(cell -> Markup.brief(cell, 60)).toList())
            .toList());
    found.notes().forEach(page::paragraph);
    page.write(out);
  }

  private static Optional<String> errors(Comparison found) {
    Comparison.Row last = found.rows().get(found.rows().size() - 1);
    Plot plot = new Plot("round", "largest error", false);
    for (int i = 0; i < found.algorithms().size(); i++) {
      plot.line(found.algorithms().get(i), i, last.cells().get(i).errors());
    }

    return last.cells().stream().allMatch(cell -> cell.errors().isEmpty())
        ? Optional.empty()
        : Optional.of(
            plot.figure(
                "Error against rounds",
                "the largest among " + Trace.among(last.agents()) + ", before any rounding",
                "error.svg"));
  }

  private static Optional<String> growth(Comparison found) {
    Plot plot = new Plot("agents", "rounds to settle", true);
    boolean any = false;
    for (int i = 0; i < found.algorithms().size(); i++) {
      SortedMap<Integer, Double> points = new TreeMap<>();
      for (Comparison.Row row : found.rows()) {
        row.cells().get(i).settledAt().ifPresent(round -> points.put(row.agents(), (double) round));
      }
      plot.line(found.algorithms().get(i), i, points);
      any |= !points.isEmpty();
    }
    if (found.bound() != null) {
      SortedMap<Integer, Double> points = new TreeMap<>();
      found.rows().stream()
          .filter(row -> row.bound() != null)
          .forEach(row -> points.put(row.agents(), (double) row.bound()));
      plot.reference("the bound " + found.bound(), points);
    }
    return any && found.rows().size() > 1
        ? Optional.of(
            plot.figure("Rounds against agents", "both axes are logarithmic", "rounds.svg"))
        : Optional.empty();
  }
}
