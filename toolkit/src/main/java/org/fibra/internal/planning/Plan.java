package org.fibra.internal.planning;

import org.fibra.internal.algorithms.AlgorithmName;
import org.fibra.internal.functions.Tolerance;
import org.fibra.internal.witness.LiftPair;

/**
 * What to do in a setting: show a witness, or else run an algorithm.
 *
 * @param witness why no algorithm will do, or null
 * @param method the built-in algorithm, or null
 * @param tolerance how near the outputs must come, or null if they must be exact
 * @param beyondPaper whether the agents round with no bound on the size
 * @param exception whether the tables say "impossible", but this class of networks is too small
 */
public record Plan(
    LiftPair witness,
    AlgorithmName method,
    Tolerance tolerance,
    boolean beyondPaper,
    boolean exception) {}
