package org.fibra.internal.witness;

import java.util.List;

/** Two lifts of one base. The kernel has accepted them as a witness, or there would be no pair. */
public final class LiftPair {
  private final CommonBase common;
  private final List<Lift> lifts;
  private final List<String> ownNames;
  private final Claim claim;

  LiftPair(CommonBase common, Lift first, Lift second, List<String> ownNames) {
    this.common = common;
    this.lifts = List.of(first, second);
    this.ownNames = ownNames;
    claim = common.claim(first, second);
    if (!claim.accepted()) {
      throw new IllegalStateException("the kernel rejected a witness: " + claim.reason());
    }
  }

  public CommonBase common() {
    return common;
  }

  public List<Lift> lifts() {
    return lifts;
  }

  /** Returns the names of the first one's nodes if it is the user's network, or else null. */
  public List<String> ownNames() {
    return ownNames;
  }

  /** Returns what the kernel accepted. */
  public Claim claim() {
    return claim;
  }
}
