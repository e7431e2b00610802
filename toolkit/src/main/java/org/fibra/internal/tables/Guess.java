package org.fibra.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.builder.Settings;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Source;

/**
 * Weighs the readings of a table that does not declare its layout.
 *
 * <p>The plain reading has one arc a row, no header, and the ends in the first two columns. A rival
 * (a matrix, adjacency lists, a header, other columns) earns points for the facts that speak for it
 * and against the plain one. With {@link #BETTER} points it is taken, with {@link #AS_GOOD} the
 * file is refused, and with fewer the plain reading stands.
 */
final class Guess {
  private static final int AS_GOOD = 2;
  private static final int BETTER = 3;

  /** With so many points, a reading also overrules what a file's name or a comment suggests. */
  private static final int SURE = 4;

  /** Lists of pairs are seldom wider than this. */
  private static final int WIDEST_PAIRS = 6;

  /** Above fewer rows, a first row may well be the only one that stands apart by chance. */
  private static final int FEW_ROWS = 5;

  private static final String ARROW = "<[-=]++>?|[-=]++|[\\u2190\\u2194]";
  private static final String TUPLE = "[(\\[][^, ]*+[, ].*";
  private static final String VERB = "[a-z_ -]{4,}|[A-Z_]{5,}";
  private static final String RELATION =
      "(?i)[-=]++>|[+\\-\\u2192]{1,2}|p[pdrm]|\\(\\D*\\)|interacts.*|"
          + "(activat|repress|inhibit|regulat|bind)(e?s|ion)";

  private final Sample sample;
  private final Settings settings;

  /** The number of cells that an arc needs: 3 in a contact list, else 2. */
  final int needed;

  /** The first rows that could be arcs, and their columns. */
  private List<Row> rows;

  private List<Column> columns;
  private Layout layout;
  private List<String> headings;
  private int colour;
  private int clock = -1;

  /** The plain reading, and its two columns. */
  private Ends plain;

  private Column one;
  private Column two;

  /** The points of the first row as a header. A doubt waits for {@link #confirm}. */
  private int asHeader;

  Guess(Sample sample, Settings settings, boolean timed) {
    this.sample = sample;
    this.settings = settings;
    needed = timed ? 3 : 2;
  }

  /** Tells whether a rival with these points is taken, and refuses the file in case of doubt. */
  private boolean wins(int points, Row row, String doubt, String... options) {
    if (points == AS_GOOD) {
      throw sample.error(row.line(), doubt + ". Give " + String.join("; or ", options));
    }
    return points >= BETTER;
  }

  /** Tells whether the rows are like {@code a: b c}, or stand under NetworkX's comments. */
  boolean isLists() {
    Stream<String> comments = sample.comments().stream().map(Row::text);
    boolean networkx = comments.anyMatch(text -> text.matches("GMT \\w{3} \\w{3} .*\\d{4}"));
    boolean free = settings.columns().isEmpty() && settings.header() == null;
    return free && (networkx || ListReader.hasColons(sample));
  }

  boolean isMatrix() {
    // Columns by number, or the header of a data set, show that the rows are pairs.
    if (!settings.columns().isEmpty() || Headings.isIndex(settings.colourBy())) {
      return false;
    }
    int least = new DatasetHeader(sample, settings).line > 0 ? SURE : AS_GOOD;
    for (MatrixShape shape : MatrixShape.all(sample, settings.header())) {
      if (points(shape) >= least) {
        String row = Source.quote(String.join(" ", shape.body().get(0).from(shape.skip())));
        String matrix = "--format matrix to read " + row + " as the first node's weights";
        String pairs = new Ends(shape.skip(), shape.skip() + 1).option(-1, shape.body());
        String doubt = "this could be pairs, or an adjacency matrix; see also --header";
        return wins(points(shape), sample.row(shape.titles()), doubt, matrix, pairs);
      }
    }
    return false;
  }

  boolean isSurelyMatrix() {
    return points(shape()) == SURE;
  }

  /** Returns the best shape of a matrix; if none fits, one in which the reader finds the fault. */
  MatrixShape shape() {
    boolean blank = sample.row(0).cell(0).isEmpty();
    boolean words = blank || !Column.isEntry(sample.row(0).cell(1));
    int skip = blank || !Column.isEntry(sample.last().cell(0)) ? 1 : 0;
    List<MatrixShape> shapes = MatrixShape.all(sample, settings.header());
    boolean headed = settings.header() == null ? words : settings.header();
    shapes.add(0, new MatrixShape(sample, 0, headed, skip));
    return Collections.max(shapes, Comparator.comparingInt(this::points));
  }

