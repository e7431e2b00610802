package org.fibra.internal.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.fibra.agents.Experiment;
import org.fibra.agents.Generators;
import org.fibra.agents.InputFunction;
import org.fibra.agents.Probe;
import org.fibra.agents.Run;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.internal.observers.Job;
import org.fibra.internal.observers.RipeRound;
import org.fibra.internal.observers.RunOutcome;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.simulation.Arrivals;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.internal.simulation.Setup;
import org.fibra.kernel.HistoryTable;
import org.fibra.network.InputException;
import org.fibra.network.Model;
import org.fibra.network.Network;
import org.fibra.network.Value;
import org.fibra.oracle.HistoryRun;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Truth;

/**
 * A run claims a proof just where the kernel's check holds, and settles wherever the toolkit's
 * does.
 */
class ProvedAgentsTest {
  private static final long HEAP = 1L << 30;

  private static Job job(AlgorithmName method, int limit) {
    return new Job(method, null, false, limit, round -> {}, words -> {});
  }

  private static RunOutcome<Object> run(Setup setup, String function, Job job, long heap) {
    return ProvedAgents.run(setup, NamedFunctions.parse(function), job, null, heap);
  }

  private static Instance counting(Instance instance) {
    return instance.model() == Model.BROADCAST ? instance.in(Model.OUTDEGREE) : instance;
  }

  @Property(seed = "1", tries = 150)
  void onASmallNetworkTheProvedRoundIsTheFirstInWhichAllAreRipe(
      @ForAll(supplier = Instances.AnySetting.class) Instance drawn) {
    Instance instance = counting(drawn);
    List<Integer> announced = new ArrayList<>();
    Run<Object> run =
        instance
            .experiment()
            .algorithm("history-tree")
            .onRound(announced::add)
            .run(InputFunction.named("average"));
    int proved = run.provedFrom().orElseThrow().intValue();
    HistoryTable table = HistoryRun.of(instance, HistoryRun.codes(instance), true, proved);
    assertThat(run.statement()).contains("kernel-histories");
    assertThat(run.value()).contains(Truth.of("average", instance.values()));
    assertThat(announced).isEqualTo(IntStream.rangeClosed(1, Math.max(1, proved)).boxed().toList());
    for (int t = 0; t <= proved; t++) {
      assertThat(RipeRound.byEveryState(table, t).isPresent()).isEqualTo(t == proved);
    }
    if (proved > 1) {
      Run<Object> cut =
          instance
              .experiment()
              .algorithm("history-tree")
              .rounds(proved - 1)
              .run(InputFunction.named("average"));
      assertThat(cut.statement()).isEmpty();
      assertThat(cut.provedFrom()).isEmpty();
      assertThat(cut.notes()).anyMatch(note -> note.startsWith("Not proved"));
    }
  }

  @Property(seed = "1", tries = 200)
  void whatTheToolkitSettlesWithinALimitStillSettles(
      @ForAll(supplier = Instances.AnySetting.class) Instance drawn) {
    for (AlgorithmName method :
        List.of(AlgorithmName.GOSSIP, AlgorithmName.VIEWS, AlgorithmName.HISTORY_TREE)) {
      Instance instance = method == AlgorithmName.HISTORY_TREE ? counting(drawn) : drawn;
      if (method == AlgorithmName.VIEWS && instance.rounds().size() > 1) {
        continue;
      }
      String function =
          method == AlgorithmName.GOSSIP || instance.model() == Model.BROADCAST ? "max" : "average";
      Setup setup = Probe.setup(instance.experiment(), function);
      RunOutcome<Object> old =
          Runs.run(setup, NamedFunctions.parse(function), job(method, 10_000), null);
      RunOutcome<Object> now = run(setup, function, job(method, Math.max(1, old.rounds())), HEAP);
      assertThat(now.value()).isNotNull().isEqualTo(old.value());
      assertThat(method == AlgorithmName.VIEWS || now.settledAt() == old.settledAt()).isTrue();
    }
  }

  /** This function is right long before the sets are whole. */
  @Example
  void gossipSettlesWhenItsSetsDoForAFunctionOfYourOwn() {
    CensusFunction<Boolean> several =
        new CensusFunction<>("several", Kind.SET, census -> census.counts().size() > 2, List.of());
    for (int n : new int[] {10, 400}) {
      Setup setup = Probe.setup(ring(n, v -> v), "max");
      RunOutcome<Boolean> run =
          ProvedAgents.run(setup, several, job(AlgorithmName.GOSSIP, 10_000), null, HEAP);
      assertThat(run.settledAt()).isEqualTo(2);
      assertThat(run.provedFrom().orElseThrow()).isGreaterThanOrEqualTo(n - 1);
    }
  }

