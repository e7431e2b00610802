package org.fibra.internal.witness;

import java.util.List;

/**
 * Two lifts of one base. The kernel has checked both fibrations, or there would be no such pair.
 *
 * @param common the base
 * @param first one lift
 * @param second the other
 * @param ownNames the names of the first one's nodes if it is the user's network, or else null
 */
public record LiftPair(CommonBase common, Lift first, Lift second, List<String> ownNames) {
  public LiftPair {
    common.requireFibrations(first, second);
  }
}
