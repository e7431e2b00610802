package org.fibra.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.fibra.oracle.Program;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program written against a release still compiles and runs. */
class ApiTest {
  @ParameterizedTest
  @EnumSource
  void everySignatureStillExistsAndNoInterfaceAsksForMore(Release release)
      throws IOException, ClassNotFoundException {
    List<String> released = Files.readAllLines(release.file("signatures.txt"));
    List<String> current = new ArrayList<>();
    for (String name : released.stream().map(line -> line.split(": ", 2)[0]).distinct().toList()) {
      current.addAll(Signatures.of(Class.forName(name)));
    }
    assertThat(released).hasSizeGreaterThan(200).filteredOn(s -> !current.contains(s)).isEmpty();
    assertThat(current)
        .filteredOn(line -> line.contains(" abstract ") && !released.contains(line))
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void itsExamplePrintsTheSame(Release release) throws IOException, InterruptedException {
    assertThat(Program.output(release.file("OwnAlgorithm.java")))
        .isEqualToNormalizingNewlines(Files.readString(release.file("OwnAlgorithm.txt")));
  }
}
