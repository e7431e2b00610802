package org.fibra.agents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Compiles and runs the example of docs/own-algorithms.md, as its reader would. */
class OwnAlgorithmTest {
  @Test
  void thePageShowsTheExampleAndWhatItPrints() throws IOException, InterruptedException {
    Path source = Path.of("examples", "OwnAlgorithm.java");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), source.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    String code = Files.readString(source);
    assertThat(Files.readString(Path.of("docs", "own-algorithms.md")).replace("\r", ""))
        .contains(code.substring(code.indexOf("/**")).replace("\r", "") + "```")
        .contains("OwnAlgorithm.java\n" + output.replace("\r", "") + "```");
  }
}
