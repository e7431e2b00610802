package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

/** The ledger of release 0.1.0 opens whole, and what it had proved is still proved. */
class ReleasedLedgerTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  private static String released() throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            ReleasedLedgerTest.class.getResourceAsStream("/release-0.1.0/ledger.json.gz"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void everyStatementIsShownWithItsHashAndItsContracts() throws IOException {
    String text = released();
    JsonNode ledger = JSON.readTree(text);
    Theorems theorems = new Theorems(Map.of("proofs/ledger.json", text)::get, "0.1.0");
    assertThat(theorems.describe(null).path("statements"))
        .hasSameSizeAs(ledger.path("statements"))
        .isNotEmpty();
    for (JsonNode stored : ledger.path("statements")) {
      JsonNode shown = theorems.describe(stored.at("/entry/id").asText()).at("/statements/0");
      assertThat(shown.get("hash")).isEqualTo(stored.get("hash"));
      assertThat(shown.properties()).containsAll(stored.path("entry").properties());
      for (JsonNode id : stored.at("/entry/contracts")) {
        assertThat(shown.at("/evidence/contracts/" + id.asText() + "/text"))
            .isEqualTo(ledger.path("contracts").path(id.asText()).get("text"));
      }
    }
  }

  @Test
  void aProvedStatementStaysProved() throws IOException {
    JsonNode then = JSON.readTree(released());
    JsonNode now = JSON.readTree(Path.of("proofs", "ledger.json").toFile());
    assertThat(proved(now)).contains(proved(then));
  }

  private static String[] proved(JsonNode ledger) {
    return ledger
        .path("statements")
        .valueStream()
        .filter(statement -> statement.path("status").asText().equals("proved"))
        .map(statement -> statement.at("/entry/id").asText())
        .toArray(String[]::new);
  }
}
