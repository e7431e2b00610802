package org.fibra.internal.verdicts;

import java.util.List;
import org.fibra.internal.functions.CensusFunction;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.witness.Claim;

/**
 * The verdict of a run. With two results, it says that the function is not computable. With one, it
 * says that it is, and has that value on the claim's network.
 *
 * @param function one of the named functions
 * @param claim the witness, or just that the network is legal
 * @param names labels for the nodes of the first network, or null
 * @param results the function's value on each network
 * @param tolerance how far a lone result may be from the value, or null
 */
record RunCertificate(
    CensusFunction<?> function,
    Claim claim,
    List<String> names,
    List<StatedValue> results,
    Tolerance tolerance) {
  boolean isWitness() {
    return results.size() == 2;
  }
}
