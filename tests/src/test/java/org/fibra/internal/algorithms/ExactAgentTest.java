package org.fibra.internal.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fibra.oracle.Truth.assertComputes;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Run;
import org.fibra.internal.base.Bridge;
import org.fibra.kernel.ExactAgent;
import org.fibra.kernel.ExactOutputs;
import org.fibra.kernel.ExactRounds;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Samples;

/** {@code exact-push-sum} is the kernel's agent, and the fast algorithms agree with it. */
class ExactAgentTest {
  private static final String EXACT = "exact-push-sum";
  private static final List<UnaryOperator<Experiment>> HELPS =
      List.of(
          none -> none, known -> known.bound(20), Experiment::knownSize, led -> led.leader("0"));

  @Property(seed = "1", tries = 60)
  void onStaticNetworks(
      @ForAll(supplier = Instances.Static.class) Instance instance,
      @ForAll @IntRange(max = 3) int help) {
    assertAllAgree(instance, help);
  }

  @Property(seed = "1", tries = 30)
  void onDynamicNetworks(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance,
      @ForAll @IntRange(max = 3) int help) {
    assertAllAgree(instance.in(Model.OUTDEGREE), help);
  }

  private static void assertAllAgree(Instance instance, int help) {
    String name = help < 2 ? "frequencies" : "multiset";
    InputFunction<Object> function = InputFunction.named(name);
    Experiment experiment = HELPS.get(help).apply(instance.experiment());
    Run<Object> standard = experiment.run(function);
    Run<Object> exact = assertComputes(instance, experiment.algorithm(EXACT), name);
    assertThat(standard.value()).isEqualTo(exact.value());
    assertThat(standard.statement().orElse(null))
        .isEqualTo(standard.algorithm().equals("views") ? "kernel-histories" : null);
    assertThat(experiment.algorithm("history-tree").run(function).value()).isEqualTo(exact.value());
    List<String> statements =
        exact.dynamic()
            ? List.of("table-2-no-help", "corollary-5.3", "corollary-5.4", "table-2-leader")
            : List.of("theorem-4.1", "corollary-4.2", "corollary-4.3", "corollary-4.4");
    assertThat(exact.statement()).contains(EXACT);
    assertThat(exact.cell()).isEqualTo(standard.cell()).contains(statements.get(help));
    assertThat(exact.notes())
        .anyMatch(note -> note.contains(statements.get(help)))
        .anyMatch(note -> note.startsWith("No proof covers reading the file"));
  }

  /** Under a bound that no estimate meets yet, the trace of exact agents shows their estimates. */
  @Property(seed = "1", tries = 60)
  void bothFastPushSumsFollowItRoundByRound(
      @ForAll(supplier = Instances.Static.class) Instance instance) {
    InputFunction<Object> average = InputFunction.named("average");
    List<Run.Sample> exact =
        instance.experiment().bound(500).algorithm(EXACT).rounds(4).run(average).trace();
    Experiment fast = instance.experiment().bound(500).algorithm("push-sum").rounds(4);
    for (List<Run.Sample> trace :
        List.of(
            fast.run(average).trace(), fast.tolerance(Value.parse("1e-12")).run(average).trace())) {
      for (int i = 0; i < Math.min(exact.size(), trace.size()); i++) {
        // Either may have rounded its frequencies, each by less than 1/(2 * 500 * 500).
        assertThat(trace.get(i).number()).isCloseTo(exact.get(i).number(), within(1e-4));
      }
    }
  }

  @Property(seed = "1", tries = 15)
  void itSettlesWhenTheKernelSteppedByHandDoes(
      @ForAll(supplier = Instances.Dynamic.class) Instance drawn) {
    Instance instance = drawn.in(Model.OUTDEGREE);
    Run<Object> run =
        assertComputes(instance, instance.experiment().knownSize().algorithm(EXACT), "multiset");
    int n = instance.size();
    int[] codes = instance.graph(1).value;
    ExactAgent[] agents =
        Arrays.stream(codes)
            .mapToObj(code -> ExactAgent.start(code, false))
            .toArray(ExactAgent[]::new);
    int settledAt = 0;
    for (int t = 0; t <= run.rounds() + 5; t++) {
      for (int code : codes) {
        BigInteger count =
            BigInteger.valueOf(Arrays.stream(codes).filter(other -> other == code).count());
        settledAt =
            Arrays.stream(agents)
                    .allMatch(agent -> ExactOutputs.count(agent, code, n).equals(count))
                ? settledAt
                : t + 1;
      }
      agents =
          ExactRounds.round(
              instance.graph(t + 1), Bridge.outdegrees(instance.graph(t + 1)), agents);
    }
    assertThat(run.settledAt()).hasValue(settledAt);
  }

  @Example
  void tooLargeAJobNamesTheFasterAlgorithm() {
    Instance path =
        Instance.of(
            Model.OUTDEGREE,
            Samples.path(200),
            IntStream.range(0, 200).map(v -> v / 100).toArray());
    assertThatThrownBy(() -> path.experiment().algorithm(EXACT).run(InputFunction.named("average")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("too large", "--algorithm views");
    assertThat(
            path.experiment()
                .algorithm(EXACT)
                .rounds(3)
                .run(InputFunction.named("average"))
                .rounds())
        .isEqualTo(3);
  }

  @Example
  void thirtyAgentsAreNotTooMany() {
    Instance instance = Instance.of(Model.OUTDEGREE, Generators.random(Model.OUTDEGREE, 30, 1));
    assertComputes(instance, instance.experiment().algorithm(EXACT), "average");
  }
}
