/**
 * Readers of tables, whose layout must be found from their rows: edge lists, contact lists,
 * adjacency matrices and lists, and value files. Uses {@code internal.builder} and {@code
 * internal.text}.
 */
package org.fibra.internal.tables;
