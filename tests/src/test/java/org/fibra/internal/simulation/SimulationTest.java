package org.fibra.internal.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.PerProperty;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Generators;
import org.fibra.agents.Input;
import org.fibra.agents.Probe;
import org.fibra.agents.Simulation;
import org.fibra.network.Model;
import org.fibra.network.Value;
import org.fibra.oracle.Instance;
import org.fibra.oracle.Instance.Arc;
import org.fibra.oracle.Instances;
import org.fibra.oracle.Naive;
import org.fibra.oracle.RandomAlgorithm;
import org.fibra.oracle.Samples;

/** The simulator against section 2.2, and the generators against their promises. */
class SimulationTest {
  @Property(seed = "1", tries = 200)
  void staticRoundsFollowTheDefinition(
      @ForAll(supplier = Instances.AnyModel.class) Instance instance, @ForAll long seed) {
    assertFollowsTheDefinition(instance, seed);
  }

  @Property(seed = "1", tries = 200)
  void dynamicRoundsFollowTheDefinition(
      @ForAll(supplier = Instances.Dynamic.class) Instance instance, @ForAll long seed) {
    assertFollowsTheDefinition(instance, seed);
  }

  private static void assertFollowsTheDefinition(Instance instance, long seed) {
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(instance.model(), seed);
    Simulation<Long> simulation = instance.experiment().simulate(algorithm);
    List<Long> states =
        instance.values().stream()
            .map(v -> algorithm.initial(new Input(v, Value.of(1), false)))
            .toList();
    for (int t = 1; t <= 9; t++) {
      states = round(algorithm, instance.arcs(t), states);
      assertThat(simulation.run(1).states()).isEqualTo(states);
    }
  }

  private static List<Long> round(
      Algorithm<Long, Long> algorithm, List<Arc> arcs, List<Long> states) {
    IntFunction<List<Arc>> leaving = v -> arcs.stream().filter(arc -> arc.from() == v).toList();
    List<Long> next = new ArrayList<>();
    for (int v = 0; v < states.size(); v++) {
      List<Long> messages = new ArrayList<>();
      for (Arc arc : arcs) {
        if (arc.to() == v) {
          messages.add(send(algorithm, states.get(arc.from()), leaving.apply(arc.from()), arc));
        }
      }
      Collections.sort(messages);
      Long state =
          algorithm instanceof Algorithm.OutdegreeAware<Long, Long> aware
              ? aware.afterSending(states.get(v), leaving.apply(v).size())
              : states.get(v);
      next.add(algorithm.receive(state, messages));
    }
    return next;
  }

  private static Long send(
      Algorithm<Long, Long> algorithm, Long state, List<Arc> leaving, Arc arc) {
    if (algorithm instanceof Algorithm.PortAware<Long, Long> aware) {
      return aware.send(state, leaving.size(), leaving.indexOf(arc) + 1);
    }
    return algorithm instanceof Algorithm.OutdegreeAware<Long, Long> aware
        ? aware.send(state, leaving.size())
        : ((Algorithm.Broadcast<Long, Long>) algorithm).send(state);
  }

  @Example
  void anAlgorithmCannotBeToldMoreThanItsModelAllows() {
    Instance path = Instance.of(Model.BROADCAST, Samples.path(3), 1, 1, 1);
    for (Model model : List.of(Model.BROADCAST, Model.SYMMETRIC)) {
      assertThatThrownBy(
              () -> path.in(model).experiment().simulate(RandomAlgorithm.of(Model.OUTDEGREE, 1)))
          .hasMessageContaining("does not tell outdegrees");
    }
    assertThatThrownBy(
            () ->
                path.in(Model.OUTDEGREE).experiment().simulate(RandomAlgorithm.of(Model.PORTS, 1)))
        .hasMessageContaining("has no output ports");
  }

  @Example
  void anAgentThatHasNotStartedNeitherSendsNorMoves() {
    Instance path = Instance.of(Model.OUTDEGREE, Samples.path(3), 1, 2, 3);
    Setup setup = Probe.setup(path.experiment(), "max");
    Setup late =
        new Setup(
            setup.schedule(),
            setup.names(),
            setup.inputs(),
            setup.model(),
            setup.help(),
            new int[] {1, 1, 3},
            null);
    Algorithm<Long, Long> algorithm = RandomAlgorithm.of(Model.OUTDEGREE, 1);
    List<Long> states = late.initial(algorithm);
    Simulator<Long> simulation = late.simulate(algorithm, states);
    List<Long> early =
        new ArrayList<>(
            Instance.of(Model.OUTDEGREE, Samples.path(2), 1, 2)
                .experiment()
                .simulate(algorithm)
                .run(2)
                .states());
    early.add(states.get(2));
    assertThat(simulation.run(2).states()).isEqualTo(early);
    assertThat(simulation.run(1).states()).isEqualTo(round(algorithm, path.arcs(1), early));
  }

  @Property(seed = "1", tries = 200)
  void generatorsAreSeededAndLegal(
      @ForAll Model model, @ForAll @IntRange(min = 1, max = 12) int size, @ForAll long seed) {
    Supplier<List<Instance>> generate =
        () ->
            List.of(
                Instance.of(model, Generators.random(model, size, seed)),
                Instance.of(model, Generators.lifted(model, size, seed)),
                Instance.of(model, Generators.dynamic(model, size, 3, seed)),
                Instance.of(Model.OUTDEGREE, Generators.starving(size, seed)));
    assertThat(generate.get())
        .isEqualTo(generate.get())
        .allSatisfy(
            instance -> {
              assertThat(Naive.isStronglyConnected(instance.union())).isTrue();
              assertThat(instance.model() != Model.SYMMETRIC || instance.isSymmetric()).isTrue();
              instance.rounds().forEach(round -> assertThat(round).doesNotHaveDuplicates());
            });
  }

  /** Turns the failure of a property into a pass, if it has shrunk to two agents. */
  static final class ExpectsTwoAgents implements PerProperty.Lifecycle {
    @Override
    public void onSuccess() {
      throw new AssertionError("the false claim was not refuted");
    }

    @Override
    public PropertyExecutionResult onFailure(PropertyExecutionResult result) {
      assertThat(((Instance) result.falsifiedParameters().orElseThrow().get(0)).size())
          .isEqualTo(2);
      return result.mapToSuccessful();
    }
  }

  @Property(seed = "1")
  @PerProperty(ExpectsTwoAgents.class)
  boolean aFalseClaimShrinksToItsSmallestNetwork(
      @ForAll(supplier = Instances.Static.class) Instance instance) {
    return instance.run("average").value().equals(instance.run("max").value());
  }
}
