package org.fibra.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;

/**
 * What {@code fibra compare} found.
 *
 * @param function the function's name
 * @param setting the setting, in words
 * @param algorithms the algorithms' names
 * @param rows one for each network, from the smallest
 * @param bound the theorem's bound in symbols, or null if none applies
 * @param notes what else a reader should know
 */
public record Comparison(
    String function,
    String setting,
    List<String> algorithms,
    List<Row> rows,
    String bound,
    List<String> notes) {
  /**
   * One network.
   *
   * @param agents its size
   * @param diameter its dynamic diameter, if that was measured
   * @param bound the theorem's bound on it, or null
   * @param cells one for each algorithm
   */
  public record Row(int agents, OptionalInt diameter, Long bound, List<Cell> cells) {}

  /**
   * One algorithm on one network.
   *
   * @param settledAt the round from which its outputs were right, if they settled
   * @param rounds the rounds that were run
   * @param exact whether they settled on the value itself
   * @param failure why there was no run, or why it broke; or null
   * @param errors the largest error by round; kept only for the page, and of the last network
   */
  public record Cell(
      OptionalInt settledAt,
      int rounds,
      boolean exact,
      String failure,
      SortedMap<Integer, Double> errors) {
    private String text() {
      return settledAt.isPresent()
          ? number(settledAt.getAsInt())
          : failure != null ? "failed" : "not in " + number(rounds);
    }
  }

  /** Returns the rounds to settle, under a row of headings. */
  public List<List<String>> table() {
    List<String> head = new ArrayList<>(List.of("Agents", "Diameter"));
    head.addAll(algorithms);
    head.addAll(bound == null ? List.of() : List.of(bound));
    List<List<String>> table = new ArrayList<>(List.of(head));
    for (Row row : rows) {
      List<String> line =
          new ArrayList<>(
              List.of(
                  number(row.agents()),
                  row.diameter().isPresent() ? number(row.diameter().getAsInt()) : ""));
      row.cells().forEach(cell -> line.add(cell.text()));
      line.addAll(
          bound == null ? List.of() : List.of(row.bound() == null ? "" : number(row.bound())));
      table.add(line);
    }
    return table;
  }

  private static String number(long number) {
    return Markup.format("%,d", number);
  }
}
