package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code fibra base}, from text to JSON. */
class BaseCommandTest {
  private static final String PATH = "a b\nb a\nb c\nc b\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          broadcast | [["a","c"],["b"]]   | null    | false
          outdegree | [["a","c"],["b"]]   | [2,1]   | true
          symmetric | [["a","c"],["b"]]   | [2,1]   | true
          ports     | [["a"],["b"],["c"]] | [1,1,1] | true
          """)
  void reportsEachModel(String model, String fibres, String ratios, boolean checked)
      throws IOException {
    JsonNode json = Invocation.of(PATH, "base", "-", "--model", model, "--json").json();
    assertThat(json.get("nodes").asInt()).isEqualTo(3);
    assertThat(json.get("arcs").asInt()).isEqualTo(4);
    assertThat(json.get("fibreCount").asInt()).isEqualTo(json.get("fibres").size());
    assertThat(json.get("fibres").toString()).isEqualTo(fibres);
    assertThat(json.get("ratios").toString()).isEqualTo(ratios);
    assertThat(json.get("frequencies").isNull()).isTrue();
    assertThat(json.get("checked").toString())
        .isEqualTo("{\"fibration\":true,\"minimal\":true,\"ratios\":" + checked + "}");
  }

  @Test
  void reportsFrequenciesAndTakesEqualNumbersAsOneValue() throws IOException {
    Path values = Files.writeString(folder.resolve("v.csv"), "a,0.5\nb,7\nc,1/2\n");
    String[] command = {
      "base", "-", "--model", "outdegree", "--values", values.toString(), "--json"
    };
    JsonNode json = Invocation.of(PATH, command).json();
    assertThat(json.get("ratios").toString()).isEqualTo("[2,1]");
    assertThat(json.get("frequencies").toString()).isEqualTo("{\"1/2\":\"2/3\",\"7\":\"1/3\"}");
  }

  @Test
  void givesNoRatiosWhereTheBaseIsNotStronglyConnected() throws IOException {
    JsonNode json = Invocation.of("a b\na c\n", "base", "-", "--model=outdegree", "--json").json();
    assertThat(json.get("fibres").toString()).isEqualTo("[[\"a\"],[\"b\",\"c\"]]");
    assertThat(json.get("ratios").isNull()).isTrue();
    assertThat(json.at("/checked/ratios").asBoolean()).isFalse();
  }

  @Test
  void theSummaryIsShort() {
    StringBuilder star = new StringBuilder();
    for (int leaf = 0; leaf < 1200; leaf++) {
      star.append("hub leaf").append(leaf).append('\n');
    }
    Invocation run =
        Invocation.of(star.toString(), "base", "-", "--undirected", "--model=symmetric");
    assertThat(run.out())
        .hasSizeLessThan(500)
        .contains("1,201 nodes", "2 fibres", "and 1,192 more", "fibration, minimal, ratios");
  }

  @Test
  void namesTheArcThatBreaksSymmetryAndKeepsAnOldCertificate() throws IOException {
    Path old = Files.writeString(folder.resolve("old.json"), "kept");
    Invocation run =
        Invocation.of(PATH + "c a\n", "base", "-", "--model=symmetric", "--certificate=" + old);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("'c' has an arc to 'a', and none back", "--undirected");
    assertThat(old).hasContent("kept");
    assertThat(Invocation.of(PATH + "a b\n", "base", "-", "--model=symmetric").err())
        .contains("'a' has 2 arcs to 'b', and an arc back", "--simple");
  }

  @Test
  void checkRepeatsWhatBaseReported() throws IOException {
    for (String model : new String[] {"broadcast", "outdegree", "symmetric", "ports"}) {
      String saved = folder.resolve(model + ".json").toString();
      JsonNode found =
          Invocation.of(PATH, "base", "-", "--model", model, "--certificate", saved, "--json")
              .json();
      Invocation check = Invocation.of("", "check", saved, "--json");
      assertThat(check.code()).isZero();
      for (String key : new String[] {"nodes", "arcs", "fibres", "ratios", "checked"}) {
        assertThat(check.json().get(key)).isEqualTo(found.get(key));
      }
    }
  }
}
