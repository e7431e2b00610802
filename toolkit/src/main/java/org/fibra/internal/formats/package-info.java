/**
 * Readers of the formats that have a grammar of their own. Uses {@code internal.builder} and {@code
 * internal.text}.
 */
package org.fibra.internal.formats;
