/**
 * Shows that contracts are not vacuous: each precondition has a witness, and each catalogued
 * conclusion a case on which it is false. It uses {@code evaluation} and {@code guards}.
 */
package org.fibra.proofs.witness;
