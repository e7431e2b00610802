package org.fibra.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fibra.cli.report.Markup.format;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A line chart with a logarithmic vertical axis. Zero and infinity, which that axis lacks, get a
 * row of their own below and above it. The SVG needs no style sheet, so it can be saved for a
 * paper.
 */
final class Plot {
  private static final int WIDTH = 560;
  private static final int LEFT = 76;
  private static final int RIGHT = 540;
  private static final int TOP = 16;
  private static final int BOTTOM = 296;
  private static final int EXTRA_ROW = 26;
  private static final int LEGEND_ROW = 20;
  private static final int MOST_TICKS = 8;
  private static final int MOST_MARKERS = 40;
  private static final List<String> DASHES = List.of("none", "9 3", "2 4", "10 4 2 4");

  private record Line(
      String name, SortedMap<Integer, Double> points, String style, boolean marked) {}

  private final String across;
  private final String up;
  private final boolean logAcross;
  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder svg = new StringBuilder();
  private IntSummaryStatistics xs;
  private int lowest;
  private int highest;
  private int floor;
  private int ceiling;

  /** Takes the names of the two axes, and whether the horizontal one is logarithmic too. */
  Plot(String across, String up, boolean logAcross) {
    this.across = across;
    this.up = up;
    this.logAcross = logAcross;
  }

  /** Adds a line in the given one of the styles, which differ in more than colour. */
  void line(String name, int style, SortedMap<Integer, Double> points) {
    lines.add(
        new Line(
            name,
            points,
            format(
                "stroke:%s;stroke-width:2;stroke-dasharray:%s",
                Palette.stroke(style), DASHES.get(style % DASHES.size())),
            points.size() <= MOST_MARKERS));
  }

  /** Adds a broad grey line, to compare the others with. */
  void reference(String name, SortedMap<Integer, Double> points) {
    lines.add(0, new Line(name, points, "stroke:#c4cad3;stroke-width:6", false));
  }

  private DoubleStream values() {
    return lines.stream()
        .flatMap(line -> line.points().values().stream())
        .mapToDouble(Double::doubleValue);
  }

  /**
   * Returns the chart as a figure, with a link that saves it under the given name. It needs a
   * point.
   */
  String figure(String name, String detail, String fileName) {
    String chart = svg(name);
    String file = chart.replaceFirst("<svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    return Page.figure(
        name,
        detail,
        format(
            "%s<p><a download=\"%s\" href=\"data:image/svg+xml;base64,%s\">Save as SVG</a></p>",
            chart, fileName, Base64.getEncoder().encodeToString(file.getBytes(UTF_8))));
  }

  private String svg(String title) {
    xs =
        lines.stream()
            .flatMap(line -> line.points().keySet().stream())
            .mapToInt(Integer::intValue)
            .summaryStatistics();
    DoubleSummaryStatistics powers =
        values().map(Math::log10).filter(Double::isFinite).summaryStatistics();
    lowest = powers.getCount() == 0 ? 0 : (int) Math.floor(powers.getMin());
    highest = Math.max(lowest + 1, powers.getCount() == 0 ? 0 : (int) Math.ceil(powers.getMax()));
    floor = BOTTOM - (values().anyMatch(value -> value == 0) ? EXTRA_ROW : 0);
    ceiling = TOP + (values().anyMatch(Double::isInfinite) ? EXTRA_ROW : 0);
    axes();
    for (int i = 0; i < lines.size(); i++) {
      draw(lines.get(i));
      legend(lines.get(i), LEFT + i % 2 * (RIGHT - LEFT) / 2, BOTTOM + 62 + i / 2 * LEGEND_ROW);
    }
    int height = BOTTOM + 56 + (lines.size() + 1) / 2 * LEGEND_ROW;
    return format(
        "<svg class=\"plot\" role=\"img\" aria-label=\"%s\" width=\"%d\" height=\"%d\""
            + " viewBox=\"0 0 %2$d %3$d\" font-family=\"sans-serif\">%s</svg>",
        Markup.escape(title), WIDTH, height, svg);
  }

  private double x(double at) {
    double span =
        logAcross ? Math.log((double) xs.getMax() / xs.getMin()) : xs.getMax() - xs.getMin();
    double part = logAcross ? Math.log(at / xs.getMin()) : at - xs.getMin();
    return LEFT + 8 + (RIGHT - LEFT - 16) * (span == 0 ? 0.5 : part / span);
  }

