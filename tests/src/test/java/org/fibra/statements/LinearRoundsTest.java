package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.oracle.Census;
import org.fibra.oracle.Histories;
import org.fibra.oracle.Histories.Kind;
import org.fibra.oracle.Schedule;
import org.fibra.statements.Cell.Help;

/** Exact from round n + D if every round is strongly connected, and otherwise from (n + 1) D. */
class LinearRoundsTest {
  private static final int ROUNDS = 7;

  private static Kind kind(boolean symmetric) {
    return symmetric ? Kind.SYMMETRIC : Kind.OUTDEGREE;
  }

  @Property(seed = "1", tries = 200)
  void connectedRoundsNeedTheSizePlusTheDiameter(
      @ForAll boolean symmetric, @ForAll Help help, @ForAll Random random) {
    Cell cell = new Cell(kind(symmetric), help);
    int period = 1 + random.nextInt(4);
    Schedule network = cell.network(period, true, random);
    cell.assertExactFrom(network.size() + network.diameter(period), network, random);
  }

  @Property(seed = "1", tries = 100)
  void otherRoundsNeedOneDiameterMoreThanThereAreAgents(
      @ForAll boolean symmetric, @ForAll Help help, @ForAll Random random) {
    Cell cell = new Cell(kind(symmetric), help);
    Schedule network = cell.network(4, false, random);
    cell.assertExactFrom((network.size() + 1) * network.diameter(4), network, random);
  }

  @Property(seed = "1", tries = 100)
  void broadcastNeedsJustTheDiameter(@ForAll Random random) {
    int n = 2 + random.nextInt(5);
    Schedule network = Schedule.random(n, 3, false, false, random);
    int delay = network.delay(0);
    Histories table = new Histories(Kind.BROADCAST);
    Histories.Run run = table.run(network, IntStream.range(0, n).toArray(), -1, delay);
    assertThat(Arrays.stream(run.rows().get(delay))).allMatch(s -> inputsHeard(table, s) == n);
    assertThat(Arrays.stream(run.rows().get(delay - 1))).anyMatch(s -> inputsHeard(table, s) < n);
  }

  private static int inputsHeard(Histories table, int state) {
    return new Census(table, state).inputs().size();
  }

  /** The inputs of the runs in which each state occurs, and of those in which it is ripe. */
  private record Pool(Map<Integer, Set<int[]>> all, Map<Integer, Set<int[]>> ripe) {}

  private static Pool pool(boolean symmetric, int leader) {
    Histories table = new Histories(kind(symmetric));
    Pool pool = new Pool(new HashMap<>(), new HashMap<>());
    for (Schedule network : smallNetworks(symmetric)) {
      int n = network.size();
      for (int ones = 0; ones <= n; ones++) {
        int[] inputs = new int[n];
        Arrays.fill(inputs, n - ones, n, 1);
        Histories.Run run = table.run(network, inputs, leader, ROUNDS);
        for (int t = 0; t <= ROUNDS; t++) {
          pool.all.computeIfAbsent(run.state(t, 0), s -> new HashSet<>()).add(inputs);
          if (run.isRipe(t, 0)) {
            pool.ripe.computeIfAbsent(run.state(t, 0), s -> new HashSet<>()).add(inputs);
          }
        }
      }
    }
    return pool;
  }

  /** The static networks of up to four agents, and the rings with every other round silent. */
  private static List<Schedule> smallNetworks(boolean symmetric) {
    List<Schedule> networks = new ArrayList<>();
    for (int n = 1; n <= Schedule.MOST; n++) {
      networks.addAll(n <= 4 ? Schedule.allStatic(n, symmetric) : List.of());
      networks.add(Schedule.ring(n, symmetric));
      networks.add(slowRing(n, symmetric, 2));
    }
    return networks;
  }

  private static Schedule slowRing(int size, boolean symmetric, int period) {
    long ring = Schedule.ring(size, symmetric).graphs().applyAsLong(1);
    return new Schedule(size, t -> t % period == 0 ? ring : 0);
  }

  private static long ambiguous(Map<Integer, Set<int[]>> runs, Function<int[], Object> answer) {
    return runs.values().stream()
        .filter(inputs -> inputs.stream().map(answer).distinct().count() > 1)
        .count();
  }

  @Property(seed = "1")
  void ripeStatesHaveOneFrequencyThoughNotOneSize(@ForAll boolean symmetric) {
    Pool pool = pool(symmetric, -1);
    assertThat(ambiguous(pool.ripe, Census::frequencies)).isZero();
    assertThat(ambiguous(pool.ripe, Census::multiset)).isPositive();
    assertThat(ambiguous(pool.all, Census::frequencies)).isPositive();
  }

  @Property(seed = "1")
  void withALeaderTheyHaveOneMultiset(@ForAll boolean symmetric) {
    Pool pool = pool(symmetric, 0);
    assertThat(pool.ripe.values()).anyMatch(inputs -> inputs.size() > 1);
    assertThat(ambiguous(pool.ripe, Census::multiset)).isZero();
    assertThat(ambiguous(pool.all, Census::multiset)).isPositive();
  }

  /**
   * Returns the last round after which agent n - 1 cannot tell how rare the one marked agent is.
   */
  private static int lastDoubt(Schedule smaller, Schedule larger) {
    int[] inputs = new int[larger.size()];
    inputs[0] = 1;
    Histories table = new Histories(Kind.OUTDEGREE);
    Histories.Run one = table.run(smaller, inputs, -1, 40);
    Histories.Run other = table.run(larger, inputs, -1, 40);
    int v = smaller.size() - 1;
    return IntStream.rangeClosed(0, 40)
        .filter(t -> one.state(t, v) == other.state(t, v))
        .max()
        .orElseThrow();
  }

  @Example
  void noAlgorithmIsThreeRoundsFasterOnDirectedRings() {
    for (int n = 3; n <= Schedule.MOST; n++) {
      Schedule ring = Schedule.ring(n, false);
      assertThat(lastDoubt(Schedule.ring(n - 1, false), ring)).isEqualTo(n + ring.diameter(1) - 3);
    }
  }

  @Example
  void theSizePlusTheDiameterIsTooEarlyWithSilentRounds() {
    Schedule larger = slowRing(5, false, 3);
    assertThat(lastDoubt(slowRing(4, false, 3), larger)).isGreaterThan(5 + larger.diameter(3));
  }
}
