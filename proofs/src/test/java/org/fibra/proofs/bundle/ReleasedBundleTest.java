package org.fibra.proofs.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.SortedMap;
import org.fibra.proofs.Checkout;
import org.fibra.proofs.replay.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** A bundle that release 2e75971 made still replays in this checkout. */
@DisabledIfSystemProperty(named = "skipProofs", matches = "true")
class ReleasedBundleTest {
  /**
   * KeY's own files are not stored here. The manifest's hashes show that they are put back right.
   */
  @Test
  void itEstablishesTheReleasedHashes(@TempDir Path folder) {
    SortedMap<String, String> files =
        Archive.read(
            Path.of("tests/src/test/resources/release-2e75971/bundle-without-library.zip"));
    Workspace.library(Map.of("BigInteger.java", files.get("specs/assumed/BigInteger.java")))
        .forEach((path, text) -> files.put(Workspace.LIBRARY + "/" + path, text));
    Path zip = folder.resolve("proofs.zip");
    Archive.write(zip, files);
    Checkout.Run run =
        new Checkout(Path.of("").toAbsolutePath()).replay("--jobs=1", zip.toString());
    assertThat(run.text())
        .contains("proved  rank-one@13dc9a78a3f6", "proved  rounding@")
        .doesNotContain("NO such statement");
    assertThat(run.code()).isZero();
  }
}
