package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the commands on small files in the forms that data sets and tools use. */
class CasesTest {
  private static final Path FOLDER = Path.of("tests/src/test/resources/cases");

  private static Invocation run(String command) {
    return Invocation.of(
        "",
        Stream.of(command.split(" "))
            .map(
                word -> Files.exists(FOLDER.resolve(word)) ? FOLDER.resolve(word).toString() : word)
            .toArray(String[]::new));
  }

  @TestFactory
  Stream<DynamicTest> eachIsReadRightlyOrRefusedAsAmbiguous() throws IOException {
    return new ObjectMapper()
        .readTree(FOLDER.resolve("cases.json").toFile())
        .valueStream()
        .map(entry -> dynamicTest(entry.get("kind").asText(), () -> assertHolds(entry)));
  }

  private static void assertHolds(JsonNode entry) throws IOException {
    Invocation run = run(entry.get("command").asText() + " --json");
    if (entry.has("orRefuseNaming") && (run.code() != 0 || !entry.has("expect"))) {
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains(entry.get("orRefuseNaming").asText());
      return;
    }
    assertThat(run.code()).as(run.err()).isZero();
    for (Map.Entry<String, JsonNode> key : entry.get("expect").properties()) {
      assertThat(run.json().get(key.getKey())).as(key.getKey()).isEqualTo(key.getValue());
    }
  }

  @Test
  void theRefusalOfALooseNetworkOffersItsLargestComponent() {
    assertThat(run("run tail.txt --function count --size").err()).contains("--largest-component");
  }

  @Test
  void randomValuesGiveANetworkInputs() throws IOException {
    // java.util.Random(1) draws 5, 8 and 7.
    Invocation run = run("run ring.csv --random-values 1 --function sum --size --json");
    assertThat(run.json().get("value").asText()).isEqualTo("20");
  }

  @Test
  void textsThatSpellOneNumberSurviveACertificate(@TempDir Path folder) {
    Path file = folder.resolve("certificate.json");
    assertThat(run("base typed-string.graphml --value-by release --certificate " + file).code())
        .isZero();
    Invocation check = run("check " + file);
    assertThat(check.code()).as(check.err()).isZero();
    assertThat(check.out()).contains("2 fibres");
  }
}
