/**
 * Runs KeY on one contract at a time.
 *
 * <p>KeY's own search loses itself among our quantifiers, so this package steers it. KeY executes
 * the method symbolically. For each remaining goal, an SMT solver picks the few instances,
 * definitions and arithmetic facts that refute it. Each of those is then cut into the KeY proof and
 * proved there, and KeY closes the goal. The solver and the steering only choose which of KeY's
 * rules to apply: a fault in them leaves a proof open, and cannot close one.
 */
package org.fibra.proofs.key;
