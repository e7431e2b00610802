package org.fibra.agents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fibra.oracle.Program;
import org.junit.jupiter.api.Test;

/** Compiles and runs the example of docs/simulator.md, as its reader would. */
class OwnAlgorithmTest {
  @Test
  void thePageShowsTheExampleAndWhatItPrints() throws IOException, InterruptedException {
    Path source = Path.of("examples", "OwnAlgorithm.java");
    String output = Program.output(source);
    String code = Files.readString(source);
    assertThat(Files.readString(Path.of("docs", "simulator.md")).replace("\r", ""))
        .contains(code.substring(code.indexOf("/**")).replace("\r", "") + "```")
        .contains("OwnAlgorithm.java\n" + output.replace("\r", "") + "```");
  }
}
