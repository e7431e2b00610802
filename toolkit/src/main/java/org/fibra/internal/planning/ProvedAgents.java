package org.fibra.internal.planning;

import java.util.Locale;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.CensusFunction.Kind;
import org.fibra.internal.observers.CheckedRun;
import org.fibra.internal.observers.Job;
import org.fibra.internal.observers.RunOutcome;
import org.fibra.internal.observers.Runs;
import org.fibra.internal.observers.Watcher;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;

/**
 * Runs gossip, views and history trees as the kernel's agents wherever those can do the job. Where
 * they cannot, it runs the toolkit's, and says why no proof covers them.
 */
public final class ProvedAgents {
  /** The rows and messages that may be read where every output of every round is needed. */
  private static final double READING_BUDGET = 2e9;

  /** A trace has at most so many rows. */
  private static final long MOST_WATCHED = 1_000_000;

  /** The toolkit's agents need this many times the kernel's room, for each distinct history. */
  private static final double TOOLKIT_ROOM = 1.4;

  private ProvedAgents() {}

  /** Tells whether the kernel's agents count the inputs, or else only gather their set. */
  static boolean count(Setup setup, AlgorithmName method) {
    return method != AlgorithmName.GOSSIP && setup.model() != Model.BROADCAST;
  }

  /** Runs any built-in algorithm in a heap of so many bytes. The watcher may be null. */
  public static <R> RunOutcome<R> run(
      Setup setup, CensusFunction<R> function, Job job, Watcher watcher, long heap) {
    AlgorithmName method = job.algorithm();
    // The kernel's gossip keeps no set of inputs, so it may fit where the toolkit's does not.
    boolean gossips = method == AlgorithmName.GOSSIP;
    if (!gossips) {
      Footprint.require(setup, function, job, heap);
    }
    if (!method.isInKernel()) {
      return Runs.run(setup, function, job, watcher);
    }
    String obstacle = outsideTheorems(setup, function, job);
    if (obstacle == null) {
      CheckedRun<R> kernel = new CheckedRun<>(setup, function, job, count(setup, method), heap);
      obstacle = obstacle(kernel, setup, function, job, watcher != null, heap);
      if (obstacle == null) {
        RunOutcome<R> outcome = kernel.run(watcher);
        return outcome.provedFrom().isPresent()
            ? outcome
            : outcome.remark(
                "Not proved: the agents ran the kernel's code, but "
                    + (kernel.lacksRoom()
                        ? "its check that the run is ripe needs more rounds than fit in memory;"
                            + " give Java more with JAVA_OPTS=-Xmx."
                        : "--rounds ended the run before the kernel could check that it is ripe."));
      }
    }
    if (gossips) {
      Footprint.require(setup, function, job, heap);
    }
    return Runs.run(setup, function, job, watcher)
        .remark("Not proved: these agents are not the kernel's, " + obstacle + ".");
  }

  private static String outsideTheorems(Setup setup, CensusFunction<?> function, Job job) {
    if (job.halts()) {
      return "which do not halt";
    }
    if (setup.disturbed()) {
      return setup.corruption() == null
          ? "which must all start together"
          : "which must start with a clean memory";
    }
    boolean covered =
        count(setup, job.algorithm())
            ? Planner.inTables(setup, function)
            : function.kind() == Kind.SET;
    return covered ? null : "which do not use that this help allows so few networks";
  }

  /** Returns why the toolkit's agents must do a job that the theorems speak of, or null. */
  private static String obstacle(
      CheckedRun<?> kernel,
      Setup setup,
      CensusFunction<?> function,
      Job job,
      boolean watched,
      long heap) {
    boolean counts = count(setup, job.algorithm());
    if (kernel.lacksRoom()) {
      // The toolkit keeps sets for gossip, and no history twice or for a round spent alone.
      boolean leaner =
          !counts
              || setup.schedule().period() > 1
              || kernel.leastHeap() * kernel.variety() * TOOLKIT_ROOM <= heap;
      if (leaner) {
        return String.format(
            Locale.ROOT,
            "whose table has a row for each agent and round, and would not fit in Java's %,.1f GB",
            heap / 1e9);
      }
      if (!kernel.ripens()) {
        throw Footprint.refusal(setup, function, job.algorithm(), kernel.leastHeap(), heap);
      }
    }
    if (watched && kernel.costOfReading(MOST_WATCHED) > READING_BUDGET) {
      return "whose outputs take too long to read in every round; leave out --trace";
    }
    if (counts && job.algorithm() == AlgorithmName.VIEWS && !kernel.ripens()) {
      // These views show a sender's outdegree or port in the very round in which it is used.
      if (Runs.run(setup, function, job.unannounced(job.algorithm()), null).value() != null) {
        return "which need more rounds here; raise --rounds";
      }
    }
    return null;
  }
}
