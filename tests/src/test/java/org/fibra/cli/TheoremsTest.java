package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import org.fibra.network.InputException;
import org.junit.jupiter.api.Test;

/** What {@code fibra theorems} makes of a ledger, and of sources that no longer match it. */
class TheoremsTest {
  /** The one file is empty, and this is the SHA-256 of no bytes. */
  private static final String LEDGER =
      """
      {"version": 1, "key": {"version": "2.12.3"},
       "statements": [{"status": "proved", "hash": "f00d", "assumptions": ["Big.add"],
         "entry": {"id": "sum", "title": "Sums", "source": "Lemma 1", "claim": "It adds.",
                   "contracts": ["A.sum"], "tests": ["SumTest"], "errata": ["sign"]}}],
       "contracts": {"A.sum": {"file": "A.java", "status": "proved", "text": "ensures isSum(x);",
                               "definitions": ["Spec.isSum"]}},
       "definitions": {"Spec.isSum": "return x == a + b;"},
       "assumptions": {"Big.add": {"text": "ensures adds;", "reason": "It is the JDK's."}},
       "errata": {"sign": {"text": "The sign is wrong."}},
       "openJml": {"version": "0.17", "stale": false,
                   "methods": {"A.sum": {"proved": true, "notExpressed": ["x > 0"]}}},
       "files": {"A.java": "e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855"}}
      """;

  private final Map<String, String> files =
      new HashMap<>(
          Map.of(
              "proofs/ledger.json",
              LEDGER,
              "A.java",
              "",
              "git.properties",
              "git.commit.id=abc123"));

  private JsonNode describe(String id) throws IOException {
    return new Theorems(files::get, "1.0").describe(id);
  }

  private String printed() throws IOException {
    StringWriter text = new StringWriter();
    TheoremsCommand.printStatement(describe("sum"), new PrintWriter(text));
    return text.toString();
  }

  @Test
  void listsEachStatementWithItsStatusAndEvidence() throws IOException {
    JsonNode statement = describe(null).path("statements").path(0);
    assertThat(statement.path("status").asText()).isEqualTo("proved");
    assertThat(statement.path("contracts")).hasToString("[\"A.sum\"]");
    assertThat(statement.path("tests")).hasToString("[\"SumTest\"]");
    StringWriter text = new StringWriter();
    TheoremsCommand.printTable(describe(null), new PrintWriter(text));
    assertThat(text.toString()).containsPattern("sum +proved +Sums +1/1 contracts, 1 test class");
  }

  @Test
  void showsAllThatACitationNeeds() throws IOException {
    assertThat(printed())
        .contains("ensures isSum(x);", "return x == a + b;", "ensures adds;", "The sign is wrong.")
        .contains("KeY 2.12.3; OpenJML 0.17", "OpenJML: proved for a weaker contract")
        .contains("@misc{fibra-sum,", "Proved with {KeY} 2.12.3", "Commit abc123", "hash f00d");
  }

  @Test
  void showsNothingAsProvedOnceASourceDiffers() throws IOException {
    files.put("A.java", "class A {}");
    assertThat(describe(null).path("changedSinceProof")).hasToString("[\"A.java\"]");
    assertThat(printed())
        .contains("Status: open", "KeY: open", "0.17 (stale)", "Open: not proved")
        .doesNotContain("Proved with");
  }

  @Test
  void refusesAnUnknownIdAndAMissingLedger() {
    assertThatThrownBy(() -> describe("product"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("try sum");
    files.remove("proofs/ledger.json");
    assertThatThrownBy(() -> describe(null)).hasMessageContaining("--update-ledger");
  }
}
