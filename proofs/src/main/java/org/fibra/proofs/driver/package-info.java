/**
 * Runs KeY in processes of its own, to search and to replay. It uses {@code jml}, {@code key} and
 * {@code replay}.
 */
package org.fibra.proofs.driver;
