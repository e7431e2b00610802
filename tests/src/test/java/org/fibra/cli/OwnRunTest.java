package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.assertj.core.data.Offset;
import org.fibra.network.Value;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code fibra run} with the user's own algorithm, and its trace. */
class OwnRunTest {
  private static final String SENSORS =
      "run examples/sensors.csv --values examples/sensors-values.csv ";
  private static final String AVERAGE = "--function average --tolerance 1e-6 ";

  @TempDir private Path folder;

  private static Invocation run(String options) {
    return Invocation.of("", (SENSORS + options).split(" ", -1));
  }

  private static List<CSVRecord> rows(Path trace) throws IOException {
    try (Reader in = Files.newBufferedReader(trace)) {
      return CSVFormat.DEFAULT.builder().setHeader().get().parse(in).getRecords();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"examples/PushSum.java", "examples/push_sum.py"})
  void pushSumSettlesWhenTheBuiltInOneDoesAndClaimsNothing(String file) throws IOException {
    for (String starts : List.of("", " --late-starts 3", " --start gateway=9")) {
      JsonNode own = run(AVERAGE + "--json --algorithm " + file + starts).json();
      assertThat(own.get("settledAt").asInt())
          .isPositive()
          .isEqualTo(run(AVERAGE + "--json" + starts).json().get("settledAt").asInt());
      assertThat(own.get("statement").isNull() && own.get("provedFrom").isNull()).isTrue();
    }
  }

  @Test
  void pythonAgentsThatAreAloneInARoundStillStep() throws IOException {
    Path counter =
        Files.writeString(
            folder.resolve("age.py"),
            """
        def initial(input): return 0
        def send(age): return 1
        def receive(age, messages): return age + min(messages)
        def output(age): return 5 if age >= 20 else None
        """);
    String command =
        "run examples/meetings.txt --dynamic --function count --size --json --algorithm " + counter;
    assertThat(Invocation.of("", command.split(" ", -1)).json().get("settledAt").asInt())
        .isEqualTo(20);
  }

  @Test
  void aWrongAlgorithmDoesNotSettle() {
    Invocation wrong = run("--function max --algorithm examples/PushSum.java");
    assertThat(wrong.code()).isEqualTo(1);
    assertThat(wrong.out()).contains("had not settled", "is due", "not shrinking");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "views",
        "push-sum",
        "exact-push-sum",
        "forgetting-histories",
        "push-sum --tolerance 1e-6",
        "examples/push_sum.py --tolerance 1e-6"
      })
  void theTraceHasEachRoundAndAgentAndAgreesWithTheSummary(String algorithm) throws IOException {
    Path trace = folder.resolve("trace.csv");
    JsonNode json =
        run("--function average --json --trace " + trace + " --algorithm " + algorithm).json();
    List<CSVRecord> rows = rows(trace);
    assertThat(rows.get(0).getParser().getHeaderNames())
        .containsExactly("round", "agent", "output", "error", "state");
    assertThat(rows).hasSize(11 * (json.get("rounds").asInt() + 1));
    int settledAt = 0;
    for (int i = 0; i < rows.size(); i++) {
      CSVRecord row = rows.get(i);
      assertThat(row.get("round")).isEqualTo(Integer.toString(i / 11));
      assertThat(row.get("agent")).isEqualTo(rows.get(i % 11).get("agent"));
      assertThat(row.get("state")).isNotEmpty();
      double error = Double.POSITIVE_INFINITY;
      if (!row.get("output").isEmpty()) {
        error = Double.parseDouble(row.get("error"));
        assertThat(error)
            .isCloseTo(
                Math.abs(Value.parse(row.get("output")).number().doubleValue() - 992.0 / 55),
                Offset.offset(1e-12));
      }
      settledAt = error > (algorithm.contains("tolerance") ? 1e-6 : 0) ? i / 11 + 1 : settledAt;
    }
    assertThat(json.get("settledAt").asInt()).isEqualTo(settledAt);
  }

  @Test
  void aLongTraceEndsWithAWholeRoundAndSaysSo() throws IOException {
    Path trace = folder.resolve("trace.csv");
    String star =
        IntStream.range(1, 3_000)
            .mapToObj(v -> "hub,n" + v + "\n")
            .collect(Collectors.joining("", "source,target\n", ""));
    Invocation run =
        Invocation.of(
            star,
            ("run - --undirected --function count --bound 3000 --size --halt --rounds 400 --trace "
                    + trace)
                .split(" ", -1));
    assertThat(run.err()).contains("the trace ends with round 332");
    try (Stream<String> lines = Files.lines(trace)) {
      assertThat(lines.count()).isEqualTo(1 + 333 * 3_000);
    }
  }

  @Test
  void aThrowGivesItsRoundAndLineAndKeepsTheTraceSoFar() throws IOException {
    Path trace = folder.resolve("trace.csv");
    Path broken =
        Files.writeString(
            folder.resolve("Mine.java"),
            Files.readString(Path.of("examples", "PushSum.java"))
                .replace("return state.y() / state.z();", "assert state.z() < 2; return 0;"));
    Invocation run = run(AVERAGE + "--algorithm " + broken + " --trace " + trace);
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .contains("In round 1, the algorithm threw java.lang.AssertionError", "Mine.java, line 34");
    assertThat(rows(trace)).hasSize(11);
  }

  @Test
  void thePagePlotsTheErrorOnALogarithmicAxis() throws IOException {
    Path page = folder.resolve("run.html");
    run(AVERAGE + "--algorithm examples/PushSum.java --html " + page);
    assertThat(Files.readString(page))
        .contains("Error by round", "\u221212</tspan>", "Save as SVG");
  }

  @Test
  void aNodeHasOneNumberOnTheBasePageAndTheWitnessPage() throws IOException {
    Path base = folder.resolve("base.html");
    Path witness = folder.resolve("witness.html");
    Invocation.of(
        "", ("base" + SENSORS.substring(3) + "--model outdegree --html " + base).split(" ", -1));
    run("--function count --html " + witness);
    assertThat(numbers(witness)).hasSize(11).isEqualTo(numbers(base));
  }

  /** Returns the nodes of a page's first picture, which give their names and fibres. */
  private static List<String> numbers(Path page) throws IOException {
    String html = Files.readString(page);
    return Pattern.compile("<title>[^<]*(fibre \\d+)")
        .matcher(html.substring(html.indexOf("<svg class"), html.indexOf("</svg>")))
        .results()
        .map(title -> title.group(1))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "--corrupt 1, built-in",
    "--size --halt, built-in",
    "--certificate x.json, built-in",
    "--model broadcast, does not tell outdegrees",
    "--start gateway, NAME=ROUND",
    "--start nobody=2, no node is named",
    "--start gateway=0, from 1 to",
    "--html examples/PushSum.java, is an input"
  })
  void whatDoesNotApplyIsRefusedAndNothingIsOverwritten(String options, String cause)
      throws IOException {
    Path trace = Files.writeString(folder.resolve("trace.csv"), "kept");
    Path copy = Files.copy(Path.of("examples", "PushSum.java"), folder.resolve("PushSum.java"));
    Invocation run =
        run(
            AVERAGE
                + "--algorithm "
                + copy
                + " --trace "
                + trace
                + " "
                + options.replace("examples/PushSum.java", copy.toString()));
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(trace).hasContent("kept");
  }

  @Test
  void aWitnessLeavesTheTraceAsItWas() throws IOException {
    Path trace = Files.writeString(folder.resolve("trace.csv"), "kept");
    assertThat(run("--function count --trace " + trace).code()).isEqualTo(3);
    assertThat(trace).hasContent("kept");
  }
}
