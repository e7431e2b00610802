package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.tables.Sample.Row;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.InputException;

/**
 * Decides which columns hold the ends of the arcs, and the times, where nothing declares it.
 *
 * <p>The plain reading takes the first two. A rival earns points for the signs against the columns
 * that it drops, and for the names that its own two share. With {@link #BETTER} points it is taken,
 * with {@link #AS_GOOD} the file is refused, and with fewer the plain reading stands.
 */
final class Guess {
  private static final int AS_GOOD = 2;
  private static final int BETTER = 3;
  private static final Pattern ARROW = Pattern.compile("<[-=]++>?|[-=]++|[\\u2190\\u2194]");
  private static final Pattern RELATION =
      Pattern.compile(
          "(?i)[-=]++>|[+\\-\\u2192]{1,2}|p[pdrm]|\\(\\D*\\)|interacts.*|"
              + "(activat|repress|inhibit|regulat|bind)(e?s|ion)");

  private final Source source;
  private final boolean spaced;
  private final List<String> headings;
  private final int colour;

  /** The first rows that could be arcs, and their columns. */
  private final List<Row> rows;

  private final List<Column> columns;
  private int clock = -1;
  private boolean timed;
  private Ends plain;

  /** Takes the first rows of data, and the column that the user named for the colours, or -1. */
  Guess(Source source, char separator, List<Row> data, List<String> headings, int colour) {
    this.source = source;
    this.headings = headings;
    this.colour = colour;
    spaced = separator == Rows.SPACES && headings.isEmpty();
    int width = data.stream().mapToInt(Row::width).max().orElse(0);
    rows = data.stream().filter(row -> row.width() >= Math.min(width, 2)).toList();
    columns = Column.first(rows, Math.max(width, 5));
  }

  /** Returns the column of times in a contact list: the first, unless the rows show another. */
  int time(int first) {
    Column one = columns.get(first);
    Column two = columns.get(first + 1);
    List<Integer> later =
        IntStream.range(first + 2, Math.min(columns.size(), first + 4))
            .filter(c -> columns.get(c).hasTimes())
            .boxed()
            .toList();
    if (later.isEmpty() || (one.hasStamps() && !two.hasStamps())) {
      return first;
    }
    List<Integer> stamps = later.stream().filter(c -> columns.get(c).hasStamps()).toList();
    boolean stamped = stamps.size() == 1 && !one.hasStamps() && !two.hasStamps();
    boolean words = !one.hasTimes() && one.all(cell -> !Character.isDigit(cell.charAt(0)));
    double next = two.overlap(columns.get(first + 2));
    boolean endsFirst = one.overlap(two) > 2 * next;
    if ((words || endsFirst) && (stamped || (words && later.size() == 1))) {
      return stamped ? stamps.get(0) : later.get(0);
    }
    // Small times are often nodes' names too, but then they come in order.
    boolean likeTimes =
        later.stream().anyMatch(c -> columns.get(c).rises()) || one.overlap(two) >= 0.5;
    boolean doubt =
        endsFirst && one.loops(two) == 0 && (!one.isSorted(1) || (next == 0 && likeTimes));
    if (words || (stamped && next == 0) || doubt) {
      throw refusal(
          "it is not clear which column holds the times",
          new Ends(first, first + 1, 1).option(later.get(later.size() - 1), rows),
          new Ends(first + 1, first + 2, 1).option(first, rows));
    }
    return first;
  }

  /** Picks the ends from a column on; {@code times} is the column of times, or -1. */
  Ends ends(int first, int times, boolean rounds) {
    timed = rounds;
    clock = times;
    List<Integer> free =
        IntStream.range(first, columns.size()).filter(c -> c != times).boxed().toList();
    plain = new Ends(free.get(0), free.get(1), 1);
    if (rows.isEmpty()) {
      return plain;
    }
    Ends found =
        Stream.concat(
                free.stream().map(c -> new Ends(c, c, 1)),
                Stream.of(2, 3).map(n -> new Ends(plain.from(), plain.from() + n, n)))
            .filter(this::regroups)
            .findFirst()
            .orElseGet(() -> pick(free));
    boolean back =
        heading(found.from()).startsWith("target") || heading(found.to()).startsWith("source");
    return back ? found.reversed() : found;
  }

