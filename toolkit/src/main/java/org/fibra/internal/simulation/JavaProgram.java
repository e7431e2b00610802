package org.fibra.internal.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Output;
import org.fibra.internal.algorithms.Knowledge;
import org.fibra.internal.functions.Outputs;

/**
 * An {@link Algorithm} as a program. An agent's output is its state, unless the algorithm is an
 * {@link Output}.
 *
 * @param <S> an agent's state
 * @param name what reports call it
 * @param usesPorts whether it is known to be port-aware
 * @param maker makes an instance for each run, from what the agents know
 */
public record JavaProgram<S>(
    String name, boolean usesPorts, Function<Knowledge, ? extends Algorithm<S, ?>> maker)
    implements OwnProgram<S> {
  @Override
  @SuppressWarnings("unchecked") // An output of another type of state fails as a cast in a round.
  public Population<S> start(Stage stage) {
    Algorithm<S, ?> algorithm = maker.apply(stage.help());
    boolean ports = algorithm instanceof Algorithm.PortAware;
    stage.require(
        algorithm instanceof Algorithm.OutdegreeAware,
        ports,
        ports ? "a PortAware algorithm" : "an OutdegreeAware algorithm");
    List<S> states = stage.inputs().stream().map(algorithm::initial).toList();
    return new Simulated<>(
        new Simulator<>(algorithm, states, stage.rounds(), stage.starts()),
        algorithm instanceof Output<?> named ? (Output<S>) named : state -> state);
  }

  private record Simulated<S>(Simulator<S> simulator, Output<S> output) implements Population<S> {
    @Override
    public void step(long wanted) {
      simulator.step();
    }

    @Override
    public List<Object> outputs() {
      List<Object> outputs = new ArrayList<>();
      states().forEach(state -> outputs.add(read(state)));
      return outputs;
    }

    private Object read(S state) {
      try {
        return Outputs.plain(output.output(state));
      } catch (RuntimeException | AssertionError thrown) {
        if (simulator.round() > 0) {
          throw thrown;
        }
        return null;
      }
    }

    @Override
    public List<S> states() {
      return simulator.states();
    }
  }
}
