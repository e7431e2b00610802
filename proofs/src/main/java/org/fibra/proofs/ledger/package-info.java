/**
 * The catalogue of statements, and the ledger that derives their status from results. It may use
 * every package but the command's.
 */
package org.fibra.proofs.ledger;
