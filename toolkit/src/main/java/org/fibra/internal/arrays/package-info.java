/** Handling arrays that are too large to copy, or to leave to one core. Not API. */
package org.fibra.internal.arrays;
