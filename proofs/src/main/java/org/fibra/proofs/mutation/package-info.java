/**
 * Changes the kernel in one place at a time, and has KeY reject each change. It uses {@code jml}
 * and {@code driver}.
 */
package org.fibra.proofs.mutation;
