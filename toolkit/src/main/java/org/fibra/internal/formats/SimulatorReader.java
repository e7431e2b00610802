package org.fibra.internal.formats;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.internal.builder.NetworkBuilder;
import org.fibra.internal.text.Cursor;
import org.fibra.internal.text.Source;
import org.fibra.internal.text.Tally;
import org.fibra.network.Value;

/**
 * Reads the dynamic networks that Giovanni Viglietta's simulator of history trees saves: lines of
 * {@code entity (input, x, y)}, then of {@code round r} and {@code inter (from, to, multiplicity)}.
 * Entities are numbered from 0, rounds go in the file's order, and input 0 marks a leader.
 */
public final class SimulatorReader {
  private final Source source;
  private final NetworkBuilder builder;
  private final Cursor cursor;
  private final IntStream.Builder starts = IntStream.builder();
  private final BitSet leaders = new BitSet();
  private final Tally multiple = new Tally();
  private boolean inRound;

  public SimulatorReader(Source source, NetworkBuilder builder) {
    this.source = source;
    this.builder = builder;
    cursor = new Cursor(source);
  }

  /** Reads the file, and returns the first arc of each round, then the number of arcs. */
  public int[] read() {
    for (cursor.skipSpace(); cursor.peek() != Cursor.END; cursor.skipSpace()) {
      String word = cursor.takeWhile(c -> c < 0x80 && Character.isLetter(c));
      switch (word.toLowerCase(Locale.ROOT)) {
        case "entity" -> entity();
        case "round" -> {
          natural("the round's number");
          starts.add(builder.arcs());
          inRound = true;
        }
        case "inter" -> interaction();
        case "" -> throw cursor.expected("entity, round or inter");
        default -> throw cursor.error("expected entity, round or inter, not " + Source.quote(word));
      }
    }
    multiple.note(
        source, "link", "of multiplicity above 1, read as parallel arcs, which 'run' merges");
    return (inRound ? starts : starts.add(0)).add(builder.arcs()).build().toArray();
  }

  /** Returns the entities whose input is 0. */
  public BitSet leaders() {
    return leaders;
  }

  private void entity() {
    mark("(");
    long input = natural("an input");
    // The position is for drawing, and has decimal commas in some locales.
    cursor.skipWhile(c -> c != ')' && c != '\n' && c != '\r');
    mark(")");
    int node = builder.node(Integer.toString(builder.ids.size()), cursor.line());
    builder.values.put(node, Value.of(input), cursor.line());
    leaders.set(node, input == 0);
  }

  private void interaction() {
    if (!inRound) {
      throw cursor.error("a link stands above the first round");
    }
    mark("(");
    int from = end();
    int to = end();
    long copies = natural("a multiplicity");
    mark(")");
    builder.expect(0, copies, cursor.line());
    if (copies > 1) {
      multiple.add(cursor.line());
    }
    for (long copy = 0; copy < copies; copy++) {
      builder.link(from, to, true, Map.of(), cursor.line());
    }
  }

  private int end() {
    long entity = natural("an entity's number");
    if (entity >= builder.ids.size()) {
      throw cursor.error(
          "there is no entity " + entity + "; the file has " + builder.ids.size() + ", from 0");
    }
    return (int) entity;
  }

  private long natural(String what) {
    cursor.skipWhile(c -> c == ' ' || c == '\t' || c == ',' || c == ';');
    String digits = cursor.takeWhile(c -> c >= '0' && c <= '9');
    if (digits.isEmpty() || digits.length() > 18 || cursor.peek() == '.') {
      throw cursor.expected(what + ": a whole number, not negative, of at most 18 digits");
    }
    return Long.parseLong(digits);
  }

  private void mark(String mark) {
    cursor.skipWhile(c -> c == ' ' || c == '\t');
    if (!cursor.accept(mark)) {
      throw cursor.expected(mark);
    }
  }
}
