package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.brief;
import static org.fibra.cli.report.Markup.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import org.fibra.agents.Run.Sample;

/** Two charts of a run's trace, over one axis of rounds. */
final class Charts {
  private static final int WIDTH = 1000;
  private static final int LEFT = 130;
  private static final int RIGHT = 975;
  private static final int TOP = 14;
  private static final int PLOT = 260;
  private static final int ROW = 18;
  private static final int LETTER = 8;
  private static final String RIGHT_FILL = "#6fd0a8";
  private static final String WRONG_FILL = "#f4b350";
  private static final String NONE_FILL = "#e3e6ea";

  private final List<Sample> trace;
  private final int agents;
  private final int rounds;
  private final double cell;
  private final DoubleSummaryStatistics range;

  Charts(List<Sample> trace) {
    this.trace = trace;
    agents = (int) trace.stream().filter(sample -> sample.round() == 0).count();
    rounds = trace.get(trace.size() - 1).round();
    cell = (double) (RIGHT - LEFT) * agents / trace.size();
    range = trace.stream().mapToDouble(Sample::number).filter(Double::isFinite).summaryStatistics();
  }

  int agents() {
    return agents;
  }

  /** Tells whether the outputs are numbers, and not all the same. */
  boolean hasLines() {
    return range.getMax() > range.getMin() && Double.isFinite(range.getMax() - range.getMin());
  }

  private double x(int round) {
    return LEFT + cell / 2 + (RIGHT - LEFT - cell) * round / Math.max(1, rounds);
  }

  private double y(double number) {
    return TOP + PLOT * ((range.getMax() - number) / (range.getMax() - range.getMin()));
  }

  /**
   * Returns the least of 1, 2, 5, 10, 20 and so on, times a power of ten, that is at least this.
   */
  static double step(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
  }

  /** Draws each agent's output as a line, which breaks where the agent has none. */
  String lines() {
    StringBuilder svg = new StringBuilder();
    double step = step((range.getMax() - range.getMin()) / 6);
    double first = step > 0 ? Math.ceil(range.getMin() / step) * step : range.getMin();
    for (int i = 0; i < (step > 0 ? 7 : 1) && first + i * step <= range.getMax(); i++) {
      double level = first + i * step;
      BigDecimal label = new BigDecimal(level, new MathContext(12)).stripTrailingZeros();
      svg.append(
          format(
              "<path class=\"grid\" d=\"M%d %.1fH%d\"/><text class=\"end faint\" x=\"%d\" y=\"%.1f\">%s</text>",
              LEFT,
              y(level),
              RIGHT,
              LEFT - 8,
              y(level),
              Math.abs(label.scale()) < 10 ? label.toPlainString() : label.toString()));
    }
    for (int agent = 0; agent < agents; agent++) {
      StringBuilder path = new StringBuilder();
      boolean drawing = false;
      for (int i = agent; i < trace.size(); i += agents) {
        Sample sample = trace.get(i);
        if (Double.isFinite(sample.number())) {
          path.append(
              format(
                  drawing ? "L%.1f %.1f" : "M%.1f %.1fh0", x(sample.round()), y(sample.number())));
        }
        drawing = Double.isFinite(sample.number());
      }
      svg.append(
          format(
              "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2.5\" stroke-opacity=\"0.7\""
                  + " stroke-linecap=\"round\" stroke-linejoin=\"round\"><title>%s</title></path>\n",
              path, Palette.stroke(agent), brief(trace.get(agent).agent(), 60)));
    }
    return framed("Each agent's output by round", svg, TOP + PLOT + 4);
  }

  /** Draws a row for each agent, with a bar for each stretch of rounds that has one output. */
  String rows() {
    StringBuilder svg = new StringBuilder();
    for (int agent = 0; agent < agents; agent++) {
      int top = TOP + agent * ROW;
      svg.append(
          format(
              "<text class=\"end\" x=\"%d\" y=\"%d\">%s</text>",
              LEFT - 8, top + ROW / 2 - 1, brief(trace.get(agent).agent(), 16)));
      for (int i = agent; i < trace.size(); ) {
        Sample start = trace.get(i);
        while (i < trace.size() && Objects.equals(trace.get(i).text(), start.text())) {
          i += agents;
        }
        double left = x(start.round()) - cell / 2;
        double right = i < trace.size() ? x(trace.get(i).round()) - cell / 2 : RIGHT;
        svg.append(
            format(
                "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\">"
                    + "<title>from round %,d: %s</title></rect>",
                left,
                top,
                right - left + 0.5,
                ROW - 2,
                start.right() ? RIGHT_FILL : start.text() == null ? NONE_FILL : WRONG_FILL,
                start.round(),
                start.text() == null ? "no output" : brief(start.text(), 60)));
        if (start.text() != null && right - left > LETTER * (start.text().length() + 1)) {
          svg.append(
              format(
                  "<text pointer-events=\"none\" x=\"%.1f\" y=\"%d\">%s</text>",
                  (left + right) / 2, top + ROW / 2 - 1, Markup.escape(start.text())));
        }
      }
    }
    return framed("Whether each agent's output is right, by round", svg, TOP + agents * ROW);
  }

  private String framed(String label, StringBuilder svg, int bottom) {
    long step = (long) step(Math.max(1, rounds / 10.0));
    for (long round = 0; round <= rounds; round += step) {
      svg.append(
          format(
              "<text class=\"faint\" x=\"%.1f\" y=\"%d\">%,d</text>",
              x((int) round), bottom + 14, round));
    }
    return format(
        "<svg role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %d %d\">%s"
            + "<text class=\"end faint\" x=\"%d\" y=\"%d\">round</text></svg>",
        Markup.escape(label), WIDTH, bottom + 26, svg, LEFT - 16, bottom + 14);
  }

  static String legend() {
    String chip = "<span class=\"chip\" style=\"background:%s\">&nbsp;</span> %s&emsp;";
    return "<p>"
        + format(chip, RIGHT_FILL, "right")
        + format(chip, WRONG_FILL, "another value, or an estimate not yet rounded")
        + format(chip, NONE_FILL, "no output")
        + "</p><p>Point at a bar to see its output. A long run is sampled.</p>";
  }
}
