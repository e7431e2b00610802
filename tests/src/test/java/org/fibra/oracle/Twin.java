package org.fibra.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fibra.agents.Experiment;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Witness;
import org.fibra.network.Model;
import org.fibra.oracle.Instance.Arc;

/** One network of a witness, checked here from the definitions and without the kernel. */
public record Twin(Instance instance, List<Integer> leaders, List<Integer> fibres) {
  /** Asserts that an experiment gives a witness, and that the witness holds. */
  public static List<Twin> assertRefutes(Model model, Experiment experiment, String function) {
    return assertHolds(
        model, experiment.run(InputFunction.named(function)).witness().orElseThrow(), function);
  }

  /** Asserts that a witness holds for a named function, and returns its two networks. */
  public static List<Twin> assertHolds(Model model, Witness witness, String function) {
    List<Twin> twins = new ArrayList<>();
    for (Witness.Side side : witness.sides()) {
      Instance instance =
          side.rounds()
              .map(rounds -> Instance.of(model, rounds))
              .orElse(Instance.of(model, side.network()));
      assertThat(side.value()).isEqualTo(Truth.of(function, instance.values()));
      twins.add(
          new Twin(
              instance,
              side.leaders(),
              IntStream.range(0, instance.size()).mapToObj(side::fibreOf).toList()));
    }
    assertHolds(twins, function);
    return twins;
  }

  /** Asserts that two networks are legal, differ in a function, and look alike from inside. */
  public static void assertHolds(List<Twin> twins, String function) {
    assertThat(twins).hasSize(2);
    Twin one = twins.get(0);
    Twin other = twins.get(1);
    assertThat(Truth.of(function, one.instance.values()))
        .isNotEqualTo(Truth.of(function, other.instance.values()));
    assertThat(one.leaders).hasSameSizeAs(other.leaders);
    assertThat(one.instance.rounds()).hasSameSizeAs(other.instance.rounds());
    for (Twin twin : twins) {
      assertThat(Naive.isStronglyConnected(twin.instance.union())).isTrue();
      assertThat(twin.instance.model() != Model.SYMMETRIC || twin.instance.isSymmetric()).isTrue();
    }
    for (int t = 1; t <= one.instance.rounds().size(); t++) {
      assertThat(one.surroundings(t)).isEqualTo(other.surroundings(t));
    }
  }

  /** Returns, by fibre, all that its agents can learn in a round. They must agree on it. */
  private Map<Integer, List<String>> surroundings(int t) {
    List<Arc> arcs = instance.arcs(t);
    assertThat(arcs).doesNotHaveDuplicates();
    int[] outdegree = new int[instance.size()];
    List<List<String>> heard = new ArrayList<>();
    fibres.forEach(unused -> heard.add(new ArrayList<>()));
    for (Arc arc : arcs) {
      int port = ++outdegree[arc.from()];
      heard
          .get(arc.to())
          .add(fibres.get(arc.from()) + (instance.model() == Model.PORTS ? " on " + port : ""));
    }
    Map<Integer, List<String>> byFibre = new HashMap<>();
    for (int v = 0; v < instance.size(); v++) {
      List<String> own = heard.get(v);
      Collections.sort(own);
      own.add("input " + instance.values().get(v) + ", leader " + leaders.contains(v));
      own.add(instance.model() == Model.BROADCAST ? "" : "outdegree " + outdegree[v]);
      assertThat(byFibre.computeIfAbsent(fibres.get(v), unused -> own)).isEqualTo(own);
    }
    return byFibre;
  }

  /** Returns the number of agents. */
  public int size() {
    return instance.size();
  }
}
