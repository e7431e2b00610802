package org.fibra.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.Truth.assertComputes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.Input;
import org.fibra.agents.Run;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Simulator;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Samples;

/** The round counts of history trees, against the bounds of Di Luna and Viglietta. */
class HistoryTreeTest {
  /** Rounds that are each strongly connected. Rings and lifts keep agents alike for longest. */
  private static Instance connected(boolean symmetric, int n, long seed) {
    Random random = new Random(seed);
    Model model = symmetric ? Model.SYMMETRIC : Model.OUTDEGREE;
    boolean rings = random.nextBoolean();
    List<List<Arc>> rounds = new ArrayList<>();
    for (int period = 1 + random.nextInt(2 * n); period > 0; period--) {
      rounds.add(
          rings
              ? ring(Samples.permutation(n, random), symmetric)
              : Instance.of(model, Generators.random(model, n, random.nextLong())).rounds().get(0));
    }
    int odd = random.nextInt(3);
    return new Instance(
        model, IntStream.range(0, n).mapToObj(v -> Value.of(v < n - odd ? 0 : v)).toList(), rounds);
  }

  private static List<Arc> ring(int[] order, boolean symmetric) {
    return IntStream.range(0, order.length)
        .mapToObj(i -> new Arc(order[i], order[(i + 1) % order.length]))
        .flatMap(arc -> (symmetric ? List.of(arc, arc.reversed()) : List.of(arc)).stream())
        .distinct()
        .toList();
  }

  private static Experiment led(Instance instance, int leaders) {
    Experiment experiment = instance.experiment().algorithm("history-tree");
    IntStream.range(0, Math.min(leaders, instance.size()))
        .forEach(v -> experiment.leader(Integer.toString(v)));
    return experiment;
  }

  @Property(seed = "1", tries = 400)
  void outputsAreExactByRound2nMinus2IfEveryRoundIsStronglyConnected(
      @ForAll boolean symmetric,
      @ForAll @IntRange(min = 2, max = 9) int n,
      @ForAll @IntRange(max = 3) int leaders,
      @ForAll long seed) {
    Instance instance = connected(symmetric, n, seed);
    Run<Object> run =
        assertComputes(instance, led(instance, leaders), leaders > 0 ? "multiset" : "frequencies");
    assertThat(run.settledAt().orElseThrow()).isLessThanOrEqualTo(2 * n - 2);
  }

  @Property(seed = "1", tries = 200)
  void aFiniteDynamicDiameterIsEnough(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance) {
    int limit = (instance.size() + 1) * instance.diameter();
    assertComputes(instance, led(instance.in(Model.OUTDEGREE), 0).rounds(limit), "frequencies");
    assertComputes(instance, led(instance.in(Model.OUTDEGREE), 2).rounds(limit), "multiset");
    Instances.requireCoverage(instance);
  }

  @Example
  void aDirectedRingWithOneOddValueTakesAll2nMinus2Rounds() {
    for (int n = 3; n <= 12; n++) {
      Instance instance =
          new Instance(
              Model.OUTDEGREE,
              IntStream.range(0, n).mapToObj(v -> Value.of(Math.min(v, 1))).toList(),
              List.of(ring(IntStream.range(0, n).toArray(), false)));
      assertThat(assertComputes(instance, led(instance, 0), "average").settledAt())
          .hasValue(2 * n - 2);
    }
  }

  @Property(seed = "1", tries = 1000)
  void withLeadersAgentsHaltInRound2nMinus1(
      @ForAll boolean symmetric,
      @ForAll @IntRange(min = 1, max = 10) int n,
      @ForAll @IntRange(min = 1, max = 4) int leaders,
      @ForAll long seed) {
    Instance instance = connected(symmetric, n, seed);
    Run<Object> run =
        assertComputes(instance, led(instance, leaders).halt().rounds(2 * n), "multiset");
    assertThat(run.haltedAt()).hasValue(2 * n - 1);
    assertThat(run.settledAt()).hasValue(2 * n - 1);
  }

  @Property(seed = "1", tries = 200)
  void withABoundNAgentsHaltInRound2NMinus1(
      @ForAll boolean symmetric,
      @ForAll @IntRange(min = 1, max = 7) int n,
      @ForAll @IntRange(max = 2) int slack,
      @ForAll long seed) {
    Instance instance = connected(symmetric, n, seed);
    Experiment experiment = instance.experiment().halt().rounds(100).bound(n + slack);
    assertThat(assertComputes(instance, experiment, "average").haltedAt())
        .hasValue(2 * (n + slack) - 1);
    assertThat(assertComputes(instance, experiment.knownSize(), "sum").haltedAt())
        .hasValue(2 * n - 1);
  }

  /** A path with its leaders at one end, and perhaps a second loop at the other. */
  private static Simulator<HistoryTree.State> path(
      HistoryTree tree, int n, int leaders, boolean loop) {
    List<Arc> arcs = new ArrayList<>(Collections.nCopies(loop ? 1 : 0, new Arc(n - 1, n - 1)));
    for (int v = 0; v < n; v++) {
      arcs.add(new Arc(v, v));
      arcs.addAll(v == 0 ? List.of() : List.of(new Arc(v - 1, v), new Arc(v, v - 1)));
    }
    Round round =
        Round.of(
            arcs.stream().mapToInt(Arc::from).toArray(), arcs.stream().mapToInt(Arc::to).toArray());
    List<Input> inputs =
        IntStream.range(0, n)
            .mapToObj(v -> new Input(Value.of(1), Value.of(1), v < leaders))
            .toList();
    return Simulator.of(tree.algorithm(), inputs, t -> round);
  }

  /** The lower bound for one leader: it cannot tell n agents from n + 1 before round 2n - 1. */
  @Example
  void theLeaderOfALoopedPathHaltsAsSoonAsAnyAlgorithmCould() {
    for (int n = 2; n <= 12; n++) {
      HistoryTree tree = new HistoryTree(new Knowledge(Knowledge.UNBOUNDED, 0, 1), false, true);
      Simulator<HistoryTree.State> shorter = path(tree, n, 1, true).run(2 * n - 2);
      Simulator<HistoryTree.State> longer = path(tree, n + 1, 1, true).run(2 * n - 2);
      assertThat(shorter.state(0)).isEqualTo(longer.state(0));
      assertHaltsNext(tree, shorter, n);
      assertHaltsNext(tree, longer.run(2), n + 1);
    }
  }

  /** The lower bound for n leaders: the first cannot tell whether another agent follows them. */
  @Example
  void aPathOfLeadersIsToldFromOneWithAFollower() {
    for (int n = 2; n <= 12; n++) {
      HistoryTree tree = new HistoryTree(new Knowledge(Knowledge.UNBOUNDED, 0, n), false, true);
      Simulator<HistoryTree.State> shorter = path(tree, n, n, false).run(n - 1);
      Simulator<HistoryTree.State> longer = path(tree, n + 1, n, false).run(n - 1);
      assertThat(shorter.state(0)).isEqualTo(longer.state(0));
      assertHaltsNext(tree, shorter.run(n - 1), n);
      assertHaltsNext(tree, longer.run(n + 1), n + 1);
    }
  }

  private static void assertHaltsNext(
      HistoryTree tree, Simulator<HistoryTree.State> simulator, int n) {
    assertThat(simulator.states()).noneMatch(tree::hasHalted);
    List<HistoryTree.State> halted = simulator.run(1).states();
    assertThat(halted)
        .extracting(state -> tree.census(state).total())
        .containsOnly(BigInteger.valueOf(n));
    assertThat(simulator.run(3).states()).isEqualTo(halted);
  }
}
