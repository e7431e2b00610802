package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the README shows is what the program prints, and what it calls proved is proved. */
class ReadmeTest {
  private static List<MatchResult> shown(String pattern) throws IOException {
    String text = Files.readString(Path.of("README.md"));
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  /** A line of three dots stands for any lines. */
  @Test
  void eachCommandPrintsWhatIsShown(@TempDir Path folder) throws IOException {
    List<MatchResult> uses = shown("\\$ \\./fibra (.*)\n([^`]*)```");
    assertThat(uses).hasSize(3);
    for (MatchResult use : uses) {
      List<String> command = new ArrayList<>(List.of(use.group(1).split(" ")));
      if (command.get(0).equals("test")) {
        command.add("--counterexample=" + folder.resolve("found.csv"));
      }
      assertThat(Invocation.of("", command.toArray(String[]::new)).out().replace("\r", ""))
          .matches("(?s)" + Pattern.quote(use.group(2)).replace("...\n", "\\E.*\\Q"));
    }
  }

  @Test
  void eachCellThatIsCalledProvedIsProved() throws IOException {
    String[] pins =
        Stream.concat(
                Stream.of("theorems"),
                shown("proved, `([^`]+)`").stream().map(cell -> "--require=" + cell.group(1)))
            .toArray(String[]::new);
    Invocation run = Invocation.of("", pins);
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(run.out()).contains(" is proved.");
  }
}
