package org.fibra.internal.algorithms;

import java.util.ArrayList;
import java.util.List;
import org.fibra.agents.Algorithm;
import org.fibra.agents.Input;
import org.fibra.internal.functions.Tolerance;

/**
 * Push-Sum (section 5): an agent sends an equal share of its masses to each of its audience, itself
 * included, and keeps the remainder of the division.
 */
public final class PushSumAgent extends Averaging {
  private final boolean told;

  /** Makes agents that are told their outdegree, or else learn it on a static symmetric network. */
  public PushSumAgent(Knowledge help, Tolerance tolerance, boolean told) {
    super(help, tolerance);
    this.told = told;
  }

  @Override
  public Algorithm<State, State> algorithm() {
    return told ? new Told() : new Learning();
  }

  private final class Told implements Algorithm.OutdegreeAware<State, State> {
    @Override
    public State initial(Input input) {
      return start(input, 0);
    }

    @Override
    public State send(State state, int outdegree) {
      return new State(state.masses().share(outdegree), 0, state.clock());
    }

    @Override
    public State afterSending(State state, int outdegree) {
      return outdegree == 1 && state.degree() == 1
          ? state
          : new State(state.masses(), outdegree, state.clock());
    }

    @Override
    public State receive(State state, List<State> messages) {
      if (state.degree() == 1 && messages.size() == 1) {
        return state;
      }
      List<Masses> terms = new ArrayList<>();
      messages.forEach(message -> terms.add(message.masses()));
      terms.add(state.masses().remainder(state.degree()));
      return next(Masses.sum(terms), state.degree(), messages);
    }
  }

  /** Spends the first round counting messages: that number is the outdegree. */
  private final class Learning implements Algorithm.Broadcast<State, State> {
    private final Told steps = new Told();

    @Override
    public State initial(Input input) {
      return steps.initial(input);
    }

    @Override
    public State send(State state) {
      return state.degree() == 0 ? new State(Masses.NONE, 0, 0) : steps.send(state, state.degree());
    }

    @Override
    public State receive(State state, List<State> messages) {
      return state.degree() == 0
          ? steps.afterSending(state, messages.size())
          : steps.receive(state, messages);
    }
  }
}
