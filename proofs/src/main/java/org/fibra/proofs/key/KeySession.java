package org.fibra.proofs.key;

import de.uka.ilkd.key.proof.Proof;
import java.util.List;
import java.util.Set;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.ProofFile;

/** The search, over one set of sources. KeY has global state: use one thread in a JVM. */
public record KeySession(Environment key) {
  /**
   * Searches for a proof of one contract, within a {@linkplain Environment#start scope}. It ends
   * after so many steps, or on an interrupt.
   */
  public Outcome prove(String id, Set<String> scope, boolean forUser) {
    Proof proof = key.start(id, scope);
    try {
      String open = "";
      List<Place> places = List.of();
      try {
        new ProofSearch(proof, forUser).close(proof.openGoals().head());
      } catch (OpenGoal goal) {
        open = goal.getMessage();
        if (goal.leaf() != null) {
          places = new Obligation(id.split("\\.", 2)[0], goal.leaf()).places();
        }
      }
      String text = proof.closed() ? ProofFile.of(key.name(id), new Saver(proof).steps()) : "";
      return new Outcome(proof.closed(), open, places, text);
    } finally {
      proof.dispose();
    }
  }
}
