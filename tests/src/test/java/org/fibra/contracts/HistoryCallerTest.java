package org.fibra.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fibra.kernel.Graph;
import org.fibra.kernel.HistoryReading;
import org.fibra.kernel.HistoryRounds;
import org.fibra.kernel.HistoryTable;
import org.fibra.kernel.HistoryView;
import org.fibra.kernel.RipeCheck;
import org.fibra.oracle.Mutations;
import org.fibra.oracle.Samples;
import org.junit.jupiter.api.Test;

/** The kernel's histories refuse bad arguments, never throw, and change nothing. */
class HistoryCallerTest {
  /** A path of three agents, whose ends are alike. */
  private static final Graph PATH = Samples.of(3, 0, 0, 0, 1, 1, 0, 1, 1, 1, 2, 2, 1, 2, 2);

  private static final HistoryTable START = HistoryRounds.start(new int[] {0, 1, 0});
  private static final HistoryTable WHOLE = whole();
  private static final int RIPE = WHOLE.round.length - 1;
  private static final int COLUMNS = 9;
  private static final int[] EXTREMES = {-1, 0, 1, 2, 9, Integer.MIN_VALUE, Integer.MAX_VALUE};

  private static HistoryTable whole() {
    HistoryTable all = START;
    HistoryTable last = START;
    for (int t = 1; t <= 3; t++) {
      last = HistoryRounds.round(last, PATH, true);
      all = HistoryTable.join(all, last);
    }
    return all;
  }

  private static int[][] columns(HistoryTable h) {
    return new int[][] {
      h.round, h.input, h.parent, h.sent, h.seat, h.owner, h.heard, h.firstRow, h.arcEnd
    };
  }

  private static HistoryTable with(HistoryTable table, int width, int column, int[] cells) {
    int[][] c = columns(table);
    c[column] = cells;
    return new HistoryTable(width, c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8]);
  }

  private static List<Object> readings(HistoryTable table, int state) {
    int heard = RipeCheck.heardByAll(table, state);
    return Arrays.asList(
        HistoryView.of(table, state),
        HistoryReading.of(table, state, null, 9),
        HistoryReading.inputs(table, state),
        RipeCheck.of(table, state),
        heard < 0 ? null : heard);
  }

  @Test
  void aMalformedTableOrAMissingStateIsRefused() {
    assertThat(readings(WHOLE, RIPE).subList(0, 4)).doesNotContainNull();
    assertThat(RipeCheck.heardByAll(WHOLE, 1)).isEqualTo(1);
    List<HistoryTable> bad = new ArrayList<>();
    bad.add(null);
    bad.add(with(WHOLE, 0, 0, WHOLE.round));
    for (int column = 0; column < COLUMNS; column++) {
      int[] negative = columns(WHOLE)[column].clone();
      negative[0] = -1;
      for (int[] cells : new int[][] {null, {}, negative}) {
        bad.add(with(WHOLE, WHOLE.width, column, cells));
      }
      HistoryTable missing = with(START, START.width, column, null);
      assertThat(HistoryRounds.round(missing, PATH, true)).isNull();
      assertThat(HistoryTable.join(missing, START)).isNull();
      assertThat(HistoryTable.join(START, missing)).isNull();
    }
    for (HistoryTable table : bad) {
      assertThat(readings(table, RIPE)).containsOnlyNulls();
      assertThat(readings(table, 1)).containsOnlyNulls();
    }
    assertThat(readings(WHOLE, -1)).containsOnlyNulls();
    assertThat(readings(WHOLE, RIPE + 1)).containsOnlyNulls();
  }

  @Test
  void otherBadArgumentsAreRefused() {
    assertThat(
            Arrays.asList(
                HistoryRounds.start(null),
                HistoryRounds.start(new int[0]),
                HistoryRounds.start(new int[] {1}),
                HistoryRounds.start(new int[] {-1}),
                HistoryRounds.round(null, PATH, true),
                HistoryRounds.round(START, null, true),
                HistoryRounds.round(START, Samples.of(1, 0, 0), true),
                HistoryRounds.round(WHOLE, PATH, true),
                HistoryTable.join(null, START),
                HistoryTable.join(START, null),
                HistoryReading.total(null, new boolean[1]),
                HistoryReading.total(new long[1], null),
                HistoryReading.total(new long[1], new boolean[2]),
                HistoryReading.multiplicity(1, null, 1),
                HistoryReading.multiplicity(1, BigInteger.ZERO, 1)))
        .containsOnlyNulls();
  }

  private static HistoryTable mutated(HistoryTable table, Random random) {
    int column = random.nextInt(COLUMNS);
    int[] cells = columns(table)[column];
    if (cells == null || cells.length == 0) {
      return table;
    }
    int[] changed = cells.clone();
    changed[random.nextInt(cells.length)] =
        random.nextInt(4) == 0 ? extreme(random) : random.nextInt(cells.length);
    int width = random.nextInt(10) == 0 ? extreme(random) : table.width;
    return with(
        table, width, column, random.nextBoolean() ? changed : Mutations.any(cells, random));
  }

  private static int extreme(Random random) {
    return EXTREMES[random.nextInt(EXTREMES.length)];
  }

  @Test
  void nothingThrowsOrWritesToItsArguments() {
    Random random = new Random(1);
    int accepted = 0;
    for (int attempt = 0; attempt < 5_000; attempt++) {
      HistoryTable table = mutated(attempt % 2 == 0 ? WHOLE : mutated(WHOLE, random), random);
      HistoryTable last = mutated(START, random);
      int[] advice = Mutations.any(new int[] {1, 1, 2}, random);
      Object[] arguments = {columns(table), columns(last), advice};
      String before = Arrays.deepToString(arguments);
      int state = random.nextBoolean() ? RIPE : extreme(random);
      accepted += readings(table, state).get(0) == null ? 0 : 1;
      // The largest limits ask for that much time, which is not a fault of the input.
      HistoryReading.of(table, state, advice, Math.min(extreme(random), 1_000));
      HistoryRounds.start(advice);
      HistoryRounds.round(last, random.nextBoolean() ? PATH : Mutations.any(PATH, random), true);
      HistoryTable.join(table, last);
      assertThat(Arrays.deepToString(arguments)).isEqualTo(before);
    }
    assertThat(accepted).isGreaterThan(100);
  }
}
