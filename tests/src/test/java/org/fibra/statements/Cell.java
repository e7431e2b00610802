package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.fibra.oracle.Census;
import org.fibra.oracle.Histories;
import org.fibra.oracle.Histories.Kind;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Schedule;

/** A cell of the paper's tables, outside broadcast, and the checks that the tests of them share. */
record Cell(Kind kind, Help help) {
  /** A bound is not among these, since the algorithm makes no use of one. */
  enum Help {
    NONE,
    SIZE,
    LEADER
  }

  /** Draws a network of two to six agents. */
  Schedule network(int period, boolean eachConnected, Random random) {
    int size = 2 + random.nextInt(5);
    return Schedule.random(size, period, kind == Kind.SYMMETRIC, eachConnected, random);
  }

  /** Draws inputs, and checks every agent after a round and after the next. */
  void assertExactFrom(int round, Schedule network, Random random) {
    int n = network.size();
    int[] inputs = random.ints(n, 0, 2).toArray();
    Histories table = new Histories(kind);
    Histories.Run run =
        table.run(network, inputs, help == Help.LEADER ? random.nextInt(n) : -1, round + 1);
    Map<Integer, Integer> truth =
        help == Help.NONE ? Census.frequencies(inputs) : Census.multiset(inputs);
    for (int t = round; t <= round + 1; t++) {
      for (int v = 0; v < n; v++) {
        assertThat(run.isRipe(t, v)).as("agent %d is ripe after round %d", v, t).isTrue();
        assertThat(output(new Census(table, run.state(t, v)), n)).isEqualTo(truth);
      }
    }
    Instances.require("unequal frequencies", Census.frequencies(inputs).containsValue(2));
    Instances.require(
        "a multiset that its frequencies do not give",
        !Census.frequencies(inputs).equals(Census.multiset(inputs)));
  }

  private Map<Integer, Integer> output(Census census, int size) {
    return switch (help) {
      case NONE -> census.shares();
      case SIZE -> census.scaledTo(size);
      case LEADER -> census.smallest();
    };
  }

  /**
   * Checks that no agent can tell two rings that repeat one word, though the larger has no more
   * agents than the longer vector. A ring needs two agents, and three if its links go both ways.
   */
  static void assertRingsLookAlike(Kind kind, Random random) {
    boolean symmetric = kind == Kind.SYMMETRIC;
    int[] word = random.ints(1 + random.nextInt(4), 0, 3).toArray();
    int[] sizes =
        IntStream.rangeClosed(symmetric ? 3 : 2, Schedule.MOST)
            .filter(size -> size % word.length == 0)
            .toArray();
    int larger = 1 + random.nextInt(sizes.length - 1);
    int n = sizes[random.nextInt(larger)];
    int m = sizes[larger];
    int[] inputs = IntStream.range(0, m).map(v -> word[v % word.length]).toArray();
    Histories table = new Histories(kind);
    Histories.Run small = table.run(Schedule.ring(n, symmetric), inputs, -1, 2 * m);
    Histories.Run large = table.run(Schedule.ring(m, symmetric), inputs, -1, 2 * m);
    for (int v = 0; v < m; v++) {
      assertThat(large.state(2 * m, v)).isEqualTo(small.state(2 * m, v % word.length));
    }
    assertThat(table.run(Schedule.ring(n, symmetric), inputs, 0, 2 * m).state(2 * m, 0))
        .as("a leader tells them apart")
        .isNotEqualTo(table.run(Schedule.ring(m, symmetric), inputs, 0, 2 * m).state(2 * m, 0));
    Instances.require("neither size divides the other", m % n != 0);
  }
}
