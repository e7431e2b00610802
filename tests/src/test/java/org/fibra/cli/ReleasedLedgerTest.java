package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Map;
import org.fibra.compatibility.Release;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The ledger of each release opens whole. */
class ReleasedLedgerTest {
  @ParameterizedTest
  @EnumSource
  void everyStatementIsShownWithItsHashAndItsContracts(Release release) throws IOException {
    JsonNode ledger = release.ledger();
    String text = ledger.toString();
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
}
