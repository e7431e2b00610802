package org.fibra.internal.observers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** "From round R on" must hold long after the observer has stopped the run. */
class StayingRightTest {
  private static final List<Value> VALUES =
      Stream.of("10", "21", "4", "7/3").map(Value::parse).toList();
  private static final Tolerance COARSE = new Tolerance(new BigFraction(1, 1000));
  private static final List<Arc> PAIR = List.of(new Arc(0, 1), new Arc(1, 0));
  private static final List<Arc> PATH =
      List.of(new Arc(0, 1), new Arc(1, 0), new Arc(1, 2), new Arc(2, 1));

  /** Returns a cycle in which one round comes so many times, and then another. */
  private static Instance cycle(
      int agents, List<Arc> first, int times, List<Arc> second, int more) {
    List<List<Arc>> rounds = new ArrayList<>(Collections.nCopies(times, first));
    rounds.addAll(Collections.nCopies(more, second));
    return new Instance(Model.OUTDEGREE, VALUES.subList(0, agents), rounds);
  }

  /**
   * Runs agents until their observer stops them, and then reads all outputs for so many more
   * rounds.
   */
  private static RunOutcome<Object> assertStays(
      Experiment experiment,
      AlgorithmName algorithm,
      String name,
      Tolerance tolerance,
      int further) {
    CensusFunction<Object> function = NamedFunctions.parse(name);
    Setup setup = Probe.setup(experiment, name);
    Job job = new Job(algorithm, tolerance, false, 100_000, round -> {}, words -> {});
    Runner<Object> runner = new Runner<>(setup, function, job);
    return assertStays(
        runner,
        Runs.agents(runner, setup, function, job),
        setup,
        further,
        algorithm + ", " + name + ", " + setup);
  }

  private static <S> RunOutcome<Object> assertStays(
      Runner<Object> runner, Watched<S, Object> agents, Setup setup, int further, String what) {
    RunOutcome<Object> outcome = runner.watch(agents, null);
    assertThat(outcome.value()).as(what).isNotNull();
    for (int t = 1; t <= further; t++) {
      agents.execution().step();
      for (int v = 0; v < setup.agents() && (t < 1_000 || t % 101 == 0); v++) {
        Object output = agents.output().apply(agents.execution().state(v));
        assertThat(runner.isRight(output))
            .as("%s: agent %d outputs %s, %d rounds after the stop", what, v, output, t)
            .isTrue();
      }
    }
    return outcome;
  }

  private static void assertStaysWithAnyHelp(Instance instance, AlgorithmName algorithm) {
    int further = 2 * instance.rounds().size() + 50;
    boolean gossip = algorithm == AlgorithmName.GOSSIP;
    for (Tolerance tolerance :
        algorithm.averages() ? Arrays.asList(null, COARSE) : Arrays.asList((Tolerance) null)) {
      assertStays(
          instance.experiment(), algorithm, gossip ? "set" : "frequencies", tolerance, further);
      assertStays(
          instance.experiment().bound(5),
          algorithm,
          gossip ? "max" : "average",
          tolerance,
          further);
      assertStays(
          instance.experiment().knownSize(),
          algorithm,
          gossip ? "min" : "multiset",
          tolerance,
          further);
      assertStays(
          instance.experiment().leader("1"), algorithm, gossip ? "max" : "sum", tolerance, further);
    }
  }

  @ParameterizedTest
  @EnumSource(AlgorithmName.class)
  void throughLongOneWayStretchesAndSilences(AlgorithmName algorithm) {
    if (algorithm.growsViews()) {
      assertStaysWithAnyHelp(cycle(3, PATH, 1, PATH, 0), algorithm);
      return;
    }
    assertStaysWithAnyHelp(cycle(3, PATH, 10, List.of(), 80), algorithm);
    assertStaysWithAnyHelp(cycle(3, PATH, 10, PAIR, 80), algorithm);
    if (!algorithm.isMetropolis()) {
      assertStaysWithAnyHelp(
          cycle(2, List.of(new Arc(0, 1)), 1, List.of(new Arc(1, 0)), 100), algorithm);
      assertStaysWithAnyHelp(
          cycle(3, PATH, 10, List.of(new Arc(0, 1), new Arc(1, 2)), 100), algorithm);
    }
  }

  /**
   * With no help, exact agents round more finely in each round, though the error stands still.
   * These are right in round 31, and have no output some 43,000 silent rounds later.
   */
  @Test
  void aSilenceOfAThousandTimesTheRoundsRunIsForeseen() {
    IntFunction<Run<Object>> silentFor =
        rounds ->
            cycle(3, PATH, 31, List.of(), rounds)
                .experiment()
                .algorithm("exact-push-sum")
                .rounds(200)
                .run(InputFunction.named("average"));
    assertThat(silentFor.apply(10).settled()).isTrue();
    assertThat(silentFor.apply(60_000).settled()).isFalse();
  }

  @Test
  void anAgentThatSendsForLongBeforeItHearsKeepsItsDigits() {
    List<Arc> unheard = List.of(new Arc(0, 2), new Arc(1, 2), new Arc(2, 3), new Arc(3, 2));
    List<Arc> all =
        Stream.concat(unheard.stream(), Stream.of(new Arc(2, 0), new Arc(2, 1))).toList();
    Instance instance = cycle(4, unheard, 200, all, 1);
    assertThat(
            assertStays(instance.experiment(), AlgorithmName.PUSH_SUM, "average", COARSE, 1_000)
                .settledAt())
        .isEqualTo(201);
  }
}
