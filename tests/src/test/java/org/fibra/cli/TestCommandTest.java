package org.fibra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fibra.oracle.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code fibra test}, from a source file to each of its four exit codes. */
class TestCommandTest {
  private static final Path PUSH_SUM = Path.of("examples", "PushSum.java");
  private static final Path PRINTED = Path.of("examples", "Algorithm1.java");
  private static final String OUTPUT = "return state.y() / state.z();";

  @TempDir private Path folder;

  private Invocation test(Path source, String options) {
    List<String> words = new ArrayList<>(List.of("test", source.toString()));
    words.addAll(List.of("--counterexample", folder.resolve("found.csv").toString()));
    words.addAll(List.of(("--function " + options).split(" ", -1)));
    return Invocation.of("", words.toArray(String[]::new));
  }

  /** Runs a command that was printed for a shell. */
  private static Invocation typed(String command) {
    return Invocation.of(
        "",
        Pattern.compile("'([^']*)'|(\\S+)")
            .matcher(command)
            .results()
            .skip(1)
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .toArray(String[]::new));
  }

  private Path changed(Path source, String from, String to) throws IOException {
    assertThat(Files.readString(source)).contains(from);
    return Files.writeString(
        folder.resolve("Mine.java"), Files.readString(source).replace(from, to));
  }

  @Test
  void theManualShowsWhatIsPrinted() throws IOException {
    Matcher shown =
        Pattern.compile("\\$ \\./fibra test (\\S+) --function (.*)\n([^`]*)```")
            .matcher(Files.readString(Path.of("docs", "own-algorithms.md")));
    List<Integer> codes = new ArrayList<>();
    while (shown.find()) {
      Invocation run = test(Path.of(shown.group(1)), shown.group(2));
      String found = folder.resolve("found.csv").toString();
      String printed =
          run.out()
              .replace(" --counterexample " + found, "")
              .replace(found, "Algorithm1-counterexample.csv");
      assertThat(printed).isEqualToNormalizingNewlines(shown.group(3));
      codes.add(run.code());
    }
    assertThat(codes).containsExactly(1, 0);
  }

  @Test
  void algorithmOneFailsOnThePathOfTheErrata() throws IOException {
    JsonNode found =
        test(PRINTED, "frequencies --tolerance 1e-6 --json").json().get("counterexample");
    assertThat(found.get("values")).hasToString("[\"1\",\"1\",\"2\"]");
    assertThat(found.get("arcs")).hasToString("[[0,1],[0,2],[1,0],[2,0],[0,0],[1,1],[2,2]]");
    assertThat(found.get("value").get("2").asText()).isEqualTo("1/3");
    assertThat(found.get("output").asText()).contains("2: " + ("" + 6 / 19.0).substring(0, 12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"average --model ports --leaders 2", "quot-sum --dynamic --size --late-starts"})
  void aFailureRunsAgainAndRunReadsItsFile(String options) throws IOException {
    Path slip = changed(PUSH_SUM, OUTPUT, "return state.y();");
    JsonNode failure = test(slip, options + " --tolerance 1e-6 --json").json();
    Invocation again = typed(failure.get("again").asText());
    assertThat(again.code()).isEqualTo(1);
    assertThat(again.json().get("counterexample")).isEqualTo(failure.get("counterexample"));
    Invocation run = typed(failure.get("run").asText() + " --json");
    assertThat(run.code()).as(run.err()).isEqualTo(1);
    JsonNode found = failure.get("counterexample");
    assertThat(run.json().get("notes").toString())
        .contains(
            "After round %s, agent '%s' outputs %s, but %s is due."
                .formatted(
                    found.get("round"),
                    found.get("agent"),
                    found.get("output").asText(),
                    found.get("due").asText()));
  }

  @Test
  void aFailureThatNeedsLateStartsIsShownAndRunWithThem() throws IOException {
    // It passes a value on only in the round after it has learnt it.
    Path hasty =
        Files.writeString(
            folder.resolve("hasty.py"),
            """
        def initial(input): return input.value, True
        def send(state): return state[0] if state[1] else -1000
        def receive(state, messages): return max(state[0], *messages), max(messages) > state[0]
        def output(state): return state[0]
        """);
    JsonNode failure = test(hasty, "max --model broadcast --late-starts --json").json();
    assertThat(failure.at("/counterexample/starts")).hasToString("[1,2]");
    assertThat(failure.get("states").findValuesAsText("state"))
        .startsWith(
            "(Fraction(2, 1), True)",
            "(Fraction(1, 1), True)",
            "(Fraction(2, 1), False)",
            "(Fraction(1, 1), True)");
    String run = failure.get("run").asText();
    assertThat(typed(run).code()).isEqualTo(1);
    assertThat(typed(run.replace(" --start 1=2", "")).code()).isZero();
  }

  @Test
  void theStatesAreShownWhereTheOutputsTurnWrong() throws IOException {
    Path tiring =
        Files.writeString(
            folder.resolve("tiring.py"),
            """
        def initial(input): return 0
        def send(age): return 0
        def receive(age, messages): return age + 1
        def output(age): return 1 if age < 100 else 0
        """);
    JsonNode failure = test(tiring, "max --inputs 1 --agents 1 --json").json();
    assertThat(failure.get("states").findValuesAsText("state"))
        .containsSubsequence("0", "99", "100");
    assertThat(typed(failure.get("run").asText()).out()).contains("right after round 99");
  }

  @Test
  void aConstructorIsToldTheSize() throws IOException {
    Path sum =
        changed(
            PUSH_SUM,
            OUTPUT,
            "return n * state.y() / state.z(); } final int n; PushSum(int n) { this.n = n;");
    assertThat(test(sum, "sum --size --tolerance 1e-6 --agents 3").code()).isZero();
    assertThat(test(sum, "average").err()).contains("needs a constructor");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"sum", "average --model broadcast --size", "count --undirected --dynamic"})
  void whatNoAlgorithmComputesHasAWitness(String options) throws IOException {
    Invocation run = test(PUSH_SUM, options + " --json");
    assertThat(run.code()).isEqualTo(3);
    assertThat(run.json().get("passed").asBoolean()).isFalse();
    assertThat(run.json().at("/witness/networks/0/value"))
        .isNotEqualTo(run.json().at("/witness/networks/1/value"));
  }

