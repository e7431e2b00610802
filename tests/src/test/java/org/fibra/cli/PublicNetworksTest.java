package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The public networks in {@code ../shared/data}, which are not part of the repository. */
class PublicNetworksTest {
  private static final Path DATA = Path.of("..", "shared", "data");

  @TestFactory
  Stream<DynamicTest> eachHasItsExpectedFibres() throws IOException {
    Path table = DATA.resolve("expected.tsv");
    assumeTrue(Files.exists(table), table + " is absent");
    return Files.readAllLines(table).stream()
        .skip(1)
        .map(row -> dynamicTest(row, () -> assertHolds(row.split("\t"))));
  }

  @Test
  void theLargestComponentOfTheMailNetwork() throws IOException {
    Path file = DATA.resolve("email-Eu-core.txt");
    assumeTrue(Files.exists(file), file + " is absent");
    Invocation run = Invocation.of("", "base", file.toString(), "--largest-component", "--json");
    assertThat(run.json().get("nodes").asInt()).isEqualTo(803);
  }

  private static void assertHolds(String[] row) throws IOException {
    String command = "base --json " + DATA.resolve(row[0]) + " " + row[1];
    JsonNode json = Invocation.of("", command.split(" ")).json();
    assertThat(json.get("nodes").asText()).isEqualTo(row[2]);
    assertThat(json.get("fibreCount").asText()).isEqualTo(row[3]);
    assertThat(json.at("/checked/minimal").asBoolean()).isTrue();
  }
}
