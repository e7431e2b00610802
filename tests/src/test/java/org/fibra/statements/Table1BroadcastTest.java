package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Experiment;
import org.fibra.agents.Input;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;

/** Table 1, under broadcast: whatever the help, agents compute just the set-based functions. */
class Table1BroadcastTest {
  static final int ROUNDS = 12;

  /** The inputs that an agent has heard of. */
  private record Known(Set<Value> values) implements Comparable<Known> {
    @Override
    public int compareTo(Known other) {
      return Integer.compare(values.size(), other.values.size());
    }
  }

  private static final class Flooding implements Algorithm.Broadcast<Known, Known> {
    @Override
    public Known initial(Input input) {
      return new Known(Set.of(input.value()));
    }

    @Override
    public Known send(Known state) {
      return state;
    }

    @Override
    public Known receive(Known state, List<Known> messages) {
      Set<Value> all = new HashSet<>();
      messages.forEach(message -> all.addAll(message.values()));
      return new Known(all);
    }
  }

  @Property(seed = "1", tries = 200)
  void floodingHasTheSetFromTheDiameterOn(
      @ForAll(supplier = Instances.AnyModel.class) Instance instance) {
    assertFloods(instance);
  }

  static void assertFloods(Instance instance) {
    Experiment experiment = instance.in(Model.BROADCAST).experiment();
    for (int later = 0; later < 3; later++) {
      assertThat(experiment.simulate(new Flooding()).run(instance.diameter() + later).states())
          .containsOnly(new Known(Set.copyOf(instance.values())));
    }
  }

  @Property(seed = "2", tries = 300)
  void noAgentOfARingNoticesADouble(
      @ForAll @Size(min = 3, max = 9) List<@IntRange(max = 3) Integer> inputs,
      @ForAll @IntRange(max = 8) int place,
      @ForAll long seed) {
    List<Value> values = inputs.stream().map(Value::of).toList();
    int m = values.size();
    int i = place % m;
    List<Arc> ring = new ArrayList<>();
    List<Arc> doubled = new ArrayList<>();
    for (int v = 0; v <= m; v++) {
      int original = v == m ? i : v;
      int before = (original + m - 1) % m;
      int after = (original + 1) % m;
      doubled.addAll(List.of(new Arc(before == i ? m : before, v), new Arc(after, v)));
      if (v < m) {
        ring.addAll(List.of(new Arc(before, v), new Arc(after, v)));
      }
    }
    assertHidesADouble(values, i, ring, List.of(doubled), seed);
  }

  /** Asserts that the rounds, in which node i has a double, are legal and run as the ring does. */
  static void assertHidesADouble(
      List<Value> values, int i, List<Arc> ring, List<List<Arc>> rounds, long seed) {
    Instance plain = new Instance(Model.BROADCAST, values, List.of(ring));
    Instance doubled = new Instance(Model.BROADCAST, withDouble(values, i), rounds);
    assertThat(Naive.isStronglyConnected(doubled.union())).isTrue();
    rounds.forEach(round -> assertThat(round).doesNotHaveDuplicates());
    assertThat(states(doubled.experiment(), seed))
        .isEqualTo(withDouble(states(plain.experiment(), seed), i));
    String leader = Integer.toString((i + 1) % values.size());
    assertThat(states(doubled.experiment().leader(leader), seed))
        .isEqualTo(withDouble(states(plain.experiment().leader(leader), seed), i));
  }

  @Example
  void anAgentCanTellThatItIsAlone() {
    assertThat(statesOfSize(1, false))
        .doesNotContainAnyElementsOf(statesOfSize(2, false))
        .doesNotContainAnyElementsOf(statesOfSize(3, false));
    assertThat(statesOfSize(2, false)).containsAnyElementsOf(statesOfSize(3, false));
  }

  @Example
  void withALeaderAgentsCanTellThatTheyAreTwo() {
    Set<Long> four = statesOfSize(4, true);
    assertThat(statesOfSize(2, true))
        .doesNotContainAnyElementsOf(statesOfSize(3, true))
        .doesNotContainAnyElementsOf(four);
    assertThat(statesOfSize(3, true)).containsAnyElementsOf(four);
  }

  @Example
  void atMostThreeAgentsCanCountTwoValues() {
    Map<Long, List<Value>> multisets = new HashMap<>();
    for (int n = 2; n <= 3; n++) {
      for (int bits = 1; bits < (1 << n) - 1; bits++) {
        for (Instance instance : networks(n, bits).toList()) {
          List<Value> multiset = instance.values().stream().sorted().toList();
          for (long state : states(instance.experiment(), 1)) {
            assertThat(multisets.computeIfAbsent(state, unseen -> multiset)).isEqualTo(multiset);
          }
        }
      }
    }
    assertThat(Set.copyOf(multisets.values())).hasSize(3);
  }

  /** Returns the states that agents with one input reach, in all networks of a size. */
  static Set<Long> statesOfSize(int n, boolean led) {
    Set<Long> all = new HashSet<>();
    networks(n, 0)
        .map(Instance::experiment)
        .forEach(plain -> all.addAll(states(led ? plain.leader("0") : plain, 1)));
    return all;
  }

  private static Stream<Instance> networks(int n, int bits) {
    int[] values = IntStream.range(0, n).map(v -> bits >> v & 1).toArray();
    return Samples.stronglyConnected(n).map(graph -> Instance.of(Model.BROADCAST, graph, values));
  }

  static List<Long> states(Experiment experiment, long seed) {
    return experiment.simulate(RandomAlgorithm.of(Model.BROADCAST, seed)).run(ROUNDS).states();
  }

  private static <T> List<T> withDouble(List<T> items, int i) {
    return Stream.concat(items.stream(), Stream.of(items.get(i))).toList();
  }
}
