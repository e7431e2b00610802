/**
 * Decides whether a saved proof proves a contract, by having stock KeY replay it.
 *
 * <p>This package runs in a JVM of its own, beside KeY and Jackson alone. It uses no other package
 * of ours. The search uses it to load KeY, so that both read the same sources in the same way.
 */
package org.fibra.proofs.replay;
