package org.fibra.statements;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fibra.oracle.HistoryRun.codes;
import static org.fibra.oracle.HistoryRun.state;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.fibra.internal.observers.RipeRound;
import org.fibra.kernel.HistoryReading;
import org.fibra.kernel.HistoryTable;
import org.fibra.oracle.HistoryRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;

/** The kernel's gossip outputs just the inputs that have reached an agent: all, from round D. */
class KernelGossipTest {
  private static Set<Integer> output(HistoryTable table, int round, int agent) {
    boolean[] found = HistoryReading.inputs(table, state(table, round, agent));
    return IntStream.range(0, found.length)
        .filter(x -> found[x])
        .boxed()
        .collect(Collectors.toSet());
  }

  private static Set<Integer> all(Instance instance) {
    return IntStream.of(codes(instance)).boxed().collect(Collectors.toSet());
  }

  @Property(seed = "1", tries = 100)
  void anAgentHasWhatReachedItWhateverElseTheTableHolds(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance,
      @ForAll(supplier = Instances.AnySetting.class) Instance other) {
    Instance both = HistoryRun.beside(instance, other);
    int diameter = instance.diameter();
    HistoryTable table = HistoryRun.of(both, codes(both), false, diameter + 1);
    List<Set<Integer>> reached = IntStream.of(codes(instance)).mapToObj(Set::of).toList();
    for (int t = 0; t <= diameter + 1; t++) {
      for (int v = 0; v < instance.size(); v++) {
        assertThat(output(table, t, v)).isEqualTo(reached.get(v));
        assertThat(t < diameter || output(table, t, v).equals(all(instance))).isTrue();
      }
      List<Set<Integer>> before = reached;
      List<Instance.Arc> arcs = instance.arcs(t + 1);
      reached =
          IntStream.range(0, instance.size())
              .mapToObj(
                  v ->
                      arcs.stream()
                          .filter(arc -> arc.to() == v)
                          .flatMap(arc -> before.get(arc.from()).stream())
                          .collect(Collectors.toSet()))
              .toList();
    }
  }

  @Property(seed = "1", tries = 100)
  void theCheckAcceptsNoRoundInWhichAnAgentLacksAnInput(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance) {
    int last = 2 * instance.diameter();
    HistoryTable table = HistoryRun.of(instance, codes(instance), false, last);
    Set<Integer> all = all(instance);
    int first =
        IntStream.rangeClosed(0, last)
            .filter(
                t -> IntStream.range(0, table.width).allMatch(v -> output(table, t, v).equals(all)))
            .findFirst()
            .orElseThrow();
    assertThat(RipeRound.byEveryInput(table)).hasValue(first);
    if (first > 0) {
      assertThat(RipeRound.byEveryInput(HistoryRun.of(instance, codes(instance), false, first - 1)))
          .isEmpty();
    }
    for (int t = 0; t <= instance.diameter(); t++) {
      assertThat(RipeRound.byInformedHub(table, state(table, t, 0)).orElse(-1))
          .matches(
              output(table, t, 0).equals(all) ? round -> round >= first : round -> round == -1);
    }
  }
}