  /** Weighs the names around a matrix, and then its entries. Any square of numbers has a point. */
  private int points(MatrixShape shape) {
    int size = shape.size();
    Column names = Column.of(shape.columns());
    boolean framed = shape.headed() && shape.skip() == 1 && !shape.hasDefaultNames();
    boolean blank = framed && shape.head().cell(0).isEmpty();
    boolean square = sample.mayHave(shape.start(), size);
    if (size < 2 || shape.body().size() < 2 || !(square || framed || size > 3)) {
      return 0;
    }
    boolean numbers = shape.hasNumbersForNames();
    boolean counted = names.counts("", 0) || names.counts("", 1);
    double named = framed && (square || blank || !numbers) ? shape.namedRows() : 0;
    boolean entries = named > 0.5 && !shape.column(0).any(MatrixShape::isText);
    boolean whole = square && named == 1 && (entries || (blank && !numbers));
    boolean stated = settings.header() != null && shape.titles() == 0;
    boolean doubtful = size < shape.head().width() || (size < 3 && !shape.head().quoted());
    if (whole && doubtful && shape.head().isNumeric() && !stated) {
      // The first row and column of any symmetric matrix agree, so these may be entries.
      return size > 2 && names.counts("", 1) && shape.titles() == 0 ? AS_GOOD : 0;
    } else if (whole && blank && size <= 3 && names.counts("", 0)) {
      // pandas numbers the rows and columns of a list of pairs in the same way.
      boolean sure = shape.hasZeroDiagonal() || shape.all(Column::isBit);
      return sure ? SURE : Math.max(AS_GOOD, entries(shape));
    } else if (whole || (entries && (!numbers || (blank && size > 3)))) {
      return whole && Headings.TOTAL.is(names.cells().get(size - 1)) ? AS_GOOD : SURE;
    } else if (Headings.nameEnds(names.cells()) || !shape.isBlock()) {
      return 0;
    } else if (framed || !square) {
      // It is no network's matrix, as the reader will say, but hardly a list of pairs either.
      boolean labels = !Column.of(shape.body(), 0).any(Column::isEntry);
      boolean bits = size > 100 ? shape.diagonal().all(Column::isBit) : shape.all(Column::isBit);
      boolean fits = framed ? (blank || labels) && size > 2 : shape.body().size() > 2;
      return (fits && bits && !numbers) || (blank && labels && size > 3) ? SURE : 0;
    }
    // Names that are numbers may be the first arc, or the sources of pairs.
    boolean apart = shape.headed() ? size > 2 && counted : size > 3 && shape.hasZeroDiagonal();
    return !numbers || (apart && entries(shape) == SURE) ? Math.max(1, entries(shape)) : 0;
  }

  /** Weighs a square of numbers by how odd it would be as a list of weighted pairs. */
  private static int entries(MatrixShape square) {
    int size = square.size();
    Column third = square.column(2);
    boolean fractions = square.column(0).hasFractions() || square.column(1).hasFractions();
    boolean hollow = square.hasZeroDiagonal();
    if (size < 3) {
      boolean shares = square.all(c -> Column.isBit(c) || Column.number(c) < 1);
      return shares && (fractions || square.all(c -> c.matches("(?i)true|false"))) ? SURE : 0;
    } else if (square.all(Column::isBit)) {
      return size == 3 && third.all(weight -> Column.number(weight) == 1) ? AS_GOOD : SURE;
    }
    // The adjacency lists of a complete graph are square too; no row of them repeats a number.
    boolean lists = square.body().stream().allMatch(row -> Column.of(row.cells()).isDistinct());
    if (fractions || (size > 3 && hollow) || (size > WIDEST_PAIRS && !lists)) {
      return SURE;
    }
    // As pairs, it would have arcs that weigh nothing, or a pattern by chance.
    Stream<String> rest = square.body().stream().flatMap(r -> r.from(square.skip() + 2).stream());
    boolean loop = square.column(0).loops(square.column(1)) > 0;
    boolean measured = (third.hasFractions() && !loop) || (third.rises() && third.isDistinct());
    boolean even = square.diagonal().size() == 1 && (square.isSymmetric() || square.hasEqualSums());
    long zeros = size == 3 && measured && !even ? 0 : rest.filter(Numbers::isZero).count();
    boolean odd = zeros > (size == 3 ? 0 : 1) || (square.isSymmetric() && (loop || size > 3));
    odd &= size == 3 || !lists;
    boolean wide = size > WIDEST_PAIRS || (size > 3 && square.diagonal().all(Column::isBit));
    return hollow || (odd && even) ? BETTER : odd || wide ? AS_GOOD : 0;
  }

