package org.fibra.internal.tables;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;

/** Judges, once an edge list is read, whether its first row was a header or a count after all. */
final class FirstRow {
  private final Source source;
  private final Layout layout;
  private final boolean isPair;

  /** Which of the first two nodes have an arc below the first row. */
  private final BitSet recurring = new BitSet();

  private int pairs;

  FirstRow(Source source, Layout layout) {
    this.source = source;
    this.layout = layout;
    isPair = !layout.data.isEmpty() && layout.data.get(0).width() > 1;
  }

  /** Hears of a row with two nodes. */
  void pair(int from, int to) {
    if (++pairs > 1 || !isPair) {
      recurring.set(Math.min(from, 2));
      recurring.set(Math.min(to, 2));
    }
  }

  int pairs() {
    return pairs;
  }

  void judge(List<String> names) {
    if (layout.top > layout.sample.skipped()) {
      if (layout.headings.stream().limit(2).anyMatch(names::contains)) {
        source.note(layout.top, "read as a header, though a node has that name; see --no-header");
      }
      return;
    }
    Row first = layout.data.get(0);
    if (first.isCounts() && layout.from == 0 && layout.headings.isEmpty() && pairs > 0) {
      judgeCounts(first, names.size());
    } else if (isPair
        && pairs > 1
        && !recurring.get(0)
        && !recurring.get(1)
        && !Numbers.looksNumeric(first.cell(layout.from))) {
      source.note(
          first.line(), first.shown() + " was read as an arc; if it is a header, give --header");
    }
  }

  private void judgeCounts(Row first, int nodes) {
    long count = Long.parseLong(first.cell(0));
    Row second = layout.data.get(Math.min(1, layout.data.size() - 1));
    boolean two = isPair || (second.width() == 1 && second.isCounts());
    String other = isPair ? first.cell(1) : second.cell(0);
    int own = two && !other.equals(first.cell(0)) ? 2 : 1;
    int strays = own - recurring.get(0, own).cardinality();
    int below = nodes - strays;
    boolean refused;
    if (isPair) {
      boolean arcs = first.cell(first.width() - 1).equals(Integer.toString(pairs - 1));
      // A list that runs downwards starts with the largest numbers too.
      boolean falls = IntStream.range(1, layout.data.size()).allMatch(this::fallsTo);
      // In a short list the numbers may agree by chance, so the names must fit the count too.
      boolean fits = pairs > 10 ? count >= below : count == below && isNumberedUpTo(count);
      refused = arcs && !falls && fits;
      if (!refused && arcs && pairs > 3 && count >= nodes - 2 && count <= nodes) {
        source.note(
            first.line(),
            first.shown() + " was read as an arc; if it counts nodes and arcs, give --header");
      }
    } else if (two) {
      refused = strays > 0 && count >= below && other.equals(Integer.toString(pairs));
    } else {
      refused = strays > 0 && (count >= below || count == pairs) && second.width() > 1;
    }
    if (refused) {
      throw source.error(
          first.line(),
          first.shown()
              + " could be "
              + (isPair
                  ? "an arc, or count the nodes and arcs"
                  : "a node, or count the nodes or arcs")
              + "; give --header to skip a count, or --no-header to read it");
    }
  }

  /** Tells whether the numbered nodes below the first row could be so many, from 0 or from 1. */
  private boolean isNumberedUpTo(long count) {
    var numbers =
        layout.data.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream().limit(2))
            .filter(cell -> cell.matches("\\d{1,18}"))
            .mapToLong(Long::parseLong)
            .summaryStatistics();
    return numbers.getMax() < count + Math.min(1, numbers.getMin());
  }

  private boolean fallsTo(int index) {
    String above = layout.data.get(index - 1).cell(0);
    String here = layout.data.get(index).cell(0);
    return here.matches("\\d{1,18}")
        && above.matches("\\d{1,18}")
        && Long.parseLong(here) <= Long.parseLong(above);
  }
}