  /** Tells whether the rows bear out both ends in one cell, or names of several words. */
  private boolean regroups(Ends ends) {
    if (ends.span() == 1) {
      return rows.stream().noneMatch(row -> ends.name(row, false).isEmpty())
          && shared(plain) == 0
          && (shared(ends) > 0
              || heading(ends.from()).endsWith("name")
              || rows.get(0).width() == 1);
    }
    int end = ends.to() + ends.span();
    return spaced
        && clock <= ends.from()
        && rows.stream()
            .allMatch(row -> row.width() >= end && !row.quoted() && hasOnlyData(row, end))
        && !(columns.get(plain.from()).isNumeric() && columns.get(plain.to()).isNumeric())
        && shared(ends) > (Dictionary.is(rows.get(0).cell(end)) ? 0 : shared(plain));
  }

  private static boolean hasOnlyData(Row row, int column) {
    return row.from(column).stream().allMatch(c -> Dictionary.is(c) || Numbers.looksNumeric(c));
  }

  private Ends pick(List<Integer> free) {
    List<Ends> rivals =
        free.stream()
            .flatMap(
                one ->
                    free.stream()
                        .filter(c -> c > one && c > plain.to())
                        .map(c -> new Ends(one, c, 1)))
            .filter(rival -> points(rival) >= AS_GOOD)
            .sorted(Comparator.comparingInt(rival -> -shared(rival)))
            .toList();
    requireNames(rivals.isEmpty());
    if (rivals.isEmpty()) {
      return plain;
    }
    Ends best = rivals.get(0);
    int dropped = best.holds(plain.from()) ? plain.to() : plain.from();
    boolean clear = points(best) >= BETTER && rivals.stream().noneMatch(r -> contests(r, best));
    List<String> options = new ArrayList<>();
    Stream.concat(rivals.stream().limit(2), Stream.of(plain))
        .forEach(ends -> options.add(option(ends)));
    if (clock < 0 && dropped == plain.from() && columns.get(dropped).hasTimes()) {
      // Whether the user wants one network or rounds, no row can show.
      clear &= !headings.isEmpty();
      options.add("--dynamic if it holds times, for rounds");
    } else if (clock < 0 && headings.isEmpty() && best.equals(new Ends(0, 2, 1))) {
      clear &= rows.stream().allMatch(row -> hasOnlyData(row, 3)) || shared(new Ends(1, 3, 1)) > 0;
      options.add("--format sif if a row has a node, an interaction and its targets");
    }
    if (!clear) {
      throw refusal(
          "column " + (dropped + 1) + " may hold no end of the arcs",
          options.toArray(String[]::new));
    }
    return best;
  }

  /** Tells whether a rival with much support gives one end of the best another partner. */
  private boolean contests(Ends rival, Ends best) {
    return 2 * shared(rival) > shared(best) && best.holds(rival.from()) != best.holds(rival.to());
  }

  private int points(Ends rival) {
    Column from = columns.get(rival.from());
    Column to = columns.get(rival.to());
    if (rival.holds(colour)
        || !from.mayHoldNodes()
        || !to.mayHoldNodes()
        || from.isNumeric() != to.isNumeric()
        || 2 * from.loops(to) > rows.size()) {
      return 0;
    }
    List<Integer> dropped =
        Stream.of(plain.from(), plain.to()).filter(c -> !rival.holds(c)).toList();
    Column gone = columns.get(dropped.get(0));
    int signs = dropped.stream().mapToInt(this::signs).min().orElseThrow();
    int shared = from.shared(to);
    double overlap = from.overlap(to);
    double own = columns.get(plain.from()).overlap(columns.get(plain.to()));

    if (own > 0 && (shared <= 5 || overlap <= 2 * own)) {
      return 0;
    } else if (to.isNumeric() && gone.isNumeric() && gone.mayHoldNodes() && signs < BETTER) {
      // Weights and times are numbers too, and share some with numbered nodes by chance.
      boolean counts = gone.rises() && shared > 1 && overlap >= 0.2 && from.loops(to) == 0;
      boolean stamps = gone.hasStamps() && !from.hasStamps() && shared > 0;
      return rival.equals(new Ends(plain.to(), plain.to() + 1, 1)) && (counts || stamps)
          ? AS_GOOD
          : 0;
    } else if (to.isNumeric() ? shared < 2 || overlap < 0.2 : shared == 0) {
      return dropped.size() == 1 ? unsupported(rival, gone, signs) : 0;
    } else if (dropped.size() == 2
        && (signs < AS_GOOD
            || from.names().size() < 3
            || (to.isNumeric() && !columns.get(plain.to()).hasStamps() && !gone.hasStamps()))) {
      return 0;
    }
    int points = signs + (to.isNumeric() || overlap < 0.3 ? 1 : 2);
    return signs < BETTER && (to.isNumeric() || own > 0) ? Math.min(points, AS_GOOD) : points;
  }

