package org.fibra.internal.observers;

/** Is shown every agent in every round of a run, until it has seen enough. */
public interface Watcher {
  /** Tells whether it wants to see a further round of so many agents. */
  boolean wants(int agents);

  /** Takes one agent's output and state. Agents come in order, and rounds from 0. */
  void see(RunOutcome.Glimpse glimpse, String state);
}