  /** Tells whether a row is clearly a header. */
  boolean isHeader(int index) {
    Row row = sample.row(index);
    List<Row> arcs = sample.from(index + 1).stream().filter(r -> r.width() >= needed).toList();
    asHeader = points(new TopRow(row, arcs), TopRow.at(sample, index)::recurs);
    if (asHeader >= BETTER) {
      sample.note(row, "was read as a header; if it is an arc, give --no-header");
    }
    return asHeader >= BETTER;
  }

  private int points(TopRow top, Predicate<String> recurs) {
    Row row = top.row();
    List<String> words = row.cells().stream().filter(c -> !c.isEmpty()).limit(needed + 1L).toList();
    if (words.size() < needed || top.below().isEmpty()) {
      return 0;
    }
    Column ends = Column.of(words.subList(0, needed));
    boolean indexed = row.cell(0).isEmpty() && top.under(0).isDistinct() && top.under(0).rises();
    boolean numbers = ends.any(Numbers::looksNumeric);
    if (top.isDefault(!sample.isSpaced()) || (!numbers && (indexed || top.headsMeasures()))) {
      return BETTER;
    } else if (numbers || ends.any(recurs)) {
      return 0;
    }
    boolean weighted = words.stream().anyMatch(Column::isTime);
    boolean asked = Headings.named(row.cells(), settings.colourBy()) >= 0;
    boolean named = asked || Headings.areLetters(words) || top.headings() > 0;
    return named && !weighted ? BETTER : standsOut(top, weighted);
  }

  /** Weighs a row whose names do not come again: one more sign makes a doubt, and two a header. */
  private int standsOut(TopRow top, boolean weighted) {
    Column own = Column.of(top.row().cells().subList(needed - 2, needed));
    Column names = top.names(needed - 2);
    int height = top.below().size();
    boolean unlike = !own.looksLike(names);
    boolean coded = weighted || own.any(name -> name.matches(".|.*\\d.*"));
    IntPredicate repeats = c -> top.under(c).names().contains(top.row().cell(c));
    if (height < 2 || (coded && !unlike) || top.columns().skip(needed).anyMatch(repeats)) {
      return 0;
    }
    boolean alone = 50 * names.isolatedPairs() <= height;
    boolean odd = top.columns().skip(needed).anyMatch(c -> top.under(c).hasFewValues());
    if (unlike && (alone || odd)) {
      return height > 2 && !coded ? BETTER : AS_GOOD;
    }
    boolean wordy = own.all(name -> names.all(other -> other.length() < name.length()));
    boolean lone = alone && (odd || wordy || height >= FEW_ROWS);
    return (unlike ? names.looks().size() == 1 : lone) ? AS_GOOD : 0;
  }

  /** Short rows are no nodes if those are numbered, or are single words that follow a gap. */
  boolean isTitle(int count) {
    TopRow title = TopRow.at(sample, count - 1);
    boolean gap = sample.row(count).line() > title.row().line() + 1;
    boolean apart = gap && sample.row(0).text().contains(" ") && title.names(0).matches("[^ ]++");
    return sample.row(count).width() >= needed && (apart || title.names(0).hasTimes());
  }

  /** Tells whether the row under a header gives units or types, or is a second header. */
  boolean isUnits(TopRow top) {
    Row row = top.row();
    Column ends = Column.of(row.range(0, needed));
    if (top.below().isEmpty() || top.mayBeArc(needed)) {
      return false;
    }
    // Units may leave the cells of the ends empty, or fill them with dashes.
    boolean marks = ends.size() == 0 || ends.matches("-|\\(\\p{L}++\\)|\\[\\p{L}++]");
    boolean blank = marks && (ends.cells().contains("") || ends.cells().contains("-"));
    long words = row.width() < needed ? 0 : top.headings();
    boolean measured = words == 1 && top.columns().anyMatch(c -> top.under(c).hasTimes());
    boolean units = blank || words > 1 || (measured && !ends.isDistinct());
    String doubt = row.shown() + " could be an arc, or give units; start it with # to skip it";
    if (wins(units ? BETTER : measured ? AS_GOOD : 0, row, doubt, "--header to read it")) {
      sample.note(row, "was skipped as a row of units; if it is an arc, give --header");
    }
    return units;
  }

