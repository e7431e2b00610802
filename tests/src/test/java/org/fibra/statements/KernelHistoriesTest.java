package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.HistoryRun.codes;
import static org.fibra.oracle.HistoryRun.state;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.internal.algorithms.SizeAdvice;
import org.fibra.kernel.HistoryReading;
import org.fibra.kernel.HistoryTable;
import org.fibra.kernel.HistoryView;
import org.fibra.kernel.RipeCheck;
import org.fibra.network.Model;
import org.fibra.oracle.HistoryRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.oracle.Samples;

/** The kernel's histories are exact in a ripe run, which comes soon, and they are anonymous. */
class KernelHistoriesTest {
  private static final int LIMIT = 100;
  private static final int ROUNDS = 12;

  private static HistoryTable run(Instance instance, int rounds) {
    return HistoryRun.of(instance, codes(instance), true, rounds);
  }

  /** Returns the frequency of each input that has a share, under a name; empty for no output. */
  private static Map<Integer, BigFraction> frequencies(long[] shares, IntUnaryOperator name) {
    Map<Integer, BigFraction> frequencies = new TreeMap<>();
    for (int code = 0; shares != null && code < shares.length; code++) {
      if (shares[code] > 0) {
        frequencies.put(
            name.applyAsInt(code), new BigFraction(shares[code], Arrays.stream(shares).sum()));
      }
    }
    return frequencies;
  }

  private static Map<Integer, BigFraction> output(HistoryTable table, int state, int[] advice) {
    return frequencies(HistoryReading.of(table, state, advice, LIMIT).shares, code -> code);
  }

  private static long[] multiplicities(Instance instance) {
    return IntStream.of(Naive.counts(codes(instance), instance.size())).asLongStream().toArray();
  }

  @Property(seed = "1", tries = 120)
  void aStateThatPassesTheCheckIsExactAndAllPassInTime(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance) {
    int n = instance.size();
    int bound =
        instance.rounds().size() == 1 ? n + instance.diameter() : (n + 1) * instance.diameter();
    HistoryTable table = run(instance, bound);
    Map<Integer, BigFraction> truth = frequencies(multiplicities(instance), code -> code);
    boolean misled = false;
    for (int v = 0; v < n; v++) {
      boolean ripe = false;
      for (int t = 0; t <= Math.min(bound, 2 * ROUNDS); t++) {
        int state = state(table, t, v);
        boolean passes = RipeCheck.of(table, state).ripe;
        boolean exact = output(table, state, null).equals(truth);
        assertThat(passes || !ripe).as("agent %d stays ripe in round %d", v, t).isTrue();
        assertThat(exact || !passes).as("agent %d is exact in round %d", v, t).isTrue();
        misled |= !exact;
        ripe = passes;
      }
      assertThat(RipeCheck.of(table, state(table, bound, v)).ripe).isTrue();
      assertThat(output(table, state(table, bound, v), null)).isEqualTo(truth);
    }
    Instances.require("wrong before it is ripe", misled);
  }

  @Property(seed = "1", tries = 60)
  void allAreRipeOnceTheyHaveHeardOfARipeState(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance) {
    HistoryTable table = run(instance, (instance.size() + 2) * instance.diameter());
    int hub =
        IntStream.iterate(0, t -> t + 1)
            .map(t -> state(table, t, 0))
            .filter(state -> RipeCheck.of(table, state).ripe)
            .findFirst()
            .orElseThrow();
    int round = RipeCheck.heardByAll(table, hub);
    assertThat(round).isBetween(table.round[hub], table.round[hub] + instance.diameter());
    for (int v = 0; v < instance.size(); v++) {
      assertThat(RipeCheck.of(table, state(table, round, v)).ripe).isTrue();
    }
  }

