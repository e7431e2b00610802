/**
 * Makes scenarios, and makes them smaller. It may use {@code org.fibra.scenarios}, and knows no
 * algorithm. Not API.
 */
package org.fibra.internal.generation;