  /**
   * Tells whether rows that are one cell longer than their header start with row names, as R writes
   * them: distinct, and either in quotes or before two columns of nodes.
   */
  boolean headsRowNames(int index) {
    TopRow top = TopRow.at(sample, index);
    if (top.row().width() < 2 || !top.isOneShort() || !top.under(0).isDistinct()) {
      return false;
    }
    double own = top.under(0).overlap(top.under(1));
    boolean known = own == 0 && Headings.nameEnds(top.row().cells(), settings.columns());
    boolean counted = top.under(0).counts("", 1);
    boolean shifted = top.under(1).overlap(top.under(2)) > own;
    boolean likely = shifted ? known || counted : known && counted && !top.under(2).hasTimes();
    return (top.isAllQuoted() && top.under(0).matches("\\d++")) || (likely && !top.mayBeArc(1));
  }

  /**
   * Once the whole file is read, weighs a first row that was taken for data.
   *
   * @param strays how many of its names no later arc has
   * @param nodes how many other nodes there are
   * @param pairs how many rows are arcs
   */
  void confirm(Ends ends, int strays, int nodes, int pairs) {
    TopRow top = TopRow.at(sample, layout.start);
    Row row = top.row();
    boolean numbers = row.isCounts() && ends.from() == 0 && pairs > 0 && !top.below().isEmpty();
    boolean counts = numbers && top.mayCount(strays > 0, nodes, pairs);
    String doubt = row.shown() + (counts ? " could count the nodes or arcs" : " could be a header");
    String skip = "--header to skip it, and read " + ends.show(top.below(), 2);
    String keep = "--no-header to read " + (row.width() > 1 ? ends.show(rows, 2) : "a node");
    wins(counts ? AS_GOOD : strays == 2 ? asHeader : 0, row, doubt, skip, keep);
    if (strays == 2 && row.width() > 1 && pairs > 1 && !Column.isEntry(row.cell(ends.from()))) {
      sample.note(row, "was read as an arc; if it is a header, give --header");
    }
  }

  /** Takes a layout that is known up to its headings. */
  void look(Layout headed) {
    layout = headed;
    headings = layout.headings;
    colour = Headings.column(headings, settings.colourBy());
    int width = Row.widest(layout.data);
    rows = layout.data.stream().filter(row -> row.width() >= Math.min(width, 2)).toList();
    int weighed = Math.min(Math.max(width, 5), Column.WIDEST);
    columns = IntStream.range(0, weighed).mapToObj(c -> Column.of(rows, c)).toList();
    one = columns.get(layout.firstColumn());
    two = columns.get(layout.firstColumn() + 1);
  }

  /** Returns the column of times in a contact list: the first, unless the rows show another. */
  int time() {
    int first = layout.firstColumn();
    int[] later =
        IntStream.of(first + 2, first + 3).filter(c -> columns.get(c).hasTimes()).toArray();
    if (later.length == 0 || (one.hasStamps() && !two.hasStamps())) {
      return first;
    }
    int[] stamps = IntStream.of(later).filter(c -> columns.get(c).hasStamps()).toArray();
    boolean stamped = stamps.length == 1 && !two.hasStamps();
    int rival = stamped ? stamps[0] : later[later.length - 1];
    boolean words = one.all(cell -> !Column.isTime(cell) && !Character.isDigit(cell.charAt(0)));
    double next = two.overlap(columns.get(first + 2));
    boolean endsFirst = one.overlap(two) > 2 * next;
    // Small times are often nodes' names too, but then they come in order.
    boolean likeTimes = columns.get(rival).rises() || one.overlap(two) >= 0.5;
    boolean disorder = one.loops(two) == 0 && (!one.isSorted(1) || (next == 0 && likeTimes));
    boolean doubt = words || (endsFirst && disorder) || (stamped && next == 0);
    boolean clear = stamped ? words || endsFirst : words && later.length == 1;
    String last = new Ends(first, first + 1).option(rival, rows);
    String usual = new Ends(first + 1, first + 2).option(first, rows);
    refuseIf(doubt && !clear, "it is not clear which column holds the times", last, usual);
    return clear ? rival : first;
  }

