package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code fibra theorems} makes of the real ledger. */
class TheoremPagesTest {
  private static final Pattern LINK = Pattern.compile("(?:href|src)=\"([^\"#]*)#?([^\"]*)\"");

  @TempDir private Path folder;

  private static JsonNode statements() throws IOException {
    return Invocation.of("", "theorems", "--json").json().path("statements");
  }

  private Invocation write(Path place) {
    return Invocation.of("", "theorems", "--html", place.toString());
  }

  @Test
  void eachStatementFitsTwoScreens() throws IOException {
    assertThat(statements())
        .isNotEmpty()
        .allSatisfy(
            s ->
                assertThat(Invocation.of("", "theorems", s.path("id").asText()).out().lines())
                    .hasSizeBetween(10, 80));
  }

  @Test
  void everyLinkLeadsToAPlaceInTheFolder() throws IOException {
    assertThat(write(folder).code()).isZero();
    Map<String, String> pages = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        pages.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    statements()
        .forEach(
            s -> assertThat(pages.get("index.html")).contains(s.path("id").asText() + ".html"));
    pages.forEach(
        (name, text) -> {
          for (MatchResult link : LINK.matcher(text).results().toList()) {
            String target = pages.get(link.group(1).isEmpty() ? name : link.group(1));
            String anchor = link.group(2).isEmpty() ? "" : "id=\"" + link.group(2) + "\"";
            assertThat(target != null && target.contains(anchor))
                .as("%s in %s", link.group(), name)
                .isTrue();
          }
        });
  }

  @Test
  void replacesNoFileOfTheUsers() throws IOException {
    Path own = Files.writeString(folder.resolve("index.html"), "mine");
    assertThat(write(folder))
        .returns(2, Invocation::code)
        .extracting(Invocation::err)
        .asString()
        .contains("index.html", "not one of its pages");
    assertThat(write(own).err()).contains("it is a file");
    assertThat(own).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("index.html");
  }
}
