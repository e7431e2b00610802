package org.fibra.proofs.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.fibra.proofs.jml.Member;
import org.fibra.proofs.jml.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The committed proofs are those of the last ledger, and no others. */
class SavedProofsTest {
  @Test
  void savingDropsTheProofsThatAreNotGiven(@TempDir Path root) {
    Sources sources = Sources.read(Path.of("").toAbsolutePath());
    Member one = sources.contracts().get(0);
    Member other = sources.contracts().get(1);
    SavedProofs saved = new SavedProofs(root, sources);
    assertThat(saved.of(one)).isEmpty();
    saved.replaceWith(Map.of(one.id(), "first", other.id(), "second"));
    assertThat(saved.of(other)).contains("second");
    saved.replaceWith(Map.of(one.id(), "third"));
    assertThat(saved.of(one)).contains("third");
    assertThat(saved.of(other)).isEmpty();
  }
}
