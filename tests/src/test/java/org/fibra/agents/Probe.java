package org.fibra.agents;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.fibra.kernel.Graph;
import org.fibra.network.Value;

/** Lets tests step agents by hand, with no observer to say when they are right. */
public final class Probe {
  private Probe() {}

  /** Sets up agents on any multigraph, each told the given outdegree. Colours are ports. */
  public static <S> Simulation<S> on(Graph graph, int[] outdegree, Algorithm<S, ?> algorithm) {
    Round round = Round.of(graph, outdegree);
    List<Input> inputs =
        Arrays.stream(graph.value).mapToObj(v -> new Input(Value.of(v), Input.ONE, false)).toList();
    return Simulation.of(algorithm, inputs, t -> round);
  }

  /** Returns the outputs of all agents after a round. Rounds must be asked for in rising order. */
  public static IntFunction<List<Object>> outputs(
      Experiment experiment, String algorithm, String name) {
    InputFunction<Object> function = InputFunction.named(name);
    Scene scene = experiment.scene(function);
    Method method = Method.named(algorithm);
    if (method.growsViews()) {
      Views views = new Views(scene.model(), scene.help(), method == Method.FINITE_VIEWS);
      return outputs(
          views, scene.simulate(views.algorithm(), Runner.memory(views, scene)), function);
    }
    Agent<?> agent =
        switch (method) {
          case GOSSIP -> new Gossip(scene.help());
          case HISTORY_TREE -> new HistoryTree(scene.help());
          default -> Runner.averaging(scene, method, null);
        };
    return outputs(agent, scene, function);
  }

  private static <S> IntFunction<List<Object>> outputs(
      Agent<S> agent, Scene scene, InputFunction<Object> function) {
    return outputs(
        agent, scene.simulate(agent.algorithm(), scene.initial(agent.algorithm())), function);
  }

  private static <S> IntFunction<List<Object>> outputs(
      Agent<S> agent, Simulation<S> simulation, InputFunction<Object> function) {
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