  /** Of the rivals that share no names, only the next counts, and only if it has more to tell. */
  private int unsupported(Ends rival, Column gone, int signs) {
    Column from = columns.get(rival.from());
    Column to = columns.get(rival.to());
    boolean repeats = from.names().size() < rows.size();
    if (!columns.subList(plain.to() + 1, rival.to()).stream()
        .allMatch(c -> repeats && from.determines(c))) {
      return 0;
    } else if (signs == BETTER || !gone.mayHoldNodes()) {
      return signs;
    } else if (rival.from() != plain.from()
        || to.hasStamps() != from.hasStamps()
        || (gone.looksLike(from) && !to.looksLike(from))) {
      return 0;
    } else if (gone.names().size() > 2
        && gone.isTwin(from)
        && !from.determines(to)
        && to.names().size() > 2) {
      // Ids and names come in twos. If the next two are such as well, they are the other end.
      Column after = columns.get(Math.min(rival.to() + 1, columns.size() - 1));
      boolean alike =
          rival.to() + 1 < columns.size()
              && to.isTwin(after)
              && to.looksLike(from)
              && after.isNumeric() == gone.isNumeric();
      return alike && to.names().size() < rows.size()
          ? signs + 1
          : to.hasFewValues() || to.isNumeric() ? 0 : signs;
    }
    boolean typed = gone.isNumeric() == from.isNumeric() || gone.names().size() == 1;
    return typed && to.names().size() > 2 * gone.names().size() ? signs : 0;
  }

  /** Gives points for the signs that one of the plain reading's columns holds no nodes. */
  private int signs(int index) {
    Column column = columns.get(index);
    Column other = columns.get(plain.from() + plain.to() - index);
    boolean twin = column.isTwin(other);
    boolean repeats = column.names().size() < rows.size();
    if (index == colour
        || Headings.ATTRIBUTE.matcher(heading(index)).matches()
        || column.all(RELATION.asMatchPredicate())) {
      return BETTER;
    } else if (column.hasFewValues()
        || (twin && repeats)
        || (!column.mayHoldNodes() && other.mayHoldNodes())
        || ((column.rises() || column.hasStamps()) && !other.isNumeric())) {
      return AS_GOOD;
    }
    return twin
            || column.names().size() < other.names().size()
            || (!repeats && index == plain.from())
        ? 1
        : 0;
  }

  /** Refuses rows whose cells are no pair of names, whichever columns are taken. */
  private void requireNames(boolean unrivalled) {
    Row first = rows.get(0);
    Column from = columns.get(plain.from());
    Column to = columns.get(plain.to());
    Column next = columns.get(plain.to() + 1);
    boolean distinct = unrivalled && clock < 0 && from.names().size() == rows.size();
    if (to.all(ARROW.asMatchPredicate()) && next.mayHoldNodes()) {
      throw refusal(
          Source.quote(to.cells().get(0))
              + " seems to stand between two nodes, and edges need --undirected",
          option(new Ends(plain.from(), plain.to() + 1, 1)));
    } else if (spaced
        && unrivalled
        && Dictionary.is(first.cell(first.width() - 1))
        && next.mayHoldNodes()
        && !next.hasTimes()
        && shared(plain) == 0) {
      throw refusal(
          "more than two names stand before the dictionary; quote a name that holds a space",
          option(plain));
    } else if (!first.quoted()
        && (from.all(Ends::isOpen)
            || (unrivalled
                && from.all(Ends::isTuple)
                && (!to.all(Ends::isTuple) || (rows.size() == 1 && next.all(Ends::isTuple)))))) {
      throw refusal(
          Source.quote(from.cells().get(0)) + " opens a bracket; remove the brackets around a pair",
          option(plain));
    } else if (distinct && heading(plain.to()).matches("label|name|value") && shared(plain) == 0) {
      throw refusal("this seems to be a table of nodes, which goes with --values", option(plain));
    } else if (distinct
        && headings.isEmpty()
        && colour < 0
        && next.mayHoldNodes()
        && !next.hasTimes()
        && from.overlap(next) >= 0.5
        && to.loops(next) == 0) {
      throw refusal(
          "column 3 names nodes too",
          "--format adjlist if a row has a node and its targets",
          option(plain));
    }
  }

  private int shared(Ends ends) {
    return ends.names(rows, true).shared(ends.names(rows, false));
  }

  private String heading(int column) {
    return column < headings.size() ? Headings.plain(headings.get(column)) : "";
  }

  private String option(Ends ends) {
    return ends.option(timed ? clock : -1, rows);
  }

  private InputException refusal(String doubt, String... options) {
    return source.error(rows.get(0).line(), doubt + ". Give " + String.join("; or ", options));
  }
}
