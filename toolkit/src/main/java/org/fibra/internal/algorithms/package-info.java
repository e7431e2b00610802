/**
 * What an agent does. This package cannot import the network, the simulation or the observers, so
 * an agent has only its state, its messages and its help to go by. Not API.
 */
package org.fibra.internal.algorithms;
