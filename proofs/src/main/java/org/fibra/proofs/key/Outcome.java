package org.fibra.proofs.key;

import java.util.List;

/**
 * What the search made of one contract. Only a replay decides whether it is proved.
 *
 * @param closed whether KeY closed the proof
 * @param openGoal the first goal that stayed open, or an empty text
 * @param places where that goal comes from, if the contract is a user's
 * @param proof the text of the closed proof's file, or an empty text
 */
public record Outcome(boolean closed, String openGoal, List<Place> places, String proof) {}