  /** Picks the ends, given those that the headings name, or null. */
  Ends ends(Ends headed) {
    int first = layout.firstColumn();
    if (headed != null && !belies(headed)) {
      // In graph theory an arc ends at its head, but a knowledge graph's triple starts there.
      boolean triple = heading(headed.to()).equals("head") && headed.to() < headed.from();
      boolean back = Headings.named(headings, "relation") >= 0;
      return triple ? noted(back ? headed.reversed() : headed) : headed;
    }
    boolean third = two.isNumeric() || !columns.get(first + 2).isNumeric();
    clock = layout.time;
    if (clock < 0 && Headings.time(headings) == first && headings.size() > first + 2 && third) {
      clock = first;
      String read = "all contacts were read as one network. See --dynamic and --simple";
      sample.note(layout.top, Source.quote(headings.get(first)) + " holds times; " + read);
    }
    int[] free = IntStream.range(first, columns.size()).filter(c -> c != clock).toArray();
    plain = new Ends(free[0], free[1]);
    one = columns.get(free[0]);
    two = columns.get(free[1]);
    Stream<Ends> joined = IntStream.of(free).mapToObj(c -> new Ends(c, c)).filter(this::joins);
    Stream<Ends> split = Stream.of(2, 3).map(n -> new Ends(free[0], free[0] + n, n));
    Stream<Ends> regrouped = Stream.concat(joined, split.filter(this::splits));
    Ends found = rows.isEmpty() ? plain : regrouped.findFirst().orElseGet(() -> pick(free));
    String both = heading(found.from()) + " " + heading(found.to());
    return noted(both.matches("target.*|.* source.*") ? found.reversed() : found);
  }

  /** Start and end may be dates, and a source after the target may say where an arc was found. */
  private boolean belies(Ends headed) {
    Column from = headed.names(rows, true);
    boolean late = headed.from() > headed.to() && shared(headed) == 0 && !one.isNumeric();
    return (heading(headed.from()).equals("start") && from.hasStamps() && !from.isNumeric())
        || (late && one.shared(headed.names(rows, false)) > 0);
  }

  private Ends noted(Ends ends) {
    String arc = ends.show(rows, 1);
    if (!arc.isEmpty()) {
      String when = layout.time < 0 ? "" : " and column " + (layout.time + 1) + " as the times";
      String read = "read " + ends + " as the ends" + when + ", so the first arc is " + arc;
      sample.note(rows.get(0).line(), read + "; see --columns");
    }
    return ends;
  }

  /** Tells whether the rows bear out both ends in one cell. */
  private boolean joins(Ends ends) {
    return rows.stream().noneMatch(row -> ends.name(row, false).isEmpty())
        && one.shared(two) == 0
        && (shared(ends) > 0 || heading(ends.from()).endsWith("name") || rows.get(0).width() == 1);
  }

  /** Tells whether the rows bear out names of several words. */
  private boolean splits(Ends ends) {
    int end = ends.to() + ends.span();
    boolean spaced = sample.isSpaced() && headings.isEmpty() && clock <= ends.from();
    return spaced
        && !(one.isNumeric() && two.isNumeric())
        && rows.stream().allMatch(row -> row.width() >= end && !row.quoted())
        && haveOnlyData(end)
        && shared(ends) > (Dictionary.is(rows.get(0).cell(end)) ? 0 : one.shared(two));
  }

  private boolean haveOnlyData(int column) {
    Stream<String> cells = rows.stream().flatMap(row -> row.from(column).stream());
    return cells.allMatch(cell -> Dictionary.is(cell) || Numbers.looksNumeric(cell));
  }

