package org.fibra.proofs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.fibra.proofs.gate.Disk;
import org.fibra.proofs.ledger.Ledger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gate keeps the flags of each release, and reads its ledger without losing anything. */
class ReleaseTest {
  @Test
  void everyFlagIsStillOffered() {
    assertThat(VerifyCommand.command(Path.of("."), Map.of()).getCommandSpec().optionsMap().keySet())
        .contains(
            "--list",
            "--only",
            "--require-openjml",
            "--update-ledger",
            "--mutate",
            "--no-cache",
            "--jobs",
            "--timeout",
            "--junit",
            "--test-reports",
            "--bundle",
            "--with",
            "--help");
    assertThat(ReplayCommand.command(Path.of(".")).getCommandSpec().optionsMap().keySet())
        .contains("--jobs", "--timeout", "--help");
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-0.1.0", "release-2e75971"})
  void itsLedgerOpensWhole(String release, @TempDir Path folder) throws IOException {
    Path stored = Path.of("tests", "src", "test", "resources", release, "ledger.json.gz");
    Path file = folder.resolve("ledger.json");
    try (InputStream in = new GZIPInputStream(Files.newInputStream(stored))) {
      Files.copy(in, file);
    }
    JsonNode read = Disk.JSON.valueToTree(Disk.read(file, Ledger.class));
    assertHolds("", Disk.JSON.readTree(file.toFile()), read);
  }

  private static void assertHolds(String where, JsonNode stored, JsonNode read) {
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(
              field ->
                  assertHolds(
                      where + "/" + field.getKey(), field.getValue(), read.path(field.getKey())));
    } else if (stored.isArray()) {
      assertThat(read.size()).as(where).isEqualTo(stored.size());
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(where + "/" + i, stored.get(i), read.path(i));
      }
    } else {
      assertThat(read.asText()).as(where).isEqualTo(stored.asText());
    }
  }
}