  @Property(seed = "1", tries = 100)
  void adviceChangesNoOutputAndHelpGivesMultiplicities(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance, @ForAll long seed) {
    int n = instance.size();
    int last = (n + 1) * instance.diameter();
    HistoryTable table = run(instance, last);
    int state = state(table, last, 0);
    int[] right =
        SizeAdvice.on(table, HistoryView.of(table, state), instance.model() == Model.SYMMETRIC);
    assertThat(HistoryReading.of(table, state, right, LIMIT).sizes).isSameAs(right);
    Instances.require("uneven classes", IntStream.of(right).distinct().count() > 1);
    int[] wrong = new Random(seed).ints(n, 1, 5).toArray();
    long[] truth = multiplicities(instance);
    for (int[] advice : Arrays.asList(null, right, wrong, new int[n], new int[n + 1])) {
      long[] shares = HistoryReading.of(table, state, advice, LIMIT).shares;
      boolean[] all = new boolean[n];
      Arrays.fill(all, true);
      boolean[] leading = Arrays.copyOf(new boolean[] {true}, n);
      for (int code = 0; code < n; code++) {
        assertThat(
                List.of(
                    HistoryReading.multiplicity(shares[code], HistoryReading.total(shares, all), n),
                    HistoryReading.multiplicity(
                        shares[code], HistoryReading.total(shares, leading), (int) truth[0])))
            .containsOnly(BigInteger.valueOf(truth[code]));
      }
    }
  }

  /** This holds in every round, ripe or not. */
  @Property(seed = "1", tries = 80)
  void anotherNetworkInTheTableChangesNoOutput(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance,
      @ForAll(supplier = Instances.AnySetting.class) Instance other) {
    HistoryTable alone = run(instance, ROUNDS);
    HistoryTable shared = run(HistoryRun.beside(instance, other), ROUNDS);
    for (int t = 0; t <= ROUNDS; t++) {
      for (int v = 0; v < instance.size(); v++) {
        assertThat(output(shared, state(shared, t, v), null))
            .isEqualTo(output(alone, state(alone, t, v), null));
      }
    }
  }

  @Property(seed = "1", tries = 80)
  void numberingTheInputsOrTheAgentsOtherwiseChangesNoOutput(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance, @ForAll long seed) {
    Random random = new Random(seed);
    int n = instance.size();
    int[] place = Samples.permutation(n, random);
    int[] name = Samples.permutation(n, random);
    int[] codes = codes(instance);
    int[] renamed = new int[n];
    IntStream.range(0, n).forEach(v -> renamed[place[v]] = name[codes[v]]);
    HistoryTable table = run(instance, ROUNDS);
    HistoryTable other =
        HistoryRun.of(HistoryRun.renumbered(instance, place), renamed, true, ROUNDS);
    for (int t = 0; t <= ROUNDS; t++) {
      for (int v = 0; v < n; v++) {
        long[] shares = HistoryReading.of(table, state(table, t, v), null, LIMIT).shares;
        assertThat(output(other, state(other, t, place[v]), null))
            .isEqualTo(frequencies(shares, code -> name[code]));
      }
    }
  }

  @Property(seed = "1", tries = 100)
  void equalHistoriesAndOnlyThoseShareAState(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance, @ForAll boolean told) {
    int n = instance.size();
    int[] histories = codes(instance);
    HistoryTable table = HistoryRun.of(instance, histories, told, ROUNDS);
    for (int t = 0; t <= ROUNDS; t++) {
      int round = t;
      assertThat(Naive.numbered(n, v -> state(table, round, v))).isEqualTo(histories);
      int[] before = histories;
      List<Instance.Arc> arcs = instance.arcs(t + 1);
      histories =
          Naive.numbered(
              n,
              v ->
                  List.of(
                      before[v],
                      arcs.stream().filter(arc -> told && arc.from() == v).count(),
                      arcs.stream()
                          .filter(arc -> arc.to() == v)
                          .map(arc -> before[arc.from()])
                          .sorted()
                          .toList()));
    }
  }
}
