package org.fibra.internal.observers;

import java.time.Duration;
import org.fibra.internal.simulation.OwnProgram;
import org.fibra.internal.simulation.RoundWatchdog;

/**
 * What the command line adds to an experiment.
 *
 * @param program the user's algorithm, or null for a built-in one
 * @param timeout how long one of its rounds may take
 * @param watcher what is shown every round, or null
 */
public record Rig(OwnProgram<?> program, Duration timeout, Watcher watcher) {
  /** Built-in agents, which nobody watches. */
  public static final Rig NONE = new Rig(null, RoundWatchdog.USUAL, null);
}