  private Ends pick(int[] free) {
    List<Ends> rivals = new ArrayList<>();
    for (int from : free) {
      IntStream.of(free).filter(to -> to > from).forEach(to -> rivals.add(new Ends(from, to)));
    }
    rivals.removeIf(rival -> rival.equals(plain) || points(rival) < AS_GOOD);
    rivals.sort(Comparator.comparingInt(r -> points(r) == SURE ? Integer.MIN_VALUE : -shared(r)));
    requireNames(rivals.isEmpty());
    Ends best = rivals.isEmpty() ? plain : rivals.get(0);
    if (rivals.isEmpty() || points(best) == SURE) {
      return best;
    }
    // A rival with much support may give one end of the best another partner.
    Stream<Ends> others = rivals.stream().filter(r -> best.holds(r.from()) != best.holds(r.to()));
    boolean clear = points(best) == BETTER && others.allMatch(r -> 2 * shared(r) <= shared(best));
    int dropped = best.holds(plain.from()) ? plain.to() : plain.from();
    Stream<Ends> offered = Stream.concat(rivals.stream().limit(2), Stream.of(plain));
    List<String> options = new ArrayList<>(offered.map(e -> e.option(layout.time, rows)).toList());
    if (clock < 0 && dropped == plain.from() && one.hasTimes()) {
      // Whether the user wants one network or rounds, no row can show.
      clear &= !headings.isEmpty();
      options.add("--dynamic if it holds times, for rounds");
    } else if (clock < 0 && headings.isEmpty() && best.equals(new Ends(0, 2))) {
      clear &= haveOnlyData(3) || shared(new Ends(1, 3)) > 0;
      options.add("--format sif if a row has a node, an interaction and its targets");
    }
    String doubt = "column " + (dropped + 1) + " may hold no end of the arcs";
    refuseIf(!clear, doubt, options.toArray(String[]::new));
    return best;
  }

  /** Weighs other ends by the signs against the columns they drop, and by the names they share. */
  private int points(Ends rival) {
    Column from = columns.get(rival.from());
    Column to = columns.get(rival.to());
    boolean alike = from.isNumeric() == to.isNumeric() && from.mayHoldNodes() && to.mayHoldNodes();
    if (!alike || rival.holds(colour) || 2 * from.loops(to) > rows.size()) {
      return 0;
    }
    boolean keepsOne = rival.from() <= plain.to();
    boolean keepsFirst = rival.from() == plain.from();
    Column gone = keepsFirst ? two : one;
    int signs = keepsOne ? signs(!keepsFirst) : Math.min(signs(true), signs(false));
    int shared = from.shared(to);
    double overlap = from.overlap(to);
    double own = one.overlap(two);
    boolean dated = one.hasStamps() || two.hasStamps() || one.matches(Column.YEAR);
    boolean paired = Headings.arePaired(headings, rival) && !Headings.arePaired(headings, plain);
    if (paired && (keepsOne ? own == 0 || to.isNumeric() : shared > 0 && own == 0 && dated)) {
      return SURE;
    } else if (own > 0
        && (shared <= 5 || overlap <= (one.counts("", 0) || one.counts("", 1) ? own : 2 * own))) {
      return 0;
    }
    // Weights and times are numbers too, and share some with numbered nodes by chance.
    boolean chance = to.isNumeric() && gone.mayHoldNodes() && signs < BETTER;
    if (chance && gone.isNumeric()) {
      boolean counts = gone.rises() && shared > 1 && overlap >= 0.2 && from.loops(to) == 0;
      boolean stamps = gone.hasStamps() && !from.hasStamps() && shared > 0;
      return rival.equals(new Ends(plain.to(), plain.to() + 1)) && (counts || stamps) ? AS_GOOD : 0;
    } else if (to.isNumeric() ? shared < 2 || overlap < 0.2 : shared == 0) {
      return keepsOne ? unsupported(rival, keepsFirst, signs) : 0;
    } else if (!keepsOne && (signs < AS_GOOD || from.size() < 3 || (to.isNumeric() && !dated))) {
      return 0;
    } else if (chance && keepsFirst) {
      // In `number word number` the word is a node, unless it is a verb or labels a closed system.
      boolean closed = two.size() < to.size() && (overlap >= 0.75 ? !to.rises() : two.size() < 3);
      return signs > 0 && (closed || two.matches(VERB)) ? AS_GOOD : 0;
    }
    int points = signs + (to.isNumeric() || overlap < 0.3 ? 1 : 2);
    return Math.min(points, signs < BETTER && (to.isNumeric() || own > 0) ? AS_GOOD : BETTER);
  }

