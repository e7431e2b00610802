package org.fibra.internal.builder;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fibra.internal.text.NameTable;
import org.fibra.internal.text.Numbers;
import org.fibra.internal.text.Rows;
import org.fibra.internal.text.Source;
import org.fibra.network.DynamicNetwork;
import org.fibra.network.Network;
import org.fibra.network.Value;

/** The times of a contact list. Each distinct time is a round, and rounds go in time's order. */
public final class Timeline {
  private final Source source;
  private final char separator;
  private final NameTable times = new NameTable();
  private final List<Integer> lines = new ArrayList<>();

  /** Runs of rows with one time: that time, and the run's first arc. */
  private final IntStream.Builder runTimes = IntStream.builder();

  private final IntStream.Builder runStarts = IntStream.builder();
  private int current = -1;

  public Timeline(Source source, char separator) {
    this.source = source;
    this.separator = separator;
  }

  /** Takes the time of a row, whose arcs will be numbered from {@code arc}. */
  public void row(Rows rows, int column, int arc) {
    int time = rows.intern(column, times);
    if (time == lines.size()) {
      lines.add(rows.line());
    }
    if (time != current) {
      current = time;
      runTimes.add(time);
      runStarts.add(arc);
    }
  }

  /** Deals the arcs, which are in the file's order, into rounds. */
  public DynamicNetwork split(Network all, boolean simple) {
    Numbers numbers = new Numbers(source, separator, times.names());
    Map<Value, List<Integer>> rounds = new TreeMap<>();
    List<List<Integer>> byTime = new ArrayList<>();
    for (int time = 0; time < times.size(); time++) {
      Value instant = instant(numbers, times.names().get(time), lines.get(time));
      byTime.add(rounds.computeIfAbsent(instant, unused -> new ArrayList<>()));
    }
    int[] timeOfRun = runTimes.build().toArray();
    int[] starts = runStarts.add(all.arcs()).build().toArray();
    for (int run = 0; run < timeOfRun.length; run++) {
      byTime.get(timeOfRun[run]).add(run);
    }
    return deal(
        all,
        rounds.values().stream()
            .map(
                runs ->
                    runs.stream()
                        .flatMapToInt(run -> IntStream.range(starts[run], starts[run + 1]))),
        simple);
  }

  /**
   * Deals the arcs into rounds that start at the given arcs; the last entry ends the last round.
   */
  public static DynamicNetwork rounds(Network all, int[] starts, boolean simple) {
    return deal(
        all,
        IntStream.range(1, starts.length).mapToObj(r -> IntStream.range(starts[r - 1], starts[r])),
        simple);
  }

  private static DynamicNetwork deal(Network all, Stream<IntStream> rounds, boolean simple) {
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();
    rounds.forEachOrdered(
        round -> {
          var pairs =
              round.mapToLong(arc -> (long) all.source(arc) << Integer.SIZE | all.target(arc));
          long[] arcs = (simple ? pairs.distinct() : pairs).toArray();
          sources.add(Arrays.stream(arcs).mapToInt(arc -> (int) (arc >> Integer.SIZE)).toArray());
          targets.add(Arrays.stream(arcs).mapToInt(arc -> (int) arc).toArray());
        });
    return DynamicNetwork.of(all.names(), sources, targets);
  }

  private Value instant(Numbers numbers, String text, int line) {
    Value number = numbers.parse(line, text);
    if (number.isNumber()) {
      return number;
    }
    String iso = text.toUpperCase(Locale.ROOT).replaceFirst(" ", "T");
    iso = iso.matches("\\d{4}/.*") ? iso.replace('/', '-') : iso;
    try {
      OffsetDateTime time;
      if (!iso.contains(":")) {
        time = LocalDate.parse(iso).atStartOfDay().atOffset(ZoneOffset.UTC);
      } else if (!iso.contains("T")) {
        time =
            LocalTime.parse(iso.indexOf(':') == 1 ? "0" + iso : iso)
                .atDate(LocalDate.EPOCH)
                .atOffset(ZoneOffset.UTC);
      } else if (iso.matches(".*T.*[Z+-].*")) {
        time = OffsetDateTime.parse(iso);
      } else {
        time = LocalDateTime.parse(iso).atOffset(ZoneOffset.UTC);
      }
      return Value.parse(
          BigDecimal.valueOf(time.getNano(), 9)
              .add(BigDecimal.valueOf(time.toEpochSecond()))
              .toPlainString());
    } catch (DateTimeParseException e) {
      throw source.error(
          line,
          Source.quote(text)
              + " is not a time whose order is certain: write a number, 2024-01-31 or"
              + " 2024-01-31T09:30:00. A row is: time, source, target; see --columns");
    }
  }
}
