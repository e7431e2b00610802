/**
 * From bytes to text: unpacking, encodings, rows, names, numbers and the limits on them. Uses
 * {@link org.fibra.network} alone.
 */
package org.fibra.internal.text;
