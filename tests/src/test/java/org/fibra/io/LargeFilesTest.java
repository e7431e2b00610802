package org.fibra.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fibra.network.Network;
import org.junit.jupiter.api.Test;

/** Edge lists of several batches, which one core scans while another links them. */
class LargeFilesTest {
  private static final int ROWS = 200_000;

  private final Reading in = new Reading();

  private static List<String> rows() {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      rows.add(random.nextInt(50_000) + " " + random.nextInt(50_000));
    }
    return rows;
  }

  @Test
  void rowsKeepTheirOrderWhereverOneIsNotPlain() {
    List<String> rows = rows();
    for (int row : new int[] {32_768, 32_769, 98_306, ROWS - 1}) {
      rows.set(row, "n" + row + " 007");
    }
    Network network = in.read("g", String.join("\n", rows));
    assertThat(Reading.arcs(network))
        .isEqualTo(String.join(" ", rows.stream().map(row -> row.replace(' ', '>')).toList()));
    assertThat(network)
        .isEqualTo(Network.of(List.copyOf(network.names()), network.sources(), network.targets()));
  }

  @Test
  void aFaultFarDownNamesItsLine() {
    List<String> rows = rows();
    rows.set(150_000, "1 2 3 4");
    assertThat(in.refusal("g", String.join("\n", rows))).contains("line 150001", "4 cells");
  }
}