  @Test
  void aThrowFailsWithItsLine() throws IOException {
    Invocation run = test(changed(PUSH_SUM, OUTPUT, "throw new AssertionError(\"no\");"), "max");
    assertThat(run.code()).isEqualTo(1);
    assertThat(run.out())
        .contains("values 1", "threw java.lang.AssertionError: no", "Mine.java, line 34");
  }

  @Test
  void aCompileErrorNamesItsLineHoweverTheFileWasSaved() throws IOException {
    Path broken = changed(PUSH_SUM, OUTPUT, "return state.x(); // caf\u00e9");
    String text = Files.readString(broken).replace("\n", "\r\n");
    for (var charset : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16)) {
      Invocation run = test(Files.writeString(broken, text, charset), "max");
      assertThat(run.code()).isEqualTo(2);
      assertThat(run.err()).contains("Mine.java, line 34: cannot find symbol");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Absent.java, max, no such file",
    "sensors.csv, max, takes a Java source file",
    "OwnAlgorithm.java, max, must also implement org.fibra.agents.Output",
    "PushSum.java, max --model symmetric, with undirected links",
    "PushSum.java, max --model ports --dynamic, only in a static network",
    "PushSum.java, max --bound 2 --leaders 3, number of leaders",
    "PushSum.java, max --tolerance 0, must be a positive number",
    "PushSum.java, average --inputs red, not defined on these inputs"
  })
  void misuseExitsWithTwo(String file, String options, String cause) {
    Invocation run = test(Path.of("examples", file), options);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anInterruptedTestPrintsTheSmallestFailureSoFar() throws IOException, InterruptedException {
    // It is wrong on the value 100, and stalls on the first scenario after that.
    Path stalling =
        changed(
            PUSH_SUM,
            OUTPUT,
            """
          failed |= state.y() == 100;
          if (failed && state.y() != 100) {
            System.err.println("stalled");
            java.util.concurrent.locks.LockSupport.parkNanos(60_000_000_000L);
          }
          return failed ? 0 : state.y() / state.z(); } static boolean failed; {""");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(
                java,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "test",
                stalling.toString(),
                "--function",
                "average",
                "--timeout",
                "60")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try (BufferedReader said = process.inputReader()) {
      String line = said.readLine();
      while (line != null && !line.equals("stalled")) {
        line = said.readLine();
      }
      process.toHandle().destroy();
      assertThat(said.lines().collect(Collectors.joining("\n")))
          .contains("smallest failure found so far", "--only 'values 100'");
    }
    assertThat(process.waitFor()).isNotZero();
  }
}
