package org.fibra.internal.witness;

import java.util.Optional;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.simulation.Setup;
import org.fibra.network.Model;

/**
 * Finds a witness: with the user's own network if it can, and otherwise with two {@link
 * RingWitness} or, under broadcast, two {@link Mixtures}.
 */
public final class WitnessSearch {
  /** The most agents in a network that is built, unless the user's own is about as large. */
  static final int LARGEST = 200_000;

  private final Setup setup;
  private final NetworkClass setting;
  private final Trials trials;
  private final int most;

  public WitnessSearch(Setup setup, CensusFunction<?> function) {
    this.setup = setup;
    setting = NetworkClass.of(setup);
    trials = new Trials(function);
    most = (int) Math.min(setup.help().limit(), Math.max(LARGEST, 2L * setup.agents()));
  }

  public Optional<LiftPair> find() {
    return OwnWitness.find(setup, trials, most)
        .or(
            () ->
                setting.model() == Model.BROADCAST
                    ? new Mixtures(trials, setup.inputs()).find(setting, most)
                    : new RingWitness(setting, trials, setup.inputs()).find(most));
  }

  /** After a search in vain, says what was tried, and where a witness may lie beyond that. */
  public String failure() {
    String tried =
        "no witness was found among the networks tried, of up to %d agents, which are a sample"
            .formatted(trials.largest());
    Optional<Long> change =
        setting.model() == Model.BROADCAST
            ? new Mixtures(trials.function(), setup.inputs()).changeAt(setup.help())
            : Optional.empty();
    return change
        .filter(size -> size > most)
        .map(size -> tried + "; the value changes at " + size + " agents, too many to build")
        .orElse(tried);
  }
}
