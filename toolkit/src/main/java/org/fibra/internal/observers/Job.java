package org.fibra.internal.observers;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.Tolerance;

/**
 * How to run the agents.
 *
 * @param algorithm what they do
 * @param tolerance how near the outputs must come, or null if they must be exact
 * @param halts whether they stop of themselves
 * @param limit the most rounds
 * @param onRound hears of each round before it is run
 * @param onProgress hears now and then how near the end the run is
 */
public record Job(
    AlgorithmName algorithm,
    Tolerance tolerance,
    boolean halts,
    int limit,
    IntConsumer onRound,
    Consumer<String> onProgress) {
  /** Returns the job for a second look at a run, whose rounds are not announced again. */
  public Job unannounced(AlgorithmName other) {
    return new Job(other, tolerance, halts, limit, round -> {}, onProgress);
  }
}