  /** Of the rivals that share no names, only the next counts, and only if it has more to tell. */
  private int unsupported(Ends rival, boolean keepsFirst, int signs) {
    Column to = columns.get(rival.to());
    Column from = columns.get(rival.from());
    boolean unlike = two.looksLike(one) && !to.looksLike(one);
    Stream<Column> between = columns.subList(plain.to() + 1, rival.to()).stream();
    if (!between.allMatch(c -> !from.isDistinct() && from.determines(c))) {
      return 0;
    } else if (signs == BETTER || !(keepsFirst ? two : one).mayHoldNodes()) {
      return signs;
    } else if (!keepsFirst || unlike || to.hasStamps() != one.hasStamps()) {
      return 0;
    } else if (two.isTwin(one) && !one.determines(to) && two.size() > 2 && to.size() > 2) {
      // Ids and names come in twos. If the next two are such as well, they are the other end.
      Column after = Column.of(rows, rival.to() + 1);
      boolean alike = to.isTwin(after) && to.looksLike(one) && after.isNumeric() == two.isNumeric();
      boolean few = to.hasFewValues() || to.isNumeric();
      return alike && !to.isDistinct() ? signs + 1 : few ? 0 : signs;
    }
    boolean typed = two.isNumeric() == one.isNumeric() || two.size() == 1;
    boolean remark = to.isDistinct() && two.size() > 1 && !two.matches(VERB);
    return typed && !remark && to.size() > 2 * two.size() ? signs : 0;
  }

  /** Gives points for the signs that the plain reading's first or second column holds no nodes. */
  private int signs(boolean first) {
    int index = first ? plain.from() : plain.to();
    Column column = first ? one : two;
    Column other = first ? two : one;
    boolean twin = column.isTwin(other);
    boolean named = index == colour || Headings.ATTRIBUTE.is(heading(index));
    if (named || column.matches(RELATION)) {
      return BETTER;
    } else if (column.hasFewValues()
        || (twin && !column.isDistinct())
        || (!column.mayHoldNodes() && other.mayHoldNodes())
        || ((column.rises() || column.hasStamps()) && !other.isNumeric())) {
      return AS_GOOD;
    }
    return twin || (first && one.isDistinct()) || column.size() < other.size() ? 1 : 0;
  }

  /** Refuses rows whose cells are no pair of names, whichever columns are taken. */
  private void requireNames(boolean unrivalled) {
    Row top = rows.get(0);
    Column next = columns.get(plain.to() + 1);
    String cell = Source.quote(top.cell(plain.to()));
    boolean arrow = two.matches(ARROW) && next.mayHoldNodes();
    String pairs = plain.option(layout.time, rows);
    String around = new Ends(plain.from(), plain.to() + 1).option(layout.time, rows);
    refuseIf(arrow, cell + " seems to stand between nodes, and edges need --undirected", around);
    boolean apart = unrivalled && one.shared(two) == 0;
    boolean third = unrivalled && next.mayHoldNodes() && !next.hasTimes();
    boolean bare = sample.isSpaced() && headings.isEmpty();
    // The two words of a name mostly settle each other, in rows that go to different targets.
    boolean words = one.hasFewValues() && one.determines(two) && !one.determines(next);
    String spaced = "a row has more than two names; quote one that holds a space";
    refuseIf(apart && third && bare && (Dictionary.ends(top) || words), spaced, pairs);
    boolean tuple = !two.matches(TUPLE) || (rows.size() == 1 && next.matches(TUPLE));
    boolean bracket = one.all(Ends::isOpen) || (unrivalled && tuple && one.matches(TUPLE));
    String open = " opens a bracket; remove the brackets around a pair";
    refuseIf(bracket && !top.quoted(), Source.quote(top.cell(plain.from())) + open, pairs);
    boolean distinct = clock < 0 && one.isDistinct();
    boolean nodes = distinct && apart && heading(plain.to()).matches("label|name|value");
    refuseIf(nodes, "this seems to be a table of nodes, which goes with --values", pairs);
    boolean targets = third && one.overlap(next) >= 0.5 && two.loops(next) == 0;
    boolean lists = distinct && targets && headings.isEmpty() && colour < 0;
    String adjlist = "--format adjlist if a row has a node and its targets";
    refuseIf(lists, "column 3 names nodes too", adjlist, pairs);
  }

  private int shared(Ends ends) {
    return ends.names(rows, true).shared(ends.names(rows, false));
  }

  private String heading(int column) {
    return column < headings.size() ? Headings.plain(headings.get(column)) : "";
  }

  private void refuseIf(boolean doubtful, String doubt, String... options) {
    wins(doubtful ? AS_GOOD : 0, rows.get(0), doubt, options);
  }
}
