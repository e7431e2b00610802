package org.fibra.proofs.key;

import de.uka.ilkd.key.proof.Proof;
import java.util.Set;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.ProofFile;

/** The search, over one set of sources. KeY has global state: use one thread in a JVM. */
public record KeySession(Environment key) {
  /**
   * Searches for a proof of one contract, within a {@linkplain Environment#start scope}. It ends
   * after so many steps, or on an interrupt.
   */
  public Outcome prove(String id, Set<String> scope) {
    Proof proof = key.start(id, scope);
    try {
      String open = "";
      try {
        new Search(proof).close(proof.openGoals().head());
      } catch (OpenGoal goal) {
        open = goal.getMessage();
      }
      String text = proof.closed() ? ProofFile.of(key.name(id), new Saver(proof).steps()) : "";
      return new Outcome(proof.closed(), open, text);
    } finally {
      proof.dispose();
    }
  }
}
