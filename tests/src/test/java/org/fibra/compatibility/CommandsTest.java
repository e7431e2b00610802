package org.fibra.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A release's commands keep their flags, exit codes, JSON keys and answers, and its files open
 * whole. Flags and keys may be added.
 */
class CommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** Keys whose values are a choice of the day, or prose. They keep their shape only. */
  private static final Set<String> FREE =
      Set.of(
          "notes",
          "rounds",
          "witness",
          "reason",
          "statement",
          "unproved",
          "properties",
          "counterexample",
          "again",
          "file",
          "run");

  static List<Arguments> recorded() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Release release : Release.values()) {
      Files.readAllLines(release.file("commands.jsonl"))
          .forEach(line -> all.add(Arguments.of(release, line)));
    }
    return all;
  }

  /** In a command, @ stands for the release's folder and % for an empty one. */
  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("recorded")
  void aCommandAnswersAsItDid(Release release, String line, @TempDir Path empty)
      throws IOException {
    JsonNode then = JSON.readTree(line);
    String command = then.path("command").asText();
    Invocation now = invoke(command.replace("@", release.file("") + "/").replace("%", empty + "/"));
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
    return Invocation.of("", command.split(" ", -1));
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

  @ParameterizedTest
  @EnumSource
  void everyFlagIsStillOffered(Release release) throws IOException {
    for (Map.Entry<String, JsonNode> command : release.json("flags.json").properties()) {
      String help = invoke(command.getKey() + " --help").out();
      for (JsonNode flag : command.getValue()) {
        assertThat(help)
            .containsPattern("(?m)^ +(-\\w, )?" + Pattern.quote(flag.asText()) + "[ =]");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyStatementKeepsItsIdAndItsKeys(Release release) throws IOException {
    JsonNode then = release.json("theorems.json");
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

  @ParameterizedTest
  @EnumSource
  void everyPinOnWhatItProvedStillPasses(Release release) throws IOException {
    List<String> pins =
        release
            .ledger()
            .path("statements")
            .valueStream()
            .filter(statement -> statement.path("status").asText().equals("proved"))
            .map(s -> " --require " + s.at("/entry/id").asText() + "@" + s.path("hash").asText())
            .toList();
    Invocation now = invoke("theorems --json" + String.join("", pins));
    assertThat(now.code()).as(now.err()).isZero();
    assertThat(now.json().path("required")).hasSameSizeAs(pins).isNotEmpty();
  }

  /** Read and exported once more, a stored export gives the file that the release gave. */
  @ParameterizedTest
  @ValueSource(strings = {"graphml", "dot", "csv"})
  void anExportOpensWithItsNamesArcsAndColours(String format, @TempDir Path folder)
      throws IOException {
    Path again = folder.resolve("again." + format);
    Path stored = Release.FIRST.file("genes-base." + format);
    Invocation run =
        Invocation.of(
            "", "base", stored.toString(), "--color-by", "colour", "--export", again.toString());
    assertThat(run.code()).as(run.err()).isZero();
    assertThat(Files.readString(again))
        .isEqualToNormalizingNewlines(
            Files.readString(Release.FIRST.file("genes-base-again." + format)));
  }
}
