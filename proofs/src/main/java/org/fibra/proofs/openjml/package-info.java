/** Has OpenJML prove the kernel a second time. It uses {@code jml} and {@code guards}. */
package org.fibra.proofs.openjml;