  private double y(double value) {
    return value == 0 ? BOTTOM : Double.isInfinite(value) ? TOP : level(Math.log10(value));
  }

  private double level(double power) {
    return floor - (floor - ceiling) * (power - lowest) / (highest - lowest);
  }

  private void axes() {
    int step = (int) Charts.step(Math.max(1, (double) (highest - lowest) / MOST_TICKS));
    for (int power = lowest; power <= highest; power++) {
      if (power % step == 0) {
        row(level(power), tenTo(power));
      }
    }
    for (int power = lowest; power < highest && highest - lowest <= 3; power++) {
      for (int factor : List.of(2, 5)) {
        row(
            level(power + Math.log10(factor)),
            Math.abs(power) > 4 ? "" : BigDecimal.valueOf(factor, -power).toPlainString());
      }
    }
    if (floor < BOTTOM) {
      row(BOTTOM, "0");
    }
    if (ceiling > TOP) {
      row(TOP, "no value");
    }
    double taken = Double.NEGATIVE_INFINITY;
    for (int tick : ticks()) {
      if (x(tick) - taken >= 36) {
        taken = x(tick);
        svg.append(format("<path d=\"M%.1f %dv5\" stroke=\"#5b6573\"/>", taken, BOTTOM + 6));
        text(taken, BOTTOM + 24, "middle", format("%,d", tick));
      }
    }
    svg.append(
        format(
            "<path d=\"M%d %dV%dH%d\" fill=\"none\" stroke=\"#5b6573\"/>",
            LEFT, TOP - 6, BOTTOM + 6, RIGHT));
    text((LEFT + RIGHT) / 2.0, BOTTOM + 42, "middle", Markup.escape(across));
    svg.append(format("<g transform=\"translate(18 %d) rotate(-90)\">", (TOP + BOTTOM) / 2));
    text(0, 0, "middle", Markup.escape(up));
    svg.append("</g>");
  }

  private int[] ticks() {
    if (logAcross) {
      return lines.stream()
          .flatMap(line -> line.points().keySet().stream())
          .mapToInt(Integer::intValue)
          .distinct()
          .sorted()
          .toArray();
    }
    int step = (int) Charts.step(Math.max(1, (double) xs.getMax() / MOST_TICKS));
    return IntStream.rangeClosed(0, xs.getMax() / step).map(i -> i * step).toArray();
  }

  private static String tenTo(int power) {
    return power >= -2 && power <= 4
        ? BigDecimal.valueOf(1, -power).toPlainString()
        : "10<tspan dy=\"-5\" font-size=\"10\">"
            + Integer.toString(power).replace('-', '−')
            + "</tspan>";
  }

  private void row(double y, String label) {
    svg.append(format("<path d=\"M%d %.1fH%d\" stroke=\"#e6e9ee\"/>", LEFT, y, RIGHT));
    text(LEFT - 6, y + 4, "end", label);
  }

  private void text(double x, double y, String anchor, String html) {
    svg.append(
        format(
            "<text x=\"%.1f\" y=\"%.1f\" style=\"font-size:13px;text-anchor:%s;dominant-baseline:auto\">%s</text>",
            x, y, anchor, html));
  }

  private void draw(Line line) {
    StringBuilder path = new StringBuilder();
    StringBuilder dots = new StringBuilder();
    line.points()
        .forEach(
            (at, value) -> {
              path.append(
                  format(path.isEmpty() ? "M%.1f %.1fh0.1" : "L%.1f %.1f", x(at), y(value)));
              dots.append(format("M%.1f %.1fh0.1", x(at), y(value)));
            });
    stroke(path, line.style() + (line.points().size() == 1 ? ";stroke-linecap:round" : ""));
    if (line.marked()) {
      stroke(dots, line.style() + ";stroke-width:6;stroke-dasharray:none;stroke-linecap:round");
    }
  }

  private void legend(Line line, int x, int y) {
    stroke(format("M%d %dh30", x, y), line.style());
    text(x + 36, y + 4, "start", Markup.brief(line.name(), 28));
  }

  private void stroke(CharSequence path, String style) {
    svg.append(
        format("<path d=\"%s\" style=\"fill:none;stroke-linejoin:round;%s\"/>\n", path, style));
  }
}
