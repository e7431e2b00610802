package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;

/** What the README shows is what the program prints and the prover reads. */
class ReadmeTest {
  private static Matcher shown(String pattern) throws IOException {
    Matcher shown = Pattern.compile(pattern).matcher(Files.readString(Path.of("README.md")));
    assertThat(shown.find()).as("the README has " + pattern).isTrue();
    return shown;
  }

  @Test
  void theFirstCommandPrintsWhatIsShown() throws IOException {
    Matcher shown = shown("\\$ \\./fibra (.*)\n([^`]*)```");
    assertThat(Invocation.of("", shown.group(1).split(" ")).out())
        .isEqualToNormalizingNewlines(shown.group(2));
  }

  @Test
  void theTopContractIsTheProvedOne() throws IOException {
    Matcher shown = shown("```java\n([^`]*) {4}\\.\\.\\.\n([^`]*)```");
    assertThat(Files.readString(Path.of("proofs/lemmas/pushsum/Exactness.java")))
        .containsSubsequence(shown.group(1), shown.group(2));
  }
}
