package org.fibra.proofs.key;

import de.uka.ilkd.key.proof.Proof;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fibra.proofs.replay.Environment;
import org.fibra.proofs.replay.ProofFile;

/** The search, over one set of sources. KeY has global state: use one thread in a JVM. */
public record KeySession(Environment key) implements AutoCloseable {
  /** Loads the sources as {@link Environment#load} does. */
  public static KeySession load(List<Path> sources, Path assumed) throws IOException {
    return new KeySession(Environment.load(sources, assumed));
  }

  /** Returns the contracts of the sources, as {@code Class.method} or {@code Class.Class}. */
  public List<String> contracts() {
    return key.contracts();
  }

  /** Searches for a proof of one contract. It ends after so many steps, or on an interrupt. */
  public Outcome prove(String id) {
    Proof proof = key.start(id);
    try {
      String open = "";
      try {
        new Search(proof).close(proof.openGoals().head());
      } catch (OpenGoal goal) {
        open = goal.getMessage();
      }
      String text = proof.closed() ? ProofFile.of(key.name(id), new Saver(proof).steps()) : "";
      return new Outcome(proof.closed(), open, proof.countNodes(), text);
    } finally {
      proof.dispose();
    }
  }

  @Override
  public void close() throws IOException {
    key.close();
  }
}
