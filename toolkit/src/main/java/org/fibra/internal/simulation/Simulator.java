package org.fibra.internal.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.network.Model;

/**
 * Steps agents through rounds. It hands each its own state, its messages and what its model tells.
 *
 * @param <S> an agent's state
 */
public final class Simulator<S> implements Execution<S> {
  private final Algorithm<S, ?> algorithm;
  private final IntFunction<Round> rounds;
  private final int[] starts;
  private final List<S> states;
  private final int[] listedAt;

  /** Whether a round alone is known to leave the agent's state as it is. */
  private final boolean[] resting;

  private int round;

  /** Starts from given states; agent {@code v} does nothing before round {@code starts[v]}. */
  Simulator(Algorithm<S, ?> algorithm, List<S> states, IntFunction<Round> rounds, int[] starts) {
    this.algorithm = algorithm;
    this.rounds = rounds;
    this.starts = starts;
    this.states = new ArrayList<>(states);
    this.listedAt = new int[states.size()];
    this.resting = new boolean[states.size()];
  }

  /** Starts all agents together, each in its initial state. */
  public static <S> Simulator<S> of(
      Algorithm<S, ?> algorithm, List<Input> inputs, IntFunction<Round> rounds) {
    List<S> states = inputs.stream().map(algorithm::initial).toList();
    return new Simulator<>(algorithm, states, rounds, new int[inputs.size()]);
  }

  /** Refuses an algorithm that would be told more than the model allows. */
  static void requireModel(Algorithm<?, ?> algorithm, Model model) {
    if (algorithm instanceof Algorithm.PortAware && model != Model.PORTS) {
      throw new IllegalArgumentException("the " + model + " model has no output ports");
    }
    if (algorithm instanceof Algorithm.OutdegreeAware
        && (model == Model.BROADCAST || model == Model.SYMMETRIC)) {
      throw new IllegalArgumentException("the " + model + " model does not tell outdegrees");
    }
  }

  @Override
  public int round() {
    return round;
  }

  /** Returns the agents' states, by node, as they are now. */
  public List<S> states() {
    return Collections.unmodifiableList(new ArrayList<>(states));
  }

  @Override
  public S state(int agent) {
    return states.get(agent);
  }

  /** Runs the given number of further rounds, and returns this simulator. */
  public Simulator<S> run(int count) {
    for (int i = 0; i < count; i++) {
      step(algorithm);
    }
    return this;
  }

  @Override
  public void step() {
    step(algorithm);
  }

  private <M extends Comparable<? super M>> void step(Algorithm<S, M> code) {
    round++;
    Round arcs = rounds.apply(round);
    exchange(code, arcs);
    for (int agent : arcs.agents()) {
      listedAt[agent] = round;
      resting[agent] = false;
    }
    for (int agent = 0; agent < resting.length; agent++) {
      if (!resting[agent] && listedAt[agent] != round && starts[agent] <= round) {
        S state = states.get(agent);
        List<M> own = List.of(send(code, state, 1, 1));
        states.set(agent, code.receive(afterSending(code, state, 1), own));
        resting[agent] = states.get(agent) == state;
      }
    }
  }

  private <M extends Comparable<? super M>> void exchange(Algorithm<S, M> code, Round arcs) {
    int[] agents = arcs.agents();
    int[] outdegree = arcs.outdegree();
    List<S> before = Arrays.stream(agents).mapToObj(states::get).toList();
    boolean ports = code instanceof Algorithm.PortAware;
    List<M> sent = new ArrayList<>(agents.length);
    for (int i = 0; !ports && i < agents.length; i++) {
      sent.add(send(code, before.get(i), outdegree[i], 1));
    }
    for (int i = 0; i < agents.length; i++) {
      List<M> received = new ArrayList<>(arcs.first()[i + 1] - arcs.first()[i]);
      for (int a = arcs.first()[i]; a < arcs.first()[i + 1]; a++) {
        int from = arcs.from()[a];
        received.add(
            ports ? send(code, before.get(from), outdegree[from], arcs.port()[a]) : sent.get(from));
      }
      Collections.sort(received);
      states.set(
          agents[i], code.receive(afterSending(code, before.get(i), outdegree[i]), received));
    }
  }

  private <M extends Comparable<? super M>> M send(
      Algorithm<S, M> code, S state, int outdegree, int port) {
    if (code instanceof Algorithm.PortAware<S, M> aware) {
      return aware.send(state, outdegree, port);
    }
    if (code instanceof Algorithm.OutdegreeAware<S, M> aware) {
      return aware.send(state, outdegree);
    }
    return ((Algorithm.Broadcast<S, M>) code).send(state);
  }

  private <M extends Comparable<? super M>> S afterSending(
      Algorithm<S, M> code, S state, int outdegree) {
    return code instanceof Algorithm.OutdegreeAware<S, M> aware
        ? aware.afterSending(state, outdegree)
        : state;
  }
}
