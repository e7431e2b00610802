package org.fibra.internal.observers;

import java.util.function.Function;
import org.fibra.internal.functions.Census;
import org.fibra.internal.simulation.Execution;

/**
 * Built-in agents that are ready to run, with all that it takes to judge them.
 *
 * @param execution the agents
 * @param output an agent's output, or null
 * @param estimate what an agent takes the inputs to be while it has no output, or null
 * @param text shows a state
 * @param observer what knows when to stop
 */
record Watched<S, R>(
    Execution<S> execution,
    Function<S, R> output,
    Function<S, Census> estimate,
    Function<S, String> text,
    Observer<S> observer) {}
