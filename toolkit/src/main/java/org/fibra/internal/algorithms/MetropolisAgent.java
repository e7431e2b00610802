package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.List;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Tolerance;

/**
 * The Metropolis algorithms, for symmetric networks. Neighbours i and j trade one part in max(q_i,
 * q_j) of their masses, or half of that if lazy. Both round alike, so nothing is lost.
 *
 * <p>In Metropolis, q is the outdegree that the agent is told. In MaxMetropolis it is the largest
 * degree of earlier rounds, which on a static network is the outdegree from the second round on.
 */
public final class MetropolisAgent extends Averaging {
  private final boolean told;
  private final boolean lazy;

  public MetropolisAgent(Knowledge help, Tolerance tolerance, boolean told, boolean lazy) {
    super(help, tolerance);
    this.told = told;
    this.lazy = lazy;
  }

  @Override
  public Algorithm<State, State> algorithm() {
    return told ? new Told() : new Remembering();
  }

  private State trade(State state, int degree, List<State> messages) {
    if (messages.size() == 1) {
      return state;
    }
    Masses own = state.masses();
    List<Masses> terms = new ArrayList<>(List.of(own));
    for (State message : messages) {
      if (!message.masses().equals(own)) {
        int parts = Math.max(degree, message.degree()) * (lazy ? 2 : 1);
        terms.add(message.masses().widened(own.width()).share(parts));
        terms.add(own.widened(message.masses().width()).share(parts).negated());
      }
    }
    return next(Masses.sum(terms), Math.max(degree, messages.size()), messages);
  }

  private final class Told implements Algorithm.OutdegreeAware<State, State> {
    @Override
    public State initial(Input input) {
      return start(input, 0);
    }

    @Override
    public State send(State state, int outdegree) {
      return new State(state.masses(), outdegree, state.clock());
    }

    @Override
    public State receive(State state, List<State> messages) {
      return trade(state, messages.size(), messages);
    }
  }

  private final class Remembering implements Algorithm.Broadcast<State, State> {
    @Override
    public State initial(Input input) {
      return start(input, 2);
    }

    @Override
    public State send(State state) {
      return state;
    }

    @Override
    public State receive(State state, List<State> messages) {
      return trade(state, state.degree(), messages);
    }
  }
}
