/**
 * Evaluates JML on concrete arguments, which are given by formulas or chosen by a search. It uses
 * {@code jml}.
 */
package org.fibra.proofs.evaluation;