  @Property(seed = "1", tries = 50)
  void copyingTheRoundsGivesTheTableThatTheKernelJoins(
      @ForAll(supplier = Instances.AnySetting.class) Instance instance,
      @ForAll @IntRange(max = 20) int last) {
    KernelRounds rounds =
        new KernelRounds(
            Probe.setup(instance.experiment(), "max").schedule(), HistoryRun.codes(instance), true);
    HistoryTable joined = rounds.joined(last, t -> {});
    assertThat(rounds.copiedInto(rounds.room(last), t -> {}))
        .usingRecursiveComparison()
        .isEqualTo(joined);
    assertThat(joined.seat)
        .isEqualTo(HistoryRun.of(instance, HistoryRun.codes(instance), true, last).seat);
  }

  @Example
  void aLargeNetworkIsCheckedByAHubUnlessTheLimitForbids() {
    int n = 4_000;
    Network network =
        Generators.random(Model.OUTDEGREE, n, 1)
            .withValues(IntStream.range(0, n).mapToObj(Value::of).toList());
    for (String function : List.of("average", "max")) {
      Setup setup = Probe.setup(Experiment.on(network), function);
      AlgorithmName method = function.equals("max") ? AlgorithmName.GOSSIP : AlgorithmName.VIEWS;
      RunOutcome<Object> whole = run(setup, function, job(method, 10_000), HEAP);
      int ripe = setup.diameter() + (method == AlgorithmName.VIEWS ? 1 : 0);
      assertThat(whole.provedFrom()).hasValue(whole.rounds());
      assertThat(whole.rounds()).isBetween(ripe + 1, ripe + setup.diameter());
      RunOutcome<Object> cut = run(setup, function, job(method, ripe), HEAP);
      assertThat(cut.value())
          .isEqualTo(Truth.of(function, network.values()))
          .isEqualTo(whole.value());
      assertThat(cut.settledAt()).isEqualTo(whole.settledAt());
      assertThat(cut.provedFrom()).isEmpty();
      assertThat(cut.remarks()).singleElement().asString().contains("Not proved", "--rounds");
    }
  }

  /** A set of inputs for each of these agents would take 1.2 GB. */
  @Example
  void gossipOfVeryManyInputsNeedsNoRoomForSets() {
    int n = 100_000;
    Network network =
        Generators.random(Model.OUTDEGREE, n, 1)
            .withValues(IntStream.range(0, n).mapToObj(v -> Value.of(v / 2)).toList());
    Setup setup = Probe.setup(Experiment.on(network), "max");
    RunOutcome<Object> run = run(setup, "max", job(AlgorithmName.GOSSIP, 10_000), HEAP);
    assertThat(run.value()).isEqualTo(Value.of(n / 2 - 1));
    assertThat(run.provedFrom()).hasValue(run.rounds());
    int[] holders = IntStream.range(0, n).map(v -> v >= n - 2 ? 0 : -1).toArray();
    assertThat(IntStream.of(Arrivals.fromEachGroup(setup.schedule(), holders, 0, n)).max())
        .hasValue(run.settledAt());
  }

  private static Experiment ring(int n, IntUnaryOperator value) {
    int[] agents = IntStream.range(0, n).toArray();
    return Experiment.on(
        Network.numbered(n, agents, IntStream.of(agents).map(v -> (v + 1) % n).toArray())
            .withValues(IntStream.of(agents).map(value).mapToObj(Value::of).toList()));
  }

  @Example
  void aTableThatCannotFitGivesWayToLeanerAgentsOrIsRefused() {
    long heap = 3_000_000;
    Job views = job(AlgorithmName.VIEWS, 10_000);
    Setup periodic = Probe.setup(ring(2_000, v -> v % 50), "average");
    RunOutcome<Object> lean = run(periodic, "average", views, heap);
    assertThat(lean.value()).hasToString("49/2");
    assertThat(lean.provedFrom()).isEmpty();
    assertThat(lean.remarks()).singleElement().asString().contains("Not proved", "would not fit");
    assertThat(run(periodic, "average", views, HEAP).provedFrom()).hasValue(50);
    assertThatThrownBy(
            () -> run(Probe.setup(ring(2_000, v -> v), "average"), "average", views, heap))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("views needs at least", "-Xmx");
  }

  @Example
  void whatTheTheoremsDoNotSpeakOfIsSaidNotToBeProved() {
    InputFunction<Object> average = InputFunction.named("average");
    List<Run<Object>> runs =
        List.of(
            ring(5, v -> v).lateStarts(1).run(average),
            ring(5, v -> v).corrupt(1).run(average),
            ring(5, v -> v).knownSize().halt().run(average),
            ring(2, v -> v).bound(2).run(InputFunction.named("count")),
            ring(3, v -> v).model(Model.BROADCAST).bound(3).run(average));
    for (Run<Object> run : runs) {
      assertThat(run.settled()).isTrue();
      assertThat(run.statement()).isEmpty();
      assertThat(run.provedFrom()).isEmpty();
      assertThat(run.notes()).anyMatch(note -> note.startsWith("Not proved: these agents"));
    }
  }
}
