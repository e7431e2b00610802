package org.fibra.proofs.openjml;

import java.util.List;

/** One method under OpenJML: the postconditions hidden from it, the preconditions added for it. */
public record OpenJmlMethod(
    boolean proved, String reason, List<String> notExpressed, List<String> extraPreconditions) {
  public boolean weaker() {
    return !notExpressed.isEmpty() || !extraPreconditions.isEmpty();
  }
}
