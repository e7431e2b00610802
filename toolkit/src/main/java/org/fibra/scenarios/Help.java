package org.fibra.scenarios;

import java.util.OptionalInt;

/**
 * What every agent knows of the network: the columns of the paper's Tables 1 and 2.
 *
 * @param bound the most agents that there can be; their number, if that is known
 * @param size the number of agents
 * @param leaders the number of leaders, which may be 0
 */
public record Help(OptionalInt bound, OptionalInt size, int leaders) {}
