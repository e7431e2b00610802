/**
 * The proved kernel: fibrations, lifting, the solvers for ker M, minimality, Push-Sum and its exact agent, rounding,
 * and the check of a witness.
 *
 * <p>Every method has a JML contract, written in the vocabulary of {@code specs/vocabulary}. No public method has a
 * precondition: each validates its arguments, null included, and refuses with false, null or a stated number. Arrays
 * are not copied, so no other thread may write to them during a call.
 */
package org.fibra.kernel;
