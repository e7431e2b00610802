/**
 * Evaluates JML on concrete arguments, to show that contracts are not vacuous. It uses {@code jml}
 * and {@code guards}.
 */
package org.fibra.proofs.witness;
