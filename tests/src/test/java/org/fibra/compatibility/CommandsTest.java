package org.fibra.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The release's commands keep their flags, exit codes, JSON keys and answers, and its files open
 * whole. Flags and keys may be added.
 */
class CommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Keys whose values are a choice of the day, or prose. They keep their shape only. */
  private static final Set<String> FREE = Set.of("notes", "rounds", "witness", "reason");

  static Stream<String> recorded() throws IOException {
    return Files.readAllLines(Release.FOLDER.resolve("commands.jsonl")).stream();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("recorded")
  void aCommandAnswersAsItDid(String line) throws IOException {
    JsonNode then = JSON.readTree(line);
    Invocation now = invoke(then.path("command").asText());
    assertThat(now.code()).as("%s: %s", line, now.err()).isEqualTo(then.path("exit").asInt());
    if (then.has("json")) {
      // Any value within a tolerance is right.
      assertKept(
          then.path("command").asText(),
          then.get("json"),
          now.json(),
          !line.contains("--tolerance"));
    }
  }

  private static Invocation invoke(String command) {
    return Invocation.of("", command.replace("@", Release.FOLDER + "/").split(" ", -1));
  }

  private static void assertKept(String where, JsonNode then, JsonNode now, boolean exactly) {
    assertThat(now).as(where).isNotNull();
    if (then.isObject()) {
      for (Map.Entry<String, JsonNode> field : then.properties()) {
        String key = field.getKey();
        assertKept(
            where + " ." + key, field.getValue(), now.get(key), exactly && !FREE.contains(key));
      }
    } else if (exactly) {
      assertThat(now).as(where).isEqualTo(then);
    } else if (!then.isNull() && !now.isNull()) {
      assertThat(now.getNodeType()).as(where).isEqualTo(then.getNodeType());
      if (then.has(0) && now.has(0)) {
        assertKept(where + "[0]", then.get(0), now.get(0), false);
      }
    }
  }

  @Test
  void everyFlagIsStillOffered() throws IOException {
    for (Map.Entry<String, JsonNode> command : saved("flags.json").properties()) {
      String help = invoke(command.getKey() + " --help").out();
      for (JsonNode flag : command.getValue()) {
        assertThat(help)
            .containsPattern("(?m)^ +(-\\w, )?" + Pattern.quote(flag.asText()) + "[ =]");
      }
    }
  }

  @Test
  void everyStatementKeepsItsIdAndItsKeys() throws IOException {
    JsonNode then = saved("theorems.json");
    for (JsonNode id : then.path("ids")) {
      JsonNode now = invoke("theorems " + id.asText() + " --json").json();
      assertThat(now.at("/statements/0/id")).isEqualTo(id);
      then.path("keys")
          .forEach(
              key ->
                  assertThat(now.at(key.asText()).isMissingNode())
                      .as("%s of %s", key, id)
                      .isFalse());
    }
  }

  /** Read and exported once more, a stored export gives the file that the release gave. */
  @ParameterizedTest
  @ValueSource(strings = {"graphml", "dot", "csv"})
  void anExportOpensWithItsNamesArcsAndColours(String format, @TempDir Path folder)
      throws IOException {
    Path again = folder.resolve("again." + format);
    Path stored = Release.FOLDER.resolve("genes-base." + format);
    Invocation run =
        Invocation.of(
            "", "base", stored.toString(), "--color-by", "colour", "--export", again.toString());
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Files.readString(again))
        .isEqualToNormalizingNewlines(
            Files.readString(Release.FOLDER.resolve("genes-base-again." + format)));
  }

  private static JsonNode saved(String name) throws IOException {
    return JSON.readTree(Release.FOLDER.resolve(name).toFile());
  }
}
