package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands that docs/files.md gives for the bundled examples. */
class ExamplesTest {
  @ParameterizedTest
  @CsvSource({
    "sensors.csv, 0, 17 (6/11)",
    "genes.csv, 0, 4 fibres",
    "office.graphml, 0, 1/2 (6/11)",
    "ring.dot, 3, not computable",
    "meetings.txt, 0, 105/2"
  })
  void doesWhatTheManualSays(String example, int code, String expected) throws IOException {
    String command =
        Files.readAllLines(Path.of("docs/files.md")).stream()
            .filter(line -> line.startsWith("| `./fibra ") && line.contains("examples/" + example))
            .map(line -> line.split("`")[1].substring("./fibra ".length()))
            .findFirst()
            .orElseThrow();
    Invocation run = Invocation.of("", command.split(" "));
    assertThat(run.code()).as(run.err()).isEqualTo(code);
    assertThat(run.out()).contains(expected);
    assertThat(run.err()).doesNotContain("fibra:");
  }

  @Test
  void theGeneExampleShowsWhatFibraPrints() throws IOException {
    String[] blocks = Files.readString(Path.of("docs/genes.md")).split("\\$ \\./fibra ");
    assertThat(blocks).hasSize(3);
    for (String block : List.of(blocks[1], blocks[2])) {
      String[] parts = block.substring(0, block.indexOf("```")).split("\n", 2);
      assertThat(Invocation.of("", parts[0].split(" ")).out()).startsWith(parts[1]);
    }
  }
}
