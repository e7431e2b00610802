package org.fibra.proofs.key;

import java.util.List;

/**
 * What KeY made of one contract.
 *
 * @param closed whether KeY closed the proof
 * @param openGoal the first goal that stayed open, or an empty text
 * @param steps the number of rule applications
 * @param options the taclet options in force, such as {@code intRules:javaSemantics}
 * @param usedContracts the contracts that the proof applied, as {@code Class.method}
 */
public record Outcome(
    boolean closed, String openGoal, int steps, List<String> options, List<String> usedContracts) {}
