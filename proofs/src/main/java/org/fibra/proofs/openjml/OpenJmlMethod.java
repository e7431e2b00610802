package org.fibra.proofs.openjml;

import java.util.List;

/**
 * One method under OpenJML: the seed that proved it, if that is known, the postconditions hidden
 * from it, and the preconditions added for it.
 */
public record OpenJmlMethod(
    boolean proved,
    Integer seed,
    String reason,
    List<String> notExpressed,
    List<String> extraPreconditions) {
  public boolean weaker() {
    return !notExpressed.isEmpty() || !extraPreconditions.isEmpty();
  }
}
