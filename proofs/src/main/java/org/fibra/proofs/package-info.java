/** The commands of the gate, {@code verify} and {@code replay}. No package here or below is API. */
package org.fibra.proofs;
