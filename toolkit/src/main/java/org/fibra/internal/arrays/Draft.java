package org.fibra.internal.arrays;

import java.util.List;

/**
 * The parts of a network, which a reader gives up so that they need no copy. Nothing may change
 * them afterwards, and the ends of each arc must be nodes.
 */
public record Draft(List<String> names, int[] sources, int[] targets) {}
