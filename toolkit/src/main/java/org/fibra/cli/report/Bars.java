package org.fibra.cli.report;

import static org.fibra.cli.report.Markup.format;

import java.util.Arrays;

/** A bar chart of fibre sizes, which stands in for a network too large to draw. */
final class Bars {
  private static final int ROW = 26;
  private static final int LONGEST = 290;

  private Bars() {}

  /** Draws one bar for each of the sizes 1, 2, 3 to 4, 5 to 8 and so on that occurs. */
  static String ofSizes(int[] sizes) {
    int[] counts = new int[Integer.SIZE];
    for (int size : sizes) {
      counts[Integer.SIZE - Integer.numberOfLeadingZeros(size - 1)]++;
    }
    int most = Arrays.stream(counts).max().orElseThrow();
    StringBuilder bars = new StringBuilder();
    int y = ROW;
    for (int bin = 0; bin < counts.length; bin++) {
      if (counts[bin] > 0) {
        long top = 1L << bin;
        double length = Math.max(1, (double) LONGEST * counts[bin] / most);
        bars.append(
            format(
                "<text class=\"end\" x=\"140\" y=\"%d\">%s</text>"
                    + "<rect x=\"150\" y=\"%d\" width=\"%.1f\" height=\"18\" fill=\"#7fbfee\"/>"
                    + "<text class=\"start\" x=\"%.1f\" y=\"%d\">%,d</text>",
                y,
                bin < 2 ? Long.toString(top) : format("%,d–%,d", top / 2 + 1, top),
                y - 9,
                length,
                156 + length,
                y,
                counts[bin]));
        y += ROW;
      }
    }
    return format(
        "<svg role=\"img\" aria-label=\"Fibres by size\" style=\"max-width:560px\" viewBox=\"0 0 520 %d\">%s</svg>",
        y, bars);
  }
}
