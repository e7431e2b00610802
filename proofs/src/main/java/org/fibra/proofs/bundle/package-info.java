/**
 * Saves sources and proofs as one zip, and re-checks such a file from a stranger. It uses {@code
 * guards}, {@code driver} and the catalogue, and runs no code that a bundle holds.
 */
package org.fibra.proofs.bundle;
