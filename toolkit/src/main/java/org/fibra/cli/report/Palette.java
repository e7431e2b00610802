package org.fibra.cli.report;

import java.util.List;

/** Colours for fibres. Numbers go with them, so that no meaning rests on colour alone. */
final class Palette {
  private static final String PLAIN = "#e3e6ea";
  private static final List<String> FILLS =
      List.of(
          "#f4b350", "#7fbfee", "#6fd0a8", "#ee9bc4", "#f2e265", "#b7a2ee", "#f59079", "#b4d670",
          "#6fd6dc", "#cfae8b", "#9db0d8", "#ffcfd2");
  private static final List<String> STROKES =
      List.of("#0072b2", "#d55e00", "#009e73", "#a8458a", "#8a6d00", "#5548c8", "#444444");

  private final String[] fills;

  /** Where there are more fibres than colours, those of one node are grey. */
  Palette(int[] sizes) {
    fills = new String[sizes.length];
    int used = 0;
    for (int fibre = 0; fibre < sizes.length; fibre++) {
      boolean plain = sizes[fibre] == 1 && sizes.length > FILLS.size();
      fills[fibre] = plain ? PLAIN : FILLS.get(used++ % FILLS.size());
    }
  }

  boolean hasGrey() {
    return List.of(fills).contains(PLAIN);
  }

  String fill(int fibre) {
    return fills[fibre];
  }

  /** Returns a fibre's number, from 1, on its colour. */
  String chip(int fibre) {
    return "<span class=\"chip\" style=\"background:"
        + fill(fibre)
        + "\">"
        + (fibre + 1)
        + "</span>";
  }

  static int strokes() {
    return STROKES.size();
  }

  static String stroke(int index) {
    return STROKES.get(index % STROKES.size());
  }
}
