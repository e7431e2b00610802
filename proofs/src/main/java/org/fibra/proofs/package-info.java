/** The gate behind {@code ./fibra verify}: guards, provers, ledger and mutation. Not API. */
package org.fibra.proofs;
