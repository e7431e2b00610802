package org.fibra.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code fibra compare}: its table, its files and its refusals. */
class CompareCommandTest {
  private static final String SENSORS =
      "examples/sensors.csv --values examples/sensors-values.csv --function average";

  @TempDir private Path folder;

  private static Invocation fibra(String words) {
    return Invocation.of("", words.split(" ", -1));
  }

  @Test
  void onAFileItFindsWhatRunFinds() throws IOException {
    String options = SENSORS + " --tolerance 1e-4 --json";
    JsonNode runs =
        fibra(
                "compare "
                    + options
                    + " --algorithm views --algorithm push-sum --algorithm examples/PushSum.java")
            .json()
            .get("runs");
    assertThat(runs).hasSize(3);
    for (JsonNode run : runs) {
      assertThat(run.get("agents").asInt()).isEqualTo(11);
      assertThat(run.get("settledAt").asInt())
          .isPositive()
          .isEqualTo(
              fibra("run " + options + " --algorithm " + run.get("algorithm").asText())
                  .json()
                  .get("settledAt")
                  .asInt());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ring, 7",
    "ring --undirected, 4",
    "ring --model symmetric, 4",
    "path, 7",
    "star, 2",
    "starving, 7"
  })
  void aFamilyHasItsShape(String family, int diameter) throws IOException {
    JsonNode run =
        fibra("compare --function max --algorithm gossip --json --agents 8 --family " + family)
            .json()
            .at("/runs/0");
    assertThat(run.get("diameter").asInt()).isEqualTo(diameter);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ring",
        "path --dynamic",
        "star --size",
        "random --seed 4 --random-values 2",
        "random --dynamic --undirected",
        "starving --leader 0"
      })
  void historyTreesKeepToTheBoundThatIsDrawn(String family) throws IOException {
    JsonNode runs =
        fibra(
                "compare --function average --algorithm history-tree --json --agents 9,2,5 --family "
                    + family)
            .json()
            .get("runs");
    assertThat(runs.findValuesAsText("agents")).containsExactly("2", "5", "9");
    assertThat(runs)
        .allSatisfy(
            run ->
                assertThat(run.get("settledAt").asInt(Integer.MAX_VALUE))
                    .isLessThanOrEqualTo(run.get("bound").asInt()));
  }

  @Test
  void itWritesATableAndChartsThatStandAlone() throws Exception {
    Path csv = folder.resolve("runs.csv");
    Path page = folder.resolve("runs.html");
    Invocation run =
        fibra(
            "compare --family ring --agents 4,8 --function average --rounds 40"
                + " --algorithm views --algorithm push-sum --csv "
                + csv
                + " --html "
                + page);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).contains("not in 40");
    assertThat(Files.readAllLines(csv))
        .contains(
            "algorithm,agents,diameter,settledAt,rounds,exact,bound,failure",
            "views,8,7,14,14,true,15,",
            "push-sum,8,7,,40,false,15,");
    List<byte[]> charts =
        Pattern.compile("svg\\+xml;base64,([^\"]*)")
            .matcher(Files.readString(page))
            .results()
            .map(link -> Base64.getDecoder().decode(link.group(1)))
            .toList();
    assertThat(charts).hasSize(2);
    for (byte[] chart : charts) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(chart))
                  .getDocumentElement()
                  .getTextContent())
          .contains("views", "push-sum");
      assertThat(new String(chart, UTF_8)).doesNotContain("NaN", "Infinity");
    }
  }

  @Test
  void noBoundIsDrawnWhereNoTheoremGivesOne() throws IOException {
    assertThat(
            fibra("compare " + SENSORS + " --corrupt 1 --algorithm views --json")
                .json()
                .at("/runs/0/bound")
                .isNull())
        .isTrue();
  }

  @Test
  void anAlgorithmThatBreaksDoesNotStopTheOthers() throws IOException {
    Path broken =
        Files.writeString(
            folder.resolve("broken.py"),
            Files.readString(Path.of("examples", "push_sum.py"))
                + "def output(state): return 1 / 0\n");
    Invocation run = fibra("compare " + SENSORS + " --algorithm " + broken + " --algorithm views");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out()).containsPattern("failed +4 ").contains("ZeroDivisionError", "line 6");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--function max | 2 | either a FILE",
        "--function max --family ring | 2 | either a FILE",
        "examples/sensors.csv --function max --family ring --agents 4 | 2 | either a FILE",
        "--function max --family ring --agents 1 | 2 | sizes from 2",
        "--function max --family ring --agents 4 --values x.csv | 2 | is for a FILE",
        "--function max --family ring --agents 4 --algorithm none | 2 | unknown algorithm",
        "--function max --family ring --agents 4 --dynamic | 2 | needs a static network",
        "--function sum --family ring --agents 4 | 3 | not computable"
      })
  void whatCannotBeComparedWritesNothing(String options, int code, String cause) {
    Invocation run =
        fibra("compare --algorithm views --csv " + folder.resolve("runs.csv") + " " + options);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.out() + run.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    Matcher shown =
        Pattern.compile("\\$ \\./fibra (compare .*)\n([^`]*)```")
            .matcher(Files.readString(Path.of("docs", "compare.md")));
    assertThat(shown.find()).isTrue();
    assertThat(fibra(shown.group(1)).out()).isEqualToNormalizingNewlines(shown.group(2));
  }
}
