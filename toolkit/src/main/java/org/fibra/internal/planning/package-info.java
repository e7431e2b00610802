/**
 * The paper's tables: whether a setting is legal, and which algorithm or witness it calls for. Not
 * API.
 */
package org.fibra.internal.planning;
