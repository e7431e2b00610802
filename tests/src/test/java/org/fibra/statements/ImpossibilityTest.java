package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fibra.agents.Experiment;
import org.fibra.agents.Simulation;
import org.fibra.kernel.Graph;
import org.fibra.kernel.LiftRounds;
import org.fibra.kernel.WitnessCheck;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.KernelWitness;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Twin;

/**
 * The kernel accepts the witnesses and nothing else, and every algorithm has the same outputs on
 * the two networks of one.
 */
class ImpossibilityTest {
  private static final int ROUNDS = 12;

  /**
   * Witnesses against counting in all four models, static and dynamic, with and without a leader.
   */
  @Provide
  Arbitrary<List<Twin>> witnesses() {
    return new Instances.AnySetting()
        .get()
        .map(
            instance -> {
              Experiment experiment = instance.experiment();
              if (instance.model() == Model.BROADCAST && instance.size() % 2 == 0) {
                experiment.leader("0");
              }
              return Twin.assertRefutes(instance.model(), experiment, "count");
            });
  }

  private static void requireCoverage(Twin twin) {
    for (Model model : Model.values()) {
      Instances.require(model.toString(), twin.instance().model() == model);
    }
    Instances.require("dynamic", twin.instance().rounds().size() > 1);
    Instances.require("a leader", !twin.leaders().isEmpty());
  }

  @Property(seed = "1", tries = 200)
  void anyAlgorithmHasTheSameStatesOverEachBaseNode(
      @ForAll("witnesses") List<Twin> twins, @ForAll long seed) {
    requireCoverage(twins.get(0));
    assertThat(KernelWitness.of(twins.get(0), twins.get(1)).accepted()).isTrue();
    Map<List<Integer>, Long> seen = new HashMap<>();
    for (Twin twin : twins) {
      Experiment experiment = twin.instance().experiment();
      twin.leaders().forEach(v -> experiment.leader(v.toString()));
      Simulation<Long> agents =
          experiment.simulate(RandomAlgorithm.of(twin.instance().model(), seed));
      for (int t = 1; t <= ROUNDS; t++) {
        List<Long> states = agents.run(1).states();
        for (int v = 0; v < twin.size(); v++) {
          seen.putIfAbsent(List.of(t, twin.fibres().get(v)), states.get(v));
          assertThat(states.get(v)).isEqualTo(seen.get(List.of(t, twin.fibres().get(v))));
        }
      }
    }
  }

  @Property(seed = "1", tries = 150)
  void theCheckerAgreesWithTheDefinitionWhicheverPartIsChanged(
      @ForAll("witnesses") List<Twin> twins, @ForAll long seed) {
    requireCoverage(twins.get(0));
    KernelWitness whole = KernelWitness.of(twins.get(0), twins.get(1));
    assertThat(whole.holds()).isTrue();
    Random random = new Random(seed);
    List<Boolean> answers = new ArrayList<>();
    for (int part = WitnessMutator.parts(whole) - 1; part >= 0; part--) {
      KernelWitness changed = WitnessMutator.changed(whole, part, random);
      boolean accepted = changed.accepted();
      assertThat(accepted).as("part %d", part).isEqualTo(changed.holds());
      if (accepted) {
        assertThat(states(changed, changed.one())).isEqualTo(states(changed, changed.other()));
      }
      answers.add(accepted);
    }
    assertThat(answers).contains(false);
    Instances.require("a harmless change", answers.contains(true));
  }

  /** Runs a hash of all that the model tells, and returns the states found over each base node. */
  private static List<List<Long>> states(KernelWitness witness, LiftRounds lift) {
    int n = lift.nodeMap.length;
    long[] state = new long[n];
    Arrays.setAll(state, v -> mix(lift.graph[0].value[v], witness.base().leader[lift.nodeMap[v]]));
    for (int t = 0; t < ROUNDS; t++) {
      Graph g = lift.graph[t % lift.graph.length];
      long[] sent = new long[n];
      boolean told = witness.kind() >= WitnessCheck.OUTDEGREE;
      Arrays.setAll(sent, v -> mix(state[v], told ? g.first[v + 1] - g.first[v] : 0));
      System.arraycopy(sent, 0, state, 0, n);
      for (int a = 0; a < g.source.length; a++) {
        int port = witness.kind() == WitnessCheck.PORTS ? g.colour[a] : 0;
        state[g.target[a]] += mix(sent[g.source[a]], port);
      }
    }
    return IntStream.range(0, witness.base().graph[0].value.length)
        .mapToObj(
            i ->
                IntStream.range(0, n)
                    .filter(v -> lift.nodeMap[v] == i)
                    .mapToObj(v -> state[v])
                    .distinct()
                    .toList())
        .toList();
  }

  private static long mix(long left, long right) {
    return new SplittableRandom(new SplittableRandom(left).nextLong() + right).nextLong();
  }

  /** Each of these is a fibration, so that just one condition of legality fails. */
  @Example
  void aFibrationOfAnIllegalNetworkIsRejected() {
    List<Arc> ring = List.of(new Arc(0, 1), new Arc(1, 2), new Arc(2, 0));
    List<Arc> twice = new ArrayList<>(ring);
    twice.add(new Arc(0, 1));
    assertThat(overItself(Model.OUTDEGREE, ring).accepted()).isTrue();
    for (KernelWitness illegal :
        List.of(
            overItself(Model.SYMMETRIC, ring),
            overItself(Model.OUTDEGREE, twice),
            overItself(Model.OUTDEGREE, List.of(new Arc(0, 1), new Arc(1, 2))),
            overItself(Model.OUTDEGREE, List.of(new Arc(1, 0), new Arc(2, 1))))) {
      assertThat(illegal.holds()).isFalse();
      assertThat(illegal.accepted()).isFalse();
    }
  }

  private static KernelWitness overItself(Model model, List<Arc> arcs) {
    List<Value> values = List.of(Value.of(1), Value.of(2), Value.of(3));
    Twin twin = new Twin(new Instance(model, values, List.of(arcs)), List.of(), List.of(0, 1, 2));
    return KernelWitness.of(twin, twin);
  }

  @Example
  void nullArgumentsAreRejected() {
    assertThat(WitnessCheck.check(null, null, null, WitnessCheck.BROADCAST, 0, 0, 0)).isFalse();
  }
}
