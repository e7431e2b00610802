/** Refuses sources on which a prover could accept a wrong program. It uses {@code jml}. */
package org.fibra.proofs.guards;
