package org.fibra.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.fibra.oracle.Program;
import org.junit.jupiter.api.Test;

/** A program written against the release still compiles and runs. */
class ApiTest {
  @Test
  void everySignatureStillExistsAndNoInterfaceAsksForMore()
      throws IOException, ClassNotFoundException {
    List<String> released = Files.readAllLines(Release.FOLDER.resolve("signatures.txt"));
    List<String> current = new ArrayList<>();
    for (String name : released.stream().map(line -> line.split(": ", 2)[0]).distinct().toList()) {
      current.addAll(Signatures.of(Class.forName(name)));
    }
    assertThat(released).hasSizeGreaterThan(200).filteredOn(s -> !current.contains(s)).isEmpty();
    assertThat(current)
        .filteredOn(line -> line.contains(" abstract ") && !released.contains(line))
        .isEmpty();
  }

  @Test
  void itsExamplePrintsTheSame() throws IOException, InterruptedException {
    assertThat(Program.output(Release.FOLDER.resolve("OwnAlgorithm.java")))
        .isEqualToNormalizingNewlines(Files.readString(Release.FOLDER.resolve("OwnAlgorithm.txt")));
  }
}
