/**
 * The network that a reader fills, with the rules that all formats share. Uses {@code
 * internal.text}.
 */
package org.fibra.internal.builder;
