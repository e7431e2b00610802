/** Reads networks and their values from files. Start at {@link org.fibra.io.NetworkReader}. */
package org.fibra.io;
