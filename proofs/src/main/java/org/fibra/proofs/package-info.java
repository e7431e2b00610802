/** The commands of the gate, such as {@code ./fibra verify}. No package here or below is API. */
package org.fibra.proofs;
