/** Runs KeY in processes of its own, through the cache. It uses {@code jml} and {@code key}. */
package org.fibra.proofs.driver;
