/**
 * The search for minimum bases and fibre ratios, and the certificates on which the kernel decides.
 * Not API: use {@link org.fibra.Fibra}.
 */
package org.fibra.internal.base;
