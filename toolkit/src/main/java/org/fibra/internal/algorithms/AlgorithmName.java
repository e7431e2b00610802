package org.fibra.internal.algorithms;

import java.util.Arrays;
import java.util.Locale;
import org.fibra.network.InputException;

/** The algorithms that {@code --algorithm} names. */
public enum AlgorithmName {
  GOSSIP,
  VIEWS,
  FINITE_VIEWS,
  PUSH_SUM,
  EXACT_PUSH_SUM,
  METROPOLIS,
  LAZY_METROPOLIS,
  MAX_METROPOLIS,
  HISTORY_TREE,
  FORGETTING_HISTORIES;

  public static AlgorithmName named(String name) {
    return Arrays.stream(values())
        .filter(method -> method.toString().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown algorithm '%s'; --algorithm takes one of %s"
                        .formatted(name, Arrays.toString(values()))));
  }

  /** Tells whether, after a clean start, the kernel's agents that keep histories run it. */
  public boolean isInKernel() {
    return this == GOSSIP || this == VIEWS || this == HISTORY_TREE;
  }

  public boolean growsViews() {
    return this == VIEWS || this == FINITE_VIEWS;
  }

  public boolean growsHistories() {
    return this == HISTORY_TREE || this == FORGETTING_HISTORIES;
  }

  public boolean selfStabilises() {
    return growsViews() || this == FORGETTING_HISTORIES;
  }

  public boolean averages() {
    return this == PUSH_SUM || isMetropolis();
  }

  public boolean isMetropolis() {
    return this == METROPOLIS || this == LAZY_METROPOLIS || this == MAX_METROPOLIS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
