package org.fibra.agents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fibra.internal.algorithms.Agent;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.algorithms.Gossip;
import org.fibra.internal.algorithms.HistoryTree;
import org.fibra.internal.algorithms.KernelReader;
import org.fibra.internal.algorithms.Views;
import org.fibra.internal.functions.Census;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.NamedFunctions;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.simulation.KernelRounds;
import org.fibra.internal.simulation.Round;
import org.fibra.internal.simulation.Setup;
import org.fibra.internal.simulation.Simulator;
import org.fibra.kernel.Graph;
import org.fibra.kernel.HistoryTable;
import org.fibra.network.Model;
import org.fibra.network.Value;

/** Lets tests step agents by hand, with no observer to say when they are right. */
public final class Probe {
  private Probe() {}

  /** Sets up agents on any multigraph, each told the given outdegree. Colours are ports. */
  public static <S> Simulation<S> on(Graph graph, int[] outdegree, Algorithm<S, ?> algorithm) {
    Round round = Round.of(graph, outdegree);
    List<Input> inputs =
        Arrays.stream(graph.value)
            .mapToObj(v -> new Input(Value.of(v), Value.of(1), false))
            .toList();
    return new Simulation<>(Simulator.of(algorithm, inputs, t -> round));
  }

  /** Returns what an observer knows of an experiment. */
  public static Setup setup(Experiment experiment, String function) {
    return experiment.setup(NamedFunctions.parse(function));
  }

  /** Returns the outputs of all agents after a round. Rounds must be asked for in rising order. */
  public static IntFunction<List<Object>> outputs(
      Experiment experiment, String algorithm, String name) {
    CensusFunction<Object> function = NamedFunctions.parse(name);
    Setup setup = setup(experiment, name);
    AlgorithmName method = AlgorithmName.named(algorithm);
    return method.isInKernel() && !setup.disturbed()
        ? inKernel(setup, method, function)
        : inToolkit(setup, method, function);
  }

  /** Reads each of the kernel's agents, from a table that ends with the round asked for. */
  private static IntFunction<List<Object>> inKernel(
      Setup setup, AlgorithmName method, CensusFunction<Object> function) {
    boolean counts = method != AlgorithmName.GOSSIP && setup.model() != Model.BROADCAST;
    KernelReader reader = new KernelReader(setup.model(), setup.help(), counts);
    int[] codes = setup.inputs().stream().mapToInt(reader::code).toArray();
    return round -> {
      HistoryTable table = new KernelRounds(setup.schedule(), codes, counts).joined(round, t -> {});
      return IntStream.range(0, codes.length)
          .mapToObj(v -> reader.census(table, KernelRounds.state(table, round, v), false))
          .map(census -> census == null ? "none" : function.apply(census))
          .toList();
    };
  }

  private static IntFunction<List<Object>> inToolkit(
      Setup setup, AlgorithmName method, CensusFunction<Object> function) {
    if (method.growsViews()) {
      Views views = new Views(setup.model(), setup.help(), method == AlgorithmName.FINITE_VIEWS);
      return outputs(views, setup.simulate(views.algorithm(), Runs.memory(views, setup)), function);
    }
    Agent<?> agent =
        switch (method) {
          case GOSSIP -> new Gossip(setup.help());
          case HISTORY_TREE ->
              new HistoryTree(setup.help(), setup.model() == Model.SYMMETRIC, false);
          default -> Runs.averaging(setup, method, null);
        };
    return outputs(agent, setup, function);
  }

  private static <S> IntFunction<List<Object>> outputs(
      Agent<S> agent, Setup setup, CensusFunction<Object> function) {
    return outputs(
        agent, setup.simulate(agent.algorithm(), setup.initial(agent.algorithm())), function);
  }

  private static <S> IntFunction<List<Object>> outputs(
      Agent<S> agent, Simulator<S> simulation, CensusFunction<Object> function) {
    return round -> {
      List<Object> outputs = new ArrayList<>();
      for (S state : simulation.run(round - simulation.round()).states()) {
        Census census = agent.census(state);
        outputs.add(census == null ? "none" : function.apply(census));
      }
      return outputs;
    };
  }
}
