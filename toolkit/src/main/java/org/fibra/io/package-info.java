/**
 * Reads networks and their values from files. Start at {@link org.fibra.io.NetworkReader}. It picks
 * one of the readers in {@code internal.tables} and {@code internal.formats}.
 */
package org.fibra.io;
