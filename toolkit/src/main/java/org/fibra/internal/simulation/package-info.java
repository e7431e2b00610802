/** Rounds, schedules and the simulator that steps agents through them. Not API. */
package org.fibra.internal.simulation;
