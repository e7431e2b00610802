package org.fibra.cli;

import java.io.PrintWriter;
import java.util.List;

/** Prints rows of cells in columns. */
final class TextTable {
  private TextTable() {}

  /** The first row is the head, and no other is longer. */
  static void print(PrintWriter out, List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        line.append(BaseReport.oneLine(row.get(i)))
            .append(" ".repeat(widths[i] + 2 - row.get(i).length()));
      }
      out.println(line.toString().stripTrailing());
    }
  }
}
